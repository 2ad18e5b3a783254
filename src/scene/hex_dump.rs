//! A file's bytes in hexadecimal, with some of them highlighted.
//!
//! ```text
//!    0 48 57[01 00]05 61 62 72 HW...abr
//!    8 61 ·· ··                a
//! ```

use std::ops::Range;

use crate::picture::{Canvas, Line, Role, Rows};

/// The bytes in a row. A wide canvas has twice as many.
const SHORT_ROW: usize = 8;
/// Each byte takes two digits and a space, and a character in the text at the right.
const SHORT_ROW_WIDTH: i32 = SHORT_ROW as i32 * 4;

/// The width of a dump with eight bytes to a row.
pub fn dump_width(bytes: &[u8]) -> i32 {
    /// The spaces before the offset and before the text, and one after the row.
    const SPACES: i32 = 3;
    offset_digits(bytes) as i32 + SHORT_ROW_WIDTH + SPACES
}

fn offset_digits(bytes: &[u8]) -> usize {
    bytes.len().to_string().len()
}

/// Says what hexadecimal is, with a byte of this file. Returns the row after it.
pub fn explain(canvas: &mut Canvas<'_>, byte: u8) -> i32 {
    /// A shorter canvas needs all its rows for the dump.
    const LEAST_HEIGHT: i32 = 8;
    if canvas.height < LEAST_HEIGHT {
        return 0;
    }
    let high = byte >> 4;
    let low = byte & 0xf;
    let text = format!(
        "Hex writes a byte as two digits, one for each four bits, counting 0 to 9 and then a to f. \
         So {high:04b} {low:04b} is {byte:02x}. Each row starts with its byte's number."
    );
    canvas.prose(1, 0, Role::Plain, &text) + 1
}

/// The bytes before `shown` are drawn. A mark at the very end stands for a byte that is missing.
pub fn dump(canvas: &mut Canvas<'_>, bytes: &[u8], shown: usize, marked: Range<usize>, mark: Role) {
    let is_wide = canvas.width >= dump_width(bytes) + SHORT_ROW_WIDTH;
    let per_row = if is_wide { 2 * SHORT_ROW } else { SHORT_ROW };
    let rows = Rows {
        count: bytes.len().max(marked.end).div_ceil(per_row),
        focus: marked.start.min(shown) / per_row,
        ..Rows::default()
    };
    let dump = MarkedBytes {
        bytes,
        shown,
        marked,
        mark,
    };
    rows.lines(canvas, |row| dump.row(row * per_row..(row + 1) * per_row));
}

struct MarkedBytes<'a> {
    bytes: &'a [u8],
    shown: usize,
    marked: Range<usize>,
    mark: Role,
}

impl MarkedBytes<'_> {
    fn row(&self, offsets: Range<usize>) -> Line {
        let digits = offset_digits(self.bytes);
        let mut hex = Line::faint(format!(" {:>digits$}", offsets.start));
        let mut text = Line::default();
        let mut was_marked = false;
        for offset in offsets {
            let is_marked = self.marked.contains(&offset);
            hex = hex.then(self.separator(was_marked, is_marked));
            was_marked = is_marked;
            if offset < self.shown
                && let Some(&byte) = self.bytes.get(offset)
            {
                let role = self.role_at(offset);
                let character = if byte.is_ascii_graphic() {
                    char::from(byte)
                } else {
                    '.'
                };
                hex = hex.and(role, format!("{byte:02x}"));
                text = text.and(role, character);
            } else {
                hex = hex.then(self.placeholder(offset));
            }
        }
        hex.then(self.separator(was_marked, false)).then(text)
    }

    /// The column between two bytes. Brackets there show the marked ones without colour.
    fn separator(&self, left_is_marked: bool, right_is_marked: bool) -> Line {
        match (left_is_marked, right_is_marked) {
            (false, false) => Line::plain(" "),
            (false, true) => Line::of(self.mark, "["),
            (true, true) => Line::of(self.mark, " "),
            (true, false) => Line::of(self.mark, "]"),
        }
    }

    fn role_at(&self, offset: usize) -> Role {
        if self.marked.contains(&offset) {
            self.mark
        } else if offset < self.marked.start {
            Role::Plain
        } else {
            Role::Faint
        }
    }

    /// For a byte that is missing, not shown yet, or past the file's end.
    fn placeholder(&self, offset: usize) -> Line {
        if self.marked.contains(&offset) {
            Line::of(self.mark, "??")
        } else if offset < self.bytes.len() {
            Line::faint("··")
        } else {
            Line::faint("  ")
        }
    }
}
