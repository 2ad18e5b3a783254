//! Another method's codes and Huffman's for the same weights, and what is said of the difference.

use std::sync::Arc;

use crate::codec::{Algorithm, CodeRules, CodeTable, Codebook, SymbolId, Weight};
use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::{Caption, caption};
use crate::words::counted;

pub struct Rivalry {
    /// The lesson's own codes, which are the other method's.
    pub encoder: Arc<EncoderState>,
    pub huffman: Codebook,
    /// Heaviest first.
    pub symbols: Vec<SymbolId>,
    /// The places in `symbols` whose two codes differ in length.
    pub differing: Vec<usize>,
    pub own_cost: Weight,
    pub best_cost: Weight,
}

/// One symbol's two lengths.
pub struct LengthDifference {
    pub weight: Weight,
    pub own: usize,
    pub best: usize,
}

impl LengthDifference {
    pub fn bits(&self) -> usize {
        self.own.abs_diff(self.best)
    }

    /// What the method loses or gains by it.
    pub fn cost(&self) -> Weight {
        self.weight * self.bits() as Weight
    }
}

impl Rivalry {
    /// `None` only if Huffman's algorithm refuses these weights.
    pub fn new(encoder: Arc<EncoderState>) -> Option<Rivalry> {
        let own = &encoder.codebook;
        let rules = CodeRules {
            algorithm: Algorithm::Huffman,
            ..own.rules
        };
        let huffman = Codebook::new(&encoder.input.weights, rules).ok()?;
        let symbols = own.weights.heaviest_first();
        let mut differing = Vec::new();
        for (row, &symbol) in symbols.iter().enumerate() {
            if own.first_codes.length(symbol) != huffman.first_codes.length(symbol) {
                differing.push(row);
            }
        }
        Some(Rivalry {
            own_cost: own.first_codes.cost(&own.weights),
            best_cost: huffman.first_codes.cost(&own.weights),
            encoder,
            huffman,
            symbols,
            differing,
        })
    }

    pub fn own_codes(&self) -> &CodeTable {
        &self.encoder.codebook.first_codes
    }

    pub fn best_codes(&self) -> &CodeTable {
        &self.huffman.first_codes
    }

    pub fn loss(&self) -> Weight {
        self.own_cost.saturating_sub(self.best_cost)
    }

    pub fn difference(&self, symbol: SymbolId) -> LengthDifference {
        LengthDifference {
            weight: self.encoder.codebook.weights.get(symbol),
            own: self.own_codes().length(symbol),
            best: self.best_codes().length(symbol),
        }
    }

    pub fn trees_caption(&self) -> Caption {
        let encoder = &self.encoder;
        let what = if self.own_cost == self.best_cost {
            format!(
                "Here the {} tree is as good as Huffman's: {}.",
                encoder.method(),
                encoder.cost(self.own_cost)
            )
        } else {
            format!(
                "Huffman's tree for the same weights takes {}.",
                encoder.instead(self.best_cost, self.own_cost)
            )
        };
        let marks = if self.differing.is_empty() {
            "Every symbol lies as deep in one tree as in the other."
        } else {
            "A pointer marks each leaf that lies deeper than it does in the other tree."
        };
        caption(what, marks)
    }

    pub fn difference_caption(&self, symbol: SymbolId) -> Caption {
        let encoder = &self.encoder;
        let difference = self.difference(symbol);
        let what = format!(
            "{} has {} here, where Huffman's method gives it {}.",
            encoder.labels.quoted(symbol),
            counted(difference.own, "bit"),
            difference.best
        );
        let effect = if difference.own > difference.best {
            "costs"
        } else {
            "saves"
        };
        let why = format!(
            "At a weight of {}, that {effect} {}.",
            encoder.show(difference.weight),
            encoder.cost(difference.cost())
        );
        caption(what, why)
    }

    pub fn total_caption(&self) -> Caption {
        let method = self.encoder.method();
        if self.own_cost == self.best_cost {
            return caption(
                format!("In all, the {method} method loses nothing."),
                "With other weights it can lose. Huffman's method never does, as no prefix code \
                 beats it.",
            );
        }
        let why = if self.encoder.options.algorithm == Algorithm::Shannon {
            "It rounds every length up, which leaves branches of the tree unused. Huffman's \
             tree has none to spare."
        } else {
            "The most even cut now can force uneven ones later. Huffman's method starts from \
             the leaves, and is never beaten."
        };
        let loss = self.encoder.cost(self.loss());
        caption(format!("In all, the {method} method loses {loss}."), why)
    }
}
