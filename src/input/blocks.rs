//! An input as its options have it coded: in blocks, and with room for an end symbol.

use std::sync::Arc;

use super::error::InputError;
use super::weighted_text::{Blocks, Filler, WeightedText};
use crate::codec::{BlockSize, NoBlocks, Products, cut_into_blocks};
use crate::format::Options;

impl WeightedText {
    pub fn prepared(self: &Arc<Self>, options: &Options) -> Result<Arc<WeightedText>, InputError> {
        let input = match options.block {
            size if size.is_single() || self.weights.len() == 0 => self.clone(),
            _ if !self.origin.has_real_weights() => {
                return Err(InputError::Usage(
                    "--block needs a text or weights to make its blocks from".into(),
                ));
            }
            size => Arc::new(
                self.in_blocks(size)
                    .map_err(|error| InputError::Usage(error.to_string()))?,
            ),
        };
        if options.end_symbol && !input.scale.is_whole() {
            let why =
                "--eof counts its end symbol once, so the other weights must be whole counts too";
            return Err(InputError::Usage(why.into()));
        }
        options
            .check_alphabet(&input.message.alphabet)
            .map_err(|error| InputError::Usage(error.to_string()))?;
        Ok(input)
    }

    /// A text is cut into blocks. A table gives every block that its symbols can make.
    pub fn in_blocks(self: &Arc<Self>, size: BlockSize) -> Result<WeightedText, NoBlocks> {
        let (blocks, notice) = (
            Blocks {
                size,
                singles: self.clone(),
                filler: None,
            },
            None,
        );
        if !self.origin.is_table() {
            let message = cut_into_blocks(&self.message, size)?;
            return Ok(WeightedText {
                weights: message.counts.clone(),
                message,
                blocks: Some(blocks),
                notice,
                ..**self
            });
        }
        let singles = &self.message.alphabet;
        let products = Products::of(singles, &self.weights, size)?;
        let scale = self
            .scale
            .power(size.get() as u32)
            .ok_or(NoBlocks::TooHeavy)?;
        let symbol = self
            .weights
            .heaviest_first()
            .first()
            .copied()
            .unwrap_or_default();
        let message = products.message(self.message.symbols(), &self.weights, size, symbol);

        let count = message.len() * size.get() - self.message.len();
        // The first block is one symbol over and over, so its name shows how wide a gap between symbols is.
        let first = [
            (&products.alphabet, &products.weights),
            (singles, &self.weights),
        ]
        .map(|(alphabet, weights)| {
            weights
                .symbols()
                .first()
                .map_or(0, |&first| alphabet.spelling(first).len())
        });
        let gap = (first[0] - size.get() * first[1]) / (size.get() - 1).max(1);
        let filler = Filler {
            symbol,
            count,
            bytes: (count * (singles.spelling(symbol).len() + gap)) as u8,
        };
        let blocks = Blocks {
            filler: (count > 0 && self.origin.has_real_message()).then_some(filler),
            ..blocks
        };
        Ok(WeightedText {
            message,
            weights: products.weights,
            scale,
            blocks: Some(blocks),
            notice,
            ..**self
        })
    }

    /// How many of the source's own symbols a coded symbol stands for, on average.
    pub fn symbols_per_block(&self) -> f64 {
        match &self.blocks {
            None => 1.0,
            Some(blocks) if self.origin.is_table() => blocks.size.get() as f64,
            Some(blocks) => blocks.singles.message.len() as f64 / self.message.len() as f64,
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
