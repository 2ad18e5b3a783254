//! Slides as a Beamer deck. It needs only pdfLaTeX, Beamer and the standard fonts. The macros that
//! the frames call, such as `\card` and `\stroke`, are defined in `deck.tex`.

use std::collections::BTreeSet;

use super::diagram::Diagram;
use super::shape::{Elbow, Lettering, MARGIN, PageShape, Rectangle, Spot, thickness};
use super::slide::{Slide, Slides};
use super::tex::{in_cells, prose};
use crate::picture::{Colour, Role};

/// A card is drawn with a line round it, whose width rounds its corners.
const ROUND_CORNERS: f64 = 6.0;
const SHARP_CORNERS: f64 = 0.5;

pub fn deck(slides: &Slides<'_>) -> String {
    let mut colours = DeckColours::default();
    let mut frames = String::new();
    for (slide, diagram) in slides.0.iter().zip(slides.pictures()) {
        frames += &frame(slide, &picture(&diagram, &mut colours));
    }
    format!(
        "{}\n{}\n\\begin{{document}}\n{frames}\n\\end{{document}}\n",
        include_str!("deck.tex"),
        colours.definitions()
    )
}

/// The colours in use, by their numbers. The deck defines each once.
#[derive(Default)]
struct DeckColours(BTreeSet<u8>);

impl DeckColours {
    fn name(&mut self, colour: Option<Colour>) -> String {
        let Colour(number) = colour.unwrap_or(Colour::BLACK);
        self.0.insert(number);
        format!("c{number}")
    }

    fn definitions(&self) -> String {
        let mut tex = String::new();
        for (name, role) in [
            ("accent", Role::Lit),
            ("faint", Role::Faint),
            ("note", Role::Marked),
        ] {
            tex += &definition(name, role.ink_on_paper().unwrap_or(Colour::BLACK));
        }
        for &number in &self.0 {
            tex += &definition(&format!("c{number}"), Colour(number));
        }
        tex
    }
}

fn definition(name: &str, colour: Colour) -> String {
    let [red, green, blue] = colour.rgb();
    format!("\\definecolor{{{name}}}{{RGB}}{{{red},{green},{blue}}}\n")
}

fn frame(slide: &Slide<'_>, picture: &str) -> String {
    format!(
        "\n\\begin{{frame}}[t]{{{stage}}}{{{progress}}}\n\
         \\step{{%\n{picture}}}\n{{{note}}}\n{{{what}}}\n{{{why}}}\n\
         \\end{{frame}}\n",
        stage = slide.stage,
        progress = prose(&slide.progress),
        note = prose(&slide.note),
        what = prose(&slide.what),
        why = prose(&slide.why),
    )
}

fn picture(diagram: &Diagram, colours: &mut DeckColours) -> String {
    let mut tex = format!(
        "\\begin{{tikzpicture}}[x=\\unit, y=-\\unit, line join=round, line cap=round]\n\
         \\useasboundingbox (-{MARGIN},-{MARGIN}) rectangle ({},{});\n",
        diagram.width + MARGIN,
        diagram.height + MARGIN,
    );
    for each in &diagram.shapes {
        tex += &shape(each, colours);
        tex.push('\n');
    }
    tex + "\\end{tikzpicture}"
}

fn shape(shape: &PageShape, colours: &mut DeckColours) -> String {
    match shape {
        PageShape::Card(filled) => {
            let corners = if filled.is_rounded {
                ROUND_CORNERS
            } else {
                SHARP_CORNERS
            };
            card(&colours.name(filled.role.fill()), corners, filled.bounds)
        }
        PageShape::Outline(bounds) => outline(*bounds),
        &PageShape::Elbow(Elbow { from, to, role }) => {
            let corner = Spot::new(to.x, from.y);
            stroke(
                &colours.name(role.ink_on_paper()),
                thickness(role),
                &[from, corner, to],
            )
        }
        PageShape::Stroke(line) => stroke(
            &colours.name(line.role.ink_on_paper()),
            line.width,
            &[line.from, line.to],
        ),
        PageShape::Lettering(words) => lettering(&colours.name(words.role.ink_on_paper()), words),
    }
}

/// The line round a card lies half outside its path, so the path is drawn that much smaller.
fn card(colour: &str, line_width: f64, bounds: Rectangle) -> String {
    let inset = line_width / 2.0;
    let left = bounds.left + inset;
    let top = bounds.top + inset;
    let right = bounds.bottom_right().x - inset;
    let bottom = bounds.bottom_right().y - inset;
    format!("\\card{{{colour}}}{{{line_width}}}{{{left}}}{{{top}}}{{{right}}}{{{bottom}}}")
}

fn outline(bounds: Rectangle) -> String {
    let start = bounds.top_left();
    let end = bounds.bottom_right();
    let top_right = Spot::new(end.x, start.y);
    let bottom_left = Spot::new(start.x, end.y);
    stroke("faint", 1.0, &[start, top_right, end, bottom_left, start])
}

fn stroke(colour: &str, width: f64, spots: &[Spot]) -> String {
    let mut path = String::new();
    for Spot { x, y } in spots {
        let command = if path.is_empty() { "from" } else { "via" };
        path += &format!("\\{command}{{{x}}}{{{y}}}");
    }
    format!("\\stroke{{{colour}}}{{{width}}}{{{path}}}")
}

fn lettering(colour: &str, lettering: &Lettering) -> String {
    let ground = match lettering.clearing() {
        Some(patch) => card("white", SHARP_CORNERS, patch),
        None => String::new(),
    };
    let mut letters = in_cells(&lettering.text);
    if lettering.role.is_bold() {
        letters = format!("\\heavy{{{letters}}}");
    }
    let x = lettering.centre.x;
    let y = lettering.baseline();
    format!("{ground}\\lettering{{{colour}}}{{{x}}}{{{y}}}{{{letters}}}")
}
