//! How the single symbols make up the blocks, which the captions and the pictures both show.

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{Products, SymbolId};
use crate::input::Blocks;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::Labels;

const MOST_FACTORS: usize = 6;

pub struct Grouping {
    /// Its symbols are the blocks.
    pub encoder: Arc<EncoderState>,
    pub blocks: Blocks,
    /// The single symbols have no colours, which belong to the blocks.
    pub single_labels: Labels,
}

impl Grouping {
    pub fn new(encoder: Arc<EncoderState>, blocks: Blocks) -> Grouping {
        let single_labels = Labels::new(&blocks.singles.message.alphabet, encoder.labels.charset);
        Grouping {
            encoder,
            blocks,
            single_labels,
        }
    }

    pub fn is_table(&self) -> bool {
        self.encoder.input.origin.is_table()
    }

    /// The symbols in one block.
    pub fn size(&self) -> usize {
        self.blocks.size.get()
    }

    /// A table has every possible block, and a text those that it is cut into.
    pub fn count(&self) -> usize {
        let input = &self.encoder.input;
        if self.is_table() {
            input.weights.len()
        } else {
            input.message.len()
        }
    }

    /// Where the symbols of a text's block are in it.
    pub fn span(&self, block: usize) -> Range<usize> {
        let start = block * self.size();
        start..(start + self.size()).min(self.blocks.singles.message.len())
    }

    /// The symbols of a table's block.
    pub fn parts_of(&self, block: usize) -> Vec<SymbolId> {
        Products::parts(&self.blocks.singles.weights, self.blocks.size, block)
    }

    pub fn single_weight(&self, symbol: SymbolId) -> String {
        let singles = &self.blocks.singles;
        singles.scale.show_grouped(singles.weights.get(symbol))
    }

    /// `0.4 × 0.2`
    pub fn product(&self, block: usize) -> String {
        let parts = self.parts_of(block);
        let mut factors = Vec::new();
        for &part in parts.iter().take(MOST_FACTORS) {
            factors.push(self.single_weight(part));
        }
        if parts.len() > MOST_FACTORS {
            factors.push("…".into());
        }
        factors.join(" × ")
    }
}
