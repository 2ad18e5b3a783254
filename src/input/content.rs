//! Bytes from a file or a pipe, and tables that are typed or saved.

use std::fmt::Debug;
use std::path::PathBuf;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::encoding::{BYTE_ORDER_MARK, ControlBytes, Conversion, DecodedText, decode};
use super::error::InputError;
use super::file::ReadPurpose;
use super::progress::Progress;
use super::table::{ParsedTable, Values, parse};
use super::text::tidy;
use super::text_error::TextError;
use super::utf8::Utf8;
use crate::format::Options;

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

/// Bytes that can be read more than once. A pipe cannot be read again, so its bytes are kept
/// in memory.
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
        match self.path() {
            Some(path) => path.display().to_string(),
            None => "standard input".into(),
        }
    }

    pub fn bytes(&self, purpose: ReadPurpose, progress: &Progress) -> Result<Vec<u8>, InputError> {
        match self {
            Content::File(file) => file.read(purpose, progress),
            Content::Piped(_, bytes) => {
                purpose.check_size(bytes.len() as u64, self.name())?;
                Ok(bytes.to_vec())
            }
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
        let values = Values::codes_of(options.radix);
        self.read(values, None, &mut Vec::new(), |parsed| {
            Ok(parsed.is_bare_list)
        })
        .unwrap_or(false)
    }

    /// Reads the table and passes it to `interpret`. The table's name is added to any error or
    /// note.
    pub fn read<T>(
        &self,
        values: Values,
        encoding: Option<&'static Encoding>,
        notes: &mut Vec<String>,
        interpret: impl FnOnce(&mut ParsedTable) -> Result<T, InputError>,
    ) -> Result<T, InputError> {
        let (text, conversion) = self.text(encoding)?;
        let text = tidy(text, &mut Vec::new()).into_string();
        let mut parsed = parse(&text, values).map_err(|error| self.locate(error.into(), values))?;
        let result = interpret(&mut parsed).map_err(|error| self.locate(error, values))?;

        let mut own_notes = Vec::from_iter(conversion.and_then(Conversion::note_if_guessed));
        own_notes.extend(parsed.notes);
        if !own_notes.is_empty() {
            notes.push(format!(
                "in {}, {}",
                self.name(values),
                own_notes.join("; ")
            ));
        }
        Ok(result)
    }

    fn text(
        &self,
        encoding: Option<&'static Encoding>,
    ) -> Result<(Utf8, Option<Conversion>), InputError> {
        let content = match self {
            Table::Saved(content) => content,
            Table::Typed(text) => {
                ReadPurpose::Table.check_size(text.len() as u64, "the text")?;
                return Ok((text.trim_start_matches(BYTE_ORDER_MARK).into(), None));
            }
        };
        let bytes = content.bytes(ReadPurpose::Table, &Progress::default())?;
        let error = match decode(bytes, encoding, ControlBytes::MeanBinary) {
            Ok(DecodedText::Text(text, conversion)) => return Ok((text, conversion)),
            Ok(DecodedText::Binary(_, why)) => TextError::BinaryTable(why),
            Err(error) => error,
        };
        Err(InputError::from(error).within(content.name()))
    }

    fn name(&self, values: Values) -> String {
        match self {
            Table::Typed(_) => format!("the {}s", values.noun()),
            Table::Saved(content) => content.name(),
        }
    }

    /// Says that the error lies in this table.
    fn locate(&self, error: InputError, values: Values) -> InputError {
        match self {
            Table::Typed(_) => error.in_typed_table(values),
            Table::Saved(content) => error.within(content.name()),
        }
    }
}
