//! Symbols that a student's table writes another way than the text does: `A` for `a`, or `_` for the space.

use std::collections::{HashMap, HashSet};

use crate::codec::{CodeTable, SymbolId};
use crate::input::GivenCodes;
use crate::picture::{Charset, Labels};
use crate::words::listed;

/// Phones and spreadsheets add capitals unasked, and the student is not here to correct them. Returns what was assumed.
pub fn settle_stand_ins(given: &mut GivenCodes, charset: Charset) -> Option<String> {
    let pairs = stand_ins(given);
    if pairs.is_empty() {
        return None;
    }
    let (meant, mut codes) = (
        pairs.iter().copied().collect::<HashMap<_, _>>(),
        CodeTable::default(),
    );
    given
        .codes
        .iter()
        .for_each(|(symbol, code)| codes.set(*meant.get(&symbol).unwrap_or(&symbol), code));
    given.codes = codes;
    let labels = Labels::new(&given.input.message.alphabet, charset);
    let taken = pairs.iter().map(|&(written, meant)| {
        format!("{} for {}", labels.quoted(written), labels.quoted(meant))
    });
    Some(format!(
        "The table has {}, which is allowed.",
        listed(taken, pairs.len(), 3, "and")
    ))
}

/// Each symbol of the table that the text lacks, with the symbol without a code that it must mean.
fn stand_ins(given: &GivenCodes) -> Vec<(SymbolId, SymbolId)> {
    let (alphabet, weights) = (&given.input.message.alphabet, &given.input.weights);
    let meant = |written: SymbolId| {
        let name = str::from_utf8(alphabet.spelling(written)).ok()?;
        let others = if name == "_" {
            vec![" ".into()]
        } else {
            vec![name.to_lowercase(), name.to_uppercase()]
        };
        let mut symbols = others
            .iter()
            .filter_map(|other| alphabet.find(other.as_bytes()));
        symbols.find(|&symbol| weights.get(symbol) > 0 && given.codes.get(symbol).is_none())
    };
    let mut found: Vec<_> = given
        .unused()
        .filter_map(|written| Some((written, meant(written)?)))
        .collect();
    // Two names may lead to one symbol, and then the second keeps its own code.
    found.sort_by_key(|pair| pair.1);
    found.dedup_by_key(|pair| pair.1);
    found
}

/// Whether one of these symbols has no code, though the same letter in the other case has.
pub fn differs_in_case(given: &GivenCodes, missing: &[SymbolId]) -> bool {
    let lower = |symbol| {
        String::from_utf8_lossy(given.input.message.alphabet.spelling(symbol)).to_lowercase()
    };
    let coded: HashSet<_> = given.codes.iter().map(|entry| lower(entry.0)).collect();
    missing.iter().any(|&symbol| coded.contains(&lower(symbol)))
}
