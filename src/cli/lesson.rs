//! With no command: the lesson.

use std::io::{self, IsTerminal};

use super::config::Config;
use super::console::note;
use super::error::CliError;
use super::options::{LessonArgs, LookArgs, PaceArgs};
use super::{check, codes, frame, runs};
use crate::input::{Notation, RunOptions};
use crate::lesson::{Address, LessonKind};
use crate::options::{Preferences, Theme};
use crate::terminal;
use crate::ui::{App, Conventions};
use crate::words::cause;

#[derive(clap::Args)]
pub struct Args {
    /// Open at a step: build, build:7 or verify:end
    #[arg(long, value_name = "PLACE")]
    at: Option<Address>,
    #[command(flatten)]
    pacing: PaceArgs,
    #[command(flatten)]
    appearance: LookArgs,
    #[command(flatten)]
    pub options: LessonArgs,
}

impl Args {
    fn preferences(&self, usual: Theme) -> Preferences {
        Preferences {
            pace: self.pacing.pace.unwrap_or_default(),
            ..self.appearance.preferences(usual)
        }
    }

    #[cfg(any(test, feature = "harness"))]
    pub fn opening(
        self,
    ) -> Result<(crate::lesson::Lesson, crate::lesson::Place, Preferences), CliError> {
        let preferences = self.preferences(Theme::default());
        let (lesson, place) = self.options.open_at(self.at)?;
        Ok((lesson, place, preferences))
    }

    pub fn run(self, config: &Config) -> Result<(), CliError> {
        let preferences = self.preferences(terminal::usual_theme());
        let (lesson, place) = self.options.open_at(self.at)?;
        let on_screen = io::stdout().is_terminal();
        // The app shows notices only on its opening step, so they are printed in every other case.
        if !on_screen || place != lesson.opening() {
            note(&lesson.notices);
        }
        match (self.at, lesson.loaded.plain()) {
            _ if on_screen => {
                show(terminal::app(lesson, place, preferences).under(conventions(config)))
            }
            (Some(_), _) => frame::print(lesson, place, preferences.pace, frame::USUAL_SIZE),
            (None, Ok(input)) if lesson.request.options.format.is_runs() => {
                let given = lesson.request.runs;
                runs::print(
                    input,
                    RunOptions {
                        notation: given.notation.or(Some(Notation::Pairs)),
                        ..given
                    },
                )
            }
            (None, _) => match &lesson.kind {
                LessonKind::Unusable(judged) => {
                    check::print(&judged.judgement, lesson.request.charset)
                }
                _ => codes::print(&lesson, false),
            },
        }
    }
}

/// How the app looks needs no explaining, so only the other defaults are shown in it.
fn conventions(config: &Config) -> Option<Conventions> {
    let mut config = config.clone();
    config
        .settings
        .retain(|setting| !["theme", "motion", "ascii"].contains(&&setting.flag[..]));
    Some(Conventions {
        notice: config.notice()?,
        flags: config.settings.iter().map(ToString::to_string).collect(),
    })
}

pub fn show(mut app: App) -> Result<(), CliError> {
    terminal::run(&mut app)
        .map_err(|error| CliError::Data(format!("cannot use the terminal: {}", cause(&error))))
}
