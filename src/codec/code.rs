//! A code word, and the table that gives each symbol one.

use std::fmt;

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::count::{Weight, Weights};

/// A code word: the bits on the path from the root to a leaf.
///
/// It has room for 255 bits, which is every length that can occur: weights that fit in 128 bits
/// give no tree deeper than 185, and a tree of all 256 bytes is no deeper than 255.
/// Codes sort as their leaves lie in the tree, from left to right.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code {
    packed: [u8; 32],
    len: u8,
}

impl Code {
    pub(crate) const MAX_LEN: usize = 255;

    /// The number of bits.
    pub fn len(&self) -> usize {
        usize::from(self.len)
    }

    /// Whether this is the root's code, of no bits.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bits, from the root down.
    pub fn bits(&self) -> impl Iterator<Item = Bit> + use<> {
        let code = *self;
        (0..code.len()).filter_map(move |index| code.bit(index))
    }

    pub(crate) fn bit(&self, index: usize) -> Option<Bit> {
        (index < self.len()).then(|| Bit::lowest_of(u64::from(self.packed[index / 8] >> (7 - index % 8))))
    }

    /// This code with `bit` appended. Trees too deep for a `Code` are refused when they are built.
    pub(crate) fn then(mut self, bit: Bit) -> Code {
        if self.len() < Self::MAX_LEN {
            self.packed[self.len() / 8] |= (bit as u8) << (7 - self.len % 8);
            self.len += 1;
        }
        self
    }

    pub(crate) fn from_bits(bits: impl IntoIterator<Item = Bit>) -> Code {
        bits.into_iter().fold(Code::default(), Code::then)
    }

    pub(crate) fn prefix(&self, len: usize) -> Code {
        Code::from_bits(self.bits().take(len))
    }

    pub(crate) fn starts_with(&self, prefix: &Code) -> bool {
        prefix.len <= self.len && self.bits().zip(prefix.bits()).all(|(a, b)| a == b)
    }

    /// The code read as a binary number, plus one. `None` if it is all ones.
    pub(crate) fn successor(&self) -> Option<Code> {
        let last_zero = (0..self.len()).rev().find(|&index| self.bit(index) == Some(Bit::Zero))?;
        Some(self.prefix(last_zero).then(Bit::One).padded(self.len()))
    }

    /// The code shifted left, with zeros, until it has `len` bits.
    pub(crate) fn padded(mut self, len: usize) -> Code {
        self.len = self.len.max(len.min(Self::MAX_LEN) as u8);
        self
    }

    /// The bits in reading order, zero-padded to whole bytes.
    pub(crate) fn bytes(&self) -> &[u8] {
        &self.packed[..self.len().div_ceil(8)]
    }

    /// The last 64 bits as a number.
    pub(crate) fn number(&self) -> u64 {
        self.bits().fold(0, |number, bit| number << 1 | bit as u64)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.bits().map(|bit| char::from(b'0' + bit as u8)).collect::<String>())
    }
}

impl fmt::Debug for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Code({self})")
    }
}

/// Each symbol's code.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CodeTable(Vec<Option<Code>>);

impl CodeTable {
    pub fn get(&self, symbol: SymbolId) -> Option<&Code> {
        self.0.get(symbol.index())?.as_ref()
    }

    /// The length of a symbol's code, and 0 if it has none.
    pub fn length(&self, symbol: SymbolId) -> usize {
        self.get(symbol).map_or(0, Code::len)
    }

    pub fn set(&mut self, symbol: SymbolId, code: Code) {
        if self.0.len() <= symbol.index() {
            self.0.resize(symbol.index() + 1, None);
        }
        self.0[symbol.index()] = Some(code);
    }

    /// The entries in the order of their symbols.
    pub fn iter(&self) -> impl Iterator<Item = (SymbolId, Code)> + '_ {
        (0..=u16::MAX).zip(&self.0).filter_map(|(id, code)| Some((SymbolId(id), (*code)?)))
    }

    /// The entries sorted by code, which is the leaves' order from left to right.
    pub fn by_code(&self) -> Vec<(SymbolId, Code)> {
        let mut entries: Vec<_> = self.iter().collect();
        entries.sort_by_key(|&(_, code)| code);
        entries
    }

    pub fn lengths(&self) -> Vec<(SymbolId, usize)> {
        self.iter().map(|(symbol, code)| (symbol, code.len())).collect()
    }

    pub fn shortest(&self) -> usize {
        self.iter().map(|(_, code)| code.len()).min().unwrap_or(0)
    }

    pub fn longest(&self) -> usize {
        self.iter().map(|(_, code)| code.len()).max().unwrap_or(0)
    }

    /// The sum of weight × code length: what Huffman's algorithm makes as small as it can be.
    pub fn cost(&self, weights: &Weights) -> Weight {
        weights.iter().map(|(symbol, weight)| weight * self.length(symbol) as Weight).sum()
    }
}

impl FromIterator<(SymbolId, Code)> for CodeTable {
    fn from_iter<I: IntoIterator<Item = (SymbolId, Code)>>(entries: I) -> Self {
        let mut table = CodeTable::default();
        entries.into_iter().for_each(|(symbol, code)| table.set(symbol, code));
        table
    }
}

/// A code as text, with the middle of a long one left out.
pub fn brief(code: &Code) -> String {
    match code.to_string() {
        bits if bits.is_empty() => "(no bits)".into(),
        bits if bits.len() > 20 => format!("{}…{}", &bits[..8], &bits[bits.len() - 8..]),
        bits => bits,
    }
}
