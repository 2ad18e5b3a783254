//! The encoder's side of a lesson: a text, its code, and what several stages show of them.

use std::sync::Arc;

use super::growth::TreeGrowth;
use crate::codec::{BuildRecord, Code, Codebook, Radix, SymbolId, Weight};
use crate::format::Options;
use crate::input::WeightedText;
use crate::judge::{Costs, Figures};
use crate::picture::{
    Bar, Bead, Charset, Gap, GridColumn, Labels, Line, Ribbon, Role, Segment, width_of,
};
use crate::scene::{Band, Beads, TreeFigure};
use crate::words::counted;

/// The name of the ribbon that shows the text.
pub const TEXT: &str = "text";

pub struct EncoderState {
    pub input: Arc<WeightedText>,
    pub options: Options,
    pub codebook: Codebook,
    pub labels: Labels,
    /// The input's own symbols, from the heaviest down.
    pub ranked: Vec<SymbolId>,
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
        let labels = Labels::new(&input.message.alphabet, charset)
            .coloured(codebook.codes.ranked(&input.weights));
        let weights = input
            .origin
            .has_real_weights()
            .then_some((&codebook.weights, input.scale));
        let [first, last] = [&codebook.first_tree, &codebook.tree]
            .map(|tree| TreeFigure::new(tree.clone(), labels.clone(), weights));
        EncoderState {
            input,
            options,
            codebook,
            labels,
            ranked,
            first_tree: first,
            final_tree: last,
        }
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
        counted(count, self.radix().unit())
    }

    /// The name of the method that made the codes.
    pub fn method(&self) -> &'static str {
        self.options.algorithm.title()
    }

    pub fn figures(&self) -> Figures<'_> {
        let Codebook { weights, codes, .. } = &self.codebook;
        let symbols_per_block = self
            .input
            .blocks
            .as_ref()
            .map(|_| self.input.symbols_per_block());
        Figures {
            weights,
            codes,
            scale: self.input.scale,
            build: self.codebook.build(),
            symbols_per_block,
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

    pub fn show(&self, weight: Weight) -> String {
        self.input.scale.show_grouped(weight)
    }

    /// The first two columns of a grid of symbols: their labels and their weights.
    pub fn grid_columns(&self) -> [GridColumn; 2] {
        let weights = &self.codebook.weights;
        let widest = weights
            .iter()
            .map(|(_, weight)| width_of(&self.show(weight)))
            .max()
            .unwrap_or(1);
        [
            GridColumn::tiles(
                "",
                self.labels.widest(weights.symbols().iter().copied()) as i32 + 2,
            ),
            GridColumn::right("weight", widest),
        ]
    }

    /// A sum of weight × length in words: bits if the weights are counts, and else an average.
    pub fn cost(&self, cost: Weight) -> String {
        Costs::of(&self.input, self.radix()).in_words(cost)
    }

    /// What the codes cost as they were built, before any limit.
    pub fn first_cost(&self) -> String {
        self.cost(self.codebook.first_codes.cost(&self.codebook.weights))
    }

    /// The same, with no unit.
    pub fn amount(&self, cost: Weight) -> String {
        Costs::of(&self.input, self.radix()).amount(cost)
    }

    /// Costs with enough decimal places to tell these two apart.
    pub fn distinguishing(&self, one: Weight, other: Weight) -> Costs {
        Costs::of(&self.input, self.radix()).distinguishing(one, other)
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
        let weight = |symbol| self.input.weights.get(symbol);
        let heaviest = self
            .ranked
            .iter()
            .copied()
            .take_while(|&symbol| weight(symbol) == weight(self.ranked[0]));
        heaviest
            .min_by_key(|&symbol| self.codebook.codes.length(symbol))
            .unwrap_or_default()
    }

    /// Whether every code has the same length, so that no symbol is favoured.
    pub fn is_even(&self) -> bool {
        self.codebook.codes.shortest() == self.codebook.codes.longest()
    }

    /// Whether the format added to the counts, so that the tree's cost is not quite the text's size.
    pub fn has_added_counts(&self) -> bool {
        self.codebook.weights.total() > self.input.weights.total()
    }

    pub fn code(&self, symbol: SymbolId) -> Code {
        self.codebook.codes.get(symbol).copied().unwrap_or_default()
    }

    /// The digits that one symbol takes.
    pub fn length(&self, storage: StorageMethod, symbol: SymbolId) -> usize {
        match storage {
            StorageMethod::Plain => {
                self.radix().byte_length() * self.labels.alphabet.spelling(symbol).len()
            }
            StorageMethod::FixedLength => self.radix().least_length(self.ranked.len()),
            StorageMethod::Coded => self.codebook.codes.length(symbol),
        }
    }

    /// Weight × length, for one symbol.
    pub fn spent(&self, storage: StorageMethod, symbol: SymbolId) -> Weight {
        self.input
            .weights
            .get(symbol)
            .saturating_mul(self.length(storage, symbol) as Weight)
    }

    pub fn size(&self, storage: StorageMethod) -> Weight {
        self.ranked
            .iter()
            .map(|&symbol| self.spent(storage, symbol))
            .fold(0, Weight::saturating_add)
    }

    /// The size as a bar with a segment for each of the commonest symbols, and one for the rest.
    pub fn bar(&self, storage: StorageMethod, name: Line, value: Line) -> Bar {
        self.bar_of(|symbol| self.spent(storage, symbol) as f64, name, value)
    }

    /// The same for any measure of a symbol.
    pub fn bar_of(&self, size: impl Fn(SymbolId) -> f64, name: Line, value: Line) -> Bar {
        const MOST_SEGMENTS: usize = 12;
        let (common, rest) = self.ranked.split_at(self.ranked.len().min(MOST_SEGMENTS));
        let segment = |&symbol: &SymbolId| Segment {
            size: size(symbol),
            role: Role::Name(self.labels.hue(symbol)),
            label: self.labels.of(symbol),
        };
        let size = rest.iter().map(|&symbol| size(symbol)).sum();
        let rest = Segment {
            size,
            role: Role::Neutral,
            label: "the rest".into(),
        };
        Bar {
            name,
            segments: common.iter().map(segment).chain([rest]).collect(),
            value,
        }
    }

    /// What the stages before Encode work on: the text, or the table of weights.
    pub fn input_band(&self) -> Band<'_> {
        self.input_band_at(0)
    }

    /// The same, with this symbol of a text in view.
    pub fn input_band_at(&self, focus: usize) -> Band<'_> {
        let (input, labels) = (&self.input, &self.labels);
        if !input.origin.is_table() {
            return Band::new(&["text"], move |canvas| {
                let (message, beads) = (
                    &input.message,
                    Beads::for_text(labels, canvas, input.message.len()),
                );
                Ribbon::new(TEXT, message.len(), |index| {
                    beads.letter([labels.name(message.at(index))])
                })
                .line(canvas, 0, focus);
            });
        }
        Band::new(
            &[if input.origin.has_real_weights() {
                "given"
            } else {
                "symbols"
            }],
            move |canvas| {
                let entry = |index: usize| {
                    let symbol = input.weights.symbols()[index];
                    let weight = if input.origin.has_real_weights() {
                        format!(" {}", self.show(input.weights.get(symbol)))
                    } else {
                        String::new()
                    };
                    Bead::new(
                        [labels
                            .name(symbol)
                            .and(Role::Fill(labels.hue(symbol)), weight)],
                        2,
                        Gap::Always,
                    )
                };
                Ribbon::new(TEXT, input.weights.len(), entry).line(canvas, 0, 0);
            },
        )
    }
}
