//! The cost map: the text itself, with each symbol tinted by the length of its code. It has a
//! cursor, and only the rows in view are ever laid out.

mod captions;
mod glyphs;
mod paint;
mod tints;
mod wrapping;

use std::cell::Cell;
use std::ops::Range;
use std::sync::Arc;

use self::glyphs::Glyphs;
use self::tints::Tints;
use self::wrapping::Wrapping;
use crate::codec::{CodeTable, Message, SymbolId};
use crate::input::WeightedText;
use crate::picture::{Labels, Size};

/// The cursor starts on the dearest of so many symbols, so that there is something to say of it.
const SEARCHED_FOR_CURSOR: usize = 250;

pub struct CostMap {
    text: Arc<WeightedText>,
    labels: Labels,
    codes: CodeTable,
    glyphs: Glyphs,
    tints: Tints,
    /// The position of the symbol under the cursor.
    cursor: usize,
    /// The column that the cursor keeps to as it moves up and down.
    column: Option<i32>,
    /// The last search's match.
    pub found: Option<Range<usize>>,
    /// A symbol in the top row. Painting moves it, to keep the cursor in view.
    top: Cell<usize>,
    /// The columns and the rows of text that were last painted.
    page: Cell<Size>,
}

impl CostMap {
    /// The view starts at the row that holds the symbol at `first`.
    pub fn new(text: Arc<WeightedText>, labels: &Labels, codes: &CodeTable, first: usize) -> Self {
        let message = &text.message;
        let average = codes.cost(&message.counts) as f64 / message.len().max(1) as f64;
        let nearby = first..message.len().min(first + SEARCHED_FOR_CURSOR);
        let dearest = nearby.rev().max_by_key(|&at| codes.length(message.at(at)));
        CostMap {
            glyphs: Glyphs::new(message, labels),
            tints: Tints {
                usual: average.round() as usize,
                lengths: codes.shortest()..=codes.longest(),
            },
            labels: labels.clone(),
            codes: codes.clone(),
            cursor: dearest.unwrap_or(0),
            column: None,
            found: None,
            top: Cell::new(first),
            // Until it is first painted, it assumes a screen of 80×24.
            page: Cell::new(Size::new(64, 15)),
            text,
        }
    }

    fn message(&self) -> &Message {
        &self.text.message
    }

    pub fn cursor(&self) -> usize {
        self.cursor
    }

    fn under_cursor(&self) -> SymbolId {
        self.message().at(self.cursor)
    }

    fn wrapping(&self) -> Wrapping<'_> {
        Wrapping {
            symbols: self.message().symbols(),
            glyphs: &self.glyphs,
            width: self.page.get().width,
        }
    }

    fn rows(&self) -> usize {
        self.page.get().height.max(1) as usize
    }

    /// A position past the end is the last symbol's.
    pub fn move_to(&mut self, position: usize) {
        self.cursor = position.min(self.message().len().saturating_sub(1));
        self.column = None;
        self.found = None;
    }

    pub fn move_across(&mut self, by: isize) {
        self.move_to(self.cursor.saturating_add_signed(by));
    }

    /// Moves by a row if `by` is 1 or -1, and otherwise turns a page.
    pub fn move_down(&mut self, by: isize) {
        let turns_page = by.abs() > 1;
        let rows = if turns_page { self.rows() } else { 1 };
        let column = self
            .column
            .unwrap_or_else(|| self.wrapping().column_of(self.cursor));
        if turns_page {
            self.top.set(self.row_from(self.top.get(), rows, by));
        }
        let start = self.row_from(self.cursor, rows, by);
        self.move_to(self.wrapping().at_column(start, column));
        self.column = Some(column);
    }

    /// The start of the row that is so many from the one that holds `position`: above it if
    /// `direction` is negative, and else below.
    fn row_from(&self, position: usize, rows: usize, direction: isize) -> usize {
        let wrapping = self.wrapping();
        if direction < 0 {
            wrapping.row_above(position, rows)
        } else {
            wrapping.row_below(wrapping.row_start(position), rows)
        }
    }

    /// Puts the cursor on a match, with a few rows in view above it.
    pub fn show_match(&mut self, found: Range<usize>) {
        self.move_to(found.start);
        self.top
            .set(self.wrapping().row_above(found.start, self.rows() / 3));
        self.found = Some(found);
    }

    /// The start of the top row, after scrolling as little as shows the cursor and fills the page.
    fn scrolled_top(&self) -> usize {
        let wrapping = self.wrapping();
        let last_symbol = self.message().len().saturating_sub(1);
        let least = wrapping.row_above(self.cursor, self.rows() - 1);
        let last_page = wrapping.row_above(last_symbol, self.rows() - 1);
        let most = wrapping.row_start(self.cursor).min(last_page);
        let top = wrapping.row_start(self.top.get()).min(most).max(least);
        self.top.set(top);
        top
    }
}
