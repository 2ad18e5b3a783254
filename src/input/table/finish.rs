//! From the chosen candidate to its pairs, with notes on what was assumed.

use super::candidate::{Candidate, Entry, Form, has_loose_marks};
use super::cell::{Cell, CellKind};
use super::error::{TableError, refuse};
use super::names::{abbreviated, is_character, nth_letter, symbol_in};
use super::parsed::{Pair, ParsedTable, Values};
use super::punctuation::unquoted;
use super::split::Separator;
use super::{numbers, totals};
use crate::words::quoted;

impl Candidate<'_> {
    /// `has_lines` says whether the text has more than one, so that rows are worth naming.
    pub fn finish(mut self, values: Values, has_lines: bool) -> Result<ParsedTable, TableError> {
        self.fault.take().map_or(Ok(()), refuse)?;
        let by_row = has_lines
            && self
                .entries
                .windows(2)
                .all(|pair| pair[0].value.line < pair[1].value.line);
        let mut notes = std::mem::take(&mut self.notes);
        let mut pairs = Vec::with_capacity(self.entries.len());
        for (index, Entry { symbol, value }) in self.entries.iter().enumerate() {
            let place = if by_row {
                format!("row {}", value.line)
            } else {
                format!("entry {}", index + 1)
            };
            let symbol = match (self.form, symbol.kind) {
                (Form::List(_), _) => nth_letter(index),
                (_, CellKind::Missing) => {
                    return refuse(format!("{place}: {} has no symbol", quoted(value.text)));
                }
                (_, CellKind::Blank) if symbol.text.len() != 1 => String::new(),
                _ => symbol_in(symbol.text),
            };
            if value.is_empty() {
                let noun = values.noun();
                let hint = if self.form == Form::TypedMap {
                    format!(": write symbol:{noun}, with commas between entries")
                } else {
                    String::new()
                };
                return refuse(format!("{place}: {} has no {noun}{hint}", quoted(&symbol)));
            }
            let figure = Some(numbers::figure(value.text))
                .filter(|figure| !figure.is_empty())
                .unwrap_or(value.text.into());
            pairs.push(Pair {
                symbol,
                value: figure.into_owned() + if self.in_percent { "%" } else { "" },
                place,
            });
        }
        if values == Values::Weights {
            let semicolons = matches!(self.form, Form::Grid(separator) | Form::List(separator) if separator == Separator::Mark(';'));
            numbers::standardise(&mut pairs, semicolons, &mut notes)?;
            // A map with every symbol in quotes was printed by a program, and has no row of totals.
            let is_quoted = matches!(self.form, Form::TypedMap | Form::Map)
                && self
                    .entries
                    .iter()
                    .all(|entry| unquoted(entry.symbol.text).is_some());
            if !is_quoted {
                totals::remove(&mut pairs, self.form == Form::TypedMap, &mut notes)?;
            }
        }
        self.name_blanks(&mut pairs, &mut notes);
        self.check_names(&mut notes)?;
        Ok(ParsedTable {
            pairs,
            notes,
            is_typed_map: false,
            is_bare_list: matches!(self.form, Form::List(_)),
        })
    }

    fn name_blanks(&self, pairs: &mut [Pair], notes: &mut Vec<String>) {
        let characters = pairs
            .iter()
            .filter(|pair| pair.symbol.is_empty() || is_character(&pair.symbol))
            .count();
        let of_characters = 2 * characters > pairs.len();
        for Pair { symbol, place, .. } in pairs {
            if symbol.is_empty() {
                notes.push(format!(
                    "{place} has no symbol, so it is taken for the space"
                ));
                *symbol = " ".into();
            } else if let Some(c) = abbreviated(symbol).filter(|_| of_characters) {
                *symbol = c.into();
            }
        }
        if self.entries.iter().any(|entry| entry.symbol.text == "\n") {
            notes.push("a line end stands where a symbol should, so it is taken for one".into());
        }
    }

    /// Adds a note or an error for names that may not be symbols.
    fn check_names(&self, notes: &mut Vec<String>) -> Result<(), TableError> {
        let odd = self.entries.iter().find(|entry| {
            has_loose_marks(entry.symbol.text) && !totals::is_summary_word(entry.symbol.text)
        });
        match self
            .odd_end()
            .or(odd)
            .or(self.stray_numbers().next())
            .map(|entry| entry.symbol)
        {
            Some(name)
                if matches!(self.form, Form::Grid(_))
                    && self.entries.len() > 2
                    && name.bare().contains(' ')
                    && odd.is_none()
                    && !name.is_number() =>
            {
                refuse(format!(
                    "row {}: {} looks like a title or a remark: remove it, or put it between two others if it is a symbol",
                    name.line,
                    quoted(name.text)
                ))
            }
            name => {
                // In `m 0,5` the comma may be a decimal mark.
                let has_number = |name: &Cell<'_>| {
                    let (start, last) = name
                        .text
                        .rsplit_once(char::is_whitespace)
                        .unwrap_or_default();
                    start.starts_with(char::is_numeric) || last.starts_with(char::is_numeric)
                };
                let name = name.or(self
                    .entries
                    .iter()
                    .map(|entry| entry.symbol)
                    .find(has_number));
                notes.extend(
                    name.map(|name| {
                        format!("{} is taken for one symbol's name", quoted(name.text))
                    }),
                );
                Ok(())
            }
        }
    }
}
