//! From a table of weights to an alphabet, its weights and a message to encode with them.

use std::collections::HashMap;

use super::Pair;
use super::amount::{Amount, Scale, Style};
use crate::codec::{Alphabet, Message, SymbolId, SymbolKind, SymbolVec, Weights};
use crate::problem::{Problem, quoted, refuse};
use crate::words::listed;

/// The symbols in a message that is made up from the weights.
const MADE_UP: usize = 12;

pub struct Weighed {
    pub alphabet: Alphabet,
    pub weights: Weights,
    pub scale: Scale,
}

pub fn weigh(pairs: &[Pair], notes: &mut Vec<String>) -> Result<Weighed, Problem> {
    let mut places = HashMap::new();
    let mut amounts = Vec::new();
    for Pair { symbol, value, place } in pairs {
        if let Some(first) = places.insert(symbol, place) {
            return refuse(format!("{place}: the symbol {} is repeated: {first} has it already", quoted(symbol)));
        } else if !(1..=255).contains(&symbol.len()) {
            return refuse(format!("{place}: a symbol's name has from 1 to 255 bytes, not {}", symbol.len()));
        }
        amounts.push(
            Amount::parse(value).or_else(|bad| {
                refuse(format!("{place}: the weight of {}, {}, {bad}", quoted(symbol), quoted(value)))
            })?,
        );
    }
    let beyond_one =
        |(_, amount): &(&Pair, &Amount)| amount.style != Style::Percent && amount.numerator > amount.denominator;
    if amounts.iter().any(|amount| amount.style == Style::Percent)
        && let Some((pair, _)) = pairs.iter().zip(&amounts).find(beyond_one)
    {
        return refuse(format!("{}: {} has no % sign, but other weights do", pair.place, quoted(&pair.value)));
    }
    let Some((scale, weights)) = Scale::common(&amounts) else {
        return refuse("these weights need more than 35 digits over a common denominator: round them");
    };

    let (kept, zero): (Vec<_>, Vec<_>) =
        pairs.iter().map(|pair| &pair.symbol).zip(weights).partition(|&(_, weight)| weight > 0);
    if !zero.is_empty() {
        notes.push(format!(
            "left out {}, of weight zero",
            listed(zero.iter().map(|(symbol, _)| quoted(symbol)), zero.len(), 4, "and")
        ));
    }
    if kept.len() > Alphabet::MAX_SYMBOLS {
        return refuse("the table has more than 65,536 symbols, the most that a lesson takes");
    }
    let kind =
        if kept.iter().all(|(symbol, _)| symbol.chars().count() == 1) { SymbolKind::Chars } else { SymbolKind::Names };
    let alphabet = Alphabet::sorted(kind, kept.iter().map(|(symbol, _)| symbol.as_bytes().to_vec()).collect());
    let weights =
        kept.iter().filter_map(|(symbol, weight)| Some((alphabet.find(symbol.as_bytes())?, *weight))).collect();
    Ok(Weighed { alphabet, weights, scale })
}

impl Weighed {
    pub fn message(&self, text: Option<&str>) -> Result<Message, Problem> {
        let symbols = text.map_or_else(|| Ok(self.typical()), |text| self.split(text))?;
        Ok(Message::new(self.alphabet.clone(), SymbolVec::collect(&self.alphabet, symbols.len(), symbols.into_iter())))
    }

    /// Takes the longest name each time. Spaces and commas that are no symbols may come between.
    fn split(&self, mut text: &str) -> Result<Vec<SymbolId>, Problem> {
        let longest = self.weights.iter().map(|(symbol, _)| self.alphabet.spelling(symbol).len()).max().unwrap_or(0);
        let mut symbols = Vec::new();
        while let Some(next) = text.chars().next() {
            let named = |length| {
                Some((
                    self.alphabet
                        .find(text.get(..length)?.as_bytes())
                        .filter(|&symbol| self.weights.get(symbol) > 0)?,
                    length,
                ))
            };
            let length = match (1..=longest).rev().find_map(named) {
                Some((symbol, length)) => {
                    symbols.push(symbol);
                    length
                }
                None if self.alphabet.kind == SymbolKind::Names && matches!(next, ' ' | ',') => 1,
                None => {
                    return refuse(format!(
                        "the text has {}, which has no weight in the table",
                        quoted(&next.to_string())
                    ));
                }
            };
            text = &text[length..];
        }
        Ok(symbols)
    }

    /// A few symbols in proportion to their weights, with the rarest among them.
    fn typical(&self) -> Vec<SymbolId> {
        let mut symbols = Vec::new();
        for _ in 0..MADE_UP {
            let claim = |&(symbol, weight): &(SymbolId, _)| {
                weight * 256 / (2 * symbols.iter().filter(|&&taken| taken == symbol).count() as u128 + 1)
            };
            symbols.extend(
                self.weights.iter().min_by_key(|entry| std::cmp::Reverse(claim(entry))).map(|(symbol, _)| symbol),
            );
        }
        let rarest = self.weights.iter().min_by_key(|&(_, weight)| weight).map(|(symbol, _)| symbol);
        symbols.extend(rarest.filter(|rarest| !symbols.contains(rarest)));
        symbols
    }
}
