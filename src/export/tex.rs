//! Any text as LaTeX that needs only the standard fonts. A character that they lack is written as
//! its code point.

use unicode_normalization::UnicodeNormalization;

use crate::picture::width_of;

/// A word of more characters than this may be broken anywhere.
const LONGEST_WORD: usize = 24;
/// The width of a character of the typewriter font, in ems.
const CELL_WIDTH: f64 = 0.525;
/// Their LaTeX is about two cells wide, so it is squeezed.
const WIDE_SIGNS: &str = "←→⇥↵…▲▼»—";

/// For the typewriter font. Each character takes its own columns, as on screen.
pub fn in_cells(text: &str) -> String {
    let is_alone = text.chars().count() == 1;
    text.chars().map(|c| cell(c, is_alone)).collect()
}

fn cell(c: char, is_alone: bool) -> String {
    match c {
        ' ' => "~".into(),
        '\'' => "\\char13{}".into(),
        '␣' => "\\char32{}".into(),
        _ if c.is_ascii_alphanumeric() || ".,+/".contains(c) => c.into(),
        _ if c.is_ascii_graphic() => format!("\\char{}{{}}", c as u32),
        _ => {
            let width = CELL_WIDTH * f64::from(width_of(&c.to_string()));
            format!("\\makebox[{width:.3}em]{{{}}}", squeezed_sign(c, is_alone))
        }
    }
}

/// A code point is wider than its cell. It may overhang when alone, and is squeezed among others.
fn squeezed_sign(c: char, is_alone: bool) -> String {
    match sign(c) {
        Some(sign) if WIDE_SIGNS.contains(c) => format!("\\scalebox{{0.55}}[1]{{{sign}}}"),
        Some(sign) => sign,
        None if is_alone => code_point(c),
        None => format!("\\scalebox{{0.3}}[1]{{{}}}", code_point(c)),
    }
}

/// For a paragraph in any standard font.
pub fn prose(text: &str) -> String {
    let words: Vec<String> = text.split(' ').map(prose_word).collect();
    words.join(" ")
}

fn prose_word(word: &str) -> String {
    let letters: Vec<String> = word.chars().map(prose_letter).collect();
    if letters.len() > LONGEST_WORD {
        letters.join("\\allowbreak{}")
    } else {
        letters.concat()
    }
}

fn prose_letter(c: char) -> String {
    match c {
        // The braces keep two hyphens from becoming a dash.
        '-' => "-{}".into(),
        '\'' => "\\kern-.1em\\texttt{\\char13}\\kern-.1em{}".into(),
        _ if c.is_ascii_alphanumeric() || ".,:;!?()+=/*@".contains(c) => c.into(),
        _ => sign(c).unwrap_or_else(|| code_point(c)),
    }
}

fn code_point(c: char) -> String {
    format!("\\scalebox{{0.55}}[0.8]{{U+{:04X}}}", c as u32)
}

/// A character that is not plain ASCII, or that LaTeX would take for its own. `None` if the
/// standard fonts cannot make it.
fn sign(c: char) -> Option<String> {
    if let Some(command) = command_for(c) {
        Some(command.into())
    } else if c.is_ascii_graphic() {
        Some(format!("\\texttt{{\\char{}}}", c as u32))
    } else {
        accented_letter(c)
    }
}

fn accented_letter(c: char) -> Option<String> {
    let parts: Vec<char> = c.nfd().collect();
    match parts[..] {
        [letter, mark] if letter.is_ascii_alphabetic() => {
            Some(format!("\\textsf{{\\{}{{{letter}}}}}", accent_for(mark)?))
        }
        _ => None,
    }
}

/// The accents that the standard fonts can put on a letter.
fn accent_for(combining_mark: char) -> Option<char> {
    Some(match combining_mark {
        '\u{300}' => '`',
        '\u{301}' => '\'',
        '\u{302}' => '^',
        '\u{303}' => '~',
        '\u{304}' => '=',
        '\u{306}' => 'u',
        '\u{307}' => '.',
        '\u{308}' => '"',
        '\u{30b}' => 'H',
        '\u{30c}' => 'v',
        '\u{327}' => 'c',
        _ => return None,
    })
}

fn command_for(c: char) -> Option<&'static str> {
    Some(match c {
        '\'' => r"\texttt{\char13}",
        '␣' => r"\texttt{\char32}",
        '↵' => r"$\hookleftarrow$",
        '⇥' => r"$\mapsto$",
        '←' => r"$\leftarrow$",
        '→' => r"$\rightarrow$",
        '↑' => r"$\uparrow$",
        '↓' => r"$\downarrow$",
        '…' => r"$\ldots$",
        '×' | '✗' => r"$\times$",
        '÷' => r"$\div$",
        '−' => "$-$",
        '·' => r"$\cdot$",
        '•' | '●' => r"$\bullet$",
        '▶' => r"$\triangleright$",
        '▲' => r"$\bigtriangleup$",
        '▼' => r"$\bigtriangledown$",
        '‹' => r"$\langle$",
        '›' => r"$\rangle$",
        '»' => r"$\gg$",
        '✓' => r"\raisebox{.6ex}{\scalebox{.7}{$\surd$}}",
        '█' => r"\rule[-.25em]{.6em}{1.1em}",
        '░' => r"\textcolor{lightgray}{\rule[-.25em]{.6em}{1.1em}}",
        '▁' => r"\rule[-.25em]{.6em}{.15em}",
        '■' => r"\rule{.5em}{.5em}",
        '□' => r"\frame{\phantom{\rule{.5em}{.5em}}}",
        '◌' => "",
        '‘' => r"\textrm{`}",
        '’' => r"\textrm{'}",
        '“' => r"\textrm{``}",
        '”' => r"\textrm{''}",
        '–' => r"\textrm{--}",
        '—' => r"\textrm{---}",
        'ß' => r"\ss{}",
        'æ' => r"\ae{}",
        'œ' => r"\oe{}",
        'ø' => r"\o{}",
        _ => return None,
    })
}
