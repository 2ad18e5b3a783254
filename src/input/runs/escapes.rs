//! Escapes for symbols that could not be seen, or could act on a terminal.

use crate::words::is_unsafe;

pub fn escaped(symbol: &[u8]) -> String {
    match str::from_utf8(symbol) {
        Ok("\n") => "\\n".into(),
        Ok("\t") => "\\t".into(),
        Ok("\\") => "\\\\".into(),
        Ok(text) if !text.contains(|c: char| is_unsafe(c) || c.is_whitespace() && c != ' ') => {
            text.into()
        }
        Ok(text) if symbol.len() > 1 => text.escape_unicode().to_string(),
        _ => symbol.iter().map(|byte| format!("\\x{byte:02x}")).collect(),
    }
}

/// The first symbol of `text`, and what follows it.
pub fn unescaped(text: &str) -> Option<(Vec<u8>, &str)> {
    let first = text.chars().next()?;
    let escape = || match *text.as_bytes() {
        [b'\\', b'n', ..] => Some((vec![b'\n'], &text[2..])),
        [b'\\', b't', ..] => Some((vec![b'\t'], &text[2..])),
        [b'\\', b'\\', ..] => Some((vec![b'\\'], &text[2..])),
        [b'\\', b'x', ..] => Some((
            vec![u8::from_str_radix(text.get(2..4)?, 16).ok()?],
            &text[4..],
        )),
        [b'\\', b'u', b'{', ..] => {
            let end = text.bytes().take(10).position(|byte| byte == b'}')?;
            Some((
                char::from_u32(u32::from_str_radix(&text[3..end], 16).ok()?)?
                    .to_string()
                    .into(),
                &text[end + 1..],
            ))
        }
        _ => None,
    };
    escape().or(Some((first.to_string().into(), &text[first.len_utf8()..])))
}
