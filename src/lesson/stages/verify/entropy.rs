//! The entropy: the floor under the average bits for a symbol.

use super::saving::codes_name;
use crate::lesson::scene::{Main, Scene, caption};
use crate::lesson::study::{Storage, Study};
use crate::picture::{Area, Bar, Canvas, Line, Role, chart};
use crate::words::number;

fn average(study: &Study, storage: Storage) -> f64 {
    study.size(storage) as f64 / study.subject.weights.total() as f64
}

fn bars(study: &Study, canvas: &Canvas<'_>) -> Vec<Bar> {
    let (weights, is_wide) = (&study.subject.weights, canvas.width > 60);
    let bar = |name: &str, size: f64, fill, role, value: String| {
        Bar::solid(
            Line::of(if role == Role::Strong { Role::Plain } else { role }, name),
            size,
            fill,
            Line::of(role, value),
        )
    };
    let plain = |name, size: f64| {
        bar(name, size, Role::Neutral, Role::Strong, format!("{size:.0$}", if size.fract() == 0.0 { 0 } else { 2 }))
    };
    let (coded, floor) = (average(study, Storage::Coded), weights.entropy());
    let division = match study.subject.scale.is_whole() && is_wide && weights.total() < 10_000 {
        true => format!("{} ÷ {} = ", number(study.size(Storage::Coded)), number(weights.total())),
        false => String::new(),
    };
    let is_ascii = study.ranked.iter().all(|&symbol| matches!(study.labels.alphabet.spelling(symbol), [0..0x80]));
    let bars = [
        Some(plain("plain text", average(study, Storage::Plain))),
        (is_ascii && canvas.is_large()).then(|| plain("7-bit ASCII", 7.0)),
        Some(plain("fixed length", average(study, Storage::FixedLength))),
        Some(bar(codes_name(study), coded, Role::Neutral, Role::Good, format!("{division}{coded:.2}"))),
        Some(bar(
            "entropy",
            floor,
            Role::Active,
            Role::Lit,
            format!("{floor:.2}{}", if is_wide { ": the floor" } else { "" }),
        )),
    ];
    bars.into_iter().flatten().collect()
}

/// As many terms of the sum as fit.
fn worked(study: &Study, width: i32) -> Line {
    let (weights, end) = (&study.subject.weights, format!(" = {:.2}", study.subject.weights.entropy()));
    let (total, mut line) = (study.show(weights.total()), Line::default());
    for (index, &symbol) in study.ranked.iter().enumerate() {
        let (weight, share) = (study.show(weights.get(symbol)), weights.get(symbol) as f64 / weights.total() as f64);
        let text = match study.subject.scale.is_whole() && weights.total() < 1000 {
            true => format!("{weight}/{total} × log2({total}/{weight})"),
            false => format!("{share:.3} × log2(1/{share:.3})"),
        };
        let term = Line::faint(if index > 0 { " + " } else { "" }).and(Role::Faint, text);
        let dots = if index + 1 < study.ranked.len() { 4 } else { 0 };
        if index > 0 && line.width() + term.width() + dots + end.len() as i32 > width {
            line = line.and(Role::Faint, " + …");
            break;
        }
        line = line.then(term);
    }
    line.and(Role::Faint, end)
}

pub fn scene(study: &Study) -> Scene<'_> {
    let paint = move |canvas: &mut Canvas<'_>| {
        let bars = bars(study, canvas);
        let rows = (canvas.height - 6).clamp(bars.len() as i32, 5 * bars.len() as i32);
        let air = i32::from(canvas.height >= 12);
        canvas.sheet(rows + 3 + 2 * air, |canvas| {
            canvas.text(0, 0, Line::strong("Bits for one symbol, on average"));
            chart(&mut canvas.part(Area::new(0, 1 + air, canvas.width, rows)), 0, &bars);
            canvas.text(
                0,
                rows + 1 + 2 * air,
                Line::faint(if canvas.width > 60 {
                    "For the curious, a calculator finds the entropy from the counts alone:"
                } else {
                    "On a calculator:"
                }),
            );
            canvas.text(0, rows + 2 + 2 * air, worked(study, canvas.width));
        });
    };
    let (coded, floor) = (average(study, Storage::Coded), study.subject.weights.entropy());
    let what = match study.plan.build.is_some() && study.plan.limited.is_none() && !study.is_padded() {
        true => format!("Huffman's codes average {coded:.2} bits a symbol, and no tree does better."),
        false => format!("These codes average {coded:.2} bits a symbol."),
    };
    let gap = if coded - floor < 0.005 {
        "Here whole bits happen to reach it."
    } else {
        "Real codes need whole bits, so stay above it."
    };
    let words = caption(
        what,
        format!(
            "If a code could use part of a bit, the least would be {floor:.2}. That floor is called the entropy. {gap}"
        ),
    );
    Scene::new(Main::free(0, paint), words)
}
