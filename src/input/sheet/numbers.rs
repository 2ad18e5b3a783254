//! Numbers as different countries write them: `0,5`, `1,234.5`, `1.234,5`, `1 234`.

use crate::input::Pair;
use crate::problem::{Problem, quoted, refuse};

const MARKS: [char; 2] = ['.', ','];
const GROUPERS: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\'', '’'];

/// For telling numbers from words, before it is known which mark means what.
pub fn without_separators(cell: &str) -> String {
    cell.replace(MARKS, "").replace(GROUPERS, "")
}

/// The digits and separators, without a sign before or an exponent or percent sign after.
fn figures(cell: &str) -> &str {
    let cell = cell.trim_start_matches(['+', '-']);
    let end = cell.find(|c: char| !c.is_ascii_digit() && !MARKS.contains(&c) && !GROUPERS.contains(&c));
    cell[..end.unwrap_or(cell.len())].trim_end()
}

/// Whether these separators split a whole number into thousands.
fn is_grouped(whole: &str, is_separator: impl Fn(char) -> bool) -> bool {
    let mut groups = whole.split(is_separator);
    groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3)
}

/// The decimal mark, if this cell alone proves which it is.
fn proven_mark(cell: &str) -> Option<char> {
    let figures = figures(cell);
    let last = figures.chars().rfind(|c| MARKS.contains(c))?;
    if figures.matches(last).count() > 1 {
        MARKS.into_iter().find(|&other| other != last)
    } else {
        (!is_grouped(figures, |c| c == last)).then_some(last)
    }
}

/// Rewrites every value with a decimal point and no grouping.
pub fn standardise(pairs: &mut [Pair], delimiter: u8) -> Result<(), Problem> {
    let proven = pairs.iter().find_map(|pair| proven_mark(&pair.value));
    // Where cells end at semicolons, the point is as likely to group thousands as the comma is.
    let doubtful = |pair: &&Pair| figures(&pair.value).contains(if delimiter == b';' { &MARKS[..] } else { &[','] });
    if let (None, Some(pair)) = (proven, pairs.iter().find(doubtful)) {
        let (whole, decimal) = (without_separators(&pair.value), pair.value.replace(',', "."));
        return refuse(format!(
            "{}: {} could be thousands or a decimal: write {whole} or {decimal}0",
            pair.place,
            quoted(&pair.value)
        ));
    }
    let mark = proven.unwrap_or('.');
    let is_separator = |c: char| c != mark && (MARKS.contains(&c) || GROUPERS.contains(&c));
    for pair in pairs {
        let whole = figures(&pair.value).split(mark).next().unwrap_or_default();
        if whole.contains(is_separator) && !is_grouped(whole, is_separator) {
            return refuse(format!(
                "{}: {} is not a number in a table whose decimal mark is '{mark}'",
                pair.place,
                quoted(&pair.value)
            ));
        }
        pair.value = pair.value.replacen(whole, &whole.replace(is_separator, ""), 1).replacen(mark, ".", 1);
    }
    Ok(())
}
