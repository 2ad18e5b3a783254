//! A diagram as SVG.

use super::diagram::{CELL, Diagram, Mark, ink, thickness};
use super::markup::markup;
use crate::picture::{Key, Role, width_of};

const MARGIN: f64 = 8.0;

pub fn document(diagram: &Diagram) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n",
        element(diagram)
    )
}

fn mark(mark: &Mark) -> String {
    match *mark {
        Mark::Card {
            left,
            top,
            width,
            height,
            role,
            is_rounded,
        } => {
            let (fill, corners) = (
                role.fill().map(|colour| colour.hex()).unwrap_or_default(),
                if is_rounded { " rx=\"3\"" } else { "" },
            );
            format!(
                "<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\"{corners} fill=\"{fill}\"/>"
            )
        }
        Mark::Outline {
            left,
            top,
            width,
            height,
        } => {
            format!(
                "<path d=\"M{left} {top}h{width}v{height}H{left}z\" fill=\"none\" stroke=\"{}\"/>",
                ink(Role::Faint)
            )
        }
        Mark::Elbow {
            from: (x, y),
            to: (across, down),
            role,
        } => {
            let (before, after) = (across - 6f64.copysign(across - x), y + 6.0);
            let path = if across == x {
                format!("M{x} {y}")
            } else {
                format!("M{x} {y}H{before}Q{across} {y} {across} {after}")
            };
            format!(
                "<path d=\"{path}V{down}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\"/>",
                ink(role),
                thickness(role)
            )
        }
        Mark::Stroke {
            from: (x, y),
            to: (across, down),
            role,
            width,
        } => {
            format!(
                "<path d=\"M{x} {y}L{across} {down}\" stroke=\"{}\" stroke-width=\"{width}\" stroke-linecap=\"square\"/>",
                ink(role)
            )
        }
        Mark::Words {
            x,
            y,
            ref text,
            role,
            cleared,
        } => {
            let width = f64::from(width_of(text)) * CELL.0;
            let ground = format!(
                "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"18\" fill=\"white\"/>",
                x - width / 2.0 - 2.0,
                y - 9.0,
                width + 4.0
            );
            let weight = if role.is_bold() {
                " font-weight=\"bold\""
            } else {
                ""
            };
            // Longer words get a fixed length, so that they fit their cells in any font.
            let length = if width_of(text) > 3 {
                format!(
                    " textLength=\"{width}\"{}",
                    if text.contains("  ") {
                        " xml:space=\"preserve\""
                    } else {
                        ""
                    }
                )
            } else {
                String::new()
            };
            format!(
                "{}<text x=\"{x}\" y=\"{}\" fill=\"{}\"{weight}{length}>{}</text>",
                if cleared { &ground } else { "" },
                y + 5.5,
                ink(role),
                markup(text)
            )
        }
    }
}

pub fn element(diagram: &Diagram) -> String {
    element_of(diagram, diagram.marks.iter().map(mark))
}

/// The same, with the names by which a script can follow each thing from step to step.
pub fn keyed_element(diagram: &Diagram) -> String {
    let mut marks: Vec<_> = diagram.marks.iter().map(mark).collect();
    for (range, [key, source]) in &diagram.moving {
        let attribute = |name, key: &Option<Key>| {
            key.map(|Key(kind, number)| format!(" data-{name}=\"{kind} {number:x}\""))
                .unwrap_or_default()
        };
        marks[range.start].insert_str(
            0,
            &format!(
                "<g{}{}>\n",
                attribute("key", key),
                attribute("source", source)
            ),
        );
        marks[range.end - 1] += "</g>";
    }
    element_of(diagram, marks)
}

fn element_of(diagram: &Diagram, marks: impl IntoIterator<Item = String>) -> String {
    let (width, height) = (diagram.width + 2.0 * MARGIN, diagram.height + 2.0 * MARGIN);
    let start = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"-{MARGIN} -{MARGIN} {width} {height}\" \
         font-family=\"DejaVu Sans Mono,Menlo,Consolas,monospace\" font-size=\"16.6\" text-anchor=\"middle\">\n\
         <rect x=\"-{MARGIN}\" y=\"-{MARGIN}\" width=\"{width}\" height=\"{height}\" fill=\"white\"/>"
    );
    [start]
        .into_iter()
        .chain(marks)
        .chain(["</svg>".into()])
        .collect::<Vec<_>>()
        .join("\n")
}
