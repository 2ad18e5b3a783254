//! Finding a phrase in a text of symbols.

use crate::codec::{SymbolId, Symbols};

/// The first match at or after `from`, or else the first of all.
pub fn next_match(symbols: Symbols<'_>, phrase: &[SymbolId], from: usize) -> Option<usize> {
    search(symbols, phrase, from).or_else(|| search(symbols, phrase, 0))
}

/// The first place at or after `from` where the text has this phrase.
fn search(symbols: Symbols<'_>, phrase: &[SymbolId], from: usize) -> Option<usize> {
    if phrase.is_empty() {
        return None;
    }
    let offset = match symbols.slice(from..symbols.len()) {
        Symbols::Narrow(ids) => {
            let mut wanted = Vec::new();
            for symbol in phrase {
                wanted.push(u8::try_from(symbol.0).ok()?);
            }
            memchr::memmem::find(ids, &wanted)?
        }
        Symbols::Wide(ids) => {
            // Element by element, since nearly every window differs at its first.
            let wanted: Vec<u16> = phrase.iter().map(|symbol| symbol.0).collect();
            ids.windows(wanted.len())
                .position(|window| window.iter().eq(&wanted))?
        }
        Symbols::Pairs(pairs) => pairs.find(phrase.iter().map(|symbol| symbol.0))?,
    };
    Some(from + offset)
}
