//! Numbers as different countries and programs write them: `0,5`, `1,234.5`, `1 234`, `５`, `"5",`.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::error::{TableError, refuse};
use super::parsed::Pair;
use super::punctuation::fold;
use crate::input::amount::{Amount, BadAmount};
use crate::words::quoted;

const MARKS: [char; 2] = ['.', ','];
const GROUPERS: [char; 7] = [' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’', '_'];

/// The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits.
const ZEROS: [char; 5] = ['\u{660}', '\u{6f0}', '\u{966}', '\u{9e6}', '\u{e50}'];
/// These follow a count with no space, and mean "times".
const COUNTERS: [char; 5] = ['回', '次', '個', '个', '회'];

fn in_ascii(c: char) -> char {
    let digit = |zero: char| char::from_digit(u32::from(c).checked_sub(zero.into())?, 10);
    ZEROS.into_iter().find_map(digit).unwrap_or(fold(c))
}

/// A cell's weight or code in ASCII, without the punctuation round it. `[0, 1]` and `0b01` are `01`.
pub fn figure(cell: &str) -> Cow<'_, str> {
    let is_wrapping = |c: char| {
        !c.is_alphanumeric() && (c.is_whitespace() || "\"'`“”‘’*$()[]{}×".contains(fold(c)))
    };
    let inner = cell
        .strip_prefix("= ")
        .unwrap_or(cell)
        .trim_start_matches(is_wrapping);
    let inner = inner.trim_end_matches(|c| is_wrapping(c) || ",;:".contains(fold(c)));
    // A table that is written as a sentence ends with a full stop.
    let ends_number = |rest: &&str| rest.ends_with(|c: char| c.is_numeric() || c == '%');
    let inner = inner
        .strip_suffix(|c| ".。".contains(c) || COUNTERS.contains(&c))
        .filter(ends_number)
        .unwrap_or(inner);
    if cell.starts_with('[')
        && cell.ends_with(']')
        && inner
            .split([',', ' '])
            .all(|bit| ["", "0", "1"].contains(&bit))
    {
        return inner.replace([',', ' '], "").into();
    } else if let Some(share) = inner
        .strip_prefix('%')
        .filter(|share| share.starts_with(|c: char| c.is_ascii_digit()))
    {
        return format!("{share}%").into();
    } else if inner.is_ascii() {
        return inner
            .strip_prefix("0b")
            .filter(|bits| bits.starts_with(['0', '1']))
            .unwrap_or(inner)
            .into();
    }
    // Only alone is ½ expanded: 1½ would become 11/2.
    let is_fraction = inner.chars().count() == 1 && inner.nfkc().any(|c| c == '⁄');
    if is_fraction {
        inner.nfkc().map(fold).collect()
    } else {
        inner.chars().map(in_ascii).collect()
    }
}

/// Whether it is a number, with either decimal mark. It need not be a valid weight.
pub fn is_number(figure: &str) -> bool {
    let parses = |text: String| Amount::parse(&text) != Err(BadAmount::NotANumber);
    figure.starts_with(|c: char| c.is_ascii_digit() || "+-.,".contains(c))
        && (figure.bytes().all(|byte| byte.is_ascii_digit())
            || MARKS
                .into_iter()
                .any(|mark| plain(figure, mark).is_some_and(parses)))
}

/// The digits and separators, without a sign before or an exponent or percent sign after.
fn digits(figure: &str) -> &str {
    let figure = figure.trim_start_matches(['+', '-']);
    let end =
        figure.find(|c: char| !c.is_ascii_digit() && !MARKS.contains(&c) && !GROUPERS.contains(&c));
    figure[..end.unwrap_or(figure.len())].trim_end()
}

/// Whether these separators split a whole number into thousands.
fn is_grouped(whole: &str, is_separator: impl Fn(char) -> bool) -> bool {
    let mut groups = whole.split(is_separator);
    groups
        .next()
        .is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3)
}

/// With a decimal point for `mark` and no grouping, or `None` if its groups are not thousands.
fn plain(figure: &str, mark: char) -> Option<String> {
    let is_separator = |c: char| c != mark && (MARKS.contains(&c) || GROUPERS.contains(&c));
    let whole = digits(figure).split(mark).next().unwrap_or_default();
    (!whole.contains(is_separator) || is_grouped(whole, is_separator)).then(|| {
        figure
            .replacen(whole, &whole.replace(is_separator, ""), 1)
            .replacen(mark, ".", 1)
    })
}

/// The decimal mark, if this number alone proves which it is.
fn proven_mark(figure: &str) -> Option<char> {
    let digits = digits(figure);
    let last = digits.chars().rfind(|c| MARKS.contains(c))?;
    if digits.matches(last).count() > 1 {
        MARKS.into_iter().find(|&other| other != last)
    } else {
        (!is_grouped(digits, |c| c == last)).then_some(last)
    }
}

/// Rewrites every number with a decimal point and no grouping. Where cells end at `semicolons`, the
/// point is as likely to group thousands as the comma is.
pub fn standardise(
    pairs: &mut [Pair],
    semicolons: bool,
    notes: &mut Vec<String>,
) -> Result<(), TableError> {
    let mut numbers: Vec<_> = pairs
        .iter_mut()
        .filter(|pair| is_number(&pair.value))
        .collect();
    let proven = numbers.iter().find_map(|pair| proven_mark(&pair.value));
    let doubtful = numbers
        .iter()
        .find(|pair| digits(&pair.value).contains(if semicolons { &MARKS[..] } else { &[','] }));
    if let (None, Some(Pair { value, place, .. })) = (proven, doubtful) {
        let (whole, decimal) = (value.replace(MARKS, ""), value.replace(',', "."));
        if semicolons || numbers.iter().all(|pair| pair.value.contains([',', '%'])) {
            return refuse(format!(
                "{place}: {} could be read two ways: write {whole} for thousands, or {decimal}0 for a decimal",
                quoted(value)
            ));
        }
        notes.push(format!(
            "{} is taken for {whole}, as other weights are whole numbers",
            quoted(value)
        ));
    }
    // `5 101` could be 5,101, or a weight followed by a code.
    let ends_in_bits = |value: &str| {
        value
            .split_once(' ')
            .is_some_and(|(_, end)| end.chars().all(|c| "01".contains(c)))
    };
    notes.extend(
        numbers
            .iter()
            .find(|pair| ends_in_bits(&pair.value))
            .map(|pair| format!("{} is one number", quoted(&pair.value))),
    );
    let mark = proven.unwrap_or('.');
    for Pair { value, place, .. } in numbers.iter_mut().map(|pair| &mut **pair) {
        let Some(standard) = plain(value, mark) else {
            return refuse(format!(
                "{place}: {} is not a number in a table whose decimal mark is '{mark}'",
                quoted(value)
            ));
        };
        *value = standard;
    }
    Ok(())
}
