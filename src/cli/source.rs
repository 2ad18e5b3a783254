//! The arguments that say what the input is.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use encoding_rs::Encoding;

use super::console::{note, with_progress};
use super::error::CliError;
use super::values::one_of;
use crate::input::{
    Content, ReadOptions, ReadPurpose, SAMPLES, Sample, Source, SymbolMode, Table, WeightedText,
    find_encoding,
};
use crate::terminal::{content_of, read_stdin};

#[derive(clap::Args)]
#[command(next_help_heading = "Input")]
pub struct InputArgs {
    /// A file to read, or - for standard input
    #[arg(conflicts_with_all = ["sample", "weights", "weights_file"])]
    file: Option<PathBuf>,
    /// A text; with weights, the message to encode
    #[arg(long, allow_hyphen_values = true)]
    text: Option<String>,
    /// A built-in input: story, pangram, heart and more
    #[arg(long, value_name = "NAME", value_parser = sample(), hide_possible_values = true)]
    #[arg(conflicts_with_all = ["weights", "weights_file"])]
    sample: Option<&'static Sample>,
    /// Symbols with their weights: 'a:45,b:13,c:12'
    #[arg(
        long,
        value_name = "TABLE",
        allow_hyphen_values = true,
        conflicts_with = "weights_file"
    )]
    weights: Option<String>,
    /// The same, from a file: CSV or any other table
    #[arg(long, value_name = "FILE")]
    weights_file: Option<PathBuf>,
    /// chars (the default for text) or bytes
    #[arg(long, value_name = "KIND", value_parser = one_of::<SymbolMode>(), hide_possible_values = true)]
    symbols: Option<SymbolMode>,
    /// The file's encoding, if the guess is wrong
    #[arg(long, value_name = "LABEL", value_parser = find_encoding)]
    encoding: Option<&'static Encoding>,
}

fn sample() -> impl TypedValueParser<Value = &'static Sample> {
    PossibleValuesParser::new(SAMPLES.iter().map(|sample| sample.name)).try_map(|name| {
        SAMPLES
            .iter()
            .find(|sample| sample.name == name)
            .ok_or("no such sample")
    })
}

#[derive(clap::Args)]
pub struct CodesArgs {
    /// Your own code table: 'a=0,b=10,c=11'
    #[arg(
        long,
        value_name = "TABLE",
        allow_hyphen_values = true,
        conflicts_with = "codes_file"
    )]
    codes: Option<String>,
    /// The same, from a file
    #[arg(long, value_name = "FILE")]
    codes_file: Option<PathBuf>,
}

impl CodesArgs {
    pub fn is_given(&self) -> bool {
        self.codes.is_some() || self.codes_file.is_some()
    }

    pub fn table(&self) -> Result<Option<Table>, CliError> {
        table(self.codes.clone(), self.codes_file.clone())
    }
}

static STDIN_TAKEN: AtomicBool = AtomicBool::new(false);

pub fn content(path: PathBuf, purpose: ReadPurpose) -> Result<Content, CliError> {
    with_progress(|progress| match path.as_os_str() == "-" {
        true if STDIN_TAKEN.swap(true, Relaxed) => Err(CliError::Usage(
            "standard input can be read only once: name a file for the other input".into(),
        )),
        true => Ok(Content::Piped(
            None,
            Arc::new(read_stdin(purpose, progress)?),
        )),
        false => Ok(content_of(path, purpose, progress)?),
    })
}

/// A bare word that names no file was perhaps meant as a command, or as the text.
fn as_bare_word(path: &Path) -> Option<&str> {
    path.to_str()
        .filter(|word| word.chars().all(char::is_alphanumeric) && !path.exists())
}

fn named_file(path: PathBuf) -> Result<Content, CliError> {
    content(path.clone(), ReadPurpose::Lesson).map_err(|problem| match as_bare_word(&path) {
        Some(word) => problem.suggesting(format!("--text {word}")),
        None => problem,
    })
}

fn table(typed: Option<String>, saved: Option<PathBuf>) -> Result<Option<Table>, CliError> {
    Ok(saved
        .map(|path| content(path, ReadPurpose::Table))
        .transpose()?
        .map(Table::Saved)
        .or(typed.map(Table::Typed)))
}

/// Whether this is only a standard input that turned out to be empty, as it is in a script.
pub fn is_nothing(source: &Source) -> bool {
    matches!(source, Source::Content(Content::Piped(None, bytes)) if bytes.is_empty())
}

pub fn no_input() -> CliError {
    CliError::Usage(
        "no input: name a file, pipe one in, or give --text, --sample or --weights".into(),
    )
}

/// For the commands that need the symbols, and no lesson.
pub fn load_text(
    source: Option<Source>,
    reading: ReadOptions,
) -> Result<Arc<WeightedText>, CliError> {
    let source = source.ok_or_else(no_input)?;
    let loaded = with_progress(|progress| source.load(reading, None, progress))?;
    let input = loaded.plain()?;
    note(&input.notice);
    Ok(input.clone())
}

impl InputArgs {
    pub fn bare_word(&self) -> Option<&str> {
        self.file.as_deref().and_then(as_bare_word)
    }

    /// Refuses what cannot go together, and reads nothing.
    pub fn check(&self) -> Result<(), CliError> {
        let typed = self.weights_file.is_none()
            && (self.text.is_some() || self.sample.is_some() || self.weights.is_some());
        if self.encoding.is_some() && (typed || self.symbols == Some(SymbolMode::Bytes)) {
            let why = if typed {
                "this input is no file"
            } else {
                "--symbols bytes decodes nothing"
            };
            return Err(CliError::Usage(format!(
                "--encoding says how to decode a file's text, and {why}"
            )));
        }
        self.check_one_input()
    }

    pub fn check_one_input(&self) -> Result<(), CliError> {
        let has_other = self.file.is_some() || self.sample.is_some_and(|sample| !sample.weights);
        if self.text.is_some() && has_other {
            return Err(CliError::Usage(
                "there is --text and another input too: a text with spaces needs quotes".into(),
            ));
        }
        Ok(())
    }

    /// The source is `None` if nothing was named and nothing is piped in.
    pub fn read(mut self) -> Result<(Option<Source>, ReadOptions), CliError> {
        self.check()?;
        let piped =
            (!io::stdin().is_terminal() && !STDIN_TAKEN.load(Relaxed)).then(|| PathBuf::from("-"));
        self.file = self.file.or(piped);
        self.read_named()
    }

    /// The same, where standard input is read only if it is named.
    pub fn read_named(self) -> Result<(Option<Source>, ReadOptions), CliError> {
        let reading = ReadOptions {
            symbols: self.symbols,
            encoding: self.encoding,
            compressed: false,
        };
        let source = match (
            table(self.weights, self.weights_file)?,
            self.text,
            self.sample,
        ) {
            (Some(table), message, _) => Some(Source::Weights { table, message }),
            (None, message @ Some(_), Some(sample)) => Some(Source::Weights {
                table: Table::Typed(sample.content.into()),
                message,
            }),
            (None, Some(text), None) => Some(Source::Text(text)),
            (None, None, Some(sample)) => Some(Source::Sample(sample)),
            (None, None, None) => self.file.map(named_file).transpose()?.map(Source::Content),
        };
        Ok((source, reading))
    }
}
