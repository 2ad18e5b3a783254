//! A text taken as a picture: where its rows end, and which two colours it has.

use std::collections::BTreeSet;

use super::signs::Colours;
use crate::codec::Letter;

/// The usual signs for a blank pixel, which is a picture's first colour.
pub const BLANKS: &str = "0 .Ww_-□░";

/// In a picture on one line, one of these may stand between the rows.
const ROW_SEPARATORS: &str = "/;, ";

/// Leaves one line end between each two rows, and in `different` only the pixels' own letters.
pub fn separate_rows(letters: &mut Vec<Letter>, different: &mut BTreeSet<Letter>) {
    let has_line_ends = different.remove(&Letter::NEW_LINE);
    // A separator is a third symbol, beside the two colours.
    if !has_line_ends
        && different.len() == 3
        && let Some(separator) = first_present(ROW_SEPARATORS, different)
    {
        different.remove(&separator);
        for letter in letters.iter_mut() {
            if *letter == separator {
                *letter = Letter::NEW_LINE;
            }
        }
    }
    // Blank lines below a picture are no rows of it.
    while letters.last() == Some(&Letter::NEW_LINE) {
        letters.pop();
    }
}

/// The first colour is a usual sign for a blank, or else the first pixel's.
pub fn guess_colours(letters: &[Letter], different: &BTreeSet<Letter>) -> [Letter; 2] {
    let usual = Colours::default().letters();
    if different.iter().all(|letter| usual.contains(letter)) {
        return usual;
    }
    let first_pixel = letters
        .iter()
        .copied()
        .find(|letter| different.contains(letter));
    let Some(first) = first_present(BLANKS, different).or(first_pixel) else {
        return usual;
    };
    // A picture of one colour borrows a usual one for its second.
    let mut candidates = different.iter().copied().chain(usual);
    let second = candidates.find(|&other| other != first);
    [first, second.unwrap_or_default()]
}

fn first_present(signs: &str, different: &BTreeSet<Letter>) -> Option<Letter> {
    signs
        .chars()
        .map(Letter::of)
        .find(|sign| different.contains(sign))
}

/// The widths of a picture's rows.
#[derive(Default)]
pub struct RowWidths {
    pub first: usize,
    pub widest: usize,
    pub total: usize,
    /// The first row that is not as wide as the top one, counted from 1.
    pub ragged_row: Option<usize>,
}

impl RowWidths {
    pub fn of(letters: &[Letter]) -> RowWidths {
        let mut widths = RowWidths::default();
        for (number, row) in (1..).zip(letters.split(|&letter| letter == Letter::NEW_LINE)) {
            if number == 1 {
                widths.first = row.len();
            }
            if row.len() != widths.first && widths.ragged_row.is_none() {
                widths.ragged_row = Some(number);
            }
            widths.widest = widths.widest.max(row.len());
            widths.total += row.len();
        }
        widths
    }
}
