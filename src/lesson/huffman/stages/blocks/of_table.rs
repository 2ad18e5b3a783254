//! The pictures for a table: its weights, and under them each block's product.

use super::grouping::Grouping;
use super::step::BlocksStep;
use crate::lesson::huffman::encoder::{EncoderState, TEXT};
use crate::picture::{Bead, Gap, Grid, GridColumn, GridRow, Line, Ribbon, Role, width_of};
use crate::scene::{Band, MainPicture};

const WIDEST_PRODUCT: i32 = 40;

/// The given weights, with those of the step's block lit.
pub fn band(grouping: &Grouping, step: BlocksStep) -> Band<'_> {
    let symbols = grouping.blocks.singles.weights.symbols();
    let lit = step
        .block()
        .map(|block| grouping.parts_of(block))
        .unwrap_or_default();
    Band::new(&["given"], move |canvas| {
        let ribbon = Ribbon::new(TEXT, symbols.len(), |index| {
            let symbol = symbols[index];
            let role = if lit.contains(&symbol) {
                Role::Active
            } else {
                Role::Neutral
            };
            let label = grouping.single_labels.of(symbol);
            let text = format!("{label} {}", grouping.single_weight(symbol));
            Bead::new([Line::of(role, text)], 2, Gap::Always)
        });
        let focus = symbols.iter().position(|symbol| Some(symbol) == lit.last());
        ribbon.line(canvas, 0, focus.unwrap_or(0));
    })
}

/// The end of the message, with a pointer at the block that was filled up.
pub fn message_band(encoder: &EncoderState) -> Band<'_> {
    let message = &encoder.input.message;
    Band::new(&["text", ""], move |canvas| {
        let ribbon = Ribbon::new("message", message.len(), |block| {
            let pointer = if block + 1 == message.len() {
                "▲"
            } else {
                ""
            };
            let name = encoder.labels.name(message.at(block));
            Bead::new([name, Line::of(Role::Lit, pointer)], 2, Gap::Always)
        });
        ribbon.line(canvas, 0, message.len());
    })
}

pub fn columns(grouping: &Grouping) -> Vec<GridColumn> {
    let symbols = grouping.blocks.singles.weights.symbols();
    let widths = symbols
        .iter()
        .map(|&symbol| width_of(&grouping.single_weight(symbol)));
    // ` × ` follows each factor but the last, which has ` =`.
    let factor = widths.max().unwrap_or(1) + 3;
    let product = (grouping.size() as i32 * factor - 1).min(WIDEST_PRODUCT);
    let [label, weight] = grouping.encoder.grid_columns();
    vec![label, GridColumn::left("", product), weight.close()]
}

pub fn picture<'a>(
    grouping: &'a Grouping,
    columns: &[GridColumn],
    step: BlocksStep,
) -> MainPicture<'a> {
    let grid = Grid {
        columns: columns.to_vec(),
        count: grouping.count(),
        focus: step.block().unwrap_or(0),
    };
    MainPicture::grid(grid, move |block| row(grouping, step, block), None)
}

fn row(grouping: &Grouping, step: BlocksStep, block: usize) -> GridRow {
    let encoder = &grouping.encoder;
    let weights = &encoder.input.weights;
    let symbol = weights.symbols()[block];
    let pointer = (step.block() == Some(block)).then_some(Role::Lit);
    let mut cells = vec![encoder.labels.name(symbol)];
    if block < step.done(grouping.count()) {
        let weight = encoder.show(weights.get(symbol));
        cells.push(Line::plain(format!("{} =", grouping.product(block))));
        cells.push(Line::of(pointer.unwrap_or(Role::Strong), weight));
    }
    GridRow {
        pointer,
        cells,
        identity: symbol.0.into(),
        rule: None,
    }
}
