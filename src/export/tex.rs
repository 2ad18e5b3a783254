//! Any text as LaTeX that needs only the standard fonts. A character that they lack is written as its code point.

use unicode_normalization::UnicodeNormalization;

use crate::picture::width_of;

/// The accents that the standard fonts can put on a letter.
const ACCENTS: [(char, char); 11] = [
    ('\u{300}', '`'),
    ('\u{301}', '\''),
    ('\u{302}', '^'),
    ('\u{303}', '~'),
    ('\u{304}', '='),
    ('\u{306}', 'u'),
    ('\u{307}', '.'),
    ('\u{308}', '"'),
    ('\u{30b}', 'H'),
    ('\u{30c}', 'v'),
    ('\u{327}', 'c'),
];

/// A word of more characters than this may be broken anywhere.
const LONGEST_WORD: usize = 24;

/// A character that is not plain ASCII, or that LaTeX would take for its own.
fn sign(c: char) -> String {
    let accent = |mark| {
        ACCENTS
            .iter()
            .find(|accent| accent.0 == mark)
            .map(|accent| accent.1)
    };
    let known = match c {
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
        _ if c.is_ascii_graphic() => return format!("\\texttt{{\\char{}}}", c as u32),
        _ => {
            return match c.nfd().collect::<Vec<_>>()[..] {
                [letter, mark] if letter.is_ascii_alphabetic() && accent(mark).is_some() => {
                    format!(
                        "\\textsf{{\\{}{{{letter}}}}}",
                        accent(mark).unwrap_or_default()
                    )
                }
                _ => format!("\\scalebox{{0.55}}[0.8]{{U+{:04X}}}", c as u32),
            };
        }
    };
    known.into()
}

/// For the typewriter font. Each character takes its own columns, as on screen.
pub fn in_cells(text: &str) -> String {
    let cell = |c: char| match c {
        ' ' => "~".into(),
        '\'' => "\\char13{}".into(),
        '␣' => "\\char32{}".into(),
        _ if c.is_ascii_alphanumeric() || ".,+/".contains(c) => c.into(),
        _ if c.is_ascii_graphic() => format!("\\char{}{{}}", c as u32),
        _ => {
            let sign = if "←→⇥↵…▲▼»—".contains(c) {
                format!("\\scalebox{{0.55}}[1]{{{}}}", sign(c))
            } else {
                sign(c)
            };
            // A code point is wider than its cell. It may overhang when alone, and is squeezed among others.
            let sign = if sign.contains("U+") && text.chars().count() > 1 {
                format!("\\scalebox{{0.3}}[1]{{{sign}}}")
            } else {
                sign
            };
            format!(
                "\\makebox[{:.3}em]{{{sign}}}",
                0.525 * f64::from(width_of(&c.to_string()))
            )
        }
    };
    text.chars().map(cell).collect()
}

/// For a paragraph in any standard font.
pub fn prose(text: &str) -> String {
    let letter = |c: char| match c {
        '-' => "-{}".into(),
        '\'' => "\\kern-.1em\\texttt{\\char13}\\kern-.1em{}".into(),
        _ if c.is_ascii_alphanumeric() || ".,:;!?()+=/*@".contains(c) => c.into(),
        _ => sign(c),
    };
    let word = |word: &str| {
        let between = if word.chars().count() > LONGEST_WORD {
            "\\allowbreak{}"
        } else {
            ""
        };
        word.chars().map(letter).collect::<Vec<_>>().join(between)
    };
    text.split(' ').map(word).collect::<Vec<_>>().join(" ")
}
