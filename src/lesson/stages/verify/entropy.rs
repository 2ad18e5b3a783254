//! The floor that the entropy sets, worked out from each symbol's ideal length.

use super::saving::codes_name;
use super::working::{Entry, Working};
use crate::codec::SymbolId;
use crate::lesson::scene::{Main, Scene, caption};
use crate::lesson::study::{Storage, Study};
use crate::picture::{Canvas, Line, Role};
use crate::words::{bits, number, percent, rounded};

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

/// `formula` puts the logarithm that gives each ideal length in place of the symbol's share.
fn paint(canvas: &mut Canvas<'_>, study: &Study, formula: bool) {
    let (weights, is_whole) = (&study.subject.weights, study.subject.scale.is_whole());
    let share = |symbol: SymbolId| weights.get(symbol) as f64 / weights.total() as f64;
    let ideal = move |symbol| (1.0 / share(symbol)).log2();
    let weight = move |symbol| if is_whole { study.show(weights.get(symbol)) } else { rounded(share(symbol)) };
    let first: (String, Entry<'_>) = match formula {
        false => ("share".into(), Box::new(move |symbol| percent(share(symbol), 1.0))),
        true => {
            let whole = if is_whole { study.show(weights.total()) } else { "1".into() };
            ("formula".into(), Box::new(move |symbol| format!("log2({whole}/{})", weight(symbol))))
        }
    };
    let rows = vec![
        first,
        ("ideal bits".into(), Box::new(move |symbol| format!("{:.2}", ideal(symbol)))),
        (
            format!("× {}", if is_whole { study.weight_noun() } else { "share" }),
            Box::new(move |symbol| format!("{}×{:.2}", weight(symbol), ideal(symbol))),
        ),
    ];
    let coded = study.cost(study.size(Storage::Coded));
    let bars = [
        study.bar(Storage::Coded, Line::of(Role::Good, codes_name(study)), Line::of(Role::Good, coded)),
        study.bar_of(
            |symbol| weights.get(symbol) as f64 * ideal(symbol),
            Line::of(Role::Lit, "the floor"),
            Line::of(Role::Lit, shown(study)),
        ),
    ];
    let sum = if is_whole { total(floor(study)) } else { rounded(weights.entropy()) };
    Working { study, rows, total: Line::of(Role::Lit, sum) }.with_bars(canvas, &bars);
}

pub fn scene(study: &Study) -> Scene<'_> {
    let (floor, coded) = (floor(study), study.size(Storage::Coded) as f64);
    let reach = match coded - floor {
        gap if gap <= 1e-9 * floor => "Here the real codes are just that long.",
        _ => "Real codes need whole bits, so they cost more.",
    };
    let words = caption(
        format!("No set of codes can beat {}. This floor is called the entropy.", shown(study)),
        format!("Ideally, a symbol that makes up 50% of the text gets 1 bit, 25% gets 2 bits, and so on. {reach}"),
    );
    Scene {
        detail: Some(Box::new(move |canvas| paint(&mut canvas.inset(1), study, true))),
        ..Scene::new(Main::free(0, move |canvas| paint(canvas, study, false)), words)
    }
}
