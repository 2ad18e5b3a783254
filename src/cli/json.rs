//! What `codes --json` and `check --json` have in common.

use serde_json::{Value, json};

use super::console;
use super::error::CliError;
use crate::codec::{Alphabet, SymbolId, SymbolKind, Weight};
use crate::input::Scale;
use crate::picture::Charset;

/// A string, a number for a byte, or a list of them for a block of bytes. The end symbol is 256.
pub fn symbol(alphabet: &Alphabet, symbol: SymbolId) -> Value {
    match str::from_utf8(alphabet.spelling(symbol)) {
        _ if alphabet.kind == SymbolKind::ByteBlocks && !alphabet.spelling(symbol).is_empty() => {
            json!(alphabet.spelling(symbol))
        }
        Ok(text) if alphabet.kind != SymbolKind::Bytes && !text.is_empty() => json!(text),
        _ => json!(symbol.0),
    }
}

/// A number with all its digits, however many.
pub fn weight(scale: Scale, weight: Weight) -> Value {
    scale
        .decimal(weight)
        .parse()
        .map_or(Value::Null, Value::Number)
}

/// To four places.
pub fn rate(bits: f64) -> Value {
    json!((bits * 1e4).round() / 1e4 + 0.0)
}

/// JSON allows some characters that act on a terminal, so those are escaped too.
pub fn print(value: &Value, charset: Charset) -> Result<(), CliError> {
    let escaped = |c: char| match charset.keeps(c) {
        true => c.to_string(),
        false => c
            .encode_utf16(&mut [0; 2])
            .iter()
            .map(|unit| format!("\\u{unit:04x}"))
            .collect(),
    };
    console::print(|out| {
        writeln!(
            out,
            "{}",
            value.to_string().chars().map(escaped).collect::<String>()
        )
    })
}
