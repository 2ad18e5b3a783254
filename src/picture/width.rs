//! How many columns text takes. Everything that measures or places text counts by these rules.

use unicode_normalization::char::is_combining_mark;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};
use unicode_width::UnicodeWidthChar;

/// unicode-width gives some spacing marks no column, such as the Bengali vowel sign U+09BE, but most
/// terminals give them one.
pub fn columns(c: char) -> usize {
    match c.width().unwrap_or(0) {
        0 if is_sound_mark(c) || c.general_category() == GeneralCategory::SpacingMark => 1,
        width => width,
    }
}

/// The voicing marks of half-width katakana.
fn is_sound_mark(c: char) -> bool {
    matches!(c, '\u{ff9e}' | '\u{ff9f}')
}

/// Whether it is drawn over the character before it. Selectors are not: they would change its width.
pub fn is_accent(c: char) -> bool {
    is_combining_mark(c) && columns(c) == 0 && !is_selector(c)
}

fn is_selector(c: char) -> bool {
    matches!(c, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}')
}

/// Characters that fuse with a neighbour: Hangul's parts, selectors, flag halves and skin tones.
pub fn fuses(c: char) -> bool {
    is_selector(c)
        || matches!(c, '\u{1100}'..='\u{11ff}' | '\u{1f1e6}'..='\u{1f1ff}' | '\u{1f3fb}'..='\u{1f3ff}')
}

/// Whether terminals disagree on its width.
pub fn has_disputed_width(c: char) -> bool {
    !c.is_ascii()
        && (is_combining_mark(c)
            || is_sound_mark(c)
            || fuses(c)
            || matches!(c, '\u{17a4}' | '\u{17d8}'))
}

/// Whether each byte is a printable character of one column.
pub fn is_plain(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b' '..=b'~'))
}

/// In columns, and small enough that many can be added.
pub fn width_of(text: &str) -> i32 {
    (if is_plain(text) {
        text.len()
    } else {
        text.chars().map(columns).sum()
    })
    .min(1 << 16) as i32
}

/// The text, ending in `…` if it had to be cut to fit.
pub fn cut(text: &str, width: usize) -> String {
    if text.chars().map(columns).sum::<usize>() <= width {
        return text.into();
    }
    let mut used = 1;
    let fits = |&c: &char| {
        used += columns(c);
        used <= width
    };
    text.chars()
        .take_while(fits)
        .chain((width > 0).then_some('…'))
        .collect()
}

pub fn pad(text: &str, width: usize) -> String {
    format!(
        "{text}{}",
        " ".repeat(width.saturating_sub(width_of(text) as usize))
    )
}

/// Breaks prose into lines at its spaces.
pub fn wrap(text: &str, width: i32) -> Vec<String> {
    let at = |width: i32| {
        let options = textwrap::Options::new(width.max(1) as usize)
            .word_splitter(textwrap::WordSplitter::NoHyphenation)
            .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
        textwrap::wrap(text, options)
            .into_iter()
            .map(String::from)
            .collect::<Vec<_>>()
    };
    // textwrap measures by unicode-width, so its lines may come out too long.
    let fits = |lines: &Vec<String>| lines.iter().all(|line| width_of(line) <= width);
    if text.is_empty() {
        Vec::new()
    } else {
        (width / 2..=width)
            .rev()
            .map(at)
            .find(fits)
            .unwrap_or_else(|| at(width))
    }
}
