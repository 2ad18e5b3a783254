//! Going to a step by its number.

use crate::lesson::{Address, Place, StepNumber};
use crate::scene::{Scene, caption};
use crate::ui::error::AppError;
use crate::ui::field::TextField;
use crate::ui::keys::{self, Action};
use crate::ui::page::{Page, Prompt};
use crate::ui::update::{Context, Outcome, UserInput};
use crate::words::number;

#[derive(Default)]
pub struct GoTo {
    typed: TextField,
}

impl GoTo {
    pub fn update(
        &mut self,
        input: UserInput<'_>,
        context: Context<'_>,
    ) -> Result<Outcome, AppError> {
        match input {
            UserInput::Typed(event) => self.typed.edit(event),
            UserInput::Action(Action::Confirm) => {
                return self.destination(context).map(Outcome::Go);
            }
            _ => {}
        }
        Ok(Outcome::Stay)
    }

    /// A step with no stage is in the current one.
    fn destination(&self, context: Context<'_>) -> Result<Place, AppError> {
        let Context { lesson, place, .. } = context;
        let text = self.typed.text().trim();
        if text.is_empty() {
            return Ok(place);
        }
        let address = match text.parse::<StepNumber>() {
            Ok(step) => Address {
                stage: lesson.stage(place).name(),
                step,
            },
            Err(_) if text.starts_with(char::is_alphabetic) => {
                text.parse::<Address>().map_err(AppError::NotAPlace)?
            }
            Err(error) => return Err(AppError::NotAPlace(error)),
        };
        Ok(lesson.find(address)?)
    }

    pub fn page<'a>(&'a self, context: Context<'a>) -> Page<'a> {
        let Context { lesson, place, .. } = context;
        let stage = lesson.stage(place);
        let what = format!(
            "This is step {} of {} in {}.",
            number(place.step + 1),
            number(stage.last_step() + 1),
            stage.name().title()
        );
        let how = "Type a step's number, a share of this stage such as 50%, \
                   or a place such as build:7 or verify:end.";
        let scene = Scene {
            caption: caption(what, how),
            remark: None,
            ..lesson.scene(place)
        };
        Page {
            prompts: vec![Prompt::new("step", &self.typed)],
            ..Page::new("Go to", scene, keys::GO_TO)
        }
    }
}
