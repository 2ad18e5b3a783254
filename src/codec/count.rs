//! Counting symbols, and the table of weights that results.

use std::sync::Arc;

use super::alphabet::{Alphabet, SymbolId, SymbolVec, Symbols};
use super::pairs::{PairNumbers, SymbolPairs};

/// How often a symbol occurs. Fractions are held as whole multiples of a common unit.
pub type Weight = u128;

/// Each symbol's weight, in the order the symbols were first met. None is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Weights {
    order: Vec<SymbolId>,
    by_symbol: Vec<Weight>,
    /// Kept, since each symbol's share needs it.
    total: Weight,
}

impl Weights {
    /// The largest total for which weight × code length cannot overflow.
    pub const MAX_TOTAL: Weight = Weight::MAX >> 9;

    pub fn add(&mut self, symbol: SymbolId, weight: Weight) {
        if self.by_symbol.len() <= symbol.index() {
            self.by_symbol.resize(symbol.index() + 1, 0);
        }
        if self.by_symbol[symbol.index()] == 0 && weight > 0 {
            self.order.push(symbol);
        }
        self.by_symbol[symbol.index()] += weight;
        self.total = self.total.saturating_add(weight);
    }

    /// Adds the next block of a text, given that block's [`histogram`].
    pub fn add_block(&mut self, block: Symbols<'_>, counts: &[u32]) {
        self.by_symbol
            .resize(self.by_symbol.len().max(counts.len()), 0);
        // Only a block with a new symbol is read again, to learn the order of appearance.
        let mut new = present(counts)
            .filter(|&(symbol, _)| self.get(symbol) == 0)
            .count();
        let mut listed = vec![false; if new > 0 { counts.len() } else { 0 }];
        for symbol in block.iter() {
            if new == 0 {
                break;
            }
            if self.get(symbol) == 0 && !std::mem::replace(&mut listed[symbol.index()], true) {
                self.order.push(symbol);
                new -= 1;
            }
        }
        for (symbol, &count) in present(counts) {
            self.by_symbol[symbol.index()] += Weight::from(count);
            self.total = self.total.saturating_add(count.into());
        }
    }

    pub fn get(&self, symbol: SymbolId) -> Weight {
        self.by_symbol.get(symbol.index()).copied().unwrap_or(0)
    }

    pub fn symbols(&self) -> &[SymbolId] {
        &self.order
    }

    pub fn iter(&self) -> impl Iterator<Item = (SymbolId, Weight)> + '_ {
        self.order.iter().map(|&symbol| (symbol, self.get(symbol)))
    }

    pub fn len(&self) -> usize {
        self.order.len()
    }

    pub fn total(&self) -> Weight {
        self.total
    }

    /// Symbols of equal weight keep their order.
    pub fn heaviest_first(&self) -> Vec<SymbolId> {
        let mut symbols = self.order.clone();
        symbols.sort_by_key(|&symbol| std::cmp::Reverse(self.get(symbol)));
        symbols
    }

    /// Shannon's entropy in bits a symbol: no code for single symbols averages less.
    pub fn entropy(&self) -> f64 {
        let total = self.total() as f64;
        self.iter()
            .map(|(_, weight)| weight as f64 / total)
            .fold(0.0, |sum, p| sum + p * (1.0 / p).log2())
    }
}

impl FromIterator<(SymbolId, Weight)> for Weights {
    fn from_iter<I: IntoIterator<Item = (SymbolId, Weight)>>(entries: I) -> Self {
        let mut weights = Weights::default();
        entries
            .into_iter()
            .for_each(|(symbol, weight)| weights.add(symbol, weight));
        weights
    }
}

/// The symbols that occur in a block with this [`histogram`], and how often.
fn present(counts: &[u32]) -> impl Iterator<Item = (SymbolId, &u32)> {
    (0..=u16::MAX)
        .map(SymbolId)
        .zip(counts)
        .filter(|&(_, &count)| count > 0)
}

/// How often each of `size` symbols occurs in a block of fewer than 2³² symbols.
pub fn histogram(block: Symbols<'_>, size: usize) -> Vec<u32> {
    match block {
        Symbols::Narrow(ids) => {
            // Four tables, so that the increments for a repeated byte do not have to wait for each
            // other.
            let mut tables = [[0u32; 256]; 4];
            let (words, rest) = ids.as_chunks::<8>();
            for word in words {
                for (lane, &id) in word.iter().enumerate() {
                    tables[lane % 4][usize::from(id)] += 1;
                }
            }
            rest.iter().for_each(|&id| tables[0][usize::from(id)] += 1);
            (0..size.min(256))
                .map(|id| tables.iter().map(|table| table[id]).sum())
                .collect()
        }
        Symbols::Wide(ids) => {
            let mut counts = vec![0; size];
            ids.iter().for_each(|&id| counts[usize::from(id)] += 1);
            counts
        }
        Symbols::Pairs(pairs) => histogram(Symbols::Wide(&pairs.looked_up()), size),
    }
}

/// A text as symbols, with checkpoints that give the counts at any place in constant time.
#[derive(Debug, Default)]
pub struct Message {
    pub alphabet: Alphabet,
    pub counts: Weights,
    stored: Arc<SymbolVec>,
    /// If each symbol is a block of two stored ones, which are then shared with another message.
    pair_numbers: Option<PairNumbers>,
    /// The counts before every `interval`th symbol.
    checkpoints: Vec<Vec<u32>>,
    interval: usize,
}

impl Message {
    pub fn new(alphabet: Alphabet, symbols: SymbolVec) -> Self {
        let message = Message {
            alphabet,
            stored: Arc::new(symbols),
            ..Message::default()
        };
        message.counted()
    }

    /// This message, whose symbols must be narrow, in blocks of two.
    pub(super) fn in_pairs(&self, alphabet: Alphabet, numbers: PairNumbers) -> Message {
        let message = Message {
            alphabet,
            stored: self.stored.clone(),
            pair_numbers: Some(numbers),
            ..Message::default()
        };
        message.counted()
    }

    /// Fills in the counts and the checkpoints.
    fn counted(self) -> Message {
        let size = self.alphabet.size();
        // A large alphabet makes each checkpoint large, so they are spaced further apart.
        let interval = (8 * size).max(1 << 14);
        let mut counts = Weights::default();
        let mut running = vec![0; size];
        let mut checkpoints = vec![running.clone()];
        for block in self.symbols().chunks(interval) {
            let in_block = histogram(block, size);
            counts.add_block(block, &in_block);
            running
                .iter_mut()
                .zip(in_block)
                .for_each(|(total, count)| *total += count);
            checkpoints.push(running.clone());
        }
        Message {
            counts,
            checkpoints,
            interval,
            ..self
        }
    }

    pub fn symbols(&self) -> Symbols<'_> {
        match (self.stored.view(), &self.pair_numbers) {
            (Symbols::Narrow(singles), Some(numbers)) => {
                Symbols::Pairs(SymbolPairs { singles, numbers })
            }
            (stored, _) => stored,
        }
    }

    pub fn len(&self) -> usize {
        self.symbols().len()
    }

    pub fn at(&self, index: usize) -> SymbolId {
        self.symbols().get(index).unwrap_or_default()
    }

    /// The bytes that the symbols stand for.
    pub fn bytes(&self) -> std::borrow::Cow<'_, [u8]> {
        match self.symbols() {
            Symbols::Narrow(bytes) if self.alphabet.is_bytewise() => bytes.into(),
            symbols => {
                let mut bytes = Vec::with_capacity(self.byte_len() as usize);
                self.alphabet.spell(symbols, &mut bytes);
                bytes.into()
            }
        }
    }

    pub fn byte_len(&self) -> u64 {
        self.counts
            .iter()
            .map(|(symbol, count)| count as u64 * self.alphabet.spelling(symbol).len() as u64)
            .sum()
    }

    /// Every symbol's count in the first `end` symbols.
    pub fn counts_before(&self, end: usize) -> Vec<u32> {
        let checkpoint = end.min(self.len()) / self.interval;
        let mut counts = histogram(
            self.symbols().slice(checkpoint * self.interval..end),
            self.alphabet.size(),
        );
        counts
            .iter_mut()
            .zip(&self.checkpoints[checkpoint])
            .for_each(|(count, before)| *count += before);
        counts
    }
}
