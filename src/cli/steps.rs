//! `steps`: every caption, after the place that `--at` would take.

use super::console;
use super::error::CliError;
use super::options::LessonArgs;
use super::values::one_of;
use crate::options::Pace;

#[derive(clap::Args)]
pub struct Args {
    /// full, or guided for only the steps that the right arrow stops at
    #[arg(long, value_parser = one_of::<Pace>(), hide_possible_values = true)]
    pace: Option<Pace>,
    #[command(flatten)]
    pub options: LessonArgs,
}

impl Args {
    pub fn run(self) -> Result<(), CliError> {
        let (lesson, mut last) = (self.options.lesson()?, None);
        console::print(|out| {
            lesson
                .places_at(self.pace.unwrap_or(Pace::Full))
                .try_for_each(|place| {
                    let passed = last
                        .replace(place)
                        .and_then(|last| lesson.skipped(last, place));
                    let passed = passed
                        .map(|passed| format!("({passed}.) "))
                        .unwrap_or_default();
                    let caption = lesson
                        .request
                        .charset
                        .prose(&format!("{passed}{}", lesson.scene(place).caption));
                    writeln!(out, "{:<11} {caption}", lesson.address(place))
                })
        })
    }
}
