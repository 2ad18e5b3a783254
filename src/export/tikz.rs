//! A diagram as a LaTeX document with one TikZ picture, on a page of the picture's own size.
//! It needs only pdfLaTeX, TikZ and the standard fonts.

use super::diagram::{Diagram, Mark, thickness};
use super::tex::in_cells;
use crate::picture::{Colour, Role};

/// Points to a pixel.
const SCALE: f64 = 0.75;
/// TeX has no length beyond 16,383 points, and PDF readers no page beyond 14,400.
const LONGEST: f64 = 14_000.0;
/// Widens the 12-point typewriter font to the width of a cell.
const TO_CELLS: f64 = 1.2146;
const MARGIN: f64 = 8.0;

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
        Mark::Card {
            left,
            top,
            width,
            height,
            role,
            is_rounded,
        } => {
            let corners = if is_rounded {
                format!(", {rounded}")
            } else {
                String::new()
            };
            format!(
                "  \\fill[fill={}{corners}] {} rectangle {};",
                colour(role.fill()),
                at(left, top),
                at(left + width, top + height)
            )
        }
        Mark::Outline {
            left,
            top,
            width,
            height,
        } => {
            format!(
                "  \\draw[gray] {} rectangle {};",
                at(left, top),
                at(left + width, top + height)
            )
        }
        Mark::Elbow { from, to, role } => {
            let (style, turn) = if from.0 == to.0 {
                (String::new(), "--")
            } else {
                (format!(", {rounded}"), "-|")
            };
            let width = thickness(role) * SCALE * shrink;
            format!(
                "  \\draw[draw={}, line width={width:.2}pt{style}] {} {turn} {};",
                colour(role.ink_on_paper()),
                at(from.0, from.1),
                at(to.0, to.1)
            )
        }
        Mark::Stroke {
            from,
            to,
            role,
            width,
        } => format!(
            "  \\draw[draw={}, line width={:.2}pt, line cap=rect] {} -- {};",
            colour(role.ink_on_paper()),
            width * SCALE * shrink,
            at(from.0, from.1),
            at(to.0, to.1)
        ),
        Mark::Words {
            x,
            y,
            ref text,
            role,
            cleared,
        } => {
            let ink = if matches!(role, Role::Plain | Role::Strong) {
                String::new()
            } else {
                format!("text={}", colour(role.ink_on_paper()))
            };
            format!(
                "  \\node[{}{ink}] at {} {{{}}};",
                if cleared { "fill=white, " } else { "" },
                at(x, y),
                in_cells(text)
            )
        }
    }
}

/// How much the picture must shrink, and its far corner then.
fn extent(diagram: &Diagram) -> (f64, [f64; 2]) {
    let shrink = (LONGEST / diagram.width.max(diagram.height)).min(1.0);
    (
        shrink,
        [diagram.width, diagram.height].map(|length| (length * shrink + MARGIN).ceil()),
    )
}

fn picture(diagram: &Diagram) -> String {
    let (shrink, [right, bottom]) = extent(diagram);
    let start = [
        format!(
            "\\begin{{tikzpicture}}[x={SCALE}pt, y=-{SCALE}pt, font=\\ttfamily\\fontsize{{12}}{{12}}\\selectfont,"
        ),
        format!(
            "    every node/.style={{scale={:.4}, inner sep=0.5pt, text height=7.5pt, text depth=1pt}}]",
            shrink * TO_CELLS
        ),
        format!("  \\useasboundingbox (-{MARGIN},-{MARGIN}) rectangle ({right},{bottom});"),
    ];
    let lines: Vec<_> = start
        .into_iter()
        .chain(diagram.marks.iter().map(|each| mark(each, shrink)))
        .collect();
    lines.join("\n") + "\n\\end{tikzpicture}"
}

pub fn document(diagram: &Diagram) -> String {
    let [width, height] = extent(diagram)
        .1
        .map(|length| ((length + MARGIN) * SCALE).ceil() + 2.0);
    format!(
        "% Compile this as it is, or copy the tikzpicture into a document that has \\usepackage{{tikz}}.\n\
         \\documentclass{{article}}\n\\usepackage[paperwidth={width}pt, paperheight={height}pt, margin=0pt]{{geometry}}\n\
         \\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n{}\n\\end{{document}}\n",
        picture(diagram)
    )
}
