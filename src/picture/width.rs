//! How many columns text takes. Everything that measures or places text counts by these rules.

use unicode_normalization::char::is_combining_mark;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};
use unicode_width::UnicodeWidthChar;

/// unicode-width gives some spacing marks no column, such as the Bengali vowel sign U+09BE, but
/// most terminals give them one.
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

/// Whether it is drawn over the character before it. Selectors are not: they would change that
/// character's width.
pub fn is_accent(c: char) -> bool {
    is_combining_mark(c) && columns(c) == 0 && !is_selector(c)
}

fn is_selector(c: char) -> bool {
    matches!(c, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}')
}

/// Characters that fuse with a neighbour: Hangul's parts, selectors, flag halves and skin tones.
pub fn fuses(c: char) -> bool {
    let is_hangul_part = matches!(c, '\u{1100}'..='\u{11ff}');
    let is_flag_half = matches!(c, '\u{1f1e6}'..='\u{1f1ff}');
    let is_skin_tone = matches!(c, '\u{1f3fb}'..='\u{1f3ff}');
    is_hangul_part || is_selector(c) || is_flag_half || is_skin_tone
}

/// Whether terminals disagree on its width.
pub fn has_disputed_width(c: char) -> bool {
    if c.is_ascii() {
        return false;
    }
    let is_wide_khmer_sign = matches!(c, '\u{17a4}' | '\u{17d8}');
    is_combining_mark(c) || is_sound_mark(c) || fuses(c) || is_wide_khmer_sign
}

/// Whether each byte is a printable character of one column.
pub fn is_plain(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b' '..=b'~'))
}

/// Whether a label has several characters, as `END` and `\x07` have. Such labels need a gap between
/// them, or they would run together.
pub fn is_word(label: &str) -> bool {
    label.chars().count() > 1
}

/// In columns, and small enough that many can be added.
pub fn width_of(text: &str) -> i32 {
    const WIDEST: usize = 1 << 16;
    full_width(text).min(WIDEST) as i32
}

fn full_width(text: &str) -> usize {
    if is_plain(text) {
        text.len()
    } else {
        text.chars().map(columns).sum()
    }
}

/// The text, ending in `…` if it had to be cut to fit.
pub fn cut(text: &str, width: usize) -> String {
    if full_width(text) <= width {
        return text.into();
    }
    if width == 0 {
        return String::new();
    }
    let mut kept = String::new();
    let mut used = columns('…');
    for c in text.chars() {
        used += columns(c);
        if used > width {
            break;
        }
        kept.push(c);
    }
    kept + "…"
}

/// The text, with spaces after it up to this width.
pub fn pad(text: &str, width: usize) -> String {
    let missing = width.saturating_sub(width_of(text) as usize);
    format!("{text}{}", " ".repeat(missing))
}

/// Breaks prose into lines at its spaces.
pub fn wrap(text: &str, width: i32) -> Vec<String> {
    if text.is_empty() {
        return Vec::new();
    }
    // textwrap measures by unicode-width, so its lines may come out too long. If they do, it is
    // asked for shorter ones.
    for asked in (width / 2..=width).rev() {
        let lines = wrap_by_unicode_width(text, asked);
        if lines.iter().all(|line| width_of(line) <= width) {
            return lines;
        }
    }
    wrap_by_unicode_width(text, width)
}

fn wrap_by_unicode_width(text: &str, width: i32) -> Vec<String> {
    let options = textwrap::Options::new(width.max(1) as usize)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
        .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
    let lines = textwrap::wrap(text, options);
    lines.into_iter().map(String::from).collect()
}
