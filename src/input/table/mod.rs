//! Reading a table of weights or codes, however it is laid out.
//!
//! There is no list of layouts. The text is cut into cells at each likely separator (`split`), the
//! cells are grouped into records in each likely way (`arrange`), and the symbols' and the values'
//! columns are picked by what they hold (`columns`). Each result is a `Candidate`, with a measure of
//! how much of the text it leaves unexplained, and the least doubtful one is taken. A candidate with
//! a broken row can win too: the table is then refused, and not read in some less likely way.

mod arrange;
mod candidate;
mod cell;
mod columns;
mod error;
mod finish;
mod headings;
mod json;
mod map;
mod markup;
mod names;
mod numbers;
mod parsed;
mod punctuation;
mod split;
#[cfg(test)]
mod tests;
mod totals;

pub use error::TableError;
pub use names::{byte_named, is_character, is_end_symbol, symbol_named};
pub use parsed::{Pair, ParsedTable, Values};

use self::candidate::{BestCandidate, Candidate, Form};
use self::cell::Cell;
use self::error::refuse;
use self::headings::Heading;
use self::split::{Grid, SEPARATORS};
use crate::words::quoted;

/// `text` has `\n` for every line end.
pub fn parse(text: &str, values: Values) -> Result<ParsedTable, TableError> {
    if text.trim().is_empty() {
        return Ok(ParsedTable::default());
    }
    let text = markup::without_shell_quotes(text);
    let parsed = json::parse(text, values)
        .or_else(|| after_count(text, values))
        .or_else(|| after_name(text, values));
    parsed.map_or_else(|| likeliest(text, values), Ok)
}

/// A table whose first line says how many entries follow, as a program's input often does.
fn after_count(text: &str, values: Values) -> Option<ParsedTable> {
    /// In a shorter list of bare numbers, the first could match the count by chance.
    const CONVINCING: usize = 8;
    let (first, _) = text.split_once('\n')?;
    let count: usize = first.parse().ok()?;
    let rest = &text[first.len()..];
    let is_bare_list = rest
        .lines()
        .all(|line| line.trim().is_empty() || numbers::is_number(line.trim()));
    // The line is kept, as a blank, so that the rows keep their numbers.
    let mut parsed = likeliest(&format!(" {rest}"), values)
        .ok()
        .filter(|parsed| parsed.pairs.len() == count)?;
    parsed.notes.insert(
        0,
        format!("row 1 is taken for the number of symbols, {count}"),
    );
    (count >= CONVINCING || !is_bare_list).then_some(parsed)
}

/// A bare list on one line after its name, as a question gives it: `P = 0.5, 0.3, 0.2`.
fn after_name(text: &str, values: Values) -> Option<ParsedTable> {
    let is_heading = |name: &str| {
        name.len() > 1 && Heading::of(&Cell::new(name, 0)) == Heading::Of(values.headed())
    };
    let text = Some(text.trim()).filter(|text| !text.contains('\n'))?;
    let (name, list) = text
        .split_once(['=', ':'])
        .or_else(|| text.split_once(' ').filter(|(name, _)| is_heading(name)))?;
    let items: Vec<_> = list.split([',', ';']).map(str::trim).collect();
    // `a=0,5` has a decimal comma.
    let is_list = (items.len() > 2 || list.contains(", "))
        && items.iter().all(|item| numbers::is_number(item));
    let is_name = name.starts_with(char::is_alphabetic) && !name.contains([',', ';']);
    (is_name && is_list)
        .then(|| likeliest(list.trim(), values).ok())
        .flatten()
        .filter(|parsed| parsed.is_bare_list)
}

fn likeliest(text: &str, values: Values) -> Result<ParsedTable, TableError> {
    let caption = markup::title_of(text);
    let uncaptioned = caption.map(|caption| text.replacen(caption, " ", 1));
    let text = uncaptioned.as_deref().unwrap_or(text);
    let plain = markup::without_markup(text);
    let mut best = BestCandidate::new(values);
    map::offer(text, &mut best);
    if plain.text != text {
        map::offer(&plain.text, &mut best);
    }
    for separator in SEPARATORS {
        if let Some(grid) = best
            .is_doubtful()
            .then(|| Grid::split(&plain.text, separator))
            .flatten()
        {
            arrange::offer(&grid, &mut best);
        }
    }
    if let Some(grid) = best
        .is_doubtful()
        .then(|| Grid::of_tuples(&plain.text))
        .flatten()
    {
        arrange::offer(&grid, &mut best);
    }
    // If a line of many words gives just one entry, it was misread.
    let is_crowded = plain
        .text
        .trim_end()
        .lines()
        .last()
        .is_some_and(|line| punctuation::words(line).count() > 4);
    let is_table = |best: &Candidate<'_>| {
        best.entries.len() > 1 || best.fault.is_some() || best.form == Form::TypedMap || !is_crowded
    };
    let Some(candidate) = best.take().filter(is_table) else {
        let cause = fault_of_last_row(&plain.text, values)
            .unwrap_or(format!("write one `symbol,{}` a line", values.noun()));
        return refuse(format!(
            "no row has a symbol and a {}: {cause}",
            values.noun()
        ));
    };
    let is_typed_map = candidate.form == Form::TypedMap;
    let mut parsed = ParsedTable {
        is_typed_map,
        ..candidate.finish(values, text.trim().contains('\n'))?
    };
    parsed.notes.splice(
        ..0,
        caption.map(|caption| format!("{} is left out as a title", quoted(caption.trim()))),
    );
    parsed.notes.extend(
        plain
            .summary
            .map(|row| format!("the summary from row {row} on is left out")),
    );
    Ok(parsed)
}

/// The error for a text that looks like a table but gives no entry. It quotes the last row, which is
/// the least likely to be a title.
fn fault_of_last_row(text: &str, values: Values) -> Option<String> {
    let row = text.trim_end().lines().last()?;
    let cells: Vec<_> = punctuation::words(row)
        .take(3)
        .map(|word| Cell::new(word, 0))
        .collect();
    match &cells[..] {
        [first, second] if Heading::is_certain(first) && Heading::is_certain(second) => {
            Some("there is nothing below the headings".into())
        }
        [symbol] if symbol.is_single() && !symbol.is_number() => {
            Some(format!("{} has none", quoted(symbol.text)))
        }
        [symbol, value] if (symbol.is_single() || value.is_number()) && !value.fits(values) => {
            let wanted = match values {
                Values::Weights => "a number",
                Values::Codes => "made of 0s and 1s alone",
                Values::DigitCodes => "made of digits alone",
            };
            Some(format!(
                "{}, beside {}, is not {wanted}",
                quoted(value.text),
                quoted(symbol.text)
            ))
        }
        _ => None,
    }
}
