//! From the chosen candidate to its pairs, with notes on what was assumed.

use std::borrow::Cow;

use super::candidate::{Candidate, TableEntry, TableForm};
use super::cell::{Cell, CellKind};
use super::error::TableError;
use super::names::{abbreviated, has_loose_marks, is_character, nth_letter, symbol_in};
use super::parsed::{Pair, ParsedTable, Values};
use super::punctuation::starts_with_digit;
use super::summary::is_summary_word;
use super::{decimal_mark, numbers, totals};
use crate::words::quoted;

impl Candidate<'_> {
    /// `text` is what the candidate was read from.
    pub fn finish(mut self, text: &str) -> Result<ParsedTable, TableError> {
        if let Some(fault) = self.fault {
            return Err(fault);
        }
        let mut pairs = self.pairs(text)?;
        let mut notes = std::mem::take(&mut self.notes);
        if self.values == Values::Weights {
            decimal_mark::standardise(&mut pairs, self.form, &mut notes)?;
            self.remove_totals(&mut pairs, &mut notes)?;
        }
        name_blanks(&mut pairs, &mut notes);
        if self.symbols().any(|symbol| symbol.text == "\n") {
            notes.push("a line end stands where a symbol should, so it is taken for one".into());
        }
        self.check_names(&mut notes)?;
        Ok(ParsedTable {
            pairs,
            notes,
            column_guess: self.column_guess,
            is_typed_map: self.form == TableForm::TypedMap,
            is_bare_list: self.form.is_list(),
        })
    }

    fn pairs(&self, text: &str) -> Result<Vec<Pair>, TableError> {
        // Rows are worth naming only if there are several, and each entry has its own.
        let has_rows = text.trim().contains('\n')
            && self
                .entries
                .is_sorted_by(|a, b| a.value.line < b.value.line);
        let mut pairs = Vec::with_capacity(self.entries.len());
        for (index, entry) in self.entries.iter().enumerate() {
            let place = if has_rows {
                format!("row {}", entry.value.line)
            } else {
                format!("entry {}", index + 1)
            };
            pairs.push(self.pair(entry, index, place)?);
        }
        Ok(pairs)
    }

    fn pair(
        &self,
        entry: &TableEntry<'_>,
        index: usize,
        place: String,
    ) -> Result<Pair, TableError> {
        let symbol = if self.form.is_list() {
            nth_letter(index)
        } else if entry.symbol.kind == CellKind::Missing {
            let value = entry.value.text.into();
            return Err(TableError::NoSymbol { place, value });
        } else if entry.symbol.kind == CellKind::Blank && entry.symbol.text.len() != 1 {
            // It is only padding. `name_blanks` gives it a name.
            String::new()
        } else {
            symbol_in(entry.symbol.text)
        };
        if entry.value.is_empty() {
            let values = self.values;
            return Err(match self.form {
                TableForm::TypedMap => TableError::NoTypedValue {
                    place,
                    symbol,
                    values,
                },
                _ => TableError::NoValue {
                    place,
                    symbol,
                    values,
                },
            });
        }
        let mut value = figure_or_text(&entry.value).into_owned();
        if self.in_percent {
            value.push('%');
        }
        Ok(Pair {
            symbol,
            value,
            place,
        })
    }

    fn remove_totals(
        &self,
        pairs: &mut Vec<Pair>,
        notes: &mut Vec<String>,
    ) -> Result<(), TableError> {
        // A map with every symbol in quotes was printed by a program, and has no row of totals.
        if self.form.is_map() && self.symbols().all(Cell::is_quoted) {
            return Ok(());
        }
        if self.form == TableForm::TypedMap {
            totals::remove_from_typed_map(pairs, notes);
            return Ok(());
        }
        totals::remove(pairs, notes)
    }

    /// Adds a note or gives an error for a name that may not be a symbol.
    fn check_names(&self, notes: &mut Vec<String>) -> Result<(), TableError> {
        let punctuated = self
            .symbols()
            .find(|name| has_loose_marks(name.text) && !is_summary_word(name.text));
        let stray_number = self.stray_numbers().first().copied();
        let suspect = self.odd_end().or(punctuated).or(stray_number);
        if let Some(name) = suspect
            && punctuated.is_none()
            && self.looks_like_title(name)
        {
            return Err(TableError::LikeTitle {
                row: name.line,
                name: name.text.into(),
            });
        }
        let numbered = self.symbols().find(|name| has_separate_number(name.text));
        if let Some(name) = suspect.or(numbered) {
            notes.push(format!(
                "{} is taken for one symbol's name",
                quoted(name.text)
            ));
        }
        Ok(())
    }

    /// Such as the first cell of `Letters of, 2024`, above two entries or more.
    fn looks_like_title(&self, name: &Cell<'_>) -> bool {
        self.form.is_grid()
            && self.entries.len() > 2
            && name.bare().contains(' ')
            && !name.is_number()
    }
}

/// A value that is all punctuation is kept as it is, so that an error can quote it.
fn figure_or_text<'a>(value: &Cell<'a>) -> Cow<'a, str> {
    let figure = numbers::figure(value.text);
    if figure.is_empty() {
        value.text.into()
    } else {
        figure
    }
}

/// Whether a name such as `m 0` may hold part of a value: in `m 0,5` the comma may be a decimal
/// mark.
fn has_separate_number(name: &str) -> bool {
    match name.rsplit_once(char::is_whitespace) {
        Some((start, last)) => starts_with_digit(start) || starts_with_digit(last),
        None => false,
    }
}

/// Takes an empty name for the space. In a table of characters, reads names such as `SP` too.
fn name_blanks(pairs: &mut [Pair], notes: &mut Vec<String>) {
    let characters = pairs
        .iter()
        .filter(|pair| pair.symbol.is_empty() || is_character(&pair.symbol));
    let is_mostly_characters = 2 * characters.count() > pairs.len();
    for Pair { symbol, place, .. } in pairs {
        if symbol.is_empty() {
            notes.push(format!(
                "{place} has no symbol, so it is taken for the space"
            ));
            *symbol = " ".into();
        } else if is_mostly_characters && let Some(character) = abbreviated(symbol) {
            *symbol = character.into();
        }
    }
}
