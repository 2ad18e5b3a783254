//! Why runs cannot be written or read.

use super::escapes::escaped;
use super::notation::Notation;
use crate::words::{
    Choice, Explain, Flags, OptionName, OptionNames, counted, listed, number, quoted,
};

/// The most symbols that a message lists.
const MOST_LISTED: usize = 5;

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum RunError {
    /// The option has a meaning only in this notation.
    NeedsNotation {
        option: OptionName,
        notation: Notation,
    },

    /// The text has a digit, which would be taken for part of a count.
    DigitInText {
        digit: char,
        notation: Notation,
    },
    /// The picture has a symbol that is neither of its colours. `symbols` are all that it has.
    NotTwoColours {
        symbols: Vec<Vec<u8>>,
        are_colours_given: bool,
    },
    /// This row of a picture, counted from 1, is not as wide as the first.
    RaggedRow {
        row: usize,
    },
    NoPixels,
    TooLongForLesson {
        most: usize,
    },

    /// The run that starts at this character, counted from 1, breaks its notation's rules.
    BadRun {
        character: usize,
        mistake: RunMistake,
    },
    /// This row of a picture, counted from 1, has a word that is no count.
    BadRow {
        row: usize,
        word: String,
    },
    CountDoesNotFit {
        count: usize,
        count_bits: u8,
    },
    /// The text is not in the notation that was asked for, but these others can read it.
    OthersCanRead {
        cause: Box<RunError>,
        others: Vec<Notation>,
    },
    /// No notation can read the text, perhaps because some of its digits are symbols.
    MayHaveDigits {
        cause: Box<RunError>,
    },
}

/// What is wrong with one written run.
#[derive(Debug)]
pub enum RunMistake {
    DigitForSymbol,
    NoSymbol { count: usize },
    NoCount { found: String },
    NoCountAfterMarker { marker: char },
    CountTooLarge { digits: String },
}

impl Explain for RunError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::NeedsNotation { option, notation } => {
                format!("{} needs {}", names.of(*option), notation.as_option(names))
            }
            Self::DigitInText { digit, notation } => format!(
                "the text has the digit {digit}, which the {} notation cannot tell from a count: \
                 use {}",
                notation.name(),
                Notation::Pairs.as_option(names)
            ),
            Self::NotTwoColours {
                symbols,
                are_colours_given,
            } => not_two_colours(symbols, *are_colours_given, names),
            Self::RaggedRow { row } => format!(
                "row {row} is not as wide as row 1, \
                 and a reader finds a row's end by the picture's width"
            ),
            Self::NoPixels => "this picture has no pixels".into(),
            Self::TooLongForLesson { most } => format!(
                "a lesson in a notation takes at most {} symbols: \
                 `huffwalk runs` prints any text's",
                number(most)
            ),
            Self::BadRun { character, mistake } => {
                format!("at character {character}: {}", mistake.words())
            }
            Self::BadRow { row, word } => {
                format!("in row {row}: expected a count, found {}", quoted(word))
            }
            Self::CountDoesNotFit { count, count_bits } => format!(
                "the count {count} does not fit in {}, which hold at most {}",
                counted(count_bits, "bit"),
                number((1u64 << count_bits) - 1)
            ),
            Self::OthersCanRead { cause, others } => {
                let options = others.iter().map(|other| other.as_option(names));
                let options = listed(options, others.len(), others.len(), "or");
                format!("{} ({options} reads this text)", cause.explain(names))
            }
            Self::MayHaveDigits { cause } => format!(
                "{} (a text with digits needs {})",
                cause.explain(names),
                Notation::Pairs.as_option(names)
            ),
        }
    }

    fn is_usage(&self) -> bool {
        matches!(self, Self::NeedsNotation { .. })
    }
}

fn not_two_colours(symbols: &[Vec<u8>], are_given: bool, names: &dyn OptionNames) -> String {
    let wanted = if are_given {
        format!("the two {}", names.of(OptionName::COLOURS))
    } else {
        "two colours".into()
    };
    let found = symbols.iter().map(|symbol| quoted(&escaped(symbol)));
    format!(
        "{} needs a picture of {wanted}, and this has {}",
        Notation::Rows.as_option(names),
        listed(found, symbols.len(), MOST_LISTED, "and")
    )
}

impl RunMistake {
    fn words(&self) -> String {
        match self {
            Self::DigitForSymbol => "expected a symbol, found a digit".into(),
            Self::NoSymbol { count } => format!("expected one symbol after the count {count}"),
            Self::NoCount { found } => {
                format!("expected a count of 1 or more, found {}", quoted(found))
            }
            Self::NoCountAfterMarker { marker } => format!(
                "expected a count of 1 or more after the marker \
                 (the marker itself is {marker}1{marker})"
            ),
            Self::CountTooLarge { digits } => format!("the count {} is too large", quoted(digits)),
        }
    }
}
