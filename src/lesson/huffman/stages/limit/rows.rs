//! The picture of package-merge's rows.
//!
//! ```text
//!   row 1  a:1 b:1 c:2 d:4
//! ▶ row 2  a:1 b:1 c:2 (2) ┃ d:4 (6)
//! ```

use crate::codec::PackageMerge;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role, Rows, Zoom, tape};
use crate::scene::MainPicture;

const LEGEND: &str = "a:1 is a symbol and its weight, and (2) is a pair";
/// The legend and the gap under it. They are left out of a picture that is no taller than `LOW`.
const LEGEND_ROWS: i32 = 2;
const LOW: i32 = 8;
/// The columns of a row's pointer and name.
const HEADING_WIDTH: i32 = 9;
/// About what one symbol and one pair take in a row.
const WIDTH_PER_SYMBOL: i32 = 10;
/// Longer rows scroll, and ask for no more width than this.
const WIDEST: i32 = 100;

pub struct PackageRows<'a> {
    pub encoder: &'a EncoderState,
    pub merge: &'a PackageMerge,
    /// How many rows have been made.
    pub made: usize,
    /// This row and those after it show what is taken of them.
    pub first_taken: usize,
    pub focus: usize,
}

impl<'a> PackageRows<'a> {
    pub fn picture(self) -> MainPicture<'a> {
        let symbols = self.encoder.codebook.weights.len() as i32;
        let width = (HEADING_WIDTH + WIDTH_PER_SYMBOL * symbols).min(WIDEST);
        MainPicture::free(width, move |canvas| self.paint(canvas))
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let mut zooms = canvas.zoom().and_smaller();
        match zooms.find(|&zoom| self.tiles_height(zoom) <= canvas.height) {
            Some(zoom @ (Zoom::Large | Zoom::Huge)) => {
                self.paint_tiles(&mut canvas.sheet_of(self.tiles_height(zoom)), zoom);
            }
            _ => self.paint_lines(canvas),
        }
    }

    /// With the legend, and with all the rows that there will be.
    fn tiles_height(&self, zoom: Zoom) -> i32 {
        LEGEND_ROWS + self.merge.rows.len() as i32 * (zoom.tile_height() + 1) - 1
    }

    /// Each symbol and pair as a tile, as wide as the longest row has room for.
    fn paint_tiles(&self, canvas: &mut Canvas<'_>, zoom: Zoom) {
        canvas.text(2, 0, Line::faint(LEGEND));
        let room = canvas.width - HEADING_WIDTH;
        let longest = self.merge.rows.iter().map(|row| row.weights.len()).max();
        // A tile has a gap after it, and the bar takes the room of one more.
        let share = room / (longest.unwrap_or(0) as i32 + 1) - 1;
        let width = share.min(zoom.pick(0, 9, 13));
        let height = zoom.tile_height();
        for (index, row) in self.merge.rows.iter().enumerate().take(self.made) {
            let y = LEGEND_ROWS + index as i32 * (height + 1);
            canvas.text(0, y + height / 2, self.heading(index));
            let taken = self.taken(index);
            let count = row.weights.len() + usize::from(taken.is_some());
            let ribbon = Ribbon::new("packages", count, |at| {
                let mut bead = self.tile(index, at, width);
                bead.identity = Some((index as u64) << u32::BITS | at as u64);
                bead
            });
            let mut beside = canvas.part(Area::new(HEADING_WIDTH, y, room, height));
            ribbon.zoomed(zoom).line(&mut beside, 0, taken.unwrap_or(0));
        }
    }

    /// The bar after those that are taken counts as one of the row's tiles.
    fn tile(&self, row: usize, at: usize, width: i32) -> Bead {
        let face = match self.taken(row) {
            Some(taken) if at == taken => {
                return Bead::new([Line::of(Role::Active, "┃")], 0, Gap::Always);
            }
            Some(taken) if at > taken => self.label(row, at - 1),
            _ => self.label(row, at),
        };
        let padding = (width - face.width()).max(0);
        Bead::new([face], padding, Gap::Always)
    }

    fn paint_lines(&self, canvas: &mut Canvas<'_>) {
        let top = if canvas.height > LOW { LEGEND_ROWS } else { 0 };
        canvas.text(2, top - LEGEND_ROWS, Line::faint(LEGEND));

        // An empty line parts the rows, if all of them will fit so.
        let has_gaps = 2 * self.merge.rows.len() as i32 <= canvas.height - top;
        let pitch = if has_gaps { 2 } else { 1 };
        let lines = Rows {
            count: (self.made - 1) * pitch + 1,
            focus: self.focus * pitch,
            ..Rows::default()
        };
        let width = canvas.width;
        lines.lines(&mut canvas.below(top), |line| {
            if line % pitch == 0 {
                self.row(line / pitch, width)
            } else {
                Line::default()
            }
        });
    }

    /// How many of a row's items are taken, once the step has come to that.
    fn taken(&self, row: usize) -> Option<usize> {
        (row >= self.first_taken).then_some(self.merge.rows[row].taken)
    }

    fn heading(&self, row: usize) -> Line {
        Line::pointer(row == self.focus).and(Role::Faint, format!("row {:<3}", row + 1))
    }

    /// A bar follows the items that are taken.
    fn row(&self, index: usize, width: i32) -> Line {
        let count = self.merge.rows[index].weights.len();
        let taken = self.taken(index);
        let in_view = taken.unwrap_or(0).saturating_sub(1);
        let items = tape(width - HEADING_WIDTH, count, in_view, |at| {
            let after = if taken == Some(at + 1) { " ┃ " } else { " " };
            self.label(index, at).and(Role::Lit, after)
        });
        self.heading(index).then(items)
    }

    /// A symbol or a pair. Once some are taken, the rest are faint.
    fn label(&self, index: usize, at: usize) -> Line {
        let row = &self.merge.rows[index];
        let labels = &self.encoder.labels;
        let weight = self.encoder.show(row.weights[at]);
        let (mut role, text) = match row.symbols[at] {
            Some(symbol) => (
                Role::Fill(labels.hue(symbol)),
                format!("{}:{weight}", labels.of(symbol)),
            ),
            None => (Role::Neutral, format!("({weight})")),
        };
        if self.taken(index).is_some_and(|taken| at >= taken) {
            role = Role::Faint;
        }
        Line::of(role, text)
    }
}
