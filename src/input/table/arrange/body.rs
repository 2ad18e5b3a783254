//! The rows that are taken for the table, and what every way of arranging them shares.

use std::ops::Range;

use crate::input::table::candidate::{BestCandidate, Candidate};
use crate::input::table::cell::{Cell, CellRecord, column_of, has_number};
use crate::input::table::grid::CellGrid;
use crate::input::table::parsed::Values;
use crate::input::table::separator::Separator;
use crate::input::table::summary::is_summary;
use crate::input::table::{columns, doubt};

/// A single entry counts as a table only if it has at most this many cells, with its header.
const MOST_CELLS_OF_ONE_ENTRY: usize = 8;

/// The rows that are taken for the table. Those above are titles, and those below are remarks.
pub struct TableBody<'r, 'a> {
    pub grid: &'r CellGrid<'a>,
    pub range: Range<usize>,
    pub values: Values,
    /// The doubt that leaving out the other rows adds.
    pub margin_doubt: usize,
}

impl<'r, 'a> TableBody<'r, 'a> {
    pub fn rows(&self) -> &'r [Vec<Cell<'a>>] {
        &self.grid.rows[self.range.clone()]
    }

    /// The cells that are not empty, in reading order.
    pub fn cells(&self) -> Vec<Cell<'a>> {
        let cells = self.rows().iter().flatten();
        cells.filter(|cell| !cell.is_empty()).copied().collect()
    }

    /// Offers a reading of these rows, with the doubt and the notes for the rows left out.
    pub fn offer(&self, mut candidate: Candidate<'a>, best: &mut BestCandidate<'a>) {
        let titles = &self.grid.rows[..self.range.start];
        let remarks = &self.grid.rows[self.range.end..];
        candidate.notes.extend(note_of_left_out(titles, "title"));
        candidate.notes.extend(note_of_left_out(remarks, "remark"));
        candidate.doubt += self.margin_doubt;
        if candidate.entries.len() > 1 || candidate.fault.is_some() || self.is_alone(&candidate) {
            best.offer(candidate);
        }
    }

    /// Whether a single entry is all that the text holds. Among other words, it is no table.
    fn is_alone(&self, candidate: &Candidate<'a>) -> bool {
        let filled = self.grid.cells().filter(|cell| !cell.is_empty());
        candidate.notes.is_empty() && filled.count() <= MOST_CELLS_OF_ONE_ENTRY
    }

    /// Reads records whose cells lie side by side in the text.
    pub fn read(&self, records: &[CellRecord<'_, 'a>], width: usize) -> Option<Candidate<'a>> {
        let candidate = columns::read(records, width, self.grid, self.values)?;
        if self.has_any_separator() && !are_punctuated_alike(records, width) {
            return with_uneven_punctuation(candidate);
        }
        Some(candidate)
    }

    /// Whether any punctuation divides cells, so that it may differ from one record to the next.
    pub fn has_any_separator(&self) -> bool {
        self.grid.separator == Separator::Anything
    }
}

fn note_of_left_out(rows: &[Vec<Cell<'_>>], noun: &str) -> Option<String> {
    match rows {
        [] => None,
        [row] => Some(format!("row {} is left out as a {noun}", row[0].line)),
        [first, .., last] => Some(format!(
            "rows {} to {} are left out as {noun}s",
            first[0].line, last[0].line
        )),
    }
}

/// Uneven punctuation, as in `m: 7, n = 4`, adds doubt. It may be carelessness, or a punctuation
/// symbol may have been taken for a separator. So the candidate is dropped if a number or a stray
/// word stands where a symbol should.
pub fn with_uneven_punctuation(mut candidate: Candidate<'_>) -> Option<Candidate<'_>> {
    if candidate.odd_end().is_some() || candidate.numeric_symbols().next().is_some() {
        return None;
    }
    candidate.doubt += doubt::UNEXPLAINED;
    Some(candidate)
}

/// Whether the regular records have the same punctuation and line ends in the same places.
fn are_punctuated_alike(records: &[CellRecord<'_, '_>], width: usize) -> bool {
    let mut regular = records.to_vec();
    regular.retain(|record| record.len() == width && has_number(record) && !is_summary(record));
    // The first record is passed over: the table's opening comes before it, and not a separator.
    let later_records = regular.get(1..).unwrap_or_default();
    if !is_evenly_joined(&column_of(later_records, 0)) {
        return false;
    }
    for index in 1..width {
        let cells = column_of(&regular, index);
        let line_starts = cells.iter().filter(|cell| cell.starts_line()).count();
        let is_evenly_broken = line_starts == 0 || line_starts == cells.len();
        if !is_evenly_broken || !is_evenly_joined(&cells) {
            return false;
        }
    }
    true
}

/// Whether the same punctuation comes before each cell. A line end may take a comma's place.
pub fn is_evenly_joined(cells: &[Cell<'_>]) -> bool {
    let mut previous = None;
    for cell in cells {
        let marks = cell.marks_before();
        if marks.is_empty() && cell.starts_line() {
            continue;
        }
        if previous.is_some_and(|previous| previous != marks) {
            return false;
        }
        previous = Some(marks);
    }
    true
}
