//! Slides as a Beamer deck. It needs only pdfLaTeX, Beamer and the standard fonts.

use std::collections::BTreeSet;

use super::diagram::{CELL, Diagram, Mark, thickness};
use super::slide::Slides;
use super::tex::{in_cells, prose};
use crate::picture::{Colour, Role, width_of};

const MARGIN: f64 = 8.0;
/// The width of the line that rounds a card's corners.
const ROUNDING: f64 = 6.0;

/// The colours in use, by their numbers. The deck defines each once.
#[derive(Default)]
struct Palette(BTreeSet<u8>);

impl Palette {
    fn name(&mut self, colour: Option<Colour>) -> String {
        let Colour(number) = colour.unwrap_or(Colour::BLACK);
        self.0.insert(number);
        format!("c{number}")
    }

    fn definitions(&self) -> String {
        let named = [
            ("accent", Role::Lit),
            ("faint", Role::Faint),
            ("note", Role::Marked),
        ]
        .map(|(name, role)| (name.into(), role.ink_on_paper().unwrap_or(Colour::BLACK)));
        let define = |(name, colour): (String, Colour)| {
            let [red, green, blue] = colour.rgb();
            format!("\\definecolor{{{name}}}{{RGB}}{{{red},{green},{blue}}}\n")
        };
        named
            .into_iter()
            .chain(
                self.0
                    .iter()
                    .map(|&number| (format!("c{number}"), Colour(number))),
            )
            .map(define)
            .collect()
    }
}

fn card(colour: &str, rounding: f64, [left, top, width, height]: [f64; 4]) -> String {
    let inset = rounding / 2.0;
    let (right, bottom) = (left + width - inset, top + height - inset);
    format!(
        "\\card{{{colour}}}{{{rounding}}}{{{}}}{{{}}}{{{right}}}{{{bottom}}}",
        left + inset,
        top + inset
    )
}

fn stroke(colour: &str, width: f64, points: &[(f64, f64)]) -> String {
    let step = |(index, (x, y))| {
        format!(
            "\\{}{{{x}}}{{{y}}}",
            if index == 0 { "from" } else { "via" }
        )
    };
    format!(
        "\\stroke{{{colour}}}{{{width}}}{{{}}}",
        points
            .iter()
            .copied()
            .enumerate()
            .map(step)
            .collect::<String>()
    )
}

fn mark(mark: &Mark, palette: &mut Palette) -> String {
    match *mark {
        Mark::Card {
            left,
            top,
            width,
            height,
            role,
            is_rounded,
        } => card(
            &palette.name(role.fill()),
            if is_rounded { ROUNDING } else { 0.5 },
            [left, top, width, height],
        ),
        Mark::Outline {
            left,
            top,
            width,
            height,
        } => {
            let (right, bottom) = (left + width, top + height);
            stroke(
                "faint",
                1.0,
                &[
                    (left, top),
                    (right, top),
                    (right, bottom),
                    (left, bottom),
                    (left, top),
                ],
            )
        }
        Mark::Elbow { from, to, role } => stroke(
            &palette.name(role.ink_on_paper()),
            thickness(role),
            &[from, (to.0, from.1), to],
        ),
        Mark::Stroke {
            from,
            to,
            role,
            width,
        } => stroke(&palette.name(role.ink_on_paper()), width, &[from, to]),
        Mark::Words {
            x,
            y,
            ref text,
            role,
            cleared,
        } => {
            let width = f64::from(width_of(text)) * CELL.0 + 4.0;
            let ground = if cleared {
                card("white", 0.5, [x - width / 2.0, y - 9.0, width, 18.0])
            } else {
                String::new()
            };
            let letters = if role.is_bold() {
                format!("\\heavy{{{}}}", in_cells(text))
            } else {
                in_cells(text)
            };
            format!(
                "{ground}\\lettering{{{}}}{{{x}}}{{{}}}{{{letters}}}",
                palette.name(role.ink_on_paper()),
                y + 5.5
            )
        }
    }
}

fn picture(diagram: &Diagram, palette: &mut Palette) -> String {
    format!(
        "\\begin{{tikzpicture}}[x=\\unit, y=-\\unit, line join=round, line cap=round]\n\
         \\useasboundingbox (-{MARGIN},-{MARGIN}) rectangle ({},{});\n{}\\end{{tikzpicture}}",
        diagram.width + MARGIN,
        diagram.height + MARGIN,
        diagram
            .marks
            .iter()
            .map(|each| mark(each, palette) + "\n")
            .collect::<String>()
    )
}

pub fn deck(slides: &Slides<'_>) -> String {
    let (mut palette, mut frames) = (Palette::default(), String::new());
    for (slide, diagram) in slides.0.iter().zip(slides.pictures()) {
        let [progress, note, what, why] =
            [&slide.progress, &slide.note, &slide.what, &slide.why].map(|text| prose(text));
        frames += &format!(
            "\n\\begin{{frame}}[t]{{{}}}{{{progress}}}\n\\step{{%\n{}}}\n{{{note}}}\n{{{what}}}\n{{{why}}}\n\\end{{frame}}\n",
            slide.stage,
            picture(&diagram, &mut palette)
        );
    }
    format!(
        "{}\n{}\n\\begin{{document}}\n{frames}\n\\end{{document}}\n",
        include_str!("deck.tex"),
        palette.definitions()
    )
}
