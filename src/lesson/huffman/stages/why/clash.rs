//! Three symbols with codes that clash, and with codes that cannot.

use super::sketch::{Sketch, TriedCode};
use super::three_symbols::ThreeSymbols;
use crate::picture::{Area, Canvas, Line, Role, width_of};
use crate::scene::{MainPicture, Scene, caption};

pub fn clashing_codes(three: &ThreeSymbols) -> Scene<'_> {
    let [first, second, third] = three.quoted();
    let what = format!("Short codes can clash: 0 is {first}, but it is also the start of {third}.");
    let borrowed = three.borrowed();
    let why = if borrowed.is_empty() {
        format!(
            "The bits are sent with no gaps between the codes. \
             So whoever reads 0 1 cannot tell if it means {first} then {second}, or just {third}."
        )
    } else {
        format!(
            "It takes three symbols to show this, so suppose the text had {} too. \
             Bits are sent with no gaps, so 0 1 has two meanings.",
            borrowed.join(" and ")
        )
    };
    let picture = MainPicture::free(0, move |canvas| {
        let sketch = Sketch::fitting(three, canvas);
        canvas.sheet(sketch.height(), |canvas| {
            paint_two_readings(canvas, sketch, three);
            paint_clashing_paths(canvas, sketch, three);
        });
    });
    Scene::new(picture, caption(what, why))
}

fn paint_two_readings(canvas: &mut Canvas<'_>, sketch: Sketch<'_>, three: &ThreeSymbols) {
    let [first, second, third] = three.symbols;
    let codes = [(first, "0"), (second, "1"), (third, "01")];
    let title = sketch.either("Try these", "Try tiny codes on three symbols");
    let readings_title = sketch.either("0 1 is either", "Then the bits 0 1 could mean");
    let y = sketch.tried_codes(canvas, title, &codes, readings_title);

    let end = sketch.reading(canvas, "other reading", y, &codes[..2]) + 1;
    let gap = if sketch.is_small { 3 } else { 5 };
    canvas.text(end + gap / 2 - 1, y + sketch.half_tile(), Line::plain("or"));
    let mut right = canvas.part(Area::new(end + gap, 0, canvas.width, canvas.height));
    sketch.reading(&mut right, "short reading", y, &codes[2..]);
}

fn paint_clashing_paths(canvas: &mut Canvas<'_>, sketch: Sketch<'_>, three: &ThreeSymbols) {
    let root = sketch.start_paths(canvas, "As paths: 0 is left, 1 is right");
    let zero = sketch.edge(canvas, root, -sketch.across, '0', Role::Plain);
    let one = sketch.edge(canvas, root, sketch.across, '1', Role::Plain);
    let beyond = sketch.edge(canvas, zero, sketch.across, '1', Role::Bad);
    sketch.node(canvas, root, Role::Neutral, "start");
    for (at, symbol) in [zero, one, beyond].into_iter().zip(three.symbols) {
        sketch.symbol_node(canvas, at, symbol);
    }
    if !sketch.is_small {
        let [first, _, third] = three.quoted();
        let y = beyond.y + sketch.half_tile() + 2;
        let problem = format!("{first} lies on the way to {third}.");
        canvas.label(root.x, y, Line::of(Role::Bad, problem));
        canvas.label(root.x, y + 1, Line::of(Role::Bad, "Stop there, or go on?"));
    }
}

/// What is written on the paths of a prefix code.
#[derive(Clone, Copy)]
pub enum PathLabels {
    Codes,
    /// Root, fork, edge and leaf.
    TreeTerms,
}

pub fn prefix_code(three: &ThreeSymbols, labels: PathLabels) -> Scene<'_> {
    let words = match labels {
        PathLabels::Codes => caption(
            "Now no code is the start of another, so nothing can clash.",
            "A set of codes where none is the start, or prefix, of another is called a prefix \
             code. With one, you always know where each symbol's bits end.",
        ),
        PathLabels::TreeTerms => caption(
            "These paths are called a tree. Its root is at the top.",
            "To read a code, start at the root, and let each bit pick an edge to go down: \
             0 is left, 1 is right. Symbols sit only at the ends, the leaves.",
        ),
    };
    let [first, second, third] = three.symbols;
    let codes = [(first, "0"), (second, "10"), (third, "11")];
    let picture = MainPicture::free(0, move |canvas| {
        let sketch = Sketch::fitting(three, canvas);
        canvas.sheet(sketch.height(), |canvas| {
            paint_only_reading(canvas, sketch, &codes);
            paint_prefix_paths(canvas, sketch, codes, labels);
        });
    });
    Scene::new(picture, words)
}

fn paint_only_reading(canvas: &mut Canvas<'_>, sketch: Sketch<'_>, codes: &[TriedCode]) {
    let title = sketch.either("Try these", "Try these codes instead");
    let readings_title = sketch.either("01011 is only", "Now 0 1 0 1 1 can only mean");
    let y = sketch.tried_codes(canvas, title, codes, readings_title);
    sketch.reading(canvas, "long reading", y, codes);
}

fn paint_prefix_paths(
    canvas: &mut Canvas<'_>,
    sketch: Sketch<'_>,
    codes: [TriedCode; 3],
    labels: PathLabels,
) {
    let title = match labels {
        PathLabels::Codes => "The same codes as paths",
        PathLabels::TreeTerms => "The paths make a tree",
    };
    let root = sketch.start_paths(canvas, title);
    let zero = sketch.edge(canvas, root, -sketch.across, '0', Role::Plain);
    let fork = sketch.edge(canvas, root, sketch.across, '1', Role::Plain);
    let narrower = sketch.across * 2 / 3;
    let left = sketch.edge(canvas, fork, -narrower, '0', Role::Plain);
    let right = sketch.edge(canvas, fork, narrower, '1', Role::Plain);
    match labels {
        PathLabels::Codes => {
            sketch.node(canvas, root, Role::Neutral, "start");
            sketch.node(canvas, fork, Role::Neutral, "•");
        }
        PathLabels::TreeTerms => {
            sketch.node(canvas, root, Role::Active, "root");
            sketch.node(canvas, fork, Role::Neutral, sketch.either("•", "fork"));
        }
    }
    for (leaf, (symbol, code)) in [zero, left, right].into_iter().zip(codes) {
        sketch.symbol_node(canvas, leaf, symbol);
        let label = match labels {
            PathLabels::Codes => Line::strong(code),
            PathLabels::TreeTerms => Line::of(Role::Lit, "leaf"),
        };
        canvas.label(leaf.x, leaf.y + sketch.half_tile() + 1, label);
    }

    let word = match labels {
        PathLabels::Codes => "",
        PathLabels::TreeTerms => sketch.either("edge", "← edge"),
    };
    let x = if sketch.is_small {
        fork.x - width_of(word) - 1
    } else {
        zero.x + 2
    };
    canvas.text(x, root.y + sketch.down / 2, Line::of(Role::Lit, word));
}
