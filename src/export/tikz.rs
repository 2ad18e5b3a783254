//! A diagram as a LaTeX document with one TikZ picture, on a page of the picture's own size.
//! It needs only pdfLaTeX, TikZ and the standard fonts.

use unicode_normalization::UnicodeNormalization;

use super::diagram::{Diagram, Node, RADIUS, Shape, stands_out};
use crate::lesson::picture::Role;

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
        ('…', _) => "...".into(),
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

fn node(index: usize, node: &Node) -> String {
    let shape = match node.shape {
        Shape::Leaf => "leaf",
        Shape::Inner if node.label.len() <= 2 => "box, circle, inner sep=0pt",
        Shape::Inner => "inner",
        Shape::Folded => "folded",
    };
    let role = match node.role {
        Role::Active => ", lit, fill=magenta!15",
        Role::Marked => ", lit, draw=blue, fill=blue!12",
        role if stands_out(role) => ", lit",
        _ => "",
    };
    let under =
        node.under.as_ref().map(|under| format!(" \\node[below, small] at (n{index}.south) {{{}}};", escaped(under)));
    format!(
        "  \\node[{shape}{role}] (n{index}) at ({},{}) {{{}}};{}",
        node.x,
        node.y,
        escaped(&node.label),
        under.unwrap_or_default()
    )
}

pub fn document(diagram: &Diagram) -> String {
    let shrink = (LONGEST / (SCALE * diagram.width.max(diagram.height))).min(1.0);
    let (unit, size) = (SCALE * shrink, 2.0 * RADIUS * SCALE);
    let (width, height) = ((diagram.width * unit).ceil() + 2.0, (diagram.height * unit).ceil() + 2.0);
    let mut lines = vec![
        "% Compile this as it is, or copy the tikzpicture into a document that has \\usepackage{tikz}.".to_owned(),
        "\\documentclass{article}".into(),
        format!("\\usepackage[paperwidth={width}pt, paperheight={height}pt, margin=0pt]{{geometry}}"),
        "\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n\\noindent".into(),
        format!(
            "\\begin{{tikzpicture}}[x={unit:.4}pt, y=-{unit:.4}pt, font=\\ttfamily, every node/.style={{scale={shrink:.4}}},"
        ),
        format!("    box/.style={{draw, minimum size={size}pt, inner sep=2pt, text height=6.5pt, text depth=1pt}},"),
        "    leaf/.style={box, rounded corners=2pt, fill=black!6}, inner/.style={box, rounded corners=8pt},".into(),
        "    folded/.style={box, dashed}, small/.style={font=\\ttfamily\\small, inner sep=3pt},".into(),
        "    lit/.style={draw=magenta, line width=1.6pt}]".into(),
        format!("  \\useasboundingbox (0,0) rectangle ({:.0},{:.0});", diagram.width, diagram.height),
    ];
    let aside =
        |x: f64, y: f64, text: &str| format!("  \\node[right, small, gray] at ({x},{y:.0}) {{{}}};", escaped(text));
    if let Some((x, [before, after])) = diagram.divider {
        lines.push(format!("  \\draw[gray, dashed] ({x},8) -- ({x},{:.0});", diagram.height - 8.0));
        lines.extend([aside(8.0, 16.0, before), aside(x + 8.0, 16.0, after)]);
    }
    lines.extend(diagram.nodes.iter().enumerate().map(|(index, each)| node(index, each)));
    for edge in &diagram.edges {
        let ((x, y), lit) = (diagram.label_of(edge), if edge.lit { "[lit]" } else { "" });
        lines.push(format!(
            "  \\draw{lit} (n{}) -- (n{}); \\node[small] at ({x:.0},{y:.0}) {{{}}};",
            edge.from, edge.to, edge.bit
        ));
    }
    lines.extend(diagram.note.iter().map(|note| aside(8.0, diagram.height - 14.0, note)));
    lines.join("\n") + "\n\\end{tikzpicture}\n\\end{document}\n"
}
