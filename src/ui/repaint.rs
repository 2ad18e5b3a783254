//! Drawing again the rows that terminals could place differently.
//!
//! ratatui sends only the cells that changed, and moves the cursor only where they do not follow one
//! another. After a character whose width a terminal judges otherwise, the rest would land askew and stay.

use std::collections::BTreeSet;
use std::io::{self, Write};

use crossterm::cursor::MoveTo;
use crossterm::queue;
use crossterm::terminal::{Clear, ClearType};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell};

use crate::picture::{has_disputed_width, width_of};

/// The rows that had such a character in the last frame.
#[derive(Default)]
pub struct Repainter(BTreeSet<u16>);

impl Repainter {
    /// What to send after a frame: each row that has or had such a character, from its start, with the
    /// cursor put in its place after each of them.
    pub fn after(&mut self, frame: &Buffer) -> io::Result<Vec<u8>> {
        let has_contested = |cell: &Cell| cell.symbol().contains(has_disputed_width);
        let rows = || (0..).zip(frame.content.chunks(usize::from(frame.area.width).max(1)));
        let now = rows()
            .filter(|(_, row)| row.iter().any(has_contested))
            .map(|(y, _)| y)
            .collect();
        let before = std::mem::replace(&mut self.0, now);

        let mut bytes = Vec::new();
        let mut backend = CrosstermBackend::new(&mut bytes);
        for (y, row) in rows().filter(|(y, _)| before.contains(y) || self.0.contains(y)) {
            queue!(backend, MoveTo(0, y), Clear(ClearType::CurrentLine))?;
            for piece in visible(row)
                .collect::<Vec<_>>()
                .split_inclusive(|(_, cell)| has_contested(cell))
            {
                backend.draw(piece.iter().map(|&(x, cell)| (x, y, cell)))?;
            }
        }
        Write::flush(&mut backend).map(|()| bytes)
    }
}

/// A row's cells with their columns, without those that a wide character covers.
pub fn visible(row: &[Cell]) -> impl Iterator<Item = (u16, &Cell)> {
    let after = |&x: &usize| Some(x + width_of(row.get(x)?.symbol()).max(1) as usize);
    std::iter::successors(Some(0), after).map_while(|x| Some((x as u16, row.get(x)?)))
}
