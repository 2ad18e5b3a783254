//! A code word, and the table that gives each symbol one.

use std::fmt;

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::count::{Weight, Weights};
use super::radix::{Digit, Radix};

/// A code word: the bits on the path from the root to a leaf.
///
/// It has room for 255 bits, which is every length that can occur: weights that fit in 128 bits
/// give no tree deeper than 185, and a tree of all 256 bytes is no deeper than 255.
/// Codes sort as their leaves lie in the tree, from left to right.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code {
    packed: [u8; 32],
    len: u8,
    /// Always binary in the public API.
    radix: Radix,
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
        self.digit(index)
            .map(|digit| Bit::lowest_of(digit.0.into()))
    }

    /// The root's code, to which digits of this radix can be added.
    pub(crate) fn empty(radix: Radix) -> Code {
        Code {
            radix,
            ..Code::default()
        }
    }

    /// The most digits that there is room for.
    pub(crate) fn most_digits(radix: Radix) -> usize {
        Self::MAX_LEN / radix.digit_width()
    }

    /// The byte that holds a digit, and the digit's shift within it.
    fn locate(&self, index: usize) -> (usize, usize) {
        let width = self.radix.digit_width();
        (index * width / 8, 8 - width - index * width % 8)
    }

    pub(crate) fn digit(&self, index: usize) -> Option<Digit> {
        let (byte, shift) = self.locate(index);
        let mask = (1 << self.radix.digit_width()) - 1;
        (index < self.len()).then(|| Digit(self.packed[byte] >> shift & mask))
    }

    pub(crate) fn digits(&self) -> impl DoubleEndedIterator<Item = Digit> + use<> {
        let code = *self;
        (0..code.len()).filter_map(move |index| code.digit(index))
    }

    pub(crate) fn last_digit(&self) -> Option<Digit> {
        self.digit(self.len().checked_sub(1)?)
    }

    /// This code with a digit appended. Trees too deep for a `Code` are refused when they are
    /// built.
    pub(crate) fn then(mut self, digit: impl Into<Digit>) -> Code {
        if self.len() < Self::most_digits(self.radix) {
            let (byte, shift) = self.locate(self.len());
            self.packed[byte] |= digit.into().0 << shift;
            self.len += 1;
        }
        self
    }

    pub(crate) fn from_bits(bits: impl IntoIterator<Item = Bit>) -> Code {
        bits.into_iter().fold(Code::default(), Code::then)
    }

    pub(crate) fn from_digits(radix: Radix, digits: impl IntoIterator<Item = Digit>) -> Code {
        digits.into_iter().fold(Code::empty(radix), Code::then)
    }

    pub(crate) fn radix(&self) -> Radix {
        self.radix
    }

    /// The binary code that the packed digits make.
    pub(crate) fn in_bits(self) -> Code {
        Code {
            len: (self.len() * self.radix.digit_width()) as u8,
            radix: Radix::BINARY,
            ..self
        }
    }

    pub(crate) fn prefix(&self, len: usize) -> Code {
        Code::from_digits(self.radix, self.digits().take(len))
    }

    /// What follows the first `len` digits.
    pub(crate) fn after(&self, len: usize) -> Code {
        Code::from_digits(self.radix, self.digits().skip(len))
    }

    pub(crate) fn starts_with(&self, prefix: &Code) -> bool {
        prefix.len <= self.len && self.digits().zip(prefix.digits()).all(|(a, b)| a == b)
    }

    /// The code read as a binary number, plus one. `None` if it is all ones.
    pub(crate) fn successor(&self) -> Option<Code> {
        let last_zero = (0..self.len())
            .rev()
            .find(|&index| self.bit(index) == Some(Bit::Zero))?;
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
        f.pad(
            &self
                .digits()
                .map(|digit| char::from(b'0' + digit.0))
                .collect::<String>(),
        )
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
        (0..=u16::MAX)
            .zip(&self.0)
            .filter_map(|(id, code)| Some((SymbolId(id), (*code)?)))
    }

    /// The entries sorted by code, which is the leaves' order from left to right.
    pub fn by_code(&self) -> Vec<(SymbolId, Code)> {
        let mut entries: Vec<_> = self.iter().collect();
        entries.sort_by_key(|&(_, code)| code);
        entries
    }

    /// Each code as the bits that its digits are packed in.
    pub fn in_bits(&self) -> CodeTable {
        let entries = self.iter().map(|(symbol, code)| (symbol, code.in_bits()));
        entries.collect()
    }

    pub fn lengths(&self) -> Vec<(SymbolId, usize)> {
        self.iter()
            .map(|(symbol, code)| (symbol, code.len()))
            .collect()
    }

    pub fn radix(&self) -> Radix {
        self.iter()
            .next()
            .map_or(Radix::BINARY, |(_, code)| code.radix)
    }

    pub fn is_binary(&self) -> bool {
        self.radix().is_binary()
    }

    /// `bit`, or `digit` if the code is not binary.
    pub fn unit(&self) -> &'static str {
        self.radix().unit()
    }

    pub fn units(&self) -> &'static str {
        self.radix().units()
    }

    /// The share of a tree that the codes take up together. No uniquely decodable code has more
    /// than 1.
    pub fn kraft_sum(&self) -> f64 {
        let mut counts = vec![0.0; self.longest() + 1];
        self.iter().for_each(|(_, code)| counts[code.len()] += 1.0);
        // Carrying up from the deepest level makes the sum of a full tree exactly 1, whatever its
        // radix.
        let radix = self.radix().get() as f64;
        counts
            .into_iter()
            .rev()
            .fold(0.0, |below, count| count + below / radix)
    }

    pub fn shortest(&self) -> usize {
        self.iter().map(|(_, code)| code.len()).min().unwrap_or(0)
    }

    pub fn longest(&self) -> usize {
        self.iter().map(|(_, code)| code.len()).max().unwrap_or(0)
    }

    /// The symbols from the heaviest down, and then those that have a code but no weight.
    pub fn ranked(&self, weights: &Weights) -> Vec<SymbolId> {
        let unused = self
            .iter()
            .map(|entry| entry.0)
            .filter(|&symbol| weights.get(symbol) == 0);
        weights.heaviest_first().into_iter().chain(unused).collect()
    }

    /// The sum of weight × code length: what Huffman's algorithm makes as small as it can be.
    pub fn cost(&self, weights: &Weights) -> Weight {
        weights
            .iter()
            .map(|(symbol, weight)| weight * self.length(symbol) as Weight)
            .sum()
    }
}

impl FromIterator<(SymbolId, Code)> for CodeTable {
    fn from_iter<I: IntoIterator<Item = (SymbolId, Code)>>(entries: I) -> Self {
        let mut table = CodeTable::default();
        entries
            .into_iter()
            .for_each(|(symbol, code)| table.set(symbol, code));
        table
    }
}

/// [`brief`] writes a code of up to this many digits whole, and keeps so many at each end of a
/// longer one.
pub const LONGEST_BRIEF: usize = 20;
pub const BRIEF_ENDS: usize = 8;

/// A code as text, with the middle of a long one left out.
pub fn brief(code: &Code) -> String {
    let digits = code.to_string();
    if digits.is_empty() {
        "(no bits)".into()
    } else if digits.len() > LONGEST_BRIEF {
        format!(
            "{}…{}",
            &digits[..BRIEF_ENDS],
            &digits[digits.len() - BRIEF_ENDS..]
        )
    } else {
        digits
    }
}
