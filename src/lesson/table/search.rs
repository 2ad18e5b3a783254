//! Searching the table and the text for what the user typed.

use super::matching::next_match;
use super::{EncodingTable, Pane};
use crate::codec::{Alphabet, SymbolId};
use crate::input::symbol_named;
use crate::words::{counted, number, quoted};

impl EncodingTable {
    /// Searches the table for a symbol, by its name or its label, and the text for that symbol or a
    /// longer phrase. With `again`, the search continues after the last match.
    pub fn find(&mut self, typed: &str, again: bool) {
        let from = match self.pane {
            Pane::Costs => self.map.cursor() + usize::from(again),
            Pane::Symbols | Pane::Text => self.text.search_start(again),
        };
        let Some(phrase) = self.phrase_of(typed, from) else {
            self.report_no_match(typed);
            return;
        };
        self.notice = None;
        if self.pane == Pane::Costs {
            self.find_in_map(typed, &phrase, from);
            return;
        }
        let position = self.text.find(&phrase, from);
        if typed.is_empty() {
            return;
        }
        match (&phrase[..], position) {
            (&[symbol], _) if self.codes.get(symbol).is_some() => self.choose(symbol),
            (_, Some(position)) => self.notice = Some(self.found_at(typed, &phrase, position)),
            (_, None) => self.notice = Some(not_found(typed)),
        }
    }

    fn find_in_map(&mut self, typed: &str, phrase: &[SymbolId], from: usize) {
        let Some(position) = next_match(self.text.symbols(), phrase, from) else {
            self.report_no_match(typed);
            return;
        };
        self.map.show_match(position..position + phrase.len());
        if phrase.len() > 1 {
            self.notice = Some(self.found_at(typed, phrase, position));
        }
    }

    fn report_no_match(&mut self, typed: &str) {
        self.map.found = None;
        self.notice = (!typed.is_empty()).then(|| not_found(typed));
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

    /// The symbols that the user means, or `None` if the text has no such symbols. Where they are
    /// blocks, they are those that hold the next match at or after `from`.
    fn phrase_of(&self, typed: &str, from: usize) -> Option<Vec<SymbolId>> {
        let Some(blocks) = &self.text.input.blocks else {
            return match self.one_symbol(typed) {
                Some(symbol) => Some(vec![symbol]),
                None => spelled_in(&self.labels.alphabet, typed),
            };
        };
        if let Some(block) = self.one_symbol(typed) {
            return Some(vec![block]);
        }
        let singles = &blocks.singles.message;
        let phrase = spelled_in(&singles.alphabet, typed)?;
        let size = blocks.size.get();
        let start = next_match(singles.symbols(), &phrase, from * size)?;
        let holding = start / size..(start + phrase.len()).div_ceil(size);
        Some(self.text.symbols().slice(holding).iter().collect())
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

/// A symbol for each byte or character, or `None` if the alphabet lacks one.
fn spelled_in(alphabet: &Alphabet, typed: &str) -> Option<Vec<SymbolId>> {
    if alphabet.is_bytewise() {
        typed.bytes().map(|byte| alphabet.find(&[byte])).collect()
    } else {
        typed
            .chars()
            .map(|c| alphabet.find(c.to_string().as_bytes()))
            .collect()
    }
}

fn not_found(typed: &str) -> String {
    format!("There is no {} here.", quoted(typed))
}
