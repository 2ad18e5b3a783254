//! What a reader learns from a file's header, and where in the file it learned each thing.

use super::error::{Error, byte_name, damaged, hex};
use super::field::{Field, FieldKind, Value};
use super::reader::Reader;
use crate::codec::{Alphabet, BuildRecord, Node, NodeId, SymbolId, Tree};

#[derive(Clone, Debug, Default)]
pub struct Header {
    pub alphabet: Alphabet,
    pub tree: Tree,
    /// The number of symbols, in a format that stores it.
    pub count: Option<u64>,
    /// Whether the header chose [the variant](super::HuffmanLayout::variant) with an end symbol.
    pub announces_end_symbol: bool,
    /// The bytes at the end of the last block that only fill it, and are no part of the text.
    pub filler: u8,
    /// The original file's `st_mode`, in a format that stores it.
    pub mode: Option<u16>,
    /// Where the header ends, in bits. `None` if a fault came first.
    pub end: Option<u64>,
    pub fields: Vec<Field>,
    /// How the reader built the tree, in a format that stores counts. After a fault it covers those
    /// read so far.
    pub build: Option<BuildRecord>,
    /// A sign of damage that breaks no rule of the format, so that the file still decodes.
    pub warning: Option<String>,
    /// Whether another block, with a header of its own, follows this one's payload.
    pub has_next_block: bool,
    /// Why the tree may not suit the text, if the header itself says.
    pub why_not_optimal: Option<&'static str>,
}

impl Header {
    /// Whether a field comes before the payload. If a fault cut the header short, all of them do.
    pub fn holds(&self, field: &Field) -> bool {
        self.end.is_none_or(|end| field.bits.end <= end)
    }

    /// Records the bits from `start` to the reader's position as a field.
    pub fn record(
        &mut self,
        start: u64,
        reader: &Reader<'_>,
        kind: &'static FieldKind,
        value: Value,
    ) {
        self.fields.push(Field {
            bits: start..reader.position(),
            kind,
            value,
            nodes: self.tree.len(),
        });
    }

    /// Reads and records a number of `width` bits. `what` names it, in case the file ends first.
    pub fn read_number(
        &mut self,
        reader: &mut Reader<'_>,
        width: u32,
        what: &str,
        kind: &'static FieldKind,
    ) -> Result<u64, Error> {
        let start = reader.position();
        let number = reader.number(width, what)?;
        self.record(start, reader, kind, Value::Number(number));
        Ok(number)
    }

    /// Reads and records the magic number of the format with this name.
    pub fn read_magic(
        &mut self,
        reader: &mut Reader<'_>,
        format: &str,
        magic: &[u8],
        kind: &'static FieldKind,
    ) -> Result<(), Error> {
        let offset = reader.offset();
        let found = reader.window(magic.len())?;
        if !magic.starts_with(found) {
            return Err(damaged(
                offset,
                format!("{format}'s magic number {}", hex(magic)),
                hex(found),
            ));
        }
        self.read_number(reader, 8 * magic.len() as u32, "the magic number", kind)?;
        Ok(())
    }

    /// Reads a leaf's symbol of `width` bits, and adds the leaf. Its field began at `start`.
    pub fn read_leaf(
        &mut self,
        reader: &mut Reader<'_>,
        start: u64,
        width: u32,
        kind: &'static FieldKind,
    ) -> Result<NodeId, Error> {
        let noun = if width == 8 { "byte" } else { "symbol" };
        let offset = reader.offset();
        let symbol = SymbolId(reader.number(width, &format!("a leaf's {noun}"))? as u16);
        if symbol > SymbolId::END {
            return Err(damaged(
                offset,
                "a leaf's symbol from 0 to 256",
                symbol.0.to_string(),
            ));
        }
        if self
            .fields
            .iter()
            .any(|field| field.value.symbol() == Some(symbol))
        {
            let name = u8::try_from(symbol.0).map_or("END".into(), byte_name);
            return Err(damaged(
                offset,
                format!("a {noun} that has no leaf yet"),
                format!("a second leaf for {name}"),
            ));
        }
        let leaf = self.tree.add(Node::Leaf(symbol));
        self.record(start, reader, kind, Value::Leaf(leaf, symbol));
        Ok(leaf)
    }
}
