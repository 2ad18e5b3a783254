//! What `compress` and `decompress` share: an input that is streamed, and how the work went.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use super::console::tell;
use super::error::CliError;
use super::files::{Output, OutputArgs, as_file, identity};
use crate::format::Error;
use crate::input::{FileAction, Progress};
use crate::terminal::{if_regular, mode_of, open};
use crate::words::{counted, number};

#[derive(clap::Args)]
pub struct TransferArgs {
    /// The file to read; without one, standard input
    #[arg(id = "input", value_name = "FILE")]
    file: Option<PathBuf>,
    #[command(flatten)]
    target: OutputArgs,
    /// Print the sizes on standard error
    #[arg(short, long)]
    verbose: bool,
}

pub struct Stream {
    pub file: File,
    /// What is left to read, if it is a regular file.
    pub size: Option<u64>,
    pub mode: Option<u16>,
}

impl TransferArgs {
    /// `None` is standard input.
    pub fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|path| path.as_os_str() != "-")
    }

    pub fn name(&self) -> &Path {
        self.path().unwrap_or(Path::new("standard input"))
    }

    pub fn input(&self) -> Result<Stream, CliError> {
        let mut file = match self.path() {
            Some(path) => open(path)?,
            None if self.file.is_none() && io::stdin().is_terminal() => {
                return Err(CliError::Usage(
                    "no input: name a file, or pipe one in".into(),
                ));
            }
            None => as_file(io::stdin())
                .map_err(|error| CliError::from(FileAction::Read.failed(self.name(), error)))?,
        };
        let regular = if_regular(&file);
        // A file that claims to be empty may not be, as under /proc.
        let size = regular
            .as_ref()
            .and_then(|metadata| metadata.len().checked_sub(file.stream_position().ok()?));
        Ok(Stream {
            size: size.filter(|&size| size > 0),
            mode: regular.as_ref().and_then(mode_of),
            file,
        })
    }

    /// Without `-o`, a named file's output goes where `beside` says, and any other to standard output.
    pub fn output(
        &self,
        input: &Stream,
        beside: impl Fn(&Path) -> PathBuf,
    ) -> Result<Output, CliError> {
        let named = self
            .path()
            .filter(|path| path.is_file() && !path.starts_with("/dev"));
        let target = OutputArgs {
            output: self.target.output.clone().or(named.map(beside)),
            ..self.target
        };
        // The output gets the input's permissions, so that a private file stays private.
        target.open(
            identity(&input.file).as_slice(),
            input
                .mode
                .map_or(0o666, |mode| u32::from(mode) & 0o066 | 0o600),
        )
    }

    /// Adds the name of the file that an error is about.
    pub fn blame(&self, error: Error, output: &Output) -> CliError {
        match error {
            Error::Read(error) => CliError::from(FileAction::Read.failed(self.name(), error)),
            Error::Write(error) => CliError::from(FileAction::Write.failed(&output.name, error)),
            error => CliError::from(error).within(self.name().display()),
        }
    }

    pub fn finish(&self, read: u64, output: Output, mode: Option<u32>) -> Result<(), CliError> {
        let share = if read > 0 {
            format!(" ({:.1}%)", 100.0 * output.written as f64 / read as f64)
        } else {
            String::new()
        };
        let (from, to) = (self.name().display(), output.name.display());
        let sizes = format!(
            "{from}: {} in, {} out{share}, to {to}",
            counted(read, "byte"),
            number(output.written)
        );
        output.finish(mode).inspect(|()| {
            if self.verbose {
                tell(&sizes)
            }
        })
    }
}

/// A reader that reports its progress.
pub struct ProgressReader<'a, R> {
    inner: R,
    progress: &'a Progress,
    /// The bytes read since the last rewind.
    pub read: u64,
}

impl<'a, R> ProgressReader<'a, R> {
    pub fn new(inner: R, progress: &'a Progress) -> Self {
        ProgressReader {
            inner,
            progress,
            read: 0,
        }
    }
}

impl<R: Read> Read for ProgressReader<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.inner.read(buffer)?;
        self.read += read as u64;
        self.progress
            .advance(read)
            .map(|()| read)
            .map_err(io::Error::other)
    }
}

impl<R: Seek> Seek for ProgressReader<'_, R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.read = 0;
        self.inner.seek(to)
    }
}
