//! The text with its bits beneath it, scrolled by line, by page or by search.

use std::cell::Cell;
use std::ops::Range;
use std::sync::Arc;

use super::matching::next_match;
use crate::codec::{CodeTable, SymbolId, Symbols};
use crate::input::WeightedText;
use crate::picture::{Bead, Canvas, Labels, Look, Ribbon};
use crate::scene::Beads;
use crate::words::{number, percent};

/// A text of so few symbols has room for wider beads.
const SHORT: usize = 24;
/// From one line of the text to the next: its symbols, their bits and an empty row.
const LINE_PITCH: i32 = 3;
/// The symbols before a match that stay in view.
const CONTEXT: usize = 2;

/// How the text was last painted, which decides what a line and a page are.
#[derive(Clone, Copy)]
struct TextWindow {
    width: i32,
    lines: i32,
    look: Look,
}

pub struct TextPane {
    pub input: Arc<WeightedText>,
    /// The first symbol in view.
    top: usize,
    /// The first symbol of each line that was scrolled past. Wrapping backwards would not give the
    /// same lines.
    above: Vec<usize>,
    /// The last search's match.
    found: Option<Range<usize>>,
    window: Cell<TextWindow>,
}

impl TextPane {
    pub fn new(input: Arc<WeightedText>, top: usize) -> TextPane {
        // Until it is first painted, it assumes a screen of 80 columns.
        let window = Cell::new(TextWindow {
            width: 76,
            lines: 1,
            look: Look::default(),
        });
        TextPane {
            input,
            top,
            above: Vec::new(),
            found: None,
            window,
        }
    }

    pub fn symbols(&self) -> Symbols<'_> {
        self.input.message.symbols()
    }

    /// Highlights the search's match, or else every `chosen` symbol.
    fn ribbon<'a>(
        &'a self,
        labels: &'a Labels,
        codes: &'a CodeTable,
        chosen: Option<SymbolId>,
    ) -> Ribbon<impl Fn(usize) -> Bead + 'a> {
        let beads = Beads::close(labels, self.window.get().look);
        let symbols = self.symbols();
        Ribbon::new("read", symbols.len(), move |index| {
            let symbol = symbols.get(index).unwrap_or_default();
            let code = codes.get(symbol).copied().unwrap_or_default();
            let is_active = match &self.found {
                Some(phrase) if phrase.len() > 1 => phrase.contains(&index),
                _ => Some(symbol) == chosen,
            };
            let mut bead = beads.entry(symbol, &code, is_active);
            bead.padding = if symbols.len() <= SHORT { 2 } else { 0 };
            bead
        })
    }

    /// Moves by a line if `by` is 1 or -1, and otherwise by a page.
    pub fn scroll(&mut self, by: isize, labels: &Labels, codes: &CodeTable) {
        let lines = if by.abs() > 1 {
            self.window.get().lines
        } else {
            1
        };
        for _ in 0..lines {
            if by < 0 {
                self.line_up(labels, codes);
            } else {
                self.line_down(labels, codes);
            }
        }
    }

    fn line_up(&mut self, labels: &Labels, codes: &CodeTable) {
        let TextWindow { width, look, .. } = self.window.get();
        self.top = match self.above.pop() {
            Some(start) => start,
            None => self
                .ribbon(labels, codes, None)
                .row_start(self.top, width, look),
        };
    }

    fn line_down(&mut self, labels: &Labels, codes: &CodeTable) {
        let TextWindow { width, look, .. } = self.window.get();
        let next = self
            .ribbon(labels, codes, None)
            .row_end(self.top, width, look);
        if next < self.symbols().len() {
            self.above.push(self.top);
            self.top = next;
        }
    }

    /// Starts the view at this symbol.
    pub fn jump_to(&mut self, top: usize) {
        self.top = top;
        self.above.clear();
    }

    /// Shows the last page.
    pub fn jump_to_end(&mut self, labels: &Labels, codes: &CodeTable) {
        self.jump_to(self.symbols().len());
        for _ in 0..self.window.get().lines {
            self.line_up(labels, codes);
        }
    }

    pub fn forget_match(&mut self) {
        self.found = None;
    }

    /// A search starts at the last match, or after it if `again`. With no last match, it starts at
    /// the top of the view.
    pub fn search_start(&self, again: bool) -> usize {
        match &self.found {
            Some(last) => last.start + usize::from(again),
            None => self.top,
        }
    }

    /// Shows the next match, and wraps round at the end.
    pub fn find(&mut self, phrase: &[SymbolId], from: usize) -> Option<usize> {
        let at = next_match(self.symbols(), phrase, from);
        self.found = at.map(|at| at..at + phrase.len());
        self.jump_to(at.map_or(self.top, |at| at.saturating_sub(CONTEXT)));
        at
    }

    /// A sentence on where the view is.
    pub fn position(&self) -> String {
        let count = self.symbols().len();
        let share = percent(self.top as f64, count as f64);
        format!(
            "From symbol {} of {}, {share} of the way through.",
            number((self.top + 1).min(count)),
            number(count)
        )
    }

    pub fn paint(
        &self,
        canvas: &mut Canvas<'_>,
        labels: &Labels,
        codes: &CodeTable,
        chosen: SymbolId,
    ) {
        self.window.set(TextWindow {
            width: canvas.width,
            lines: ((canvas.height + 1) / LINE_PITCH).max(1),
            look: canvas.look,
        });
        // Without colour, a highlight needs brackets, which would re-wrap the lines at every move.
        // So there is none.
        let highlighted = if canvas.look == Look::Plain {
            None
        } else {
            Some(chosen)
        };
        self.ribbon(labels, codes, highlighted)
            .wrapped(canvas, self.top, 1);
    }
}
