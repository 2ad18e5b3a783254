//! What each bit of a payload byte belongs to.

use crate::codec::{Bit, Packing, SymbolId};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Line, Role};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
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

/// Bits next to each other with one owner, in reading order.
pub struct Piece {
    pub owner: Owner,
    pub bits: Vec<Bit>,
    /// Whether the owner has more bits in the byte before, and in the byte after.
    pub continues: [bool; 2],
}

pub fn owner(file: &DecodedFile, position: u64) -> Owner {
    let decoded = file.last_batch(|checkpoint| checkpoint.batch.start <= position);
    let (batch, index) = (
        decoded.checkpoint.batch,
        decoded.owner(position.saturating_sub(decoded.checkpoint.batch.start)),
    );
    let chunk = file
        .checkpoints
        .partition_point(|checkpoint| checkpoint.batch.start <= position);
    let between_chunks = file.is_chunked()
        && chunk < file.checkpoints.len()
        && (chunk == 0 || position >= batch.end.next_multiple_of(8));
    let number = decoded.checkpoint.symbols_before + index as u64;
    match (decoded.symbols.get(index), file.tail_end) {
        _ if position * (8 / file.packing.bits_per_byte()) < file.header.end.unwrap_or(0) => {
            Owner::Header
        }
        _ if between_chunks => Owner::ChunkSize { chunk },
        (Some(&symbol), _) => Owner::Symbol {
            index: number,
            symbol,
        },
        (None, Some(Ok(symbol))) if Some(position) < file.payload_end() => Owner::Symbol {
            index: number,
            symbol,
        },
        (None, _) => Owner::Padding,
    }
}

pub fn pieces(file: &DecodedFile, offset: u64) -> Vec<Piece> {
    let range = offset * file.packing.bits_per_byte()..(offset + 1) * file.packing.bits_per_byte();
    let mut pieces: Vec<Piece> = Vec::new();
    for (position, bit) in range.clone().zip(file.reader(range.clone())) {
        let own = owner(file, position);
        let shares = |at_edge: bool, neighbour: u64| {
            at_edge && matches!(own, Owner::Symbol { .. }) && owner(file, neighbour) == own
        };
        let after = shares(position + 1 == range.end, range.end);
        match pieces.last_mut() {
            Some(piece) if piece.owner == own => {
                piece.bits.push(bit);
                piece.continues[1] = after;
            }
            _ => pieces.push(Piece {
                owner: own,
                bits: vec![bit],
                continues: [
                    shares(position == range.start, range.start.saturating_sub(1)),
                    after,
                ],
            }),
        }
    }
    pieces
}

impl Piece {
    pub fn role(&self, file: &DecodedFile) -> Role {
        match self.owner {
            Owner::Symbol { symbol, .. } => Role::Fill(file.labels().hue(symbol)),
            Owner::ChunkSize { .. } | Owner::Header | Owner::Padding => Role::Neutral,
        }
    }

    pub fn digits(&self) -> String {
        self.bits.iter().map(Bit::to_string).collect()
    }

    pub fn name(&self, file: &DecodedFile) -> String {
        let dots = self
            .continues
            .map(|continues| if continues { "…" } else { "" });
        match self.owner {
            Owner::Symbol { symbol, .. } => {
                format!("{}{}{}", dots[0], file.labels().of(symbol), dots[1])
            }
            Owner::ChunkSize { .. } if file.checkpoints.len() == 1 => "payload size".into(),
            Owner::ChunkSize { chunk } => format!("size of chunk {}", chunk + 1),
            Owner::Header => "header".into(),
            Owner::Padding => "padding".into(),
        }
    }
}

/// The byte as binary is written, with its highest bit on the left, whichever end was filled first.
pub fn binary(file: &DecodedFile, pieces: &[Piece]) -> Line {
    match file.packing {
        Packing::LowFirst => pieces
            .iter()
            .rev()
            .map(|piece| {
                Line::of(
                    piece.role(file),
                    piece.digits().chars().rev().collect::<String>(),
                )
            })
            .collect(),
        Packing::HighFirst | Packing::Text => pieces
            .iter()
            .map(|piece| Line::of(piece.role(file), piece.digits()))
            .collect(),
    }
}
