//! The picture of package-merge's rows.
//!
//! ```text
//!   row 1  a:1 b:1 c:2 d:4
//! ▶ row 2  a:1 b:1 c:2 (2) ┃ d:4 (6)
//! ```

use crate::codec::PackageMerge;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Canvas, Line, Role, Rows, tape};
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

    fn row(&self, index: usize, width: i32) -> Line {
        let row = &self.merge.rows[index];
        let taken = (index >= self.first_taken).then_some(row.taken);
        let in_view = taken.unwrap_or(0).saturating_sub(1);
        let items = tape(width - HEADING_WIDTH, row.weights.len(), in_view, |at| {
            self.item(index, at, taken)
        });
        Line::pointer(index == self.focus)
            .and(Role::Faint, format!("row {:<3}", index + 1))
            .then(items)
    }

    /// A symbol or a pair. Once some are `taken`, a bar follows those, and the rest are faint.
    fn item(&self, row: usize, at: usize, taken: Option<usize>) -> Line {
        let row = &self.merge.rows[row];
        let labels = &self.encoder.labels;
        let weight = self.encoder.show(row.weights[at]);
        let (mut role, text) = match row.symbols[at] {
            Some(symbol) => (
                Role::Fill(labels.hue(symbol)),
                format!("{}:{weight}", labels.of(symbol)),
            ),
            None => (Role::Neutral, format!("({weight})")),
        };
        if taken.is_some_and(|taken| at >= taken) {
            role = Role::Faint;
        }
        let after = if taken == Some(at + 1) { " ┃ " } else { " " };
        Line::of(role, text).and(Role::Lit, after)
    }
}
