//! The saving, worked out symbol by symbol.

use super::working::Working;
use crate::codec::brief;
use crate::lesson::study::{Storage, Study};
use crate::picture::{Canvas, Line, Role};
use crate::scene::{Main, Scene, caption};
use crate::words::{counted, percent};

pub fn codes_name(study: &Study) -> &'static str {
    if study.plan.build.is_some() { "Huffman" } else { "your codes" }
}

pub fn scene(study: &Study) -> Scene<'_> {
    let (weights, noun) = (&study.subject.weights, study.weight_noun());
    let [plain, fixed, coded] =
        [Storage::Plain, Storage::FixedLength, Storage::Coded].map(|storage| study.size(storage));
    let paint = move |canvas: &mut Canvas<'_>| {
        let weight = |symbol| study.show(weights.get(symbol));
        let total =
            if weights.total() == 0 || study.subject.scale.is_whole() { study.cost(coded) } else { study.show(coded) };
        let working = Working {
            study,
            rows: vec![
                (noun.into(), Box::new(weight)),
                ("code".into(), Box::new(|symbol| brief(&study.code(symbol)))),
                (
                    format!("{noun} × bits"),
                    Box::new(move |symbol| format!("{}×{}", weight(symbol), study.code(symbol).len())),
                ),
            ],
            total: Line::of(Role::Good, total),
        };
        let bar = |storage, name: &str, role| {
            study.bar(
                storage,
                Line::of(if role == Role::Good { role } else { Role::Plain }, name),
                Line::of(role, study.cost(study.size(storage))),
            )
        };
        let bars = [
            bar(Storage::Plain, "plain text", Role::Strong),
            bar(Storage::FixedLength, "fixed length", Role::Strong),
            bar(Storage::Coded, codes_name(study), Role::Good),
        ];
        working.with_bars(canvas, &bars);
    };
    let costs = study.telling(plain, coded);
    let what = match plain.checked_sub(coded).filter(|&saved| saved > 0) {
        Some(saved) => format!(
            "The codes save {} − {} = {}, or {}.",
            costs.amount(plain),
            costs.amount(coded),
            costs.in_words(saved),
            percent(saved as f64, plain as f64)
        ),
        None => format!("The codes save nothing here: {} against {}.", costs.in_words(coded), costs.amount(plain)),
    };
    let length = counted(study.length(Storage::FixedLength, study.ranked[0]), "bit");
    let why = match study.weighted {
        true if study.subject.from_table => "Each symbol costs its weight times the bits in its code. These figures are for a text with the table's weights, not for the short message.".into(),
        true => format!("Each symbol costs its count times the bits in its code. At a fixed length of {length} each, the total would be {}.", study.cost(fixed)),
        false => "You gave no weights, so each symbol is counted once. It costs the bits in its code.".into(),
    };
    Scene::new(Main::free(0, paint), caption(what, why))
}
