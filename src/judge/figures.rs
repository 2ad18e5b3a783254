//! The figures that courses ask of a code: average length, efficiency, variance and the like.

use crate::codec::{BuildRecord, CodeTable, Radix, SymbolId, Weight, Weights};
use crate::input::Scale;

/// A code and its weights. Lengths are in the code's own digits, and the entropy is in bits.
#[derive(Clone, Copy)]
pub struct Figures<'a> {
    pub weights: &'a Weights,
    pub codes: &'a CodeTable,
    pub scale: Scale,
    /// If Huffman's algorithm made the code.
    pub build: Option<&'a BuildRecord>,
    /// For a code of blocks: how many symbols one holds, on average.
    pub symbols_per_block: Option<f64>,
}

impl Figures<'_> {
    pub fn radix(self) -> Radix {
        self.codes.radix()
    }

    pub fn share(self, symbol: SymbolId) -> f64 {
        self.weights.get(symbol) as f64 / self.weights.total() as f64
    }

    pub fn average(self) -> f64 {
        self.codes.cost(self.weights) as f64 / self.weights.total().max(1) as f64
    }

    pub fn per_symbol(self) -> f64 {
        self.average() / self.symbols_per_block.unwrap_or(1.0)
    }

    /// The least average that any code of these digits can have.
    pub fn floor(self) -> f64 {
        self.weights.entropy() / self.radix().bits_per_digit()
    }

    /// A code of no digits wastes none.
    pub fn efficiency(self) -> f64 {
        if self.average() > 0.0 {
            (self.floor() / self.average()).min(1.0)
        } else {
            1.0
        }
    }

    pub fn variance(self) -> f64 {
        let average = self.average();
        let mut variance = 0.0;
        for &symbol in self.weights.symbols() {
            let deviation = self.codes.length(symbol) as f64 - average;
            variance += self.share(symbol) * deviation.powi(2);
        }
        variance
    }

    pub fn fixed_length(self) -> usize {
        self.radix().least_length(self.weights.len())
    }

    pub fn fixed_total(self) -> Weight {
        self.weights.total() * self.fixed_length() as Weight
    }

    pub fn merges(&self) -> &[Weight] {
        self.build.map_or(&[], BuildRecord::merges)
    }

    /// What one coded symbol is called.
    pub fn noun(self) -> &'static str {
        if self.symbols_per_block.is_some() {
            "block"
        } else {
            "symbol"
        }
    }
}
