//! Reading a file or a pipe into memory, up to a limit.

use std::fmt::Display;
use std::fs::{File, Metadata};
use std::io::{self, Read};
use std::path::Path;

use super::problem::{Problem, refuse};
use super::progress::Progress;
use crate::format::{Error, Format};

/// The most bytes, and the most symbols, that a lesson holds.
pub const LIMIT: usize = 256 << 20;

/// What a file is read for, which decides how large it may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadPurpose {
    Lesson,
    Table,
}

impl ReadPurpose {
    pub fn check_size(self, size: u64, name: impl Display) -> Result<(), Problem> {
        let (limit, what) = match self {
            ReadPurpose::Lesson => (LIMIT, "a lesson takes: `huffwalk compress` takes any size"),
            // Enough for 65,536 symbols with codes of 200 bits.
            ReadPurpose::Table => (
                16 << 20,
                "a table takes: to count a text's symbols, give it as the input",
            ),
        };
        if size > limit as u64 {
            refuse(format!(
                "{name} is over {} MiB, the most that {what}",
                limit >> 20
            ))
        } else {
            Ok(())
        }
    }
}

pub fn open(path: &Path) -> Result<File, Problem> {
    if path.is_dir() {
        return refuse(format!("{} is a folder: name a file in it", path.display()));
    }
    File::open(path).map_err(|error| Problem::file("open", path, &error))
}

/// `None` for a pipe or a device. Windows' metadata calls those files too.
pub fn if_regular(file: &File) -> Option<Metadata> {
    #[cfg(windows)]
    winapi_util::file::typ(file)
        .ok()
        .filter(winapi_util::file::Type::is_disk)?;
    file.metadata().ok().filter(Metadata::is_file)
}

/// A regular file's `st_mode`, where the system has one.
pub fn mode_of(metadata: &Metadata) -> Option<u16> {
    #[cfg(unix)]
    let mode = Some(std::os::unix::fs::MetadataExt::mode(metadata) as u16);
    #[cfg(not(unix))]
    let mode = None;
    mode.filter(|_| metadata.is_file())
}

pub fn read_file(
    path: &Path,
    purpose: ReadPurpose,
    progress: &Progress,
) -> Result<Vec<u8>, Problem> {
    let file = open(path)?;
    let size = if_regular(&file).map_or(0, |metadata| metadata.len());
    read_all(file, size, path, purpose, progress)
}

/// Enough of a file to recognise its format. Any error is left for the real reading to report.
pub fn read_start(path: &Path) -> Vec<u8> {
    let mut start = Vec::new();
    _ = File::open(path)
        .and_then(|file| file.take(Format::LONGEST_SIGNATURE).read_to_end(&mut start));
    start
}

pub fn read_stdin(purpose: ReadPurpose, progress: &Progress) -> Result<Vec<u8>, Problem> {
    read_all(
        io::stdin(),
        0,
        Path::new("standard input"),
        purpose,
        progress,
    )
}

fn read_all(
    mut source: impl Read,
    size: u64,
    name: &Path,
    purpose: ReadPurpose,
    progress: &Progress,
) -> Result<Vec<u8>, Problem> {
    purpose.check_size(size, name.display())?;
    progress.begin("Reading", size)?;
    let mut bytes = Vec::with_capacity(size as usize);
    loop {
        let read = (&mut source)
            .take(1 << 22)
            .read_to_end(&mut bytes)
            .map_err(|error| Problem::file("read", name, &error))?;
        progress.advance(read)?;
        purpose.check_size(bytes.len() as u64, name.display())?;
        if read == 0 {
            return Ok(bytes);
        }
    }
}

/// For a compressed file whose text is over [`LIMIT`].
pub fn too_large() -> Error {
    Error::Unsupported(
        "it expands to over 256 MiB, the most that a lesson takes: `huffwalk decompress` takes any size".into(),
    )
}
