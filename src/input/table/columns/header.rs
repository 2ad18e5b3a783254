//! Whether a table's first record is a header, and which of its cells heads each column.

use super::choice::ColumnChoice;
use super::column::TableColumn;
use crate::input::table::candidate::Candidate;
use crate::input::table::cell::Cell;
use crate::input::table::doubt;
use crate::input::table::error::TableError;
use crate::input::table::headings::TableHeading;
use crate::input::table::names::{has_loose_marks, is_character, symbol_in};
use crate::input::table::punctuation::{starts_with_digit, words};
use crate::input::table::separator::Separator;
use crate::words::quoted;

/// The header's cell over each column. `None` if it does not line up with them.
pub fn titles<'a>(
    header: &[Cell<'a>],
    columns: &[TableColumn<'a>],
    candidate: &mut Candidate<'a>,
) -> Option<Vec<Cell<'a>>> {
    if has_word_of_every_row(header, columns) || header.iter().any(is_data) {
        return None;
    }
    if header.len() == columns.len() {
        return Some(header.to_vec());
    }

    // The header's words go over the columns that hold data, if there are as many of each.
    let filled: Vec<_> = (0..columns.len())
        .filter(|&index| !columns[index].is_layout)
        .collect();
    let (&first, after_first) = filled.split_first()?;
    let words: Vec<_> = header.iter().copied().filter(Cell::is_word).collect();
    let known = known_headings(&words);
    // Only headings that are separated by blanks alone can have been split wrongly.
    let is_spaced = header.iter().all(|cell| cell.marks_before().is_empty());
    let has_mark_separator = candidate.form.separator().is_some_and(Separator::is_mark);

    let mut titles = vec![Cell::missing(header[0].line); columns.len()];
    if words.len() == filled.len() {
        place(&words, &filled, &mut titles);
    } else if columns[first].is_index && !words.is_empty() && words.len() == after_first.len() {
        // pandas puts no heading over its index.
        place(&words, after_first, &mut titles);
    } else if is_spaced && known.len() == filled.len() {
        place(&known, &filled, &mut titles);
    } else if has_mark_separator && known.len() >= 2 && words.len() < filled.len() {
        // Such as `symbol,weight` over `m,1,5`.
        let row = columns[0].first().line;
        candidate.doubt += doubt::UNUSED;
        candidate.fail(|| TableError::WiderThanHeader { row });
        place(&words, &filled, &mut titles);
    } else {
        return None;
    }
    Some(titles)
}

/// Puts each cell over the column whose index is in the same place in `indices`.
fn place<'a>(cells: &[Cell<'a>], indices: &[usize], titles: &mut [Cell<'a>]) {
    for (&cell, &index) in cells.iter().zip(indices) {
        titles[index] = cell;
    }
}

/// Blanks cut a heading such as "Huffman code" in two. This keeps one word of each.
fn known_headings<'a>(words: &[Cell<'a>]) -> Vec<Cell<'a>> {
    let mut known = words.to_vec();
    known.retain(TableHeading::is_certain);
    known.dedup_by_key(|cell| TableHeading::of(cell));
    known
}

/// `m occurs ? times` above `n occurs 4 times` is an entry, although it has no number.
fn has_word_of_every_row(header: &[Cell<'_>], columns: &[TableColumn<'_>]) -> bool {
    let mut cells = header.iter().zip(columns);
    cells.any(|(cell, column)| column.is_repeated_word() && cell.text == column.first().text)
}

/// Whether a cell holds a number, or several cells that were not cut apart.
fn is_data(cell: &Cell<'_>) -> bool {
    let has_number = words(cell.text).any(starts_with_digit);
    (has_number && !TableHeading::is_certain(cell))
        || (has_loose_marks(cell.bare()) && has_loose_marks(cell.text))
}

/// Gives each column the heading in its title.
pub fn set_headings(columns: &mut [TableColumn<'_>], titles: Option<&[Cell<'_>]>) {
    if let Some(titles) = titles {
        for (column, title) in columns.iter_mut().zip(titles) {
            column.heading = TableHeading::of(title);
        }
        return;
    }
    // With no header, each record may bring its own headings, as in `symbol: a, count: 5`.
    for index in 1..columns.len() {
        let labels = &columns[index - 1];
        if labels.is_layout && TableHeading::is_certain(labels.first()) {
            columns[index].heading = TableHeading::of(labels.first());
        }
    }
}

impl<'a> ColumnChoice<'_, 'a> {
    /// Whether the first record is a header, and not an entry with a mistake in it.
    pub fn is_header(&self, titles: &[Cell<'a>]) -> bool {
        let symbol = &titles[self.symbol];
        let value = &titles[self.value];
        // Headings in an unknown language, such as `Merkki,Kpl`. `m,five` is an entry.
        let are_words = !is_character(&symbol_in(symbol.text))
            && !symbol.text.contains(char::is_numeric)
            && value.is_word()
            && !starts_with_digit(value.text);
        are_words || TableHeading::is_certain(symbol) || TableHeading::is_known(value)
    }

    /// Adds the doubt that a header raises, and a note unless its meaning is plain.
    pub fn account_for_header(&self, titles: &[Cell<'a>], candidate: &mut Candidate<'a>) {
        candidate.has_guessed_header = titles
            .iter()
            .any(|title| title.is_word() && !TableHeading::is_certain(title));
        for (title, column) in titles.iter().zip(self.columns) {
            candidate.doubt += doubt_of_title(title, column);
        }
        let symbol = &titles[self.symbol];
        let value = &titles[self.value];
        if self.are_misplaced(symbol, value) {
            candidate.doubt += doubt::LOST;
        }
        let is_plain = (TableHeading::is_known(symbol) && TableHeading::is_known(value))
            || (symbol.is_empty() && TableHeading::is_certain(value));
        if !is_plain {
            candidate.doubt += doubt::UNUSED;
            candidate.notes.push(self.note_of_titles(symbol, value));
        }
    }

    /// Whether the titles of the symbols and the values are the same, or suit each other's columns.
    fn are_misplaced(&self, symbol: &Cell<'a>, value: &Cell<'a>) -> bool {
        self.value_column().heading == TableHeading::Symbols
            || symbol.text == value.text
            || (symbol.is_single() && self.symbol_column().heading.names_values())
    }

    fn note_of_titles(&self, symbol: &Cell<'a>, value: &Cell<'a>) -> String {
        let symbol_title = quoted(symbol.bare());
        let value_title = quoted(value.bare());
        let noun = self.values.noun();
        if symbol.is_empty() {
            format!("{value_title} is taken for the heading of the {noun}s")
        } else if value.is_empty() {
            format!("{symbol_title} is taken for a heading")
        } else {
            format!(
                "{symbol_title} and {value_title} are taken for the headings of the symbols and \
                 the {noun}s"
            )
        }
    }
}

/// Single letters in a header add doubt, alone or within a heading, since they could be symbols. So
/// do punctuation over data, and words that are not known.
fn doubt_of_title(title: &Cell<'_>, column: &TableColumn<'_>) -> usize {
    if TableHeading::is_certain(title) {
        let letters = words(title.text).filter(|word| word.chars().count() == 1);
        doubt::UNUSED * letters.count()
    } else if title.is_word() && TableHeading::is_known(title) {
        // Such as `p` or `x`.
        doubt::UNUSED
    } else if title.is_word() && title.is_single() {
        doubt::LOST
    } else if title.is_marks() && !column.is_layout {
        doubt::UNEXPLAINED
    } else {
        doubt::UNUSED * title.word_count()
    }
}
