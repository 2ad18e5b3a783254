//! The arithmetic of a swap: one leaf's codes get longer, and the other's get shorter.

use super::partner::has_large_tree;
use crate::codec::{CodeTable, SymbolId, Weight};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Line, Role, width_of};
use crate::scene::Pseudocode;
use crate::words::counted;

/// How a swap moved its two leaves.
struct SwapMoves {
    lowered: SymbolId,
    raised: SymbolId,
    levels: usize,
}

impl SwapMoves {
    /// `codes` are those after the swap.
    fn of(codes: &CodeTable, [first, second]: [SymbolId; 2]) -> SwapMoves {
        let first_is_deeper = codes.length(first) >= codes.length(second);
        SwapMoves {
            lowered: if first_is_deeper { first } else { second },
            raised: if first_is_deeper { second } else { first },
            levels: codes.length(first).abs_diff(codes.length(second)),
        }
    }
}

/// What swapping two leaves did to each, and to the total. `codes` are those after the swap.
pub fn swap_working(encoder: &EncoderState, codes: &CodeTable, pair: [SymbolId; 2]) -> Vec<Line> {
    let weights = &encoder.codebook.weights;
    let SwapMoves {
        lowered,
        raised,
        levels,
    } = SwapMoves::of(codes, pair);
    let added = weights.get(lowered) * levels as Weight;
    let saved = weights.get(raised) * levels as Weight;
    let total = codes.cost(weights);
    let unit = if encoder.input.scale.is_whole() {
        format!(" {}", encoder.units())
    } else {
        String::new()
    };
    let terms = format!(
        "{} + {} − {}",
        encoder.show(total + saved - added),
        encoder.show(added),
        encoder.show(saved)
    );
    let result = format!("{}{unit}", encoder.show(total));
    let distance = counted(levels, "level");
    let lowered_name = encoder.labels.quoted(lowered);
    let raised_name = encoder.labels.quoted(raised);
    let loss = product(encoder, lowered, levels);
    let gain = product(encoder, raised, levels);
    let mut lines = vec![
        Line::plain(format!("{lowered_name} goes {distance} deeper")),
        Line::of(Role::Bad, change(&loss, &unit, "more")),
        Line::default(),
        Line::plain(format!("{raised_name} comes {distance} higher")),
        Line::of(Role::Good, change(&gain, &unit, "fewer")),
        Line::default(),
    ];
    let sum = Line::strong(format!("{terms} = {result}"));
    // A large tree has no panel beside it, and shows only the last line.
    if sum.width() <= Pseudocode::WIDTH || has_large_tree(encoder) {
        lines.push(sum);
    } else {
        lines.push(Line::plain(terms));
        lines.push(Line::strong(format!("total: {result}")));
    }
    lines
}

/// The two products as a sentence, for a swap that costs more than it saves.
pub fn swap_in_words(encoder: &EncoderState, codes: &CodeTable, pair: [SymbolId; 2]) -> String {
    let moves = SwapMoves::of(codes, pair);
    format!(
        "Each moves {}: {} costs {} {} more, and {} saves only {}.",
        counted(moves.levels, "level"),
        encoder.labels.quoted(moves.lowered),
        product(encoder, moves.lowered, moves.levels),
        encoder.units(),
        encoder.labels.quoted(moves.raised),
        product(encoder, moves.raised, moves.levels)
    )
}

/// `5 × 2 = 10 bits more`, without the unit if the panel is too narrow for it.
fn change(product: &str, unit: &str, direction: &str) -> String {
    let full = format!("  {product}{unit} {direction}");
    if width_of(&full) <= Pseudocode::WIDTH {
        full
    } else {
        format!("  {product} {direction}")
    }
}

/// A symbol's weight times the levels that it moves: `5 × 2 = 10`.
fn product(encoder: &EncoderState, symbol: SymbolId, levels: usize) -> String {
    let weight = encoder.codebook.weights.get(symbol);
    let change = encoder.show(weight * levels as Weight);
    format!("{} × {levels} = {change}", encoder.show(weight))
}
