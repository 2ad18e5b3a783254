//! A cell of a table, and what kind of thing it holds.

use super::parsed::Values;
use super::punctuation::{fold, is_structural, unquoted, words};
use super::{names, numbers};

/// Bounds the memory that a file which is no table can take.
pub const MOST_CELLS: usize = 1 << 20;

/// A name of up to this many characters, such as `EOF`, is likelier a symbol than a word of a
/// title or a label.
pub const SHORT_NAME: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CellKind {
    /// Its row was too short to have it.
    Missing,
    Blank,
    /// Nothing but punctuation.
    Marks,
    /// A number that could also be a code.
    Bits,
    Number,
    Word,
}

impl CellKind {
    fn of(text: &str) -> CellKind {
        if text.trim().is_empty() {
            return CellKind::Blank;
        }
        if !text.contains(char::is_alphanumeric) {
            return CellKind::Marks;
        }
        let figure = numbers::figure(text);
        if figure.starts_with(['0', '1']) && figure.chars().all(|c| "01_".contains(c)) {
            CellKind::Bits
        } else if numbers::is_number(&figure) {
            CellKind::Number
        } else {
            CellKind::Word
        }
    }
}

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    /// Trimmed, unless it is all blank.
    pub text: &'a str,
    /// The separator between the previous cell and this one.
    pub separator_before: &'a str,
    /// Counted from 1. It is 0 for a text that is only made a cell to see what it holds.
    pub line: usize,
    pub kind: CellKind,
}

impl<'a> Cell<'a> {
    pub fn new(raw: &'a str, line: usize) -> Cell<'a> {
        let trimmed = raw.trim();
        let text = if trimmed.is_empty() { raw } else { trimmed };
        Cell {
            text,
            separator_before: "",
            line,
            kind: CellKind::of(text),
        }
    }

    pub fn missing(line: usize) -> Cell<'a> {
        Cell {
            text: "",
            separator_before: "",
            line,
            kind: CellKind::Missing,
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self.kind, CellKind::Missing | CellKind::Blank)
    }

    pub fn is_number(&self) -> bool {
        matches!(self.kind, CellKind::Bits | CellKind::Number)
    }

    pub fn is_word(&self) -> bool {
        self.kind == CellKind::Word
    }

    pub fn is_marks(&self) -> bool {
        self.kind == CellKind::Marks
    }

    /// Whether it could be one of these values.
    pub fn fits(&self, values: Values) -> bool {
        match (self.kind, values) {
            (CellKind::Bits, _) | (CellKind::Number, Values::Weights) => true,
            (CellKind::Number, Values::DigitCodes) => {
                let figure = numbers::figure(self.text);
                figure.bytes().all(|byte| byte.is_ascii_digit())
            }
            _ => false,
        }
    }

    /// Without its quotes, or the punctuation round a word.
    pub fn bare(&self) -> &'a str {
        let text = unquoted(self.text).unwrap_or(self.text);
        let word = text.trim_matches(is_structural);
        if word.is_empty() { text } else { word }
    }

    /// In characters, when it is bare.
    pub fn length(&self) -> usize {
        self.bare().chars().count()
    }

    pub fn word_count(&self) -> usize {
        words(self.text).count()
    }

    pub fn is_single(&self) -> bool {
        self.length() == 1
    }

    pub fn is_quoted(&self) -> bool {
        unquoted(self.text).is_some()
    }

    pub fn is_symbol_like(&self) -> bool {
        self.is_single() || self.is_quoted()
    }

    /// Whether it is one character, or a name for one.
    pub fn is_character(&self) -> bool {
        names::is_character(&names::symbol_in(self.bare()))
    }

    /// Whether a line ends between the previous cell and this one.
    pub fn starts_line(&self) -> bool {
        self.separator_before.contains('\n')
    }

    /// The punctuation in `separator_before`, in ASCII and without its blanks.
    pub fn marks_before(&self) -> String {
        let marks = self.separator_before.chars().filter(|c| !c.is_whitespace());
        marks.map(fold).collect()
    }
}

/// The cells of one symbol's row, or of its column if the table runs across.
pub type CellRecord<'r, 'a> = &'r [Cell<'a>];

pub fn has_number(cells: &[Cell<'_>]) -> bool {
    cells.iter().any(Cell::is_number)
}

pub fn are_empty(cells: &[Cell<'_>]) -> bool {
    cells.iter().all(Cell::is_empty)
}

/// The cell at `index`, or a missing one if the row is too short. The row must not be empty.
pub fn cell_at<'a>(row: &[Cell<'a>], index: usize) -> Cell<'a> {
    match row.get(index) {
        Some(&cell) => cell,
        None => Cell::missing(row[0].line),
    }
}

/// The cell at `index` of each record. Every record must be long enough.
pub fn column_of<'a>(records: &[CellRecord<'_, 'a>], index: usize) -> Vec<Cell<'a>> {
    records.iter().map(|record| record[index]).collect()
}
