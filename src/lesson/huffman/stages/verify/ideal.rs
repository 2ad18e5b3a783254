//! How long each symbol's code would ideally be, read off a ruler whose every mark halves the share.

use crate::codec::SymbolId;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Canvas, Line, Role};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{bits, counted, percent, rounded};

/// The most symbols that are placed on the ruler.
const MOST_SYMBOLS: usize = 12;
/// The columns that a mark's label needs.
const MARK: i32 = 9;

pub fn share(encoder: &EncoderState, symbol: SymbolId) -> f64 {
    encoder.input.weights.get(symbol) as f64 / encoder.input.weights.total() as f64
}

pub fn ideal(encoder: &EncoderState, symbol: SymbolId) -> f64 {
    (1.0 / share(encoder, symbol)).log2()
}

fn ideal_bits(encoder: &EncoderState, symbol: SymbolId) -> String {
    bits((100.0 * ideal(encoder, symbol)).round() / 100.0)
}

/// What is said under symbols of one weight: their names, their share, and their ideal and real lengths.
fn column(encoder: &EncoderState, equals: &[SymbolId]) -> [Line; 4] {
    let (shown, symbol) = (&equals[..equals.len().min(3)], equals[0]);
    let lengths = || shown.iter().map(|&symbol| encoder.code(symbol).len());
    let real = match (lengths().min().unwrap_or(0), lengths().max().unwrap_or(0)) {
        (least, most) if least == most => counted(most, "bit"),
        (least, most) => format!("{least} to {most} bits"),
    };
    [
        shown
            .iter()
            .map(|&symbol| encoder.labels.chip(symbol, 0))
            .collect(),
        Line::plain(percent(share(encoder, symbol), 1.0)),
        Line::of(Role::Lit, ideal_bits(encoder, symbol)),
        Line::of(Role::Good, real),
    ]
}

/// A symbol that would overlap a commoner one is left out.
fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let (left, pitch) = (
        if canvas.width >= 60 { 18 } else { 10 },
        if canvas.is_large() { 2 } else { 1 },
    );
    let (room, first) = (
        (canvas.width - left - 5).min(120),
        ideal(encoder, encoder.commonest()).floor(),
    );
    let is_near =
        |symbol: &SymbolId| ideal(encoder, *symbol) <= first + f64::from((room / MARK).clamp(2, 6));
    let symbols: Vec<_> = encoder
        .ranked
        .iter()
        .copied()
        .take(MOST_SYMBOLS)
        .take_while(is_near)
        .collect();
    let marks = symbols
        .last()
        .map_or(0, |&last| (ideal(encoder, last) - first).ceil() as i32)
        .max(2);
    let x = |length: f64| left + ((length - first) * f64::from(room / marks)).round() as i32;
    let air = i32::from(canvas.height >= 12) * pitch;
    let (axis, names) = (2 * pitch, 3 * pitch);
    let rows = [
        names,
        names + pitch + air,
        names + 2 * pitch + air,
        names + 3 * pitch + air,
    ];

    canvas.sheet(rows[3] + 1, |canvas| {
        let titles = if canvas.width >= 60 {
            [
                "share of text",
                "ideal length",
                "its share",
                "its ideal",
                "its real code",
            ]
        } else {
            ["share", "ideal", "share", "ideal", "real"]
        };
        for (title, y) in titles
            .into_iter()
            .zip([0, pitch, rows[1], rows[2], rows[3]])
        {
            canvas.text(0, y, Line::faint(title));
        }
        canvas.text(
            left,
            axis,
            Line::faint("─".repeat((room / marks * marks).max(0) as usize)),
        );
        for length in (0..=marks).map(|mark| first + f64::from(mark)) {
            canvas.label(
                x(length),
                0,
                Line::plain(format!("{}%", rounded(100.0 / length.exp2()))),
            );
            canvas.label(x(length), pitch, Line::strong(bits(length)));
            canvas.text(x(length), axis, Line::faint("┴"));
        }
        let mut free = 0;
        for equals in symbols.chunk_by(|&one, &other| share(encoder, one) == share(encoder, other))
        {
            let (at, lines) = (x(ideal(encoder, equals[0])), column(encoder, equals));
            let half = lines.iter().map(Line::width).max().unwrap_or(0) / 2;
            if at - half >= free {
                canvas.text(at, axis, Line::of(Role::Lit, "▲"));
                lines.into_iter().zip(rows).for_each(|(line, y)| {
                    _ = canvas.label(at.min(canvas.width - half - 1), y, line)
                });
                free = at + half + 2;
            }
        }
    });
}

pub fn scene(encoder: &EncoderState) -> Scene<'_> {
    let commonest = encoder.commonest();
    let (name, part, length) = (
        encoder.labels.quoted(commonest),
        percent(share(encoder, commonest), 1.0),
        ideal(encoder, commonest),
    );
    let place = match length.fract() {
        0.0 => format!(
            "{name} is {part} of the text, so it lies right on the mark for {}.",
            bits(length)
        ),
        _ => format!(
            "{name} is {part} of the text, so it lies between the marks for {} and {}.",
            rounded(length.floor()),
            bits(length.ceil())
        ),
    };
    let words = caption(
        "A perfect fork would halve the text, so half as common means one bit longer.",
        format!("{place} A real code needs whole bits, so it may come out shorter or longer."),
    );
    Scene::new(
        MainPicture::free(0, move |canvas| paint(canvas, encoder)),
        words,
    )
}
