//! Verdicts on a code, and costs in words.

mod ambiguity;
mod cost;
#[cfg(test)]
mod tests;
mod verdict;

pub use cost::Costs;
pub use verdict::{Judgement, Verdict, judge};
