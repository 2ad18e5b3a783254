//! An input as its options have it coded: in blocks, and with room for an end symbol.

use std::borrow::Cow;
use std::sync::Arc;

use super::error::{InputError, UnsuitedOption};
use super::weighted_text::{Blocks, Filler, WeightedText};
use crate::codec::{Alphabet, BlockSize, NoBlocks, Products, SymbolId, Weights, cut_into_blocks};
use crate::format::Options;

impl WeightedText {
    pub fn prepared(self: &Arc<Self>, options: &Options) -> Result<Arc<WeightedText>, InputError> {
        let input = if options.block.is_single() || self.weights.len() == 0 {
            self.clone()
        } else if self.origin.has_real_weights() {
            let blocks = self.in_blocks(options.block);
            Arc::new(blocks.map_err(UnsuitedOption::NoBlocks)?)
        } else {
            return Err(UnsuitedOption::BlocksWithoutWeights.into());
        };
        if options.end_symbol && !input.scale.is_whole() {
            return Err(UnsuitedOption::EndSymbolAmongFractions.into());
        }
        options
            .check_alphabet(&input.message.alphabet)
            .map_err(UnsuitedOption::NoRoomForEndSymbol)?;
        Ok(input)
    }

    /// A text is cut into blocks. A table gives every block that its symbols can make.
    pub fn in_blocks(self: &Arc<Self>, size: BlockSize) -> Result<WeightedText, NoBlocks> {
        if self.origin.is_table() {
            self.table_in_blocks(size)
        } else {
            self.text_in_blocks(size)
        }
    }

    fn text_in_blocks(self: &Arc<Self>, size: BlockSize) -> Result<WeightedText, NoBlocks> {
        let message = cut_into_blocks(&self.message, size)?;
        Ok(WeightedText {
            weights: message.counts.clone(),
            message,
            blocks: Some(Blocks {
                size,
                singles: self.clone(),
                filler: None,
            }),
            notice: None,
            tidying: None,
            ..**self
        })
    }

    fn table_in_blocks(self: &Arc<Self>, size: BlockSize) -> Result<WeightedText, NoBlocks> {
        let products = Products::of(&self.message.alphabet, &self.weights, size)?;
        let Some(scale) = self.scale.power(size.get() as u32) else {
            return Err(NoBlocks::TooHeavy);
        };
        let by_weight = self.weights.heaviest_first();
        let heaviest = by_weight.first().copied().unwrap_or_default();
        let message = products.message(self.message.symbols(), &self.weights, size, heaviest);

        let added = message.len() * size.get() - self.message.len();
        let filler = if added > 0 && self.origin.has_real_message() {
            Some(Filler {
                symbol: heaviest,
                count: added,
                bytes: (added * self.bytes_in_block(heaviest, &products, size)) as u8,
            })
        } else {
            None
        };
        Ok(WeightedText {
            message,
            weights: products.weights,
            scale,
            blocks: Some(Blocks {
                size,
                singles: self.clone(),
                filler,
            }),
            notice: None,
            tidying: None,
            ..**self
        })
    }

    /// The bytes that a symbol adds to a block's name: its own, and those of the gap before it.
    fn bytes_in_block(&self, symbol: SymbolId, products: &Products, size: BlockSize) -> usize {
        let singles = &self.message.alphabet;
        // The first block is the first symbol over and over, so the rest of its name is gaps.
        let first_block = first_name_length(&products.alphabet, &products.weights);
        let first_symbol = first_name_length(singles, &self.weights);
        let gaps = (size.get() - 1).max(1);
        let gap = (first_block - size.get() * first_symbol) / gaps;
        singles.spelling(symbol).len() + gap
    }

    /// How many of the source's own symbols a coded symbol stands for, on average.
    pub fn symbols_per_block(&self) -> f64 {
        match &self.blocks {
            None => 1.0,
            Some(blocks) if self.origin.is_table() => blocks.size.get() as f64,
            Some(blocks) => blocks.singles.message.len() as f64 / self.message.len() as f64,
        }
    }

    /// The bytes that the message stands for. A text's single symbols may be those already, which
    /// saves a copy. A table's blocks may have gaps and a filler, so they are spelled out.
    pub fn spelled(&self) -> Cow<'_, [u8]> {
        if self.origin.is_table() {
            self.message.bytes()
        } else {
            self.singles().message.bytes()
        }
    }

    /// What one coded symbol is called.
    pub fn noun(&self) -> &'static str {
        if self.blocks.is_some() {
            "block"
        } else {
            "symbol"
        }
    }
}

/// The bytes in the name of the first symbol that has a weight.
fn first_name_length(alphabet: &Alphabet, weights: &Weights) -> usize {
    match weights.symbols().first() {
        Some(&first) => alphabet.spelling(first).len(),
        None => 0,
    }
}
