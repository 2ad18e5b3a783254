//! Tables with a column for each symbol:
//!
//! ```text
//! Letter  m  n  o
//! Count   7  4  2
//! ```

use super::body::{TableBody, is_evenly_joined, with_uneven_punctuation};
use crate::input::table::candidate::{BestCandidate, Candidate};
use crate::input::table::cell::{
    Cell, CellKind, CellRecord, SHORT_NAME, are_empty, cell_at, column_of,
};
use crate::input::table::grid::CellGrid;
use crate::input::table::headings::TableHeading;
use crate::input::table::punctuation::{OPENING, starts_with_digit};
use crate::input::table::{columns, doubt};

/// The most rows in one block of a horizontal table, and in all its blocks together.
const TALLEST_BLOCK: usize = 8;
const MOST_ROWS: usize = 200;

/// Reads a horizontal table. A long one may continue in further blocks of the same height.
pub fn offer<'a>(body: &TableBody<'_, 'a>, best: &mut BestCandidate<'a>) {
    let rows = body.rows();
    if rows.len() > MOST_ROWS {
        return;
    }
    for height in (2..=TALLEST_BLOCK).rev() {
        if rows.len().is_multiple_of(height)
            && let Some(candidate) = read_blocks(body, rows, height)
            && (height == rows.len() || has_letters(&candidate))
        {
            body.offer(candidate, best);
        }
    }
}

/// Reads all the symbols followed by all the values, on any number of lines: `m n o 7 4 2`.
pub fn offer_halves<'a>(body: &TableBody<'_, 'a>, best: &mut BestCandidate<'a>) {
    let cells = body.cells();
    let (symbols, figures) = cells.split_at(cells.len() / 2);
    if symbols.len() != figures.len() || figures.len() < 2 {
        return;
    }
    let last_symbol = symbols[symbols.len() - 1];
    let is_cut_at_line = body.rows().len() == 1 || last_symbol.line < figures[0].line;
    // Each half may start with a label.
    if !is_cut_at_line || !figures[1..].iter().all(Cell::is_number) {
        return;
    }
    let halves = [symbols.to_vec(), figures.to_vec()];
    if let Some(candidate) = read_blocks(body, &halves, halves.len())
        && has_letters(&candidate)
    {
        body.offer(candidate, best);
    }
}

/// Any table of numbers can be split into halves or blocks, so that reading needs letters as
/// evidence.
fn has_letters(candidate: &Candidate<'_>) -> bool {
    2 * candidate.numeric_symbols().count() < candidate.entries.len()
}

fn read_blocks<'a>(
    body: &TableBody<'_, 'a>,
    rows: &[Vec<Cell<'a>>],
    height: usize,
) -> Option<Candidate<'a>> {
    let mut records = Vec::new();
    for block in rows.chunks(height) {
        if body.grid.separator.is_mark() {
            records.extend(transposed(block));
        } else {
            records.extend(transposed(&with_whole_labels(block, body.grid)));
        }
    }
    let records: Vec<_> = records.iter().map(Vec::as_slice).collect();
    let mut candidate = columns::read(&records, height, body.grid, body.values)?;
    if candidate.entries.len() < 2 {
        return None;
    }
    candidate.doubt += doubt_of_gaps(&records);
    if body.has_any_separator() && !are_rows_evenly_joined(&records, height) {
        return with_uneven_punctuation(candidate);
    }
    Some(candidate)
}

fn transposed<'a>(rows: &[Vec<Cell<'a>>]) -> Vec<Vec<Cell<'a>>> {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut records = Vec::new();
    for index in 0..width {
        records.push(rows.iter().map(|row| cell_at(row, index)).collect());
    }
    records
}

/// The doubt for a label that only some rows have, and for each column that a row falls short of.
fn doubt_of_gaps(records: &[CellRecord<'_, '_>]) -> usize {
    let mut total = 0;
    let labels = records[0];
    if !are_empty(labels) && labels.iter().any(Cell::is_empty) {
        total += doubt::UNUSED;
    }
    for record in records {
        if !are_empty(record) && record.iter().any(|cell| cell.kind == CellKind::Missing) {
            total += doubt::UNUSED;
        }
    }
    total
}

fn are_rows_evenly_joined(records: &[CellRecord<'_, '_>], height: usize) -> bool {
    // A row's label and its first cell have punctuation of their own, as in `S = {A, B, C}`.
    let later_records = records.get(2..).unwrap_or_default();
    (0..height).all(|row| is_evenly_joined(&column_of(later_records, row)))
}

/// When blanks separate cells, a label such as `Its count` has been split into several. This gives
/// each row exactly one cell of label, which is blank if it has none.
fn with_whole_labels<'a>(block: &[Vec<Cell<'a>>], grid: &CellGrid<'a>) -> Vec<Vec<Cell<'a>>> {
    let finder = LabelFinder::new(block);
    let mut rows = Vec::new();
    for (index, row) in block.iter().enumerate() {
        let (label, rest) = row.split_at(finder.label_length(index));
        let label = if label.is_empty() {
            Cell::new("", row[0].line)
        } else {
            grid.joined(label)
        };
        rows.push([&[label], rest].concat());
    }
    rows
}

/// Finds where each row's label ends in one block.
struct LabelFinder<'r, 'a> {
    block: &'r [Vec<Cell<'a>>],
    /// How many symbols the block has: the most numbers that any row ends with.
    symbols: usize,
    /// How many rows have more cells than that.
    long_rows: usize,
}

impl<'r, 'a> LabelFinder<'r, 'a> {
    fn new(block: &'r [Vec<Cell<'a>>]) -> LabelFinder<'r, 'a> {
        let mut symbols = 0;
        for row in block {
            let last_numbers = row.iter().rev().take_while(|cell| cell.is_number());
            symbols = symbols.max(last_numbers.count());
        }
        LabelFinder {
            block,
            symbols,
            long_rows: block.iter().filter(|row| row.len() > symbols).count(),
        }
    }

    /// How many cells at the start of a row are its label.
    fn label_length(&self, index: usize) -> usize {
        let row = &self.block[index];
        let (spare, rest) = row.split_at(row.len().saturating_sub(self.symbols));
        if is_long_label(spare, rest, index) {
            return spare.len();
        }
        let first = &row[0];
        let is_first_label = match spare.len() {
            // The row has lost a cell, if it has a label as another row does.
            0 => {
                self.long_rows > 0
                    && is_label_word(first)
                    && (TableHeading::is_certain(first) || !row[1..].iter().any(is_label_word))
            }
            1 => {
                is_label_word(first)
                    || self.long_rows == self.block.len()
                    || TableHeading::is_known(first)
                    || rest.iter().all(Cell::is_number)
            }
            _ => is_label_word(first),
        };
        if is_first_label { 1 } else { 0 }
    }
}

/// Whether several `spare` cells at the start of a row are all one label. In `Letter x y z` over
/// two numbers they are not: `z` is a symbol with no value, and `x` is no part of the label.
fn is_long_label(spare: &[Cell<'_>], rest: &[Cell<'_>], row_index: usize) -> bool {
    let [_, .., last] = spare else {
        return false;
    };
    let is_top = row_index == 0;
    for cell in spare {
        let is_punctuation_symbol = is_top && cell.is_marks() && cell.is_single();
        if cell.is_number() || cell.is_quoted() || is_punctuation_symbol {
            return false;
        }
    }
    // As in `Source symbol`.
    let ends_in_long_word = is_label_word(last) && last.length() > SHORT_NAME;
    // As in `char arr[] = {`.
    let is_assigned = rest.first().is_some_and(|first| {
        first.separator_before.contains('=') && first.separator_before.contains(OPENING)
    });
    // Below the symbols' row, even a short word before the numbers is no symbol.
    let heads_numbers = !is_top
        && rest.iter().all(Cell::is_number)
        && last.is_word()
        && !starts_with_digit(last.text);
    ends_in_long_word || is_assigned || heads_numbers
}

fn is_label_word(cell: &Cell<'_>) -> bool {
    cell.is_word() && !cell.is_character()
}
