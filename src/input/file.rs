//! Reading a file or a pipe into memory, up to the lesson's limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::problem::{Problem, refuse};
use crate::progress::Progress;

/// The most bytes, and the most symbols, that a lesson holds.
pub const LIMIT: usize = 256 << 20;

pub fn open(path: &Path) -> Result<File, Problem> {
    if path.is_dir() {
        return refuse(format!("{} is a folder: name a file in it", path.display()));
    }
    File::open(path).map_err(|error| Problem::file("open", path, &error))
}

/// A regular file's `st_mode`, where the system has one.
pub fn mode_of(metadata: &std::fs::Metadata) -> Option<u16> {
    #[cfg(unix)]
    let mode = Some(std::os::unix::fs::MetadataExt::mode(metadata) as u16);
    #[cfg(not(unix))]
    let mode = None;
    mode.filter(|_| metadata.is_file())
}

pub fn read_file(path: &Path, progress: &Progress) -> Result<Vec<u8>, Problem> {
    let file = open(path)?;
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    read_all(file, size, path, progress)
}

pub fn read_stdin(progress: &Progress) -> Result<Vec<u8>, Problem> {
    read_all(io::stdin(), 0, Path::new("standard input"), progress)
}

fn read_all(mut source: impl Read, size: u64, name: &Path, progress: &Progress) -> Result<Vec<u8>, Problem> {
    let too_large = || {
        refuse(format!(
            "{} is over 256 MiB, the most that a lesson takes: `huffwalk compress` takes any size",
            name.display()
        ))
    };
    if size > LIMIT as u64 {
        return too_large();
    }
    progress.begin("Reading", size)?;
    let mut bytes = Vec::with_capacity(size as usize);
    loop {
        let read =
            (&mut source).take(1 << 22).read_to_end(&mut bytes).map_err(|error| Problem::file("read", name, &error))?;
        progress.advance(read)?;
        if bytes.len() > LIMIT {
            return too_large();
        } else if read == 0 {
            return Ok(bytes);
        }
    }
}
