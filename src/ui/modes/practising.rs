//! Practice: the keys and the answer line for the lesson's exercise.

use crate::lesson::Lesson;
use crate::picture::Role;
use crate::practice::{MOST_SYMBOLS, Phase, Practice, PracticeError, WordList};
use crate::ui::error::AppError;
use crate::ui::field::TextField;
use crate::ui::keys::{self, Action, Binding};
use crate::ui::page::{Page, Prompt};
use crate::ui::travel::Direction;
use crate::ui::update::{Outcome, UserInput};

pub struct Practising {
    practice: Practice,
    words: WordList,
    seed: u64,
    answer: TextField,
    /// Says why the exercise is not on the lesson's own input, until the first key.
    substitute: bool,
}

impl Practising {
    /// On the lesson's input if that suits, and otherwise on a text made from the seed.
    pub fn on(lesson: &Lesson, words: WordList, seed: u64) -> Result<Practising, PracticeError> {
        let charset = lesson.request.charset;
        let own = lesson
            .loaded
            .plain()
            .ok()
            .and_then(|input| Practice::new(input.clone(), &words, seed, charset));
        let substitute = own.is_none();
        let practice = own.map_or_else(|| Practice::seeded(&words, seed, charset), Ok)?;
        Ok(Practising {
            practice,
            words,
            seed,
            answer: TextField::default(),
            substitute,
        })
    }

    pub fn keys(&self) -> &'static [Binding] {
        match self.practice.phase {
            Phase::Merging => keys::MERGING,
            Phase::AfterWrongMerge => keys::AFTER_WRONG_MERGE,
            Phase::Pausing { .. } => keys::PAUSING,
            Phase::Asking(_) => keys::ASKING,
            Phase::Summary => keys::SUMMARY,
        }
    }

    pub fn update(&mut self, input: UserInput<'_>, lesson: &Lesson) -> Result<Outcome, AppError> {
        self.substitute = false;
        match input {
            UserInput::Typed(event) if matches!(self.practice.phase, Phase::Asking(_)) => {
                self.answer.edit(event)
            }
            UserInput::Clicked(node) => self.practice.click(node),
            UserInput::Action(Action::Across(by)) => self.practice.move_cursor(by),
            UserInput::Action(Action::Hint) => self.practice.hint(),
            UserInput::Action(Action::Undo) => self.practice.undo(),
            UserInput::Action(Action::Confirm) => {
                self.practice.confirm(self.answer.text());
                let again = matches!(self.practice.phase, Phase::Asking(_));
                self.answer = TextField::selecting(if again {
                    self.answer.text().into()
                } else {
                    String::new()
                });
            }
            UserInput::Action(Action::Another) => {
                self.seed = self.seed.wrapping_add(1);
                self.practice = Practice::seeded(&self.words, self.seed, lesson.request.charset)?;
            }
            _ => {}
        }
        Ok(Outcome::Moved(Direction::Forward))
    }

    pub fn page(&self) -> Page<'_> {
        let mut scene = self.practice.scene();
        if self.substitute {
            let why = format!(
                "Practice needs 2 to {MOST_SYMBOLS} different symbols, so here is another text."
            );
            scene.remark = Some((Role::Marked, why));
        }
        let prompt = matches!(self.practice.phase, Phase::Asking(_))
            .then(|| Prompt::new("answer", &self.answer));
        Page {
            prompts: Vec::from_iter(prompt),
            ..Page::new("Practice", scene, self.keys())
        }
    }
}
