//! The figures that courses ask for, one a step, each worked out with the lesson's own numbers.

use std::cmp::Ordering;

use crate::codec::SymbolId;
use crate::judge::{Figure, Figures, Sum};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Area, Canvas, Line, Role, Rows, pad};
use crate::scene::{MainPicture, Scene, caption, paint_sum};

/// The columns for a figure's name in the list of results.
const NAME_WIDTH: usize = 13;
/// About so many merges are measured to find the width of their column.
const MEASURED_MERGES: usize = 200;

pub fn sums(encoder: &EncoderState) -> Vec<Sum> {
    let mut sums = Vec::new();
    if encoder.input.origin.has_real_weights() {
        let figures = encoder.figures();
        sums.extend(figures.sums());
        sums.extend(figures.merges_sum());
    }
    sums
}

pub fn scene<'a>(encoder: &'a EncoderState, sums: &'a [Sum], current: usize) -> Scene<'a> {
    let picture = MainPicture::free(0, move |canvas| {
        let tallest = canvas.zoom().pick(28, 28, 32);
        canvas.sheet(canvas.height.min(tallest), |canvas| {
            paint(canvas, encoder, sums, current)
        });
    });
    let sum = &sums[current];
    let what = format!(
        "{} {}{}.",
        subject(sum.figure),
        sum.result,
        added_leaves(encoder)
    );
    Scene::new(picture, caption(what, meaning(encoder, sum.figure)))
}

/// The working of the current sum, above the results so far if there is room for those.
fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState, sums: &[Sum], current: usize) {
    if canvas.height < 12 {
        paint_working(canvas, encoder, &sums[current]);
        return;
    }
    let columns = if canvas.width >= 72 { 2 } else { 1 };
    let pitch = if canvas.is_large() { 2 } else { 1 };
    let rows = sums.len().div_ceil(columns) as i32;
    let rule_y = canvas.height - rows * pitch - 1;
    let above = Area::new(0, 0, canvas.width, rule_y);
    paint_working(&mut canvas.part(above), encoder, &sums[current]);
    canvas.text(0, rule_y, Line::faint("─".repeat(canvas.width as usize)));

    let column_width = canvas.width / columns as i32;
    for (nth, sum) in sums.iter().enumerate() {
        let column = nth as i32 / rows;
        let row = nth as i32 % rows;
        let line = result_line(sum, nth.cmp(&current)).cut(column_width - 1);
        canvas.text(column * column_width, rule_y + (row + 1) * pitch, line);
    }
}

/// `place` says whether the sum comes before the current one, or after.
fn result_line(sum: &Sum, place: Ordering) -> Line {
    let pointer = Line::pointer(place == Ordering::Equal);
    let name = pad(sum.figure.name(), NAME_WIDTH);
    match place {
        Ordering::Less => pointer
            .and(Role::Plain, name)
            .and(Role::Strong, &sum.result),
        Ordering::Equal => pointer.and(Role::Plain, name).and(Role::Lit, &sum.result),
        Ordering::Greater => pointer.and(Role::Faint, name).and(Role::Strong, ""),
    }
}

fn paint_working(canvas: &mut Canvas<'_>, encoder: &EncoderState, sum: &Sum) {
    if matches!(sum.figure, Figure::Merges) {
        let top = if canvas.is_large() { 4 } else { 3 };
        paint_sum(
            &mut canvas.part(Area::new(0, 0, canvas.width, top)),
            sum,
            &encoder.labels,
        );
        paint_merges(&mut canvas.below(top), &encoder.figures());
    } else {
        paint_sum(canvas, sum, &encoder.labels);
    }
}

fn paint_merges(canvas: &mut Canvas<'_>, figures: &Figures<'_>) {
    let count = figures.merges().len();
    let measured = (0..count).step_by(count / MEASURED_MERGES + 1);
    let widest = measured
        .map(|nth| merge_line(figures, nth, count).width())
        .max();
    let rows = Rows {
        count,
        focus: 0,
        column_width: widest.map(|width| width + 2),
    };
    rows.lines(canvas, |nth| merge_line(figures, nth, count));
}

fn merge_line(figures: &Figures<'_>, nth: usize, count: usize) -> Line {
    let digits = count.to_string().len();
    let merge = figures.merge(nth).unwrap_or_default();
    Line::faint(format!("{:>digits$}. ", nth + 1)).and(Role::Plain, merge)
}

/// The words before a figure's value.
fn subject(figure: Figure) -> &'static str {
    match figure {
        Figure::Average => "The average length is",
        Figure::PerSymbol => "That comes to",
        Figure::Entropy => "The entropy is",
        Figure::Efficiency => "The efficiency is",
        Figure::Redundancy => "The redundancy is",
        Figure::Variance => "The variance of the lengths is",
        Figure::KraftSum => "The Kraft sum is",
        Figure::FixedLength => "At a fixed length, the total would be",
        Figure::Merges => "The merges add up to",
    }
}

/// The words after it, if it counts more than the text's own symbols.
fn added_leaves(encoder: &EncoderState) -> &'static str {
    if !encoder.has_added_counts() {
        ""
    } else if encoder.codebook.rules.added_symbols() == [SymbolId::END] {
        ", counting END"
    } else {
        ", with the format's own leaves"
    }
}

fn meaning(encoder: &EncoderState, figure: Figure) -> String {
    let noun = encoder.input.noun();
    let unit = encoder.unit();
    match figure {
        Figure::Average => format!(
            "A {noun}'s probability, p, is its share of the total weight. \
             Each length counts that much."
        ),
        Figure::PerSymbol => "This is the figure to compare with a code for single symbols.".into(),
        Figure::Entropy if encoder.is_binary() => {
            "It is the average of the ideal lengths, log2(1/p). No code can average less.".into()
        }
        Figure::Entropy => String::from(
            "It is the average of the ideal lengths, log2(1/p). \
             Those are in bits, and a digit holds more than a bit.",
        ),
        Figure::Efficiency if encoder.is_binary() => {
            "It says how near the code comes to the entropy. A perfect code has 1.".into()
        }
        Figure::Efficiency => format!(
            "One of {0} digits can carry log2 {0} bits, so the average is first turned into bits.",
            encoder.radix()
        ),
        Figure::Redundancy => format!(
            "It is the share of the {unit}s that carry no information. \
             Some courses mean the average less the entropy instead."
        ),
        Figure::Variance => String::from(
            "It is 0 if all codes are equally long. \
             The rule for ties can change it, though never the average.",
        ),
        Figure::KraftSum if encoder.codebook.codes.kraft_sum() < 1.0 => String::from(
            "Each code takes up its share of the tree. \
             The sum is below 1, so some branches are unused.",
        ),
        Figure::KraftSum => String::from(
            "Each code takes up its share of the tree. \
             A sum of 1 leaves nothing unused, and no prefix code can have more.",
        ),
        Figure::FixedLength => format!(
            "It takes {} to give every {noun} a different code of one length.",
            encoder.digits(encoder.figures().fixed_length())
        ),
        Figure::Merges => format!(
            "Each gives one more {unit} to all that is below it. \
             So their sum is the tree's cost: a quick check of your own."
        ),
    }
}
