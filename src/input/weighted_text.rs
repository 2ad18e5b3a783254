//! A text as symbols with their weights, made from bytes, typed text or a table.

use std::sync::Arc;

use super::amount::Scale;
use super::content::{ReadOptions, SymbolMode, Table};
use super::encoding::{DecodedText, decode};
use super::error::{InputError, refuse};
use super::progress::Progress;
use super::table::{ParsedTable, Values, is_end_symbol};
use super::text::{message_of_bytes, message_of_chars, tidy};
use super::utf8::Utf8;
use super::weights::{WeightTable, weigh};
use crate::codec::{BlockSize, Message, SymbolId, SymbolKind, Weights};
use crate::format::{Format, Options};
use crate::words::Choice;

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

    /// For a table of codes that came with no input: its symbols, all of one weight.
    pub fn of_codes(
        table: &Table,
        symbols: Option<SymbolMode>,
        options: &Options,
    ) -> Result<WeightedText, InputError> {
        let evenly = |parsed: &mut ParsedTable| {
            // Numbers are read as character codes only if they all give plain text. Others could be a
            // picture's grey levels.
            let is_text = |table: &ParsedTable| {
                let symbols = || table.pairs.iter().map(|pair| &pair.symbol);
                symbols().all(|symbol| {
                    symbol == "EOF"
                        || symbol.bytes().all(|byte| {
                            byte.is_ascii_graphic() && symbol.len() == 1
                                || byte.is_ascii_whitespace()
                        })
                }) && 2 * symbols()
                    .filter(|symbol| symbol.contains(char::is_alphabetic))
                    .count()
                    > table.pairs.len().min(40)
            };
            let table = parsed
                .with_characters()
                .filter(|table| !table.is_typed_map && is_text(table));
            let mut pairs = table.map_or(std::mem::take(&mut parsed.pairs), |table| table.pairs);
            pairs.retain(|pair| !(options.end_symbol && is_end_symbol(&pair.symbol)));
            pairs.iter_mut().for_each(|pair| pair.value = "1".into());
            weigh(&pairs, &mut Vec::new())
        };
        let mut weighed = table.read(
            Values::codes_of(options.radix),
            None,
            &mut Vec::new(),
            evenly,
        )?;
        convert_to_bytes(&mut weighed, symbols, None)?;
        let message = weighed.message(None, &mut Vec::new())?;
        Ok(WeightedText {
            stored: message.byte_len(),
            message,
            weights: weighed.weights,
            origin: Origin::Codes,
            ..WeightedText::default()
        })
    }

    pub fn of_bytes(
        bytes: Vec<u8>,
        reading: ReadOptions,
        as_bytes: Option<Format>,
        progress: &Progress,
    ) -> Result<WeightedText, InputError> {
        let stored = bytes.len();
        let exactly = |bytes, notice| {
            Ok(WeightedText::of_message(
                message_of_bytes(bytes, SymbolKind::Bytes),
                stored,
                notice,
            ))
        };
        progress.begin("Counting", 0)?;
        if reading.symbols == Some(SymbolMode::Bytes) {
            return exactly(bytes, None);
        }
        match decode(bytes, reading.encoding, reading.symbols.is_some())? {
            DecodedText::Text(text, note) => {
                WeightedText::of_text(text, stored, Vec::from_iter(note), as_bytes)
            }
            DecodedText::Binary(_, why) if reading.symbols.is_some() => refuse(format!(
                "it is {why}: name its --encoding, or use --symbols bytes"
            )),
            DecodedText::Binary(bytes, why) => exactly(
                bytes,
                Some(format!(
                    "{why}, so its symbols are bytes (--encoding reads it as text)"
                )),
            ),
        }
    }

    pub fn of_typed(
        text: &str,
        reading: ReadOptions,
        as_bytes: Option<Format>,
    ) -> Result<WeightedText, InputError> {
        match reading.symbols {
            Some(SymbolMode::Bytes) => Ok(WeightedText::of_message(
                message_of_bytes(text.into(), SymbolKind::Bytes),
                text.len(),
                None,
            )),
            _ => WeightedText::of_text(
                text.strip_prefix('\u{feff}').unwrap_or(text).into(),
                text.len(),
                Vec::new(),
                as_bytes,
            ),
        }
    }

    fn of_text(
        text: Utf8,
        stored: usize,
        mut notes: Vec<String>,
        as_bytes: Option<Format>,
    ) -> Result<WeightedText, InputError> {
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
        let notice = (!notes.is_empty())
            .then(|| format!("{} (--symbols bytes keeps every byte)", notes.join("; ")));
        Ok(WeightedText::of_message(message, stored, notice))
    }

    pub fn of_table(
        table: &Table,
        text: Option<&str>,
        reading: ReadOptions,
        as_bytes: Option<Format>,
    ) -> Result<WeightedText, InputError> {
        let mut notes = Vec::new();
        let mut weighed = table.read(Values::Weights, reading.encoding, &mut notes, |parsed| {
            // If the text has no digits, a table's numbers must be character codes, not the symbols themselves.
            let is_lettered =
                text.is_some_and(|text| !text.is_empty() && !text.contains(char::is_numeric));
            let starts_text = |table: &ParsedTable| {
                let text = text.unwrap_or_default().trim_start_matches([' ', ',']);
                table
                    .pairs
                    .iter()
                    .any(|pair| text.starts_with(&pair.symbol))
            };
            let spells = |table: &ParsedTable| starts_text(table) && !starts_text(parsed);
            let coded = is_lettered.then(|| parsed.with_characters()).flatten();
            if let Some(table) = coded.or_else(|| parsed.without_shared_words().filter(spells)) {
                *parsed = table;
            }
            weigh(&parsed.pairs, &mut parsed.notes)
        })?;
        convert_to_bytes(&mut weighed, reading.symbols, as_bytes)?;
        let text = text
            .map(|text| String::from_utf8_lossy(&tidy(text.into(), &mut notes).utf8).into_owned());
        let message = weighed.message(text.as_deref(), &mut notes)?;
        let notice = (!notes.is_empty()).then(|| notes.join("; "));
        Ok(WeightedText {
            stored: message.byte_len(),
            message,
            weights: weighed.weights,
            origin: if text.is_some() {
                Origin::TableAndMessage
            } else {
                Origin::Table
            },
            scale: weighed.scale,
            notice,
            blocks: None,
        })
    }
}

/// Converts a table's symbols to bytes if asked to, and refuses longer symbols if the format needs bytes.
fn convert_to_bytes(
    weighed: &mut WeightTable,
    symbols: Option<SymbolMode>,
    format: Option<Format>,
) -> Result<(), InputError> {
    let is_asked = symbols == Some(SymbolMode::Bytes);
    let option = format
        .map(|format| format!("--format {}", format.name()))
        .or(is_asked.then(|| "--symbols bytes".into()));
    if let (Some(option), false) = (option, weighed.alphabet.is_bytewise()) {
        return refuse(format!(
            "{option} needs symbols of one byte each, and this table has longer ones"
        ));
    } else if is_asked {
        weighed.alphabet.kind = SymbolKind::Bytes;
    }
    Ok(())
}
