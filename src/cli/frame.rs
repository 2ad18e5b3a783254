//! `frame`: one screen as plain text.

use ratatui::layout::Size;

use super::console::{self, note};
use super::error::CliError;
use super::options::{LessonArgs, PaceArgs};
use crate::lesson::{Address, Lesson, Place};
use crate::options::{Pace, Preferences, Theme};
use crate::terminal;

pub const USUAL_SIZE: Size = Size::new(80, 24);
const LONGEST_SIDE: u16 = 1000;

#[derive(clap::Args)]
pub struct Args {
    /// The step: build, build:7 or verify:end
    #[arg(long, value_name = "PLACE")]
    at: Option<Address>,
    /// Columns and rows [default: 80x24]
    #[arg(long, value_name = "WxH", value_parser = size)]
    size: Option<Size>,
    #[command(flatten)]
    pacing: PaceArgs,
    #[command(flatten)]
    pub options: LessonArgs,
}

fn size(text: &str) -> Result<Size, String> {
    let side = |text: &str| text.parse().ok().filter(|side| *side <= LONGEST_SIDE);
    let size = text
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some(Size::new(side(width)?, side(height)?)));
    size.ok_or_else(|| {
        format!("give columns and rows, as in 80x24, and at most {LONGEST_SIDE} of each")
    })
}

impl Args {
    pub fn run(self) -> Result<(), CliError> {
        let (lesson, place) = self.options.open_at(self.at)?;
        note(&lesson.notices);
        print(
            lesson,
            place,
            self.pacing.pace.unwrap_or_default(),
            self.size.unwrap_or(USUAL_SIZE),
        )
    }
}

pub fn print(lesson: Lesson, place: Place, pace: Pace, size: Size) -> Result<(), CliError> {
    let frame = terminal::app(
        lesson,
        place,
        Preferences {
            theme: Theme::Mono,
            pace,
            ..Preferences::default()
        },
    )
    .frame(size);
    console::print(|out| out.write_all(frame.as_bytes()))
}
