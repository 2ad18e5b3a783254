//! The encoder's side of a lesson: a text, its code, and what several stages say of them.

use std::ops::Range;
use std::sync::Arc;

use super::growth::TreeGrowth;
use super::passage::PassageFinder;
use crate::codec::{BuildRecord, Code, Codebook, Radix, SymbolId, Weight};
use crate::format::Options;
use crate::input::{Derivation, WeightedText};
use crate::judge::{Costs, Figures};
use crate::picture::{Charset, Hue, Labels};
use crate::scene::TreeFigure;
use crate::words::counted;

/// The name of the ribbon that shows the text.
pub const TEXT: &str = "text";

pub struct EncoderState {
    pub input: Arc<WeightedText>,
    pub options: Options,
    pub codebook: Codebook,
    /// How given codes came about.
    pub derivation: Derivation,
    pub labels: Labels,
    /// The input's own symbols, from the heaviest down.
    pub ranked: Vec<SymbolId>,
    /// The symbols of the text that the guided route works on.
    pub passage: Range<usize>,
    /// Huffman's tree, or the given one.
    pub first_tree: TreeFigure,
    /// The tree that the file is written with, after any limit and canonical codes.
    pub final_tree: TreeFigure,
}

/// The three ways to store a text that the lesson compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StorageMethod {
    Plain,
    FixedLength,
    Coded,
}

impl EncoderState {
    pub fn new(
        input: Arc<WeightedText>,
        codebook: Codebook,
        options: Options,
        charset: Charset,
    ) -> EncoderState {
        let ranked = input.weights.heaviest_first();
        let colour_order = codebook.codes.ranked(&input.weights);
        let labels = Labels::new(&input.message.alphabet, charset).coloured(colour_order);
        let weights = if input.origin.has_real_weights() {
            Some((&codebook.weights, input.scale))
        } else {
            None
        };
        let first_tree = TreeFigure::new(codebook.first_tree.clone(), labels.clone(), weights);
        let final_tree = TreeFigure::new(codebook.tree.clone(), labels.clone(), weights);
        let message = &input.message;
        let finder = PassageFinder {
            alphabet: &message.alphabet,
            codes: &codebook.codes,
        };
        EncoderState {
            passage: finder.find(message.symbols().iter()),
            input,
            options,
            codebook,
            derivation: Derivation::Written,
            labels,
            ranked,
            first_tree,
            final_tree,
        }
    }

    /// Whether the guided route works on only a part of the text.
    pub fn has_passage(&self) -> bool {
        self.passage.len() < self.input.message.len()
    }

    /// Whether a long text has more symbols than there are colours.
    pub fn has_many_symbols(&self) -> bool {
        self.has_passage() && self.ranked.len() > Hue::COUNT
    }

    /// Whether the weights are the counts of a text that is too long to show whole.
    pub fn is_long_text(&self) -> bool {
        self.has_passage() && !self.input.origin.is_table()
    }

    pub fn radix(&self) -> Radix {
        self.final_tree.tree.radix()
    }

    pub fn is_binary(&self) -> bool {
        self.radix().is_binary()
    }

    /// `bit`, or `digit` if the code is not binary.
    pub fn unit(&self) -> &'static str {
        self.radix().unit()
    }

    pub fn units(&self) -> &'static str {
        self.radix().units()
    }

    /// `3 bits`, or `3 digits` in a code that is not binary.
    pub fn digits(&self, count: impl std::fmt::Display) -> String {
        counted(count, self.unit())
    }

    /// The name of the method that made the codes.
    pub fn method(&self) -> &'static str {
        self.options.algorithm.title()
    }

    /// The entropy, the average length and the other figures that judge the codes.
    pub fn figures(&self) -> Figures<'_> {
        let has_blocks = self.input.blocks.is_some();
        Figures {
            weights: &self.codebook.weights,
            codes: &self.codebook.codes,
            scale: self.input.scale,
            build: self.codebook.build(),
            symbols_per_block: has_blocks.then(|| self.input.symbols_per_block()),
        }
    }

    /// The growth of this lesson's tree, in its own labels and weights.
    pub fn growth(&self, record: BuildRecord) -> TreeGrowth {
        TreeGrowth::new(
            record,
            self.codebook.rules.convention,
            self.labels.clone(),
            self.input.scale,
        )
    }

    /// A weight as the user wrote it: a count, a decimal or a fraction.
    pub fn show(&self, weight: Weight) -> String {
        self.input.scale.show_grouped(weight)
    }

    fn costs(&self) -> Costs {
        Costs::of(&self.input, &self.codebook.codes)
    }

    /// A sum of weight × length in words: bits if the weights are counts, and else an average.
    pub fn cost(&self, cost: Weight) -> String {
        self.costs().in_words(cost)
    }

    /// What the codes cost as they were built, before any limit.
    pub fn first_cost(&self) -> String {
        self.cost(self.codebook.first_codes.cost(&self.codebook.weights))
    }

    /// A cost as a bare number, with no unit.
    pub fn amount(&self, cost: Weight) -> String {
        self.costs().amount(cost)
    }

    /// Costs with enough decimal places to tell these two apart.
    pub fn distinguishing(&self, one: Weight, other: Weight) -> Costs {
        self.costs().distinguishing(one, other)
    }

    /// `18 bits instead of 64`
    pub fn instead(&self, cost: Weight, other: Weight) -> String {
        let costs = self.distinguishing(cost, other);
        format!(
            "{} instead of {}",
            costs.in_words(cost),
            costs.amount(other)
        )
    }

    /// What a symbol's weight is called before the word has been explained.
    pub fn weight_noun(&self) -> &'static str {
        if self.input.origin.is_table() {
            "weight"
        } else {
            "count"
        }
    }

    /// Of the heaviest symbols, the one with the shortest code.
    pub fn commonest(&self) -> SymbolId {
        let weights = &self.input.weights;
        let symbols = self.ranked.iter().copied();
        let heaviest =
            symbols.take_while(|&symbol| weights.get(symbol) == weights.get(self.ranked[0]));
        heaviest
            .min_by_key(|&symbol| self.codebook.codes.length(symbol))
            .unwrap_or_default()
    }

    /// Whether every code has the same length, so that no symbol is favoured.
    pub fn is_even(&self) -> bool {
        self.codebook.codes.shortest() == self.codebook.codes.longest()
    }

    /// Whether the format added to the counts. The tree's cost is then not quite the text's size.
    pub fn has_added_counts(&self) -> bool {
        self.codebook.weights.total() > self.input.weights.total()
    }

    pub fn code(&self, symbol: SymbolId) -> Code {
        self.codebook.codes.get(symbol).copied().unwrap_or_default()
    }

    /// The digits that one symbol takes.
    pub fn length(&self, storage: StorageMethod, symbol: SymbolId) -> usize {
        match storage {
            StorageMethod::Plain => self.labels.plain_length(symbol, self.radix()),
            StorageMethod::FixedLength => self.radix().least_length(self.ranked.len()),
            StorageMethod::Coded => self.codebook.codes.length(symbol),
        }
    }

    /// Weight × length, for one symbol.
    pub fn spent(&self, storage: StorageMethod, symbol: SymbolId) -> Weight {
        let weight = self.input.weights.get(symbol);
        weight.saturating_mul(self.length(storage, symbol) as Weight)
    }

    /// Weight × length, summed over all the symbols.
    pub fn size(&self, storage: StorageMethod) -> Weight {
        let mut size: Weight = 0;
        for &symbol in &self.ranked {
            size = size.saturating_add(self.spent(storage, symbol));
        }
        size
    }
}
