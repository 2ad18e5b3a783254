//! What each bit of a payload byte belongs to.

use crate::codec::{Bit, Packing, SymbolId};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Line, Role};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BitOwner {
    Header,
    /// The number before a chunk, which gives its size in bits.
    ChunkSize {
        chunk: usize,
    },
    /// The `index`th symbol of the text.
    Symbol {
        index: u64,
        symbol: SymbolId,
    },
    Padding,
}

/// Bits next to each other in a byte that have one owner, in reading order.
pub struct BytePiece {
    pub owner: BitOwner,
    pub bits: Vec<Bit>,
    /// Whether it is the rest of a code from the byte before.
    pub began_earlier: bool,
    /// Whether its code has more bits in the byte after.
    pub goes_on: bool,
}

/// `position` counts bits, or characters if the bits are written as text.
fn owner_of(file: &DecodedFile, position: u64) -> BitOwner {
    if file.stored_bits(position) < file.header.end.unwrap_or(0) {
        return BitOwner::Header;
    }
    let decoded = file.last_batch(|checkpoint| checkpoint.batch.start <= position);
    let batch = decoded.checkpoint.batch;

    let chunks = &file.checkpoints;
    let next_chunk = chunks.partition_point(|checkpoint| checkpoint.batch.start <= position);
    let is_outside_chunks = next_chunk == 0 || position >= batch.end.next_multiple_of(8);
    if file.is_chunked() && next_chunk < chunks.len() && is_outside_chunks {
        return BitOwner::ChunkSize { chunk: next_chunk };
    }

    let in_batch = decoded.owner(position.saturating_sub(batch.start));
    let index = decoded.checkpoint.symbols_before + in_batch as u64;
    if let Some(&symbol) = decoded.symbols.get(in_batch) {
        return BitOwner::Symbol { index, symbol };
    }
    // The end symbol is in no batch: its code is the tail.
    match (file.tail_end, file.payload_end()) {
        (Some(Ok(symbol)), Some(end)) if position < end => BitOwner::Symbol { index, symbol },
        _ => BitOwner::Padding,
    }
}

/// Whether the byte at this offset is part of a chunk's size.
pub fn is_chunk_size(file: &DecodedFile, offset: u64) -> bool {
    matches!(owner_of(file, 8 * offset), BitOwner::ChunkSize { .. })
}

/// Whether `owner` is a symbol, and its code has the bit at `position`.
fn code_reaches(file: &DecodedFile, owner: BitOwner, position: u64) -> bool {
    matches!(owner, BitOwner::Symbol { .. }) && owner_of(file, position) == owner
}

/// How many bits of this piece's code lie before the byte at `offset`, which holds the piece.
pub fn bits_in_earlier_bytes(file: &DecodedFile, piece: &BytePiece, offset: u64) -> usize {
    let earlier = (0..offset * file.packing.bits_per_byte()).rev();
    earlier
        .take_while(|&position| code_reaches(file, piece.owner, position))
        .count()
}

/// The byte at this offset, cut wherever the owner changes.
pub fn pieces(file: &DecodedFile, offset: u64) -> Vec<BytePiece> {
    let start = offset * file.packing.bits_per_byte();
    let end = start + file.packing.bits_per_byte();
    let mut pieces: Vec<BytePiece> = Vec::new();
    for (position, bit) in (start..end).zip(file.reader(start..end)) {
        let owner = owner_of(file, position);
        match pieces.last_mut() {
            Some(piece) if piece.owner == owner => piece.bits.push(bit),
            _ => pieces.push(BytePiece {
                owner,
                bits: vec![bit],
                began_earlier: false,
                goes_on: false,
            }),
        }
    }
    if let Some(first) = pieces.first_mut() {
        first.began_earlier = code_reaches(file, first.owner, start.saturating_sub(1));
    }
    if let Some(last) = pieces.last_mut() {
        last.goes_on = code_reaches(file, last.owner, end);
    }
    pieces
}

impl BytePiece {
    pub fn role(&self, file: &DecodedFile) -> Role {
        match self.owner {
            BitOwner::Symbol { symbol, .. } => Role::Fill(file.labels().hue(symbol)),
            BitOwner::ChunkSize { .. } | BitOwner::Header | BitOwner::Padding => Role::Neutral,
        }
    }

    pub fn digits(&self) -> String {
        self.bits.iter().map(Bit::to_string).collect()
    }

    pub fn name(&self, file: &DecodedFile) -> String {
        match self.owner {
            BitOwner::Symbol { symbol, .. } => {
                let before = if self.began_earlier { "…" } else { "" };
                let after = if self.goes_on { "…" } else { "" };
                format!("{before}{}{after}", file.labels().of(symbol))
            }
            BitOwner::ChunkSize { .. } if file.checkpoints.len() == 1 => "payload size".into(),
            BitOwner::ChunkSize { chunk } => format!("size of chunk {}", chunk + 1),
            BitOwner::Header => "header".into(),
            BitOwner::Padding => "padding".into(),
        }
    }
}

/// The byte as binary is written, with its highest bit on the left, whichever end was filled first.
pub fn binary(file: &DecodedFile, pieces: &[BytePiece]) -> Line {
    let mut line = Line::default();
    for piece in pieces {
        let role = piece.role(file);
        if file.packing == Packing::LowFirst {
            let backwards: String = piece.digits().chars().rev().collect();
            line = Line::of(role, backwards).then(line);
        } else {
            line = line.and(role, piece.digits());
        }
    }
    line
}
