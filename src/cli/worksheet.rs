//! `worksheet`: exercises to print, and their answer key.

use std::collections::HashSet;
use std::io::{self, IsTerminal};
use std::path::Path;

use super::config::Config;
use super::console::{note, tell};
use super::error::CliError;
use super::exercises::ExerciseArgs;
use super::files::OutputArgs;
use super::options::{ConventionArgs, RunArgs, block_size};
use super::values::{from_one, one_of};
use crate::codec::{Algorithm, BlockSize, Radix};
use crate::export::{ClassSet, Papers};
use crate::format::Options;
use crate::options::View;
use crate::practice::{Homework, sheets};
use crate::words::{counted, number};

const MOST_SHEETS: u64 = 2000;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    exercises: ExerciseArgs,
    /// How many students
    #[arg(long, value_name = "N", default_value_t = 30, value_parser = from_one)]
    count: u64,
    #[command(flatten)]
    target: OutputArgs,
    #[command(flatten)]
    kinds: KindArgs,
    #[command(flatten)]
    runs: RunArgs,
    #[command(flatten)]
    conventions: ConventionArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Further questions, one for each option")]
struct KindArgs {
    /// The merges as columns, or the tree as an array
    #[arg(long, value_parser = one_of::<View>(), hide_possible_values = true)]
    view: Option<View>,
    /// A tree with an end symbol
    #[arg(long)]
    eof: bool,
    /// Canonical codes from their lengths
    #[arg(long)]
    canonical: bool,
    /// Average length, entropy, efficiency and variance
    #[arg(long)]
    figures: bool,
    /// The codes of shannon-fano or shannon
    #[arg(long, value_name = "NAME", value_parser = one_of::<Algorithm>(), hide_possible_values = true)]
    method: Option<Algorithm>,
    /// Codes of D digits
    #[arg(long, value_name = "D", value_parser = one_of::<Radix>(), hide_possible_values = true)]
    arity: Option<Radix>,
    /// A code for blocks of N symbols
    #[arg(long, value_name = "N", value_parser = block_size)]
    block: Option<BlockSize>,
    /// Is a code prefix-free, and uniquely decodable?
    #[arg(long)]
    judge: bool,
    /// The best codes of at most N bits
    #[arg(long, value_name = "N")]
    max_length: Option<u8>,
}

impl Args {
    pub fn homework(&self) -> Result<Homework, CliError> {
        let KindArgs {
            view,
            eof,
            canonical,
            figures,
            method,
            arity,
            block,
            judge,
            max_length,
        } = self.kinds;
        let options = Options {
            end_symbol: eof,
            canonical,
            algorithm: method.unwrap_or_default(),
            radix: arity.unwrap_or_default(),
            block: block.unwrap_or_default(),
            max_length,
            ..self.conventions.options()
        };
        Homework {
            options,
            view: view.unwrap_or_default(),
            figures,
            judge,
            runs: self.runs.options()?,
        }
        .checked()
        .map_err(CliError::from)
    }

    pub fn run(mut self, config: &Config) -> Result<(), CliError> {
        if self.count > MOST_SHEETS {
            return Err(CliError::Usage(format!(
                "--count can be at most {}",
                number(MOST_SHEETS)
            )));
        }
        let (seed, homework, (words, inputs)) = (
            self.exercises.seed(),
            self.homework()?,
            self.exercises.words()?,
        );
        let sheets = sheets(seed, &words, &homework)
            .take(self.count as usize)
            .collect::<Result<Vec<_>, _>>()?;
        let (made, texts) = (
            counted(sheets.len(), "sheet"),
            HashSet::<_>::from_iter(sheets.iter().map(|sheet| &sheet.text)).len(),
        );
        note((texts < sheets.len()).then(|| {
            format!(
                "the list has {} for {made}, so some share a text",
                counted(texts, "text")
            )
        }));
        let set = ClassSet {
            sheets,
            seed,
            has_defaults: !config.settings.is_empty(),
        };
        if self.target.output.is_none() && io::stdout().is_terminal() {
            self.target.output = Some(format!("worksheet-{seed}.html").into());
        }
        let Some(path) = self
            .target
            .path()
            .filter(|path| path.is_file() || !path.exists())
        else {
            self.target
                .write(set.html(Papers::Both).as_bytes(), &inputs)?;
            tell(&format!(
                "{made} from seed {seed}, and then their answer key on pages of its own"
            ));
            return Ok(());
        };

        let mut name = path.file_stem().unwrap_or_default().to_owned();
        name.push("-key.html");
        let key = OutputArgs {
            output: Some(path.with_file_name(name)),
            ..self.target
        };
        let files = [
            (&self.target, set.html(Papers::Sheets)),
            (&key, set.html(Papers::Key)),
        ];
        // Both or neither: sheets beside another seed's key would be worse than none.
        let drafts = files
            .iter()
            .map(|(target, text)| target.draft(text.as_bytes(), &inputs))
            .collect::<Result<Vec<_>, _>>()?;
        drafts
            .into_iter()
            .flatten()
            .try_for_each(|draft| draft.finish(None))?;
        tell(&format!(
            "{made} from seed {seed}: {}, with the answers in {}. Print the sheets from a browser, on both sides.",
            path.display(),
            key.path().unwrap_or(Path::new("")).display()
        ));
        Ok(())
    }
}
