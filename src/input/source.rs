//! Where a lesson's input comes from, and loading it.

use std::sync::Arc;

use super::content::{Content, ReadOptions, Table};
use super::error::{InputError, refuse};
use super::file::ReadPurpose;
use super::progress::Progress;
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
            LoadedInput::Compressed(..) => refuse(
                "this needs a text, and the input is a compressed file (--symbols bytes takes its own bytes)",
            ),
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
        let as_bytes = format.filter(|format| format.holds_only_bytes());
        let input = match self {
            Source::Content(content) => {
                let bytes = content.bytes(ReadPurpose::Lesson, progress)?;
                let path = content.path().map(|path| path.as_path());
                let marked = Format::recognise(&bytes, path)
                    .filter(|_| reading.symbols.is_none() && reading.encoding.is_none());
                let named = || Format::of_name(path?, &bytes);
                match if reading.compressed {
                    format.or(marked).or_else(named)
                } else {
                    marked
                } {
                    Some(format) => return Ok(LoadedInput::Compressed(Arc::new(bytes), format)),
                    None if reading.compressed => {
                        return Err(InputError::Usage(format!(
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
                return Err(InputError::Usage(
                    "--compressed needs a file, a pipe or --text".into(),
                ));
            }
            Source::Text(text) => WeightedText::of_typed(text, reading, as_bytes)?,
            Source::Sample(sample) if sample.weights => WeightedText::of_table(
                &Table::Typed(sample.content.into()),
                None,
                reading,
                as_bytes,
            )?,
            Source::Sample(sample) => WeightedText::of_typed(sample.content, reading, as_bytes)?,
            Source::Weights { table, message } => {
                WeightedText::of_table(table, message.as_deref(), reading, as_bytes)?
            }
        };
        Ok(LoadedInput::Plain(Arc::new(input)))
    }
}
