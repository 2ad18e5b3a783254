//! Reading a table of weights or codes, however it is laid out.
//!
//! There is no list of layouts. The text is read in many ways, and the likeliest reading is taken:
//!
//! 1. `markup` removes rules, tags and TeX's commands.
//! 2. `map` reads the text as a map, such as `a:5,b:2`.
//! 3. `grid` cuts it into cells at each likely separator. `arrange` groups the cells into records
//!    in each likely way, and `columns` picks the symbols' and the values' columns.
//! 4. Each reading is a `Candidate`. Its `doubt` measures how much of the text it leaves
//!    unexplained, and the least doubtful one wins.
//! 5. `finish` turns the winner into pairs of a symbol and a value.
//!
//! A candidate with a broken row can win too. The table is then refused, and not read in some less
//! likely way.

mod arrange;
mod brackets;
mod candidate;
mod cell;
mod columns;
mod decimal_mark;
mod doubt;
mod entries;
mod error;
mod escapes;
mod finish;
mod grid;
mod headings;
mod json;
mod likeliest;
mod map;
mod markup;
mod names;
mod numbers;
mod parsed;
mod punctuation;
mod separator;
mod summary;
#[cfg(test)]
mod tests;
mod tex;
mod totals;

pub use error::TableError;
pub use names::{byte_named, is_character, is_end_symbol, symbol_named};
pub use parsed::{Pair, ParsedTable, Values};
pub use punctuation::letter_runs;

use self::cell::Cell;
use self::headings::TableHeading;
use self::numbers::is_number;

/// `text` has `\n` for every line end.
pub fn parse(text: &str, values: Values) -> Result<ParsedTable, TableError> {
    if text.trim().is_empty() {
        return Ok(ParsedTable::default());
    }
    let text = markup::without_shell_quotes(text);
    if let Some(table) = json::parse(text, values) {
        return Ok(table);
    }
    if let Some(table) = table_after_count(text, values) {
        return Ok(table);
    }
    if let Some(table) = list_after_name(text.trim(), values) {
        return Ok(table);
    }
    likeliest::read(text, values)
}

/// A table whose first line says how many entries follow, as a program's input often does.
fn table_after_count(text: &str, values: Values) -> Option<ParsedTable> {
    /// In a shorter list of bare numbers, the first could match the count by chance.
    const SHORTEST_COUNTED_LIST: usize = 8;

    let (first_line, rest) = text.split_once('\n')?;
    let count: usize = first_line.parse().ok()?;
    let mut lines = rest.lines().map(str::trim);
    let is_bare_list = lines.all(|line| line.is_empty() || is_number(line));
    if is_bare_list && count < SHORTEST_COUNTED_LIST {
        return None;
    }
    // The first line is kept, as a blank, so that the rows keep their numbers.
    let mut table = likeliest::read(&format!(" \n{rest}"), values).ok()?;
    if table.pairs.len() != count {
        return None;
    }
    table.add_first_note(format!("row 1 is taken for the number of symbols, {count}"));
    Some(table)
}

/// A bare list on one line after its name, as a question gives it: `P = 0.5, 0.3, 0.2`.
fn list_after_name(text: &str, values: Values) -> Option<ParsedTable> {
    if text.contains('\n') {
        return None;
    }
    let (name, list) = split_name(text, values)?;
    let is_name = name.starts_with(char::is_alphabetic) && !name.contains([',', ';']);
    let items: Vec<_> = list.split([',', ';']).map(str::trim).collect();
    // `a=0,5` is no list: it has a decimal comma.
    let is_list = items.len() > 2 || list.contains(", ");
    if !is_name || !is_list || !items.into_iter().all(is_number) {
        return None;
    }
    let table = likeliest::read(list.trim(), values).ok()?;
    table.is_bare_list.then_some(table)
}

/// A name ends at `=` or `:`. A heading may also end at a space, as in `Weights 7, 4, 2`.
fn split_name(line: &str, values: Values) -> Option<(&str, &str)> {
    if let Some(parts) = line.split_once(['=', ':']) {
        return Some(parts);
    }
    let (name, list) = line.split_once(' ')?;
    let heading = TableHeading::of(&Cell::new(name, 0));
    let is_heading = name.len() > 1 && heading == TableHeading::over(values);
    is_heading.then_some((name, list))
}
