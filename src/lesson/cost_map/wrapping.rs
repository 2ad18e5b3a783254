//! Breaking a text into rows. A row can be found anywhere in a long text without reading what comes
//! long before it.

use super::glyphs::Glyphs;
use crate::codec::Symbols;

/// In a line of more symbols than this, a row starts at each multiple of it.
const SECTION: usize = 4096;

#[derive(Clone, Copy)]
pub struct Wrapping<'a> {
    pub symbols: Symbols<'a>,
    pub glyphs: &'a Glyphs,
    pub width: i32,
}

impl Wrapping<'_> {
    fn ends_line(self, position: usize) -> bool {
        let symbol = self.symbols.get(position);
        symbol.is_some_and(|symbol| self.glyphs.of(symbol).ends_line)
    }

    pub fn width_at(self, position: usize) -> i32 {
        let symbol = self.symbols.get(position);
        symbol.map_or(0, |symbol| self.glyphs.of(symbol).width)
    }

    /// Whether a row starts here whatever the width is.
    fn must_break_before(self, position: usize) -> bool {
        if position == 0 || self.ends_line(position - 1) {
            return true;
        }
        position.is_multiple_of(SECTION)
            && !(position - SECTION..position).any(|earlier| self.ends_line(earlier))
    }

    /// The position after the row that starts at `start`. A row that is too long ends after its
    /// last space, if that is in its second half.
    pub fn row_end(self, start: usize) -> usize {
        let mut used = 0;
        let mut after_space = None;
        for (position, symbol) in
            (start..).zip(self.symbols.slice(start..self.symbols.len()).iter())
        {
            let glyph = self.glyphs.of(symbol);
            used += glyph.width;
            if position > start && self.must_break_before(position) {
                return position;
            }
            if position > start && used > self.width {
                return after_space.unwrap_or(position);
            }
            if glyph.is_space && 2 * used > self.width {
                after_space = Some(position + 1);
            }
        }
        self.symbols.len()
    }

    /// The starts of the rows up to the one that holds `position`, from the last place before it
    /// where a row must start.
    fn starts_up_to(self, position: usize) -> Vec<usize> {
        let first = (0..=position).rev().find(|&at| self.must_break_before(at));
        let mut starts = Vec::new();
        let mut start = first.unwrap_or(0);
        while start <= position && start < self.symbols.len() {
            starts.push(start);
            start = self.row_end(start);
        }
        starts
    }

    /// The start of the row that is so many rows above the one that holds `position`, or else of
    /// the first.
    pub fn row_above(self, mut position: usize, mut rows: usize) -> usize {
        loop {
            let starts = self.starts_up_to(position);
            if let Some(&start) = starts.iter().rev().nth(rows) {
                return start;
            }
            match starts.first() {
                Some(&first) if first > 0 => position = first - 1,
                _ => return 0,
            }
            rows -= starts.len();
        }
    }

    pub fn row_start(self, position: usize) -> usize {
        self.row_above(position, 0)
    }

    /// The start of the row that is so many rows below the one at `start`, or else of the last.
    pub fn row_below(self, mut start: usize, rows: usize) -> usize {
        for _ in 0..rows {
            let next = self.row_end(start);
            if next >= self.symbols.len() {
                break;
            }
            start = next;
        }
        start
    }

    pub fn column_of(self, position: usize) -> i32 {
        let before = self.row_start(position)..position;
        before.map(|earlier| self.width_at(earlier)).sum()
    }

    /// The symbol in this column of the row at `start`, or else the row's last.
    pub fn at_column(self, start: usize, column: i32) -> usize {
        let end = self.row_end(start);
        let mut used = 0;
        for position in start..end {
            used += self.width_at(position);
            if used > column {
                return position;
            }
        }
        end.saturating_sub(1)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::codec::testing::seeded;
    use crate::codec::{Alphabet, Message, SymbolKind, SymbolVec};
    use crate::picture::{Charset, Labels};

    proptest! {
        #![proptest_config(seeded(30))]

        /// Some of the lines are longer than two sections.
        #[test]
        fn a_row_is_the_same_from_wherever_it_is_reached(
            lines in prop::collection::vec(prop_oneof![0..100usize, 4000..10_000usize], 1..6),
            width in 1..90,
            which: prop::sample::Index,
            rows_up in 0..200usize,
        ) {
            let mut text = Vec::new();
            for length in lines {
                text.extend(b"one two\x07 three ".iter().cycle().take(length));
                text.push(b'\n');
            }
            let alphabet = Alphabet::of_bytes(SymbolKind::Chars);
            let labels = Labels::new(&alphabet, Charset::Unicode);
            let message = Message::new(alphabet, SymbolVec::Narrow(text));
            let glyphs = Glyphs::new(&message, &labels);
            let wrapping = Wrapping { symbols: message.symbols(), glyphs: &glyphs, width };

            let mut starts = Vec::new();
            let mut start = 0;
            while start < message.len() {
                let end = wrapping.row_end(start);
                let used: i32 = (start..end).map(|position| wrapping.width_at(position)).sum();
                prop_assert!(used <= width || end == start + 1);
                starts.push(start);
                start = end;
            }
            let position = which.index(message.len());
            let row = starts.partition_point(|&start| start <= position) - 1;
            let above = starts[row.saturating_sub(rows_up)];
            prop_assert_eq!(wrapping.row_above(position, rows_up), above);
        }
    }
}
