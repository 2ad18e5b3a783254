//! The floor that the entropy sets, and how it is worked out from each symbol's ideal length.

use super::ideal::{ideal, share};
use super::saving::codes_name;
use super::working::{Entry, Working};
use crate::codec::SymbolId;
use crate::lesson::study::{Storage, Study};
use crate::picture::{Bar, Canvas, Line, Role, titled_chart};
use crate::scene::{Main, Scene, caption};
use crate::words::{bits, number, rounded};

/// A number of bits that need not be whole.
pub fn total(size: f64) -> String {
    if size >= 1000.0 { number(size.round()) } else { rounded((10.0 * size).round() / 10.0) }
}

fn floor(study: &Study) -> f64 {
    study.subject.weights.entropy() * study.subject.weights.total() as f64
}

/// Counts give a total, and shares an average.
fn amount(study: &Study, size: f64) -> String {
    match study.subject.scale.is_whole() {
        true => total(size),
        false => rounded(size / study.subject.weights.total() as f64),
    }
}

/// The floor, with its unit.
fn shown(study: &Study) -> String {
    match study.subject.scale.is_whole() {
        true => format!("{} bits", total(floor(study))),
        false => format!("{} a symbol", bits(study.subject.weights.entropy())),
    }
}

/// What a symbol's ideal length is multiplied by.
fn factor(study: &Study, symbol: SymbolId) -> String {
    match study.subject.scale.is_whole() {
        true => study.show(study.subject.weights.get(symbol)),
        false => rounded(share(study, symbol)),
    }
}

fn bars(study: &Study) -> [Bar; 2] {
    let least = |symbol| study.subject.weights.get(symbol) as f64 * ideal(study, symbol);
    let coded = study.cost(study.size(Storage::Coded));
    [
        study.bar_of(least, Line::of(Role::Lit, "entropy"), Line::of(Role::Lit, shown(study))),
        study.bar(Storage::Coded, Line::of(Role::Good, codes_name(study)), Line::of(Role::Good, coded)),
    ]
}

/// Each ideal length from its logarithm, and their sum.
fn working(canvas: &mut Canvas<'_>, study: &Study) {
    let (weights, is_whole) = (&study.subject.weights, study.subject.scale.is_whole());
    let (whole, noun) =
        if is_whole { (study.show(weights.total()), study.weight_noun()) } else { ("1".into(), "share") };
    let rows: Vec<(String, Entry<'_>)> = vec![
        ("formula".into(), Box::new(move |symbol| format!("log2({whole}/{})", factor(study, symbol)))),
        ("ideal length".into(), Box::new(|symbol| format!("{:.3}", ideal(study, symbol)))),
        (
            format!("{noun} × ideal"),
            Box::new(|symbol| format!("{} × {:.3}", factor(study, symbol), ideal(study, symbol))),
        ),
    ];
    let [mut least, coded] = bars(study);
    if is_whole && canvas.width >= 60 {
        least.value = least.value.and(Role::Plain, format!(", {} each", rounded(weights.entropy())));
    }
    Working { study, rows, total: Line::of(Role::Lit, amount(study, floor(study))) }.with_bars(canvas, &[least, coded]);
}

/// The floor beside the codes, and the gap between them.
fn compared(canvas: &mut Canvas<'_>, study: &Study) {
    let (coded, [least, codes]) = (study.size(Storage::Coded), bars(study));
    let fixed = Line::strong(study.cost(study.size(Storage::FixedLength)));
    let bars = [
        study.bar(Storage::FixedLength, Line::plain("fixed length"), fixed),
        codes,
        Bar::solid(least.name, floor(study), Role::Active, least.value),
    ];
    let gap = (coded as f64 - floor(study)).max(0.0);
    let line =
        format!("{} − {} = {} above the floor", study.amount(coded), amount(study, floor(study)), amount(study, gap));
    let rows = (canvas.height - 2 - 2 * i32::from(canvas.height >= 12)).clamp(3, 15);
    titled_chart(canvas, "How low can it go?", &bars, rows, vec![Line::plain(line)]);
}

/// What the entropy is, for everyone.
pub fn scene(study: &Study) -> Scene<'_> {
    let (coded, plan) = (study.size(Storage::Coded), &study.plan);
    let verdict = match coded as f64 - floor(study) {
        gap if gap <= 1e-9 * floor(study) => " These codes reach it.".into(),
        gap if gap < 1.0 && study.subject.scale.is_whole() => {
            format!(" Real bits come whole, so {} is the best there is.", number(coded))
        }
        _ if plan.build.is_some() && plan.limited.is_none() && !study.is_padded() => {
            " No tree comes nearer than Huffman's.".into()
        }
        _ => String::new(),
    };
    let words = caption(
        format!("Even if codes could use fractions of a bit, they would take {}.", shown(study)),
        format!(
            "That is a floor for this text, called its entropy. You need not know the formula that finds it.{verdict}"
        ),
    );
    Scene {
        detail: Some(Box::new(move |canvas| working(&mut canvas.inset(1), study))),
        ..Scene::new(Main::free(0, move |canvas| compared(canvas, study)), words)
    }
}

/// How it is worked out, for those who ask for every step.
pub fn worked(study: &Study) -> Scene<'_> {
    let entropy = bits(study.subject.weights.entropy());
    let words = caption(
        match study.subject.scale.is_whole() {
            true => format!("Ideal lengths would cost {}, which is {entropy} a symbol: the entropy.", shown(study)),
            false => format!("Ideal lengths would cost {entropy} a symbol: that is the entropy."),
        },
        "log2 counts how many halvings take the whole down to a symbol's part of it. No codes can do better, since to shorten one you must lengthen others.",
    );
    Scene::new(Main::free(0, move |canvas| working(canvas, study)), words)
}
