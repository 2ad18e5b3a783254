//! Bytes from a file or a pipe, tables that are typed or saved, and how to read them.

use std::fmt::Debug;
use std::path::PathBuf;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::encoding::{DecodedText, decode};
use super::error::{InputError, refuse};
use super::file::ReadPurpose;
use super::progress::Progress;
use super::table::{ParsedTable, Values, parse};
use super::text::tidy;
use crate::format::Options;
use crate::words::Choice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolMode {
    Chars,
    Bytes,
}

impl Choice for SymbolMode {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            SymbolMode::Chars,
            "chars",
            "the characters that a person sees",
        ),
        (SymbolMode::Bytes, "bytes", "the file exactly, byte by byte"),
    ];
}

/// How a source is to be read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ReadOptions {
    pub symbols: Option<SymbolMode>,
    pub encoding: Option<&'static Encoding>,
    /// Take the bytes for a compressed file, even without a magic number.
    pub compressed: bool,
}

/// A file that the host keeps, and can read again.
pub trait StoredFile: Debug + Send + Sync {
    fn path(&self) -> &PathBuf;

    fn read(&self, purpose: ReadPurpose, progress: &Progress) -> Result<Vec<u8>, InputError>;

    /// The file's `st_mode`, where the system has one.
    fn mode(&self) -> Option<u16>;
}

impl PartialEq for dyn StoredFile {
    fn eq(&self, other: &Self) -> bool {
        self.path() == other.path()
    }
}

impl Eq for dyn StoredFile {}

/// Bytes that can be read more than once. A pipe cannot be read again, so its bytes are kept in memory.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    File(Arc<dyn StoredFile>),
    Piped(Option<PathBuf>, Arc<Vec<u8>>),
}

impl Content {
    pub fn path(&self) -> Option<&PathBuf> {
        match self {
            Content::File(file) => Some(file.path()),
            Content::Piped(path, _) => path.as_ref(),
        }
    }

    pub fn name(&self) -> String {
        self.path()
            .map_or("standard input".into(), |path| path.display().to_string())
    }

    pub fn bytes(&self, purpose: ReadPurpose, progress: &Progress) -> Result<Vec<u8>, InputError> {
        match self {
            Content::File(file) => file.read(purpose, progress),
            Content::Piped(_, bytes) => purpose
                .check_size(bytes.len() as u64, self.name())
                .map(|()| bytes.to_vec()),
        }
    }
}

/// A table of weights or codes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Table {
    Typed(String),
    Saved(Content),
}

impl Table {
    /// Whether it is a list of codes with no symbols: `0, 01, 011`.
    pub fn is_bare_list_of_codes(&self, options: &Options) -> bool {
        self.read(
            Values::codes_of(options.radix),
            None,
            &mut Vec::new(),
            |parsed| Ok(parsed.is_bare_list),
        )
        .unwrap_or(false)
    }

    /// Reads the table and passes it to `interpret`. The table's name is added to any error or note.
    pub fn read<T>(
        &self,
        values: Values,
        encoding: Option<&'static Encoding>,
        notes: &mut Vec<String>,
        interpret: impl FnOnce(&mut ParsedTable) -> Result<T, InputError>,
    ) -> Result<T, InputError> {
        let (decoded, name) = match self {
            Table::Typed(text) => {
                ReadPurpose::Table.check_size(text.len() as u64, "the text")?;
                (
                    Ok(DecodedText::Text(
                        text.trim_start_matches('\u{feff}').into(),
                        None,
                    )),
                    format!("the {}s", values.noun()),
                )
            }
            Table::Saved(content) => (
                decode(
                    content.bytes(ReadPurpose::Table, &Progress::default())?,
                    encoding,
                    false,
                ),
                content.name(),
            ),
        };
        let read = || match decoded? {
            DecodedText::Binary(_, why) => refuse(format!("it is {why}: save the table as CSV")),
            DecodedText::Text(text, note) => {
                let mut parsed = parse(
                    &String::from_utf8_lossy(&tidy(text, &mut Vec::new()).utf8),
                    values,
                )?;
                let result = interpret(&mut parsed)?;
                let all: Vec<_> = note
                    .filter(|note| note.contains("guess"))
                    .into_iter()
                    .chain(parsed.notes)
                    .collect();
                notes.extend((!all.is_empty()).then(|| format!("in {name}, {}", all.join("; "))));
                Ok(result)
            }
        };
        read().map_err(|problem| problem.within(&name))
    }
}
