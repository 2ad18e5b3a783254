//! The entropy as a lower bound, and how it is worked out from each symbol's ideal length.

use super::ideal::{ideal, share};
use super::saving::codes_name;
use super::working::{Entry, Working};
use crate::codec::SymbolId;
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Bar, Canvas, Line, Role, titled_chart};
use crate::scene::{MainPicture, Painter, Scene, caption};
use crate::words::{bits, measured, number, rounded};

/// A number of bits that need not be whole.
pub fn total(size: f64) -> String {
    if size >= 1000.0 {
        number(size.round())
    } else {
        rounded((10.0 * size).round() / 10.0)
    }
}

fn floor(encoder: &EncoderState) -> f64 {
    encoder.input.weights.entropy() / encoder.radix().bits_per_digit()
        * encoder.input.weights.total() as f64
}

/// Counts give a total, and shares an average.
fn amount(encoder: &EncoderState, size: f64) -> String {
    match encoder.input.scale.is_whole() {
        true => total(size),
        false => rounded(size / encoder.input.weights.total() as f64),
    }
}

/// The lower bound, with its unit.
fn shown(encoder: &EncoderState) -> String {
    match encoder.input.scale.is_whole() {
        true => format!("{} {}", total(floor(encoder)), encoder.units()),
        false => {
            let each = floor(encoder) / encoder.input.weights.total() as f64;
            format!(
                "{} a {}",
                measured(each, encoder.unit()),
                encoder.input.noun()
            )
        }
    }
}

/// What a symbol's ideal length is multiplied by.
fn factor(encoder: &EncoderState, symbol: SymbolId) -> String {
    match encoder.input.scale.is_whole() {
        true => encoder.show(encoder.input.weights.get(symbol)),
        false => rounded(share(encoder, symbol)),
    }
}

fn bars(encoder: &EncoderState) -> [Bar; 2] {
    let least = |symbol| encoder.input.weights.get(symbol) as f64 * ideal(encoder, symbol);
    let coded = encoder.cost(encoder.size(StorageMethod::Coded));
    [
        encoder.bar_of(
            least,
            Line::of(Role::Lit, "entropy"),
            Line::of(Role::Lit, shown(encoder)),
        ),
        encoder.bar(
            StorageMethod::Coded,
            Line::of(Role::Good, codes_name(encoder)),
            Line::of(Role::Good, coded),
        ),
    ]
}

/// Each ideal length from its logarithm, and their sum.
fn working(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let (weights, is_whole) = (&encoder.input.weights, encoder.input.scale.is_whole());
    let (whole, noun) = if is_whole {
        (encoder.show(weights.total()), encoder.weight_noun())
    } else {
        ("1".into(), "share")
    };
    let rows: Vec<(String, Entry<'_>)> = vec![
        (
            "formula".into(),
            Box::new(move |symbol| format!("log2({whole}/{})", factor(encoder, symbol))),
        ),
        (
            "ideal length".into(),
            Box::new(|symbol| format!("{:.3}", ideal(encoder, symbol))),
        ),
        (
            format!("{noun} × ideal"),
            Box::new(|symbol| {
                format!(
                    "{} × {:.3}",
                    factor(encoder, symbol),
                    ideal(encoder, symbol)
                )
            }),
        ),
    ];
    let [mut least, coded] = bars(encoder);
    if is_whole && canvas.width >= 60 {
        least.value = least.value.and(
            Role::Plain,
            format!(", {} each", rounded(weights.entropy())),
        );
    }
    Working {
        encoder,
        rows,
        total: Line::of(Role::Lit, amount(encoder, floor(encoder))),
    }
    .with_bars(canvas, &[least, coded]);
}

/// The lower bound beside the codes' cost, and the gap between them.
fn compared(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let (coded, [least, codes]) = (encoder.size(StorageMethod::Coded), bars(encoder));
    let fixed = Line::strong(encoder.cost(encoder.size(StorageMethod::FixedLength)));
    let bars = [
        encoder.bar(
            StorageMethod::FixedLength,
            Line::plain("fixed length"),
            fixed,
        ),
        codes,
        Bar::solid(least.name, floor(encoder), Role::Active, least.value),
    ];
    let gap = (coded as f64 - floor(encoder)).max(0.0);
    let line = format!(
        "{} − {} = {} above the floor",
        encoder.amount(coded),
        amount(encoder, floor(encoder)),
        amount(encoder, gap)
    );
    let rows = (canvas.height - 2 - 2 * i32::from(canvas.height >= 12)).clamp(3, 15);
    titled_chart(
        canvas,
        "How low can it go?",
        &bars,
        rows,
        vec![Line::plain(line)],
    );
}

/// The step that introduces the entropy, on the guided route.
pub fn scene(encoder: &EncoderState) -> Scene<'_> {
    let (coded, codebook) = (encoder.size(StorageMethod::Coded), &encoder.codebook);
    let verdict = match coded as f64 - floor(encoder) {
        gap if gap <= 1e-9 * floor(encoder) => " These codes reach it.".into(),
        gap if gap < 1.0 && encoder.input.scale.is_whole() => {
            format!(
                " Real {} come whole, so {} is the best there is.",
                encoder.units(),
                number(coded)
            )
        }
        _ if codebook.build().is_some()
            && codebook.limited.is_none()
            && !encoder.has_added_counts() =>
        {
            " No tree comes nearer than Huffman's.".into()
        }
        _ => String::new(),
    };
    let words = caption(
        format!(
            "Even if codes could use fractions of a {}, they would take {}.",
            encoder.unit(),
            shown(encoder)
        ),
        format!(
            "That is a floor for this text, called its entropy. You need not know the formula that finds it.{verdict}"
        ),
    );
    let detail: Painter<'_> = Box::new(move |canvas| working(&mut canvas.inset(1), encoder));
    Scene {
        detail: encoder.is_binary().then_some(detail),
        ..Scene::new(
            MainPicture::free(0, move |canvas| compared(canvas, encoder)),
            words,
        )
    }
}

/// The step that works the entropy out, which the guided route skips.
pub fn worked(encoder: &EncoderState) -> Scene<'_> {
    let (entropy, noun) = (bits(encoder.input.weights.entropy()), encoder.input.noun());
    let words = caption(
        match encoder.input.scale.is_whole() {
            true => format!(
                "Ideal lengths would cost {}, which is {entropy} a {noun}: the entropy.",
                shown(encoder)
            ),
            false => format!("Ideal lengths would cost {entropy} a {noun}: that is the entropy."),
        },
        "log2 counts how many halvings take the whole down to a symbol's part of it. No codes can do better, since to shorten one you must lengthen others.",
    );
    Scene::new(
        MainPicture::free(0, move |canvas| working(canvas, encoder)),
        words,
    )
}
