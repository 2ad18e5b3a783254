//! Canonical codes: the codes that follow from the lengths alone (RFC 1951, section 3.2.2).

use super::alphabet::SymbolId;
use super::code::Code;

/// The code after `previous` for a symbol of `length` bits: count up by one, then shift.
/// There is none if the codes have run out, or the lengths are not in rising order.
pub fn next_canonical(previous: Option<Code>, length: usize) -> Option<Code> {
    let counted = previous.map_or(Some(Code::default()), |code| code.successor())?;
    (counted.len() <= length).then(|| counted.padded(length))
}

/// The codes in the order they are handed out, or `None` if no prefix code has these lengths.
pub fn canonical(mut lengths: Vec<(SymbolId, usize)>) -> Option<Vec<(SymbolId, Code)>> {
    lengths.sort_by_key(|&(symbol, length)| (length, symbol));
    let mut previous = None;
    let mut codes = Vec::new();
    for (symbol, length) in lengths {
        let code = next_canonical(previous, length)?;
        codes.push((symbol, code));
        previous = Some(code);
    }
    Some(codes)
}
