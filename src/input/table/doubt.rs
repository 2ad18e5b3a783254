//! The penalties that add up to a candidate's doubt.
//!
//! Each is charged once for each word or cell concerned. Their order matters more than their
//! values: an extra column is likelier than a text that was split in the wrong places.

use super::cell::Cell;
use super::punctuation::{starts_with_digit, words};

/// For what has a place in the table but is not used, such as a third column. It is the mildest
/// penalty, and is also charged for what is only a little unusual.
pub const UNUSED: usize = 1;

/// For a word with no place: in a title, a broken row, or a name that looks like several cells.
pub const UNEXPLAINED: usize = 2;

/// For a number with no place, and for anything else that suggests that an entry has been lost.
pub const LOST: usize = 5;

/// The penalty for a text that is no part of the table. `see page 4` has two words that are
/// `UNEXPLAINED`, and a number that is `LOST`.
pub fn of_stray_text(text: &str) -> usize {
    let mut doubt = 0;
    for word in words(text) {
        doubt += if starts_with_digit(word) {
            LOST
        } else {
            UNEXPLAINED
        };
    }
    doubt
}

pub fn of_stray_cells(cells: &[Cell<'_>]) -> usize {
    cells.iter().map(|cell| of_stray_text(cell.text)).sum()
}
