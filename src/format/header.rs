//! What a reader learns from a file's header, and where in the file it learned each thing.

use std::ops::Range;

use super::cse13s::Magic;
use super::error::{Error, byte_name, damaged};
use super::reader::Reader;
use crate::codec::{Alphabet, Bit, Code, Node, NodeId, SymbolId, SymbolKind, Tree};

#[derive(Clone, Debug, Default)]
pub struct Header {
    pub alphabet: Alphabet,
    pub tree: Tree,
    /// The number of symbols. Without one, the file's end or a special symbol ends the message.
    pub count: Option<u64>,
    pub mode: Option<u16>,
    /// Whether the header was read to its end, and where that is, in bits.
    pub end: Option<u64>,
    pub fields: Vec<Field>,
}

/// One part of a file other than its payload.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    /// In bits from the start of the file.
    pub bits: Range<u64>,
    pub kind: FieldKind,
    /// How many nodes the tree has once this field is read.
    pub nodes: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Magic,
    TermMagic(Magic),
    Version(u8),
    Layout {
        kind: SymbolKind,
        lengths_only: bool,
    },
    Count(u64),
    Entries(u64),
    Entry {
        symbol: SymbolId,
        code: Code,
        lengths_only: bool,
    },
    Mode(u16),
    TreeSize(u16),
    Inner(NodeId),
    Leaf(NodeId, SymbolId),
    /// gzip's method, flags, time and system, and any file name.
    GzipDetails,
    Block {
        last: bool,
        fixed: bool,
    },
    /// How many literal, distance and length-code lengths follow.
    ListSizes([usize; 3]),
    LengthCode,
    /// Symbols in a row whose codes have the same length; 0 means no code.
    Lengths {
        first: SymbolId,
        count: usize,
        length: usize,
    },
    DistanceLengths,
    /// Takes no bits: the reader works the codes out from their lengths.
    CodesFromLengths,
    Checksum(u32),
    OriginalSize(u32),
}

impl Header {
    /// Notes that the bits from `start` to the reader's position were a field.
    pub(super) fn note(&mut self, start: u64, reader: &Reader<'_>, kind: FieldKind) {
        self.fields.push(Field { bits: start..reader.position(), kind, nodes: self.tree.len() });
    }

    /// Reads a number that is a field of its own.
    pub(super) fn number(
        &mut self,
        reader: &mut Reader<'_>,
        width: u32,
        what: &str,
        kind: impl FnOnce(u64) -> FieldKind,
    ) -> Result<u64, Error> {
        let start = reader.position();
        let value = reader.number(width, what)?;
        self.note(start, reader, kind(value));
        Ok(value)
    }

    /// Reads a leaf's byte, and adds the leaf.
    pub(super) fn read_leaf(&mut self, reader: &mut Reader<'_>, start: u64) -> Result<NodeId, Error> {
        let offset = reader.offset();
        let byte = reader.byte("a leaf's byte")?;
        if self.fields.iter().any(|field| matches!(field.kind, FieldKind::Leaf(_, symbol) if symbol == byte.into())) {
            return Err(damaged(
                offset,
                "a byte that has no leaf yet",
                format!("a second leaf for {}", byte_name(byte)),
            ));
        }
        let leaf = self.tree.add(Node::Leaf(byte.into()));
        self.note(start, reader, FieldKind::Leaf(leaf, byte.into()));
        Ok(leaf)
    }

    /// Reads a subtree in pre-order by recursion, and hangs it at `place`. `read_mark` gives 1 for
    /// a leaf and 0 for an inner node.
    pub(super) fn read_preorder(
        &mut self,
        reader: &mut Reader<'_>,
        read_mark: fn(&mut Reader<'_>) -> Result<Bit, Error>,
        place: Option<(NodeId, Bit)>,
        depth: usize,
    ) -> Result<(), Error> {
        let start = reader.position();
        let mark = read_mark(reader)?;
        let node = match mark {
            Bit::One => self.read_leaf(reader, start)?,
            // This also bounds the recursion.
            Bit::Zero if depth == Code::MAX_LEN => {
                return Err(damaged(
                    start / 8,
                    "a leaf, as no tree of 256 bytes is deeper than 255",
                    "another inner node",
                ));
            }
            Bit::Zero => {
                let inner = self.tree.add(Node::CHILDLESS);
                self.note(start, reader, FieldKind::Inner(inner));
                inner
            }
        };
        if let Some((parent, bit)) = place {
            self.tree.attach(parent, bit, node);
        }
        if mark == Bit::Zero {
            for bit in Bit::BOTH {
                self.read_preorder(reader, read_mark, Some((node, bit)), depth + 1)?;
            }
        }
        Ok(())
    }
}
