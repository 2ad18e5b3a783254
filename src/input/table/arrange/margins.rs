//! The titles above a table and the remarks below it.

use super::body::TableBody;
use crate::input::table::cell::{Cell, SHORT_NAME, has_number};
use crate::input::table::doubt;
use crate::input::table::grid::CellGrid;
use crate::input::table::headings::TableHeading;
use crate::input::table::parsed::Values;
use crate::input::table::punctuation::{starts_with_digit, unquoted, words};

/// A header is looked for no further down than this.
const LOWEST_HEADER: usize = 8;

/// Each row above a header must have a word of this many characters, to pass for a title.
const SHORTEST_TITLE_WORD: usize = 5;

/// The table's edge is tried within this many rows of each end of a run of prose.
const EDGE_ROWS: usize = 2;

/// A row of up to this many words may be an entry with a mistake in it.
const MOST_WORDS_OF_ENTRY: usize = 3;

/// Each range of rows that could be the table.
pub fn bodies<'r, 'a>(grid: &'r CellGrid<'a>, values: Values) -> Vec<TableBody<'r, 'a>> {
    let rows = &grid.rows;
    let titles = rows.iter().take_while(|row| is_prose(row)).count();
    let remarks = rows.iter().rev().take_while(|row| is_remark(row)).count();
    let header = header_row(rows);
    let mut starts = counts_to_try(titles);
    starts.extend(header.filter(|&header| header > titles));

    let mut bodies = Vec::new();
    for start in starts {
        // Above a clear header, titles are to be expected.
        let doubt_above = if Some(start) == header {
            doubt::UNUSED * start
        } else {
            doubt_of_left_out(&rows[..start])
        };
        for count in counts_to_try(remarks) {
            let end = rows.len() - count;
            if start < end {
                bodies.push(TableBody {
                    grid,
                    range: start..end,
                    values,
                    margin_doubt: doubt_above + doubt_of_left_out(&rows[end..]),
                });
            }
        }
    }
    bodies
}

/// How many of `most` rows of prose to leave out: hardly any, or nearly all. To try every number
/// would take too long.
fn counts_to_try(most: usize) -> Vec<usize> {
    (0..=most)
        .filter(|&count| count <= EDGE_ROWS || most - count <= EDGE_ROWS)
        .collect()
}

fn doubt_of_left_out(rows: &[Vec<Cell<'_>>]) -> usize {
    let words: usize = rows.iter().map(|row| word_count(row).max(1)).sum();
    doubt::UNEXPLAINED * words
}

fn word_count(row: &[Cell<'_>]) -> usize {
    row.iter().map(Cell::word_count).sum()
}

/// The row that is clearly a header. Any row above it is a title, even one like `Letters, 2024`.
fn header_row(rows: &[Vec<Cell<'_>>]) -> Option<usize> {
    for (index, row) in rows.iter().take(LOWEST_HEADER).enumerate() {
        let headings = row.iter().filter(|cell| TableHeading::is_certain(cell));
        if headings.count() >= 2 && !has_number(row) {
            return Some(index);
        }
        if !row
            .iter()
            .any(|cell| cell.is_word() && cell.length() >= SHORTEST_TITLE_WORD)
        {
            break;
        }
    }
    None
}

/// A lone word below the table is no remark: it may be a symbol that lacks its value.
fn is_remark(row: &[Cell<'_>]) -> bool {
    is_prose(row) && word_count(row) != 1
}

/// Whether a row reads as a title or a remark, and not as an entry with a mistake in it.
fn is_prose(row: &[Cell<'_>]) -> bool {
    let Some(first) = row.iter().find(|cell| !cell.is_empty()) else {
        return false;
    };
    let is_one_cell = row.len() == 1;
    // Such as the `};` that closes an array.
    if is_one_cell && first.text.chars().all(|c| "()[]{};".contains(c)) {
        return true;
    }
    let mut numbers = 0;
    let mut long_words = 0;
    for word in row.iter().flat_map(|cell| words(cell.text)) {
        if starts_with_digit(word) {
            numbers += 1;
        } else if is_long_word(word) {
            long_words += 1;
        }
    }
    // Such as `// 26 letters` or `(3 rows)`.
    let is_comment = first.text.starts_with("//")
        || (is_one_cell && first.text.starts_with('(') && !first.text.contains(','));
    if is_comment && long_words > 0 {
        return true;
    }
    // `m five` is an entry, but `# Letter counts` is a title.
    let is_marked_title = first.is_marks() && long_words >= 2;
    let starts_as_entry =
        word_count(row) <= MOST_WORDS_OF_ENTRY && first.is_character() && !is_marked_title;
    long_words > numbers && !starts_as_entry && !row.iter().any(quotes_symbol)
}

/// Three letters of English, or two of a script whose letters take more bytes.
fn is_long_word(word: &str) -> bool {
    word.len() > 2 && word.chars().count() > 1
}

/// As in `The character 'm' occurs 7 times`.
fn quotes_symbol(cell: &Cell<'_>) -> bool {
    is_quoted_symbol(cell.text) || cell.text.split([',', ':', ' ']).any(is_quoted_symbol)
}

fn is_quoted_symbol(text: &str) -> bool {
    unquoted(text).is_some_and(|name| name.chars().count() <= SHORT_NAME)
}
