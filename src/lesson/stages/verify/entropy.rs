//! The floor that the entropy sets, worked out from each symbol's ideal length.

use super::ideal::{ideal, share};
use super::saving::codes_name;
use super::working::{Entry, Working};
use crate::codec::SymbolId;
use crate::lesson::scene::{Main, Scene, caption};
use crate::lesson::study::{Storage, Study};
use crate::picture::{Bar, Canvas, Line, Role};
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

/// `formula` adds the logarithm that gives each ideal length.
fn paint(canvas: &mut Canvas<'_>, study: &Study, formula: bool) {
    let (weights, is_whole) = (&study.subject.weights, study.subject.scale.is_whole());
    let (whole, noun) =
        if is_whole { (study.show(weights.total()), study.weight_noun()) } else { ("1".into(), "share") };
    let rows: Vec<(String, Entry<'_>)> = vec![
        match formula {
            true => ("formula".into(), Box::new(move |symbol| format!("log2({whole}/{})", factor(study, symbol)))),
            false => (noun.into(), Box::new(|symbol| factor(study, symbol))),
        },
        ("ideal length".into(), Box::new(|symbol| format!("{:.2}", ideal(study, symbol)))),
        (
            format!("{noun} × ideal"),
            Box::new(|symbol| format!("{}×{:.2}", factor(study, symbol), ideal(study, symbol))),
        ),
    ];
    let sum = if is_whole { total(floor(study)) } else { rounded(weights.entropy()) };
    Working { study, rows, total: Line::of(Role::Lit, sum) }.with_bars(canvas, &bars(study));
}

pub fn scene(study: &Study) -> Scene<'_> {
    let (floor, coded) = (floor(study), study.size(Storage::Coded));
    let is_best = study.plan.build.is_some() && study.plan.limited.is_none() && !study.is_padded();
    let reach = match coded as f64 - floor {
        gap if gap <= 1e-9 * floor => " These codes reach it.",
        _ if is_best => " Huffman's codes come as near as whole bits allow.",
        _ => "",
    };
    let words = caption(
        format!("The ideal lengths add up to {}. This is called the entropy.", shown(study)),
        format!("It is a floor that no codes can beat, since to shorten one code you must lengthen others.{reach}"),
    );
    Scene {
        detail: Some(Box::new(move |canvas| paint(&mut canvas.inset(1), study, true))),
        ..Scene::new(Main::free(0, move |canvas| paint(canvas, study, false)), words)
    }
}
