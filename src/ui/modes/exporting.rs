//! Exporting the step on screen, and the command line that reopens it.

use super::{Beneath, Input, Outcome};
use crate::choice::Choice;
use crate::export::{Export, export};
use crate::lesson::label::{cut, pad};
use crate::lesson::picture::{Line, Role};
use crate::lesson::scene::{Panel, Scene, caption};
use crate::output::save_new;
use crate::problem::Problem;
use crate::ui::keys::{self, Action};
use crate::ui::page::Page;

/// A pasted text can make the command longer than any screen.
const LONGEST_COMMAND: usize = 900;

#[derive(Default)]
pub struct Exporting(Export);

impl Exporting {
    pub fn update(&mut self, input: Input<'_>, Beneath { lesson, place, .. }: Beneath<'_>) -> Result<Outcome, Problem> {
        match input {
            Input::Action(Action::Down(by)) => self.0 = self.0.turned(by),
            Input::Action(Action::Confirm) => {
                let stem = format!("{}-{}", lesson.file_stem(), lesson.address(place).replace(':', "-"));
                let path = save_new(&stem, self.0.extension(), export(lesson, place, self.0)?.as_bytes())?;
                return Ok(Outcome::Say(format!("wrote {}", path.display())));
            }
            _ => {}
        }
        Ok(Outcome::Stay)
    }

    pub fn page<'a>(&'a self, Beneath { lesson, place, .. }: Beneath<'a>) -> Page<'a> {
        let row = |export: Export| {
            let role = if export == self.0 { Role::Active } else { Role::Strong };
            Line::pointer(export == self.0)
                .and(role, pad(export.name(), 4))
                .and(Role::Plain, format!("  {}", export.meaning()))
        };
        let rows = Export::values().flat_map(|export| [Line::default(), row(export)]).collect();
        let command = format!("huffwalk {} --at {}", lesson.request.arguments().join(" "), lesson.address(place));
        let command =
            cut(&lesson.request.charset.clean(&command.replacen("huffwalk  ", "huffwalk ", 1)), LONGEST_COMMAND);
        let scene =
            Scene::new(Panel::lines("Write a new file in this folder", rows), caption("To reopen this step:", command));
        Page { title: lesson.short_title(), ..Page::new("Export", scene, keys::EXPORT) }
    }
}
