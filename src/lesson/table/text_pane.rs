//! The text with its bits beneath it, scrolled by line, by page or by search.

use std::cell::Cell;
use std::ops::Range;
use std::sync::Arc;

use crate::codec::{CodeTable, SymbolId, SymbolVec, Symbols};
use crate::input::WeightedText;
use crate::picture::{Bead, Canvas, Labels, Look, Ribbon};
use crate::scene::Beads;
use crate::words::{number, percent};

/// A text of so few symbols has room for wider beads.
const SHORT: usize = 24;

pub enum Text {
    Original(Arc<WeightedText>),
    Decoded(SymbolVec),
}

/// How the text was last painted, which decides what a line and a page are.
#[derive(Clone, Copy)]
struct Window {
    width: i32,
    lines: i32,
    look: Look,
}

pub struct TextPane {
    text: Text,
    top: usize,
    /// The first symbol of each line that was scrolled past. Wrapping backwards would not give the same lines.
    above: Vec<usize>,
    found: Option<Range<usize>>,
    window: Cell<Window>,
}

impl TextPane {
    pub fn new(text: Text) -> TextPane {
        let window = Cell::new(Window {
            width: 76,
            lines: 1,
            look: Look::default(),
        });
        TextPane {
            text,
            top: 0,
            above: Vec::new(),
            found: None,
            window,
        }
    }

    fn symbols(&self) -> Symbols<'_> {
        match &self.text {
            Text::Original(input) => input.message.symbols(),
            Text::Decoded(symbols) => symbols.view(),
        }
    }

    /// Highlights the search's match, or else every `chosen` symbol.
    fn ribbon<'a>(
        &'a self,
        labels: &'a Labels,
        codes: &'a CodeTable,
        chosen: Option<SymbolId>,
    ) -> Ribbon<impl Fn(usize) -> Bead + 'a> {
        let (symbols, beads) = (self.symbols(), Beads::close(labels, self.window.get().look));
        Ribbon::new("read", symbols.len(), move |index| {
            let symbol = symbols.get(index).unwrap_or_default();
            let phrase = self.found.as_ref().filter(|found| found.len() > 1);
            let active = phrase.map_or(Some(symbol) == chosen, |found| found.contains(&index));
            let bead = beads.entry(
                symbol,
                &codes.get(symbol).copied().unwrap_or_default(),
                active,
            );
            Bead {
                padding: if symbols.len() <= SHORT { 2 } else { 0 },
                ..bead
            }
        })
    }

    pub fn scroll(&mut self, by: isize, labels: &Labels, codes: &CodeTable) {
        let Window { width, lines, look } = self.window.get();
        for _ in 0..if by.abs() > 1 { lines } else { 1 } {
            if by < 0 {
                self.top = self.above.pop().unwrap_or_else(|| {
                    self.ribbon(labels, codes, None)
                        .row_start(self.top, width, look)
                });
                continue;
            }
            let next = self
                .ribbon(labels, codes, None)
                .row_end(self.top, width, look);
            if next < self.symbols().len() {
                self.above.push(std::mem::replace(&mut self.top, next));
            }
        }
    }

    pub fn jump(&mut self, to_end: bool, labels: &Labels, codes: &CodeTable) {
        (self.top, self.above) = (if to_end { self.symbols().len() } else { 0 }, Vec::new());
        self.scroll(isize::MIN + 1, labels, codes);
    }

    pub fn forget_match(&mut self) {
        self.found = None;
    }

    /// Searches from the top of the view, or from the last match if `again`, and wraps round at the end.
    pub fn find(&mut self, phrase: &[SymbolId], again: bool) -> Option<usize> {
        let (symbols, last) = (self.symbols(), self.found.as_ref().map(|found| found.start));
        let search = |from: usize| {
            let offset = match symbols.slice(from..symbols.len()) {
                _ if phrase.is_empty() => None,
                Symbols::Narrow(ids) => {
                    let phrase: Option<Vec<_>> = phrase
                        .iter()
                        .map(|symbol| u8::try_from(symbol.0).ok())
                        .collect();
                    memchr::memmem::find(ids, &phrase?)
                }
                Symbols::Wide(ids) => ids
                    .windows(phrase.len())
                    .position(|ids| ids.iter().eq(phrase.iter().map(|symbol| &symbol.0))),
            };
            Some(from + offset?)
        };
        let at =
            search(last.map_or(self.top, |last| last + usize::from(again))).or_else(|| search(0));
        self.found = at.map(|at| at..at + phrase.len());
        // A little of what comes before stays in view.
        (self.top, self.above) = (at.map_or(self.top, |at| at.saturating_sub(2)), Vec::new());
        at
    }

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
        self.window.set(Window {
            width: canvas.width,
            lines: ((canvas.height + 1) / 3).max(1),
            look: canvas.look,
        });
        // Without colour, a highlight needs brackets, which would re-wrap the lines at every move. So
        // there is none.
        let chosen = Some(chosen).filter(|_| canvas.look != Look::Plain);
        self.ribbon(labels, codes, chosen)
            .wrapped(canvas, self.top, 1);
    }
}
