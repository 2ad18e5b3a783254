//! Helpers for sentences and lists, and the test for characters that are unsafe to print.

use super::numbers::counted;

/// `a`, `a or b`, `a, b or c`; beyond `most` items, `a, b or 7 others`.
pub fn listed(
    items: impl IntoIterator<Item = String>,
    total: usize,
    most: usize,
    conjunction: &str,
) -> String {
    let mut items: Vec<_> = items
        .into_iter()
        .take(if total > most { most - 1 } else { most })
        .collect();
    if total > most {
        items.push(counted(total - items.len(), "other"));
    }
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => items.concat(),
    }
}

/// An input or output error in plain words, without the operating system's number.
pub fn cause(error: &std::io::Error) -> String {
    let text = error.to_string();
    let text = text.split(" (os error").next().unwrap_or_default();
    let mut letters = text.chars();
    letters
        .next()
        .map(|first| first.to_lowercase().chain(letters).collect())
        .unwrap_or_default()
}

/// The text with a capital first letter and a closing full stop.
pub fn sentence(text: &str) -> String {
    let mut letters = text.trim_end_matches('.').chars();
    letters
        .next()
        .map(|first| first.to_uppercase().chain(letters).chain(['.']).collect())
        .unwrap_or_default()
}

/// Control characters, those that reorder text or break lines, and those that XML forbids.
pub fn is_unsafe(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}
