//! The brackets, separators and quotation marks that tables are made of, and the words between them.

pub const OPENING: [char; 3] = ['(', '[', '{'];

pub const CLOSING: [char; 3] = [')', ']', '}'];

/// Each opening quotation mark with its closing one.
const QUOTES: [(char, char); 7] = [
    ('"', '"'),
    ('\'', '\''),
    ('`', '`'),
    ('“', '”'),
    ('‘', '’'),
    ('„', '“'),
    ('「', '」'),
];

/// A name has at most 255 bytes, and more with escapes. Limiting the search keeps the reading time linear.
const LONGEST_QUOTE: usize = 1600;

/// The ASCII equivalent of a punctuation mark. It is used for separators only, never for symbols.
pub fn fold(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        '、' => ',',
        '│' | '┃' | '║' | '┆' => '|',
        '−' | '–' | '—' => '-',
        '⁄' => '/',
        '⇒' | '⟶' | '↦' | '➔' => '→',
        _ => c,
    }
}

/// Punctuation that divides or encloses cells in one notation or another.
pub fn is_structural(c: char) -> bool {
    ",;:=|&()[]{}<>→×".contains(fold(c))
}

/// The runs of letters and digits, with a decimal counted as one.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && fold(c) != '.')
        .filter(|word| word.contains(char::is_alphanumeric))
}

/// What follows an opening quotation mark, and the mark that closes it. `b'a'` has a prefix.
fn opened(text: &str) -> Option<(&str, char)> {
    let text = text
        .strip_prefix(['b', 'u'])
        .filter(|rest| rest.starts_with(['"', '\'']))
        .unwrap_or(text);
    QUOTES
        .into_iter()
        .find_map(|(open, close)| Some((text.strip_prefix(open)?, close)))
}

pub fn unquoted(text: &str) -> Option<&str> {
    opened(text).and_then(|(rest, close)| rest.strip_suffix(close))
}

/// The length of the quotation that `text` starts with. It ends at the first closing mark after which
/// a cell `may_end`, so a lone quotation mark is an ordinary symbol.
pub fn quotation(text: &str, may_end: impl Fn(&str) -> bool) -> Option<usize> {
    let (rest, close) = opened(text)?;
    let is_plausible = |inside: &str| {
        let is_escaped = inside.len() > 1 && inside.ends_with('\\') && !inside.ends_with("\\\\");
        // “ and ” may each be a symbol of the table. Separators between them show that they are no quotation.
        let is_two_symbols =
            !close.is_ascii() && inside.contains(|c: char| c.is_whitespace() || is_structural(c));
        inside.chars().count() == 1
            || !(is_escaped || is_two_symbols || inside.contains(['\n', '\t']))
    };
    let within_reach = rest
        .char_indices()
        .take_while(|&(at, c)| at < LONGEST_QUOTE && (at == 0 || c != '\n'));
    within_reach
        .filter(|&(at, c)| {
            c == close && may_end(&rest[at + c.len_utf8()..]) && is_plausible(&rest[..at])
        })
        .map(|(at, c)| text.len() - rest.len() + at + c.len_utf8())
        .next()
}

/// The length of the code that `text` starts with, if that is written as a list: `[1, 0]`.
pub fn bit_list(text: &str) -> Option<usize> {
    let bits = text
        .strip_prefix('[')
        .filter(|bits| bits.trim_start_matches(' ').starts_with(['0', '1']))?;
    let rest = bits
        .trim_start_matches(['0', '1', ',', ' '])
        .strip_prefix(']')?;
    Some(text.len() - rest.len())
}

pub fn is_listed(word: &str, list: &str) -> bool {
    let singular = Some(word)
        .filter(|word| word.len() > 3)
        .and_then(|word| word.strip_suffix('s'));
    list.contains(singular.unwrap_or(word))
        && list
            .split(' ')
            .any(|listed| listed == word || Some(listed) == singular)
}
