//! Reading an entry from each record, even one that has more or fewer cells than the others.

use super::column::Column;
use super::shape::{ColumnChoice, Record};
use crate::input::table::candidate::{Candidate, Entry, doubt, unexplained};
use crate::input::table::cell::{Cell, CellKind};
use crate::input::table::parsed::Values;
use crate::input::table::split::{Grid, Separator};
use crate::input::table::totals;
use crate::words::quoted;

impl<'a> ColumnChoice<'a> {
    pub(super) fn add(
        &self,
        record: Record<'_, 'a>,
        grid: &Grid<'a>,
        candidate: &mut Candidate<'a>,
    ) {
        let is_regular = record.len() == self.columns.len();
        let first_number = record.iter().find(|cell| cell.is_number());
        let mut entry =
            match first_number.filter(|_| !is_regular && totals::is_summary(&record[..1])) {
                Some(&value) => Entry {
                    symbol: record[0],
                    value,
                },
                None => self
                    .recovered(record, grid, candidate)
                    .unwrap_or_else(|| self.as_it_stands(record, grid, candidate)),
            };
        let fits = entry.value.fits(self.values);
        // A row of totals has no code.
        if self.values != Values::Weights
            && !(is_regular && fits)
            && totals::is_summary(&[entry.symbol])
        {
            return candidate
                .notes
                .push(format!("{} is left out", quoted(entry.symbol.bare())));
        } else if !fits {
            candidate.doubt +=
                unexplained(record).saturating_sub(unexplained(&[entry.symbol, entry.value]));
        }
        if self.symbol == 0
            && entry.symbol.kind == CellKind::Blank
            && entry.symbol.text.is_empty()
            && follows_line_end(record, grid)
        {
            entry.symbol = Cell::new("\n", record[0].line);
        }
        candidate.entries.push(entry);
    }

    /// Recovers the entry of a record whose symbol contains the separator, or is the separator.
    fn recovered(
        &self,
        record: Record<'_, 'a>,
        grid: &Grid<'a>,
        candidate: &mut Candidate<'a>,
    ) -> Option<Entry<'a>> {
        let width = self.columns.len();
        let value = if self.value > self.symbol {
            (self.value + record.len()).checked_sub(width)?
        } else {
            self.value
        };
        let value = *record.get(value).filter(|value| value.fits(self.values))?;
        let name = record
            .get(self.symbol..(self.symbol + 1 + record.len()).saturating_sub(width))
            .unwrap_or_default();
        let is_one_name = match grid.separator {
            Separator::Mark(_) => name
                .iter()
                .all(|part| !part.is_number() && part.kind != CellKind::Word),
            Separator::Blanks | Separator::WideGap => name
                .iter()
                .all(|part| part.kind == CellKind::Word && !part.is_single()),
            Separator::Anything => false,
        };
        let is_beside_blank = || {
            width > 2
                || grid.before(&value).ends_with([' ', '\t'])
                || grid.after(&value).starts_with([' ', '\t'])
        };
        // If the symbol is a blank, its cell is lost, and the later cells shift left.
        let is_shifted = || {
            let next = record
                .get(self.symbol)
                .zip(self.columns.get(self.symbol + 1));
            record.len() + 1 == width
                && next.is_none_or(|(cell, column)| cell.is_number() || !column.is_numeric())
        };
        match name {
            [first, .., last] if is_one_name => {
                candidate.doubt += doubt::UNUSED;
                Some(Entry {
                    symbol: grid.joined(first, last),
                    value,
                })
            }
            [] if is_one_name && is_shifted() && !grid.separator.is_mark() && is_beside_blank() => {
                Some(Entry {
                    symbol: Cell::new("", record[0].line),
                    value,
                })
            }
            _ => None,
        }
    }

    fn as_it_stands(
        &self,
        record: Record<'_, 'a>,
        grid: &Grid<'a>,
        candidate: &mut Candidate<'a>,
    ) -> Entry<'a> {
        let line = record[0].line;
        let cell = |index: usize| record.get(index).copied().unwrap_or(Cell::missing(line));
        let surplus = record.get(self.columns.len()..).unwrap_or_default();
        // With a separator such as a comma, the missing cells are the last ones. With blanks, they
        // could be any.
        let lacking = self
            .columns
            .get(record.len()..)
            .filter(|_| !grid.separator.is_mark())
            .unwrap_or_default();
        let row = || quoted(grid.joined(&record[0], &record[record.len() - 1]).text);
        let has = |amount: &str| {
            format!(
                "row {line}: {} has {amount} cells than the other rows",
                row()
            )
        };
        if surplus.iter().any(Cell::is_number) {
            candidate.fail(unexplained(surplus), || has("more"));
        } else if lacking.iter().any(Column::is_numeric)
            && record.len() > self.value.max(self.symbol)
        {
            candidate.fail(doubt::LOST, || has("fewer"));
        } else {
            let is_out_of_place = |(cell, column): &(&Cell<'_>, &Column<'_>)| {
                column.is_layout && cell.text.trim() != column.cells[0].text.trim()
            };
            let misplaced = || {
                record
                    .iter()
                    .zip(&self.columns)
                    .filter(is_out_of_place)
                    .map(|(cell, _)| cell)
            };
            let strays = misplaced().count()
                + surplus
                    .iter()
                    .filter(|cell| cell.kind == CellKind::Marks)
                    .count();
            let symbol = cell(self.symbol);
            let is_wordy = || {
                misplaced()
                    .chain(surplus)
                    .any(|cell| cell.kind == CellKind::Word)
            };
            if candidate.notes.is_empty()
                && is_wordy()
                && !symbol.is_character()
                && !totals::is_summary(&[symbol])
            {
                candidate.notes.push(format!(
                    "{} is taken for the row of the symbol {}",
                    row(),
                    quoted(symbol.bare())
                ));
            }
            // A title such as `Week 1: counts` also has a word and a number, but is no entry.
            let is_unlike = surplus.iter().any(|cell| cell.kind == CellKind::Word)
                && !symbol.is_single()
                && self.columns[self.symbol].all(Cell::is_single);
            candidate.doubt += unexplained(if is_unlike { record } else { surplus })
                + doubt::UNEXPLAINED * (strays + lacking.len());
        }
        match *record {
            [lone] if lone.is_number() => Entry {
                symbol: Cell::missing(line),
                value: lone,
            },
            [lone] => Entry {
                symbol: lone,
                value: Cell::missing(line),
            },
            _ => Entry {
                symbol: cell(self.symbol),
                value: cell(self.value),
            },
        }
    }
}

/// A program that prints a line end as it is leaves an empty line above the rest of its row.
fn follows_line_end<'a>(record: Record<'_, 'a>, grid: &Grid<'a>) -> bool {
    let before = grid.before(&record[0]).trim_end_matches([' ', '\t']);
    (before == "\n" || before.ends_with("\n\n"))
        && !grid.after(&record[record.len() - 1]).starts_with("\n\n")
}
