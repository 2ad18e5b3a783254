//! Whether a table's first record is a header, and which of its cells heads each column.

use super::column::Column;
use super::shape::{ColumnChoice, QUOTES_HINT, Record, Titles};
use crate::input::table::candidate::{Candidate, doubt, has_loose_marks};
use crate::input::table::cell::{Cell, CellKind};
use crate::input::table::headings::Heading;
use crate::input::table::names::{is_character, symbol_in};
use crate::input::table::punctuation::words;
use crate::input::table::split::Separator;
use crate::words::quoted;

impl<'a> ColumnChoice<'a> {
    /// The header's cell over each column. `None` if it does not line up with them.
    pub(super) fn titles(
        &self,
        header: Record<'_, 'a>,
        separator: Separator,
        candidate: &mut Candidate<'a>,
    ) -> Option<Vec<Cell<'a>>> {
        let repeats = |(cell, column): (&Cell<'_>, &Column<'_>)| {
            column.is_layout && cell.kind == CellKind::Word && cell.text == column.cells[0].text
        };
        if header.iter().zip(&self.columns).any(repeats) || header.iter().any(is_data) {
            return None;
        } else if header.len() == self.columns.len() {
            return Some(header.to_vec());
        }
        let filled: Vec<_> = (0..self.columns.len())
            .filter(|&index| !self.columns[index].is_layout)
            .collect();
        let words: Vec<_> = header
            .iter()
            .copied()
            .filter(|cell| cell.kind == CellKind::Word)
            .collect();
        // Blanks cut a heading such as "Huffman code" in two.
        let mut known: Vec<_> = words.iter().copied().filter(Heading::is_certain).collect();
        known.dedup_by_key(|cell| Heading::of(cell));
        // Only headings that are separated by blanks alone can have been split wrongly.
        let is_spaced = header
            .iter()
            .all(|cell| cell.marks_before().next().is_none());
        let unindexed = &filled[usize::from(self.columns[*filled.first()?].is_index)..];
        let fits = [
            (&words, &filled[..]),
            (&words, unindexed),
            (&known, if is_spaced { &filled[..] } else { &[] }),
        ];
        let (cells, places) = match fits
            .into_iter()
            .find(|(cells, places)| cells.len() == places.len() && !places.is_empty())
        {
            Some(fit) => fit,
            None if separator.is_mark() && known.len() >= 2 && words.len() < filled.len() => {
                let line = self.columns[0].cells[0].line;
                candidate.fail(doubt::UNUSED, || {
                    format!("row {line}: it has more cells than the header: {QUOTES_HINT}")
                });
                fits[0]
            }
            None => return None,
        };
        let mut titles = vec![Cell::missing(header[0].line); self.columns.len()];
        places
            .iter()
            .zip(cells)
            .for_each(|(&place, &cell)| titles[place] = cell);
        Some(titles)
    }

    /// With no header, each record may bring its own headings, as in `symbol: a, count: 5`.
    pub(super) fn read_headings(&mut self, titles: Titles<'_, 'a>) {
        for index in 0..self.columns.len() {
            let label = self.columns[..index]
                .last()
                .filter(|before| before.is_layout)
                .map(|before| before.cells[0]);
            let title = titles
                .map(|titles| titles[index])
                .or(label.filter(Heading::is_certain));
            self.columns[index].heading =
                title.map_or(Heading::Unknown, |title| Heading::of(&title));
        }
    }

    /// Whether the first record is a header, and not an entry with a mistake in it.
    pub(super) fn accepts(&self, titles: &[Cell<'a>], candidate: &mut Candidate<'a>) -> bool {
        let (symbol, value) = (&titles[self.symbol], &titles[self.value]);
        let is_headed = |index: usize| self.columns[index].heading != Heading::Unknown;
        let is_plain = Heading::is_certain(value)
            && (Heading::is_certain(symbol) || symbol.is_empty())
            || is_headed(self.symbol) && is_headed(self.value);
        let is_wordy = !is_character(&symbol_in(symbol.text))
            && !symbol.text.contains(char::is_numeric)
            && value.kind == CellKind::Word
            && !value.text.starts_with(char::is_numeric);
        if !(is_plain || is_wordy || Heading::is_certain(symbol) || is_headed(self.value)) {
            return false;
        }
        let words = || titles.iter().filter(|title| title.kind == CellKind::Word);
        candidate.has_guessed_header = !words().all(Heading::is_certain);
        candidate.doubt += self.doubt_of_header(titles);
        if !is_plain {
            candidate.doubt += doubt::UNUSED;
            let (symbol, value, noun) = (
                quoted(symbol.bare()),
                quoted(value.bare()),
                self.values.noun(),
            );
            candidate.notes.push(match [self.symbol, self.value].map(|index| titles[index].is_empty()) {
                [true, _] => format!("{value} is taken for the heading of the {noun}s"),
                [_, true] => format!("{symbol} is taken for a heading"),
                _ => format!("{symbol} and {value} are taken for the headings of the symbols and the {noun}s"),
            });
        }
        true
    }

    /// Adds doubt for single letters in a header, alone or within a heading, since they could be symbols.
    fn doubt_of_header(&self, titles: &[Cell<'a>]) -> usize {
        let doubt_of = |(title, column): (&Cell<'_>, &Column<'_>)| match title.kind {
            CellKind::Word if Heading::is_certain(title) => {
                words(title.text)
                    .filter(|word| word.chars().count() == 1)
                    .count()
                    * doubt::UNUSED
            }
            CellKind::Word if Heading::of(title) != Heading::Unknown => doubt::UNUSED,
            CellKind::Word if title.is_single() => doubt::LOST,
            CellKind::Marks if !column.is_layout => doubt::UNEXPLAINED,
            _ => words(title.text).count() * doubt::UNUSED,
        };
        let (symbol, value) = (&titles[self.symbol], &titles[self.value]);
        let is_misplaced = self.columns[self.value].heading == Heading::Symbols
            || symbol.text == value.text
            || symbol.is_single() && matches!(self.columns[self.symbol].heading, Heading::Of(_));
        titles
            .iter()
            .zip(&self.columns)
            .map(doubt_of)
            .sum::<usize>()
            + usize::from(is_misplaced) * doubt::LOST
    }
}

fn is_data(cell: &Cell<'_>) -> bool {
    let has_number = words(cell.text).any(|word| word.starts_with(char::is_numeric));
    has_number && !Heading::is_certain(cell)
        || has_loose_marks(cell.bare()) && has_loose_marks(cell.text)
}
