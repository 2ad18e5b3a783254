//! A message to encode with a table of weights: the user's own, or one that is made up.

use std::cmp::Reverse;

use super::weights::{WeightTable, character_count};
use super::weights_error::WeightTableError;
use crate::codec::{Message, SymbolId, SymbolVec, Weight};

/// The symbols in a message that is made up from the weights.
const MADE_UP: usize = 12;

/// A space or a comma in a message that has no weight in the table.
struct Spacer {
    symbols_before: usize,
    character: char,
}

impl WeightTable {
    pub fn message(
        &self,
        text: Option<&str>,
        notes: &mut Vec<String>,
    ) -> Result<Message, WeightTableError> {
        let symbols = match text {
            Some(text) => self.split(text, notes)?,
            None => self.typical(),
        };
        let symbols = SymbolVec::collect(&self.alphabet, symbols.len(), symbols.into_iter());
        Ok(Message::new(self.alphabet.clone(), symbols))
    }

    /// Splits a message into symbols, taking the longest matching name each time.
    fn split(
        &self,
        mut text: &str,
        notes: &mut Vec<String>,
    ) -> Result<Vec<SymbolId>, WeightTableError> {
        let longest = self.longest_spelling();
        let mut symbols = Vec::new();
        let mut spacers = Vec::new();
        while let Some(character) = text.chars().next() {
            if let Some((symbol, length)) = self.symbol_starting(text, longest) {
                symbols.push(symbol);
                text = &text[length..];
            } else if matches!(character, ' ' | ',') {
                spacers.push(Spacer {
                    symbols_before: symbols.len(),
                    character,
                });
                text = &text[1..];
            } else {
                return Err(WeightTableError::Unweighted(character));
            }
        }
        spacers.dedup_by_key(|spacer| spacer.symbols_before);
        self.check_spacers(&symbols, &spacers)?;

        // If every symbol is a name, it goes without saying.
        if let Some(first) = spacers.first()
            && self.name_count() != self.weights.len()
        {
            let spacer = if first.character == ' ' {
                "a space"
            } else {
                "a comma"
            };
            notes.push(format!(
                "in the text, {spacer} only sets symbols apart, and is not encoded"
            ));
        }
        Ok(symbols)
    }

    fn longest_spelling(&self) -> usize {
        let symbols = self.weights.symbols().iter();
        let lengths = symbols.map(|&symbol| self.alphabet.spelling(symbol).len());
        lengths.max().unwrap_or(0)
    }

    /// The longest symbol that the text starts with, and its length in bytes.
    fn symbol_starting(&self, text: &str, longest: usize) -> Option<(SymbolId, usize)> {
        for length in (1..=longest).rev() {
            if let Some(start) = text.get(..length)
                && let Some(symbol) = self.alphabet.find(start.as_bytes())
                && self.weights.get(symbol) > 0
            {
                return Some((symbol, length));
            }
        }
        None
    }

    /// A spacer is skipped only as a separator: beside a name, or between all the symbols.
    /// Elsewhere it is an error.
    fn check_spacers(
        &self,
        symbols: &[SymbolId],
        spacers: &[Spacer],
    ) -> Result<(), WeightTableError> {
        let between_symbols = spacers
            .iter()
            .filter(|spacer| (1..symbols.len()).contains(&spacer.symbols_before))
            .count();
        let parts_all_symbols = between_symbols + 1 == symbols.len();
        if parts_all_symbols && (self.has_name(symbols) || self.name_count() >= 2) {
            return Ok(());
        }
        for spacer in spacers {
            let start = spacer.symbols_before.saturating_sub(1);
            let end = symbols.len().min(spacer.symbols_before + 1);
            if !self.has_name(&symbols[start..end]) {
                return Err(WeightTableError::Unweighted(spacer.character));
            }
        }
        Ok(())
    }

    /// A name is a symbol of more than one character.
    fn is_name(&self, symbol: SymbolId) -> bool {
        character_count(self.alphabet.spelling(symbol)) > 1
    }

    fn has_name(&self, symbols: &[SymbolId]) -> bool {
        symbols.iter().any(|&symbol| self.is_name(symbol))
    }

    fn name_count(&self) -> usize {
        let symbols = self.weights.symbols().iter();
        symbols.filter(|&&symbol| self.is_name(symbol)).count()
    }

    /// A few symbols in proportion to their weights, with the rarest among them.
    fn typical(&self) -> Vec<SymbolId> {
        let mut symbols = Vec::new();
        for _ in 0..MADE_UP {
            // Of equal claims, the first wins.
            let strongest = self
                .weights
                .iter()
                .min_by_key(|&(symbol, weight)| Reverse(claim(symbol, weight, &symbols)));
            if let Some((symbol, _)) = strongest {
                symbols.push(symbol);
            }
        }
        if let Some((rarest, _)) = self.weights.iter().min_by_key(|&(_, weight)| weight)
            && !symbols.contains(&rarest)
        {
            symbols.push(rarest);
        }
        symbols
    }
}

/// A symbol's claim to the next place in a message. As when seats are shared out by Sainte-Laguë's
/// method, its weight is divided by 1, then 3, then 5, as it gains places.
fn claim(symbol: SymbolId, weight: Weight, message: &[SymbolId]) -> Weight {
    /// Keeps the whole-number division from rounding small weights to the same claim.
    const PRECISION: Weight = 256;
    let places = message.iter().filter(|&&taken| taken == symbol).count() as Weight;
    weight * PRECISION / (2 * places + 1)
}
