//! A diagram as a LaTeX document with one TikZ picture, on a page of the picture's own size.
//! It needs only pdfLaTeX, TikZ and the standard fonts.

use super::diagram::Diagram;
use super::shape::{
    Elbow, FilledCard, Lettering, MARGIN, PageShape, Rectangle, Spot, Stroke, thickness,
};
use super::tex::in_cells;
use crate::picture::{Colour, Role};

const POINTS_PER_PIXEL: f64 = 0.75;
/// TeX has no length beyond 16,383 points, and PDF readers no page beyond 14,400.
const LONGEST_SIDE: f64 = 14_000.0;
/// Widens the 12-point typewriter font to the width of a cell.
const FONT_SCALE: f64 = 1.2146;
/// The radius of a corner, in points.
const CORNER: f64 = 2.5;
/// Spare points of paper, so that rounding cannot push the picture onto a second page.
const SLACK: f64 = 2.0;

pub fn document(diagram: &Diagram) -> String {
    let pen = TikzPen::fitting(diagram);
    let right = pen.far_edge(diagram.width);
    let bottom = pen.far_edge(diagram.height);
    let shapes: String = diagram
        .shapes
        .iter()
        .map(|shape| pen.shape(shape) + "\n")
        .collect();
    format!(
        "% Compile this as it is, or copy the tikzpicture into a document that has \
         \\usepackage{{tikz}}.\n\
         \\documentclass{{article}}\n\
         \\usepackage[paperwidth={width}pt, paperheight={height}pt, margin=0pt]{{geometry}}\n\
         \\usepackage{{tikz}}\n\
         \\pagestyle{{empty}}\n\
         \\begin{{document}}\n\
         \\noindent\n\
         \\begin{{tikzpicture}}[x={POINTS_PER_PIXEL}pt, y=-{POINTS_PER_PIXEL}pt, \
         font=\\ttfamily\\fontsize{{12}}{{12}}\\selectfont,\n    \
         every node/.style={{scale={font_scale:.4}, inner sep=0.5pt, text height=7.5pt, \
         text depth=1pt}}]\n  \
         \\useasboundingbox (-{MARGIN},-{MARGIN}) rectangle ({right},{bottom});\n\
         {shapes}\\end{{tikzpicture}}\n\
         \\end{{document}}\n",
        width = paper_length(right),
        height = paper_length(bottom),
        font_scale = pen.shrink * FONT_SCALE,
    )
}

/// The points of paper for a picture that reaches from its margin to `far_edge`.
fn paper_length(far_edge: f64) -> f64 {
    ((far_edge + MARGIN) * POINTS_PER_PIXEL).ceil() + SLACK
}

/// `{rgb,255:red,135;green,215;blue,255}`, which needs no definition outside the picture.
fn colour(colour: Option<Colour>) -> String {
    let [red, green, blue] = colour.unwrap_or(Colour::BLACK).rgb();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

/// Writes shapes as TikZ commands. It shrinks each length itself, since one in the picture's own
/// units may be too large for TeX before TikZ could scale it.
struct TikzPen {
    /// Below 1 for a picture that is too large for a page.
    shrink: f64,
}

impl TikzPen {
    fn fitting(diagram: &Diagram) -> TikzPen {
        let longest = diagram.width.max(diagram.height);
        TikzPen {
            shrink: (LONGEST_SIDE / longest).min(1.0),
        }
    }

    fn far_edge(&self, length: f64) -> f64 {
        (length * self.shrink + MARGIN).ceil()
    }

    fn at(&self, spot: Spot) -> String {
        format!("({:.1},{:.1})", spot.x * self.shrink, spot.y * self.shrink)
    }

    fn rectangle(&self, bounds: Rectangle) -> String {
        format!(
            "{} rectangle {}",
            self.at(bounds.top_left()),
            self.at(bounds.bottom_right())
        )
    }

    fn rounded_corners(&self) -> String {
        format!(", rounded corners={:.2}pt", CORNER * self.shrink)
    }

    fn line_style(&self, role: Role, width: f64) -> String {
        let points = width * POINTS_PER_PIXEL * self.shrink;
        format!(
            "draw={}, line width={points:.2}pt",
            colour(role.ink_on_paper())
        )
    }

    fn shape(&self, shape: &PageShape) -> String {
        match shape {
            PageShape::Card(card) => self.card(card),
            PageShape::Outline(bounds) => format!("  \\draw[gray] {};", self.rectangle(*bounds)),
            PageShape::Elbow(elbow) => self.elbow(elbow),
            PageShape::Stroke(stroke) => self.stroke(stroke),
            PageShape::Lettering(lettering) => self.lettering(lettering),
        }
    }

    fn card(&self, card: &FilledCard) -> String {
        let mut style = format!("fill={}", colour(card.role.fill()));
        if card.is_rounded {
            style += &self.rounded_corners();
        }
        format!("  \\fill[{style}] {};", self.rectangle(card.bounds))
    }

    fn elbow(&self, &Elbow { from, to, role }: &Elbow) -> String {
        let mut style = self.line_style(role, thickness(role));
        let mut join = "--";
        if from.x != to.x {
            style += &self.rounded_corners();
            join = "-|";
        }
        format!(
            "  \\draw[{style}] {} {join} {};",
            self.at(from),
            self.at(to)
        )
    }

    fn stroke(&self, stroke: &Stroke) -> String {
        format!(
            "  \\draw[{}, line cap=rect] {} -- {};",
            self.line_style(stroke.role, stroke.width),
            self.at(stroke.from),
            self.at(stroke.to)
        )
    }

    fn lettering(&self, lettering: &Lettering) -> String {
        let mut style = String::new();
        if lettering.is_cleared {
            style += "fill=white, ";
        }
        if !matches!(lettering.role, Role::Plain | Role::Strong) {
            style += &format!("text={}", colour(lettering.role.ink_on_paper()));
        }
        let text = in_cells(&lettering.text);
        format!(
            "  \\node[{style}] at {} {{{text}}};",
            self.at(lettering.centre)
        )
    }
}
