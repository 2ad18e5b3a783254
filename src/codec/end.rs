//! The end symbol: an extra leaf, whose code is written after the text's last symbol.
//!
//! A decoder could mistake the zeros that pad the last byte for more codes. A file prevents that
//! either by storing the text's length, or by ending with a symbol that no text contains.

use super::alphabet::SymbolId;
use super::bit_stream::BitWriter;
use super::code::CodeTable;
use super::count::Weights;

impl SymbolId {
    /// It is numbered after the 256 bytes, so its leaf is pushed last.
    pub const END: SymbolId = SymbolId(256);
}

/// The end symbol is sent once, so its weight is 1.
pub fn count_end(weights: &mut Weights) {
    weights.add(SymbolId::END, 1);
}

/// Appends the end symbol's code, if the table has one.
pub fn encode_end(table: &CodeTable, bits: &mut BitWriter) {
    if let Some(code) = table.get(SymbolId::END) {
        bits.push_code(code);
    }
}
