//! Drawing again the rows that terminals could place differently.
//!
//! ratatui sends only the cells that changed, and moves the cursor only where they do not follow
//! one another. After a character whose width a terminal judges otherwise, the rest would land
//! askew and stay.

use std::collections::BTreeSet;
use std::io::{self, Write};

use crossterm::cursor::MoveTo;
use crossterm::queue;
use crossterm::terminal::{Clear, ClearType};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell};

use crate::picture::has_disputed_width;
use crate::ui::{buffer_rows, visible_cells};

#[derive(Default)]
pub struct Repainter {
    /// The rows that had such a character in the last frame.
    disputed_rows: BTreeSet<u16>,
}

impl Repainter {
    /// What to send after a frame: each row that has or had such a character.
    pub fn after(&mut self, frame: &Buffer) -> io::Result<Vec<u8>> {
        let disputed_before = std::mem::take(&mut self.disputed_rows);
        let mut bytes = Vec::new();
        for (y, row) in (0..).zip(buffer_rows(frame)) {
            if row.iter().any(is_disputed) {
                self.disputed_rows.insert(y);
            }
            if self.disputed_rows.contains(&y) || disputed_before.contains(&y) {
                repaint_row(&mut bytes, y, row)?;
            }
        }
        Ok(bytes)
    }
}

fn is_disputed(cell: &Cell) -> bool {
    cell.symbol().contains(has_disputed_width)
}

/// Writes a row from its start, with the cursor put in its place after each disputed character.
fn repaint_row(bytes: &mut Vec<u8>, y: u16, row: &[Cell]) -> io::Result<()> {
    let mut backend = CrosstermBackend::new(bytes);
    queue!(backend, MoveTo(0, y), Clear(ClearType::CurrentLine))?;
    // Each call of `draw` starts by moving the cursor.
    for piece in visible_cells(row).split_inclusive(|(_, cell)| is_disputed(cell)) {
        backend.draw(piece.iter().map(|&(x, cell)| (x, y, cell)))?;
    }
    Write::flush(&mut backend)
}
