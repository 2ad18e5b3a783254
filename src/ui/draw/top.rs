//! The rows above the picture: the tabs, the title and the progress, and then any prompts.

use crate::picture::{Canvas, Charset, Line, Look, Role, cut, pad, width_of};
use crate::ui::page::{Page, Prompt, Tabs};

/// From this width on, the title stands beside the progress.
const WIDE: i32 = 110;
/// A title that is cut shorter than this says nothing.
const SHORTEST_TITLE: i32 = 8;
const AFTER_TITLE: &str = "   ";
/// A blank column at each side.
const MARGINS: i32 = 2;
/// With this many rows below the tabs, a blank one comes before the prompts.
const ROOMY_HEIGHT: i32 = 18;

/// Returns whether there was room for the progress.
pub fn top_bar(canvas: &mut Canvas<'_>, page: &Page<'_>, charset: Charset) -> bool {
    let tabs_width = paint_tabs(canvas, &page.tabs);
    let room = canvas.width - tabs_width - MARGINS;
    let progress = fitted_progress(&page.scene.progress, room);

    let mut title = String::new();
    let mut rest = progress.unwrap_or_default().to_owned();
    let gap = if rest.is_empty() { "" } else { AFTER_TITLE };
    let title_room = room - width_of(gap) - width_of(&rest);
    let wants_title = page.scene.progress.is_empty() || canvas.width >= WIDE;
    if wants_title && title_room >= SHORTEST_TITLE {
        title = cut(&charset.clean(&page.title), title_room as usize);
        rest.insert_str(0, gap);
    }
    let line = Line::plain(title).and(Role::Faint, rest);
    canvas.inset(1).text_at_right(0, line);
    progress.is_some()
}

/// The whole of `symbol 3 of 11`, or else `3 of 11`. `None` if neither fits.
fn fitted_progress(progress: &str, room: i32) -> Option<&str> {
    if width_of(progress) <= room {
        return Some(progress);
    }
    let first_digit = progress.find(|c: char| c.is_ascii_digit())?;
    let numbers = &progress[first_digit..];
    (width_of(numbers) <= room).then_some(numbers)
}

/// Returns the columns that they take.
fn paint_tabs(canvas: &mut Canvas<'_>, tabs: &Tabs) -> i32 {
    let mut x = 0;
    for (index, label) in tab_labels(tabs, canvas.width, canvas.look) {
        let area = canvas.text(x, 0, label).area;
        canvas.spot(area, index as u32);
        x = area.right();
    }
    x
}

/// Each tab with its number: spaced out, close together, or only the current one.
fn tab_labels(tabs: &Tabs, width: i32, look: Look) -> Vec<(usize, Line)> {
    for gap in [" ", ""] {
        let labels: Vec<_> = (0..tabs.names.len())
            .map(|index| (index, tab_label(tabs, index, gap, look)))
            .collect();
        let needed: i32 = labels.iter().map(|(_, label)| label.width()).sum();
        if needed <= width {
            return labels;
        }
    }
    vec![(tabs.current, tab_label(tabs, tabs.current, "", look))]
}

fn tab_label(tabs: &Tabs, index: usize, gap: &str, look: Look) -> Line {
    let name = tabs.names[index];
    if index != tabs.current {
        let is_ahead = tabs.in_order && index > tabs.current;
        let role = if is_ahead { Role::Faint } else { Role::Plain };
        Line::of(role, format!(" {name}{gap}"))
    } else if look == Look::Plain {
        Line::active(name)
    } else {
        Line::of(Role::Active, format!(" {name} "))
    }
}

/// Returns the rows that they take.
pub fn prompts(canvas: &mut Canvas<'_>, prompts: &[Prompt<'_>], charset: Charset) -> i32 {
    let Some(label_width) = prompts.iter().map(|prompt| prompt.label.len()).max() else {
        return 0;
    };
    let width = canvas.width - MARGINS;
    let lines: Vec<_> = prompts
        .iter()
        .map(|prompt| prompt_line(prompt, label_width, width, charset))
        .collect();
    let top = if canvas.height >= ROOMY_HEIGHT { 1 } else { 0 };
    canvas.lines(1, top, lines)
}

fn prompt_line(prompt: &Prompt<'_>, label_width: usize, width: i32, charset: Charset) -> Line {
    let role = if prompt.has_cursor {
        Role::Lit
    } else {
        Role::Faint
    };
    let label = Line::of(role, format!("{} › ", pad(prompt.label, label_width)));
    let room = width - label.width();
    let line = label.then(prompt.field.line(room, prompt.has_cursor, charset));
    if prompt.field.text().is_empty() {
        line.and(Role::Faint, charset.prose(&prompt.placeholder))
    } else {
        line
    }
}
