//! The figures that courses ask for, one a step, each worked out with the lesson's own numbers.

use crate::codec::SymbolId;
use crate::judge::{Figure, Sum};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Area, Canvas, Line, Role, Rows, pad};
use crate::scene::{Caption, MainPicture, Scene, caption, paint_sum};

pub fn sums(encoder: &EncoderState) -> Vec<Sum> {
    let figures = encoder.figures();
    if encoder.input.origin.has_real_weights() {
        figures
            .sums()
            .into_iter()
            .chain(figures.merges_sum())
            .collect()
    } else {
        Vec::new()
    }
}

/// Their sum, above each of them.
fn paint_merges(canvas: &mut Canvas<'_>, encoder: &EncoderState, sum: &Sum) {
    let (figures, top) = (encoder.figures(), 3 + i32::from(canvas.is_large()));
    paint_sum(
        &mut canvas.part(Area::new(0, 0, canvas.width, top)),
        sum,
        &encoder.labels,
    );
    let count = figures.merges().len();
    let merge = |nth: usize| {
        Line::faint(format!("{:>1$}. ", nth + 1, count.to_string().len()))
            .and(Role::Plain, figures.merge(nth).unwrap_or_default())
    };
    let widest = (0..count)
        .step_by(count / 200 + 1)
        .map(|nth| merge(nth).width())
        .max();
    Rows {
        count,
        focus: 0,
        column_width: widest.map(|width| width + 2),
    }
    .lines(&mut canvas.below(top), merge);
}

/// The working of one, above the results so far.
fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState, sums: &[Sum], step: usize) {
    let (across, pitch) = (
        if canvas.width >= 72 { 2 } else { 1 },
        if canvas.is_large() { 2 } else { 1 },
    );
    let rows = if canvas.height >= 12 {
        sums.len().div_ceil(across) as i32
    } else {
        0
    };
    let top = canvas.height - rows * pitch;
    let mut working = canvas.part(Area::new(0, 0, canvas.width, top - i32::from(rows > 0)));
    match sums[step].figure {
        Figure::Merges => paint_merges(&mut working, encoder, &sums[step]),
        _ => paint_sum(&mut working, &sums[step], &encoder.labels),
    }
    if rows == 0 {
        return;
    }
    canvas.text(0, top - 1, Line::faint("─".repeat(canvas.width as usize)));
    let width = canvas.width / across as i32;
    for (sum, nth) in sums.iter().zip(0..) {
        let name = Line::pointer(nth == step as i32).and(
            if nth <= step as i32 {
                Role::Plain
            } else {
                Role::Faint
            },
            pad(sum.figure.name(), 13),
        );
        let result = Line::of(
            if nth == step as i32 {
                Role::Lit
            } else {
                Role::Strong
            },
            if nth <= step as i32 { &sum.result } else { "" },
        );
        canvas.text(
            nth / rows * width,
            top + nth % rows * pitch + pitch - 1,
            name.then(result).cut(width - 1),
        );
    }
}

fn explain(encoder: &EncoderState, sum: &Sum) -> Caption {
    let (result, noun, unit) = (&sum.result, encoder.input.noun(), encoder.unit());
    let (subject, why) = match sum.figure {
        Figure::Average => ("The average length is", format!("A {noun}'s probability, p, is its share of the total weight. Each length counts that much.")),
        Figure::PerSymbol => ("That comes to", "This is the figure to compare with a code for single symbols.".into()),
        Figure::Entropy if !encoder.is_binary() => ("The entropy is", "It is the average of the ideal lengths, log2(1/p). Those are in bits, and a digit holds more than a bit.".into()),
Figure::Entropy => ("The entropy is", "It is the average of the ideal lengths, log2(1/p). No code can average less.".into()),
        Figure::Efficiency if !encoder.is_binary() => {
            ("The efficiency is", format!("One of {} digits can carry log2 {0} bits, so the average is first turned into bits.", encoder.radix()))
        }
        Figure::Efficiency => ("The efficiency is", "It says how near the code comes to the entropy. A perfect code has 1.".into()),
        Figure::Redundancy => ("The redundancy is", format!("It is the share of the {unit}s that carry no information. Some courses mean the average less the entropy instead.")),
        Figure::Variance => ("The variance of the lengths is", "It is 0 if all codes are equally long. The rule for ties can change it, though never the average.".into()),
        Figure::KraftSum if encoder.codebook.codes.kraft_sum() < 1.0 => ("The Kraft sum is", "Each code takes up its share of the tree. The sum is below 1, so some branches are unused.".into()),
        Figure::KraftSum => ("The Kraft sum is", "Each code takes up its share of the tree. A sum of 1 leaves nothing unused, and no prefix code can have more.".into()),
        Figure::FixedLength => {
            let length = encoder.digits(encoder.figures().fixed_length());
            ("At a fixed length, the total would be", format!("It takes {length} to give every {noun} a different code of one length."))
        }
        Figure::Merges => ("The merges add up to", format!("Each gives one more {unit} to all that is below it. So their sum is the tree's cost: a quick check of your own.")),
    };
    let added = match encoder.codebook.rules.added_symbols()[..] {
        _ if !encoder.has_added_counts() => "",
        [SymbolId::END] => ", counting END",
        _ => ", with the format's own leaves",
    };
    caption(format!("{subject} {result}{added}."), why)
}

pub fn scene<'a>(encoder: &'a EncoderState, sums: &'a [Sum], step: usize) -> Scene<'a> {
    Scene::new(
        MainPicture::free(0, move |canvas| {
            canvas.sheet(canvas.height.min(28), |canvas| {
                paint(canvas, encoder, sums, step)
            })
        }),
        explain(encoder, &sums[step]),
    )
}
