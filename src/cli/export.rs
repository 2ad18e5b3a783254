//! `export`: the tree or the lesson, as files for other programs.

use std::path::Path;

use super::error::CliError;
use super::files::{OutputArgs, identities};
use super::numbered::write_numbered;
use super::options::{LessonArgs, PaceArgs};
use super::values::{names, one_of};
use crate::export::{Every, Export, Slides, deck, export};
use crate::input::Table;
use crate::lesson::Address;
use crate::options::Pace;
use crate::words::{Choice, listed};

#[derive(clap::Args)]
pub struct Args {
    #[arg(long = "as", value_name = "KIND", value_parser = one_of::<Export>(), hide_possible_values = true)]
    #[arg(help = format!("{} [default: from OUT's ending]", names::<Export>()))]
    #[arg(required_unless_present_any = ["every", "output"])]
    kind: Option<Export>,
    /// step or merge: write a numbered picture for each
    #[arg(long, value_name = "WHAT", value_parser = one_of::<Every>(), hide_possible_values = true)]
    every: Option<Every>,
    /// The step, as in build:7 [default: the finished tree]. Slides run from there to the end of its stage
    #[arg(long, value_name = "PLACE")]
    at: Option<Address>,
    #[command(flatten)]
    pacing: PaceArgs,
    #[command(flatten)]
    target: OutputArgs,
    #[command(flatten)]
    pub options: LessonArgs,
}

impl Args {
    /// Without `--as`, the file's name decides. Numbered pictures are otherwise SVG.
    fn kind(&self) -> Result<Export, CliError> {
        let extension = self.target.path().and_then(Path::extension);
        let is_named =
            |kind: &Export| extension.is_some_and(|own| own.eq_ignore_ascii_case(kind.extension()));
        let named: Vec<_> = Export::values().filter(is_named).collect();
        let mistake = match (self.kind.or(named.first().copied()), self.every) {
            (Some(kind @ (Export::Dot | Export::Html)), Some(_)) => {
                format!(
                    "--every writes svg, png, tikz or beamer, so it cannot take --as {}",
                    kind.name()
                )
            }
            (kind, Some(_)) => return Ok(kind.unwrap_or_default()),
            (None, None) => format!("--as must say what to write: {}", names::<Export>()),
            (Some(_), None) if self.kind.is_none() && named.len() > 1 => {
                let kinds = listed(
                    named.iter().map(|kind| kind.name().into()),
                    named.len(),
                    named.len(),
                    "or",
                );
                format!("--as must say whether that file is {kinds}")
            }
            (Some(kind), None) => return Ok(kind),
        };
        Err(CliError::Usage(mistake))
    }

    pub fn check(&self) -> Result<(), CliError> {
        self.kind()?;
        self.options.check().map(drop)
    }

    pub fn run(self) -> Result<(), CliError> {
        let (kind, lesson) = (self.kind()?, self.options.lesson()?);
        let at = self.at.map(|at| lesson.find(at)).transpose()?;
        let codes = if let Some(Table::Saved(content)) = &lesson.request.codes {
            Some(content)
        } else {
            None
        };
        let inputs = identities(lesson.request.content().into_iter().chain(codes));
        let pace = self.pacing.pace.unwrap_or(if self.every.is_some() {
            Pace::Full
        } else {
            Pace::Guided
        });
        let slides = || Slides::new(&lesson, self.every.unwrap_or_default(), pace, at);
        match (kind, self.every) {
            (Export::Beamer, _) => self.target.write(deck(&slides()?).as_bytes(), &inputs),
            (_, Some(every)) => write_numbered(
                &slides()?,
                kind,
                every,
                &lesson.file_stem(),
                &self.target,
                &inputs,
            ),
            (_, None) => {
                let usual = if kind == Export::Html {
                    lesson.opening()
                } else {
                    lesson.end()
                };
                self.target
                    .write(&export(&lesson, at.unwrap_or(usual), pace, kind)?, &inputs)
            }
        }
    }
}
