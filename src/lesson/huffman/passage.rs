//! The passage of a long text that the guided route encodes, decodes and compares. A file often
//! opens with blank lines or a title, which say little about its code.

use std::collections::HashSet;
use std::ops::Range;

use crate::codec::{Alphabet, CodeTable, Message, SymbolId};
use crate::lesson::text_lines::{ends_line, line_of};
use crate::words::number;

/// A text of at most this many symbols is its own passage.
pub const SHORT_TEXT: usize = 100;
/// The route takes so many of a passage's symbols one by one, which is about a word.
pub const SHOWN_OF_PASSAGE: u64 = 5;
/// How far into a text the passage is looked for.
const MOST_SEARCHED: usize = 100_000;
const LONGEST_PASSAGE: usize = 72;
/// A shorter line is likely to be a heading.
const SHORTEST_LINE: usize = 30;
/// An ordinary line's symbols cost at most this many times the text's average, with blanks left
/// out of both. A title in capitals costs far more.
const MOST_COST: f64 = 1.08;
/// The route takes a passage's first symbols one by one, so these must not be all alike.
const FIRST_SYMBOLS: usize = 6;
const LEAST_DIFFERENT: usize = 4;

/// What makes a passage of one text ordinary.
pub struct PassageFinder<'a> {
    pub alphabet: &'a Alphabet,
    pub codes: &'a CodeTable,
}

struct TextLine {
    /// Without its indent, and cut short if it is long.
    passage: Range<usize>,
    length: usize,
    is_ordinary: bool,
}

impl PassageFinder<'_> {
    /// The first line of ordinary content. With none, the first place where the symbols vary.
    pub fn find(&self, text: impl Iterator<Item = SymbolId>) -> Range<usize> {
        let text: Vec<SymbolId> = text.take(MOST_SEARCHED).collect();
        if text.len() <= SHORT_TEXT {
            return 0..text.len();
        }
        if let Some(line) = self.first_ordinary_line(&text) {
            return line;
        }
        let start = (0..text.len()).find(|&start| self.starts_well(&text[start..]));
        // To pass over a symbol or two would only puzzle.
        let start = start.filter(|&start| start >= FIRST_SYMBOLS || self.is_blank(text[0]));
        let start = start.unwrap_or(0);
        start..text.len().min(start + LONGEST_PASSAGE)
    }

    /// A line that stands alone may be part of a title page, so one that goes on is preferred, and
    /// of those one that starts a paragraph.
    fn first_ordinary_line(&self, text: &[SymbolId]) -> Option<Range<usize>> {
        let lines = self.lines(text);
        let mut best: Option<(u8, &TextLine)> = None;
        for (index, line) in lines.iter().enumerate() {
            let is_next_ordinary = lines.get(index + 1).is_some_and(|next| next.is_ordinary);
            let goes_on = is_next_ordinary || line.length > 2 * LONGEST_PASSAGE;
            let starts_paragraph = index == 0 || lines[index - 1].length < SHORTEST_LINE;
            let merit = u8::from(goes_on) + u8::from(goes_on && starts_paragraph);
            if line.is_ordinary && best.is_none_or(|(most, _)| merit > most) {
                best = Some((merit, line));
            }
        }
        best.map(|(_, line)| line.passage.clone())
    }

    fn lines(&self, text: &[SymbolId]) -> Vec<TextLine> {
        let most_cost = MOST_COST * self.average_cost(text);
        let mut lines = Vec::new();
        let mut start = 0;
        for line in text.split_inclusive(|&symbol| ends_line(self.alphabet, symbol)) {
            let indent = line
                .iter()
                .take_while(|&&symbol| self.is_blank(symbol))
                .count();
            let passage = start + indent..start + line.len().min(indent + LONGEST_PASSAGE);
            lines.push(TextLine {
                is_ordinary: self.is_ordinary(&text[passage.clone()], most_cost),
                passage,
                length: line.len(),
            });
            start += line.len();
        }
        lines
    }

    fn is_ordinary(&self, line: &[SymbolId], most_cost: f64) -> bool {
        line.len() >= SHORTEST_LINE
            && self.average_cost(line) <= most_cost
            && self.starts_well(line)
    }

    /// The average length of the codes of the symbols that are not blank.
    fn average_cost(&self, text: &[SymbolId]) -> f64 {
        let mut cost = 0;
        let mut symbols = 0;
        for &symbol in text.iter().filter(|&&symbol| !self.is_blank(symbol)) {
            cost += self.codes.length(symbol);
            symbols += 1;
        }
        cost as f64 / f64::from(symbols.max(1))
    }

    fn starts_well(&self, text: &[SymbolId]) -> bool {
        let Some(first_symbols) = text.first_chunk::<FIRST_SYMBOLS>() else {
            return false;
        };
        if text[0] == text[1] || self.is_blank(text[0]) {
            return false;
        }
        let different: HashSet<_> = first_symbols.iter().collect();
        // A small alphabet cannot vary as much, so half of it is enough.
        let wanted = self
            .codes
            .iter()
            .take(2 * LEAST_DIFFERENT)
            .count()
            .div_ceil(2);
        different.len() >= wanted
    }

    fn is_blank(&self, symbol: SymbolId) -> bool {
        let spelling = self.alphabet.spelling(symbol);
        str::from_utf8(spelling).is_ok_and(|text| text.trim().is_empty())
    }
}

/// The first symbol of a ribbon that shows the one at `position`. In the passage, the ribbon
/// starts where the passage does.
pub fn ribbon_start(passage: &Range<usize>, position: usize) -> usize {
    if passage.contains(&position) {
        passage.start
    } else {
        0
    }
}

/// `line 19`, or `a passage from symbol 240`.
pub fn passage_name(message: &Message, passage: &Range<usize>) -> String {
    match line_of(message, passage.start) {
        Some(line) => format!("line {}", number(line)),
        None if passage.start == 0 => "the opening passage".into(),
        None => format!("a passage from symbol {}", number(passage.start + 1)),
    }
}
