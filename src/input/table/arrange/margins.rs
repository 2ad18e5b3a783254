//! The titles above a table and the notes below it.

use std::ops::Range;

use super::body::{RowSlice, has_number};
use crate::input::table::candidate::doubt;
use crate::input::table::cell::{Cell, CellKind};
use crate::input::table::headings::Heading;
use crate::input::table::punctuation::{unquoted, words};

/// A header is looked for no further down than this.
const LOWEST_HEADER: usize = 8;

/// Each range of rows that could be the table, with the doubt that leaving out the others adds.
pub fn bodies(rows: RowSlice<'_, '_>) -> Vec<(Range<usize>, usize)> {
    let titles = rows.iter().take_while(|row| is_prose(row)).count();
    let notes = rows
        .iter()
        .rev()
        .take_while(|row| is_prose(row) && word_count(row) != 1)
        .count();
    let header = header_row(rows);
    let doubt_of = |rows: RowSlice<'_, '_>| {
        doubt::UNEXPLAINED * rows.iter().map(|row| word_count(row).max(1)).sum::<usize>()
    };
    let few = |most: usize| (0..=most).filter(move |&count| count <= 2 || count + 2 >= most);

    let mut bodies = Vec::new();
    for start in few(titles).chain(header.filter(|&header| header > titles)) {
        let above = if Some(start) == header {
            doubt::UNUSED * start
        } else {
            doubt_of(&rows[..start])
        };
        let ends = few(notes)
            .map(|count| rows.len() - count)
            .filter(|&end| end > start);
        bodies.extend(ends.map(|end| (start..end, above + doubt_of(&rows[end..]))));
    }
    bodies
}

fn word_count(row: &[Cell<'_>]) -> usize {
    row.iter().flat_map(|cell| words(cell.text)).count()
}

/// The row that is clearly a header. Any row above it is a title, even one like `Letters, 2024`.
fn header_row(rows: RowSlice<'_, '_>) -> Option<usize> {
    let is_header = |row: &Vec<Cell<'_>>| {
        row.iter().filter(|cell| Heading::is_certain(cell)).count() >= 2 && !has_number(row)
    };
    let is_long_word = |cell: &Cell<'_>| cell.kind == CellKind::Word && cell.length() > 4;
    rows.iter()
        .take(LOWEST_HEADER)
        .take_while(|row| row.iter().any(is_long_word) || is_header(row))
        .position(is_header)
}

/// Whether a row reads as a title or a note, and not as an entry with a mistake in it.
fn is_prose(row: &[Cell<'_>]) -> bool {
    let Some(first) = row.iter().find(|cell| !cell.is_empty()) else {
        return false;
    };
    let (numbers, others): (Vec<_>, Vec<_>) = row
        .iter()
        .flat_map(|cell| words(cell.text))
        .partition(|word| word.starts_with(char::is_numeric));
    let long = others
        .iter()
        .filter(|word| word.len() > 2 && word.chars().count() > 1)
        .count();
    // Such as `// 26 letters` or `(3 rows)`.
    let is_remark = first.text.starts_with("//")
        || row.len() == 1 && first.text.starts_with('(') && !first.text.contains(',');
    let is_bracket = row.len() == 1 && first.text.chars().all(|c| "()[]{};".contains(c));
    let starts_as_entry =
        word_count(row) <= 3 && first.is_character() && (first.kind != CellKind::Marks || long < 2);
    let pieces = row
        .iter()
        .flat_map(|cell| cell.text.split([',', ':', ' ']).chain([cell.text]));
    let quotes_symbol = pieces
        .filter_map(unquoted)
        .any(|name| name.chars().count() <= 3);
    is_bracket
        || is_remark && long > 0
        || long > numbers.len() && !starts_as_entry && !quotes_symbol
}
