//! What a decoded file holds, and what the stages ask of it.

use std::ops::Range;
use std::sync::Arc;

use super::batch::{BatchCache, DecodedBatch};
use crate::codec::{
    BitReader, Code, CodeTable, Digit, Packing, Radix, Stuck, SymbolId, SymbolVec, Weights,
};
use crate::format::{
    Explanation, Fault, Field, FilePart, Format, Header, HuffmanLayout, NamedValue, Reader,
    StoredTree,
};
use crate::lesson::huffman::sinks::{Checkpoint, SymbolSink};
use crate::picture::Labels;
use crate::scene::{CodeList, TreeFigure};

pub struct DecodedFile {
    pub bytes: Arc<Vec<u8>>,
    /// `None` for loose digits, which come with a tree and no header.
    pub format: Option<Format>,
    /// Whether the user typed the digits.
    pub is_typed: bool,
    pub has_end_symbol: bool,
    pub packing: Packing,
    /// The position after the last bit or digit that the bytes hold.
    pub(super) end: u64,
    pub header: Header,
    pub figure: TreeFigure,
    pub codes: CodeTable,
    pub code_list: CodeList,
    /// One for each batch of symbols. The decoded text is not kept: a batch is decoded again when a
    /// step needs it.
    pub checkpoints: Vec<Checkpoint>,
    pub symbols: u64,
    /// The bits of all whole symbols.
    pub bits: u64,
    /// The bits read after the last symbol, and where they led: to the end symbol, or to an error.
    pub tail: Code,
    pub tail_end: Option<Result<SymbolId, Stuck>>,
    pub fault: Option<Fault>,
    /// The decoded symbols' counts, if there was no original to compare them with.
    pub counts: Weights,
    /// The first symbol that differs from the original, or is missing or surplus.
    pub difference: Option<u64>,
    pub(super) batches: BatchCache,
}

impl DecodedFile {
    /// `None` for loose bits.
    pub fn layout(&self) -> Option<&'static HuffmanLayout> {
        let layout = self.format?.layout().ok()?;
        Some(layout.variant(self.header.announces_end_symbol))
    }

    pub fn radix(&self) -> Radix {
        self.header.tree.radix()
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

    pub fn stored_tree(&self) -> Option<StoredTree> {
        self.layout().map(|layout| layout.tree)
    }

    /// The part from which the reader gets the tree.
    pub fn tree_part(&self) -> FilePart {
        if self.stored_tree() == Some(StoredTree::Counts) {
            FilePart::Counts
        } else {
            FilePart::Codes
        }
    }

    pub fn is_chunked(&self) -> bool {
        self.layout().is_some_and(HuffmanLayout::is_chunked)
    }

    pub fn has_several_chunks(&self) -> bool {
        self.is_chunked() && self.checkpoints.len() > 1
    }

    /// What the format says of one of the file's fields.
    pub fn explain(&self, field: &Field) -> Explanation {
        let symbol = field.value.symbol().unwrap_or_default();
        (field.kind.explain)(&NamedValue {
            value: field.value,
            label: self.labels().of(symbol),
            quoted: self.labels().quoted(symbol),
        })
    }

    /// Whether it has no fault, and matches the original if there is one.
    pub fn is_sound(&self) -> bool {
        self.difference.is_none() && self.fault.is_none()
    }

    /// The end symbol's code, if the decoder came to it.
    pub fn end_code(&self) -> Option<Code> {
        (self.tail_end == Some(Ok(SymbolId::END))).then_some(self.tail)
    }

    pub fn has_checksum(&self) -> bool {
        // It is one of the last fields, and a table may have thousands.
        let mut from_last = self.header.fields.iter().rev();
        from_last.any(|field| field.kind.part == FilePart::Checksum)
    }

    /// All the payload's bits that were read: those of the whole symbols, and the tail.
    pub fn bits_with_tail(&self) -> u64 {
        self.bits + self.tail.len() as u64
    }

    /// How many of the file's bits this many of the payload's take. Written as text, each takes
    /// eight.
    pub fn stored_bits(&self, bits: u64) -> u64 {
        bits * (8 / self.packing.bits_per_byte())
    }

    pub fn labels(&self) -> &Labels {
        &self.figure.labels
    }

    pub fn reader(&self, range: Range<u64>) -> BitReader<'_> {
        BitReader::new(
            &self.bytes,
            self.packing,
            range.start..range.end.min(self.end),
        )
    }

    /// The last batch whose checkpoint is `reached`, or else the first.
    pub fn last_batch(&self, reached: impl Fn(&Checkpoint) -> bool) -> Arc<DecodedBatch> {
        self.batch(self.checkpoints.partition_point(reached).saturating_sub(1))
    }

    pub fn first_batch(&self) -> Arc<DecodedBatch> {
        self.batch(0)
    }

    /// Empty if the file has no payload.
    fn batch(&self, number: usize) -> Arc<DecodedBatch> {
        self.batches.get_or_decode(number, || {
            let checkpoint = self.checkpoints.get(number).copied().unwrap_or_default();
            let bits = self.reader(checkpoint.batch.start..checkpoint.batch.end);
            DecodedBatch::decode(checkpoint, &self.header.tree, bits)
        })
    }

    pub fn symbol(&self, index: u64) -> Option<SymbolId> {
        let decoded = self.last_batch(|checkpoint| checkpoint.symbols_before <= index);
        let within = (index - decoded.checkpoint.symbols_before) as usize;
        decoded.symbols.get(within).copied()
    }

    /// The bits of all the symbols before this one.
    pub fn bits_before(&self, index: u64) -> u64 {
        let decoded = self.last_batch(|checkpoint| checkpoint.symbols_before <= index);
        let within = (index - decoded.checkpoint.symbols_before) as usize;
        decoded.checkpoint.bits_before + decoded.start_of(within)
    }

    /// How many symbols are complete once this many bits are read.
    pub fn symbols_within(&self, bits: u64) -> u64 {
        let decoded = self.last_batch(|checkpoint| checkpoint.bits_before <= bits);
        let within = decoded.owner(bits - decoded.checkpoint.bits_before);
        decoded.checkpoint.symbols_before + within as u64
    }

    /// A digit of the payload, counted from its first.
    pub fn digit(&self, number: u64) -> Option<Digit> {
        let after = self
            .checkpoints
            .partition_point(|checkpoint| checkpoint.bits_before <= number);
        let checkpoint = self.checkpoints[..after].last()?;
        let position = checkpoint.batch.start + number - checkpoint.bits_before;
        self.reader(position..u64::MAX).next_digit(self.radix())
    }

    /// A symbol's bits, as they lie in the file.
    pub fn code_at(&self, index: u64) -> Code {
        let numbers = self.bits_before(index)..self.bits_before(index + 1);
        Code::from_digits(
            self.radix(),
            numbers.filter_map(|number| self.digit(number)),
        )
    }

    /// The whole text, by the quick decoder. Damage ends it early.
    pub fn text(&self) -> SymbolVec {
        let room = self.symbols as usize;
        let mut text = SymbolSink(SymbolVec::collect(
            &self.header.alphabet,
            room,
            std::iter::empty(),
        ));
        let mut source = self.bytes.as_slice();
        let mut reader = Reader::new(&mut source, self.packing);
        let mut header = Header::default();
        if let Some(layout) = self.layout()
            && (layout.read_header)(&mut reader, &mut header).is_ok()
        {
            // Any fault is known from the first reading.
            let _ = (layout.read_body)(&mut reader, &mut header, &mut text);
        }
        text.0
    }

    pub fn decoded(&self) -> impl Iterator<Item = SymbolId> + '_ {
        (0..self.symbols).map_while(|index| self.symbol(index))
    }

    /// The position after the last bit that was read: in bits, or in characters if the bits are
    /// written as text.
    pub fn payload_end(&self) -> Option<u64> {
        let last = self.checkpoints.last()?;
        Some(last.batch.end + self.tail.len() as u64)
    }
}
