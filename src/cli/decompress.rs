//! `decompress`: back to the original bytes.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use super::command::{CommandSpec, reworded};
use super::config::Config;
use super::console::{note, with_progress};
use super::error::CliError;
use super::failure::CommandFailure;
use super::files::PERMISSION_BITS;
use super::transfer::{ProgressReader, Transfer, transfer_rows};
use crate::format::{Error, FileEnd, Format, decompress_file};
use crate::options::values::names_of;
use crate::options::{GivenOptions, HelpHeading, OptionHelp, OptionRow};
use crate::words::OptionName;

const OWNER_READS: u32 = 0o400;

pub const COMMAND: CommandSpec = CommandSpec {
    name: "decompress",
    about: "Decompress a file",
    options,
    check: |_| Ok(()),
    run,
};

fn options() -> Vec<OptionRow> {
    let help = OptionHelp::Made(|| {
        let names = names_of::<Format>();
        format!("{names} [default: by magic number, then by extension]")
    });
    let format = reworded(OptionName::FORMAT, HelpHeading::General, help);
    [transfer_rows(), format].concat()
}

fn run(given: &GivenOptions, config: &Config) -> Result<ExitCode, CliError> {
    let transfer = Transfer::of(given);
    let input = transfer.input()?;
    let ending = input.size.map(|size| FileEnd::of_file(&input.file, size));
    let ending = ending
        .transpose()
        .map_err(|error| transfer.unreadable(error))?;
    let mut start = Vec::new();
    (&input.file)
        .take(Format::LONGEST_SIGNATURE)
        .read_to_end(&mut start)
        .map_err(|error| transfer.unreadable(error))?;

    let format = match given.value(OptionName::FORMAT).choice() {
        Some(typed) if !config.sets(OptionName::FORMAT) => Some(typed),
        // A format that is only a default serves the files that do not show their own.
        default => own_format(transfer.path(), &start).or(default),
    };
    let Some(format) = format else {
        let path = transfer.name().into();
        return Err(CommandFailure::UnknownFormat { path, start }.into());
    };
    let mut output = transfer.output(&input, &original_name)?;

    // A terminal must not be read again once it has reported its end.
    let has_ended = start.len() < Format::LONGEST_SIGNATURE as usize;
    let rest = (&input.file).take(if has_ended { 0 } else { u64::MAX });
    let outcome = with_progress(|progress| {
        progress.begin("Decompressing", input.size.unwrap_or(0))?;
        let mut file = ProgressReader::new(start.chain(rest), progress);
        let header = decompress_file(&mut file, ending, &mut output, format)?;
        Ok((file.read, header))
    });
    let (read, header) = outcome.map_err(|error: Error| transfer.blame(error.into(), &output))?;
    if let Some(warning) = header.warning {
        note([format!("{}: {warning}", transfer.name().display())]);
    }
    // Never setuid, setgid or sticky, and always readable by its owner.
    let mode = header
        .mode
        .map(|mode| (u32::from(mode) & PERMISSION_BITS) | OWNER_READS);
    transfer.finish(read, output, mode)?;
    Ok(ExitCode::SUCCESS)
}

/// By the file's first bytes, and then by its name.
fn own_format(path: Option<&Path>, start: &[u8]) -> Option<Format> {
    Format::detect(start).or_else(|| Format::of_name(path?, start))
}

fn original_name(compressed: &Path) -> PathBuf {
    if Format::of_extension(compressed).is_some() {
        return compressed.with_extension("");
    }
    let name = compressed.file_name().unwrap_or_default();
    compressed.with_file_name(format!("{}.out", name.display()))
}
