//! Reading a file or a pipe into memory, up to a limit.

use std::fs::{File, Metadata};
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::format::Format;
use crate::input::{
    Content, FileAction, FileError, InputError, OnRead, Progress, READ_AT_ONCE, ReadPurpose,
    StoredFile,
};

/// A regular file, which is read again whenever its bytes are wanted.
#[derive(Debug)]
struct DiskFile(PathBuf);

impl StoredFile for DiskFile {
    fn path(&self) -> &PathBuf {
        &self.0
    }

    fn read(
        &self,
        purpose: ReadPurpose,
        progress: &Progress,
        on_read: OnRead<'_>,
    ) -> Result<Vec<u8>, InputError> {
        read_file(&self.0, purpose, progress, on_read)
    }

    fn size(&self) -> Option<u64> {
        Some(self.0.metadata().ok()?.len())
    }

    fn mode(&self) -> Option<u16> {
        mode_of(&self.0.metadata().ok()?)
    }
}

/// The content of a regular file. Nothing is read yet.
pub fn file_content(path: PathBuf) -> Content {
    Content::File(Arc::new(DiskFile(path)))
}

/// Anything that cannot be read twice, such as a named pipe, is read now.
pub fn content_of(
    path: PathBuf,
    purpose: ReadPurpose,
    progress: &Progress,
) -> Result<Content, InputError> {
    if path.is_file() {
        return Ok(file_content(path));
    }
    let bytes = Arc::new(read_file(&path, purpose, progress, &mut |_| {})?);
    Ok(Content::Piped(Some(path), bytes))
}

pub fn open(path: &Path) -> Result<File, InputError> {
    if path.is_dir() {
        return Err(FileError::IsFolder(path.into()).into());
    }
    File::open(path).map_err(|error| InputError::from(FileAction::Open.failed(path, error)))
}

/// One of the standard streams as a file, which has metadata and no buffer.
#[cfg(unix)]
pub fn as_file(stream: impl std::os::fd::AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

#[cfg(windows)]
pub fn as_file(stream: impl std::os::windows::io::AsHandle) -> io::Result<File> {
    stream.as_handle().try_clone_to_owned().map(File::from)
}

/// What is left to read of a regular file.
pub fn bytes_left(mut file: &File) -> Option<u64> {
    let size = if_regular(file)?.len();
    size.checked_sub(file.stream_position().ok()?)
}

/// `None` for a pipe or a device. Windows' metadata calls those files too.
pub fn if_regular(file: &File) -> Option<Metadata> {
    #[cfg(windows)]
    if !winapi_util::file::typ(file).ok()?.is_disk() {
        return None;
    }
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

fn read_file(
    path: &Path,
    purpose: ReadPurpose,
    progress: &Progress,
    on_read: OnRead<'_>,
) -> Result<Vec<u8>, InputError> {
    let mut file = open(path)?;
    let size = bytes_left(&file).unwrap_or(0);
    read_all(&mut file, size, path, purpose, progress, on_read)
}

/// Enough of a file to recognise its format. Any error is left for the real reading to report.
pub fn read_start(path: &Path) -> Vec<u8> {
    let mut start = Vec::new();
    if let Ok(file) = File::open(path) {
        _ = file.take(Format::LONGEST_SIGNATURE).read_to_end(&mut start);
    }
    start
}

pub fn read_stdin(purpose: ReadPurpose, progress: &Progress) -> Result<Vec<u8>, InputError> {
    let name = Path::new("standard input");
    let size = as_file(io::stdin()).ok().as_ref().and_then(bytes_left);
    read_all(
        &mut io::stdin(),
        size.unwrap_or(0),
        name,
        purpose,
        progress,
        &mut |_| {},
    )
}

/// `size` is the size that is expected, or 0 if that is not known.
fn read_all(
    source: &mut dyn Read,
    size: u64,
    name: &Path,
    purpose: ReadPurpose,
    progress: &Progress,
    on_read: OnRead<'_>,
) -> Result<Vec<u8>, InputError> {
    purpose.check_size(size, name.display())?;
    progress.begin("Reading", size)?;
    let mut bytes = Vec::with_capacity(size as usize);
    loop {
        let read = Read::take(&mut *source, READ_AT_ONCE as u64)
            .read_to_end(&mut bytes)
            .map_err(|error| FileAction::Read.failed(name, error))?;
        progress.advance(read)?;
        purpose.check_size(bytes.len() as u64, name.display())?;
        if read == 0 {
            return Ok(bytes);
        }
        on_read(&bytes);
    }
}
