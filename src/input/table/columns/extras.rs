//! The columns that were not chosen: the doubt that they add, and whether they make the choice a
//! guess.

use super::choice::ColumnChoice;
use super::column::TableColumn;
use crate::input::table::candidate::Candidate;
use crate::input::table::cell::Cell;
use crate::input::table::error::TableError;
use crate::input::table::headings::TableHeading;
use crate::input::table::parsed::Values;
use crate::input::table::{doubt, numbers};
use crate::words::quoted;

impl<'a> ColumnChoice<'_, 'a> {
    /// Adds doubt for the other columns, a fault if the choice is clearly wrong, and a note if it
    /// was a guess. `None` for one row with cells to spare, since one row cannot show what its
    /// columns are.
    pub fn account_for_other_columns(&self, candidate: &mut Candidate<'a>) -> Option<()> {
        if self.is_one_untitled_row() && !self.extras().is_empty() {
            return None;
        }
        candidate.doubt += self.doubt_of_layout() + self.doubt_of_extras();
        if let Some(fault) = self.fault(candidate) {
            candidate.fail(|| fault);
        }
        if self.are_symbols_guessed() || self.are_values_guessed() {
            candidate.column_guess = Some(candidate.notes.len());
            candidate.notes.push(self.note_of_guess());
        }
        Some(())
    }

    fn row_count(&self) -> usize {
        self.symbol_column().cells.len()
    }

    fn is_one_untitled_row(&self) -> bool {
        self.row_count() == 1 && !self.has_titled_values
    }

    /// The indices of the columns that were not chosen.
    fn others(&self) -> Vec<usize> {
        (0..self.columns.len())
            .filter(|&index| index != self.symbol && index != self.value)
            .collect()
    }

    /// Those of them that hold data, and not only layout.
    fn extras(&self) -> Vec<usize> {
        let mut extras = self.others();
        extras.retain(|&index| !self.columns[index].is_layout);
        extras
    }

    /// How many columns have a heading that names the values.
    fn value_headings(&self) -> usize {
        self.columns
            .iter()
            .filter(|column| self.is_headed_as_values(column))
            .count()
    }

    fn doubt_of_layout(&self) -> usize {
        let others: Vec<_> = self
            .others()
            .iter()
            .map(|&index| &self.columns[index])
            .collect();
        let mut total = 0;
        // One row is weak evidence of a table, and weaker with each mark in it.
        if self.is_one_untitled_row() {
            let marks = others.iter().filter(|column| !column.first().is_empty());
            total += doubt::LOST + doubt::UNUSED * marks.count();
        }
        if others.iter().any(|column| column.is_repeated_word()) {
            total += doubt::UNUSED * self.row_count();
        }
        total
    }

    fn doubt_of_extras(&self) -> usize {
        // A header that points to one column of values explains the others.
        if self.has_titled_values && self.value_headings() == 1 {
            return 0;
        }
        let mut total = 0;
        for index in self.extras() {
            if !self.numbers_the_rows(index) {
                total += doubt_of_unused(&self.columns[index]);
            }
        }
        total
    }

    fn fault(&self, candidate: &Candidate<'a>) -> Option<TableError> {
        let chosen = self.value_column();
        // Weights are wanted, and the only numbers are headed `code`, or the other way round.
        if self.has_titled_values
            && chosen.heading.names_values()
            && !self.is_headed_as_values(chosen)
        {
            return Some(TableError::NoColumn {
                values: self.values,
            });
        }
        // As in `m,0,5`, where a decimal comma has been taken for a separator.
        if self.values == Values::Weights && !self.extras().is_empty() && candidate.is_all_zero() {
            return Some(TableError::AllZero {
                row: chosen.first().line,
            });
        }
        None
    }

    /// Whether the symbols are numbers, as in `0 6`, `64 3`, or another column could be them.
    fn are_symbols_guessed(&self) -> bool {
        let symbols = self.symbol_column();
        if symbols.heading == TableHeading::Symbols {
            return false;
        }
        let may_be_values = symbols.is_numeric() && self.value_headings() == 0;
        may_be_values
            || self
                .extras()
                .iter()
                .any(|&index| could_be_symbols(&self.columns[index]))
    }

    /// Whether another column could be the values, as in `m 7 30`, `n 4 50`.
    fn are_values_guessed(&self) -> bool {
        let is_unheaded = self.value_headings() == 0;
        for index in self.extras() {
            let column = &self.columns[index];
            let is_rival = if is_unheaded {
                // Codes that are no prefix code may still be the ones that the user means.
                column.mostly_fits()
                    && (self.values != Values::Weights || !self.is_something_else(index))
            } else {
                self.is_headed_as_values(column)
            };
            if is_rival {
                return true;
            }
        }
        false
    }

    fn note_of_guess(&self) -> String {
        let symbol = quoted(self.symbol_column().first().bare());
        let value = quoted(&numbers::figure(self.value_column().first().text));
        let noun = self.values.noun();
        format!(
            "{symbol} is taken for a symbol and {value} for its {noun}, and so on \
             (the headings `symbol` and `{noun}` would settle it)"
        )
    }
}

fn doubt_of_unused(column: &TableColumn<'_>) -> usize {
    let mut words = 0;
    for cell in &column.cells {
        words += if cell.is_marks() {
            1
        } else {
            cell.word_count()
        };
    }
    // Words and numbers in one column are a sign that the cells were cut in the wrong places.
    let is_mixed = (1..column.cells.len()).contains(&column.numbers)
        && !column.cells.iter().any(Cell::is_empty);
    if is_mixed {
        words * (doubt::UNUSED + doubt::UNEXPLAINED)
    } else {
        words * doubt::UNUSED
    }
}

fn could_be_symbols(column: &TableColumn<'_>) -> bool {
    // Such as the bars `****` and `**` of a chart.
    let is_drawing = column.cells.iter().all(Cell::is_marks) && !column.is_all_single;
    !column.is_numeric() && !is_drawing && !column.has_repeats
}
