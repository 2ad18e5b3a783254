//! A diagram as a LaTeX document with one TikZ picture, on a page of the picture's own size.
//! It needs only pdfLaTeX, TikZ and the standard fonts.

use unicode_normalization::UnicodeNormalization;

use super::diagram::{Diagram, Mark, thickness};
use crate::picture::{Colour, Role};

/// Points to a pixel.
const SCALE: f64 = 0.75;
/// TeX has no length beyond 16,383 points, and PDF readers no page beyond 14,400.
const LONGEST: f64 = 14_000.0;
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

/// A character in the typewriter font. One that the font lacks is written as its code point.
fn character(c: char) -> String {
    let accent = |mark| ACCENTS.iter().find(|accent| accent.0 == mark).map(|accent| accent.1);
    match (c, &c.nfd().collect::<Vec<_>>()[..]) {
        ('␣', _) => "\\char32{}".into(),
        ('↵', _) => "$\\hookleftarrow$".into(),
        ('⇥', _) => "$\\rightarrow$".into(),
        ('…', _) => "\\scalebox{0.55}[1]{$\\ldots$}".into(),
        ('×', _) => "$\\times$".into(),
        ('•' | '●', _) => "$\\bullet$".into(),
        ('▶', _) => "$\\triangleright$".into(),
        ('▲', _) => "$\\triangle$".into(),
        ('↑', _) => "$\\uparrow$".into(),
        ('━' | '┗' | '┏' | '┛', _) => "-".into(),
        ('◌', _) => String::new(),
        _ if c.is_ascii_alphanumeric() || " .,+/".contains(c) => c.into(),
        _ if c.is_ascii_graphic() => format!("\\char{}{{}}", c as u32),
        (_, &[letter, mark]) if letter.is_ascii_alphabetic() && accent(mark).is_some() => {
            format!("\\textrm{{\\{}{{{letter}}}}}", accent(mark).unwrap_or_default())
        }
        _ => format!("\\scalebox{{0.55}}[0.8]{{U+{:04X}}}", c as u32),
    }
}

fn escaped(text: &str) -> String {
    text.chars().map(character).collect()
}

/// `{rgb,255:red,135;green,215;blue,255}`, which needs no definition outside the picture.
fn colour(colour: Option<Colour>) -> String {
    let [red, green, blue] = colour.unwrap_or(Colour::BLACK).rgb();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

/// `shrink` is below 1 for a picture that is too large for a page.
fn mark(mark: &Mark, shrink: f64) -> String {
    // A length in the picture's own units may be too large for TeX before it is scaled.
    let at = |x: f64, y: f64| format!("({:.1},{:.1})", x * shrink, y * shrink);
    let rounded = format!("rounded corners={:.2}pt", 2.5 * shrink);
    match *mark {
        Mark::Card { left, top, width, height, role, is_rounded } => {
            let corners = if is_rounded { format!(", {rounded}") } else { String::new() };
            format!(
                "  \\fill[fill={}{corners}] {} rectangle {};",
                colour(role.fill()),
                at(left, top),
                at(left + width, top + height)
            )
        }
        Mark::Outline { left, top, width, height } => {
            format!("  \\draw[gray] {} rectangle {};", at(left, top), at(left + width, top + height))
        }
        Mark::Elbow { from, to, role } => {
            let (style, turn) = if from.0 == to.0 { (String::new(), "--") } else { (format!(", {rounded}"), "-|") };
            let width = thickness(role) * SCALE * shrink;
            format!(
                "  \\draw[draw={}, line width={width:.2}pt{style}] {} {turn} {};",
                colour(role.ink_on_paper()),
                at(from.0, from.1),
                at(to.0, to.1)
            )
        }
        Mark::Words { x, y, ref text, role, cleared } => {
            let ink = if matches!(role, Role::Plain | Role::Strong) {
                String::new()
            } else {
                format!("text={}", colour(role.ink_on_paper()))
            };
            format!(
                "  \\node[{}{ink}] at {} {{{}}};",
                if cleared { "fill=white, " } else { "" },
                at(x, y),
                escaped(text)
            )
        }
    }
}

pub fn document(diagram: &Diagram) -> String {
    const MARGIN: f64 = 8.0;
    let shrink = (LONGEST / diagram.width.max(diagram.height)).min(1.0);
    let [right, bottom] = [diagram.width, diagram.height].map(|length| (length * shrink + MARGIN).ceil());
    let [width, height] = [right, bottom].map(|length| ((length + MARGIN) * SCALE).ceil() + 2.0);
    let start = [
        "% Compile this as it is, or copy the tikzpicture into a document that has \\usepackage{tikz}.".to_owned(),
        "\\documentclass{article}".into(),
        format!("\\usepackage[paperwidth={width}pt, paperheight={height}pt, margin=0pt]{{geometry}}"),
        "\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n\\noindent".into(),
        format!("\\begin{{tikzpicture}}[x={SCALE}pt, y=-{SCALE}pt, font=\\ttfamily\\large,"),
        format!("    every node/.style={{scale={shrink:.4}, inner sep=1pt, text height=8pt, text depth=1.5pt}}]"),
        format!("  \\useasboundingbox (-{MARGIN},-{MARGIN}) rectangle ({right},{bottom});"),
    ];
    let lines: Vec<_> = start.into_iter().chain(diagram.marks.iter().map(|each| mark(each, shrink))).collect();
    lines.join("\n") + "\n\\end{tikzpicture}\n\\end{document}\n"
}
