//! One column, and what its cells have in common.

use std::collections::HashSet;

use crate::input::table::cell::Cell;
use crate::input::table::headings::TableHeading;
use crate::input::table::names::symbol_in;
use crate::input::table::numbers;
use crate::input::table::parsed::Values;
use crate::input::table::punctuation::starts_with_digit;

/// `uniq -c` pads each count on the left to this width.
const TALLY_WIDTH: usize = 7;

pub struct TableColumn<'a> {
    /// Never empty.
    pub cells: Vec<Cell<'a>>,
    pub heading: TableHeading,
    /// How many of the cells start as numbers do.
    pub numbers: usize,
    /// How many of the cells could be values.
    pub fitting: usize,
    pub has_repeats: bool,
    /// Blank, or the same words or punctuation in every record.
    pub is_layout: bool,
    /// Counts up from 0 or 1.
    pub is_index: bool,
    pub is_prefix_code: bool,
    /// Whether a cell is a decimal, a fraction or a percentage.
    pub has_fractions: bool,
    /// Whether each cell is one character.
    pub is_all_single: bool,
}

impl<'a> TableColumn<'a> {
    pub fn new(cells: Vec<Cell<'a>>, values: Values) -> TableColumn<'a> {
        let texts: HashSet<_> = cells.iter().map(|cell| cell.text.trim()).collect();
        // One word alone does not show that it would be repeated.
        let is_lone_word = cells.len() == 1 && cells[0].is_word();
        TableColumn {
            heading: TableHeading::Unknown,
            numbers: cells.iter().filter(|cell| starts_as_number(cell)).count(),
            fitting: cells.iter().filter(|cell| cell.fits(values)).count(),
            has_repeats: texts.len() < cells.len(),
            is_layout: texts.len() == 1 && !cells[0].is_number() && !is_lone_word,
            is_index: cells.len() > 1 && (counts_from(&cells, 0) || counts_from(&cells, 1)),
            is_prefix_code: is_prefix_code(&cells, values),
            has_fractions: cells.iter().any(is_fraction),
            is_all_single: cells.iter().all(Cell::is_single),
            cells,
        }
    }

    pub fn first(&self) -> &Cell<'a> {
        &self.cells[0]
    }

    /// Whether at least half of its cells start as numbers do.
    pub fn is_numeric(&self) -> bool {
        2 * self.numbers >= self.cells.len()
    }

    pub fn mostly_fits(&self) -> bool {
        2 * self.fitting > self.cells.len()
    }

    /// Such as `occurs` in the rows `m occurs 7` and `n occurs 4`.
    pub fn is_repeated_word(&self) -> bool {
        self.is_layout && self.first().is_word()
    }

    /// Whether the cells are aligned like the counts of `uniq -c`. That tells a count from a symbol
    /// that is a digit.
    pub fn is_tally(&self) -> bool {
        self.cells.iter().all(|cell| {
            let indent = cell
                .separator_before
                .rsplit('\n')
                .next()
                .unwrap_or_default();
            indent.ends_with(' ') && indent.len() + cell.text.len() == TALLY_WIDTH
        })
    }

    /// Whether each cell is the number of its row's character: `109` beside `m`.
    pub fn holds_numbers_of(&self, characters: &TableColumn<'a>) -> bool {
        self.follows_from(characters, character_number)
    }

    /// Whether each cell is the length of its row's code: `3` beside `110`.
    pub fn holds_lengths_of(&self, codes: &TableColumn<'a>) -> bool {
        codes.is_prefix_code && self.follows_from(codes, |code| Some(code.bare().len()))
    }

    /// Whether each cell is the number that `rule` gives for the same row's cell in `other`.
    fn follows_from(&self, other: &TableColumn<'a>, rule: fn(&Cell<'_>) -> Option<usize>) -> bool {
        let mut rows = self.cells.iter().zip(&other.cells);
        rows.all(|(own, other)| own.bare().parse().is_ok_and(|own| rule(other) == Some(own)))
    }
}

fn starts_as_number(cell: &Cell<'_>) -> bool {
    cell.is_number() || starts_with_digit(cell.text)
}

fn is_fraction(cell: &Cell<'_>) -> bool {
    cell.is_number() && cell.text.contains(['.', '/', '%'])
}

/// A number may have a full stop after it, as in a numbered list.
fn counts_from(cells: &[Cell<'_>], first: usize) -> bool {
    let mut numbered = cells.iter().zip(first..);
    numbered.all(|(cell, number)| cell.bare().trim_end_matches('.').parse() == Ok(number))
}

fn character_number(cell: &Cell<'_>) -> Option<usize> {
    let symbol = symbol_in(cell.text.trim_end_matches([':', ',']));
    let character: char = symbol.parse().ok()?;
    Some(character as usize)
}

fn is_prefix_code(cells: &[Cell<'_>], values: Values) -> bool {
    // Beside weights, only binary codes are looked for.
    let code_kind = match values {
        Values::Weights | Values::Codes => Values::Codes,
        Values::DigitCodes => Values::DigitCodes,
    };
    if !cells.iter().all(|cell| cell.fits(code_kind)) {
        return false;
    }
    let mut codes: Vec<_> = cells
        .iter()
        .map(|cell| numbers::figure(cell.text))
        .collect();
    // In sorted order, a prefix comes just before a code that starts with it.
    codes.sort();
    let has_prefix = codes.windows(2).any(|pair| pair[1].starts_with(&*pair[0]));
    // Counts such as 1, 10 and 11 look like bits too, but none of them starts with 0.
    codes[0].starts_with('0') && !has_prefix
}
