//! Why some bytes cannot be read as a text.

use encoding_rs::Encoding;

use super::read_options::SymbolMode;
use crate::words::{Explain, Flags, OptionName, OptionNames, number};

/// What shows that some bytes are not text. It is worded to follow "it is".
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum NotText {
    #[error("not text")]
    ControlBytes,
    #[error("marked as {} but not valid in it", .0.name())]
    FalseMark(&'static Encoding),
    #[error("UTF-8 that is damaged at byte {}", number(.offset))]
    DamagedUtf8 { offset: usize },
    #[error("not text in any encoding that was tried")]
    NoEncodingFits,
}

#[derive(Debug, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum TextError {
    /// The bytes are not valid in the encoding that the user chose.
    WrongEncoding(&'static Encoding),
    /// Characters were asked for.
    BinaryInput(NotText),
    BinaryTable(NotText),
    BinaryFile {
        name: String,
        why: NotText,
        /// The kind of file to save it as.
        wanted: String,
    },
    TooManyCharacters {
        different: usize,
    },
}

impl Explain for TextError {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            Self::WrongEncoding(encoding) => format!(
                "this is not valid {}: choose another {}",
                encoding.name(),
                names.of(OptionName::ENCODING)
            ),
            Self::BinaryInput(why) => format!(
                "it is {why}: name its {}, or use {}",
                names.of(OptionName::ENCODING),
                SymbolMode::Bytes.option(names)
            ),
            Self::BinaryTable(why) => format!("it is {why}: save the table as CSV"),
            Self::BinaryFile { name, why, wanted } => {
                format!("{name} is {why}: save it as {wanted}")
            }
            Self::TooManyCharacters { different } => format!(
                "the text has {} different characters, and a lesson takes 65,536: use {}",
                number(different),
                SymbolMode::Bytes.option(names)
            ),
        }
    }
}
