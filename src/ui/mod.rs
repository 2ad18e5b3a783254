//! The terminal app: a key becomes an action, an action changes the state, and the state is drawn.

mod app;
mod console_keys;
mod draw;
mod field;
mod guide;
mod keys;
mod loading;
mod modes;
mod page;
mod player;
mod preferences;
mod repaint;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod travel;
mod viewer;

use std::hash::{BuildHasher, RandomState};

use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};

pub use app::App;
pub use preferences::Preferences;
pub use terminal::{restore, run};
pub use theme::Theme;

/// A seed short enough to write down.
pub fn random_seed() -> u64 {
    RandomState::new().hash_one(()) % 100_000
}

impl App {
    pub fn buffer(&mut self, size: Size) -> Buffer {
        let mut buffer = Buffer::empty(Rect::from(size));
        self.draw(&mut buffer);
        buffer
    }

    /// The screen as plain text.
    pub fn frame(&mut self, size: Size) -> String {
        let mut text = String::new();
        for row in self.buffer(size).content.chunks(usize::from(size.width).max(1)) {
            text.extend(repaint::visible(row).map(|(_, cell)| cell.symbol()));
            text.truncate(text.trim_end_matches(' ').len());
            text.push('\n');
        }
        text
    }
}
