//! The list of keys, by what a student wants to do.

use crate::picture::{Area, Canvas, Line, Role, pad, page_of};
use crate::scene::{MainPicture, Scene, caption};
use crate::ui::keys::{self, HelpSection};
use crate::ui::page::Page;
use crate::words::{Flags, OptionName, OptionNames};

/// The width that one column of keys needs.
const NARROWEST_COLUMN: i32 = 37;
/// On a wide screen, the second column starts no further right than this.
const WIDEST_COLUMN: i32 = 49;
/// The columns between a key and its words.
const GAP: usize = 2;

pub fn page() -> Page<'static> {
    let why = format!(
        "With a mouse, click a stage or a node, and turn the wheel to step or scroll. \
         For the commands that work without this screen, run huffwalk {}.",
        Flags.of(OptionName::HELP)
    );
    let what = "→ is all that you need: it goes through the whole lesson.";
    let scene = Scene::new(MainPicture::free(0, paint), caption(what, why));
    Page::new("Help", scene, keys::HELP)
}

fn paint(canvas: &mut Canvas<'_>) {
    let left = stacked(
        section(HelpSection::OwnWork),
        section(HelpSection::CloserLook),
    );
    let right = stacked(section(HelpSection::Moving), section(HelpSection::Rest));
    if canvas.width < 2 * NARROWEST_COLUMN {
        page_of(canvas, &stacked(left, right));
        return;
    }
    let width = (canvas.width / 2).min(WIDEST_COLUMN);
    let height = canvas.height;
    page_of(&mut canvas.part(Area::new(0, 0, width, height)), &left);
    page_of(&mut canvas.part(Area::new(width, 0, width, height)), &right);
}

/// One above the other, with a blank line between.
fn stacked(mut upper: Vec<Line>, lower: Vec<Line>) -> Vec<Line> {
    upper.push(Line::default());
    upper.extend(lower);
    upper
}

fn section(wanted: HelpSection) -> Vec<Line> {
    let mut rows = Vec::new();
    let mut widest_label = 0;
    for binding in keys::LESSON {
        if let Some((section, words)) = binding.help
            && section == wanted
        {
            rows.push((binding.label, words));
            widest_label = widest_label.max(binding.label.chars().count());
        }
    }
    let mut lines = vec![Line::strong(wanted.title())];
    for (label, words) in rows {
        lines.push(Line::of(Role::Lit, pad(label, widest_label + GAP)).and(Role::Plain, words));
    }
    lines
}
