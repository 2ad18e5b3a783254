//! Exporting the step on screen, and the command line that reopens it.

use crate::export::{Export, export};
use crate::options::Pace;
use crate::picture::{Canvas, Line, Role, cut, pad, page_of};
use crate::scene::{MainPicture, Scene, caption};
use crate::ui::error::AppError;
use crate::ui::keys::{self, Action};
use crate::ui::page::Page;
use crate::ui::update::{Context, Outcome, UserInput};
use crate::words::{Choice, Flags, OptionName, OptionNames};

/// A pasted text can make the command longer than any screen.
const LONGEST_COMMAND: usize = 900;
/// The longest name of an export is `beamer`.
const NAME_WIDTH: usize = 6;

#[derive(Default)]
pub struct Exporting {
    chosen: Export,
}

impl Exporting {
    pub fn update(
        &mut self,
        input: UserInput<'_>,
        context: Context<'_>,
    ) -> Result<Outcome, AppError> {
        match input {
            UserInput::Action(Action::Down(by)) => self.chosen = self.chosen.turned(by),
            UserInput::Action(Action::Confirm) => return self.write(context),
            _ => {}
        }
        Ok(Outcome::Stay)
    }

    fn write(&self, context: Context<'_>) -> Result<Outcome, AppError> {
        let Context { lesson, place, .. } = context;
        let bytes = export(lesson, place, context.preferences.pace, self.chosen)?;
        // Windows allows no colon in a file's name.
        let step = lesson.address(place).replace(':', "-");
        let stem = format!("{}-{step}", lesson.file_stem());
        let extension = self.chosen.extension();
        let path = context.host.save_new(&stem, extension, &bytes)?;
        Ok(Outcome::Say(format!("wrote {}", path.display())))
    }

    pub fn page<'a>(&'a self, context: Context<'a>) -> Page<'a> {
        let charset = context.lesson.request.charset;
        let command = cut(&charset.clean(&reopening_command(context)), LONGEST_COMMAND);
        let list = MainPicture::free(0, |canvas| self.paint(canvas));
        let scene = Scene::new(list, caption("To reopen this step:", command));
        Page {
            title: context.lesson.short_title(),
            ..Page::new("Export", scene, keys::EXPORT)
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let has_room_for_gaps = canvas.height > 2 * Export::values().count() as i32;
        let mut lines = vec![Line::strong("Write a new file in this folder")];
        for export in Export::values() {
            if has_room_for_gaps {
                lines.push(Line::default());
            }
            lines.push(self.row(export));
        }
        page_of(canvas, &lines);
    }

    fn row(&self, export: Export) -> Line {
        let is_chosen = export == self.chosen;
        let role = if is_chosen {
            Role::Active
        } else {
            Role::Strong
        };
        Line::pointer(is_chosen)
            .and(role, format!(" {} ", pad(export.name(), NAME_WIDTH)))
            .and(Role::Plain, format!("  {}", export.meaning()))
    }
}

fn reopening_command(context: Context<'_>) -> String {
    let mut words = vec!["huffwalk".to_owned()];
    words.extend(context.lesson.request.arguments());
    if context.preferences.pace == Pace::Full {
        words.push(Flags.with(OptionName::PACE, &Pace::Full.name()));
    }
    // The command names every option, so the file of defaults would only bring back any that have
    // been turned off since.
    if context.has_conventions {
        words.push(Flags.of(OptionName::NO_CONFIG));
    }
    let address = context.lesson.address(context.place);
    words.push(Flags.with(OptionName::AT, &address));
    words.join(" ")
}
