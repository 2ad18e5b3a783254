//! `compress`: any bytes, in any of the formats.

use std::fs::File;
use std::io::{self, BufReader, Seek};

use super::console::{note, with_progress};
use super::error::{CliError, refuse};
use super::options::CodingArgs;
use super::transfer::{ProgressReader, TransferArgs};
use super::values::one_of;
use crate::codec::Packing;
use crate::format::{self, Error, Format, Options};
use crate::input::{Progress, SymbolMode};
use crate::options::Request;
use crate::words::{Choice, cause};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    transfer: TransferArgs,
    /// bytes (the default), or chars for UTF-8 text
    #[arg(long, value_name = "KIND", value_parser = one_of::<SymbolMode>(), hide_possible_values = true)]
    symbols: Option<SymbolMode>,
    #[command(flatten)]
    coding: CodingArgs,
}

impl Args {
    pub fn options(&self) -> Result<Options, CliError> {
        let (options, chars) = (
            self.coding.options()?,
            self.symbols == Some(SymbolMode::Chars),
        );
        let format = options.format;
        let is_in_blocks = !options.block.is_single() && !format.is_runs();
        if chars && format.holds_only_bytes() {
            return Err(CliError::Usage(format!(
                "{} holds only bytes, so it cannot take --symbols chars",
                format.name()
            )));
        } else if !options.radix.is_binary() && !format.is_runs() {
            let radix = options.radix;
            return Err(CliError::Usage(format!(
                "a file holds bits, so compress cannot take --arity {radix}: `huffwalk codes` prints the digits"
            )));
        } else if chars && is_in_blocks {
            return Err(CliError::Usage(
                "compress makes its blocks of bytes, so --block cannot take --symbols chars".into(),
            ));
        }
        Ok(options)
    }

    pub fn run(self) -> Result<(), CliError> {
        let (options, chars) = (self.options()?, self.symbols == Some(SymbolMode::Chars));
        let (format, building) = (
            options.format,
            Request {
                options,
                ..Request::default()
            }
            .building_flags(),
        );
        if format.is_runs() && !building.is_empty() {
            note([format!(
                "run-length encoding has no tree, so this changes nothing: {}",
                building.join(" ")
            )]);
        }
        let input = self.transfer.input()?;
        let mut output = self.transfer.output(&input, |path| {
            let mut name = path.as_os_str().to_owned();
            name.push(format!(".{}", format.extension()));
            name.into()
        })?;
        if output.is_terminal() && format.packing() != Packing::Text {
            return refuse(
                "binary data is not written to a terminal: name a file with -o, or use a pipe",
            );
        }
        // Courses use their extensions loosely, so only a standard format's, or the run-length one's,
        // earns a warning.
        let is_misleading =
            |named: &Format| *named != format && (named.is_standard() || named.is_runs());
        if let Some(named) = Format::of_extension(&output.name).filter(is_misleading) {
            note([format!(
                "the format is {}, whatever the name: --format {} writes that",
                format.name(),
                named.name()
            )]);
        }

        let options = Options {
            mode: input.mode,
            ..options
        };
        let is_in_blocks = !options.block.is_single() && !format.is_runs();
        let passes = if is_in_blocks { 3 } else { 2 };
        let read = with_progress(|progress| {
            let (file, total) = match input.size {
                size if format.is_runs() => (input.file, size.unwrap_or(0)),
                Some(size) => (input.file, passes * size),
                None => spool(input.file, progress).map(|(file, size)| (file, passes * size))?,
            };
            progress.begin("Compressing", total)?;
            let mut file = ProgressReader::new(file, progress);
            let compress = if is_in_blocks {
                format::compress_blocks
            } else if chars {
                format::compress_chars
            } else {
                format::compress
            };
            compress(&mut file, &mut output, &options).map(|()| file.read)
        });
        let read = read.map_err(|error| self.transfer.blame(error, &output))?;
        self.transfer.finish(read, output, None)
    }
}

/// The input is read twice, so a pipe is first copied to a temporary file that has no name.
fn spool(pipe: File, progress: &Progress) -> Result<(File, u64), Error> {
    progress.begin("Reading", 0)?;
    let copy = || {
        let mut file = tempfile::tempfile()?;
        let size = io::copy(
            &mut BufReader::with_capacity(1 << 18, ProgressReader::new(pipe, progress)),
            &mut file,
        )?;
        file.rewind().map(|()| (file, size))
    };
    let folder = std::env::temp_dir();
    copy().map_err(|error| {
        Error::Unsupported(format!(
            "cannot keep a copy in {}: {}",
            folder.display(),
            cause(&error)
        ))
    })
}
