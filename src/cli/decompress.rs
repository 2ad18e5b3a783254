//! `decompress`: back to the original bytes.

use std::io::Read;

use super::console::with_progress;
use super::transfer::{ProgressReader, TransferArgs};
use super::values::{names, one_of};
use crate::format::{FileEnd, Format, decompress_file, hex};
use crate::input::{Problem, refuse};

/// The length of the longest magic number.
const MAGIC_LENGTH: u64 = 4;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    transfer: TransferArgs,
    #[arg(long, value_parser = one_of::<Format>(), hide_possible_values = true)]
    #[arg(help = format!("{} [default: by magic number, then by extension]", names::<Format>()))]
    format: Option<Format>,
}

impl Args {
    pub fn run(self) -> Result<(), Problem> {
        let (transfer, input) = (&self.transfer, self.transfer.input()?);
        let unread = |error| Problem::file("read", transfer.name(), &error);
        let ending = input.size.map(|size| FileEnd::of_file(&input.file, size)).transpose().map_err(unread)?;
        let mut start = Vec::new();
        (&input.file).take(MAGIC_LENGTH).read_to_end(&mut start).map_err(unread)?;
        let Some(format) = self.format.or(Format::detect(&start)).or(transfer.path().and_then(Format::of_extension))
        else {
            let found = if start.is_empty() { "an empty file".into() } else { hex(&start) };
            return refuse(format!(
                "{}: at byte 0: expected the magic number of {}, found {found}: if it is {}, say which with --format",
                transfer.name().display(),
                Format::names_where(Format::has_signature),
                Format::names_where(|format| !format.has_signature()),
            ));
        };
        let mut output = transfer.output(&input, |path| match Format::of_extension(path) {
            Some(_) => path.with_extension(""),
            None => path.with_file_name(format!("{}.out", path.file_name().unwrap_or_default().display())),
        })?;

        let outcome = with_progress(|progress| {
            progress.begin("Decompressing", input.size.unwrap_or(0))?;
            let mut file = ProgressReader::new(start.chain(&input.file), progress);
            decompress_file(&mut file, ending, &mut output, format).map(|header| (file.read, header.mode))
        });
        let (read, mode) = outcome.map_err(|error| transfer.blame(error, &output))?;
        // Never setuid, setgid or sticky, and always readable by its owner.
        transfer.finish(read, output, mode.map(|mode| u32::from(mode) & 0o777 | 0o400))
    }
}
