//! The plain encoder: look each symbol up, and append its code.

use super::alphabet::{SymbolId, Symbols};
use super::bit_stream::BitWriter;
use super::code::CodeTable;

/// The table has no code for this symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoCode(pub SymbolId);

pub fn encode(text: Symbols<'_>, table: &CodeTable, bits: &mut BitWriter) -> Result<(), NoCode> {
    for symbol in text.iter() {
        let code = table.get(symbol).ok_or(NoCode(symbol))?;
        bits.push_code(code);
    }
    Ok(())
}
