//! Searching the table and the text for what the user typed.

use super::matching::next_match;
use super::{EncodingTable, Pane};
use crate::codec::SymbolId;
use crate::input::symbol_named;
use crate::words::{counted, number, quoted};

impl EncodingTable {
    /// Searches the table for a symbol, by its name or its label, and the text for that symbol or a
    /// longer phrase. With `again`, the search continues after the last match.
    pub fn find(&mut self, typed: &str, again: bool) {
        let Some(phrase) = self.phrase_of(typed) else {
            self.notice = Some(not_found(typed));
            return;
        };
        self.notice = None;
        if self.pane == Pane::Costs {
            self.find_in_map(typed, &phrase, again);
            return;
        }
        let position = self.text.find(&phrase, again);
        if typed.is_empty() {
            return;
        }
        match (&phrase[..], position) {
            (&[symbol], _) => self.choose(symbol),
            (_, Some(position)) => self.notice = Some(self.found_at(typed, &phrase, position)),
            (_, None) => self.notice = Some(not_found(typed)),
        }
    }

    /// Searches from the cursor, or from just after it if `again`.
    fn find_in_map(&mut self, typed: &str, phrase: &[SymbolId], again: bool) {
        let from = self.map.cursor() + usize::from(again);
        let Some(position) = next_match(self.text.symbols(), phrase, from) else {
            self.map.found = None;
            self.notice = (!typed.is_empty()).then(|| not_found(typed));
            return;
        };
        self.map.show_match(position..position + phrase.len());
        if phrase.len() > 1 {
            self.notice = Some(self.found_at(typed, phrase, position));
        }
    }

    fn choose(&mut self, symbol: SymbolId) {
        if let Some(row) = self.rows.iter().position(|&other| other == symbol) {
            self.row = row;
        }
    }

    fn found_at(&self, typed: &str, phrase: &[SymbolId], position: usize) -> String {
        let length: usize = phrase.iter().map(|&symbol| self.codes.length(symbol)).sum();
        format!(
            "{} is at symbol {}, and takes {}.",
            quoted(typed),
            number(position + 1),
            counted(length, self.codes.unit())
        )
    }

    /// The symbols that the user means, or `None` if one of them has no code.
    fn phrase_of(&self, typed: &str) -> Option<Vec<SymbolId>> {
        if let Some(symbol) = self.one_symbol(typed) {
            Some(vec![symbol])
        } else if self.labels.alphabet.is_bytewise() {
            typed
                .bytes()
                .map(|byte| self.coded_symbol(&[byte]))
                .collect()
        } else {
            typed
                .chars()
                .map(|c| self.coded_symbol(c.to_string().as_bytes()))
                .collect()
        }
    }

    /// The symbol that has this spelling, or else this label, or else this name, such as `tab`.
    fn one_symbol(&self, typed: &str) -> Option<SymbolId> {
        if let Some(symbol) = self.coded_symbol(typed.as_bytes()) {
            return Some(symbol);
        }
        for &symbol in &self.rows {
            if self.labels.of(symbol) == typed {
                return Some(symbol);
            }
        }
        self.coded_symbol(symbol_named(typed).as_bytes())
    }

    /// The symbol with this spelling, if it has a code.
    fn coded_symbol(&self, spelling: &[u8]) -> Option<SymbolId> {
        let symbol = self.labels.alphabet.find(spelling)?;
        self.codes.get(symbol).map(|_| symbol)
    }
}

fn not_found(typed: &str) -> String {
    format!("There is no {} here.", quoted(typed))
}
