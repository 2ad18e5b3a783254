//! The list of keys.

use crate::lesson::label::pad;
use crate::lesson::picture::{Line, Role, Size, View, page_of};
use crate::lesson::scene::{Panel, Scene, caption};
use crate::ui::keys;
use crate::ui::page::Page;

const COLUMN: usize = 38;

pub fn page() -> Page<'static> {
    let line = |binding: &keys::Binding, width| {
        Line::of(Role::Lit, format!(" {}", pad(binding.label, width))).and(Role::Plain, binding.help)
    };
    let wide = move |binding| line(binding, 11);
    // The keys that move about fill the first column, and the others the second.
    let opens_editor = |binding: &keys::Binding| binding.word == "edit";
    let (moving, others) = keys::LESSON.split_at(keys::LESSON.iter().position(opens_editor).unwrap_or(0));
    let paint = move |view: View| {
        let across =
            |row: usize| moving.get(row).map(wide).unwrap_or_default().padded(COLUMN + 4).then(line(&others[row], 3));
        let lines: Vec<_> = match view.size.width >= 2 * COLUMN {
            true => std::iter::once(Line::default()).chain((0..others.len()).map(across)).collect(),
            false => keys::LESSON.iter().map(wide).collect(),
        };
        page_of(view, &lines)
    };
    let words = caption(
        "→ is all that you need: it goes through the whole lesson, one step at a time.",
        "With a mouse, click a stage or a node, and turn the wheel to scroll. For the commands that work without this screen, run huffwalk --help.",
    );
    Page::new("Help", Scene::new(Panel::text("Keys", Size::new(COLUMN, 1), paint), words), keys::HELP)
}
