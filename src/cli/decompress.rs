//! `decompress`: back to the original bytes.

use std::io::Read;

use super::config::Config;
use super::console::{note, with_progress};
use super::error::{CliError, refuse};
use super::transfer::{ProgressReader, TransferArgs};
use super::values::{names, one_of};
use crate::format::{FileEnd, Format, decompress_file, hex};
use crate::input::FileAction;

/// How many of an unknown file's first bytes an error shows.
const SHOWN: usize = 4;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    transfer: TransferArgs,
    #[arg(long, value_parser = one_of::<Format>(), hide_possible_values = true)]
    #[arg(help = format!("{} [default: by magic number, then by extension]", names::<Format>()))]
    format: Option<Format>,
}

impl Args {
    /// A format that is only a default serves the files that do not show their own.
    pub fn run(self, config: &Config) -> Result<(), CliError> {
        let chosen = self.format.filter(|_| !config.sets("format"));
        let (transfer, input) = (&self.transfer, self.transfer.input()?);
        let unread = |error| CliError::from(FileAction::Read.failed(transfer.name(), error));
        let ending = input
            .size
            .map(|size| FileEnd::of_file(&input.file, size))
            .transpose()
            .map_err(unread)?;
        let mut start = Vec::new();
        (&input.file)
            .take(Format::LONGEST_SIGNATURE)
            .read_to_end(&mut start)
            .map_err(unread)?;
        let named = || Format::of_name(transfer.path()?, &start);
        let Some(format) = chosen
            .or_else(|| Format::detect(&start))
            .or_else(named)
            .or(self.format)
        else {
            let found = if start.is_empty() {
                "an empty file".into()
            } else {
                hex(&start[..start.len().min(SHOWN)])
            };
            return refuse(format!(
                "{}: at byte 0: expected the start of a {} file, found {found}: if it is {}, say which with --format",
                transfer.name().display(),
                Format::names_where(Format::has_signature),
                Format::names_where(|format| !format.has_signature()),
            ));
        };
        let mut output = transfer.output(&input, |path| match Format::of_extension(path) {
            Some(_) => path.with_extension(""),
            None => path.with_file_name(format!(
                "{}.out",
                path.file_name().unwrap_or_default().display()
            )),
        })?;

        let outcome = with_progress(|progress| {
            progress.begin("Decompressing", input.size.unwrap_or(0))?;
            // A terminal must not be read again once it has reported its end.
            let rest = if start.len() < Format::LONGEST_SIGNATURE as usize {
                0
            } else {
                u64::MAX
            };
            let mut file = ProgressReader::new(start.chain((&input.file).take(rest)), progress);
            decompress_file(&mut file, ending, &mut output, format)
                .map(|header| (file.read, header))
        });
        let (read, header) = outcome.map_err(|error| transfer.blame(error, &output))?;
        note(
            header
                .warning
                .map(|warning| format!("{}: {warning}", transfer.name().display())),
        );
        // Never setuid, setgid or sticky, and always readable by its owner.
        transfer.finish(
            read,
            output,
            header.mode.map(|mode| u32::from(mode) & 0o777 | 0o400),
        )
    }
}
