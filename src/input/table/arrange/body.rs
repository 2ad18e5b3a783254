//! The rows that are taken for the table, and the plainest way to read them: a row for each symbol.

use std::collections::{BTreeMap, HashSet};
use std::ops::Range;

use crate::input::table::candidate::{Candidate, doubt};
use crate::input::table::cell::Cell;
use crate::input::table::columns::{self, Record};
use crate::input::table::parsed::Values;
use crate::input::table::split::{Grid, Separator};
use crate::input::table::totals::is_summary;

/// Of the rows' widths, this many of the commonest are tried.
const WIDTHS_TRIED: usize = 3;

/// A single entry counts as a table only if it has at most this many cells, with its header.
const MOST_CELLS_OF_ONE_ENTRY: usize = 8;

pub type RowSlice<'r, 'a> = &'r [Vec<Cell<'a>>];

pub type OfferCandidate<'o, 'a> = &'o mut dyn FnMut(Candidate<'a>);

/// The rows that are taken for the table. Those above are titles, and those below are notes.
pub struct TableBody<'r, 'a> {
    pub grid: &'r Grid<'a>,
    pub range: Range<usize>,
    pub values: Values,
}

impl<'r, 'a> TableBody<'r, 'a> {
    pub fn rows(&self) -> RowSlice<'r, 'a> {
        &self.grid.rows[self.range.clone()]
    }

    pub fn cells(&self) -> Vec<Cell<'a>> {
        self.rows()
            .iter()
            .flatten()
            .filter(|cell| !cell.is_empty())
            .copied()
            .collect()
    }

    /// Adds notes on the rows that were left out. `None` if a single entry is all that remains among them.
    pub fn with_notes(
        &self,
        mut candidate: Candidate<'a>,
        left_out: usize,
    ) -> Option<Candidate<'a>> {
        let rows = &self.grid.rows;
        for (part, what) in [
            (&rows[..self.range.start], "title"),
            (&rows[self.range.end..], "remark"),
        ] {
            candidate.notes.extend(match part {
                [] => None,
                [row] => Some(format!("row {} is left out as a {what}", row[0].line)),
                [first, .., last] => Some(format!(
                    "rows {} to {} are left out as {what}s",
                    first[0].line, last[0].line
                )),
            });
        }
        candidate.doubt += left_out;
        let filled = rows.iter().flatten().filter(|cell| !cell.is_empty());
        let is_alone = || candidate.notes.is_empty() && filled.count() <= MOST_CELLS_OF_ONE_ENTRY;
        (candidate.entries.len() > 1 || candidate.fault.is_some() || is_alone())
            .then_some(candidate)
    }

    /// A row for each symbol.
    pub fn down(&self, offer: OfferCandidate<'_, 'a>) {
        let records: Vec<_> = self.rows().iter().map(Vec::as_slice).collect();
        let mut widths = BTreeMap::<usize, usize>::new();
        for record in records.iter().filter(|record| has_number(record)) {
            *widths.entry(record.len()).or_default() += 1;
        }
        let mut widths: Vec<_> = widths.into_iter().collect();
        widths.sort_by_key(|&(_, rows)| std::cmp::Reverse(rows));
        widths
            .into_iter()
            .take(WIDTHS_TRIED)
            .filter_map(|(width, _)| self.read(&records, width))
            .for_each(offer);
    }

    /// Reads records whose cells lie side by side in the text.
    pub fn read(&self, records: &[Record<'_, 'a>], width: usize) -> Option<Candidate<'a>> {
        let candidate = columns::read(records, width, self.grid, self.values)?;
        let regular = || {
            records
                .iter()
                .filter(|record| record.len() == width && has_number(record) && !is_summary(record))
        };
        let is_even = |index: usize| {
            let cells = || {
                regular()
                    .map(|record| record[index])
                    .skip(usize::from(index == 0))
            };
            let breaks = cells()
                .filter(|cell| cell.separator_before.contains('\n'))
                .count();
            is_evenly_joined(cells()) && (index == 0 || breaks == 0 || breaks == cells().count())
        };
        self.checked(candidate, || (0..width).all(is_even))
    }

    /// Uneven punctuation adds doubt. It may be carelessness, or a punctuation symbol may have been
    /// taken for a separator. So the candidate is dropped if a number or a stray word stands where a
    /// symbol should.
    pub fn checked(
        &self,
        mut candidate: Candidate<'a>,
        is_even: impl Fn() -> bool,
    ) -> Option<Candidate<'a>> {
        if self.grid.separator != Separator::Anything || is_even() {
            return Some(candidate);
        }
        candidate.doubt += doubt::UNEXPLAINED;
        (candidate.odd_end().is_none() && candidate.numbered().next().is_none())
            .then_some(candidate)
    }
}

pub fn has_number(row: &[Cell<'_>]) -> bool {
    row.iter().any(Cell::is_number)
}

/// Whether the same punctuation comes before each cell. A line end may take a comma's place.
pub fn is_evenly_joined<'a>(cells: impl Iterator<Item = Cell<'a>>) -> bool {
    let joints = cells
        .filter(|cell| !cell.separator_before.contains('\n') || cell.marks_before().count() > 0);
    joints
        .map(|cell| cell.marks_before().collect::<String>())
        .collect::<HashSet<_>>()
        .len()
        <= 1
}
