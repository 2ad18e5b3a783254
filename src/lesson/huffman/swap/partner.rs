//! Which leaf the lesson's example swaps with the heaviest.

use crate::codec::{Digit, SymbolId};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::width_of;

/// A tree with more leaves than this may have some folded away.
const FEW_LEAVES: usize = 12;
/// A large tree is sure to show its upper levels, as far as their labels take this many columns.
/// That leaves as many again for the folds between them.
const SURE_COLUMNS: i32 = 40;
const DEEPEST_SURE_LEVEL: usize = 10;

pub fn has_large_tree(encoder: &EncoderState) -> bool {
    encoder.ranked.len() > FEW_LEAVES
}

/// The leaf whose depth differs most from the heaviest's. In a large tree it is one that can be
/// seen, and a letter if there is one. Of equally deep letters, one on the other side of the root
/// is easier to tell apart.
pub fn partner(encoder: &EncoderState) -> Option<SymbolId> {
    let others = encoder.ranked.get(1..)?;
    if !has_large_tree(encoder) {
        return furthest(encoder, others);
    }
    let codes = &encoder.codebook.codes;
    let levels = codes.length(encoder.ranked[0]) + 1..=deepest_in_view(encoder);
    let mut in_view = others.to_vec();
    in_view.retain(|&symbol| levels.contains(&codes.length(symbol)));
    let mut letters = in_view.clone();
    letters.retain(|&symbol| encoder.labels.of(symbol).chars().all(char::is_alphabetic));
    // Of equals, the last is taken.
    let heaviest_side = first_digit(encoder, encoder.ranked[0]);
    letters.sort_by_key(|&symbol| first_digit(encoder, symbol) != heaviest_side);
    furthest(encoder, &letters)
        .or(furthest(encoder, &in_view))
        .or(furthest(encoder, others))
}

fn first_digit(encoder: &EncoderState, symbol: SymbolId) -> Option<Digit> {
    encoder.code(symbol).digits().next()
}

fn furthest(encoder: &EncoderState, symbols: &[SymbolId]) -> Option<SymbolId> {
    let codes = &encoder.codebook.codes;
    let heaviest = codes.length(encoder.ranked[0]);
    let symbols = symbols.iter().copied();
    symbols.max_by_key(|&symbol| codes.length(symbol).abs_diff(heaviest))
}

fn deepest_in_view(encoder: &EncoderState) -> usize {
    let mut columns = 0;
    for level in 1..=DEEPEST_SURE_LEVEL {
        for &symbol in &encoder.ranked {
            if encoder.codebook.codes.length(symbol) == level {
                columns += width_of(&encoder.labels.of(symbol));
            }
        }
        if columns > SURE_COLUMNS {
            return level - 1;
        }
    }
    DEEPEST_SURE_LEVEL
}
