//! A formula, and under it the same with numbers, each term in its symbol's colour.
//!
//! ```text
//!   the figure = its formula
//!
//!       a       b
//!   = 5 × 1 + 2 × 3 = 11
//! ```

use crate::judge::Sum;
use crate::picture::{Bead, Canvas, Gap, Labels, Line, Ribbon, Role, Size};

/// The least height for an empty row under the formula, and for tall labels.
const ROOMY_HEIGHT: i32 = 7;
const TALL_HEIGHT: i32 = 16;
/// The least room for labels that are taller still.
const VAST: Size = Size::new(120, 20);
/// The least width for padding around the terms.
const WIDE: i32 = 110;
/// A sum that wraps to more rows than this is written as prose.
const MOST_ROWS: i32 = 20;

pub fn paint_sum(canvas: &mut Canvas<'_>, sum: &Sum, labels: &Labels) {
    let name = Line::of(Role::Lit, sum.figure.name());
    canvas.text(0, 0, name.and(Role::Plain, format!(" = {}", sum.formula)));

    let is_vast = canvas.width >= VAST.width && canvas.height >= VAST.height;
    let padding = match canvas.width {
        _ if is_vast => 8,
        WIDE.. => 2,
        _ => 0,
    };
    let beads = beads_of(sum, labels, padding);
    let head = match canvas.height {
        _ if !has_symbols(sum) => 1,
        _ if is_vast => 5,
        TALL_HEIGHT.. => 3,
        _ => 1,
    };
    let ribbon = Ribbon::new("terms", beads.len(), |index| beads[index].clone());
    let ribbon = ribbon.with_heights(head, 1);

    let top = if canvas.height >= ROOMY_HEIGHT { 2 } else { 1 };
    let mut below = canvas.below(top);
    if let Some(rows) = ribbon.rows(below.width, below.look, MOST_ROWS)
        && rows * ribbon.height() <= below.height
    {
        let spaced_height = rows * ribbon.height() + (rows - 1);
        let between = if spaced_height <= below.height { 1 } else { 0 };
        ribbon.wrapped(&mut below, 0, between);
    } else {
        below.prose(0, 0, Role::Plain, &format!("= {}", sum.worked()));
    }
}

fn has_symbols(sum: &Sum) -> bool {
    sum.terms.iter().any(|(symbol, _)| symbol.is_some())
}

/// The signs, the terms under their symbols, and the result.
fn beads_of(sum: &Sum, labels: &Labels, padding: i32) -> Vec<Bead> {
    let mut beads = Vec::new();
    for (symbol, term) in &sum.terms {
        let sign = Line::plain(if beads.is_empty() { "=" } else { "+" });
        if let Some(symbol) = *symbol {
            let term = Line::of(Role::Fill(labels.hue(symbol)), term);
            beads.push(unlabelled(sign));
            beads.push(Bead::new([labels.name(symbol), term], padding, Gap::Always));
        } else {
            // It keeps its sign on a new row, where it would otherwise read as the whole sum.
            beads.push(unlabelled(
                sign.and(Role::Plain, " ").and(Role::Strong, term),
            ));
        }
    }
    beads.push(unlabelled(Line::plain("= ").and(Role::Lit, &sum.result)));
    if !has_symbols(sum) {
        // The row of labels would be empty.
        for bead in &mut beads {
            bead.faces.remove(0);
        }
    }
    beads
}

fn unlabelled(line: Line) -> Bead {
    Bead::new([Line::default(), line], 0, Gap::Always)
}
