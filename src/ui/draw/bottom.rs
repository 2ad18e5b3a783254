//! The rows below the picture that name keys: the menu, the rule with its notes, and the footer.

use crate::picture::{Area, Canvas, Charset, Line, Role, Shape};
use crate::ui::keys::{self, Action, Dialog, Footer};
use crate::ui::page::{Offer, Page};

/// The columns between two entries of the menu, or two hints of the footer.
const GAP: i32 = 2;
const MENU_INDENT: i32 = 2;
const MOST_MENU_COLUMNS: i32 = 3;
/// The menu's last column may overrun by this much, since it seldom holds the longest entry.
const MENU_OVERRUN: i32 = 6;
/// On a wide screen, the menu's columns move apart by at most this much.
const MOST_MENU_SPREAD: i32 = 12;
/// The menu is left out if it would leave the picture fewer rows than this.
const LEAST_PICTURE_ROWS: i32 = 10;
/// The columns of the rule that the note on skipped steps leaves free.
const BESIDE_SKIP_NOTE: i32 = 16;

/// `None` if no key does it on this page.
fn offer_line(page: &Page<'_>, offer: &Offer) -> Option<Line> {
    let label = keys::label(page.keys, offer.action)?;
    // Without "press", the key `a` would read as the word "a".
    let verb = if offer.action == Action::Pace {
        "press "
    } else {
        ""
    };
    let key = Line::plain(verb).and(Role::Lit, label);
    Some(key.and(Role::Plain, format!(" {}", offer.words)))
}

/// Along the bottom of the canvas. Returns the rows that it takes, with a blank one above it.
pub fn menu(canvas: &mut Canvas<'_>, page: &Page<'_>) -> i32 {
    let offers = page.menu.iter();
    let entries: Vec<_> = offers.filter_map(|offer| offer_line(page, offer)).collect();
    let Some(widest) = entries.iter().map(Line::width).max() else {
        return 0;
    };
    let least_pitch = widest + GAP;
    let columns = ((canvas.width + MENU_OVERRUN) / least_pitch).clamp(1, MOST_MENU_COLUMNS);
    let rows = entries.len().div_ceil(columns as usize) as i32;
    let top = canvas.height - rows;
    if top < LEAST_PICTURE_ROWS {
        return 0;
    }
    let even_pitch = (canvas.width - MENU_INDENT) / columns;
    let pitch = even_pitch.clamp(least_pitch, least_pitch + MOST_MENU_SPREAD);
    for (index, entry) in (0..).zip(entries) {
        let column = index % columns;
        let row = index / columns;
        canvas.text(MENU_INDENT + column * pitch, top + row, entry);
    }
    rows + 1
}

/// What the rest of the screen had no room for. The notes on the rule make up for it.
pub struct LeftOut {
    pub part_of_picture: bool,
    pub end_of_caption: bool,
    pub progress: bool,
}

/// The line above the caption, thick as far as the lesson has got. As many notes as fit stand on
/// its right.
pub fn rule(canvas: &mut Canvas<'_>, page: &Page<'_>, left_out: LeftOut, charset: Charset) {
    let width = canvas.width as usize;
    let done = match page.done {
        Some(share) => ((share * width as f64).round() as usize).clamp(1, width),
        None => 0,
    };
    let line = Line::of(Role::Lit, "━".repeat(done)).and(Role::Faint, "─".repeat(width - done));
    canvas.text(0, 0, line);

    // A column of the rule always shows at each end.
    let room = canvas.width - 2;
    let mut shown = Line::default();
    for note in rule_notes(page, left_out, canvas.width, charset) {
        let spaced = Line::plain(" ").then(note).and(Role::Plain, " ");
        if shown.width() + spaced.width() <= room {
            shown = shown.then(spaced);
        }
    }
    let before_last_column = Area::new(0, 0, canvas.width - 1, 1);
    canvas.part(before_last_column).text_at_right(0, shown);
}

/// The most needed comes first.
fn rule_notes(page: &Page<'_>, left_out: LeftOut, width: i32, charset: Charset) -> Vec<Line> {
    let mut notes = Vec::new();
    if left_out.end_of_caption {
        let read_on = Offer::new(Action::Open(Dialog::Caption), "read on");
        notes.extend(offer_line(page, &read_on));
    }
    if let Some(passed) = &page.passed {
        let note = Line::of(Role::Marked, format!("» {}", charset.prose(passed)));
        notes.push(note.cut(width - BESIDE_SKIP_NOTE));
    }
    for offer in &page.offers {
        notes.extend(offer_line(page, offer));
    }
    if left_out.progress {
        notes.push(Line::faint(&page.scene.progress));
    }
    if left_out.part_of_picture && page.passed.is_none() {
        let see_rest = Offer::new(Action::Pan(0, 1), "see the rest");
        notes.extend(offer_line(page, &see_rest));
    }
    if let Some(reminder) = &page.reminder {
        notes.push(Line::faint(charset.prose(reminder)));
    }
    notes
}

struct FooterHint {
    /// `Tab stage`, with the gap after it.
    line: Line,
    is_spare: bool,
}

/// If the row is too short, the optional hints are dropped and then those in the middle, so that
/// the last one, to quit or go back, always shows.
pub fn footer(canvas: &mut Canvas<'_>, page: &Page<'_>) {
    let mut hints = footer_hints(page);
    // The hint for the help comes just before the last, and stays with it.
    let has_help = keys::label(page.keys, Action::Open(Dialog::Help)).is_some();
    let kept_at_end = if has_help { 2 } else { 1 };
    while hints.len() > 2 && footer_width(&hints) > canvas.width {
        let last_spare = hints.iter().rposition(|hint| hint.is_spare);
        // The first hint stays too.
        let last_in_middle = (hints.len() - kept_at_end - 1).max(1);
        hints.remove(last_spare.unwrap_or(last_in_middle));
    }
    let line: Line = hints.into_iter().map(|hint| hint.line).collect();
    canvas.add(Area::new(0, 0, line.width(), 1), Shape::Text(line));
}

fn footer_hints(page: &Page<'_>) -> Vec<FooterHint> {
    let mut hints = Vec::new();
    for binding in page.keys {
        let (Footer::Word(word) | Footer::Spare(word)) = binding.footer else {
            continue;
        };
        if page.unavailable.is_some_and(|action| binding.does(action)) {
            continue;
        }
        let line = Line::strong(binding.label).and(Role::Faint, format!(" {word}"));
        hints.push(FooterHint {
            line: line.and(Role::Plain, " ".repeat(GAP as usize)),
            is_spare: matches!(binding.footer, Footer::Spare(_)),
        });
    }
    hints
}

/// Without the gap after the last hint.
fn footer_width(hints: &[FooterHint]) -> i32 {
    hints.iter().map(|hint| hint.line.width()).sum::<i32>() - GAP
}
