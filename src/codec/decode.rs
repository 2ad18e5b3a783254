//! The plain decoders that read one bit at a time: by walking the tree, and by matching codes.

use std::ops::Range;

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::bit_stream::BitReader;
use super::code::Code;
use super::tree::{NodeId, Tree};

/// Why no symbol came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stuck {
    /// The bits ended before a code did.
    OutOfBits,
    /// The bits read are the start of no code.
    NoLeaf,
}

/// Follows bits down from `node` to a leaf, and reports each bit with the node it led to.
#[inline]
pub fn walk(
    tree: &Tree,
    mut node: NodeId,
    bits: &mut BitReader<'_>,
    mut observe: impl FnMut(Bit, Option<NodeId>),
) -> Result<SymbolId, Stuck> {
    loop {
        if let Some(symbol) = tree.symbol(node) {
            return Ok(symbol);
        }
        let bit = bits.next().ok_or(Stuck::OutOfBits)?;
        let child = tree.child(node, bit);
        observe(bit, child);
        node = child.ok_or(Stuck::NoLeaf)?;
    }
}

#[inline]
pub fn decode_symbol(tree: &Tree, bits: &mut BitReader<'_>) -> Result<SymbolId, Stuck> {
    walk(tree, tree.root, bits, |_, _| {})
}

/// Gathers bits until they equal a code in `table`, which is sorted by code. Reports each bit
/// with the rows that still fit.
pub fn match_symbol(
    table: &[(SymbolId, Code)],
    bits: &mut BitReader<'_>,
    mut observe: impl FnMut(Bit, Range<usize>),
) -> Result<SymbolId, Stuck> {
    let mut gathered = Code::default();
    let mut candidates = 0..table.len();
    loop {
        match &table[candidates.clone()] {
            [] => return Err(Stuck::NoLeaf),
            &[(symbol, code), ..] if code == gathered => return Ok(symbol),
            rows => {
                let bit = bits.next().ok_or(Stuck::OutOfBits)?;
                let zeros = rows.partition_point(|(_, code)| code.bit(gathered.len()) == Some(Bit::Zero));
                candidates = match bit {
                    Bit::Zero => candidates.start..candidates.start + zeros,
                    Bit::One => candidates.start + zeros..candidates.end,
                };
                gathered = gathered.then(bit);
                observe(bit, candidates.clone());
            }
        }
    }
}
