//! The entropy as a lower bound, and how it is worked out from each symbol's ideal length.

use super::ideal::{ideal_length, share, to_one_place};
use super::ideal_table;
use super::saving::size_bar;
use super::worked_table::WorkedTable;
use crate::codec::SymbolId;
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Area, Bar, Canvas, Line, Role, chart, rows_per_bar, titled_chart};
use crate::scene::{Caption, MainPicture, Scene, caption};
use crate::words::{bits, measured, number, rounded};

/// A gap of this share of the floor comes only from rounding.
const ROUNDING_ERROR: f64 = 1e-9;
/// A size from this on is shown without its fraction.
const LEAST_ROUNDED: f64 = 1000.0;
const TITLE: &str = "How low can it go?";

/// The step that introduces the entropy, on the guided route.
pub fn as_floor(encoder: &EncoderState) -> Scene<'_> {
    let has_table = encoder.is_long_text() && encoder.is_binary() && encoder.ranked.len() > 1;
    let mut words = if has_table {
        floor_from_ideal_lengths(encoder)
    } else {
        floor_alone(encoder)
    };
    if let Some(nearness) = nearness(encoder) {
        words.why = format!("{} {nearness}", words.why);
    }
    let picture = MainPicture::free(0, move |canvas| {
        if has_table {
            paint_table_and_gap(canvas, encoder);
        } else {
            paint_gap(canvas, encoder);
        }
    });
    let mut scene = Scene::new(picture, words);
    if encoder.is_binary() {
        scene.detail = Some(Box::new(move |canvas| {
            paint_working(&mut canvas.inset(1), encoder)
        }));
    }
    scene
}

fn floor_from_ideal_lengths(encoder: &EncoderState) -> Caption {
    let what = format!(
        "Even with fractions of a bit, codes would take {}: the entropy.",
        floor_in_words(encoder)
    );
    let why = "A symbol that is 1 in 4 ideally gets 2 bits. A real code can beat its ideal only by \
               making others longer.";
    caption(what, why)
}

fn floor_alone(encoder: &EncoderState) -> Caption {
    let what = format!(
        "Even if codes could use fractions of a {}, they would take {}.",
        encoder.unit(),
        floor_in_words(encoder)
    );
    let why = "That is a floor for this text, called its entropy. \
               You need not know the formula that finds it.";
    caption(what, why)
}

/// What can be said of how near the codes come to the floor.
fn nearness(encoder: &EncoderState) -> Option<String> {
    let codebook = &encoder.codebook;
    let coded = encoder.size(StorageMethod::Coded);
    let floor = floor(encoder);
    let gap = coded as f64 - floor;
    let is_optimal =
        codebook.build().is_some() && codebook.limited.is_none() && !encoder.has_added_counts();
    if gap <= ROUNDING_ERROR * floor {
        Some("These codes reach it.".into())
    } else if gap < 1.0 && encoder.input.scale.is_whole() {
        let units = encoder.units();
        Some(format!(
            "Real {units} come whole, so {} is the best there is.",
            number(coded)
        ))
    } else if is_optimal {
        Some("No tree comes nearer than Huffman's.".into())
    } else {
        None
    }
}

/// The step that works the entropy out, which the guided route skips.
pub fn worked_out(encoder: &EncoderState) -> Scene<'_> {
    let entropy = bits(encoder.input.weights.entropy());
    let noun = encoder.input.noun();
    let what = if encoder.input.scale.is_whole() {
        let floor = floor_in_words(encoder);
        format!("Ideal lengths would cost {floor}, which is {entropy} a {noun}: the entropy.")
    } else {
        format!("Ideal lengths would cost {entropy} a {noun}: that is the entropy.")
    };
    let why = "log2 counts how many halvings take the whole down to a symbol's part of it. \
               No codes can do better, since to shorten one you must lengthen others.";
    let picture = MainPicture::free(0, move |canvas| paint_working(canvas, encoder));
    Scene::new(picture, caption(what, why))
}

/// A size that need not be whole: to one decimal place, or to none if it is large.
pub fn fractional_size(size: f64) -> String {
    if size >= LEAST_ROUNDED {
        number(size.round())
    } else {
        rounded(to_one_place(size))
    }
}

fn total_weight(encoder: &EncoderState) -> f64 {
    encoder.input.weights.total() as f64
}

/// The least that the text could cost, in the code's own digits.
fn floor(encoder: &EncoderState) -> f64 {
    encoder.input.weights.entropy() / encoder.radix().bits_per_digit() * total_weight(encoder)
}

/// Counts give a total, and shares an average.
fn amount(encoder: &EncoderState, size: f64) -> String {
    if encoder.input.scale.is_whole() {
        fractional_size(size)
    } else {
        rounded(size / total_weight(encoder))
    }
}

fn floor_in_words(encoder: &EncoderState) -> String {
    if encoder.input.scale.is_whole() {
        format!("{} {}", fractional_size(floor(encoder)), encoder.units())
    } else {
        let each = measured(floor(encoder) / total_weight(encoder), encoder.unit());
        format!("{each} a {}", encoder.input.noun())
    }
}

/// The floor beside the codes' cost, and the gap between them.
fn paint_gap(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let floor = floor(encoder);
    let value = Line::of(Role::Lit, floor_in_words(encoder));
    let bars = [
        size_bar(encoder, StorageMethod::FixedLength),
        size_bar(encoder, StorageMethod::Coded),
        Bar::solid(Line::of(Role::Lit, "entropy"), floor, Role::Active, value),
    ];
    let other_rows = if canvas.height >= 12 { 4 } else { 2 };
    let rows = (canvas.height - other_rows).clamp(3, 3 * rows_per_bar(canvas));
    titled_chart(canvas, TITLE, &bars, rows, vec![gap_above_floor(encoder)]);
}

/// The same for a long text, under the ideal lengths that the floor is made of.
fn paint_table_and_gap(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let zoom = canvas.zoom();
    let space = if canvas.height >= 14 { 1 } else { 0 };
    let table_top = 1 + space;
    let chart_top = table_top + ideal_table::height(zoom) + space * zoom.pick(1, 2, 2);
    let chart_rows = (canvas.height - chart_top - 2).clamp(2, 2 * rows_per_bar(canvas));
    let value = Line::of(Role::Lit, floor_in_words(encoder));
    let bars = [
        size_bar(encoder, StorageMethod::Coded),
        ideal_bar(encoder, value),
    ];
    canvas.sheet(chart_top + chart_rows + 1, |canvas| {
        canvas.text(0, 0, Line::strong(TITLE));
        ideal_table::paint(&mut canvas.below(table_top), encoder, zoom);
        let area = Area::new(0, chart_top, canvas.width, chart_rows);
        chart(&mut canvas.part(area), ideal_table::NAMES_WIDTH, &bars);
        let gap = gap_above_floor(encoder);
        let x = (canvas.width - gap.width()).clamp(0, ideal_table::NAMES_WIDTH);
        canvas.text(x, area.bottom(), gap);
    });
}

/// What each symbol would cost at its ideal length.
fn ideal_bar(encoder: &EncoderState, value: Line) -> Bar {
    let weights = &encoder.input.weights;
    encoder.bar_of(
        |symbol| weights.get(symbol) as f64 * ideal_length(encoder, symbol),
        Line::of(Role::Lit, "entropy"),
        value,
    )
}

fn gap_above_floor(encoder: &EncoderState) -> Line {
    let coded = encoder.size(StorageMethod::Coded);
    let floor = floor(encoder);
    // A large floor is shown as a whole number, and the subtraction must agree with that.
    let shown_floor = if encoder.input.scale.is_whole() && floor >= LEAST_ROUNDED {
        floor.round()
    } else {
        floor
    };
    Line::plain(format!(
        "{} − {} = {} above the floor",
        encoder.amount(coded),
        amount(encoder, floor),
        amount(encoder, (coded as f64 - shown_floor).max(0.0))
    ))
}

/// Each ideal length from its logarithm, and their sum.
fn paint_working(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let weights = &encoder.input.weights;
    let is_whole = encoder.input.scale.is_whole();
    let noun = if is_whole {
        encoder.weight_noun()
    } else {
        "share"
    };
    let table = WorkedTable {
        encoder,
        row_names: [
            "formula".into(),
            "ideal length".into(),
            format!("{noun} × ideal"),
        ],
        cells,
        total: Line::of(Role::Lit, amount(encoder, floor(encoder))),
    };
    let mut value = Line::of(Role::Lit, floor_in_words(encoder));
    if is_whole && canvas.width >= 60 {
        value = value.and(
            Role::Plain,
            format!(", {} each", rounded(weights.entropy())),
        );
    }
    let ideal = ideal_bar(encoder, value);
    table.paint_above(canvas, &[ideal, size_bar(encoder, StorageMethod::Coded)]);
}

fn cells(encoder: &EncoderState, symbol: SymbolId) -> [String; 3] {
    let weights = &encoder.input.weights;
    let is_whole = encoder.input.scale.is_whole();
    let whole = if is_whole {
        encoder.show(weights.total())
    } else {
        "1".into()
    };
    let part = if is_whole {
        encoder.show(weights.get(symbol))
    } else {
        rounded(share(encoder, symbol))
    };
    let length = ideal_length(encoder, symbol);
    [
        format!("log2({whole}/{part})"),
        format!("{length:.3}"),
        format!("{part} × {length:.3}"),
    ]
}
