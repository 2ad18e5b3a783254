//! Every convention and variant, applied at once, beside the picture that it changes.

use std::ops::RangeInclusive;

use crate::codec::Radix;
use crate::format::Format;
use crate::lesson::{Lesson, Place};
use crate::options::table::RUNS;
use crate::options::{ListedSetting, Preferences, Request, settings_for};
use crate::picture::{Area, Canvas, Line, Role, Rows, pad};
use crate::scene::{CloseUp, MainPicture, Scene, caption};
use crate::ui::keys::{self, Action};
use crate::ui::loading::Landing;
use crate::ui::page::Page;
use crate::ui::update::{Context, Outcome, UserInput, moved};
use crate::words::{Flags, OptionNames, sentence};

const LIST_WIDTH: i32 = 30;
const LABEL_WIDTH: usize = 13;
/// The limits on offer when the lesson has no codes to go by.
const USUAL_CODE_LENGTHS: RangeInclusive<usize> = 1..=15;

pub struct Settings {
    row: usize,
    /// The settings as shown, even a value that the lesson refused, so that the next key can step
    /// past it.
    draft: Request,
    /// The format that choosing a way to write runs replaced, for when that is turned off again.
    left_format: Option<Format>,
}

impl Settings {
    pub fn new(lesson: &Lesson) -> Settings {
        Settings {
            row: 0,
            draft: lesson.request.clone(),
            left_format: None,
        }
    }

    pub fn update(&mut self, input: UserInput<'_>, context: Context<'_>) -> Outcome {
        match input {
            UserInput::Action(Action::Across(by)) => self.step(by, context),
            UserInput::Action(action @ (Action::Down(_) | Action::First | Action::Last)) => {
                // Leaving a row gives up any value that was refused.
                self.draft = context.lesson.request.clone();
                let rows = settings_for(&self.draft).len();
                self.row = match action {
                    Action::Down(by) => moved(self.row, by, rows),
                    Action::First => 0,
                    _ => rows - 1,
                };
                Outcome::Stay
            }
            _ => Outcome::Stay,
        }
    }

    fn step(&mut self, by: isize, context: Context<'_>) -> Outcome {
        let Some(&listed) = settings_for(&self.draft).get(self.row) else {
            return Outcome::Stay;
        };
        let mut preferences = context.preferences;
        let code_lengths = useful_limits(context.lesson);
        listed.step(&mut self.draft, &mut preferences, by, code_lengths);
        if listed.is_preference() {
            return Outcome::Prefer(preferences);
        }
        if listed.row.is_among(RUNS) {
            self.follow_runs();
        }
        self.draft.flip = None;
        Outcome::Load(Box::new(self.draft.clone()), Landing::SamePlace)
    }

    /// A way to write runs brings the run-length format with it, and takes it away again.
    fn follow_runs(&mut self) {
        let format = self.draft.options.format;
        if !self.draft.runs.are_given() {
            self.draft.options.format = self.left_format.take().unwrap_or(format);
        } else if !format.is_runs() {
            self.left_format = Some(format);
            self.draft.options.format = Format::FOR_RUNS;
        }
    }

    pub fn page<'a>(&'a self, context: Context<'a>) -> Page<'a> {
        let rows = settings_for(&self.draft);
        let chosen = rows[self.row.min(rows.len() - 1)];
        let value = chosen.value(&self.draft, &context.preferences);
        let label = chosen.setting.label.trim();
        let flag = Flags.of(chosen.row.name);
        let words = caption(
            format!("{label}: {}. {}", value.name, sentence(value.meaning)),
            format!("On the command line, this is {flag}."),
        );

        let preferences = context.preferences;
        let preview = preview(chosen, context.lesson, context.place);
        let picture = MainPicture::free(0, move |canvas: &mut Canvas<'_>| {
            self.paint(canvas, &rows, preferences, &preview)
        });
        Page {
            title: context.lesson.short_title(),
            ..Page::new("Settings", Scene::new(picture, words), keys::SETTINGS)
        }
    }

    /// The list, and the preview beside it if that can be at least as wide.
    fn paint(
        &self,
        canvas: &mut Canvas<'_>,
        rows: &[ListedSetting],
        preferences: Preferences,
        preview: &Scene<'_>,
    ) {
        let has_preview = canvas.width >= 2 * LIST_WIDTH;
        let width = if has_preview {
            LIST_WIDTH
        } else {
            canvas.width
        };
        let list = Rows {
            count: rows.len(),
            focus: self.row,
            ..Rows::default()
        };
        let left = Area::new(0, 0, width, canvas.height);
        list.lines(&mut canvas.part(left), |index| {
            self.line(rows, index, preferences)
        });
        if has_preview {
            canvas.divider(width);
            let right = Area::new(width + 1, 0, canvas.width - width - 1, canvas.height);
            preview.draw(&mut canvas.part(right), CloseUp::default());
        }
    }

    fn line(&self, rows: &[ListedSetting], index: usize, preferences: Preferences) -> Line {
        let is_chosen = index == self.row;
        let name = rows[index].value(&self.draft, &preferences).name;
        let value = if is_chosen {
            Line::of(Role::Active, format!("‹{name}›"))
        } else {
            Line::of(Role::Strong, format!(" {name}"))
        };
        Line::pointer(is_chosen)
            .and(Role::Plain, pad(rows[index].setting.label, LABEL_WIDTH))
            .then(value)
    }
}

/// From the shortest limit that leaves a code for every symbol, to one that changes nothing.
fn useful_limits(lesson: &Lesson) -> RangeInclusive<usize> {
    let Some(encoder) = lesson.kind.encoder() else {
        return USUAL_CODE_LENGTHS;
    };
    let codebook = &encoder.codebook;
    Radix::BINARY.least_length(codebook.weights.len())..=codebook.first_codes.longest()
}

/// The picture that shows what a setting does.
fn preview<'a>(listed: ListedSetting, lesson: &'a Lesson, place: Place) -> Scene<'a> {
    let example = example(listed, lesson);
    let mut scene = lesson.scene(example.unwrap_or(place));
    // Most settings change the tree, so that is shown even at a step that has none.
    let lacks_tree = scene.forest().is_none() && lesson.kind.encoder().is_some();
    if lacks_tree && example.is_none() {
        scene = lesson.overview();
    }
    Scene {
        band: None,
        pseudocode: None,
        ..scene
    }
}

fn example(listed: ListedSetting, lesson: &Lesson) -> Option<Place> {
    let address = listed.setting.example?.parse().ok()?;
    lesson.find(address).ok()
}

#[test]
fn every_example_is_a_place() {
    for listed in settings_for(&Request::default()) {
        if let Some(example) = listed.setting.example {
            assert!(example.parse::<crate::lesson::Address>().is_ok());
        }
    }
}
