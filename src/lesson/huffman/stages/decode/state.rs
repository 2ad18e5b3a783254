//! What Decode works out once, for all its steps.

use std::sync::Arc;

use super::rebuild::Rebuild;
use super::wrong_rule::WrongRule;
use crate::codec::LookupTable;
use crate::format::FilePart;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::flip::Flip;
use crate::lesson::huffman::stages::file::parts::parts_of;
use crate::options::Decoder;

/// The index of the look-up table unless another is asked for: small enough to see whole.
const LOOKUP_BITS: usize = 4;

pub struct DecodeStage {
    pub file: Arc<DecodedFile>,
    pub decoder: Decoder,
    pub table: Option<LookupTable>,
    pub flip: Option<Flip>,
    /// How many fields the header has.
    pub header_fields: usize,
    /// For a file that stores counts.
    pub rebuild: Option<Rebuild>,
    pub wrong_rule: Option<WrongRule>,
    pub parts: Vec<(FilePart, u64)>,
}

impl DecodeStage {
    pub fn new(
        file: Arc<DecodedFile>,
        decoder: Decoder,
        lookup_bits: Option<u8>,
        flip: Option<Flip>,
    ) -> DecodeStage {
        let fields = &file.header.fields;
        let header_fields =
            fields.partition_point(|field| file.header.end.is_none_or(|end| field.bits.end <= end));
        let k = lookup_bits.map_or(file.codes.longest().min(LOOKUP_BITS), usize::from);
        let table = (decoder == Decoder::Lookup && !file.checkpoints.is_empty())
            .then(|| LookupTable::new(&file.header.tree, k));
        let (rebuild, wrong_rule) = (Rebuild::of(&file), WrongRule::of(&file));
        DecodeStage {
            parts: parts_of(&file, u64::MAX),
            rebuild,
            wrong_rule,
            file,
            decoder,
            table,
            flip,
            header_fields,
        }
    }
}
