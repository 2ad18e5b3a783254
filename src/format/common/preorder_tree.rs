//! A tree in pre-order, as several formats store it: 0 and two subtrees, or 1 and a symbol.

use super::error::{Error, damaged};
use super::field::{Card, Explanation, FieldKind, FilePart, NamedValue, Value};
use super::header::Header;
use super::listing::FileTask;
use super::reader::Reader;
use crate::codec::{Bit, BitWriter, Code, Node, NodeId, Packing, Tree};

/// How one format writes the marks and the symbols of such a tree. Its pseudocode needs a line for
/// [`FileTask::Fork`].
pub struct PreorderTree {
    /// Returns 1 for a leaf and 0 for an inner node.
    pub read_mark: fn(&mut Reader<'_>) -> Result<Bit, Error>,
    pub symbol_bits: u32,
    pub leaf: FieldKind,
}

const FORK: FieldKind = FieldKind {
    part: FilePart::Codes,
    task: FileTask::Fork,
    explain: explain_fork,
};

fn explain_fork(_: &NamedValue) -> Explanation {
    Explanation::new(
"0: inner node",
"0, for an inner node",
"In pre-order a node comes first, then its whole left subtree, then its whole right subtree.",
)
.when_read(
"This call cannot return yet: it calls read() for its left subtree, and then again for its right.")
.drawn_as(Card::Mark("0".into()))
}

/// `why` says how the symbol follows its mark.
pub fn explain_leaf(field: &NamedValue, why: &str) -> Explanation {
    let phrase = format!("1, for a leaf, and its symbol {}", field.quoted);
    Explanation::new(format!("1: leaf {}", field.label), phrase, why)
        .drawn_as(Card::Mark("1".into()))
}

/// For a format whose marks are single bits.
pub fn read_mark_bit(reader: &mut Reader<'_>) -> Result<Bit, Error> {
    reader.number(1, "a node of the tree").map(Bit::lowest_of)
}

impl PreorderTree {
    /// The root above a lone leaf is left out, and so is an empty tree.
    pub fn write(&self, tree: &Tree, bits: &mut BitWriter) {
        for node in tree.preorder(tree.root) {
            match tree.symbol(node) {
                Some(symbol) => {
                    bits.push(Bit::One);
                    match bits.packing() {
                        Packing::Text => bits.push_bytes(&[symbol.0 as u8]),
                        _ => bits.push_number(symbol.0.into(), self.symbol_bits),
                    }
                }
                None if tree.children(node).count() == 2 => bits.push(Bit::Zero),
                None => {}
            }
        }
    }

    pub fn read(&'static self, reader: &mut Reader<'_>, header: &mut Header) -> Result<(), Error> {
        self.read_subtree(reader, header, None, 0)
    }

    /// Each node joins its parent as soon as it is read, so that a damaged file still shows the
    /// tree so far.
    fn read_subtree(
        &'static self,
        reader: &mut Reader<'_>,
        header: &mut Header,
        place: Option<(NodeId, Bit)>,
        depth: usize,
    ) -> Result<(), Error> {
        let start = reader.position();
        let mark = (self.read_mark)(reader)?;
        let node = match mark {
            Bit::One => header.read_leaf(reader, start, self.symbol_bits, &self.leaf)?,
            // This also bounds the recursion.
            Bit::Zero if depth == Code::MAX_LEN => {
                let expected = match self.symbol_bits {
                    8 => "a leaf, as no tree of 256 bytes is deeper than 255",
                    _ => "a leaf, as no code may have more than 255 bits",
                };
                return Err(damaged(start / 8, expected, "another inner node"));
            }
            Bit::Zero => {
                let fork = header.tree.add(Node::Fork);
                header.record(start, reader, &FORK, Value::Fork(fork));
                fork
            }
        };
        if let Some((parent, bit)) = place {
            header.tree.attach(parent, bit, node);
        }
        if mark == Bit::Zero {
            for bit in Bit::BOTH {
                self.read_subtree(reader, header, Some((node, bit)), depth + 1)?;
            }
        }
        Ok(())
    }
}
