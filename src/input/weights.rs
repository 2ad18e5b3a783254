//! From a table of weights to an alphabet and its weights.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::amount::{Amount, Scale, Style};
use super::table::{Pair, byte_named};
use super::weights_error::WeightTableError;
use crate::codec::{Alphabet, SymbolKind, Weights};
use crate::words::{listed, quoted};

/// How long a symbol's name may be.
pub const NAME_BYTES: RangeInclusive<usize> = 1..=255;

/// The most symbols that a note names.
const MOST_NAMED: usize = 4;

pub struct WeightTable {
    pub alphabet: Alphabet,
    pub weights: Weights,
    pub scale: Scale,
}

/// Symbols of weight zero are left out, and named in the `notes`.
pub fn weigh(pairs: &[Pair], notes: &mut Vec<String>) -> Result<WeightTable, WeightTableError> {
    let amounts = amounts_of(pairs)?;
    check_percent_signs(pairs, &amounts)?;
    let (scale, all_weights) = Scale::common(&amounts).ok_or(WeightTableError::TooManyDigits)?;

    let mut names = Vec::new();
    let mut kept_weights = Vec::new();
    let mut weightless = Vec::new();
    for (pair, weight) in pairs.iter().zip(all_weights) {
        if weight > 0 {
            names.push(pair.symbol.as_str());
            kept_weights.push(weight);
        } else {
            weightless.push(quoted(&pair.symbol));
        }
    }
    if !weightless.is_empty() {
        let count = weightless.len();
        let left_out = listed(weightless, count, MOST_NAMED, "and");
        notes.push(format!("left out {left_out}, of weight zero"));
    }
    if names.len() > Alphabet::MAX_SYMBOLS {
        return Err(WeightTableError::TooManySymbols);
    }

    let (kind, spellings) = spell(&names);
    let alphabet = Alphabet::sorted(kind, spellings.clone());
    let weights: Weights = spellings
        .iter()
        .zip(kept_weights)
        .filter_map(|(spelling, weight)| Some((alphabet.find(spelling)?, weight)))
        .collect();
    if weights.len() < names.len() {
        return Err(WeightTableError::RepeatedAsEscape);
    }
    Ok(WeightTable {
        alphabet,
        weights,
        scale,
    })
}

/// Checks each entry's symbol, and reads its weight.
fn amounts_of(pairs: &[Pair]) -> Result<Vec<Amount>, WeightTableError> {
    let mut places = HashMap::new();
    let mut amounts = Vec::new();
    for pair in pairs {
        if let Some(first_place) = places.insert(&pair.symbol, &pair.place) {
            return Err(WeightTableError::Repeated {
                place: pair.place.to_string(),
                symbol: pair.symbol.clone(),
                first_place: first_place.to_string(),
            });
        }
        if !NAME_BYTES.contains(&pair.symbol.len()) {
            return Err(WeightTableError::NameLength {
                place: pair.place.to_string(),
                bytes: pair.symbol.len(),
            });
        }
        let amount = Amount::parse(&pair.value).map_err(|fault| WeightTableError::BadWeight {
            pair: Box::new(pair.clone()),
            fault,
        })?;
        amounts.push(amount);
    }
    Ok(amounts)
}

/// Beside percentages, a plain number over 1 has most likely lost its sign.
fn check_percent_signs(pairs: &[Pair], amounts: &[Amount]) -> Result<(), WeightTableError> {
    if amounts.iter().all(|amount| amount.style != Style::Percent) {
        return Ok(());
    }
    for (pair, amount) in pairs.iter().zip(amounts) {
        if amount.style != Style::Percent && amount.numerator > amount.denominator {
            return Err(WeightTableError::NoPercentSign {
                place: pair.place.to_string(),
                value: pair.value.clone(),
            });
        }
    }
    Ok(())
}

/// `\xe9` is a byte among bytes, and `é` among other characters that are not ASCII.
fn spell(names: &[&str]) -> (SymbolKind, Vec<Vec<u8>>) {
    let has_high_byte = names
        .iter()
        .any(|name| byte_named(name).is_some_and(|byte| !byte.is_ascii()));
    if has_high_byte && let Some(spellings) = spell_as_bytes(names) {
        return (SymbolKind::Bytes, spellings);
    }
    let is_unicode = names.iter().any(|name| !name.is_ascii());
    let mut kind = SymbolKind::Chars;
    let mut spellings = Vec::new();
    for name in names {
        let text = match byte_named(name) {
            Some(byte) if byte.is_ascii() || is_unicode => char::from(byte).to_string(),
            _ => name.to_string(),
        };
        if text.chars().count() != 1 {
            kind = SymbolKind::Names;
        }
        spellings.push(text.into_bytes());
    }
    (kind, spellings)
}

/// `None` unless every name is one byte, or the escape for one.
fn spell_as_bytes(names: &[&str]) -> Option<Vec<Vec<u8>>> {
    let mut spellings = Vec::new();
    for name in names {
        match (byte_named(name), name.as_bytes()) {
            (Some(byte), _) | (None, &[byte]) => spellings.push(vec![byte]),
            _ => return None,
        }
    }
    Some(spellings)
}

/// Bytes that are not valid UTF-8 count as replacement characters.
pub fn character_count(spelling: &[u8]) -> usize {
    String::from_utf8_lossy(spelling).chars().count()
}
