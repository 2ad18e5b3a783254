//! A text as symbols with their weights, and how one is made from bytes or typed text.

use std::sync::Arc;

use super::amount::Scale;
use super::encoding::{BYTE_ORDER_MARK, ControlBytes, Conversion, DecodedText, decode};
use super::error::InputError;
use super::line_ends::LineEndChanges;
use super::progress::Progress;
use super::read_options::{ReadOptions, SymbolMode};
use super::text::{TidyText, message_of_bytes, message_of_chars, tidy};
use super::text_error::TextError;
use super::utf8::Utf8;
use crate::codec::{BlockSize, Message, SymbolId, SymbolKind, Weights};
use crate::format::Format;
use crate::words::{Choice, Flags, OptionName, OptionNames};

/// Where a text's weights came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    /// They are the text's own counts.
    #[default]
    Text,
    /// A table gave them, and the user gave a message too.
    TableAndMessage,
    /// A table gave them, and the message is made up from its symbols.
    Table,
    /// Only codes were given. The message is made up, and every weight is 1.
    Codes,
}

impl Origin {
    pub fn is_table(self) -> bool {
        self != Origin::Text
    }

    pub fn has_real_weights(self) -> bool {
        self != Origin::Codes
    }

    pub fn has_real_message(self) -> bool {
        matches!(self, Origin::Text | Origin::TableAndMessage)
    }
}

/// A text to be encoded, and the weights to build its code from.
#[derive(Debug, Default)]
pub struct WeightedText {
    pub message: Message,
    /// The message's counts, unless a table gave them.
    pub weights: Weights,
    pub origin: Origin,
    pub scale: Scale,
    /// The bytes that the text took where it came from.
    pub stored: u64,
    /// Whether it was read as a picture, and is its rows of pixels.
    pub is_picture: bool,
    /// What was adjusted or guessed.
    pub notice: Option<String>,
    /// If it was read as a text, and not byte for byte.
    pub tidying: Option<Arc<Tidying>>,
    /// If each symbol here is a block of several.
    pub blocks: Option<Blocks>,
}

/// What was adjusted in reading a text.
#[derive(Clone, Debug)]
pub struct Tidying {
    pub line_ends: LineEndChanges,
    other_notes: Vec<String>,
}

impl Tidying {
    /// What was changed, if anything was.
    pub fn changes(&self) -> Option<String> {
        let notes = [self.other_notes.clone(), self.line_ends.notes()].concat();
        (!notes.is_empty()).then(|| notes.join("; "))
    }

    /// The same, with how to prevent it.
    fn notice(&self) -> Option<String> {
        let option = SymbolMode::Bytes.option(&Flags);
        Some(format!("{} ({option} keeps every byte)", self.changes()?))
    }
}

#[derive(Clone, Debug)]
pub struct Blocks {
    pub size: BlockSize,
    /// The same input, symbol by symbol.
    pub singles: Arc<WeightedText>,
    pub filler: Option<Filler>,
}

/// A table has weights only for whole blocks, so a message that ends within one is filled up.
#[derive(Clone, Copy, Debug)]
pub struct Filler {
    pub symbol: SymbolId,
    pub count: usize,
    pub bytes: u8,
}

impl WeightedText {
    pub(super) fn of_message(
        message: Message,
        stored: usize,
        notice: Option<String>,
    ) -> WeightedText {
        WeightedText {
            weights: message.counts.clone(),
            message,
            stored: stored as u64,
            notice,
            ..WeightedText::default()
        }
    }

    /// `as_bytes` is the chosen format, if it holds only bytes.
    pub fn of_bytes(
        bytes: Vec<u8>,
        reading: ReadOptions,
        as_bytes: Option<Format>,
        progress: &Progress,
    ) -> Result<WeightedText, InputError> {
        progress.begin("Preparing the symbols", 0)?;
        let controls = match reading.symbols {
            Some(SymbolMode::Bytes) => return Ok(WeightedText::of_exact_bytes(bytes, None)),
            Some(SymbolMode::Chars) => ControlBytes::AreText,
            None => ControlBytes::MeanBinary,
        };
        let stored = bytes.len();
        match decode(bytes, reading.encoding, controls)? {
            DecodedText::Text(text, conversion) => {
                WeightedText::of_text(text, stored, conversion, as_bytes)
            }
            DecodedText::Binary(_, why) if reading.symbols == Some(SymbolMode::Chars) => {
                Err(TextError::BinaryInput(why).into())
            }
            DecodedText::Binary(bytes, why) => {
                let notice = format!(
                    "{why}, so its symbols are bytes ({} reads it as text)",
                    Flags.of(OptionName::ENCODING)
                );
                Ok(WeightedText::of_exact_bytes(bytes, Some(notice)))
            }
        }
    }

    pub fn of_typed(
        text: &str,
        reading: ReadOptions,
        as_bytes: Option<Format>,
    ) -> Result<WeightedText, InputError> {
        if reading.symbols == Some(SymbolMode::Bytes) {
            return Ok(WeightedText::of_exact_bytes(text.into(), None));
        }
        let unmarked = text.strip_prefix(BYTE_ORDER_MARK).unwrap_or(text);
        WeightedText::of_text(unmarked.into(), text.len(), None, as_bytes)
    }

    /// Puts `note` before any notice that there is, and says how to get the file as it is.
    pub(super) fn noting(mut self, note: &str) -> WeightedText {
        if let Some(tidying) = &mut self.tidying {
            // The notice is made again if the line ends are restored.
            Arc::make_mut(tidying).other_notes.insert(0, note.into());
        }
        self.notice = Some(match &self.notice {
            Some(notice) => format!("{note}; {notice}"),
            None => format!(
                "{note} ({} keeps every byte)",
                SymbolMode::Bytes.option(&Flags)
            ),
        });
        self
    }

    pub(super) fn of_exact_bytes(bytes: Vec<u8>, notice: Option<String>) -> WeightedText {
        let stored = bytes.len();
        let message = message_of_bytes(bytes, SymbolKind::Bytes);
        WeightedText::of_message(message, stored, notice)
    }

    pub(super) fn of_text(
        text: Utf8,
        stored: usize,
        conversion: Option<Conversion>,
        as_bytes: Option<Format>,
    ) -> Result<WeightedText, InputError> {
        let mut notes = Vec::from_iter(conversion.map(Conversion::note));
        let text = tidy(text, &mut notes);
        let line_ends = text.line_ends.clone();
        let message = match as_bytes {
            Some(format) if !text.utf8.is_ascii() => {
                notes.push(format!(
                    "split into UTF-8 bytes, as {} holds only bytes",
                    format.name()
                ));
                message_of_bytes(text.utf8, SymbolKind::Bytes)
            }
            _ => message_of_chars(text)?,
        };
        let tidying = Tidying {
            line_ends,
            other_notes: notes,
        };
        Ok(WeightedText::of_tidied(message, stored, tidying))
    }

    fn of_tidied(message: Message, stored: usize, tidying: Tidying) -> WeightedText {
        let notice = tidying.notice();
        WeightedText {
            tidying: Some(Arc::new(tidying)),
            ..WeightedText::of_message(message, stored, notice)
        }
    }

    /// The same text, with the changes to its line ends that `restore` undoes. It is in no blocks.
    pub(super) fn with_line_ends(
        &self,
        tidying: &Tidying,
        restore: fn(&mut LineEndChanges, &mut Vec<u8>),
    ) -> Result<WeightedText, InputError> {
        let singles = self.singles();
        let mut tidying = tidying.clone();
        let mut text = singles.message.bytes().into_owned();
        restore(&mut tidying.line_ends, &mut text);
        let message = match singles.message.alphabet.kind {
            SymbolKind::Bytes => message_of_bytes(text, SymbolKind::Bytes),
            _ => message_of_chars(TidyText::as_it_is(text))?,
        };
        Ok(WeightedText::of_tidied(
            message,
            self.stored as usize,
            tidying,
        ))
    }

    /// The input as it was read, before it was put in any blocks.
    pub fn singles(&self) -> &WeightedText {
        self.blocks.as_ref().map_or(self, |blocks| &blocks.singles)
    }
}
