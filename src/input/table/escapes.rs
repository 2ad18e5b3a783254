//! Characters as programs and the lesson's screen write them: `\n`, `\u00e9`, `U+00E9`, `␣`.

use unicode_normalization::char::is_combining_mark;

/// A code point is written with this many hexadecimal digits, from `U+0000` to `U+10FFFF`.
const FEWEST_DIGITS: usize = 4;
const MOST_DIGITS: usize = 6;

pub fn unescaped(name: &str) -> String {
    if let Some(c) = whole_name_escape(name) {
        return c.into();
    }
    // A name such as `U+E0001` is one code point, or else no escape at all.
    if let Some(digits) = name.strip_prefix("U+")
        && (FEWEST_DIGITS..=MOST_DIGITS).contains(&digits.len())
        && digits == digits.to_uppercase()
    {
        return match split_character(digits, digits.len()) {
            Some((c, _)) => c.into(),
            None => format!("U+{}", with_escapes_read(digits)),
        };
    }
    with_escapes_read(name)
}

/// Reads the escapes that may stand anywhere in a name.
fn with_escapes_read(name: &str) -> String {
    let mut plain = String::new();
    let mut rest = name;
    while let Some(first) = rest.chars().next() {
        let after_first = &rest[first.len_utf8()..];
        let (c, after) = split_escape(first, after_first).unwrap_or((first, after_first));
        plain.push(c);
        rest = after;
    }
    plain
}

/// The escapes that count only as a whole name, since `\nu` and `\theta` are names.
fn whole_name_escape(name: &str) -> Option<char> {
    match name.as_bytes() {
        [b'\\', b'n' | b'N'] => Some('\n'),
        [b'\\', b't' | b'T'] => Some('\t'),
        [b'\\', b'r'] => Some('\r'),
        [b'\\', b'0'] => Some('\0'),
        [b'\\', mark] if mark.is_ascii_punctuation() => Some(char::from(*mark)),
        _ => None,
    }
}

/// The character meant by an escape that starts with `first`, and what follows the escape.
fn split_escape(first: char, rest: &str) -> Option<(char, &str)> {
    match first {
        '␣' => Some((' ', rest)),
        '↵' => Some(('\n', rest)),
        '⇥' => Some(('\t', rest)),
        // A combining mark is shown on a dotted circle.
        '◌' => {
            let mark = rest.chars().next().filter(|&c| is_combining_mark(c))?;
            Some((mark, &rest[mark.len_utf8()..]))
        }
        'U' => split_code_point(rest.strip_prefix('+')?),
        '\\' => split_backslash_escape(rest),
        _ => None,
    }
}

/// `text` follows a `U+`. Other characters may follow the digits, so four are taken, or five for an
/// emoji: `U+017Ca` is `ża`.
fn split_code_point(text: &str) -> Option<(char, &str)> {
    let is_emoji = text.starts_with("1F") && text.len() > MOST_DIGITS;
    split_character(text, if is_emoji { 5 } else { FEWEST_DIGITS })
}

/// `text` follows a backslash.
fn split_backslash_escape(text: &str) -> Option<(char, &str)> {
    if let Some(rest) = text.strip_prefix('"') {
        return Some(('"', rest));
    }
    if let Some(digits) = text.strip_prefix('x') {
        // Beyond ASCII it may be a byte, and is left as it is.
        return split_character(digits, 2).filter(|(c, _)| c.is_ascii());
    }
    if let Some(braced) = text.strip_prefix("u{") {
        let (digits, rest) = braced.split_once('}')?;
        let (c, _) = split_character(digits, digits.len())?;
        return Some((c, rest));
    }
    let digits = text.strip_prefix('u')?;
    split_character(digits, 4).or_else(|| split_surrogate_pair(digits))
}

/// JSON writes `😀` as two units of UTF-16: `\ud83d\ude00`. `text` follows the first `\u`.
fn split_surrogate_pair(text: &str) -> Option<(char, &str)> {
    let (high, rest) = split_hex(text, 4)?;
    let (low, rest) = split_hex(rest.strip_prefix("\\u")?, 4)?;
    let c = char::decode_utf16([high as u16, low as u16]).next()?.ok()?;
    Some((c, rest))
}

/// The character whose number is the first `length` hexadecimal digits, and what follows them.
fn split_character(text: &str, length: usize) -> Option<(char, &str)> {
    let (number, rest) = split_hex(text, length)?;
    Some((char::from_u32(number)?, rest))
}

/// The number in the first `length` hexadecimal digits, and what follows them.
pub fn split_hex(text: &str, length: usize) -> Option<(u32, &str)> {
    let (digits, rest) = text.split_at_checked(length)?;
    if !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        return None;
    }
    Some((u32::from_str_radix(digits, 16).ok()?, rest))
}
