//! Rows that sum a table up, and must not become symbols.

use super::cell::Cell;
use super::error::{TableError, refuse};
use super::names::is_character;
use super::numbers::is_number;
use super::parsed::Pair;
use super::punctuation::{is_listed, words};
use crate::input::amount::{Amount, Scale};
use crate::words::quoted;

const TOTALS: &str = "total sum subtotal grand summe gesamt suma razem totale somme totaal \
    toplam итого всего 合计 合計 总计 합계";
const SUMMARIES: &str = "average avg mean entropy encoded decoded original";

fn starts_with_any(text: &str, list: &str) -> bool {
    words(text)
        .next()
        .filter(|word| word.len() > 2)
        .is_some_and(|word| is_listed(&word.to_lowercase(), list))
}

pub fn is_summary_word(word: &str) -> bool {
    starts_with_any(word, TOTALS) || starts_with_any(word, SUMMARIES)
}

/// Whether a record is named as a total or an average.
pub fn is_summary(record: &[Cell<'_>]) -> bool {
    record.iter().any(|cell| is_summary_word(cell.text))
}

/// The sum of the weights as they are written, and whether `total` is that sum, or what the sum was
/// before each weight was rounded.
fn compare(pairs: &[Pair], total: &Pair) -> Option<(String, bool)> {
    let amounts: Vec<_> = pairs
        .iter()
        .chain([total])
        .map(|pair| Amount::parse(&pair.value).ok())
        .collect::<Option<_>>()?;
    let (scale, weights) = Scale::common(&amounts)?;
    let (&claimed, weights) = weights.split_last()?;
    let sum: u128 = weights.iter().sum();
    let places = pairs
        .iter()
        .filter_map(|pair| pair.value.split_once('.'))
        .map(|(_, digits)| digits.trim_end_matches('%').len());
    let step = 0.1f64
        .powi(places.max().unwrap_or(0) as i32 + if total.value.ends_with('%') { 2 } else { 0 });
    let gap: f64 = scale.decimal(sum.abs_diff(claimed)).parse().ok()?;
    let is_whole_of_shares =
        !scale.is_whole() && ["1", "100"].contains(&scale.decimal(claimed).as_str());
    Some((
        scale.show(sum),
        sum == claimed || is_whole_of_shares && gap <= step * pairs.len() as f64 / 2.0,
    ))
}

/// Leaves out the totals and averages at the table's ends, once they have been checked. In a map
/// that is `explicit`, a name is a symbol unless it is plainly a total.
pub fn remove(
    pairs: &mut Vec<Pair>,
    explicit: bool,
    notes: &mut Vec<String>,
) -> Result<(), TableError> {
    let is_total = |pair: &Pair| starts_with_any(&pair.symbol, TOTALS);
    let of_characters = |pairs: &[Pair]| {
        let mut symbols = pairs
            .iter()
            .filter(|pair| !is_summary_word(&pair.symbol))
            .peekable();
        symbols.peek().is_some()
            && symbols.all(|pair| is_character(&pair.symbol) || is_number(&pair.symbol))
    };
    let (of_characters, mut totals) = (of_characters(pairs), Vec::new());
    while let Some(last) = pairs.pop_if(|last| {
        is_total(last) || !explicit && of_characters && is_summary_word(&last.symbol)
    }) {
        match is_total(&last) {
            true => totals.push(last),
            false => notes.push(format!(
                "{}, {}, is left out",
                last.place,
                quoted(&last.symbol)
            )),
        }
    }
    if !explicit && of_characters && pairs.first().is_some_and(is_total) {
        totals.push(pairs.remove(0));
    }
    for total in totals.into_iter().rev() {
        match compare(pairs, &total).filter(|_| !pairs.is_empty()) {
            Some((_, true)) if !explicit || pairs.len() > 1 => {
                notes.push(format!("{} is the total, so it is left out", total.place))
            }
            Some((sum, false)) if !explicit => {
                return refuse(format!(
                    "{}: the total is {}, but the weights add up to {sum}",
                    total.place, total.value
                ));
            }
            _ => pairs.push(total),
        }
    }
    if explicit {
        return Ok(());
    }
    // In a table of words, `total` may be one of the symbols, so it is kept with a note.
    let kept = pairs.last().filter(|last| is_summary_word(&last.symbol));
    notes.extend(kept.map(|last| format!("{} is taken for a symbol", quoted(&last.symbol))));
    refuse_others(pairs, of_characters)
}

/// Catches a subtotal, and a total that has no name or one that is not in [`TOTALS`].
fn refuse_others(pairs: &[Pair], of_characters: bool) -> Result<(), TableError> {
    let named = pairs
        .iter()
        .find(|pair| of_characters && starts_with_any(&pair.symbol, TOTALS));
    let unnamed = pairs.split_last().filter(|(last, others)| {
        let is_odd = last.symbol == "Σ" && others.iter().all(|pair| pair.symbol.is_ascii())
            || !is_character(&last.symbol);
        is_odd
            && others.len() >= 2
            && others.iter().all(|pair| is_character(&pair.symbol))
            && compare(others, last).is_some_and(|(_, adds_up)| adds_up)
    });
    if let Some(Pair { symbol, place, .. }) = named {
        return refuse(format!(
            "{place}: {} looks like a total, not a symbol: remove it",
            quoted(symbol)
        ));
    }
    match unnamed.map(|(last, _)| last) {
        None => Ok(()),
        Some(Pair {
            symbol,
            value,
            place,
        }) if symbol.is_empty() => refuse(format!(
            "{place}: {value} has no symbol, and is the sum of the others: write `total` or `space` before it"
        )),
        Some(Pair { symbol, place, .. }) => refuse(format!(
            "{place}: {} looks like a total: remove it, or put it between two others if it is a symbol",
            quoted(symbol)
        )),
    }
}
