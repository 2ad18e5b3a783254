//! Verdicts on a code, its figures, and costs in words.

mod ambiguity;
mod cost;
mod error;
mod figures;
mod greedy;
mod marking;
mod properties;
mod rivals;
mod stand_ins;
#[cfg(test)]
mod tests;
mod verdict;
mod waste;

pub use ambiguity::{Cause, Dangling};
pub use cost::Costs;
pub use error::JudgeError;
pub use figures::{Figure, Figures, Sum};
pub use greedy::Departure;
pub use marking::{Mark, Marker, Task};
pub use properties::CodeProperties;
pub use verdict::{Judgement, Verdict, judge};
