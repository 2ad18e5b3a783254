//! Things for students to do themselves: practice on screen, and worksheets on paper.

mod checked;
mod dice;
mod merging;
mod question;
mod session;
mod sheet;
#[cfg(test)]
mod tests;

pub use checked::CheckedCodes;
pub use dice::{random_seed, seeded_text};
pub use session::{MOST_SYMBOLS, Phase, Practice};
pub use sheet::{Sheet, sheets};
