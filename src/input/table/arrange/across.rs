//! Tables with a column for each symbol.

use super::body::{OfferCandidate, RowSlice, TableBody, is_evenly_joined};
use crate::input::table::candidate::{Candidate, doubt};
use crate::input::table::cell::{Cell, CellKind};
use crate::input::table::columns;
use crate::input::table::headings::Heading;
use crate::input::table::punctuation::{OPENING, unquoted};

/// The most rows in one block of a horizontal table, and in all its blocks together.
const TALLEST_BLOCK: usize = 8;
const MOST_ROWS: usize = 200;

impl<'a> TableBody<'_, 'a> {
    /// Reads a horizontal table. A long one may continue in further blocks of the same height.
    pub(super) fn across(&self, offer: OfferCandidate<'_, 'a>) {
        let rows = self.rows();
        let heights = (2..=TALLEST_BLOCK)
            .rev()
            .filter(|&height| rows.len().is_multiple_of(height) && rows.len() <= MOST_ROWS);
        let read = |height| {
            self.read_blocks(rows, height)
                .filter(|candidate| height == rows.len() || has_letters(candidate))
        };
        heights.filter_map(read).for_each(offer);
    }

    /// Reads all the symbols followed by all the values, on any number of lines.
    pub(super) fn halved(&self, offer: OfferCandidate<'_, 'a>) {
        let cells = self.cells();
        let (symbols, figures) = cells.split_at(cells.len() / 2);
        let [first, rest @ ..] = figures else { return };
        let is_cut_at_line =
            self.rows().len() == 1 || symbols.last().is_some_and(|last| last.line < first.line);
        if symbols.len() == figures.len()
            && is_cut_at_line
            && !rest.is_empty()
            && rest.iter().all(Cell::is_number)
        {
            let candidate = self.read_blocks(&[symbols.to_vec(), figures.to_vec()], 2);
            candidate.into_iter().filter(has_letters).for_each(offer);
        }
    }

    fn read_blocks(&self, rows: RowSlice<'_, 'a>, height: usize) -> Option<Candidate<'a>> {
        let transposed: Vec<_> = rows
            .chunks(height)
            .flat_map(|block| self.transposed(block))
            .collect();
        let records: Vec<_> = transposed.iter().map(Vec::as_slice).collect();
        let mut candidate = columns::read(&records, height, self.grid, self.values)
            .filter(|candidate| candidate.entries.len() > 1)?;
        let is_filled = |record: &[Cell<'_>]| !record.iter().all(Cell::is_empty);
        let is_partly_labelled = is_filled(records[0]) && records[0].iter().any(Cell::is_empty);
        let short = records.iter().filter(|record| {
            is_filled(record) && record.iter().any(|cell| cell.kind == CellKind::Missing)
        });
        candidate.doubt += (usize::from(is_partly_labelled) + short.count()) * doubt::UNUSED;
        let is_even =
            |index: usize| is_evenly_joined(transposed.iter().skip(2).map(|record| record[index]));
        self.checked(candidate, || (0..height).all(is_even))
    }

    /// Transposes a block. When blanks separate cells, a row's label may have been split into several.
    fn transposed(&self, block: RowSlice<'_, 'a>) -> Vec<Vec<Cell<'a>>> {
        let last_numbers =
            |row: &Vec<Cell<'_>>| row.iter().rev().take_while(|cell| cell.is_number()).count();
        let count = block.iter().map(last_numbers).max().unwrap_or(0);
        let with_label = |(index, row): (usize, &Vec<Cell<'a>>)| {
            let length = label_length(block, index, count);
            let label = row[..length]
                .last()
                .map_or(Cell::new("", row[0].line), |last| {
                    self.grid.joined(&row[0], last)
                });
            [&[label], &row[length..]].concat()
        };
        let rows = if self.grid.separator.is_mark() {
            block.to_vec()
        } else {
            block.iter().enumerate().map(with_label).collect()
        };
        let cell = |row: &Vec<Cell<'a>>, index: usize| {
            row.get(index)
                .copied()
                .unwrap_or(Cell::missing(row[0].line))
        };
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        (0..width)
            .map(|index| rows.iter().map(|row| cell(row, index)).collect())
            .collect()
    }
}

/// Any table of numbers can be split into halves or blocks, so that reading needs letters as evidence.
fn has_letters(candidate: &Candidate<'_>) -> bool {
    2 * candidate.numbered().count() < candidate.entries.len()
}

/// How many cells at the start of a row are its label, in a block of `count` symbols.
fn label_length(block: RowSlice<'_, '_>, index: usize, count: usize) -> usize {
    let (row, is_top) = (&block[index], index == 0);
    let labelled = block.iter().filter(|row| row.len() > count).count();
    let is_word = |cell: &Cell<'_>| cell.kind == CellKind::Word && !cell.is_character();
    let is_data = |cell: &Cell<'_>| {
        cell.is_number()
            || unquoted(cell.text).is_some()
            || is_top && cell.kind == CellKind::Marks && cell.is_single()
    };
    let (label, rest) = row.split_at(row.len().saturating_sub(count));
    let heads_numbers = rest.iter().all(Cell::is_number);
    // In `Letter x y z` over two numbers, `z` is a symbol with no value, and `x` is no part of the label.
    let ends_label = |last: &Cell<'_>| {
        is_word(last) && last.length() > 3
            || rest.first().is_some_and(|first| {
                first.separator_before.contains('=') && first.separator_before.contains(OPENING)
            })
            || !is_top
                && heads_numbers
                && last.kind == CellKind::Word
                && !last.text.starts_with(char::is_numeric)
    };
    match label {
        [] => usize::from(
            labelled > 0
                && is_word(&row[0])
                && (Heading::is_certain(&row[0]) || !row[1..].iter().any(is_word)),
        ),
        [only] => usize::from(
            is_word(only)
                || labelled == block.len()
                || Heading::of(only) != Heading::Unknown
                || heads_numbers,
        ),
        [.., last] if ends_label(last) && !label.iter().any(is_data) => label.len(),
        [first, ..] => usize::from(is_word(first)),
    }
}
