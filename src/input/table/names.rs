//! From a symbol as it is written to the symbol itself: quotes, escapes, labels and names for blanks.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::punctuation::{is_listed, unquoted};

/// These are read as characters only in a table of characters: among words, `SP` is a word.
const ABBREVIATIONS: [(char, &str); 5] = [
    (
        ' ',
        "sp spc space blank whitespace ␠ leerzeichen espace espacio espaço spazio spacja пробел 空格 空白 スペース",
    ),
    ('\n', "lf nl eol newline linefeed ␊ ␤ ⏎ 换行 改行"),
    ('\t', "ht tab ␉"),
    ('\r', "cr ␍"),
    ('\0', "nul ␀"),
];

/// The symbol that a table or a search means by this text.
pub fn symbol_named(text: &str) -> String {
    match text.to_lowercase().as_str() {
        "space" => " ".into(),
        "newline" => "\n".into(),
        "tab" => "\t".into(),
        _ => unescaped(text).nfc().collect(),
    }
}

/// The same for a cell, which may have quotes or emphasis round it.
pub fn symbol_in(cell: &str) -> String {
    let emphasised = ["**", "$"]
        .into_iter()
        .find_map(|mark| cell.strip_prefix(mark)?.strip_suffix(mark));
    match unquoted(cell) {
        Some(inside)
            if inside.len() > 1
                && cell.starts_with('"')
                && !inside.replace("\"\"", "").contains('"') =>
        {
            symbol_named(&inside.replace("\"\"", "\""))
        }
        Some(inside) => symbol_named(inside),
        None => symbol_named(
            emphasised
                .filter(|inside| !inside.is_empty())
                .unwrap_or(cell),
        ),
    }
}

/// `SP`, `<space>` or `line feed`.
pub fn abbreviated(name: &str) -> Option<char> {
    let word: String = name
        .chars()
        .take(20)
        .filter(|c| !"<>()[] ".contains(*c))
        .flat_map(char::to_lowercase)
        .collect();
    ABBREVIATIONS
        .into_iter()
        .find(|(_, names)| names.split(' ').any(|name| name == word))
        .map(|entry| entry.0)
}

pub fn is_end_symbol(name: &str) -> bool {
    is_listed(&name.to_lowercase(), "end eof pseudo_eof pseudo-eof")
}

/// Whether it stands for one character, or is the usual name for the end of a text.
pub fn is_character(name: &str) -> bool {
    name.chars().count() == 1
        || byte_named(name).is_some()
        || abbreviated(name).is_some()
        || is_end_symbol(name)
}

/// `\xe9` is a byte or a character, as the other symbols decide, so it is left as it is written.
pub fn byte_named(name: &str) -> Option<u8> {
    hex(name.strip_prefix("\\x")?, 2)
        .filter(|(_, rest)| rest.is_empty())
        .map(|(byte, _)| byte as u8)
}

/// The symbol whose number is written: `97` is `a`, and 256 is the end symbol that many courses add.
pub fn character_coded(name: &str) -> Option<String> {
    match name.parse().ok()? {
        256 => Some("EOF".into()),
        byte @ 128..256 => Some(format!("\\x{byte:02x}")),
        number => char::from_u32(number).map(String::from),
    }
}

/// The symbols that a list of bare values gets: `a` to `z`, and then `aa`, `ab` and so on.
pub fn nth_letter(index: usize) -> String {
    let before = if index < 26 {
        String::new()
    } else {
        nth_letter(index / 26 - 1)
    };
    format!("{before}{}", char::from(b'a' + (index % 26) as u8))
}

fn hex(text: &str, digits: usize) -> Option<(u32, &str)> {
    let (digits, rest) = text
        .split_at_checked(digits)
        .filter(|(digits, _)| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    Some((u32::from_str_radix(digits, 16).ok()?, rest))
}

fn unescaped(text: &str) -> String {
    // A backslash and one punctuation mark, with nothing else, is that mark escaped.
    if let [b'\\', mark] = *text.as_bytes()
        && mark.is_ascii_punctuation()
    {
        return char::from(mark).into();
    }
    let (mut name, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let (c, after) = escape(rest, text).unwrap_or((first, &rest[first.len_utf8()..]));
        name.push(c);
        rest = after;
    }
    name
}

/// The character that `rest` starts with, if it is written as a program or the lesson's screen
/// writes it. Some escapes count only as the `whole` name: `\nu` and `\theta` are names.
fn escape<'a>(rest: &'a str, whole: &str) -> Option<(char, &'a str)> {
    let coded = |(number, rest)| Some((char::from_u32(number)?, rest));
    let mut chars = rest.chars();
    match (chars.next()?, chars.as_str()) {
        ('␣', after) => Some((' ', after)),
        ('↵', after) => Some(('\n', after)),
        ('⇥', after) => Some(('\t', after)),
        ('◌', _) => chars
            .next()
            .filter(|&mark| is_combining_mark(mark))
            .map(|mark| (mark, chars.as_str())),
        ('U', after) => {
            let digits = after.strip_prefix('+')?;
            let length = if whole == rest && digits.len() <= 6 && digits == digits.to_uppercase() {
                digits.len()
            } else {
                4
            };
            hex(
                digits,
                if digits.starts_with("1F") && digits.len() > 6 {
                    5
                } else {
                    length.max(4)
                },
            )
            .and_then(coded)
        }
        ('\\', _) => match (chars.next()?, chars.as_str()) {
            ('"', after) => Some(('"', after)),
            ('x', after) => hex(after, 2)
                .filter(|&(byte, _)| byte < 0x80)
                .and_then(coded),
            ('u', after) if after.starts_with('{') => {
                let (digits, after) = after[1..].split_once('}')?;
                coded((hex(digits, digits.len())?.0, after))
            }
            ('u', after) => {
                let (unit, after) = hex(after, 4)?;
                let pair = || {
                    let (low, after) = hex(after.strip_prefix("\\u")?, 4)?;
                    Some((
                        char::decode_utf16([unit as u16, low as u16]).next()?.ok()?,
                        after,
                    ))
                };
                coded((unit, after)).or_else(pair)
            }
            (letter, "") if whole == rest => "nNtTr0"
                .chars()
                .zip("\n\n\t\t\r\0".chars())
                .find(|pair| pair.0 == letter)
                .map(|pair| (pair.1, "")),
            _ => None,
        },
        _ => None,
    }
}
