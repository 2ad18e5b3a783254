//! `steps`: every caption, after the place that `--at` would take.

use super::console;
use super::options::LessonOptions;
use crate::problem::Problem;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    options: LessonOptions,
}

impl Args {
    pub fn run(self) -> Result<(), Problem> {
        let lesson = self.options.lesson()?;
        console::print(|out| {
            lesson.places().try_for_each(|place| {
                let caption = lesson.request.charset.prose(&lesson.scene(place).caption.to_string());
                writeln!(out, "{:<11} {caption}", lesson.address(place))
            })
        })
    }
}
