//! `export`: the tree or the lesson, as a file for other programs.

use super::files::Target;
use super::options::{LessonOptions, names, one_of};
use crate::export::{Export, export};
use crate::lesson::Address;
use crate::problem::Problem;

#[derive(clap::Args)]
pub struct Args {
    #[arg(long = "as", value_name = "KIND", value_parser = one_of::<Export>(), hide_possible_values = true)]
    #[arg(help = names::<Export>())]
    kind: Export,
    /// The step, as in build:7 [default: the finished tree]
    #[arg(long, value_name = "PLACE")]
    at: Option<Address>,
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    options: LessonOptions,
}

impl Args {
    pub fn run(self) -> Result<(), Problem> {
        let lesson = self.options.lesson()?;
        let usual = if self.kind == Export::Html { lesson.opening() } else { lesson.end() };
        let text = export(&lesson, self.at.map_or(Ok(usual), |at| lesson.find(at))?, self.kind)?;
        let input = lesson.request.content().and_then(|content| content.path()).filter(|path| path.is_file());
        self.target.write_text(&text, input.and_then(|path| same_file::Handle::from_path(path).ok()).as_ref())
    }
}
