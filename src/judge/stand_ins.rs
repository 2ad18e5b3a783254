//! Symbols that a student's table writes another way than the text does: `A` for `a`, or `_` for the space.

use crate::codec::SymbolId;
use crate::input::GivenCodes;

/// Each symbol of the table that the text lacks, with the symbol without a code that it must mean.
pub fn stand_ins(given: &GivenCodes) -> Vec<(SymbolId, SymbolId)> {
    let (alphabet, weights) = (&given.input.message.alphabet, &given.input.weights);
    let meant = |written: SymbolId| {
        let name = str::from_utf8(alphabet.spelling(written)).ok()?;
        let others = if name == "_" { vec![" ".into()] } else { vec![name.to_lowercase(), name.to_uppercase()] };
        let mut symbols = others.iter().filter_map(|other| alphabet.find(other.as_bytes()));
        symbols.find(|&symbol| weights.get(symbol) > 0 && given.codes.get(symbol).is_none())
    };
    let unused =
        given.codes.iter().map(|entry| entry.0).filter(|&symbol| symbol != SymbolId::END && weights.get(symbol) == 0);
    let mut found: Vec<_> = unused.filter_map(|written| Some((written, meant(written)?))).collect();
    // Two names may lead to one symbol, and then the second keeps its own code.
    found.sort_by_key(|pair| pair.1);
    found.dedup_by_key(|pair| pair.1);
    found
}

/// Whether one of these symbols has no code, though the same letter in the other case has.
pub fn differs_in_case(given: &GivenCodes, missing: &[SymbolId]) -> bool {
    let lower = |symbol| String::from_utf8_lossy(given.input.message.alphabet.spelling(symbol)).to_lowercase();
    let coded: std::collections::HashSet<_> = given.codes.iter().map(|entry| lower(entry.0)).collect();
    missing.iter().any(|&symbol| symbol != SymbolId::END && coded.contains(&lower(symbol)))
}
