//! The arguments that `practice` and `worksheet` share.

use std::path::PathBuf;

use same_file::Handle;

use super::console::note;
use super::error::CliError;
use super::files::identities;
use super::source::content;
use crate::input::{ReadPurpose, WordFile};
use crate::practice::{WordList, random_seed};

#[derive(clap::Args)]
pub struct ExerciseArgs {
    /// The same number always gives the same exercises
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Set the exercises on your own words, one a line
    #[arg(long, value_name = "FILE")]
    words: Option<PathBuf>,
}

impl ExerciseArgs {
    pub fn seed(&self) -> u64 {
        self.seed.unwrap_or_else(random_seed)
    }

    /// The list, and the file that it came from.
    pub fn words(&self) -> Result<(WordList, Vec<Handle>), CliError> {
        let Some(path) = self.words.clone() else {
            return Ok((WordList::default(), Vec::new()));
        };
        let content = content(path, ReadPurpose::Table)?;
        let file = WordFile::read(&content)?;
        note(&file.notices);
        Ok((file.into(), identities([&content])))
    }
}
