//! The end symbol: one more leaf, whose code follows the text's last.
//!
//! The zeros that fill the last byte could pass for more codes. A file avoids that by storing the
//! text's length, or by marking its end with a symbol that no text has.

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
