//! Helpers for sentences and lists, and the test for characters that are unsafe to print.

use super::numbers::counted;

/// `a`, `a or b`, `a, b or c`; beyond `most` items, `a, b or 7 others`.
pub fn listed(
    items: impl IntoIterator<Item = String>,
    total: usize,
    most: usize,
    conjunction: &str,
) -> String {
    let named = if total > most { most - 1 } else { most };
    let mut items: Vec<_> = items.into_iter().take(named).collect();
    if total > most {
        items.push(counted(total - items.len(), "other"));
    }
    joined(&items, conjunction)
}

fn joined(items: &[String], conjunction: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} {conjunction} {last}", others.join(", ")),
    }
}

/// An input or output error in plain words, without the operating system's number.
pub fn cause(error: &std::io::Error) -> String {
    let mut text = error.to_string();
    // The standard library gives the system's words only with the number after them.
    if let Some(end) = text.find(" (os error") {
        text.truncate(end);
    }
    let mut letters = text.chars();
    match letters.next() {
        Some(first) => format!("{}{}", first.to_lowercase(), letters.as_str()),
        None => String::new(),
    }
}

/// The text with a capital first letter and a closing full stop.
pub fn sentence(text: &str) -> String {
    let mut letters = text.trim_end_matches('.').chars();
    match letters.next() {
        Some(first) => format!("{}{}.", first.to_uppercase(), letters.as_str()),
        None => String::new(),
    }
}

/// Control characters, those that reorder text or break lines, and those that XML forbids.
pub fn is_unsafe(c: char) -> bool {
    let is_direction_mark = matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}');
    let reorders = matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let breaks_line = matches!(c, '\u{2028}' | '\u{2029}');
    let is_not_xml = matches!(c, '\u{fffe}' | '\u{ffff}');
    c.is_control() || is_direction_mark || reorders || breaks_line || is_not_xml
}
