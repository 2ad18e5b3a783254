//! What can be wrong with a line of the config file.

use crate::options::Conflict;
use crate::words::{Explain, OptionName, OptionNames, quoted};

#[derive(Debug)]
pub enum ConfigFault {
    OpenQuote,
    NotAFlag {
        word: String,
        /// A flag like it, with its dashes.
        meant: Option<String>,
    },
    NoDefault(OptionName),
    NeedlessValue {
        option: OptionName,
        value: String,
    },
    MissingValue(OptionName),
    WrongValue {
        option: OptionName,
        value: String,
        /// What the option's check said.
        why: String,
    },
    /// From this line on, the file's flags make no lesson.
    Conflict(Conflict),
}

impl Explain for ConfigFault {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::OpenQuote => "a quote is opened and never closed".into(),
            Self::NotAFlag { word, meant } => {
                let hint = match meant {
                    Some(flag) => format!("did you mean {flag}?"),
                    None => "write one a line, as in --first-bit 1".into(),
                };
                format!("{} is not a flag ({hint})", quoted(word))
            }
            Self::NoDefault(option) => {
                format!(
                    "{} can only be given on the command line",
                    names.of(*option)
                )
            }
            Self::NeedlessValue { option, value } => format!(
                "{} takes no value, and is followed by {}",
                names.of(*option),
                quoted(value)
            ),
            Self::MissingValue(option) => {
                format!("{} needs a value on the same line", names.of(*option))
            }
            Self::WrongValue { option, value, why } => {
                format!("{} is not possible: {why}", names.with(*option, value))
            }
            Self::Conflict(conflict) => conflict.explain(names),
        }
    }
}
