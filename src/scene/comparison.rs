//! A text above its decoded copy, symbol by symbol.
//!
//! ```text
//!   went in   a b r a c a
//!   came out  a b r a c a
//!             ✓ ✓ ✓
//! ```

use super::beads::letter_bead;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role, page_padding};

/// The columns for the rows' names.
const NAMES_WIDTH: i32 = 9;
/// A text of this many symbols or more is never spread along one row.
const LONG_TEXT: usize = 100;
const MOST_PADDING: i32 = 10;
/// From one tall ribbon to the next: its three rows and an empty one.
const TALL_PITCH: i32 = 4;
/// Two tall ribbons, and the marks.
const TALL_HEIGHT: i32 = 2 * TALL_PITCH + 1;

/// Draws the input above the output from `focus` on, with a tick or a cross on each `pair` that has
/// been compared.
pub fn compare(
    canvas: &mut Canvas<'_>,
    count: usize,
    focus: usize,
    pair: impl Fn(usize) -> [Line; 2],
    matches: impl Fn(usize) -> Option<bool>,
) {
    let texts = PairedTexts {
        count,
        pair: &pair,
        matches: &matches,
    };
    texts.paint(canvas, focus);
}

struct PairedTexts<'a> {
    count: usize,
    pair: &'a dyn Fn(usize) -> [Line; 2],
    matches: &'a dyn Fn(usize) -> Option<bool>,
}

impl PairedTexts<'_> {
    fn paint(&self, canvas: &mut Canvas<'_>, focus: usize) {
        let padding = self.padding_to_fill(canvas.width - NAMES_WIDTH);
        // A short text leaves room to draw both ribbons tall.
        if padding > 0 && canvas.height > TALL_HEIGHT {
            self.paint_tall(&mut canvas.sheet_of(TALL_HEIGHT), padding);
        } else {
            self.paint_page(canvas, padding, focus);
        }
    }

    /// What went in, what came out, and the mark.
    fn bead(&self, index: usize, padding: i32) -> Bead {
        let [went_in, came_out] = (self.pair)(index);
        let mark = match (self.matches)(index) {
            Some(true) => Line::of(Role::Good, "✓"),
            Some(false) => Line::of(Role::Fault, "✗"),
            None => Line::default(),
        };
        letter_bead(vec![went_in, came_out, mark], padding)
    }

    /// The padding that spreads all the beads along one row of this width.
    fn padding_to_fill(&self, room: i32) -> i32 {
        if self.count >= LONG_TEXT {
            return 0;
        }
        let used: i32 = (0..self.count)
            .map(|index| self.bead(index, 0).width())
            .sum();
        let spare_for_each = (room - used) / self.count.max(1) as i32;
        spare_for_each.clamp(0, MOST_PADDING)
    }

    /// Each row is a ribbon of its own, since a ribbon has only one tall face.
    fn paint_tall(&self, canvas: &mut Canvas<'_>, padding: i32) {
        const MARKS: usize = 2;
        paint_names(canvas, 1, 1 + TALL_PITCH);
        let mut canvas = canvas.part(after_names(canvas));
        for (face, name) in ["went in", "came out", "marks"].into_iter().enumerate() {
            let ribbon = Ribbon::new(name, self.count, |index| {
                self.one_face(index, face, padding)
            });
            ribbon
                .tall(face != MARKS)
                .line(&mut canvas, face as i32 * TALL_PITCH, 0);
        }
    }

    /// One face of a bead, at the whole bead's width, so that the ribbons line up.
    fn one_face(&self, index: usize, face: usize, padding: i32) -> Bead {
        let whole = self.bead(index, padding);
        let line = whole.faces[face].clone();
        let padding = whole.width() - line.width();
        Bead::new([line], padding, Gap::Never)
    }

    fn paint_page(&self, canvas: &mut Canvas<'_>, least_padding: i32, focus: usize) {
        const SPREAD_PADDING: i32 = 2;
        /// A bead's three faces and an empty row.
        const PITCH: i32 = 4;
        paint_names(canvas, 0, 1);
        let mut canvas = canvas.part(after_names(canvas));
        // A sentence spreads over the page, if all of it fits that way.
        let per_row = canvas.width / (1 + SPREAD_PADDING);
        let rows = (canvas.height + 1) / PITCH;
        let padding = if self.count <= (per_row * rows) as usize {
            SPREAD_PADDING
        } else {
            page_padding(&canvas)
        };
        let padding = padding.max(least_padding);
        let ribbon = Ribbon::new("compared", self.count, |index| self.bead(index, padding));
        ribbon.page(&mut canvas, focus);
    }
}

fn paint_names(canvas: &mut Canvas<'_>, input_row: i32, output_row: i32) {
    canvas.text(0, input_row, Line::faint("went in"));
    canvas.text(0, output_row, Line::faint("came out"));
}

fn after_names(canvas: &Canvas<'_>) -> Area {
    Area::new(NAMES_WIDTH, 0, canvas.width - NAMES_WIDTH, canvas.height)
}
