//! Shannon's code: each symbol takes the first ⌈−log₂ p⌉ binary places of the sum of the
//! probabilities before it.

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::code::Code;
use super::count::{Weight, Weights};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ShannonRow {
    pub symbol: SymbolId,
    /// The weight of the rows above.
    pub before: Weight,
    pub code: Code,
}

/// The rows are heaviest first. Only whole numbers are used, so that a power of two is never
/// rounded wrongly.
pub fn shannon(weights: &Weights) -> Vec<ShannonRow> {
    let total = weights.total();
    let mut before = 0;
    let mut rows = Vec::new();
    for symbol in weights.heaviest_first() {
        let weight = weights.get(symbol);
        let length = (0..)
            .take_while(|&doublings| weight << doublings < total)
            .count();
        rows.push(ShannonRow {
            symbol,
            before,
            code: Code::from_bits(binary_places(before, total).take(length)),
        });
        before += weight;
    }
    rows
}

/// The binary places of a fraction below 1: double it, and take off the whole part.
pub fn binary_places(mut numerator: Weight, denominator: Weight) -> impl Iterator<Item = Bit> {
    std::iter::repeat_with(move || {
        let whole = 2 * numerator / denominator;
        numerator = 2 * numerator % denominator;
        Bit::lowest_of(whole as u64)
    })
}
