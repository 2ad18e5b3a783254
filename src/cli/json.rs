//! What `codes --json` and `check --json` have in common.

use serde_json::{Value, json};

use super::console;
use super::error::CliError;
use crate::codec::{Alphabet, SymbolId, SymbolKind, Weight};
use crate::input::Scale;
use crate::options::{OptionHelp, OptionRow};
use crate::picture::Charset;
use crate::words::OptionName;

pub const JSON: OptionRow = OptionRow {
    name: OptionName::new("json"),
    help: OptionHelp::Fixed("Print one JSON object"),
    ..OptionRow::BLANK
};

/// A string, a number for a byte, or a list of them for a block of bytes. The end symbol is 256.
pub fn symbol(alphabet: &Alphabet, symbol: SymbolId) -> Value {
    let spelling = alphabet.spelling(symbol);
    if spelling.is_empty() || alphabet.kind == SymbolKind::Bytes {
        return json!(symbol.0);
    }
    if alphabet.kind == SymbolKind::ByteBlocks {
        return json!(spelling);
    }
    match str::from_utf8(spelling) {
        Ok(text) => json!(text),
        Err(_) => json!(symbol.0),
    }
}

pub fn symbols(alphabet: &Alphabet, symbols: &[SymbolId]) -> Value {
    symbols.iter().map(|&id| symbol(alphabet, id)).collect()
}

/// A number with all its digits, however many.
pub fn weight(scale: Scale, weight: Weight) -> Value {
    match scale.decimal(weight).parse() {
        Ok(number) => Value::Number(number),
        Err(_) => Value::Null,
    }
}

pub fn weights(scale: Scale, weights: &[Weight]) -> Value {
    weights.iter().map(|&each| weight(scale, each)).collect()
}

/// To four places. Adding zero turns -0.0 into 0.0.
pub fn rate(bits: f64) -> Value {
    json!((bits * 1e4).round() / 1e4 + 0.0)
}

/// JSON allows some characters that act on a terminal, so those are escaped too.
pub fn print(value: &Value, charset: Charset) -> Result<(), CliError> {
    let mut text = String::new();
    for c in value.to_string().chars() {
        if charset.keeps(c) {
            text.push(c);
        } else {
            for unit in c.encode_utf16(&mut [0; 2]) {
                text += &format!("\\u{unit:04x}");
            }
        }
    }
    console::print(|out| writeln!(out, "{text}"))
}
