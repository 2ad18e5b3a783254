//! Things for students to do themselves: practice on screen, and worksheets on paper.

mod merging;
mod practice;
mod puzzle;
mod question;
mod sheet;

pub use practice::{MOST_SYMBOLS, Phase, Practice};
pub use sheet::{Sheet, sheets};

/// A text to practise on.
pub fn seeded_text(seed: u64) -> String {
    puzzle::Dice::new(seed).texts(1).concat()
}
