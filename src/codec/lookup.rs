//! The plain table decoder: the next k bits index a table, which names the symbol.

use std::ops::Range;

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::bit_stream::BitReader;
use super::code::Code;
use super::decode::{Stuck, walk};
use super::tree::{NodeId, Tree};

/// The table's entry for all the bit strings that start with `code`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LookupEntry {
    pub code: Code,
    /// A leaf, or the node to walk on from if the code is longer than k. `None` if no code starts
    /// this way.
    pub node: Option<NodeId>,
}

#[derive(Clone, Debug)]
pub struct LookupTable {
    pub k: usize,
    /// The entries in the order they were filled in.
    pub entries: Vec<LookupEntry>,
    /// For each of the 2^k bit strings, its place in `entries`.
    pub slots: Vec<usize>,
}

impl LookupTable {
    pub const MAX_BITS: usize = 12;

    pub fn new(tree: &Tree, k: usize) -> Self {
        let mut table = Self {
            k: k.clamp(1, Self::MAX_BITS),
            entries: Vec::new(),
            slots: Vec::new(),
        };
        table.fill(
            tree,
            LookupEntry {
                code: Code::default(),
                node: Some(tree.root),
            },
        );
        table
    }

    fn fill(&mut self, tree: &Tree, entry: LookupEntry) {
        match entry.node {
            Some(node) if tree.symbol(node).is_none() && entry.code.len() < self.k => {
                for bit in Bit::BOTH {
                    self.fill(
                        tree,
                        LookupEntry {
                            code: entry.code.then(bit),
                            node: tree.child(node, bit),
                        },
                    );
                }
            }
            _ => {
                self.slots
                    .resize(self.slots_of(&entry).end, self.entries.len());
                self.entries.push(entry);
            }
        }
    }

    /// A code shorter than k fills every slot whose number starts with it.
    pub fn slots_of(&self, entry: &LookupEntry) -> Range<usize> {
        let first = entry.code.padded(self.k).number() as usize;
        first..first + (1 << (self.k - entry.code.len()))
    }

    /// The next k bits, without using them up. Zeros stand in for bits past the end.
    pub fn peek(&self, bits: &BitReader<'_>) -> Code {
        Code::from_bits((*bits).take(self.k)).padded(self.k)
    }

    pub fn entry(&self, index: &Code) -> LookupEntry {
        self.entries[self.slots[index.number() as usize]]
    }

    pub fn decode_symbol(&self, tree: &Tree, bits: &mut BitReader<'_>) -> Result<SymbolId, Stuck> {
        let entry = self.entry(&self.peek(bits));
        if bits.by_ref().take(entry.code.len()).count() < entry.code.len() {
            return Err(Stuck::OutOfBits);
        }
        walk(tree, entry.node.ok_or(Stuck::NoLeaf)?, bits, |_, _| {})
    }
}
