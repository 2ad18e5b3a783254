//! `export --every`: a numbered picture for each slide.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use same_file::Handle;

use super::console::{note, tell};
use super::error::{CliError, refuse};
use super::files::OutputArgs;
use crate::export::{Every, Export, Slides, pictures};
use crate::input::FileAction;
use crate::words::{Choice, counted};

/// `-o tree.svg` gives `tree-001.svg` and so on. Any other name is a folder's, and without one it is made from `title`.
pub fn write_numbered(
    slides: &Slides<'_>,
    kind: Export,
    every: Every,
    title: &str,
    target: &OutputArgs,
    inputs: &[Handle],
) -> Result<(), CliError> {
    let is_picture = |path: &Path| {
        !path.is_dir()
            && path
                .extension()
                .is_some_and(|own| own.eq_ignore_ascii_case(kind.extension()))
    };
    let (folder, stem): (PathBuf, OsString) = match target.path() {
        Some(path) if is_picture(path) => (
            path.with_file_name(""),
            path.file_stem().unwrap_or_default().into(),
        ),
        Some(path) => (path.into(), every.name().into()),
        None if target.output.is_none() => (
            format!("{title}-{}s", every.name()).into(),
            every.name().into(),
        ),
        None => {
            return Err(CliError::Usage(
                "--every writes many files, so -o must name a folder".into(),
            ));
        }
    };
    let path = |number: usize| {
        let mut name = stem.clone();
        name.push(format!("-{number:03}.{}", kind.extension()));
        folder.join(name)
    };
    let count = slides.0.len();
    // Checked first, so that no set is left half old and half new.
    if let Some(taken) = (1..=count)
        .map(path)
        .find(|path| !target.force && path.symlink_metadata().is_ok())
    {
        return refuse(format!(
            "{} already exists: --force replaces it",
            taken.display()
        ));
    }
    std::fs::create_dir_all(&folder)
        .map_err(|error| CliError::from(FileAction::MakeFolder.failed(&folder, error)))?;
    for (picture, number) in pictures(slides, kind).zip(1..) {
        OutputArgs {
            output: Some(path(number)),
            force: target.force,
        }
        .write(&picture?, inputs)?;
    }
    tell(&format!(
        "{}: {} to {}",
        counted(count, "picture"),
        path(1).display(),
        path(count).display()
    ));
    let older = Some(path(count + 1)).filter(|path| path.exists());
    note(older.map(|path| format!("{} and any after it are left from before", path.display())));
    Ok(())
}
