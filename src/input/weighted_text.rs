//! A text as symbols with their weights, and how one is made from bytes or typed text.

use std::sync::Arc;

use super::amount::Scale;
use super::encoding::{BYTE_ORDER_MARK, ControlBytes, Conversion, DecodedText, decode};
use super::error::InputError;
use super::progress::Progress;
use super::read_options::{ReadOptions, SymbolMode};
use super::text::{message_of_bytes, message_of_chars, tidy};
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
    /// What was adjusted or guessed.
    pub notice: Option<String>,
    /// If each symbol here is a block of several.
    pub blocks: Option<Blocks>,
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
    fn of_message(message: Message, stored: usize, notice: Option<String>) -> WeightedText {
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
        progress.begin("Counting", 0)?;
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

    fn of_exact_bytes(bytes: Vec<u8>, notice: Option<String>) -> WeightedText {
        let stored = bytes.len();
        let message = message_of_bytes(bytes, SymbolKind::Bytes);
        WeightedText::of_message(message, stored, notice)
    }

    fn of_text(
        text: Utf8,
        stored: usize,
        conversion: Option<Conversion>,
        as_bytes: Option<Format>,
    ) -> Result<WeightedText, InputError> {
        let mut notes = Vec::from_iter(conversion.map(Conversion::note));
        let text = tidy(text, &mut notes);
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
        let notice = if notes.is_empty() {
            None
        } else {
            let option = SymbolMode::Bytes.option(&Flags);
            Some(format!("{} ({option} keeps every byte)", notes.join("; ")))
        };
        Ok(WeightedText::of_message(message, stored, notice))
    }
}
