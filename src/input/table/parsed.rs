//! A table as it was read: pairs of a symbol and a value, and what was assumed.

use super::names;
use crate::codec::Radix;
use crate::words::quoted;

/// The advice that ends a note about guessed columns.
pub const SETTLED: &str = "would settle it)";

/// What a table gives each symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Values {
    Weights,
    Codes,
    /// Codes that may have any digits, and not just 0 and 1.
    DigitCodes,
}

impl Values {
    pub fn codes_of(radix: Radix) -> Values {
        if radix.is_binary() {
            Values::Codes
        } else {
            Values::DigitCodes
        }
    }

    /// What a heading over them says that they are.
    pub fn headed(self) -> Values {
        if self == Values::Weights {
            self
        } else {
            Values::Codes
        }
    }

    pub fn noun(self) -> &'static str {
        if self == Values::Weights {
            "weight"
        } else {
            "code"
        }
    }
}

/// A symbol and its weight or code, still as text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair {
    pub symbol: String,
    pub value: String,
    /// Where a message should point: `row 3`, `entry 2`.
    pub place: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ParsedTable {
    pub pairs: Vec<Pair>,
    /// What was assumed or left out.
    pub notes: Vec<String>,
    /// Whether it was written as `a=0,b=10`, in which case the names are taken literally.
    pub is_typed_map: bool,
    /// Whether it had values alone, so that the symbols' names are made up.
    pub is_bare_list: bool,
}

impl ParsedTable {
    /// The table with `a` for `97`, if every symbol is written as such a number.
    pub fn with_characters(&self) -> Option<ParsedTable> {
        let named = |pair: &Pair| {
            Some(Pair {
                symbol: names::character_coded(&pair.symbol)?,
                ..pair.clone()
            })
        };
        let pairs: Vec<_> = self.pairs.iter().map(named).collect::<Option<_>>()?;
        let mut both = self
            .pairs
            .iter()
            .zip(&pairs)
            .filter(|(number, _)| number.symbol.len() > 1);
        let (number, character) = both
            .clone()
            .find(|(_, pair)| pair.symbol.contains(char::is_alphanumeric))
            .or(both.next())?;
        let note = format!(
            "the symbols are taken for character codes: {} is {}",
            number.symbol,
            quoted(&character.symbol)
        );
        let others = self
            .notes
            .iter()
            .filter(|note| !note.ends_with(SETTLED))
            .cloned();
        Some(ParsedTable {
            notes: others.chain([note]).collect(),
            pairs,
            ..*self
        })
    }

    /// The table with `a` for `P(a)`, if its symbols differ in just one character.
    pub fn without_shared_words(&self) -> Option<ParsedTable> {
        let [first, second, ..] = &self.pairs[..] else {
            return None;
        };
        let mut both = first.symbol.char_indices().zip(second.symbol.chars());
        let ((at, own), _) = both.find(|((_, own), other)| own != other)?;
        let (before, after) = (&first.symbol[..at], &first.symbol[at + own.len_utf8()..]);
        let bare = |pair: &Pair| {
            let symbol = names::symbol_in(pair.symbol.strip_prefix(before)?.strip_suffix(after)?);
            (symbol.chars().count() == 1).then(|| Pair {
                symbol,
                ..pair.clone()
            })
        };
        let pairs = self
            .pairs
            .iter()
            .map(bare)
            .collect::<Option<_>>()
            .filter(|pairs| *pairs != self.pairs)?;
        let note = format!(
            "{} is taken for {}, and so on",
            quoted(&first.symbol),
            quoted(&own.to_string())
        );
        Some(ParsedTable {
            notes: [&self.notes[..], &[note]].concat(),
            pairs,
            ..*self
        })
    }
}
