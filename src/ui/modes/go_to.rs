//! Going to a step by its number.

use crate::lesson::{Address, StepNumber};
use crate::scene::{Scene, caption};
use crate::ui::error::AppError;
use crate::ui::field::TextField;
use crate::ui::keys::{self, Action};
use crate::ui::page::{Page, Prompt};
use crate::ui::update::{Context, Outcome, UserInput};
use crate::words::number;

#[derive(Default)]
pub struct GoTo(TextField);

impl GoTo {
    pub fn update(
        &mut self,
        input: UserInput<'_>,
        Context { lesson, place, .. }: Context<'_>,
    ) -> Result<Outcome, AppError> {
        let text = self.0.text().trim();
        match input {
            UserInput::Typed(event) => self.0.edit(event),
            UserInput::Action(Action::Confirm) if text.is_empty() => return Ok(Outcome::Go(place)),
            UserInput::Action(Action::Confirm) => {
                let address = match text.parse::<StepNumber>() {
                    Ok(step) => Ok(Address {
                        stage: lesson.stage(place).name(),
                        step,
                    }),
                    Err(_) if text.starts_with(char::is_alphabetic) => text.parse(),
                    Err(reason) => Err(reason),
                };
                return lesson
                    .find(address.map_err(AppError::Usage)?)
                    .map(Outcome::Go)
                    .map_err(AppError::from);
            }
            _ => {}
        }
        Ok(Outcome::Stay)
    }

    pub fn page<'a>(&'a self, Context { lesson, place, .. }: Context<'a>) -> Page<'a> {
        let stage = lesson.stage(place);
        let (step, steps) = (number(place.step + 1), number(stage.last_step() + 1));
        let caption = caption(
            format!(
                "This is step {step} of {steps} in {}.",
                stage.name().title()
            ),
            "Type a step's number, a share of this stage such as 50%, or a place such as build:7 or verify:end.",
        );
        let scene = Scene {
            caption,
            remark: None,
            ..lesson.scene(place)
        };
        Page {
            prompts: vec![Prompt::new("step", &self.0)],
            ..Page::new("Go to", scene, keys::GO_TO)
        }
    }
}
