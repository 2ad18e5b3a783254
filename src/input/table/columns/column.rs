//! One column, and what its cells have in common.

use std::collections::HashSet;

use crate::input::table::cell::{Cell, CellKind};
use crate::input::table::headings::Heading;
use crate::input::table::numbers;
use crate::input::table::parsed::Values;

pub struct Column<'a> {
    /// Never empty.
    pub cells: Vec<Cell<'a>>,
    pub heading: Heading,
    /// How many of the cells start as numbers do, and how many could be values.
    pub numbers: usize,
    pub fitting: usize,
    pub repeats: bool,
    /// Blank, or the same words or punctuation in every record.
    pub is_layout: bool,
    /// Counts up from 0 or 1.
    pub is_index: bool,
    pub is_prefix_code: bool,
}

impl<'a> Column<'a> {
    pub fn new(cells: Vec<Cell<'a>>, values: Values) -> Column<'a> {
        let different = cells
            .iter()
            .map(|cell| cell.text.trim())
            .collect::<HashSet<_>>()
            .len();
        let is_nth =
            |(cell, nth): (&Cell<'_>, usize)| cell.bare().trim_end_matches('.').parse() == Ok(nth);
        let counts_from = |first| cells.iter().zip(first..).all(is_nth);
        Column {
            heading: Heading::Unknown,
            numbers: cells
                .iter()
                .filter(|cell| cell.is_number() || cell.text.starts_with(char::is_numeric))
                .count(),
            fitting: cells.iter().filter(|cell| cell.fits(values)).count(),
            repeats: different < cells.len(),
            is_layout: different == 1
                && !cells[0].is_number()
                && (cells.len() > 1 || cells[0].kind != CellKind::Word),
            is_index: cells.len() > 1 && (counts_from(0) || counts_from(1)),
            is_prefix_code: cells.iter().all(|cell| {
                cell.fits(if values == Values::Weights {
                    Values::Codes
                } else {
                    values
                })
            }) && is_prefix_code(&cells),
            cells,
        }
    }

    pub fn is_numeric(&self) -> bool {
        2 * self.numbers >= self.cells.len()
    }

    pub fn mostly_fits(&self) -> bool {
        2 * self.fitting > self.cells.len()
    }

    /// Whether no cell is a decimal, a fraction or a percentage.
    pub fn is_whole(&self) -> bool {
        self.all(|cell| !cell.is_number() || !cell.text.contains(['.', '/', '%']))
    }

    /// Whether the cells are aligned like the counts of `uniq -c`. That tells a count from a symbol
    /// that is a digit.
    pub fn is_tally(&self) -> bool {
        const COUNT_WIDTH: usize = 7;
        let indent = |cell: &Cell<'_>| {
            cell.separator_before
                .rsplit('\n')
                .next()
                .unwrap_or_default()
                .len()
        };
        self.all(|cell| {
            cell.separator_before.ends_with(' ') && indent(cell) + cell.text.len() == COUNT_WIDTH
        })
    }

    pub fn all(&self, test: impl Fn(&Cell<'a>) -> bool) -> bool {
        self.cells.iter().all(test)
    }

    /// Whether each cell equals `of` applied to the same row's cell in `other`.
    pub fn follows(&self, other: &Column<'a>, of: impl Fn(&Cell<'a>) -> Option<usize>) -> bool {
        self.cells
            .iter()
            .zip(&other.cells)
            .all(|(own, other)| own.bare().parse().is_ok_and(|own| Some(own) == of(other)))
    }
}

/// Counts such as 1, 10 and 11 look like bits too, but none of them starts with 0.
fn is_prefix_code(cells: &[Cell<'_>]) -> bool {
    let mut codes: Vec<_> = cells
        .iter()
        .map(|cell| numbers::figure(cell.text))
        .collect();
    codes.sort();
    codes[0].starts_with('0') && codes.windows(2).all(|pair| !pair[1].starts_with(&*pair[0]))
}
