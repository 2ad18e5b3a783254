//! The floor that the entropy sets, worked out from each symbol's ideal length.

use super::saving::codes_name;
use super::working::{Entry, Working};
use crate::codec::SymbolId;
use crate::lesson::scene::{Main, Scene, caption};
use crate::lesson::study::{Storage, Study};
use crate::picture::{Bar, Canvas, Line, Role, chart};
use crate::words::{bits, number, percent, rounded};

/// The most symbols that are placed on the ruler.
const RULED: usize = 12;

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

fn share(study: &Study, symbol: SymbolId) -> f64 {
    study.subject.weights.get(symbol) as f64 / study.subject.weights.total() as f64
}

fn ideal(study: &Study, symbol: SymbolId) -> f64 {
    (1.0 / share(study, symbol)).log2()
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

/// The commonest symbols, each at its place on a ruler whose every mark halves the share.
fn ruler(canvas: &mut Canvas<'_>, study: &Study, left: i32) {
    let room = (canvas.width - left - 8).min(120);
    let first = ideal(study, study.commonest()).floor();
    let near = |symbol: &SymbolId| ideal(study, *symbol) <= first + f64::from((room / 9).clamp(2, 6));
    let symbols: Vec<_> = study.ranked.iter().copied().take(RULED).take_while(near).collect();
    let marks = symbols.last().map_or(0, |&last| (ideal(study, last) - first).ceil() as i32).max(2);
    let x = |length: f64| left + 2 + ((length - first) * f64::from(room / marks)).round() as i32;

    canvas.lines(0, 0, ["share", "ideal code"].map(Line::faint));
    canvas.text(x(first), 2, Line::faint("─".repeat((room / marks * marks) as usize)));
    for mark in 0..=marks {
        let length = first + f64::from(mark);
        canvas.label(x(length), 0, Line::plain(format!("{}%", rounded(100.0 / length.exp2()))));
        canvas.label(x(length), 1, Line::strong(bits(length)));
        canvas.text(x(length), 2, Line::faint("┴"));
    }
    let mut free = 0;
    for equals in symbols.chunk_by(|&one, &other| share(study, one) == share(study, other)) {
        let (at, part) = (x(ideal(study, equals[0])), percent(share(study, equals[0]), 1.0));
        let tile = |&symbol: &SymbolId| {
            let fill = Role::Fill(study.labels.hue(symbol));
            Line::of(fill, " ").then(study.labels.name(symbol)).and(fill, " ")
        };
        let names = equals.iter().take(3).map(tile).collect::<Line>().and(Role::Plain, format!(" {part}"));
        let start = (at - 1).min(canvas.width - names.width());
        if start >= free {
            canvas.text(at, 2, Line::of(Role::Lit, "▲"));
            free = canvas.text(start, 3, names).area.right() + 1;
        }
    }
}

/// As many terms of the sum as fit.
fn worked(study: &Study, width: i32) -> Line {
    let (end, mut line) = (Line::plain(" = ").and(Role::Lit, shown(study)), Line::default());
    for (index, &symbol) in study.ranked.iter().enumerate() {
        let term = Line::plain(if index > 0 { " + " } else { "" }).and(
            Role::Fill(study.labels.hue(symbol)),
            format!("{}×{:.2}", factor(study, symbol), ideal(study, symbol)),
        );
        let dots = if index + 1 < study.ranked.len() { 4 } else { 0 };
        if index > 0 && line.width() + term.width() + dots + end.width() > width {
            return line.and(Role::Plain, " + …").then(end);
        }
        line = line.then(term);
    }
    line.then(end)
}

fn paint(canvas: &mut Canvas<'_>, study: &Study) {
    let gap = if canvas.is_large() { 3 } else { i32::from(canvas.height >= 11) };
    let (top, left) = (5 + 2 * gap, if canvas.width >= 60 { 14 } else { 12 });
    let rows = (canvas.height - top - 1).clamp(2, 10);
    canvas.sheet(top + rows, |canvas| {
        ruler(canvas, study, left);
        let noun = if study.subject.scale.is_whole() { study.weight_noun() } else { "share" };
        let indent = if canvas.width >= 60 { left + 1 } else { 0 };
        canvas.text(0, 4 + gap, Line::faint(if indent > 0 { format!("{noun} × ideal") } else { String::new() }));
        canvas.text(indent, 4 + gap, worked(study, canvas.width - indent));
        chart(&mut canvas.below(top), left + 1, &bars(study));
    });
}

/// The logarithm that gives each ideal length.
fn formula(canvas: &mut Canvas<'_>, study: &Study) {
    let (weights, is_whole) = (&study.subject.weights, study.subject.scale.is_whole());
    let whole = if is_whole { study.show(weights.total()) } else { "1".into() };
    let rows: Vec<(String, Entry<'_>)> = vec![
        ("formula".into(), Box::new(move |symbol| format!("log2({whole}/{})", factor(study, symbol)))),
        ("ideal bits".into(), Box::new(|symbol| format!("{:.2}", ideal(study, symbol)))),
        ("in all".into(), Box::new(|symbol| format!("{}×{:.2}", factor(study, symbol), ideal(study, symbol)))),
    ];
    let sum = if is_whole { total(floor(study)) } else { rounded(weights.entropy()) };
    Working { study, rows, total: Line::of(Role::Lit, sum) }.with_bars(canvas, &bars(study));
}

pub fn scene(study: &Study) -> Scene<'_> {
    let (floor, coded, commonest) = (floor(study), study.size(Storage::Coded) as f64, study.commonest());
    let reach = match coded - floor {
        gap if gap <= 1e-9 * floor => "These codes reach the floor.",
        _ => "Real codes must use whole bits, so they cost more.",
    };
    let words = caption(
        format!("There is a floor that no codes can beat, called the entropy: {}.", shown(study)),
        format!(
            "Ideally, half as common means one bit more. {} is {} of the text, so it would get {}. {reach}",
            study.labels.quoted(commonest),
            percent(share(study, commonest), 1.0),
            bits((100.0 * ideal(study, commonest)).round() / 100.0)
        ),
    );
    Scene {
        detail: Some(Box::new(move |canvas| formula(&mut canvas.inset(1), study))),
        ..Scene::new(Main::free(0, move |canvas| paint(canvas, study)), words)
    }
}
