//! The floor that the entropy sets, and how it is worked out from each symbol's ideal length.

use super::ideal::{ideal, share};
use super::saving::codes_name;
use super::working::{Entry, Working};
use crate::codec::SymbolId;
use crate::lesson::scene::{Main, Scene, caption};
use crate::lesson::study::{Storage, Study};
use crate::picture::{Area, Bar, Canvas, Line, Role, chart};
use crate::words::{bits, number, rounded};

/// A number of bits that need not be whole.
pub fn total(size: f64) -> String {
    if size >= 1000.0 { number(size.round()) } else { rounded((10.0 * size).round() / 10.0) }
}

fn floor(study: &Study) -> f64 {
    study.subject.weights.entropy() * study.subject.weights.total() as f64
}

/// Counts give a total, which is easier to grasp than an average.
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
        study.bar_of(least, Line::of(Role::Lit, "the floor"), Line::of(Role::Lit, shown(study))),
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
    let sum = if is_whole { total(floor(study)) } else { rounded(weights.entropy()) };
    Working { study, rows, total: Line::of(Role::Lit, sum) }.with_bars(canvas, &bars(study));
}

/// The floor beside the codes, and what it comes to for one symbol.
fn compared(canvas: &mut Canvas<'_>, study: &Study) {
    let (weights, [least, coded]) = (&study.subject.weights, bars(study));
    let fixed = Line::strong(study.cost(study.size(Storage::FixedLength)));
    let least = Bar::solid(least.name, floor(study), Role::Active, least.value);
    let bars = [study.bar(Storage::FixedLength, Line::plain("fixed length"), fixed), coded, least];
    let average = bits((100.0 * weights.entropy()).round() / 100.0);
    let line = match study.subject.scale.is_whole() {
        true => format!("{} ÷ {} = {average} for each symbol, on average", shown(study), number(weights.total())),
        false => String::new(),
    };
    let air = i32::from(canvas.height >= 12);
    let rows = (canvas.height - 2 - 2 * air).clamp(3, 15);
    canvas.sheet(rows + 2 + 2 * air, |canvas| {
        canvas.text(0, 0, Line::strong("How low can it go?"));
        chart(&mut canvas.part(Area::new(0, 1 + air, canvas.width, rows)), 0, &bars);
        canvas.text(if canvas.width > 60 { 14 } else { 0 }, rows + 1 + 2 * air, Line::faint(line));
    });
}

/// What the entropy is, for everyone.
pub fn scene(study: &Study) -> Scene<'_> {
    let (floor, coded) = (floor(study), study.size(Storage::Coded));
    let is_best = study.plan.build.is_some() && study.plan.limited.is_none() && !study.is_padded();
    let reach = match coded as f64 - floor {
        gap if gap <= 1e-9 * floor => " These codes reach it exactly.".into(),
        gap if gap < 1.0 && study.subject.scale.is_whole() => {
            format!(" Real bits come whole, so {} cannot be beaten.", number(coded))
        }
        _ if is_best => " Huffman's codes come as near as any can.".into(),
        _ => String::new(),
    };
    let words = caption(
        format!("No set of codes can go below a floor called the entropy. Here it is {}.", shown(study)),
        format!(
            "A formula finds it from the {}s alone: the more uneven they are, the lower it is.{reach}",
            study.weight_noun()
        ),
    );
    Scene {
        detail: Some(Box::new(move |canvas| working(&mut canvas.inset(1), study))),
        ..Scene::new(Main::free(0, move |canvas| compared(canvas, study)), words)
    }
}

/// How it is worked out, for those who ask for every step.
pub fn worked(study: &Study) -> Scene<'_> {
    let words = caption(
        format!("With ideal lengths the total would be {}: that is the entropy.", shown(study)),
        "log2 counts how many halvings take the whole down to a symbol's part of it. No codes can do better, since to shorten one you must lengthen others.",
    );
    Scene::new(Main::free(0, move |canvas| working(canvas, study)), words)
}
