//! The rows below the picture: the menu, the rule and the footer.

use crate::picture::{Area, Canvas, Line, Role, Shape};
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
/// Below this width, the footer's first hint gives way to a note too.
const USUAL_WIDTH: i32 = 78;

/// `None` if no key does it on this page.
pub fn offer_line(page: &Page<'_>, offer: &Offer, role: Role) -> Option<Line> {
    let label = keys::label(page.keys, offer.action)?;
    // Without "press", the key `a` would read as the word "a", and the keys that scroll as symbols.
    let verb = if matches!(offer.action, Action::Pace | Action::Pan(..)) {
        "press "
    } else {
        ""
    };
    let key = Line::of(role, verb).and(Role::Lit, label);
    Some(key.and(role, format!(" {}", offer.words)))
}

/// Along the bottom of the canvas. Returns the rows that it takes, with a blank one above it.
pub fn menu(canvas: &mut Canvas<'_>, page: &Page<'_>) -> i32 {
    let offers = page.menu.iter();
    let entries: Vec<_> = offers
        .filter_map(|offer| offer_line(page, offer, Role::Plain))
        .collect();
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

/// The line above the caption, thick as far as the lesson has got.
pub fn rule(canvas: &mut Canvas<'_>, page: &Page<'_>) {
    let width = canvas.width as usize;
    let done = match page.done {
        Some(share) => ((share * width as f64).round() as usize).clamp(1, width),
        None => 0,
    };
    let line = Line::of(Role::Lit, "━".repeat(done)).and(Role::Faint, "─".repeat(width - done));
    canvas.text(0, 0, line);
}

struct FooterHint {
    /// `Tab stage`, with the gap after it.
    line: Line,
    is_spare: bool,
}

/// The keys that are named on the last row.
pub struct FooterHints {
    hints: Vec<FooterHint>,
    /// The last hint is to quit or go back. The one for the help comes just before it.
    kept_at_end: usize,
}

impl FooterHints {
    pub fn of(page: &Page<'_>) -> FooterHints {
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
        let has_help = keys::label(page.keys, Action::Open(Dialog::Help)).is_some();
        FooterHints {
            hints,
            kept_at_end: if has_help { 2 } else { 1 },
        }
    }

    /// The columns of a row of this width that notes may take from the hints.
    pub fn room_for_notes(&self, width: i32) -> i32 {
        let kept_at_start = if width >= USUAL_WIDTH { 1 } else { 0 };
        let (others, last) = self
            .hints
            .split_at(self.hints.len().saturating_sub(self.kept_at_end));
        let kept = others.iter().take(kept_at_start).chain(last);
        width - kept.map(|hint| hint.line.width()).sum::<i32>()
    }

    /// Paints the hints, and `notes` at the right. If the row is too short, the spare hints are
    /// dropped, then those in the middle, and then the first.
    pub fn paint(mut self, canvas: &mut Canvas<'_>, notes: Line) {
        let room = match notes.width() {
            0 => canvas.width,
            width => canvas.width - width - GAP,
        };
        while self.hints.len() > self.kept_at_end && self.width() > room {
            let others = &self.hints[..self.hints.len() - self.kept_at_end];
            let last_spare = others.iter().skip(1).rposition(|hint| hint.is_spare);
            let dropped = last_spare.map_or(others.len() - 1, |after_first| after_first + 1);
            self.hints.remove(dropped);
        }
        let line: Line = self.hints.into_iter().map(|hint| hint.line).collect();
        canvas.add(Area::new(0, 0, line.width(), 1), Shape::Text(line));
        canvas.text_at_right(0, notes);
    }

    /// Without the gap after the last hint.
    fn width(&self) -> i32 {
        self.hints.iter().map(|hint| hint.line.width()).sum::<i32>() - GAP
    }
}
