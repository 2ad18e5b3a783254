//! What is wrong with a typed answer. Each function gives `None` for a right one.

use super::dice::row_as_pairs;
use super::student_tree::StudentTree;
use crate::codec::{Code, Digit, Radix, Run, SymbolId};
use crate::input::parse_digits;
use crate::words::counted;

/// `typed` should be the codes of `word`.
pub fn in_bits(typed: &str, word: &[SymbolId], tree: &StudentTree<'_>) -> Option<String> {
    let Ok(bits) = parse_digits(typed, Radix::BINARY) else {
        return Some("A code has only the digits 0 and 1.".into());
    };
    let mut rest = &bits[..];
    for &symbol in word {
        let code = tree.code(symbol);
        let (own, after) = rest.split_at(code.len().min(rest.len()));
        if as_code(own) != code {
            // For a lone symbol, all that was typed is meant as its code.
            let meant = if word.len() == 1 { &bits[..] } else { own };
            return Some(wrong_code(as_code(meant), symbol, tree));
        }
        rest = after;
    }
    if rest.is_empty() {
        return None;
    }
    let surplus = counted(rest.len(), "bit");
    Some(format!(
        "That is {surplus} too many: a code ends at its leaf."
    ))
}

fn as_code(bits: &[Digit]) -> Code {
    Code::from_digits(Radix::BINARY, bits.iter().copied())
}

fn wrong_code(typed: Code, symbol: SymbolId, tree: &StudentTree<'_>) -> String {
    let name = tree.labels().quoted(symbol);
    if typed.is_empty() {
        return format!("The code of {name} is missing.");
    }
    match tree.figure.tree.follow(&typed) {
        Some(node) => {
            let reached = tree.figure.name(node);
            format!("{typed} leads to {reached}, and does not end at {name}.")
        }
        None => format!("{typed} runs past another leaf, and does not end at {name}."),
    }
}

/// `typed` should spell `word`.
pub fn in_word(typed: &str, word: &[SymbolId], tree: &StudentTree<'_>) -> Option<String> {
    let mut rest = typed;
    for (&symbol, number) in word.iter().zip(1..) {
        let Some(after) = after_symbol(rest, symbol, tree) else {
            let code = tree.code(symbol);
            return Some(format!(
                "Symbol {number} is wrong or missing: its bits are {code}."
            ));
        };
        rest = after;
    }
    if rest.trim().is_empty() {
        return None;
    }
    Some(format!(
        "The bits run out after {}.",
        counted(word.len(), "symbol")
    ))
}

/// The rest of `typed`, if it starts with the symbol or its label. Spaces may come first.
fn after_symbol<'a>(typed: &'a str, symbol: SymbolId, tree: &StudentTree<'_>) -> Option<&'a str> {
    let itself = String::from_utf8_lossy(tree.labels().alphabet.spelling(symbol)).into_owned();
    for spelling in [itself, tree.labels().of(symbol)] {
        for start in [typed, typed.trim_start()] {
            if let Some(rest) = start.strip_prefix(&spelling) {
                return Some(rest);
            }
        }
    }
    None
}

pub fn in_saving(typed: &str, tree: &StudentTree<'_>) -> Option<String> {
    let typed = typed.replace(',', "");
    let number = typed.trim().trim_end_matches("bits").trim();
    if number == tree.saving().to_string() {
        None
    } else if number == tree.coded_size().to_string() {
        Some("That is how many bits your codes take. The saving is the difference.".into())
    } else {
        Some(
            "Add up count × code length for every symbol, and take that from the plain size."
                .into(),
        )
    }
}

pub fn in_runs(typed: &str, row: &[Run<u8>]) -> Option<String> {
    let numbers: Vec<&str> = typed
        .split(|c: char| !c.is_ascii_digit())
        .filter(|digits| !digits.is_empty())
        .collect();
    let mut pairs = numbers.chunks(2).map(|pair| pair.join(" "));
    let mut first_pixel = 1;
    for (&run, number) in row.iter().zip(1..) {
        if pairs.next() != Some(row_as_pairs(&[run])) {
            return Some(format!(
                "Run {number}, which starts at pixel {first_pixel}, is wrong or missing. Put \
                 spaces between the numbers."
            ));
        }
        first_pixel += run.count;
    }
    let has_more = pairs.next().is_some();
    has_more.then(|| format!("The row has only {}.", counted(row.len(), "run")))
}
