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
pub struct Flags {
    pub kind: SymbolKind,
    /// The codes are canonical, and so are left out of the table.
    pub lengths_only: bool,
    pub has_end_symbol: bool,
    /// The last block was filled up, and a byte says by how much.
    pub has_filler: bool,
}

impl Flags {
    pub fn of(byte: u8) -> Option<Flags> {
        let &kind = KINDS.get(usize::from(byte & !(LENGTHS_ONLY | END_SYMBOL | FILLER)))?;
        let [lengths_only, has_end_symbol, has_filler] =
            [LENGTHS_ONLY, END_SYMBOL, FILLER].map(|flag| byte & flag != 0);
        Some(Flags {
            kind,
            lengths_only,
            has_end_symbol,
            has_filler,
        })
    }

    pub fn byte(self) -> u8 {
        let flags = [
            (self.lengths_only, LENGTHS_ONLY),
            (self.has_end_symbol, END_SYMBOL),
            (self.has_filler, FILLER),
        ];
        let kind = KINDS
            .iter()
            .position(|&kind| kind == self.kind)
            .unwrap_or(0) as u8;
        flags
            .into_iter()
            .filter(|flag| flag.0)
            .fold(kind, |byte, flag| byte | flag.1)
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
