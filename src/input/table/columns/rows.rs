//! Reading an entry from each record, even one that has more or fewer cells than the others.

use super::choice::ColumnChoice;
use super::column::TableColumn;
use crate::input::table::candidate::{Candidate, TableEntry};
use crate::input::table::cell::{Cell, CellKind, cell_at};
use crate::input::table::doubt;
use crate::input::table::error::TableError;
use crate::input::table::parsed::Values;
use crate::input::table::separator::Separator;
use crate::input::table::summary::is_summary_word;
use crate::words::quoted;

impl<'a> ColumnChoice<'_, 'a> {
    /// `record` is not empty.
    pub fn add_entry(&self, record: &[Cell<'a>], candidate: &mut Candidate<'a>) {
        let mut entry = self.read_entry(record, candidate);
        let fits = entry.value.fits(self.values);
        let is_sound = fits && record.len() == self.columns.len();
        // A row of totals has no code.
        if self.values != Values::Weights && !is_sound && is_summary_word(entry.symbol.text) {
            let note = format!("{} is left out", quoted(entry.symbol.bare()));
            candidate.notes.push(note);
            return;
        }
        // A bad value leaves the rest of its record unexplained. The entry itself is charged later.
        if !fits {
            let of_entry = doubt::of_stray_cells(&[entry.symbol, entry.value]);
            candidate.doubt += doubt::of_stray_cells(record).saturating_sub(of_entry);
        }
        let has_no_text = entry.symbol.kind == CellKind::Blank && entry.symbol.text.is_empty();
        if self.symbol == 0 && has_no_text && self.follows_printed_line_end(record) {
            entry.symbol = Cell::new("\n", record[0].line);
        }
        candidate.entries.push(entry);
    }

    fn read_entry(&self, record: &[Cell<'a>], candidate: &mut Candidate<'a>) -> TableEntry<'a> {
        if let Some(entry) = self.irregular_summary(record) {
            return entry;
        }
        if let Some(entry) = self.with_split_symbol(record) {
            candidate.doubt += doubt::UNUSED;
            return entry;
        }
        if let Some(entry) = self.with_lost_symbol(record) {
            return entry;
        }
        self.check_cells(record, candidate);
        match *record {
            [value] if value.is_number() => TableEntry {
                symbol: Cell::missing(value.line),
                value,
            },
            [symbol] => TableEntry {
                symbol,
                value: Cell::missing(symbol.line),
            },
            _ => TableEntry {
                symbol: cell_at(record, self.symbol),
                value: cell_at(record, self.value),
            },
        }
    }

    /// A row such as `Total 13` need not have the columns of the others.
    fn irregular_summary(&self, record: &[Cell<'a>]) -> Option<TableEntry<'a>> {
        let symbol = record[0];
        if record.len() == self.columns.len() || !is_summary_word(symbol.text) {
            return None;
        }
        let value = *record.iter().find(|cell| cell.is_number())?;
        Some(TableEntry { symbol, value })
    }

    /// The entry of a long record whose symbol contains the separator, or is the separator:
    /// `New York 7` or `,,7`.
    fn with_split_symbol(&self, record: &[Cell<'a>]) -> Option<TableEntry<'a>> {
        if record.len() <= self.columns.len() {
            return None;
        }
        let surplus = record.len() - self.columns.len();
        let parts = &record[self.symbol..=self.symbol + surplus];
        let is_one_name = match self.grid.separator {
            Separator::Mark(_) => parts
                .iter()
                .all(|part| !part.is_number() && !part.is_word()),
            Separator::Blanks | Separator::WideGap => {
                parts.iter().all(|part| part.is_word() && !part.is_single())
            }
            Separator::Anything => false,
        };
        if !is_one_name {
            return None;
        }
        Some(TableEntry {
            value: self.shifted_value(record)?,
            symbol: self.grid.joined(parts),
        })
    }

    /// Where blanks separate cells, a symbol that is a blank loses its cell, and the later cells
    /// shift left.
    fn with_lost_symbol(&self, record: &[Cell<'a>]) -> Option<TableEntry<'a>> {
        let has_blanks = matches!(self.grid.separator, Separator::Blanks | Separator::WideGap);
        if !has_blanks || record.len() + 1 != self.columns.len() {
            return None;
        }
        let value = self.shifted_value(record)?;
        // What stands in the symbol's place must suit the next column.
        if let Some(cell) = record.get(self.symbol)
            && let Some(next_column) = self.columns.get(self.symbol + 1)
            && next_column.is_numeric()
            && !cell.is_number()
        {
            return None;
        }
        // A number alone on its line must show the blank that is its symbol.
        let is_beside_blank = self.grid.before(&value).ends_with([' ', '\t'])
            || self.grid.after(&value).starts_with([' ', '\t']);
        if record.len() == 1 && !is_beside_blank {
            return None;
        }
        let symbol = Cell::new("", record[0].line);
        Some(TableEntry { symbol, value })
    }

    /// The value, if it is the symbol that makes this record longer or shorter than the others.
    fn shifted_value(&self, record: &[Cell<'a>]) -> Option<Cell<'a>> {
        let index = if self.value > self.symbol {
            (self.value + record.len()).checked_sub(self.columns.len())?
        } else {
            self.value
        };
        let value = *record.get(index)?;
        value.fits(self.values).then_some(value)
    }

    /// Records a fault if the record has a number too many or too few, and adds doubt for any other
    /// cell that is out of place.
    fn check_cells(&self, record: &[Cell<'a>], candidate: &mut Candidate<'a>) {
        let row = record[0].line;
        let surplus = record.get(self.columns.len()..).unwrap_or_default();
        // With a separator such as a comma, the missing cells are the last ones, which does no
        // harm. With blanks, they could be any.
        let lacking = if self.grid.separator.is_mark() {
            &[]
        } else {
            self.columns.get(record.len()..).unwrap_or_default()
        };
        let has_both_cells = record.len() > self.value.max(self.symbol);
        if surplus.iter().any(Cell::is_number) {
            candidate.doubt += doubt::of_stray_cells(surplus);
            candidate.fail(|| TableError::LongRow {
                row,
                text: self.text_of(record),
            });
        } else if has_both_cells && lacking.iter().any(TableColumn::is_numeric) {
            candidate.doubt += doubt::LOST;
            candidate.fail(|| TableError::ShortRow {
                row,
                text: self.text_of(record),
            });
        } else {
            candidate.doubt += doubt::UNEXPLAINED * lacking.len();
            self.account_for_strays(record, surplus, candidate);
        }
    }

    /// Adds doubt for the `surplus` cells at a record's end, and for those that break the layout.
    fn account_for_strays(
        &self,
        record: &[Cell<'a>],
        surplus: &[Cell<'a>],
        candidate: &mut Candidate<'a>,
    ) {
        let symbol = cell_at(record, self.symbol);
        let misplaced = self.misplaced_cells(record);
        let surplus_marks = surplus.iter().filter(|cell| cell.is_marks()).count();
        candidate.doubt += doubt::UNEXPLAINED * (misplaced.len() + surplus_marks);

        // A title such as `Week 1: counts` also has a word and a number, but is no entry.
        let has_surplus_word = surplus.iter().any(Cell::is_word);
        let is_title =
            has_surplus_word && !symbol.is_single() && self.symbol_column().is_all_single;
        candidate.doubt += doubt::of_stray_cells(if is_title { record } else { surplus });

        let has_stray_word = has_surplus_word || misplaced.iter().any(Cell::is_word);
        if has_stray_word
            && candidate.notes.is_empty()
            && !symbol.is_character()
            && !is_summary_word(symbol.text)
        {
            candidate.notes.push(format!(
                "{} is taken for the row of the symbol {}",
                quoted(&self.text_of(record)),
                quoted(symbol.bare())
            ));
        }
    }

    /// The cells that differ from what every regular record has in their column.
    fn misplaced_cells(&self, record: &[Cell<'a>]) -> Vec<Cell<'a>> {
        let mut misplaced = Vec::new();
        for (cell, column) in record.iter().zip(self.columns) {
            if column.is_layout && cell.text.trim() != column.first().text.trim() {
                misplaced.push(*cell);
            }
        }
        misplaced
    }

    fn text_of(&self, record: &[Cell<'a>]) -> String {
        self.grid.joined(record).text.into()
    }

    /// A program that prints a line end as it is leaves an empty line above the rest of its row. If
    /// there is one below too, the table is only double-spaced.
    fn follows_printed_line_end(&self, record: &[Cell<'a>]) -> bool {
        let before = self.grid.before(&record[0]).trim_end_matches([' ', '\t']);
        let after = self.grid.after(&record[record.len() - 1]);
        (before == "\n" || before.ends_with("\n\n")) && !after.starts_with("\n\n")
    }
}
