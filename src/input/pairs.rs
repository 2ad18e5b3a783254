//! Tables typed on one line, as in `a:45,b:13` or `a=0,b=10`, and typed bits.

use unicode_normalization::UnicodeNormalization;

use crate::codec::{Bit, Code};
use crate::problem::{Problem, quoted, refuse};

const SEPARATORS: [char; 2] = [':', '='];
const ENDS: [char; 4] = [',', ';', '\n', '\r'];

/// A symbol and its weight or code, still as text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair {
    pub symbol: String,
    pub value: String,
    /// Where a message should point: `row 3`, `entry 2`.
    pub place: String,
}

/// The symbol that a table means by this text.
pub fn symbol_named(text: &str) -> String {
    match text.to_lowercase().as_str() {
        "space" | "␣" => " ".into(),
        "newline" | "\\n" | "↵" => "\n".into(),
        "tab" | "\\t" | "⇥" => "\t".into(),
        _ => text.nfc().collect(),
    }
}

/// `what` is the name of the values, for messages.
pub fn parse_pairs(text: &str, what: &str) -> Result<Vec<Pair>, Problem> {
    let mut pairs = Vec::new();
    let mut rest = text;
    while !rest.trim().is_empty() {
        let place = format!("entry {}", pairs.len() + 1);
        let Some((symbol, after)) = split_symbol(rest) else {
            let (entry, after) = rest.split_once(ENDS).unwrap_or((rest, ""));
            if !entry.trim().is_empty() {
                return refuse(format!(
                    "{place}: {} has no {what}: write symbol:{what}, with commas between entries",
                    quoted(entry.trim())
                ));
            }
            rest = after;
            continue;
        };
        let after = after.trim_start_matches([' ', '\t']);
        // A space may end an entry too, if another follows it.
        let (entry, _) = after.split_once(ENDS).unwrap_or((after, ""));
        let end = entry.find(' ').filter(|&space| entry[space..].contains(SEPARATORS)).unwrap_or(entry.len());
        pairs.push(Pair { symbol: symbol_named(symbol), value: entry[..end].trim().to_owned(), place });
        rest = after.get(end + 1..).unwrap_or_default();
    }
    Ok(pairs)
}

/// The symbol at the start of `text`, and what follows its separator.
fn split_symbol(text: &str) -> Option<(&str, &str)> {
    let after_separator = |at: &'_ str| at.trim_start_matches(' ').strip_prefix(SEPARATORS).map(str::len);
    let tail = |length: usize| &text[text.len() - length..];
    let trimmed = text.trim_start();
    let first = trimmed.chars().next()?;
    let (head, body) = trimmed.split_at(first.len_utf8());

    // Any one character is a symbol if a separator follows it at once, even a comma or a quote.
    let bare = body.strip_prefix(SEPARATORS).map(|after| (head, after));
    if matches!(first, '"' | '\'') && (bare.is_none() || body[1..].starts_with(first)) {
        let mut closings = body.match_indices(first).filter(|&(at, _)| at > 0);
        if let Some((at, length)) = closings.find_map(|(at, _)| Some((at, after_separator(&body[at + 1..])?))) {
            return Some((&body[..at], tail(length)));
        }
    }
    if bare.is_some() {
        return bare;
    }
    if SEPARATORS.contains(&first) {
        return text[..text.len() - trimmed.len()].ends_with(' ').then_some((" ", body));
    }
    let end = trimmed.find(|c| SEPARATORS.contains(&c) || ENDS.contains(&c))?;
    Some((trimmed[..end].trim_end(), tail(after_separator(&trimmed[end..])?)))
}

/// Spaces may group the bits.
pub fn parse_bits(text: &str) -> Result<Vec<Bit>, Problem> {
    let bit = |(index, c): (usize, char)| match c {
        '0' => Ok(Bit::Zero),
        '1' => Ok(Bit::One),
        _ => refuse(format!("bits are 0 or 1, but character {} is {}", index + 1, quoted(&c.to_string()))),
    };
    text.chars().enumerate().filter(|&(_, c)| !c.is_whitespace() && c != '_').map(bit).collect()
}

pub fn parse_code(pair: &Pair) -> Result<Code, Problem> {
    let place = format!("{}: the code of {}", pair.place, quoted(&pair.symbol));
    match parse_bits(&pair.value).map_err(|problem| problem.within(&place))? {
        bits if (1..=Code::MAX_LEN).contains(&bits.len()) => Ok(Code::from_bits(bits)),
        bits => refuse(format!("{place} has {} bits, but must have from 1 to 255", bits.len())),
    }
}
