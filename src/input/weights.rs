//! From a table of weights to an alphabet, its weights and a message to encode with them.

use std::collections::HashMap;

use super::amount::{Amount, Scale, Style};
use super::error::{InputError, refuse};
use super::table::{Pair, byte_named};
use crate::codec::{Alphabet, Message, SymbolId, SymbolKind, SymbolVec, Weights};
use crate::words::{listed, quoted};

/// The symbols in a message that is made up from the weights.
const MADE_UP: usize = 12;

pub struct WeightTable {
    pub alphabet: Alphabet,
    pub weights: Weights,
    pub scale: Scale,
}

pub fn weigh(pairs: &[Pair], notes: &mut Vec<String>) -> Result<WeightTable, InputError> {
    let mut places = HashMap::new();
    let mut amounts = Vec::new();
    for Pair {
        symbol,
        value,
        place,
    } in pairs
    {
        if let Some(first) = places.insert(symbol, place) {
            return refuse(format!(
                "{place}: the symbol {} is repeated: {first} has it already",
                quoted(symbol)
            ));
        } else if !(1..=255).contains(&symbol.len()) {
            return refuse(format!(
                "{place}: a symbol's name has from 1 to 255 bytes, not {}",
                symbol.len()
            ));
        }
        amounts.push(Amount::parse(value).or_else(|bad| {
            refuse(format!(
                "{place}: the weight of {}, {}, {bad}",
                quoted(symbol),
                quoted(value)
            ))
        })?);
    }
    let beyond_one = |(_, amount): &(&Pair, &Amount)| {
        amount.style != Style::Percent && amount.numerator > amount.denominator
    };
    if amounts.iter().any(|amount| amount.style == Style::Percent)
        && let Some((pair, _)) = pairs.iter().zip(&amounts).find(beyond_one)
    {
        return refuse(format!(
            "{}: {} has no % sign, but other weights do",
            pair.place,
            quoted(&pair.value)
        ));
    }
    let Some((scale, weights)) = Scale::common(&amounts) else {
        return refuse(
            "these weights need more than 35 digits over a common denominator: round them",
        );
    };

    let (kept, zero): (Vec<_>, Vec<_>) = pairs
        .iter()
        .map(|pair| &pair.symbol)
        .zip(weights)
        .partition(|&(_, weight)| weight > 0);
    if !zero.is_empty() {
        notes.push(format!(
            "left out {}, of weight zero",
            listed(
                zero.iter().map(|(symbol, _)| quoted(symbol)),
                zero.len(),
                4,
                "and"
            )
        ));
    }
    if kept.len() > Alphabet::MAX_SYMBOLS {
        return refuse("the table has more than 65,536 symbols, the most that a lesson takes");
    }
    let (kind, spellings) = spell(
        &kept
            .iter()
            .map(|(symbol, _)| symbol.as_str())
            .collect::<Vec<_>>(),
    );
    let alphabet = Alphabet::sorted(kind, spellings.clone());
    let weights: Weights = spellings
        .iter()
        .zip(&kept)
        .filter_map(|(spelling, (_, weight))| Some((alphabet.find(spelling)?, *weight)))
        .collect();
    if weights.len() < kept.len() {
        return refuse("a symbol is repeated, once as itself and once as an escape");
    }
    Ok(WeightTable {
        alphabet,
        weights,
        scale,
    })
}

/// `\xe9` is a byte among bytes, and `é` among other characters that are not ASCII.
fn spell(symbols: &[&str]) -> (SymbolKind, Vec<Vec<u8>>) {
    let has_high_byte = symbols
        .iter()
        .any(|symbol| byte_named(symbol).is_some_and(|byte| !byte.is_ascii()));
    let bytes: Option<Vec<_>> = symbols
        .iter()
        .map(|symbol| {
            byte_named(symbol)
                .map(|byte| vec![byte])
                .or((symbol.len() == 1).then(|| symbol.as_bytes().to_vec()))
        })
        .collect();
    if let Some(bytes) = bytes.filter(|_| has_high_byte) {
        return (SymbolKind::Bytes, bytes);
    }
    let is_unicode = symbols.iter().any(|symbol| !symbol.is_ascii());
    let text = |symbol: &&str| {
        byte_named(symbol)
            .filter(|byte| byte.is_ascii() || is_unicode)
            .map_or(symbol.to_string(), |byte| char::from(byte).into())
    };
    let texts: Vec<_> = symbols.iter().map(text).collect();
    let kind = if texts.iter().all(|text| text.chars().count() == 1) {
        SymbolKind::Chars
    } else {
        SymbolKind::Names
    };
    (kind, texts.into_iter().map(String::into_bytes).collect())
}

impl WeightTable {
    pub fn message(
        &self,
        text: Option<&str>,
        notes: &mut Vec<String>,
    ) -> Result<Message, InputError> {
        let symbols = text.map_or_else(|| Ok(self.typical()), |text| self.split(text, notes))?;
        Ok(Message::new(
            self.alphabet.clone(),
            SymbolVec::collect(&self.alphabet, symbols.len(), symbols.into_iter()),
        ))
    }

    fn is_name(&self, symbol: SymbolId) -> bool {
        String::from_utf8_lossy(self.alphabet.spelling(symbol))
            .chars()
            .count()
            > 1
    }

    /// Splits a message into symbols, taking the longest matching name each time. A space or a comma
    /// with no weight is skipped only as a separator: beside a name, or between all the symbols.
    /// Elsewhere it is an error.
    fn split(&self, mut text: &str, notes: &mut Vec<String>) -> Result<Vec<SymbolId>, InputError> {
        let longest = self
            .weights
            .iter()
            .map(|(symbol, _)| self.alphabet.spelling(symbol).len())
            .max()
            .unwrap_or(0);
        let unweighted = |c: char| {
            refuse(format!(
                "the text has {}, which has no weight in the table",
                if c == ' ' {
                    "a space".into()
                } else {
                    quoted(&c.to_string())
                }
            ))
        };
        // Each gap, with the number of symbols before it.
        let (mut symbols, mut gaps) = (Vec::new(), Vec::new());
        while let Some(next) = text.chars().next() {
            let named = |length| {
                let symbol = self.alphabet.find(text.get(..length)?.as_bytes());
                Some((
                    symbol.filter(|&symbol| self.weights.get(symbol) > 0)?,
                    length,
                ))
            };
            let (symbol, length) = (1..=longest).rev().find_map(named).unzip();
            match symbol {
                Some(symbol) => symbols.push(symbol),
                None if matches!(next, ' ' | ',') => gaps.push((symbols.len(), next)),
                None => return unweighted(next),
            }
            text = &text[length.unwrap_or(1)..];
        }

        gaps.dedup_by_key(|gap| gap.0);
        let names = self
            .weights
            .symbols()
            .iter()
            .filter(|&&symbol| self.is_name(symbol))
            .count();
        let is_list = gaps
            .iter()
            .filter(|gap| (1..symbols.len()).contains(&gap.0))
            .count()
            + 1
            == symbols.len()
            && (symbols.iter().any(|&symbol| self.is_name(symbol)) || names >= 2);
        let is_by_name = |at: usize| {
            symbols
                .iter()
                .take(at + 1)
                .skip(at.saturating_sub(1))
                .any(|&symbol| self.is_name(symbol))
        };
        match gaps.iter().find(|gap| !is_list && !is_by_name(gap.0)) {
            Some(&(_, c)) => return unweighted(c),
            None if gaps.is_empty() || names == self.weights.len() => {}
            None => notes.push(format!(
                "in the text, {} only sets symbols apart, and is not encoded",
                if gaps[0].1 == ' ' {
                    "a space"
                } else {
                    "a comma"
                }
            )),
        }
        Ok(symbols)
    }

    /// A few symbols in proportion to their weights, with the rarest among them.
    fn typical(&self) -> Vec<SymbolId> {
        let mut symbols = Vec::new();
        for _ in 0..MADE_UP {
            let claim = |&(symbol, weight): &(SymbolId, _)| {
                weight * 256
                    / (2 * symbols.iter().filter(|&&taken| taken == symbol).count() as u128 + 1)
            };
            symbols.extend(
                self.weights
                    .iter()
                    .min_by_key(|entry| std::cmp::Reverse(claim(entry)))
                    .map(|(symbol, _)| symbol),
            );
        }
        let rarest = self
            .weights
            .iter()
            .min_by_key(|&(_, weight)| weight)
            .map(|(symbol, _)| symbol);
        symbols.extend(rarest.filter(|rarest| !symbols.contains(rarest)));
        symbols
    }
}
