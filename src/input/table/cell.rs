//! A cell of a table, and what kind of thing it holds.

use super::parsed::Values;
use super::punctuation::{fold, is_structural, unquoted};
use super::{names, numbers};

/// Bounds the memory that a file which is no table can take.
pub const MOST_CELLS: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    /// Trimmed, unless it is all blank.
    pub text: &'a str,
    /// The separator between the previous cell and this one.
    pub separator_before: &'a str,
    /// Counted from 1.
    pub line: usize,
    pub kind: CellKind,
}

impl<'a> Cell<'a> {
    pub fn new(raw: &'a str, line: usize) -> Cell<'a> {
        let text = Some(raw.trim())
            .filter(|text| !text.is_empty())
            .unwrap_or(raw);
        let kind = match numbers::figure(text) {
            _ if text.trim().is_empty() => CellKind::Blank,
            _ if !text.contains(char::is_alphanumeric) => CellKind::Marks,
            figure
                if figure.starts_with(['0', '1']) && figure.chars().all(|c| "01_".contains(c)) =>
            {
                CellKind::Bits
            }
            figure if numbers::is_number(&figure) => CellKind::Number,
            _ => CellKind::Word,
        };
        Cell {
            text,
            separator_before: "",
            line,
            kind,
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

    pub fn fits(&self, values: Values) -> bool {
        match (self.kind, values) {
            (CellKind::Bits, _) | (CellKind::Number, Values::Weights) => true,
            (CellKind::Number, Values::DigitCodes) => numbers::figure(self.text)
                .bytes()
                .all(|byte| byte.is_ascii_digit()),
            _ => false,
        }
    }

    /// Without its quotes, or the punctuation round a word.
    pub fn bare(&self) -> &'a str {
        let text = unquoted(self.text).unwrap_or(self.text);
        Some(text.trim_matches(is_structural))
            .filter(|word| !word.is_empty())
            .unwrap_or(text)
    }

    /// In characters, when it is bare.
    pub fn length(&self) -> usize {
        self.bare().chars().count()
    }

    pub fn is_single(&self) -> bool {
        self.length() == 1
    }

    pub fn is_symbol_like(&self) -> bool {
        self.is_single() || unquoted(self.text).is_some()
    }

    /// Whether it is one character, or a name for one.
    pub fn is_character(&self) -> bool {
        names::is_character(&names::symbol_in(self.bare()))
    }

    /// The punctuation in `separator_before`, without its blanks.
    pub fn marks_before(&self) -> impl Iterator<Item = char> + use<'a> {
        self.separator_before
            .chars()
            .filter(|c| !c.is_whitespace())
            .map(fold)
    }
}
