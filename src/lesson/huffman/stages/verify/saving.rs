//! The saving, worked out symbol by symbol.

use super::worked_table::WorkedTable;
use crate::codec::{SymbolId, Weight, brief};
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::picture::{Bar, Canvas, Line, Role};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{number, percent};

pub fn scene(encoder: &EncoderState) -> Scene<'_> {
    let picture = MainPicture::free(0, move |canvas| paint(canvas, encoder));
    Scene::new(
        picture,
        caption(saving(encoder), how_it_is_counted(encoder)),
    )
}

/// The text's size in one way of storing it, with the bar's name and value.
pub fn size_bar(encoder: &EncoderState, way: StorageMethod) -> Bar {
    let name = match way {
        StorageMethod::Plain => Line::plain("plain text"),
        StorageMethod::FixedLength => Line::plain("fixed length"),
        StorageMethod::Coded if encoder.codebook.is_given() => Line::of(Role::Good, "your codes"),
        StorageMethod::Coded => Line::of(Role::Good, encoder.method()),
    };
    let role = if way == StorageMethod::Coded {
        Role::Good
    } else {
        Role::Strong
    };
    encoder.bar(way, name, Line::of(role, encoder.cost(encoder.size(way))))
}

fn paint(canvas: &mut Canvas<'_>, encoder: &EncoderState) {
    let coded = encoder.size(StorageMethod::Coded);
    let total = if encoder.input.weights.total() == 0 || encoder.input.scale.is_whole() {
        encoder.cost(coded)
    } else {
        encoder.show(coded)
    };
    let noun = encoder.weight_noun();
    let table = WorkedTable {
        encoder,
        row_names: [
            noun.into(),
            "code".into(),
            format!("{noun} × {}", encoder.units()),
        ],
        cells,
        total: Line::of(Role::Good, total),
    };
    let bars = [
        size_bar(encoder, StorageMethod::Plain),
        size_bar(encoder, StorageMethod::FixedLength),
        size_bar(encoder, StorageMethod::Coded),
    ];
    table.paint_above(canvas, &bars);
}

fn cells(encoder: &EncoderState, symbol: SymbolId) -> [String; 3] {
    let weight = encoder.show(encoder.input.weights.get(symbol));
    let code = encoder.code(symbol);
    let product = format!("{weight}×{}", code.len());
    [weight, brief(&code), product]
}

fn saving(encoder: &EncoderState) -> String {
    let plain = encoder.size(StorageMethod::Plain);
    let coded = encoder.size(StorageMethod::Coded);
    let costs = encoder.distinguishing(plain, coded);
    if coded >= plain {
        return format!(
            "The codes save nothing here: {} against {}.",
            costs.in_words(coded),
            costs.amount(plain)
        );
    }
    let saved = plain - coded;
    format!(
        "The codes save {} − {} = {}, or {}.",
        costs.amount(plain),
        costs.amount(coded),
        costs.in_words(saved),
        percent(saved as f64, plain as f64)
    )
}

fn how_it_is_counted(encoder: &EncoderState) -> String {
    let units = encoder.units();
    if !encoder.input.origin.has_real_weights() {
        return format!(
            "You gave no weights, so each symbol is counted once. It costs the {units} in its code."
        );
    }
    let remark = if encoder.input.origin.is_table() {
        "These figures are for a text with the table's weights, not for the short message.".into()
    } else if encoder.codebook.rules.has_end_symbol {
        let end = encoder.code(SymbolId::END).len();
        format!(
            "END is no part of the text: its code adds {} more, which makes {}.",
            encoder.digits(end),
            number(encoder.size(StorageMethod::Coded) + end as Weight)
        )
    } else {
        let length = encoder.length(StorageMethod::FixedLength, encoder.ranked[0]);
        format!(
            "At a fixed length of {} each, the total would be {}.",
            encoder.digits(length),
            encoder.cost(encoder.size(StorageMethod::FixedLength))
        )
    };
    let noun = encoder.weight_noun();
    format!("Each symbol costs its {noun} times the {units} in its code. {remark}")
}
