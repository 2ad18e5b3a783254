//! The lines of a text.

use crate::codec::{Alphabet, Message, SymbolId};
use crate::words::number;

/// With fewer lines than this, a symbol's number says more than its line's.
const FEWEST_NUMBERED: u64 = 4;

pub fn ends_line(alphabet: &Alphabet, symbol: SymbolId) -> bool {
    alphabet.spelling(symbol).contains(&b'\n')
}

/// No text has a zero byte. Where there is one, the byte of a line end is a number like any other.
pub fn has_lines(message: &Message) -> bool {
    let mut symbols = message.counts.symbols().iter();
    symbols.all(|&symbol| !message.alphabet.spelling(symbol).contains(&0))
}

/// The line that a symbol is on, counted from 1. `None` if the text has hardly any lines.
pub fn line_of(message: &Message, position: usize) -> Option<u64> {
    let is_numbered = has_lines(message) && line_count(message) >= FEWEST_NUMBERED;
    is_numbered.then(|| line_ends_before(message, position) + 1)
}

/// `line 19 of 3,609`, or `symbol 7 of 11` if the text has hardly any lines.
pub fn place_in(message: &Message, position: usize) -> String {
    match line_of(message, position) {
        Some(line) => format!("line {} of {}", number(line), number(line_count(message))),
        None => format!(
            "symbol {} of {}",
            number(position + 1),
            number(message.len())
        ),
    }
}

fn line_count(message: &Message) -> u64 {
    line_ends_before(message, message.len().saturating_sub(1)) + 1
}

fn line_ends_before(message: &Message, position: usize) -> u64 {
    let mut line_ends = 0;
    for (count, id) in message
        .counts_before(position)
        .into_iter()
        .zip(0..=u16::MAX)
    {
        // A block of several characters may hold more than one.
        let spelling = message.alphabet.spelling(SymbolId(id));
        let in_symbol = spelling.iter().filter(|&&byte| byte == b'\n').count();
        line_ends += u64::from(count) * in_symbol as u64;
    }
    line_ends
}
