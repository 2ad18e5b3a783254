//! Bytes from a file or a pipe, and tables that are typed or saved.

use std::fmt::Debug;
use std::path::PathBuf;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::column_choice::ColumnChoices;
use super::encoding::{BYTE_ORDER_MARK, ControlBytes, Conversion, DecodedText, decode};
use super::error::InputError;
use super::extracted_text::{Sought, TextOrigin, extract_text};
use super::file::ReadPurpose;
use super::progress::Progress;
use super::table::{ParsedTable, Values, parse, with_carriage_returns_spelled};
use super::text::tidy;
use super::text_error::TextError;
use super::utf8::{Utf8, as_text};
use crate::format::Options;

/// Progress is reported after each piece of this many bytes.
pub const READ_AT_ONCE: usize = 2 << 20;

/// The lesson on a smaller input is ready before a screen of progress could be seen.
const LARGE: u64 = 4 << 20;

/// Called after each piece of a file, with all that has been read of it.
pub type OnRead<'a> = &'a mut dyn FnMut(&[u8]);

/// A file that the host keeps, and can read again.
pub trait StoredFile: Debug + Send + Sync {
    fn path(&self) -> &PathBuf;

    fn read(
        &self,
        purpose: ReadPurpose,
        progress: &Progress,
        on_read: OnRead<'_>,
    ) -> Result<Vec<u8>, InputError>;

    /// In bytes, if that can be found out.
    fn size(&self) -> Option<u64>;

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

    /// Whether its lesson will take long enough for the wait to be noticed.
    pub fn is_large(&self) -> bool {
        match self {
            Content::File(file) => file.size().is_some_and(|size| size >= LARGE),
            Content::Piped(_, bytes) => bytes.len() as u64 >= LARGE,
        }
    }

    pub fn bytes(&self, purpose: ReadPurpose, progress: &Progress) -> Result<Vec<u8>, InputError> {
        self.read(purpose, progress, &mut |_| {})
    }

    pub fn read(
        &self,
        purpose: ReadPurpose,
        progress: &Progress,
        on_read: OnRead<'_>,
    ) -> Result<Vec<u8>, InputError> {
        let kept = match self {
            Content::File(file) => return file.read(purpose, progress, on_read),
            Content::Piped(_, kept) => kept,
        };
        purpose.check_size(kept.len() as u64, self.name())?;
        progress.begin("Reading", kept.len() as u64)?;
        let mut bytes = Vec::with_capacity(kept.len());
        for piece in kept.chunks(READ_AT_ONCE) {
            bytes.extend_from_slice(piece);
            progress.advance(piece.len())?;
            on_read(&bytes);
        }
        Ok(bytes)
    }
}

/// A table of weights or codes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Table {
    Typed(String),
    Saved(Content),
    /// A table of codes that gives only their lengths.
    TypedLengths(String),
}

impl Table {
    /// What its values are, if it is given as a table of codes.
    pub(super) fn values_as_codes(&self, options: &Options) -> Values {
        match self {
            Table::TypedLengths(_) => Values::Lengths,
            Table::Typed(_) | Table::Saved(_) => Values::codes_of(options.radix),
        }
    }

    /// Whether it leaves some of its codes to be worked out.
    pub fn has_codes_to_find(&self, options: &Options) -> bool {
        let values = self.values_as_codes(options);
        values == Values::Lengths || self.passes(values, ParsedTable::has_unknown_codes)
    }

    /// Whether it is a list of codes with no symbols: `0, 01, 011`.
    pub fn is_bare_list_of_codes(&self, options: &Options) -> bool {
        let values = Values::codes_of(options.radix);
        self.passes(values, |parsed| parsed.is_bare_list)
    }

    /// Whether it can be read, and passes this test.
    fn passes(&self, values: Values, test: fn(&ParsedTable) -> bool) -> bool {
        let columns = ColumnChoices::NONE;
        self.read(values, None, columns, &mut Vec::new(), |parsed| {
            Ok(test(parsed))
        })
        .unwrap_or(false)
    }

    /// Reads the table and passes it to `interpret`. The table's name is added to any error or
    /// note.
    pub fn read<T>(
        &self,
        values: Values,
        encoding: Option<&'static Encoding>,
        columns: &ColumnChoices,
        notes: &mut Vec<String>,
        interpret: impl FnOnce(&mut ParsedTable) -> Result<T, InputError>,
    ) -> Result<T, InputError> {
        let (text, origin) = self.text(values, encoding)?;
        let spelled = with_carriage_returns_spelled(&as_text(&text.into_bytes()));
        let text = tidy(spelled.into(), &mut Vec::new()).into_string();
        let mut parsed = parse(&text, values, columns)
            .map_err(|error| self.locate(origin.blame(error.into()), values))?;
        let result =
            interpret(&mut parsed).map_err(|error| self.locate(origin.blame(error), values))?;

        let mut own_notes = Vec::from_iter(origin.note);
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
        values: Values,
        encoding: Option<&'static Encoding>,
    ) -> Result<(Utf8, TextOrigin), InputError> {
        let content = match self {
            Table::Saved(content) => content,
            Table::Typed(text) | Table::TypedLengths(text) => {
                ReadPurpose::Table.check_size(text.len() as u64, "the text")?;
                let text = text.trim_start_matches(BYTE_ORDER_MARK);
                return Ok((text.into(), TextOrigin::default()));
            }
        };
        let bytes = content.bytes(ReadPurpose::Table, &Progress::default())?;
        let sought = match values {
            Values::Codes | Values::DigitCodes => Sought::Codes,
            Values::Weights | Values::Lengths => Sought::Weights,
        };
        let extracted = extract_text(&bytes, sought);
        if let Some((text, origin)) = extracted.map_err(|error| error.within(content.name()))? {
            return Ok((text.into(), origin));
        }
        let error = match decode(bytes, encoding, ControlBytes::MeanBinary) {
            Ok(DecodedText::Text(text, conversion)) => {
                let note = conversion.and_then(Conversion::note_if_guessed);
                return Ok((text, TextOrigin::noted(note)));
            }
            Ok(DecodedText::Binary(_, why)) => TextError::BinaryTable(why),
            Err(error) => error,
        };
        Err(InputError::from(error).within(content.name()))
    }

    fn name(&self, values: Values) -> String {
        match self {
            Table::Typed(_) | Table::TypedLengths(_) => format!("the {}s", values.noun()),
            Table::Saved(content) => content.name(),
        }
    }

    /// Says that the error lies in this table.
    fn locate(&self, error: InputError, values: Values) -> InputError {
        match self {
            Table::Typed(_) | Table::TypedLengths(_) => error.in_typed_table(values),
            Table::Saved(content) => error.within(content.name()),
        }
    }
}
