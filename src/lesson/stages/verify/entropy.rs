//! The floor that the entropy sets, and how it is worked out from each symbol's ideal length.

use super::forks;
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

/// Counts give a total, and shares an average.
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
    let mut bars = bars(study);
    if is_whole && canvas.width >= 60 {
        bars.iter_mut().zip(averages(study).into_iter().rev()).for_each(|(bar, each)| {
            bar.value = bar.value.clone().and(Role::Plain, format!(", {} each", rounded(each)))
        });
    }
    Working { study, rows, total: Line::of(Role::Lit, sum) }.with_bars(canvas, &bars);
}

/// The bits for one symbol, on average.
fn average(study: &Study, storage: Storage) -> f64 {
    study.size(storage) as f64 / study.subject.weights.total() as f64
}

/// The codes' average and the entropy, with a third place if two would not tell them apart.
fn averages(study: &Study) -> [f64; 2] {
    let exact = [average(study, Storage::Coded), study.subject.weights.entropy()];
    let short = exact.map(|value| (100.0 * value).round() / 100.0);
    if short[0] == short[1] { exact } else { short }
}

/// Whether the gap above the floor leaves room for better codes.
fn verdict(study: &Study) -> String {
    let (coded, plan) = (study.size(Storage::Coded), &study.plan);
    match coded as f64 - floor(study) {
        gap if gap <= 1e-9 * floor(study) => "These codes reach the floor.".into(),
        gap if gap < 1.0 && study.subject.scale.is_whole() => {
            format!("The floor is {} in all, and bits come whole: {} cannot be beaten.", shown(study), number(coded))
        }
        _ if plan.build.is_some() && plan.limited.is_none() && !study.is_padded() => {
            "No tree comes nearer to the floor than Huffman's.".into()
        }
        _ => String::new(),
    }
}

/// The floor beside the codes, for one symbol.
fn compared(canvas: &mut Canvas<'_>, study: &Study) {
    let (weights, [coded, least]) = (&study.subject.weights, averages(study));
    let division =
        match study.subject.scale.is_whole() && canvas.width >= 60 && (weights.total() < 1000 || canvas.is_large()) {
            true => format!("{} ÷ {} = ", number(study.size(Storage::Coded)), number(weights.total())),
            false => String::new(),
        };
    let fixed = Line::strong(bits(average(study, Storage::FixedLength)));
    let bars = [
        study.bar(Storage::FixedLength, Line::plain("fixed length"), fixed),
        study.bar(
            Storage::Coded,
            Line::of(Role::Good, codes_name(study)),
            Line::of(Role::Good, division + &bits(coded)),
        ),
        Bar::solid(Line::of(Role::Lit, "the floor"), floor(study), Role::Active, Line::of(Role::Lit, bits(least))),
    ];
    let air = i32::from(canvas.height >= 12);
    let rows = (canvas.height - 2 - 2 * air).clamp(3, 15);
    canvas.sheet(rows + 2 + 2 * air, |canvas| {
        canvas.text(0, 0, Line::strong("Bits for each symbol, on average"));
        chart(&mut canvas.part(Area::new(0, 1 + air, canvas.width, rows)), 0, &bars);
        canvas.text(0, rows + 1 + 2 * air, Line::plain(verdict(study)).cut(canvas.width));
    });
}

/// What the entropy is, for everyone.
pub fn scene(study: &Study) -> Scene<'_> {
    let [coded, least] = averages(study);
    let floor = if coded - least < 1e-9 { "that".into() } else { rounded(least) };
    let words = caption(
        format!("These codes average {} a symbol. No codes could go below {floor}.", bits(coded)),
        format!(
            "There is a floor because short codes run out: make one shorter, and others must grow. This floor is the entropy. A formula finds it from the {}s.",
            study.weight_noun()
        ),
    );
    Scene {
        detail: Some(Box::new(move |canvas| working(&mut canvas.inset(1), study))),
        ..forks::scene(study).unwrap_or_else(|| Scene::new(Main::free(0, move |canvas| compared(canvas, study)), words))
    }
}

/// How it is worked out, for those who ask for every step.
pub fn worked(study: &Study) -> Scene<'_> {
    let entropy = bits(averages(study)[1]);
    let words = caption(
        match study.subject.scale.is_whole() {
            true => format!("Ideal lengths would cost {}, which is {entropy} a symbol: the entropy.", shown(study)),
            false => format!("Ideal lengths would cost {entropy} a symbol: that is the entropy."),
        },
        "log2 counts how many halvings take the whole down to a symbol's part of it. No codes can do better, since to shorten one you must lengthen others.",
    );
    Scene::new(Main::free(0, move |canvas| working(canvas, study)), words)
}
