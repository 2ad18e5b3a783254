//! The list of keys, by what a student wants to do.

use crate::picture::{Area, Canvas, Line, Role, pad, page_of};
use crate::scene::{MainPicture, Scene, caption};
use crate::ui::keys::{self, Binding};
use crate::ui::page::Page;

/// The width that one column of keys needs.
const COLUMN: i32 = 37;

fn section((title, bindings): (&str, &[Binding])) -> Vec<Line> {
    let width = bindings
        .iter()
        .map(|binding| binding.label.chars().count())
        .max()
        .unwrap_or(0)
        + 2;
    let line = |binding: &Binding| {
        Line::of(Role::Lit, pad(binding.label, width)).and(Role::Plain, binding.help)
    };
    std::iter::once(Line::strong(title))
        .chain(
            bindings
                .iter()
                .filter(|binding| !binding.help.is_empty())
                .map(line),
        )
        .collect()
}

fn paint(canvas: &mut Canvas<'_>) {
    let [own, moving, looking, keeping] = keys::sections().map(section);
    let columns =
        [[own, looking], [moving, keeping]].map(|sections| sections.join(&Line::default()));
    if canvas.width < 2 * COLUMN {
        return page_of(canvas, &columns.join(&Line::default()));
    }
    let width = (canvas.width / 2).min(COLUMN + 12);
    for (lines, x) in columns.iter().zip([0, width]) {
        page_of(
            &mut canvas.part(Area::new(x, 0, width, canvas.height)),
            lines,
        );
    }
}

pub fn page() -> Page<'static> {
    let words = caption(
        "→ is all that you need: it goes through the whole lesson.",
        "With a mouse, click a stage or a node, and turn the wheel to step or scroll. For the commands that work without this screen, run huffwalk --help.",
    );
    Page::new(
        "Help",
        Scene::new(MainPicture::free(0, paint), words),
        keys::HELP,
    )
}
