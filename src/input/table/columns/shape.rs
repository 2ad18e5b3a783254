//! Choosing the symbols' and the values' columns, and the doubt that the other columns add.

use super::column::Column;
use crate::input::table::candidate::{Candidate, doubt};
use crate::input::table::cell::{Cell, CellKind};
use crate::input::table::headings::Heading;
use crate::input::table::names::symbol_in;
use crate::input::table::numbers;
use crate::input::table::parsed::{SETTLED, Values};
use crate::input::table::punctuation::words;
use crate::words::quoted;

/// For `a,0,5`, where the comma is a decimal mark too.
pub const QUOTES_HINT: &str = "put quotes round a value that holds the separator";

/// The cells of one symbol's row, or of its column if the table runs across.
pub type Record<'r, 'a> = &'r [Cell<'a>];

/// The header's cell over each column, if there is a header.
pub type Titles<'r, 'a> = Option<&'r [Cell<'a>]>;

/// A table's columns, and which of them hold the symbols and the values.
pub struct ColumnChoice<'a> {
    pub columns: Vec<Column<'a>>,
    pub values: Values,
    pub symbol: usize,
    pub value: usize,
}

impl<'a> ColumnChoice<'a> {
    /// Whether a column of numbers is clearly not the values, such as an index or each symbol's character code.
    pub fn is_explained(&self, index: usize, symbol: usize) -> bool {
        let column = &self.columns[index];
        let character = |cell: &Cell<'_>| {
            symbol_in(cell.text.trim_end_matches([':', ',']))
                .parse::<char>()
                .ok()
                .map(|c| c as usize)
        };
        let is_length = |codes: &Column<'a>| {
            codes.is_prefix_code && column.follows(codes, |code| Some(code.bare().len()))
        };
        match (column.heading, self.values) {
            (Heading::Of(values), _) if values == self.values.headed() => false,
            (Heading::Of(_) | Heading::Derived, _) => true,
            _ if column.is_index && index < symbol => true,
            (_, Values::Codes | Values::DigitCodes) => !column.is_prefix_code,
            (_, Values::Weights) => {
                column.is_prefix_code
                    || column.follows(&self.columns[symbol], character)
                    || self.columns.iter().any(is_length)
            }
        }
    }

    /// Picks the pair of columns with the fewest objections. They are compared in order, the most
    /// serious first.
    pub fn choose(&mut self) -> Option<()> {
        let (columns, all, wanted) = (
            &self.columns,
            0..self.columns.len(),
            Heading::Of(self.values.headed()),
        );
        let against_symbols = |column: &Column<'a>| {
            let grave = (
                column.heading != Heading::Symbols,
                column.is_layout,
                column.numbers,
            );
            (
                grave,
                (
                    column.repeats,
                    !column.is_whole(),
                    column.numbers == 0 && !column.all(Cell::is_single),
                ),
            )
        };
        let against_symbols: Vec<_> = columns.iter().map(against_symbols).collect();
        let has_many_whole = columns
            .iter()
            .filter(|column| column.is_whole() && !column.is_layout)
            .count()
            > 2;
        let is_tally =
            columns.len() == 2 && columns[0].is_tally() && columns[1].all(Cell::is_single);
        let objections = |&(symbol, value): &(usize, usize)| {
            let (column, (grave, slight)) = (&columns[value], against_symbols[symbol]);
            let counts_rows = columns.len() > 2 && column.is_index && value < symbol;
            let is_explained = columns.len() > 2 && self.is_explained(value, symbol);
            // A column of weights with a typo is still chosen, so that the typo is reported and no
            // other column is used.
            let is_passable = self.values == Values::Weights && column.mostly_fits();
            let misfits = if is_passable {
                0
            } else {
                column.cells.len() - column.fitting
            };
            let is_numbering = columns[symbol].is_index && symbol == 0 && has_many_whole;
            // For codes the last column is preferred, since a table that shows its working ends with them.
            let place = if self.values != Values::Weights {
                columns.len() - value
            } else {
                value
            };
            (
                column.heading != wanted,
                grave,
                counts_rows,
                is_explained,
                misfits,
                slight,
                is_numbering,
                (value < symbol) != is_tally,
                symbol,
                place,
            )
        };
        let holds_values = |&index: &usize| {
            columns[index].fitting > 0
                && (columns[index].is_numeric() || columns[index].heading == wanted)
        };
        let pairs = all
            .clone()
            .filter(holds_values)
            .flat_map(|value| all.clone().map(move |symbol| (symbol, value)));
        (self.symbol, self.value) = pairs
            .filter(|(symbol, value)| symbol != value)
            .min_by_key(objections)?;
        let symbols = &self.columns[self.symbol];
        (!symbols.is_layout || symbols.cells[0].kind == CellKind::Word || symbols.cells.len() == 1)
            .then_some(())
    }

    pub fn others(&self) -> impl Iterator<Item = (usize, &Column<'a>)> {
        self.columns
            .iter()
            .enumerate()
            .filter(|(index, _)| ![self.symbol, self.value].contains(index))
    }

    /// The other columns that hold data, and not only layout.
    pub fn extras(&self) -> impl Iterator<Item = (usize, &Column<'a>)> {
        self.others().filter(|(_, column)| !column.is_layout)
    }

    /// How many columns have a heading that names the values.
    pub fn headed(&self) -> usize {
        self.columns
            .iter()
            .filter(|column| column.heading == Heading::Of(self.values.headed()))
            .count()
    }

    /// `None` for one row with cells to spare, since one row cannot show what its columns are.
    pub fn doubt_of_others(&self, is_titled: bool) -> Option<usize> {
        let rows = self.columns[self.symbol].cells.len();
        let mut doubt = 0;
        if rows == 1 && !is_titled {
            self.extras().next().is_none().then_some(())?;
            doubt += doubt::LOST
                + doubt::UNUSED
                    * self
                        .others()
                        .filter(|(_, column)| !column.cells[0].is_empty())
                        .count();
        }
        let is_numbering =
            |&(index, column): &(usize, &Column<'a>)| column.is_index && index < self.symbol;
        for (_, column) in self
            .extras()
            .filter(|extra| !(is_numbering(extra) || is_titled && self.headed() == 1))
        {
            let cells = column.cells.iter().map(|cell| {
                words(cell.text)
                    .count()
                    .max(usize::from(cell.kind == CellKind::Marks))
            });
            // Words and numbers in one column are a sign that the cells were cut in the wrong places.
            let is_mixed =
                (1..rows).contains(&column.numbers) && column.all(|cell| !cell.is_empty());
            doubt +=
                cells.sum::<usize>() * (doubt::UNUSED + usize::from(is_mixed) * doubt::UNEXPLAINED);
        }
        let repeats_words = self
            .others()
            .any(|(_, column)| column.is_layout && column.cells[0].kind == CellKind::Word);
        Some(doubt + usize::from(repeats_words) * doubt::UNUSED * rows)
    }

    /// Records a fault if the chosen columns are clearly wrong, and a note if they were a guess.
    pub fn check_choice(&self, is_titled: bool, candidate: &mut Candidate<'a>) {
        let (symbols, chosen, noun) = (
            &self.columns[self.symbol],
            &self.columns[self.value],
            self.values.noun(),
        );
        if is_titled
            && matches!(chosen.heading, Heading::Of(values) if values != self.values.headed())
        {
            candidate.fail(0, || format!("its header names no column of {noun}s"));
        } else if self.values == Values::Weights
            && self.extras().next().is_some()
            && candidate.is_all_zero()
        {
            let line = chosen.cells[0].line;
            candidate.fail(0, || {
                format!("row {line}: every weight is 0: {}", QUOTES_HINT)
            });
        }
        let is_unheaded = self.headed() == 0;
        let rivals_values = |(index, column): (usize, &Column<'_>)| {
            let is_open = is_unheaded
                && (self.values != Values::Weights || !self.is_explained(index, self.symbol));
            is_open && column.mostly_fits() || column.heading == Heading::Of(self.values.headed())
        };
        let rivals_symbols = |(_, column): (usize, &Column<'_>)| {
            let is_drawn =
                column.all(|cell| cell.kind == CellKind::Marks) && !column.all(Cell::is_single);
            !column.is_numeric() && !is_drawn && !column.repeats
        };
        let is_symbol_guessed = symbols.heading != Heading::Symbols
            && (symbols.is_numeric() && is_unheaded || self.extras().any(rivals_symbols));
        if is_symbol_guessed || self.extras().any(rivals_values) {
            let (symbol, value) = (
                quoted(symbols.cells[0].bare()),
                quoted(&numbers::figure(chosen.cells[0].text)),
            );
            candidate.notes.push(format!(
                "{symbol} is taken for a symbol and {value} for its {noun}, and so on (the headings `symbol` and `{noun}` {SETTLED}"
            ));
        }
    }
}
