//! `practice`: the app, opened at its exercise.

use std::io::{self, IsTerminal};

use super::console::note;
use super::error::CliError;
use super::exercises::ExerciseArgs;
use super::lesson::show;
use super::options::{CharsetArgs, LookArgs, load};
use super::source::InputArgs;
use crate::input::Source;
use crate::options::Request;
use crate::terminal;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    exercises: ExerciseArgs,
    #[command(flatten)]
    appearance: LookArgs,
    #[command(flatten)]
    glyphs: CharsetArgs,
    #[command(flatten)]
    pub input: InputArgs,
}

impl Args {
    pub fn run(self) -> Result<(), CliError> {
        if !io::stdout().is_terminal() {
            return Err(CliError::Usage(
                "practice needs a terminal: `huffwalk worksheet` writes exercises to print".into(),
            ));
        }
        let (seed, (words, _)) = (self.exercises.seed(), self.exercises.words()?);
        let (source, reading) = self.input.read()?;
        let source = source.or_else(|| Some(Source::Text(words.text(seed))));
        let lesson = load(Request {
            source,
            reading,
            charset: self.glyphs.charset(),
            ..Request::default()
        })?;
        note(&lesson.notices);
        let opening = lesson.opening();
        let mut app = terminal::app(
            lesson,
            opening,
            self.appearance.preferences(terminal::usual_theme()),
        );
        app.practise(words, seed)?;
        show(app)
    }
}
