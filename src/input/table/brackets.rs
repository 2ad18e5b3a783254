//! Looking inside the brackets that a program prints round a whole table.

use super::punctuation::starts_with_digit;

/// At most this many pairs of brackets are taken off.
const DEEPEST: usize = 4;

/// What the brackets at the text's end enclose, from the outermost pair inward:
/// `Counter({'a': 5})` gives `{'a': 5}` and `'a': 5`. It stops before it would leave a value
/// behind.
pub fn unwrapped(text: &str) -> Vec<&str> {
    let mut layers = Vec::new();
    let mut outer = text;
    while layers.len() < DEEPEST
        && let Some(inside) = inside_brackets(outer)
    {
        layers.push(inside);
        outer = inside;
    }
    layers
}

fn inside_brackets(text: &str) -> Option<&str> {
    let text = text.trim_end_matches(|c: char| c.is_whitespace() || c == ';' || c == ',');
    let close = text.chars().next_back()?;
    let open = match close {
        ')' => '(',
        ']' => '[',
        '}' => '{',
        _ => return None,
    };
    let (before, inside) = text.strip_suffix(close)?.split_once(open)?;
    // What comes before `= {` is a variable's name, even if it has a number, as a debugger's
    // `[main.rs:12] counts = {` does.
    let is_assigned = open == '{' && before.ends_with("= ") && !before.contains([',', '\n']);
    if (has_value(before) && !is_assigned) || is_closed_at_once(inside, close) {
        return None;
    }
    Some(inside)
}

fn has_value(text: &str) -> bool {
    let mut pieces = text.split([' ', '\t', '\n', ':', '=', ',', ';']);
    pieces.any(starts_with_digit)
}

/// The outer brackets of `a() b(5)` are not one pair. Those of `Map() -> 5)` are: the sign shows
/// that the first `)` is a symbol.
fn is_closed_at_once(inside: &str, close: char) -> bool {
    let Some(rest) = inside.strip_prefix(close) else {
        return false;
    };
    rest.starts_with(' ') && !rest.trim_start().starts_with([':', '=', '-', '→'])
}
