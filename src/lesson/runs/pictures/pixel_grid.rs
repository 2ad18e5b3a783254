//! Where the pixels of a two-colour picture go on the screen.

use std::ops::Range;

use crate::picture::{Area, Canvas, Pan, Size, scroll};

/// The most rows that one pixel takes.
const TALLEST_PIXEL: i32 = 3;

pub struct PixelGrid {
    /// The cells that one pixel takes.
    pub pixel: Size,
    /// The picture's rows that are in view.
    pub rows: Range<usize>,
}

impl PixelGrid {
    /// A pixel of this height, as nearly square as `widest` allows. A cell is half as wide as tall.
    pub fn pixel_size(height: i32, widest: i32) -> Size {
        let height = height.clamp(1, TALLEST_PIXEL);
        Size::new((2 * height).min(widest).max(1), height)
    }

    /// As many of the picture's `rows` as fit in `room`, scrolled to show `focus` and the next.
    pub fn scrolled(
        canvas: &mut Canvas<'_>,
        pixel: Size,
        room: i32,
        rows: usize,
        focus: usize,
    ) -> PixelGrid {
        let shown = (room / pixel.height).max(1) as usize;
        let wanted_first = (focus + 2).saturating_sub(shown);
        let latest_first = rows.saturating_sub(shown);
        let (first, pan) = scroll(wanted_first, latest_first, shown / 2, canvas.pan.y);
        if rows > shown {
            canvas.overflows(Pan { x: 0, y: pan });
        }
        PixelGrid {
            pixel,
            rows: first..rows.min(first + shown),
        }
    }

    pub fn height(&self) -> i32 {
        self.rows.len() as i32 * self.pixel.height
    }

    pub fn area(&self, row: usize, column: usize) -> Area {
        let Size { width, height } = self.pixel;
        let y = (row - self.rows.start) as i32 * height;
        Area::new(column as i32 * width, y, width, height)
    }

    /// One row of a pixel, on a screen with no colours.
    pub fn shade(&self, is_ink: bool) -> String {
        let cell = if is_ink { "█" } else { "░" };
        cell.repeat(self.pixel.width as usize)
    }
}
