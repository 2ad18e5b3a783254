//! Where a lesson's input comes from, and loading it.

use std::path::PathBuf;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::amount::Scale;
use super::encoding::{DecodedText, decode};
use super::file::{ReadPurpose, read_file};
use super::problem::{Problem, refuse};
use super::progress::Progress;
use super::samples::Sample;
use super::table::{ParsedTable, Values, parse};
use super::text::{message_of_bytes, message_of_chars, tidy};
use super::utf8::Utf8;
use super::weights::{WeightTable, weigh};
use crate::codec::{Message, SymbolKind, Weights};
use crate::format::Format;
use crate::words::Choice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolMode {
    Chars,
    Bytes,
}

impl Choice for SymbolMode {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (SymbolMode::Chars, "chars", "the characters that a person sees"),
        (SymbolMode::Bytes, "bytes", "the file exactly, byte by byte"),
    ];
}

/// Bytes that can be read again. What came down a pipe cannot, so it is kept.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    File(PathBuf),
    Piped(Option<PathBuf>, Arc<Vec<u8>>),
}

/// A table of weights or codes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Table {
    Typed(String),
    Saved(Content),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    Content(Content),
    Text(String),
    Sample(&'static Sample),
    Weights { table: Table, message: Option<String> },
}

/// How a source is to be read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ReadOptions {
    pub symbols: Option<SymbolMode>,
    pub encoding: Option<&'static Encoding>,
    /// Take the bytes for a compressed file, even without a magic number.
    pub compressed: bool,
}

/// A text to be encoded.
#[derive(Debug, Default)]
pub struct WeightedText {
    pub message: Message,
    /// The message's counts, unless a table gave them.
    pub weights: Weights,
    pub from_table: bool,
    pub scale: Scale,
    /// The bytes that the text took where it came from.
    pub stored: u64,
    /// What was adjusted or guessed.
    pub notice: Option<String>,
}

#[derive(Clone, Debug)]
pub enum LoadedInput {
    Plain(Arc<WeightedText>),
    Compressed(Arc<Vec<u8>>, Format),
}

impl LoadedInput {
    pub fn plain(&self) -> Result<&Arc<WeightedText>, Problem> {
        match self {
            LoadedInput::Plain(input) => Ok(input),
            LoadedInput::Compressed(..) => {
                refuse("this needs a text, and the input is a compressed file (--symbols bytes takes its own bytes)")
            }
        }
    }
}

impl Content {
    /// Reads at once what cannot be read twice, such as a named pipe.
    pub fn of(path: PathBuf, purpose: ReadPurpose, progress: &Progress) -> Result<Content, Problem> {
        if path.is_file() {
            return Ok(Content::File(path));
        }
        let bytes = Arc::new(read_file(&path, purpose, progress)?);
        Ok(Content::Piped(Some(path), bytes))
    }

    pub fn path(&self) -> Option<&PathBuf> {
        match self {
            Content::File(path) => Some(path),
            Content::Piped(path, _) => path.as_ref(),
        }
    }

    pub fn name(&self) -> String {
        self.path().map_or("standard input".into(), |path| path.display().to_string())
    }

    fn bytes(&self, purpose: ReadPurpose, progress: &Progress) -> Result<Vec<u8>, Problem> {
        match self {
            Content::File(path) => read_file(path, purpose, progress),
            Content::Piped(_, bytes) => purpose.admit(bytes.len() as u64, self.name()).map(|()| bytes.to_vec()),
        }
    }
}

impl Table {
    /// Reads the table and hands it to `interpret`, whose problems and notes get the table's name too.
    pub fn read<T>(
        &self,
        values: Values,
        encoding: Option<&'static Encoding>,
        notes: &mut Vec<String>,
        interpret: impl FnOnce(&mut ParsedTable) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let (decoded, name) = match self {
            Table::Typed(text) => {
                ReadPurpose::Table.admit(text.len() as u64, "the text")?;
                (
                    Ok(DecodedText::Text(text.trim_start_matches('\u{feff}').into(), None)),
                    format!("the {}s", values.noun()),
                )
            }
            Table::Saved(content) => {
                (decode(content.bytes(ReadPurpose::Table, &Progress::default())?, encoding, false), content.name())
            }
        };
        let read = || match decoded? {
            DecodedText::Binary(_, why) => refuse(format!("it is {why}: save the table as CSV")),
            DecodedText::Text(text, note) => {
                let mut parsed = parse(&String::from_utf8_lossy(&tidy(text, &mut Vec::new()).utf8), values)?;
                let result = interpret(&mut parsed)?;
                let all: Vec<_> = note.filter(|note| note.contains("guess")).into_iter().chain(parsed.notes).collect();
                notes.extend((!all.is_empty()).then(|| format!("in {name}, {}", all.join("; "))));
                Ok(result)
            }
        };
        read().map_err(|problem| problem.within(&name))
    }
}

impl Source {
    /// `format` is the one chosen, if any: it says how to read a compressed file, and whether a
    /// text must be split into bytes.
    pub fn load(
        &self,
        reading: ReadOptions,
        format: Option<Format>,
        progress: &Progress,
    ) -> Result<LoadedInput, Problem> {
        let as_bytes = format.filter(|format| format.holds_only_bytes());
        let input = match self {
            Source::Content(content) => {
                let bytes = content.bytes(ReadPurpose::Lesson, progress)?;
                let marked = Format::detect(&bytes).filter(|_| reading.symbols.is_none() && reading.encoding.is_none());
                let named = || content.path().and_then(|path| Format::of_extension(path));
                match if reading.compressed { format.or(marked).or_else(named) } else { marked } {
                    Some(format) => return Ok(LoadedInput::Compressed(Arc::new(bytes), format)),
                    None if reading.compressed => {
                        return Err(Problem::Usage(format!(
                            "{} has no magic number: name its --format",
                            content.name()
                        )));
                    }
                    None => WeightedText::of_bytes(bytes, reading, as_bytes, progress)
                        .map_err(|problem| problem.within(content.name()))?,
                }
            }
            Source::Text(text) if reading.compressed => {
                return Ok(LoadedInput::Compressed(
                    Arc::new(text.clone().into()),
                    format.unwrap_or(Format::FOR_TYPED_FILES),
                ));
            }
            _ if reading.compressed => {
                return Err(Problem::Usage("--compressed needs a file, a pipe or --text".into()));
            }
            Source::Text(text) => WeightedText::of_typed(text, reading, as_bytes)?,
            Source::Sample(sample) if sample.weights => {
                WeightedText::of_table(&Table::Typed(sample.content.into()), None, reading, as_bytes)?
            }
            Source::Sample(sample) => WeightedText::of_typed(sample.content, reading, as_bytes)?,
            Source::Weights { table, message } => WeightedText::of_table(table, message.as_deref(), reading, as_bytes)?,
        };
        Ok(LoadedInput::Plain(Arc::new(input)))
    }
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
    pub fn of_codes(table: &Table, symbols: Option<SymbolMode>) -> Result<WeightedText, Problem> {
        let evenly = |parsed: &mut ParsedTable| {
            // Only numbers that spell plain text: any others may as well be the levels of a picture.
            let is_text = |table: &ParsedTable| {
                let symbols = || table.pairs.iter().map(|pair| &pair.symbol);
                symbols().all(|symbol| {
                    symbol == "EOF"
                        || symbol
                            .bytes()
                            .all(|byte| byte.is_ascii_graphic() && symbol.len() == 1 || byte.is_ascii_whitespace())
                }) && 2 * symbols().filter(|symbol| symbol.contains(char::is_alphabetic)).count()
                    > table.pairs.len().min(40)
            };
            let table = parsed.with_characters().filter(|table| !table.is_typed_map && is_text(table));
            let mut pairs = table.map_or(std::mem::take(&mut parsed.pairs), |table| table.pairs);
            pairs.iter_mut().for_each(|pair| pair.value = "1".into());
            weigh(&pairs, &mut Vec::new())
        };
        let mut weighed = table.read(Values::Codes, None, &mut Vec::new(), evenly)?;
        hold_to_bytes(&mut weighed, symbols, None)?;
        let message = weighed.message(None, &mut Vec::new())?;
        Ok(WeightedText {
            stored: message.byte_len(),
            message,
            weights: weighed.weights,
            from_table: true,
            ..WeightedText::default()
        })
    }

    fn of_bytes(
        bytes: Vec<u8>,
        reading: ReadOptions,
        as_bytes: Option<Format>,
        progress: &Progress,
    ) -> Result<WeightedText, Problem> {
        let stored = bytes.len();
        let exactly =
            |bytes, notice| Ok(WeightedText::of_message(message_of_bytes(bytes, SymbolKind::Bytes), stored, notice));
        progress.begin("Counting", 0)?;
        if reading.symbols == Some(SymbolMode::Bytes) {
            return exactly(bytes, None);
        }
        match decode(bytes, reading.encoding, reading.symbols.is_some())? {
            DecodedText::Text(text, note) => WeightedText::of_text(text, stored, Vec::from_iter(note), as_bytes),
            DecodedText::Binary(_, why) if reading.symbols.is_some() => {
                refuse(format!("it is {why}: name its --encoding, or use --symbols bytes"))
            }
            DecodedText::Binary(bytes, why) => {
                exactly(bytes, Some(format!("{why}, so its symbols are bytes (--encoding reads it as text)")))
            }
        }
    }

    fn of_typed(text: &str, reading: ReadOptions, as_bytes: Option<Format>) -> Result<WeightedText, Problem> {
        match reading.symbols {
            Some(SymbolMode::Bytes) => {
                Ok(WeightedText::of_message(message_of_bytes(text.into(), SymbolKind::Bytes), text.len(), None))
            }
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
    ) -> Result<WeightedText, Problem> {
        let text = tidy(text, &mut notes);
        let message = match as_bytes {
            Some(format) if !text.utf8.is_ascii() => {
                notes.push(format!("split into UTF-8 bytes, as {} holds only bytes", format.name()));
                message_of_bytes(text.utf8, SymbolKind::Bytes)
            }
            _ => message_of_chars(text)?,
        };
        let notice = (!notes.is_empty()).then(|| format!("{} (--symbols bytes keeps every byte)", notes.join("; ")));
        Ok(WeightedText::of_message(message, stored, notice))
    }

    fn of_table(
        table: &Table,
        text: Option<&str>,
        reading: ReadOptions,
        as_bytes: Option<Format>,
    ) -> Result<WeightedText, Problem> {
        let mut notes = Vec::new();
        let mut weighed = table.read(Values::Weights, reading.encoding, &mut notes, |parsed| {
            // A text with no digits cannot be made of symbols that are numbers.
            let is_lettered = text.is_some_and(|text| !text.is_empty() && !text.contains(char::is_numeric));
            let starts_text = |table: &ParsedTable| {
                let text = text.unwrap_or_default().trim_start_matches([' ', ',']);
                table.pairs.iter().any(|pair| text.starts_with(&pair.symbol))
            };
            let spells = |table: &ParsedTable| starts_text(table) && !starts_text(parsed);
            let coded = is_lettered.then(|| parsed.with_characters()).flatten();
            if let Some(table) = coded.or_else(|| parsed.without_shared_words().filter(spells)) {
                *parsed = table;
            }
            weigh(&parsed.pairs, &mut parsed.notes)
        })?;
        hold_to_bytes(&mut weighed, reading.symbols, as_bytes)?;
        let text = text.map(|text| String::from_utf8_lossy(&tidy(text.into(), &mut notes).utf8).into_owned());
        let message = weighed.message(text.as_deref(), &mut notes)?;
        let notice = (!notes.is_empty()).then(|| notes.join("; "));
        Ok(WeightedText {
            stored: message.byte_len(),
            message,
            weights: weighed.weights,
            from_table: true,
            scale: weighed.scale,
            notice,
        })
    }
}

/// Makes a table's symbols bytes if that was asked for, and refuses longer ones where only bytes will do.
fn hold_to_bytes(
    weighed: &mut WeightTable,
    symbols: Option<SymbolMode>,
    format: Option<Format>,
) -> Result<(), Problem> {
    let is_asked = symbols == Some(SymbolMode::Bytes);
    let option =
        format.map(|format| format!("--format {}", format.name())).or(is_asked.then(|| "--symbols bytes".into()));
    if let (Some(option), false) = (option, weighed.alphabet.is_bytewise()) {
        return refuse(format!("{option} needs symbols of one byte each, and this table has longer ones"));
    } else if is_asked {
        weighed.alphabet.kind = SymbolKind::Bytes;
    }
    Ok(())
}
