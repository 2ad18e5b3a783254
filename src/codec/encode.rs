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

/// The same for codes of any radix, which no byte is made for: each digit is written as a
/// character.
pub fn encode_as_text(
    text: impl Iterator<Item = SymbolId>,
    table: &CodeTable,
    digits: &mut Vec<u8>,
) -> Result<(), NoCode> {
    for symbol in text {
        let code = table.get(symbol).ok_or(NoCode(symbol))?;
        digits.extend(code.digits().map(|digit| b'0' + digit.0));
    }
    Ok(())
}
