//! Exporting the step on screen, and the command line that reopens it.

use crate::export::{Export, export};
use crate::options::Pace;
use crate::picture::{Canvas, Line, Role, cut, pad, page_of};
use crate::scene::{MainPicture, Scene, caption};
use crate::terminal::save_new;
use crate::ui::error::AppError;
use crate::ui::keys::{self, Action};
use crate::ui::page::Page;
use crate::ui::update::{Context, Outcome, UserInput};
use crate::words::Choice;

/// A pasted text can make the command longer than any screen.
const LONGEST_COMMAND: usize = 900;

#[derive(Default)]
pub struct Exporting(Export);

impl Exporting {
    pub fn update(
        &mut self,
        input: UserInput<'_>,
        Context {
            lesson,
            place,
            preferences,
            ..
        }: Context<'_>,
    ) -> Result<Outcome, AppError> {
        match input {
            UserInput::Action(Action::Down(by)) => self.0 = self.0.turned(by),
            UserInput::Action(Action::Confirm) => {
                let stem = format!(
                    "{}-{}",
                    lesson.file_stem(),
                    lesson.address(place).replace(':', "-")
                );
                let path = save_new(
                    &stem,
                    self.0.extension(),
                    &export(lesson, place, preferences.pace, self.0)?,
                )?;
                return Ok(Outcome::Say(format!("wrote {}", path.display())));
            }
            _ => {}
        }
        Ok(Outcome::Stay)
    }

    pub fn page<'a>(
        &'a self,
        Context {
            lesson,
            place,
            preferences,
            has_conventions,
        }: Context<'a>,
    ) -> Page<'a> {
        let row = move |export: Export| {
            let role = if export == self.0 {
                Role::Active
            } else {
                Role::Strong
            };
            Line::pointer(export == self.0)
                .and(role, format!(" {} ", pad(export.name(), 6)))
                .and(Role::Plain, format!("  {}", export.meaning()))
        };
        let paint = move |canvas: &mut Canvas<'_>| {
            let gap = (canvas.height > 2 * Export::values().count() as i32).then(Line::default);
            let rows =
                Export::values().flat_map(|export| gap.clone().into_iter().chain([row(export)]));
            page_of(
                canvas,
                &[Line::strong("Write a new file in this folder")]
                    .into_iter()
                    .chain(rows)
                    .collect::<Vec<_>>(),
            );
        };
        let pace = if preferences.pace == Pace::Full {
            " --pace full"
        } else {
            ""
        };
        // The command names every option, so the file would only bring back any that were turned off since.
        let alone = if has_conventions { " --no-config" } else { "" };
        let command = format!(
            "huffwalk {}{pace}{alone} --at {}",
            lesson.request.arguments().join(" "),
            lesson.address(place)
        );
        let command = cut(
            &lesson
                .request
                .charset
                .clean(&command.replacen("huffwalk  ", "huffwalk ", 1)),
            LONGEST_COMMAND,
        );
        let scene = Scene::new(
            MainPicture::free(0, paint),
            caption("To reopen this step:", command),
        );
        Page {
            title: lesson.short_title(),
            ..Page::new("Export", scene, keys::EXPORT)
        }
    }
}
