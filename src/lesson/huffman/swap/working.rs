//! The arithmetic of a swap: one leaf's codes get longer, and the other's get shorter.

use crate::codec::{CodeTable, SymbolId, Weight};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Line, Role};
use crate::words::counted;

/// What swapping two leaves did to each, and to the total. `codes` are those after the swap.
pub fn swap_working(
    encoder: &EncoderState,
    codes: &CodeTable,
    [first, second]: [SymbolId; 2],
) -> Vec<Line> {
    let weights = &encoder.codebook.weights;
    let first_is_deeper = codes.length(first) >= codes.length(second);
    let lowered = if first_is_deeper { first } else { second };
    let raised = if first_is_deeper { second } else { first };
    let levels = codes.length(lowered) - codes.length(raised);

    let added = weights.get(lowered) * levels as Weight;
    let saved = weights.get(raised) * levels as Weight;
    let total = codes.cost(weights);
    let unit = if encoder.input.scale.is_whole() {
        format!(" {}", encoder.units())
    } else {
        String::new()
    };
    let sum = format!(
        "{} + {} − {} = {}{unit}",
        encoder.show(total + saved - added),
        encoder.show(added),
        encoder.show(saved),
        encoder.show(total)
    );
    let distance = counted(levels, "level");
    let lowered_name = encoder.labels.quoted(lowered);
    let raised_name = encoder.labels.quoted(raised);
    let loss = product(encoder, lowered, levels);
    let gain = product(encoder, raised, levels);
    vec![
        Line::plain(format!("{lowered_name} goes {distance} deeper")),
        Line::of(Role::Bad, format!("  {loss}{unit} more")),
        Line::default(),
        Line::plain(format!("{raised_name} comes {distance} higher")),
        Line::of(Role::Good, format!("  {gain}{unit} fewer")),
        Line::default(),
        Line::strong(sum),
    ]
}

/// A symbol's weight times the levels that it moves: `5 × 2 = 10`.
fn product(encoder: &EncoderState, symbol: SymbolId, levels: usize) -> String {
    let weight = encoder.codebook.weights.get(symbol);
    let change = encoder.show(weight * levels as Weight);
    format!("{} × {levels} = {change}", encoder.show(weight))
}
