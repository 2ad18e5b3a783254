//! `export`: the tree or the lesson, as a file for other programs.

use super::files::{OutputArgs, identities};
use super::options::{LessonArgs, PaceArgs};
use super::values::{names, one_of};
use crate::export::{Export, export};
use crate::input::{Problem, Table};
use crate::lesson::Address;

#[derive(clap::Args)]
pub struct Args {
    #[arg(long = "as", value_name = "KIND", value_parser = one_of::<Export>(), hide_possible_values = true)]
    #[arg(help = names::<Export>())]
    kind: Export,
    /// The step, as in build:7 [default: the finished tree]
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
    pub fn run(self) -> Result<(), Problem> {
        let lesson = self.options.lesson()?;
        let usual = if self.kind == Export::Html { lesson.opening() } else { lesson.end() };
        let text = export(
            &lesson,
            self.at.map_or(Ok(usual), |at| lesson.find(at))?,
            self.pacing.pace.unwrap_or_default(),
            self.kind,
        )?;
        let codes = if let Some(Table::Saved(content)) = &lesson.request.codes { Some(content) } else { None };
        self.target.write_text(&text, &identities(lesson.request.content().into_iter().chain(codes)))
    }
}
