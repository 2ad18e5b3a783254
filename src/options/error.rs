//! Options that cannot go together.

use super::decoder::Decoder;
use super::table::find_row;
use super::view::View;
use crate::codec::{Algorithm, Radix};
use crate::format::{Format, Magic, RulesError};
use crate::input::{InputError, RunError, SymbolMode};
use crate::words::{Choice, Explain, Flags, OptionName, OptionNames, options_named_by};

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum Conflict {
    Rules(#[from] RulesError),
    Runs(#[from] RunError),
    /// The typed bits hold something that is no digit of the arity.
    WrongDigits(InputError),
    /// The row of one excludes the other.
    Excluded(OptionName, OptionName),
    RuledOut {
        option: OptionName,
        obstacle: Obstacle,
    },

    /// There is a text, and this other input.
    TextBeside(OptionName),
    EncodingOfNoFile {
        input: OptionName,
    },
    EncodingOfBytes,

    MagicOfOtherFormat(&'static Magic),
    RunsInFormat {
        asked_by: OptionName,
        format: Format,
    },
    TableBitsWithoutTable,
    LookupOfDigits(Radix),
    ViewWithoutMerges {
        view: View,
        method: Algorithm,
    },

    ViewOfGivenCodes(View),
    MethodWithGivenCodes(Algorithm),
    MergingGivenCodes {
        option: OptionName,
        value: String,
    },
}

/// Why a lesson has no use for some options.
#[derive(Clone, Copy, Debug)]
pub enum Obstacle {
    Runs,
    Digits(Radix),
    EmptyInput,
    CompressedFile,
}

impl Obstacle {
    pub(super) fn rules_out(self) -> &'static [OptionName] {
        match self {
            Obstacle::Runs => &[OptionName::CODES, OptionName::BITS, OptionName::FLIP],
            Obstacle::Digits(_) => &[OptionName::FLIP],
            Obstacle::EmptyInput => &[OptionName::BITS, OptionName::FLIP],
            Obstacle::CompressedFile => &[OptionName::CODES, OptionName::BITS],
        }
    }
}

impl Explain for Obstacle {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Obstacle::Runs => "run-length encoding has no tree".into(),
            Obstacle::Digits(radix) => {
                let arity = names.with(OptionName::ARITY, radix);
                format!("{arity} has no file of bits")
            }
            Obstacle::EmptyInput => "the input is empty".into(),
            Obstacle::CompressedFile => "a compressed file brings its own code".into(),
        }
    }
}

impl Conflict {
    /// The options that clash. Leaving out one of them may settle it.
    pub fn options(&self) -> Vec<OptionName> {
        match *self {
            Self::Rules(ref error) => error.options(),
            Self::Runs(ref error) => options_named_by(error),
            Self::WrongDigits(_) => vec![OptionName::BITS, OptionName::ARITY],
            Self::Excluded(first, second) => vec![first, second],
            Self::RuledOut { option, obstacle } => match obstacle {
                Obstacle::Runs => vec![option, OptionName::FORMAT],
                Obstacle::Digits(_) => vec![option, OptionName::ARITY],
                Obstacle::EmptyInput | Obstacle::CompressedFile => vec![option],
            },
            Self::TextBeside(input) => vec![OptionName::TEXT, input],
            Self::EncodingOfNoFile { input } => vec![OptionName::ENCODING, input],
            Self::EncodingOfBytes => vec![OptionName::ENCODING, OptionName::SYMBOLS],
            Self::MagicOfOtherFormat(_) => vec![OptionName::MAGIC, OptionName::FORMAT],
            Self::RunsInFormat { asked_by, .. } => vec![asked_by, OptionName::FORMAT],
            Self::TableBitsWithoutTable => vec![OptionName::LOOKUP_BITS, OptionName::DECODER],
            Self::LookupOfDigits(_) => vec![OptionName::DECODER, OptionName::ARITY],
            Self::ViewWithoutMerges { .. } => vec![OptionName::VIEW, OptionName::METHOD],
            Self::ViewOfGivenCodes(_) => vec![OptionName::VIEW, OptionName::CODES],
            Self::MethodWithGivenCodes(_) => vec![OptionName::METHOD, OptionName::CODES],
            Self::MergingGivenCodes { option, .. } => vec![option, OptionName::CODES],
        }
    }
}

impl Explain for Conflict {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::Rules(error) => error.explain(names),
            Self::Runs(error) => error.explain(names),
            Self::WrongDigits(error) => {
                format!("{}: {}", names.of(OptionName::BITS), error.explain(names))
            }
            Self::Excluded(first, second) => format!(
                "the argument '{}' cannot be used with '{}'",
                as_in_help(*first, names),
                as_in_help(*second, names)
            ),
            Self::RuledOut { option, obstacle } => {
                let because = obstacle.explain(names);
                format!("{because}, so it cannot take {}", names.of(*option))
            }
            Self::TextBeside(_) => format!(
                "there is {} and another input too: a text with spaces needs quotes",
                names.of(OptionName::TEXT)
            ),
            Self::EncodingOfNoFile { .. } => needless_encoding("this input is no file", names),
            Self::EncodingOfBytes => {
                let bytes = names.with(OptionName::SYMBOLS, &SymbolMode::Bytes.name());
                needless_encoding(&format!("{bytes} decodes nothing"), names)
            }
            Self::MagicOfOtherFormat(magic) => magic_needs_format(magic, names),
            Self::RunsInFormat { format, .. } => runs_in_format(*format, names),
            Self::TableBitsWithoutTable => {
                let bits = names.of(OptionName::LOOKUP_BITS);
                format!("{bits} needs {}", lookup_decoder(names))
            }
            Self::LookupOfDigits(radix) => format!(
                "{} indexes its table by bits, so it cannot take {}",
                lookup_decoder(names),
                names.with(OptionName::ARITY, radix)
            ),
            Self::ViewWithoutMerges { view, method } => format!(
                "{} draws Huffman's merges, and {} makes none",
                names.with(OptionName::VIEW, &view.name()),
                names.with(OptionName::METHOD, &method.name())
            ),
            Self::ViewOfGivenCodes(view) => format!(
                "{} draws how a tree is built, and {} gives one already",
                names.with(OptionName::VIEW, &view.name()),
                names.of(OptionName::CODES)
            ),
            Self::MethodWithGivenCodes(method) => format!(
                "{} makes its own codes: add {} to check yours against them",
                names.with(OptionName::METHOD, &method.name()),
                names.of(OptionName::JUDGE)
            ),
            Self::MergingGivenCodes { option, value } => format!(
                "{} says how to build a tree, and {} gives one already",
                names.with(*option, value),
                names.of(OptionName::CODES)
            ),
        }
    }

    fn is_usage(&self) -> bool {
        !matches!(self, Self::WrongDigits(_))
    }
}

/// `--sample <NAME>`
fn as_in_help(option: OptionName, names: &dyn OptionNames) -> String {
    match find_row(option) {
        Some(row) if !row.is_switch() => names.with(option, &format!("<{}>", row.value_name)),
        _ => names.of(option),
    }
}

fn lookup_decoder(names: &dyn OptionNames) -> String {
    names.with(OptionName::DECODER, &Decoder::Lookup.name())
}

fn needless_encoding(why: &str, names: &dyn OptionNames) -> String {
    let encoding = names.of(OptionName::ENCODING);
    format!("{encoding} says how to decode a file's text, and {why}")
}

fn magic_needs_format(magic: &Magic, names: &dyn OptionNames) -> String {
    let owners = Format::names_where(|format| format.magic_choices().contains(magic));
    format!(
        "{} needs {}, the only format that has a choice of them",
        names.of(OptionName::MAGIC),
        names.with(OptionName::FORMAT, &owners)
    )
}

fn runs_in_format(format: Format, names: &dyn OptionNames) -> String {
    format!(
        "{} and {} are for run-length encoding, so they cannot take {}",
        names.of(OptionName::NOTATION),
        names.of(OptionName::COUNT_BITS),
        names.with(OptionName::FORMAT, &format.name())
    )
}
