//! What Decode works out once, for all its steps.

use std::ops::Range;
use std::sync::Arc;

use super::rebuild::Rebuild;
use super::wrong_rule::WrongRule;
use crate::codec::LookupTable;
use crate::format::FilePart;
use crate::input::WeightedText;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::flip::Flip;
use crate::lesson::huffman::stages::file::parts::parts_of;
use crate::lesson::text_lines::{line_of, place_in};
use crate::options::Decoder;
use crate::words::number;

/// The index of the look-up table unless another is asked for: small enough to see whole.
const LOOKUP_BITS: usize = 4;

pub struct DecodeStage {
    pub file: Arc<DecodedFile>,
    pub decoder: Decoder,
    /// For the look-up decoder, if the file has a payload.
    pub table: Option<Arc<LookupTable>>,
    pub flip: Option<Flip>,
    /// How many fields the header has.
    pub header_fields: usize,
    /// For a file that stores counts.
    pub rebuild: Option<Rebuild>,
    pub wrong_rule: Option<Arc<WrongRule>>,
    /// The file's parts, each with its size in bits.
    pub parts: Vec<(FilePart, u64)>,
    /// The symbols that the guided route decodes.
    pub passage: Range<usize>,
    /// Only to say which line is being decoded. Nothing is decoded from it.
    pub original: Option<Arc<WeightedText>>,
}

impl DecodeStage {
    pub fn new(
        file: Arc<DecodedFile>,
        decoder: Decoder,
        lookup_bits: Option<u8>,
        flip: Option<Flip>,
    ) -> DecodeStage {
        let header = &file.header;
        let k = lookup_bits.map_or(file.codes.longest().min(LOOKUP_BITS), usize::from);
        let has_table = decoder == Decoder::Lookup && !file.checkpoints.is_empty();
        DecodeStage {
            decoder,
            table: has_table.then(|| Arc::new(LookupTable::new(&header.tree, k))),
            flip,
            header_fields: header.fields.partition_point(|field| header.holds(field)),
            rebuild: Rebuild::of(&file),
            wrong_rule: WrongRule::of(&file).map(Arc::new),
            parts: parts_of(&file, u64::MAX),
            passage: 0..file.symbols as usize,
            original: None,
            file,
        }
    }

    pub fn following(self, passage: Range<usize>, original: Option<Arc<WeightedText>>) -> Self {
        // A damaged file may end before the passage.
        let end = passage.end.min(self.file.symbols as usize);
        let start = if passage.start < end {
            passage.start
        } else {
            0
        };
        DecodeStage {
            passage: start..end,
            original,
            ..self
        }
    }

    /// Whether the guided route decodes only a part of the text.
    pub(super) fn has_passage(&self) -> bool {
        (self.passage.len() as u64) < self.file.symbols
    }

    /// `line 19 of 3,609`, for a long text that has lines.
    pub(super) fn line_at(&self, position: usize) -> Option<String> {
        let message = &self.original.as_ref()?.message;
        let is_known = self.has_passage() && position < message.len();
        (is_known && line_of(message, position).is_some()).then(|| place_in(message, position))
    }

    /// `bit 7 of 23`
    pub(super) fn progress(&self, bits_read: u64) -> String {
        let total = self.file.bits_with_tail();
        format!(
            "{} {} of {}",
            self.file.unit(),
            number(bits_read),
            number(total)
        )
    }
}
