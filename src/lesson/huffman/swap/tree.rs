//! A copy of the lesson's tree whose leaves can change places.

use crate::codec::{CodeTable, SymbolId, Tree};
use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::TreeFigure;

pub struct SwappedTree {
    pub codes: CodeTable,
    pub figure: TreeFigure,
    /// From left to right.
    pub leaves: Vec<SymbolId>,
}

impl SwappedTree {
    pub fn new(encoder: &EncoderState, codes: CodeTable) -> SwappedTree {
        let tree = Tree::from_codes(&codes).unwrap_or_default();
        let leaves = tree.symbols_below(tree.root).collect();
        let weights = Some((&encoder.codebook.weights, encoder.input.scale));
        let figure = TreeFigure::new(tree, encoder.labels.clone(), weights);
        SwappedTree {
            codes,
            figure: figure.placed_like(&encoder.final_tree),
            leaves,
        }
    }

    /// Gives each of two symbols the other's code. Doing it again takes it back.
    pub fn swap(&mut self, encoder: &EncoderState, [first, second]: [SymbolId; 2]) {
        let mut codes = std::mem::take(&mut self.codes);
        let first_code = codes.get(first).copied().unwrap_or_default();
        let second_code = codes.get(second).copied().unwrap_or_default();
        codes.set(first, second_code);
        codes.set(second, first_code);
        *self = SwappedTree::new(encoder, codes);
    }
}
