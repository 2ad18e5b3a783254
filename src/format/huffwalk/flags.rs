//! The layout byte, which says what a `huffwalk` file holds.

use crate::codec::SymbolKind;

/// What the low bits stand for.
const KINDS: [SymbolKind; 4] = [
    SymbolKind::Bytes,
    SymbolKind::Chars,
    SymbolKind::Names,
    SymbolKind::ByteBlocks,
];
const LENGTHS_ONLY: u8 = 0x10;
const END_SYMBOL: u8 = 0x20;
const FILLER: u8 = 0x40;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LayoutFlags {
    pub kind: SymbolKind,
    /// The codes are canonical, and so are left out of the table.
    pub lengths_only: bool,
    pub has_end_symbol: bool,
    /// The last block was filled up, and a byte says by how much.
    pub has_filler: bool,
}

impl LayoutFlags {
    pub fn of(byte: u8) -> Option<LayoutFlags> {
        let kind_number = byte & !(LENGTHS_ONLY | END_SYMBOL | FILLER);
        Some(LayoutFlags {
            kind: *KINDS.get(usize::from(kind_number))?,
            lengths_only: byte & LENGTHS_ONLY != 0,
            has_end_symbol: byte & END_SYMBOL != 0,
            has_filler: byte & FILLER != 0,
        })
    }

    pub fn byte(self) -> u8 {
        let kind_number = KINDS.iter().position(|&kind| kind == self.kind);
        let mut byte = kind_number.unwrap_or(0) as u8;
        if self.lengths_only {
            byte |= LENGTHS_ONLY;
        }
        if self.has_end_symbol {
            byte |= END_SYMBOL;
        }
        if self.has_filler {
            byte |= FILLER;
        }
        byte
    }

    /// A file is written in the oldest version that can hold it, so that older releases read all
    /// that they can.
    pub fn least_version(self) -> u8 {
        if self.has_end_symbol || self.has_filler || self.kind == SymbolKind::ByteBlocks {
            2
        } else {
            1
        }
    }

    /// Whether each symbol in the table comes after its size in bytes. END is the symbol of size 0.
    pub fn has_sizes(self) -> bool {
        self.has_end_symbol || matches!(self.kind, SymbolKind::Names | SymbolKind::ByteBlocks)
    }
}
