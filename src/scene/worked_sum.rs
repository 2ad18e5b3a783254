//! A formula, and under it the same with numbers, each term in its symbol's colour.

use crate::judge::Sum;
use crate::picture::{Bead, Canvas, Gap, Labels, Line, Ribbon, Role};

pub fn paint_sum(canvas: &mut Canvas<'_>, sum: &Sum, labels: &Labels) {
    let has_symbols = sum.terms.iter().any(|term| term.0.is_some());
    let (air, padding) = (
        i32::from(canvas.height >= 7),
        if canvas.width >= 110 { 2 } else { 0 },
    );
    let mut pieces = Vec::new();
    for (nth, (symbol, term)) in sum.terms.iter().enumerate() {
        let sign = Line::plain(if nth == 0 { "=" } else { "+" });
        match *symbol {
            Some(symbol) => pieces.extend([
                (Line::default(), sign, 0),
                (
                    labels.name(symbol),
                    Line::of(Role::Fill(labels.hue(symbol)), term),
                    padding,
                ),
            ]),
            // It keeps its sign on a new row, where it would otherwise read as the whole sum.
            None => pieces.push((
                Line::default(),
                sign.and(Role::Plain, " ").and(Role::Strong, term),
                0,
            )),
        }
    }
    pieces.push((
        Line::default(),
        Line::plain("= ").and(Role::Lit, &sum.result),
        0,
    ));
    let bead = |index: usize| {
        let (above, line, padding) = pieces[index].clone();
        Bead::new(
            has_symbols
                .then_some(above)
                .into_iter()
                .chain([line])
                .collect::<Vec<_>>(),
            padding,
            Gap::Always,
        )
    };
    let is_tall = has_symbols && canvas.height >= 16;
    canvas.text(
        0,
        0,
        Line::of(Role::Lit, sum.figure.name()).and(Role::Plain, format!(" = {}", sum.formula)),
    );
    let ribbon = Ribbon::new("terms", pieces.len(), bead).tall(is_tall);
    let mut below = canvas.below(1 + air);
    let (height, rows) = (
        1 + i32::from(has_symbols) + 2 * i32::from(is_tall),
        ribbon.rows(below.width, below.look, 20),
    );
    match rows {
        Some(rows) if rows * height <= below.height => {
            let between = i32::from(rows * (height + 1) - 1 <= below.height);
            ribbon.wrapped(&mut below, 0, between);
        }
        _ => _ = below.prose(0, 0, Role::Plain, &format!("= {}", sum.worked())),
    }
}
