//! Where a lesson's input comes from, and loading it.

use std::path::PathBuf;
use std::sync::Arc;

use super::column_choice::ColumnChoices;
use super::content::{Content, Table};
use super::error::{InputError, UnsuitedOption};
use super::file::ReadPurpose;
use super::progress::Progress;
use super::read_options::{ReadOptions, SymbolMode};
use super::running_count::RunningCount;
use super::runs::RunOptions;
use super::samples::Sample;
use super::weighted_text::WeightedText;
use crate::format::Format;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    Content(Content),
    Text(String),
    Sample(&'static Sample),
    Weights {
        table: Table,
        message: Option<String>,
    },
}

#[derive(Clone, Debug)]
pub enum LoadedInput {
    Plain(Arc<WeightedText>),
    Compressed(Arc<Vec<u8>>, Format),
}

impl LoadedInput {
    pub fn plain(&self) -> Result<&Arc<WeightedText>, InputError> {
        match self {
            LoadedInput::Plain(input) => Ok(input),
            LoadedInput::Compressed(..) => Err(InputError::IsCompressed),
        }
    }
}

impl Source {
    /// The file or the pipe that it is read from.
    pub fn content(&self) -> Option<&Content> {
        match self {
            Source::Content(content)
            | Source::Weights {
                table: Table::Saved(content),
                ..
            } => Some(content),
            _ => None,
        }
    }

    /// `format` is the one chosen, if any: it says how to read a compressed file, and whether a
    /// text must be split into bytes.
    pub fn load(
        &self,
        reading: ReadOptions,
        format: Option<Format>,
        progress: &Progress,
    ) -> Result<LoadedInput, InputError> {
        self.load_for(None, reading, format, progress)
    }

    /// The same, but if there are options for `runs`, a picture is read as its pixels.
    pub fn load_for(
        &self,
        runs: Option<RunOptions>,
        reading: ReadOptions,
        format: Option<Format>,
        progress: &Progress,
    ) -> Result<LoadedInput, InputError> {
        if reading.compressed {
            return self.load_compressed(reading, format, progress);
        }
        let as_bytes = format.filter(|format| format.holds_only_bytes());
        let runs = runs.filter(|_| reading.symbols != Some(SymbolMode::Bytes));
        let mut input = match self {
            Source::Content(content) => {
                let mut count = RunningCount::new(&reading, as_bytes, progress);
                let bytes = content.read(ReadPurpose::Lesson, progress, &mut |read| {
                    count.catch_up(read)
                })?;
                if let Some(format) = recognised_format(content, &bytes, &reading) {
                    return Ok(LoadedInput::Compressed(Arc::new(bytes), format));
                }
                let path = content.path().map(PathBuf::as_path);
                let picture = WeightedText::of_netpbm(&bytes, path, runs).transpose();
                picture
                    .unwrap_or_else(|| WeightedText::of_file(bytes, reading, as_bytes, progress))
                    .map_err(|error| error.within(content.name()))?
            }
            Source::Text(text) => match WeightedText::of_netpbm(text.as_bytes(), None, runs)? {
                Some(picture) => picture,
                None => WeightedText::of_typed(text, reading, as_bytes)?,
            },
            Source::Sample(sample) if sample.weights => {
                let table = Table::Typed(sample.content.into());
                let columns = ColumnChoices::default();
                WeightedText::of_table(&table, None, ReadOptions { columns, ..reading }, as_bytes)?
            }
            Source::Sample(sample) => WeightedText::of_typed(sample.content, reading, as_bytes)?,
            Source::Weights { table, message } => {
                WeightedText::of_table(table, message.as_deref(), reading, as_bytes)?
            }
        };
        if let Some(options) = runs {
            input = input.with_pixels_closed_up(options)?;
        }
        Ok(LoadedInput::Plain(Arc::new(input)))
    }

    /// For a source that the user says is a compressed file.
    fn load_compressed(
        &self,
        reading: ReadOptions,
        chosen: Option<Format>,
        progress: &Progress,
    ) -> Result<LoadedInput, InputError> {
        match self {
            Source::Content(content) => {
                let bytes = content.bytes(ReadPurpose::Lesson, progress)?;
                let format = chosen
                    .or_else(|| recognised_format(content, &bytes, &reading))
                    .or_else(|| Format::of_name(content.path()?, &bytes));
                let Some(format) = format else {
                    let name = content.name();
                    return Err(UnsuitedOption::FormatUnknown { name }.into());
                };
                Ok(LoadedInput::Compressed(Arc::new(bytes), format))
            }
            Source::Text(text) => {
                let bytes = text.clone().into_bytes();
                let format = chosen.unwrap_or(Format::FOR_TYPED_FILES);
                Ok(LoadedInput::Compressed(Arc::new(bytes), format))
            }
            Source::Sample(_) | Source::Weights { .. } => {
                Err(UnsuitedOption::NothingToDecompress.into())
            }
        }
    }
}

/// The format that a file shows itself to be in. A user who says how to read its symbols wants
/// those, and not what it expands to.
fn recognised_format(content: &Content, bytes: &[u8], reading: &ReadOptions) -> Option<Format> {
    if reading.symbols.is_some() || reading.encoding.is_some() {
        return None;
    }
    Format::recognise(bytes, content.path().map(|path| path.as_path()))
}
