//! Choosing the symbols' and the values' columns.

use super::column::TableColumn;
use crate::input::table::grid::CellGrid;
use crate::input::table::headings::TableHeading;
use crate::input::table::parsed::Values;

/// A table's columns, and which of them hold the symbols and the values.
#[derive(Clone, Copy)]
pub struct ColumnChoice<'r, 'a> {
    pub grid: &'r CellGrid<'a>,
    pub columns: &'r [TableColumn<'a>],
    pub values: Values,
    /// The indices of the two columns.
    pub symbol: usize,
    pub value: usize,
    /// Whether a header has been accepted, with a certain heading over the values.
    pub has_titled_values: bool,
}

/// What speaks against a choice of columns. Two choices are compared field by field, so the most
/// serious objection is first. `false` and 0 are best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ColumnObjections {
    values_lack_heading: bool,
    symbols_lack_heading: bool,
    symbols_are_layout: bool,
    numbers_among_symbols: usize,
    /// As the first column of `1 m 7`, `2 n 4` does.
    values_number_the_rows: bool,
    values_are_something_else: bool,
    bad_values: usize,
    symbols_repeat: bool,
    symbols_have_fractions: bool,
    /// Single characters are likelier symbols than words are.
    symbols_are_words: bool,
    /// As the first column of `1 12 7`, `2 40 4` does.
    symbols_number_the_rows: bool,
    /// The symbols usually come first, but `uniq -c` puts them last.
    is_in_unusual_order: bool,
    /// If all else is equal, the symbols are on the left.
    columns_before_symbols: usize,
    /// So are weights. Codes are on the right: a table that shows its working ends with them.
    distance_of_values: usize,
}

impl<'r, 'a> ColumnChoice<'r, 'a> {
    /// The pair of columns with the least objections. `None` if no pair will do.
    pub fn best(
        columns: &'r [TableColumn<'a>],
        grid: &'r CellGrid<'a>,
        values: Values,
    ) -> Option<ColumnChoice<'r, 'a>> {
        let mut choices = Vec::new();
        for value in 0..columns.len() {
            if !could_hold(&columns[value], values) {
                continue;
            }
            for symbol in (0..columns.len()).filter(|&symbol| symbol != value) {
                choices.push(ColumnChoice {
                    grid,
                    columns,
                    values,
                    symbol,
                    value,
                    has_titled_values: false,
                });
            }
        }
        let best = choices.into_iter().min_by_key(ColumnChoice::objections)?;
        // The same blank or mark in row after row is no column of symbols.
        let symbols = best.symbol_column();
        if symbols.is_layout && !symbols.first().is_word() && symbols.cells.len() > 1 {
            return None;
        }
        Some(best)
    }

    pub fn symbol_column(&self) -> &'r TableColumn<'a> {
        &self.columns[self.symbol]
    }

    pub fn value_column(&self) -> &'r TableColumn<'a> {
        &self.columns[self.value]
    }

    /// Whether a column's heading names the values that are wanted.
    pub fn is_headed_as_values(&self, column: &TableColumn<'a>) -> bool {
        column.heading == TableHeading::over(self.values)
    }

    /// Whether a column only numbers the rows, to the left of the symbols.
    pub fn numbers_the_rows(&self, index: usize) -> bool {
        self.columns[index].is_index && index < self.symbol
    }

    /// Whether a column of numbers is clearly not the values, such as an index or each symbol's
    /// character code.
    pub fn is_something_else(&self, index: usize) -> bool {
        let column = &self.columns[index];
        if self.is_headed_as_values(column) {
            return false;
        }
        let has_other_heading =
            column.heading.names_values() || column.heading == TableHeading::Derived;
        if has_other_heading || self.numbers_the_rows(index) {
            return true;
        }
        if self.values != Values::Weights {
            return !column.is_prefix_code;
        }
        column.is_prefix_code
            || column.holds_numbers_of(self.symbol_column())
            || self
                .columns
                .iter()
                .any(|codes| column.holds_lengths_of(codes))
    }

    /// Whether a `%` follows each value, in a column of its own.
    pub fn is_in_percent(&self) -> bool {
        let next = self.columns.get(self.value + 1);
        next.is_some_and(|next| next.is_layout && next.first().bare() == "%")
    }

    fn objections(&self) -> ColumnObjections {
        let symbols = self.symbol_column();
        // Of just two columns, neither can be an index or the like.
        let has_spare_column = self.columns.len() > 2;
        let are_values_first = self.value < self.symbol;
        ColumnObjections {
            values_lack_heading: !self.is_headed_as_values(self.value_column()),
            symbols_lack_heading: symbols.heading != TableHeading::Symbols,
            symbols_are_layout: symbols.is_layout,
            numbers_among_symbols: symbols.numbers,
            values_number_the_rows: has_spare_column && self.numbers_the_rows(self.value),
            values_are_something_else: has_spare_column && self.is_something_else(self.value),
            bad_values: self.bad_values(),
            symbols_repeat: symbols.has_repeats,
            symbols_have_fractions: symbols.has_fractions,
            symbols_are_words: symbols.numbers == 0 && !symbols.is_all_single,
            symbols_number_the_rows: self.symbol == 0
                && symbols.is_index
                && self.columns_without_fractions() > 2,
            is_in_unusual_order: are_values_first != self.is_from_uniq(),
            columns_before_symbols: self.symbol,
            distance_of_values: match self.values {
                Values::Weights => self.value,
                Values::Codes | Values::DigitCodes => self.columns.len() - self.value,
            },
        }
    }

    fn bad_values(&self) -> usize {
        let column = self.value_column();
        // A column of weights with a typo is still chosen, so that the typo is reported and no
        // other column is used.
        if self.values == Values::Weights && column.mostly_fits() {
            return 0;
        }
        column.cells.len() - column.fitting
    }

    /// Layout is not counted.
    fn columns_without_fractions(&self) -> usize {
        let filled = self.columns.iter().filter(|column| !column.is_layout);
        filled.filter(|column| !column.has_fractions).count()
    }

    /// Whether it looks like what `uniq -c` prints: a padded count, and then a character.
    fn is_from_uniq(&self) -> bool {
        match self.columns {
            [counts, symbols] => counts.is_tally() && symbols.is_all_single,
            _ => false,
        }
    }
}

fn could_hold(column: &TableColumn<'_>, values: Values) -> bool {
    column.fitting > 0 && (column.is_numeric() || column.heading == TableHeading::over(values))
}
