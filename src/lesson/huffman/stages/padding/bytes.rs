//! The picture of a text's last bytes: each byte above its bits, and under those the symbols.
//!
//! ```text
//! ╭─── byte 3 ───╮
//! 1 1 0 1 0 0 0 0
//!   r    d   padding
//! ```

use super::ending::{Ending, SymbolRead};
use crate::codec::{BitReader, Packing};
use crate::picture::{Area, Canvas, Labels, Line, Look, Role};
use crate::words::number;

const MOST_BYTES: i32 = 3;
/// The columns that one bit may take.
const NARROWEST_BIT: i32 = 2;
const WIDEST_BIT: i32 = 9;
const BIT_ROW: i32 = 1;
const SYMBOL_ROW: i32 = 2;
/// A picture of this height has room for symbols that are three rows tall. They take any more rows too.
pub const TALL: i32 = 8;

pub struct LastBytes<'a> {
    ending: &'a Ending,
    labels: &'a Labels,
    /// The position of the first bit in view.
    first: u64,
    bit_width: i32,
}

impl<'a> LastBytes<'a> {
    pub fn new(ending: &'a Ending, labels: &'a Labels, width: i32) -> LastBytes<'a> {
        let bytes = (width / (8 * NARROWEST_BIT)).clamp(1, MOST_BYTES);
        LastBytes {
            ending,
            labels,
            first: ending.length().saturating_sub(8 * bytes as u64),
            bit_width: (width / (8 * MOST_BYTES)).clamp(NARROWEST_BIT, WIDEST_BIT),
        }
    }

    fn x(&self, position: u64) -> i32 {
        position.saturating_sub(self.first) as i32 * self.bit_width
    }

    /// What the padding spells shows only once it `is_read`.
    pub fn paint(&self, canvas: &mut Canvas<'_>, is_read: bool) {
        self.paint_bytes(canvas);
        self.paint_bits(canvas);
        let mut free = 0;
        for read in &self.ending.read {
            let is_in_view = read.bits.end > self.first;
            if is_in_view && (is_read || read.bits.start < self.ending.written) {
                self.paint_symbol(canvas, read);
                free = self.x(read.bits.end);
            }
        }
        if free == self.x(self.ending.written) && free < self.x(self.ending.length()) {
            self.name_padding(canvas, free);
        }
    }

    fn paint_bytes(&self, canvas: &mut Canvas<'_>) {
        let width = 8 * self.bit_width;
        let brace = format!("╭{}╮", "─".repeat(width as usize - 2));
        for start in (self.first..self.ending.length()).step_by(8) {
            let name = format!(" byte {} ", number(self.ending.skipped + start / 8 + 1));
            canvas.text(self.x(start), 0, Line::faint(&brace));
            canvas.label(self.x(start) + width / 2, 0, Line::faint(name));
        }
    }

    /// A bit has its symbol's colour, and a gap follows each code. The padding is lit.
    fn paint_bits(&self, canvas: &mut Canvas<'_>) {
        let ending = self.ending;
        let bits = BitReader::new(
            &ending.bytes,
            Packing::HighFirst,
            self.first..ending.length(),
        );
        for (position, bit) in (self.first..).zip(bits) {
            let mut area = Area::new(self.x(position), BIT_ROW, self.bit_width, 1);
            let mut role = Role::Lit;
            if position < ending.written
                && let Some(owner) = ending
                    .read
                    .iter()
                    .find(|read| read.bits.contains(&position))
            {
                role = Role::Fill(self.labels.hue(owner.symbol));
                if position + 1 == owner.bits.end {
                    area.width -= 1;
                }
            }
            canvas.tile(area, role, vec![Line::of(role, bit.to_string())]);
        }
    }

    fn paint_symbol(&self, canvas: &mut Canvas<'_>, read: &SymbolRead) {
        let left = self.x(read.bits.start);
        let width = self.x(read.bits.end) - left - 1;
        let height = if canvas.height >= TALL {
            3 + canvas.height - TALL
        } else {
            1
        };
        let was_written = read.bits.start < self.ending.written;
        let role = if was_written {
            Role::Name(self.labels.hue(read.symbol))
        } else {
            Role::Fault
        };
        let mut label = Line::of(role, self.labels.of(read.symbol)).cut(width);
        if was_written && canvas.look == Look::Plain {
            label = label.braced(width, ['╰', '╯']);
        }
        canvas.tile(
            Area::new(left, SYMBOL_ROW, width, height),
            role,
            vec![label],
        );
    }

    fn name_padding(&self, canvas: &mut Canvas<'_>, start: i32) {
        let word = Line::faint("padding");
        let rightmost = canvas.width - word.width();
        if start <= rightmost {
            let indent = if self.bit_width > NARROWEST_BIT { 1 } else { 0 };
            canvas.text((start + indent).min(rightmost), SYMBOL_ROW, word);
        }
    }
}
