//! One screen drawn into memory, and reading its cells back.

use std::slice::Chunks;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Rect, Size};

use super::app::App;
use crate::picture::width_of;

impl App {
    pub fn buffer(&mut self, size: Size) -> Buffer {
        let mut buffer = Buffer::empty(Rect::from(size));
        self.draw(&mut buffer);
        buffer
    }

    /// The screen as plain text.
    pub fn frame(&mut self, size: Size) -> String {
        let buffer = self.buffer(size);
        let mut text = String::new();
        for row in buffer_rows(&buffer) {
            for (_, cell) in visible_cells(row) {
                text.push_str(cell.symbol());
            }
            text.truncate(text.trim_end_matches(' ').len());
            text.push('\n');
        }
        text
    }
}

/// A buffer's rows, from the top. A buffer with no columns has none.
pub fn buffer_rows(buffer: &Buffer) -> Chunks<'_, Cell> {
    let width = usize::from(buffer.area.width);
    buffer.content.chunks(width.max(1))
}

/// A row's cells with their columns, without those that a wide character covers.
pub fn visible_cells(row: &[Cell]) -> Vec<(u16, &Cell)> {
    let mut cells = Vec::new();
    let mut column = 0;
    while let Some(cell) = row.get(column) {
        cells.push((column as u16, cell));
        column += width_of(cell.symbol()).max(1) as usize;
    }
    cells
}
