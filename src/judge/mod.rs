//! Verdicts on a code, its figures, and costs in words.

mod ambiguity;
mod cost;
mod error;
mod examination;
mod figures;
mod greedy;
mod marking;
mod properties;
mod rivals;
mod stand_ins;
mod suggestion;
mod sum;
#[cfg(test)]
mod tests;
mod verdict;
mod waste;
mod workings;

pub use ambiguity::{Cause, Dangling};
pub use cost::Costs;
pub use error::JudgeError;
pub use examination::judge;
pub use figures::Figures;
pub use greedy::{Departure, MergeReplay};
pub use marking::{ClassMarker, Mark, Task};
pub use properties::CodeProperties;
pub use sum::{Figure, Sum};
pub use verdict::{Judgement, Verdict};
