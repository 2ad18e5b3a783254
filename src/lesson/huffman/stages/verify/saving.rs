//! The saving, worked out symbol by symbol.

use super::working::Working;
use crate::codec::{SymbolId, Weight, brief};
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Canvas, Line, Role};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{number, percent};

pub fn codes_name(encoder: &EncoderState) -> &'static str {
    if encoder.codebook.is_given() {
        "your codes"
    } else {
        encoder.method()
    }
}

pub fn scene(encoder: &EncoderState) -> Scene<'_> {
    let (weights, noun, units) = (
        &encoder.input.weights,
        encoder.weight_noun(),
        encoder.units(),
    );
    let [plain, fixed, coded] = [
        StorageMethod::Plain,
        StorageMethod::FixedLength,
        StorageMethod::Coded,
    ]
    .map(|storage| encoder.size(storage));
    let paint = move |canvas: &mut Canvas<'_>| {
        let weight = |symbol| encoder.show(weights.get(symbol));
        let total = if weights.total() == 0 || encoder.input.scale.is_whole() {
            encoder.cost(coded)
        } else {
            encoder.show(coded)
        };
        let working = Working {
            encoder,
            rows: vec![
                (noun.into(), Box::new(weight)),
                (
                    "code".into(),
                    Box::new(|symbol| brief(&encoder.code(symbol))),
                ),
                (
                    format!("{noun} × {units}"),
                    Box::new(move |symbol| {
                        format!("{}×{}", weight(symbol), encoder.code(symbol).len())
                    }),
                ),
            ],
            total: Line::of(Role::Good, total),
        };
        let bar = |storage, name: &str, role| {
            encoder.bar(
                storage,
                Line::of(
                    if role == Role::Good {
                        role
                    } else {
                        Role::Plain
                    },
                    name,
                ),
                Line::of(role, encoder.cost(encoder.size(storage))),
            )
        };
        let bars = [
            bar(StorageMethod::Plain, "plain text", Role::Strong),
            bar(StorageMethod::FixedLength, "fixed length", Role::Strong),
            bar(StorageMethod::Coded, codes_name(encoder), Role::Good),
        ];
        working.with_bars(canvas, &bars);
    };
    let costs = encoder.distinguishing(plain, coded);
    let what = match plain.checked_sub(coded).filter(|&saved| saved > 0) {
        Some(saved) => format!(
            "The codes save {} − {} = {}, or {}.",
            costs.amount(plain),
            costs.amount(coded),
            costs.in_words(saved),
            percent(saved as f64, plain as f64)
        ),
        None => format!(
            "The codes save nothing here: {} against {}.",
            costs.in_words(coded),
            costs.amount(plain)
        ),
    };
    let length = encoder.digits(encoder.length(StorageMethod::FixedLength, encoder.ranked[0]));
    let why = match encoder.input.origin.has_real_weights() {
        true if encoder.input.origin.is_table() => format!(
            "Each symbol costs its weight times the {units} in its code. These figures are for a text with the table's weights, not for the short message."
        ),
        true if encoder.codebook.rules.has_end_symbol => {
            let end = encoder.code(SymbolId::END).len();
            format!(
                "Each symbol costs its count times the {units} in its code. END is no part of the text: its code adds {} more, which makes {}.",
                encoder.digits(end),
                number(coded + end as Weight)
            )
        }
        true => format!(
            "Each symbol costs its count times the {units} in its code. At a fixed length of {length} each, the total would be {}.",
            encoder.cost(fixed)
        ),
        false => format!(
            "You gave no weights, so each symbol is counted once. It costs the {units} in its code."
        ),
    };
    Scene::new(MainPicture::free(0, paint), caption(what, why))
}
