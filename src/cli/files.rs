//! Where a command's output goes, and the rules that keep existing files and the terminal safe.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;

use super::console;
use super::error::{CliError, refuse};
use crate::input::{Content, FileAction};
use crate::picture::Charset;
use crate::terminal::{Draft, if_regular, mode_of, permissions};

#[derive(clap::Args)]
pub struct OutputArgs {
    /// Where to write; - is standard output
    #[arg(short, long, value_name = "OUT")]
    pub output: Option<PathBuf>,
    /// Replace a file that is already there
    #[arg(short, long)]
    pub force: bool,
}

pub struct Output {
    pub name: PathBuf,
    way: Destination,
    pub written: u64,
}

enum Destination {
    /// A pipe, a device or standard output, which is written to as it is.
    Direct(File),
    /// With the first bytes of a character that was split between two writes.
    Terminal(Box<dyn Write + Send>, Vec<u8>),
    Draft {
        draft: Draft,
        path: PathBuf,
        overwrite: bool,
        is_new: bool,
    },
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

/// Identifies a regular file, so that two names for one file compare equal.
pub fn identity(file: &File) -> Option<Handle> {
    if_regular(file).and_then(|_| Handle::from_file(file.try_clone().ok()?).ok())
}

/// The files behind these inputs, which no output may replace.
pub fn identities<'a>(inputs: impl IntoIterator<Item = &'a Content>) -> Vec<Handle> {
    let opened = |content: &Content| match content.path() {
        Some(path) => path.is_file().then(|| File::open(path).ok())?,
        None => as_file(io::stdin()).ok(),
    };
    inputs
        .into_iter()
        .filter_map(|content| identity(&opened(content)?))
        .collect()
}

/// On Windows, only opening a name such as `NUL` or `CON` shows that it is a device.
fn windows_device(path: &Path) -> Option<File> {
    cfg!(windows)
        .then(|| File::options().write(true).open(path).ok())
        .flatten()
        .filter(|file| if_regular(file).is_none())
}

pub fn is_plain_text(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_ok_and(|text| {
        text.chars()
            .all(|c| "\n\r\t".contains(c) || Charset::Unicode.keeps(c))
    })
}

fn direct(file: File) -> Destination {
    if file.is_terminal() {
        Destination::Terminal(Box::new(file), Vec::new())
    } else {
        Destination::Direct(file)
    }
}

impl OutputArgs {
    /// `None` is standard output.
    pub fn path(&self) -> Option<&Path> {
        self.output
            .as_deref()
            .filter(|path| path.as_os_str() != "-")
    }

    /// A new file gets `mode`, and one that is replaced keeps its own.
    pub fn open(&self, inputs: &[Handle], mode: u32) -> Result<Output, CliError> {
        let name = self.path().unwrap_or(Path::new("standard output"));
        let failed = |error: io::Error| CliError::from(FileAction::Write.failed(name, error));
        let stdout = as_file(io::stdout()).map_err(failed)?;
        let existing = match self.path() {
            Some(path) => path
                .is_file()
                .then(|| Handle::from_path(path).ok())
                .flatten(),
            None => identity(&stdout),
        };
        if let Some(device) = self.path().and_then(windows_device) {
            return Ok(Output {
                name: name.into(),
                way: direct(device),
                written: 0,
            });
        }
        let way = match self.path().map(|path| (path, path.metadata().ok())) {
            _ if existing
                .as_ref()
                .is_some_and(|existing| inputs.contains(existing)) =>
            {
                return refuse(format!(
                    "{} is the input, which is never overwritten",
                    name.display()
                ));
            }
            // A Windows console shows bytes in its own code page, unless they go through `Stdout`.
            None if stdout.is_terminal() => {
                Destination::Terminal(Box::new(io::stdout()), Vec::new())
            }
            None => direct(stdout),
            // Such as /dev/stdout, when that leads to a file.
            Some((path, _))
                if path.is_symlink() && existing.is_some() && existing == identity(&stdout) =>
            {
                direct(stdout)
            }
            Some((_, Some(found))) if found.is_dir() => {
                return refuse(format!("{} is a folder: name a file", name.display()));
            }
            Some((path, Some(found))) if !found.is_file() => {
                direct(File::options().write(true).open(path).map_err(failed)?)
            }
            Some((path, _)) if !self.force && path.symlink_metadata().is_ok() => {
                return refuse(format!(
                    "{} already exists: --force replaces it",
                    name.display()
                ));
            }
            Some((path, found)) => {
                // A link stays a link, and what it leads to is replaced.
                let path = path
                    .canonicalize()
                    .or_else(|_| path.read_link().map(|to| path.with_file_name("").join(to)))
                    .unwrap_or(path.into());
                let draft = Draft::beside(&path, mode).map_err(failed)?;
                if let Some(kept) = found
                    .as_ref()
                    .and_then(mode_of)
                    .and_then(|mode| permissions(u32::from(mode) & 0o777))
                {
                    _ = draft.file().set_permissions(kept);
                }
                Destination::Draft {
                    draft,
                    path,
                    overwrite: self.force,
                    is_new: found.is_none(),
                }
            }
        };
        Ok(Output {
            name: name.into(),
            way,
            written: 0,
        })
    }

    /// `None` if the file already holds exactly this.
    pub fn draft(&self, bytes: &[u8], inputs: &[Handle]) -> Result<Option<Output>, CliError> {
        let same_size = |path: &&Path| {
            path.metadata()
                .is_ok_and(|found| found.is_file() && found.len() == bytes.len() as u64)
        };
        if self
            .path()
            .filter(same_size)
            .is_some_and(|path| std::fs::read(path).is_ok_and(|old| old == bytes))
        {
            return Ok(None);
        }
        let mut output = self.open(inputs, 0o666)?;
        output
            .write_all(bytes)
            .map_err(|error| CliError::from(FileAction::Write.failed(&output.name, error)))?;
        Ok(Some(output))
    }

    pub fn write(&self, bytes: &[u8], inputs: &[Handle]) -> Result<(), CliError> {
        match self.path() {
            None if str::from_utf8(bytes).is_ok() => console::print(|out| out.write_all(bytes)),
            _ => self
                .draft(bytes, inputs)?
                .map_or(Ok(()), |output| output.finish(None)),
        }
    }
}

impl Output {
    pub fn is_terminal(&self) -> bool {
        matches!(self.way, Destination::Terminal(..))
    }

    /// Renames the finished file into place. `mode` applies only to a new regular file.
    pub fn finish(self, mode: Option<u32>) -> Result<(), CliError> {
        let finished = match self.way {
            Destination::Direct(_) => Ok(()),
            Destination::Terminal(_, rest) => {
                if rest.is_empty() {
                    Ok(())
                } else {
                    Err(not_text())
                }
            }
            Destination::Draft {
                draft,
                path,
                overwrite,
                is_new,
            } => {
                // Some file systems have no modes, and the data matters more.
                _ = mode.filter(|_| is_new).map(|mode| draft.set_mode(mode));
                draft.finish(&path, overwrite)
            }
        };
        finished.map_err(|error| CliError::from(FileAction::Write.failed(&self.name, error)))
    }
}

fn not_text() -> io::Error {
    io::Error::other("it is a terminal, and the data is binary: name a file with -o, or use a pipe")
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.way {
            Destination::Direct(file) => file.write_all(bytes),
            Destination::Draft { draft, .. } => draft.file().write_all(bytes),
            Destination::Terminal(file, pending) => {
                pending.extend(bytes);
                let unfinished = str::from_utf8(pending)
                    .err()
                    .filter(|error| error.error_len().is_none());
                let whole: Vec<_> = pending
                    .drain(..unfinished.map_or(pending.len(), |error| error.valid_up_to()))
                    .collect();
                if is_plain_text(&whole) {
                    file.write_all(&whole).and_then(|()| file.flush())
                } else {
                    Err(not_text())
                }
            }
        }?;
        self.written += bytes.len() as u64;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
