//! Why typed digits, or a table of codes, cannot be used.

use crate::codec::{Code, Radix, SymbolKind};
use crate::words::{Explain, Flags, OptionName, OptionNames, quoted};

/// A character that is no digit of the code.
#[derive(Debug)]
pub struct BadDigit {
    pub found: char,
    /// Counted from 1.
    pub position: usize,
    pub radix: Radix,
}

impl Explain for BadDigit {
    fn explain(&self, names: &dyn OptionNames) -> String {
        let rule = if self.radix.is_binary() {
            "bits are 0 or 1".into()
        } else {
            format!(
                "with {} the digits are 0 to {}",
                names.with(OptionName::ARITY, &self.radix),
                self.radix.last_digit()
            )
        };
        let found = quoted(&self.found.to_string());
        format!("{rule}, but character {} is {found}", self.position)
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum GivenCodesError {
    Entry {
        place: String,
        symbol: String,
        fault: CodeEntryFault,
    },
    TooManySymbols,
    EndSymbolAmongBytes,
}

/// What is wrong with one entry of a table of codes.
#[derive(Debug)]
pub enum CodeEntryFault {
    Digit(BadDigit),
    Length {
        digits: usize,
        radix: Radix,
    },
    Repeated,
    /// Its symbol is not of the kind that the text has.
    WrongKind(SymbolKind),
}

impl Explain for GivenCodesError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Entry {
                place,
                symbol,
                fault,
            } => format!("{place}: {}", fault.explain(&quoted(symbol), names)),
            Self::TooManySymbols => "with the text's symbols there are more than 65,536, \
                                     the most that a lesson takes"
                .into(),
            Self::EndSymbolAmongBytes => {
                "an end symbol cannot join bytes that are not text: leave it out".into()
            }
        }
    }
}

impl CodeEntryFault {
    fn explain(&self, symbol: &str, names: &dyn OptionNames) -> String {
        match self {
            Self::Digit(error) => format!("the code of {symbol}: {}", error.explain(names)),
            Self::Length { digits, radix } => format!(
                "the code of {symbol} has {digits} {}s, but must have from 1 to {}",
                radix.unit(),
                Code::most_digits(*radix)
            ),
            Self::Repeated => format!("the symbol {symbol} is repeated"),
            Self::WrongKind(SymbolKind::Bytes) => {
                format!("{symbol} is not one byte: write it as 0x00 to 0xff")
            }
            Self::WrongKind(SymbolKind::Chars) => format!("{symbol} is not one character"),
            Self::WrongKind(SymbolKind::Names | SymbolKind::ByteBlocks) => {
                format!("{symbol} is not a name of 1 to 255 bytes")
            }
        }
    }
}
