//! One screen drawn into memory, with no terminal.

use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};

use super::app::App;
use super::repaint;

impl App {
    pub fn buffer(&mut self, size: Size) -> Buffer {
        let mut buffer = Buffer::empty(Rect::from(size));
        self.draw(&mut buffer);
        buffer
    }

    /// The screen as plain text.
    pub fn frame(&mut self, size: Size) -> String {
        let mut text = String::new();
        for row in self
            .buffer(size)
            .content
            .chunks(usize::from(size.width).max(1))
        {
            text.extend(repaint::visible(row).map(|(_, cell)| cell.symbol()));
            text.truncate(text.trim_end_matches(' ').len());
            text.push('\n');
        }
        text
    }
}
