//! Escapes for symbols that could not be seen, or could act on a terminal.

use crate::words::is_unsafe;

/// The length of `\u{10ffff}`.
const LONGEST_ESCAPE: usize = 10;

pub fn escaped(symbol: &[u8]) -> String {
    match str::from_utf8(symbol) {
        Ok("\n") => "\\n".into(),
        Ok("\t") => "\\t".into(),
        Ok("\\") => "\\\\".into(),
        Ok(text) if !text.contains(needs_escape) => text.into(),
        Ok(text) if symbol.len() > 1 => text.escape_unicode().to_string(),
        _ => symbol.iter().map(|byte| format!("\\x{byte:02x}")).collect(),
    }
}

fn needs_escape(c: char) -> bool {
    is_unsafe(c) || (c.is_whitespace() && c != ' ')
}

/// The first symbol of `text`, and what follows it. A backslash that starts no escape is itself.
pub fn unescaped(text: &str) -> Option<(Vec<u8>, &str)> {
    if let Some(escape) = split_escape(text) {
        return Some(escape);
    }
    let first = text.chars().next()?;
    Some((first.to_string().into_bytes(), &text[first.len_utf8()..]))
}

/// The symbol of the escape that `text` starts with, and what follows it.
fn split_escape(text: &str) -> Option<(Vec<u8>, &str)> {
    match *text.as_bytes() {
        [b'\\', b'n', ..] => Some((vec![b'\n'], &text[2..])),
        [b'\\', b't', ..] => Some((vec![b'\t'], &text[2..])),
        [b'\\', b'\\', ..] => Some((vec![b'\\'], &text[2..])),
        [b'\\', b'x', ..] => {
            let byte = u8::from_str_radix(text.get(2..4)?, 16).ok()?;
            Some((vec![byte], &text[4..]))
        }
        [b'\\', b'u', b'{', ..] => {
            let close = text
                .bytes()
                .take(LONGEST_ESCAPE)
                .position(|byte| byte == b'}')?;
            let number = u32::from_str_radix(&text[3..close], 16).ok()?;
            let symbol = char::from_u32(number)?;
            Some((symbol.to_string().into_bytes(), &text[close + 1..]))
        }
        _ => None,
    }
}
