//! The choices that Huffman's algorithm leaves open, which courses make differently.

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::count::Weights;
use super::queue::Ties;

/// The order of leaves of equal weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Order {
    /// By byte value or code point.
    #[default]
    Symbol,
    /// By byte value or code point, from the highest.
    Reverse,
    /// As first met in the text.
    Appearance,
}

impl Order {
    /// The symbols in the order that their leaves are pushed.
    pub(crate) fn sorted(self, weights: &Weights) -> Vec<SymbolId> {
        let mut symbols = weights.symbols().to_vec();
        match self {
            Order::Symbol => symbols.sort(),
            Order::Reverse => symbols.sort_by(|a, b| b.cmp(a)),
            Order::Appearance => {}
        }
        symbols
    }
}

/// The choices that the algorithm leaves open. They change the codes, never the total size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Convention {
    /// The bit, and so the side, of the node that is popped first.
    pub first_bit: Bit,
    /// Which of two nodes of equal weight is popped first.
    pub ties: Ties,
    /// The order of leaves of equal weight.
    pub order: Order,
}
