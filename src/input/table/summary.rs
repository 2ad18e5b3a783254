//! The words that name a row which sums a table up.

use super::cell::Cell;
use super::punctuation::{is_listed, words};

const TOTALS: &str = "total sum subtotal grand summe gesamt suma razem totale somme totaal \
    toplam итого всего 合计 合計 总计 합계";
const OTHER_SUMMARIES: &str = "average avg mean entropy encoded decoded original";

/// In bytes. Most symbols are shorter, and need not be looked up.
const SHORTEST_WORD: usize = 3;

/// Whether its first word is one such as `Total`.
pub fn is_total_word(text: &str) -> bool {
    is_first_word_listed(text, TOTALS)
}

/// Whether its first word is one such as `Total`, `Average` or `Entropy`.
pub fn is_summary_word(text: &str) -> bool {
    is_total_word(text) || is_first_word_listed(text, OTHER_SUMMARIES)
}

/// Whether a record is named as a total or an average.
pub fn is_summary(record: &[Cell<'_>]) -> bool {
    record.iter().any(|cell| is_summary_word(cell.text))
}

fn is_first_word_listed(text: &str, list: &str) -> bool {
    let word = words(text).next().unwrap_or_default();
    word.len() >= SHORTEST_WORD && is_listed(&word.to_lowercase(), list)
}
