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
    /// Whether to say why the exercise is not on the lesson's own input. The first key ends it.
    is_substitute: bool,
}

impl Practising {
    /// On the lesson's input if that suits, and otherwise on a text made from the seed.
    pub fn on(lesson: &Lesson, words: WordList, seed: u64) -> Result<Practising, PracticeError> {
        let charset = lesson.request.charset;
        let own = match lesson.loaded.plain() {
            Ok(input) => Practice::new(input.clone(), &words, seed, charset),
            Err(_) => None,
        };
        let is_substitute = own.is_none();
        let practice = match own {
            Some(practice) => practice,
            None => Practice::seeded(&words, seed, charset)?,
        };
        Ok(Practising {
            practice,
            words,
            seed,
            answer: TextField::default(),
            is_substitute,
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

    fn is_asking(&self) -> bool {
        matches!(self.practice.phase, Phase::Asking(_))
    }

    pub fn update(&mut self, input: UserInput<'_>, lesson: &Lesson) -> Result<Outcome, AppError> {
        self.is_substitute = false;
        match input {
            UserInput::Typed(event) if self.is_asking() => self.answer.edit(event),
            UserInput::Clicked(node) => self.practice.click(node),
            UserInput::Action(Action::Across(by)) => self.practice.move_cursor(by),
            UserInput::Action(Action::Hint) => self.practice.hint(),
            UserInput::Action(Action::Undo) => self.practice.undo(),
            UserInput::Action(Action::Confirm) => self.confirm(),
            UserInput::Action(Action::Another) => {
                self.seed = self.seed.wrapping_add(1);
                self.practice = Practice::seeded(&self.words, self.seed, lesson.request.charset)?;
            }
            _ => {}
        }
        Ok(Outcome::Moved(Direction::Forward))
    }

    fn confirm(&mut self) {
        self.practice.confirm(self.answer.text());
        // If the question stands, the answer stays, so that it can be corrected or typed over.
        self.answer = if self.is_asking() {
            TextField::selecting(self.answer.text().into())
        } else {
            TextField::default()
        };
    }

    pub fn page(&self) -> Page<'_> {
        let mut scene = self.practice.scene();
        if self.is_substitute {
            let why = format!(
                "Practice needs 2 to {MOST_SYMBOLS} different symbols, so here is another text."
            );
            scene.remark = Some((Role::Marked, why));
        }
        let mut page = Page::new("Practice", scene, self.keys());
        if self.is_asking() {
            page.prompts.push(Prompt::new("answer", &self.answer));
        }
        page
    }
}
