//! `compress`: any bytes, in any of the formats.

use std::fs::File;
use std::io::{self, BufReader, Seek};
use std::path::Path;
use std::process::ExitCode;

use super::command::{CommandSpec, reworded};
use super::config::Config;
use super::console::{note, with_progress};
use super::error::CliError;
use super::failure::CommandFailure;
use super::files::OpenOutput;
use super::misuse::{CompressMisuse, Misuse};
use super::transfer::{InputStream, ProgressReader, Transfer, transfer_rows};
use crate::codec::Packing;
use crate::format::{self, Error, Format, Options, RulesError};
use crate::input::{Progress, SymbolMode};
use crate::options::table::{CODING, CONVENTIONS};
use crate::options::{GivenOptions, HelpHeading, Obstacle, OptionHelp, OptionRow};
use crate::words::{Choice, Explain, Flags, OptionName, cause};

pub const COMMAND: CommandSpec = CommandSpec {
    name: "compress",
    about: "Compress a file",
    options,
    check: |given| Compression::of(given).map(drop),
    run,
};

fn options() -> Vec<OptionRow> {
    let help = OptionHelp::Fixed("bytes (the default), or chars for UTF-8 text");
    let symbols = reworded(OptionName::SYMBOLS, HelpHeading::General, help);
    [&transfer_rows(), &symbols, CONVENTIONS, CODING].concat()
}

struct Compression {
    options: Options,
    unit: CodedUnit,
}

/// What is coded as one symbol.
#[derive(Clone, Copy, PartialEq)]
enum CodedUnit {
    Byte,
    Char,
    Block,
}

impl Compression {
    fn of(given: &GivenOptions) -> Result<Compression, CliError> {
        let options = given.coding()?;
        let wants_chars = given.value(OptionName::SYMBOLS).choice() == Some(SymbolMode::Chars);
        let unit = coded_unit(&options, wants_chars).map_err(Misuse::Compress)?;
        Ok(Compression { options, unit })
    }

    /// Returns how many bytes the input has.
    fn write(
        &self,
        input: InputStream,
        output: &mut OpenOutput,
        progress: &Progress,
    ) -> Result<u64, RulesError> {
        // One to count and one to encode, and before those one to find the blocks.
        let passes = if self.unit == CodedUnit::Block { 3 } else { 2 };
        let (file, total) = if self.options.format.is_runs() {
            (input.file, input.size.unwrap_or(0))
        } else if let Some(size) = input.size {
            (input.file, passes * size)
        } else {
            let (copy, size) = spool(input.file, progress)?;
            (copy, passes * size)
        };
        progress.begin("Compressing", total)?;
        let mut file = ProgressReader::new(file, progress);
        let options = Options {
            mode: input.mode,
            ..self.options
        };
        match self.unit {
            CodedUnit::Byte => format::compress_bytes(&mut file, output, &options)?,
            CodedUnit::Char => format::compress_chars(&mut file, output, &options)?,
            CodedUnit::Block => format::compress_blocks(&mut file, output, &options)?,
        }
        Ok(file.read)
    }
}

fn coded_unit(options: &Options, wants_chars: bool) -> Result<CodedUnit, CompressMisuse> {
    let format = options.format;
    let is_in_blocks = !options.block.is_single() && !format.is_runs();
    if wants_chars && format.holds_only_bytes() {
        Err(CompressMisuse::CharsInBytes(format))
    } else if !options.radix.is_binary() && !format.is_runs() {
        Err(CompressMisuse::Digits(options.radix))
    } else if wants_chars && is_in_blocks {
        Err(CompressMisuse::CharsInBlocks)
    } else if is_in_blocks {
        Ok(CodedUnit::Block)
    } else if wants_chars {
        Ok(CodedUnit::Char)
    } else {
        Ok(CodedUnit::Byte)
    }
}

fn run(given: &GivenOptions, _: &Config) -> Result<ExitCode, CliError> {
    let compression = Compression::of(given)?;
    let format = compression.options.format;
    let building = given.unchecked().building_flags();
    if format.is_runs() && !building.is_empty() {
        let because = Obstacle::Runs.explain(&Flags);
        let flags = building.join(" ");
        note([format!("{because}, so this changes nothing: {flags}")]);
    }

    let transfer = Transfer::of(given);
    let input = transfer.input()?;
    let mut output = transfer.output(&input, &|path| {
        let mut name = path.as_os_str().to_owned();
        name.push(format!(".{}", format.extension()));
        name.into()
    })?;
    if output.is_terminal() && format.packing() != Packing::Text {
        return Err(CommandFailure::BinaryOnTerminal.into());
    }
    note_misleading_name(&output.name, format);

    let read = with_progress(|progress| compression.write(input, &mut output, progress));
    let read = read.map_err(|error| transfer.blame(error, &output))?;
    transfer.finish(read, output, None)?;
    Ok(ExitCode::SUCCESS)
}

/// Courses use their extensions loosely, so only a standard format's, or the run-length one's,
/// earns a warning.
fn note_misleading_name(output: &Path, format: Format) {
    if let Some(named) = Format::of_extension(output)
        && named != format
        && (named.is_standard() || named.is_runs())
    {
        note([format!(
            "the format is {}, whatever the name: --format {} writes that",
            format.name(),
            named.name()
        )]);
    }
}

/// The input is read twice, so a pipe is first copied to a temporary file that has no name.
fn spool(pipe: File, progress: &Progress) -> Result<(File, u64), Error> {
    progress.begin("Reading", 0)?;
    copy_to_temporary_file(pipe, progress).map_err(|error| {
        Error::Unsupported(format!(
            "cannot keep a copy in {}: {}",
            std::env::temp_dir().display(),
            cause(&error)
        ))
    })
}

fn copy_to_temporary_file(pipe: File, progress: &Progress) -> io::Result<(File, u64)> {
    const BUFFER_BYTES: usize = 256 * 1024;
    let mut copy = tempfile::tempfile()?;
    let mut pipe = BufReader::with_capacity(BUFFER_BYTES, ProgressReader::new(pipe, progress));
    let size = io::copy(&mut pipe, &mut copy)?;
    copy.rewind()?;
    Ok((copy, size))
}
