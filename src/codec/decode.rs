//! The plain decoders that read one bit at a time: by walking the tree, and by matching codes.

use std::ops::Range;

use super::alphabet::SymbolId;
use super::bit_stream::BitReader;
use super::code::Code;
use super::radix::Digit;
use super::tree::{Node, NodeId, Tree};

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
    mut observe: impl FnMut(Digit, Option<NodeId>),
) -> Result<SymbolId, Stuck> {
    loop {
        if let Some(symbol) = tree.symbol(node) {
            return Ok(symbol);
        }
        let digit = bits.next_digit(tree.radix()).ok_or(Stuck::OutOfBits)?;
        let child = tree.child(node, digit);
        observe(digit, child);
        node = child
            .filter(|&child| tree.node(child) != Node::Dummy)
            .ok_or(Stuck::NoLeaf)?;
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
    mut observe: impl FnMut(Digit, Range<usize>),
) -> Result<SymbolId, Stuck> {
    let mut gathered = table
        .first()
        .map_or(Code::default(), |(_, code)| code.prefix(0));
    let mut candidates = 0..table.len();
    loop {
        match &table[candidates.clone()] {
            [] => return Err(Stuck::NoLeaf),
            &[(symbol, code), ..] if code == gathered => return Ok(symbol),
            rows => {
                let digit = bits.next_digit(gathered.radix()).ok_or(Stuck::OutOfBits)?;
                let lower =
                    rows.partition_point(|(_, code)| code.digit(gathered.len()) < Some(digit));
                let upto =
                    rows.partition_point(|(_, code)| code.digit(gathered.len()) <= Some(digit));
                candidates = candidates.start + lower..candidates.start + upto;
                gathered = gathered.then(digit);
                observe(digit, candidates.clone());
            }
        }
    }
}
