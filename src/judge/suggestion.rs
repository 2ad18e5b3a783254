//! The options with which huffwalk makes exactly the codes that were given.

use crate::codec::{Algorithm, Bit, CodeRules, Codebook, Convention, Order, Radix, Ties};
use crate::input::GivenCodes;
use crate::words::{Choice, OptionName, OptionNames};

#[derive(Clone, Copy)]
enum SuggestedOption {
    Method(Algorithm),
    FirstBit(Bit),
    Ties(Ties),
    Order(Order),
    Canonical,
    Arity(Radix),
    Block(usize),
    EndSymbol,
    MaxLength(usize),
}

impl SuggestedOption {
    fn spelled(self, names: &dyn OptionNames) -> String {
        match self {
            Self::Method(algorithm) => names.with(OptionName::METHOD, &algorithm.name()),
            Self::FirstBit(bit) => names.with(OptionName::FIRST_BIT, &bit),
            Self::Ties(ties) => names.with(OptionName::TIES, &ties.name()),
            Self::Order(order) => names.with(OptionName::ORDER, &order.name()),
            Self::Canonical => names.of(OptionName::CANONICAL),
            Self::Arity(radix) => names.with(OptionName::ARITY, &radix),
            Self::Block(size) => names.with(OptionName::BLOCK, &size),
            Self::EndSymbol => names.of(OptionName::EOF),
            Self::MaxLength(limit) => names.with(OptionName::MAX_LENGTH, &limit),
        }
    }
}

pub struct Suggestion(Vec<SuggestedOption>);

impl Suggestion {
    /// Tries Huffman's algorithm with every convention, and then again with canonical codes.
    pub fn for_huffman(given: &GivenCodes, question: CodeRules) -> Option<Suggestion> {
        for canonical in [false, true] {
            // Only binary codes have a canonical form.
            if canonical && !question.radix.is_binary() {
                break;
            }
            for convention in every_convention() {
                let rules = CodeRules {
                    canonical,
                    convention,
                    algorithm: Algorithm::Huffman,
                    ..question
                };
                if let Ok(codebook) = Codebook::new(&given.input.weights, rules)
                    && has_given_codes(&codebook, given)
                {
                    return Some(Suggestion::of_conventions(given, rules));
                }
            }
        }
        None
    }

    /// For another method than Huffman's, which made this `codebook`.
    pub fn for_method(
        given: &GivenCodes,
        rules: CodeRules,
        codebook: &Codebook,
    ) -> Option<Suggestion> {
        if !has_given_codes(codebook, given) {
            return None;
        }
        let mut options = vec![SuggestedOption::Method(rules.algorithm)];
        options.extend(options_of_question(given, rules));
        Some(Suggestion(options))
    }

    fn of_conventions(given: &GivenCodes, rules: CodeRules) -> Suggestion {
        let mut options = vec![
            SuggestedOption::FirstBit(rules.convention.first_bit),
            SuggestedOption::Ties(rules.convention.ties),
            SuggestedOption::Order(rules.convention.order),
        ];
        if rules.canonical {
            options.push(SuggestedOption::Canonical);
        }
        options.extend(options_of_question(given, rules));
        Suggestion(options)
    }

    pub fn spelled(&self, names: &dyn OptionNames) -> String {
        let options: Vec<_> = self.0.iter().map(|option| option.spelled(names)).collect();
        options.join(" ")
    }
}

fn has_given_codes(codebook: &Codebook, given: &GivenCodes) -> bool {
    codebook.codes.iter().eq(given.codes.iter())
}

/// The default comes first.
fn every_convention() -> Vec<Convention> {
    let mut conventions = Vec::new();
    for first_bit in Bit::values() {
        for ties in Ties::values() {
            for order in Order::values() {
                conventions.push(Convention {
                    first_bit,
                    ties,
                    order,
                });
            }
        }
    }
    conventions
}

/// The options that the question itself calls for.
fn options_of_question(given: &GivenCodes, rules: CodeRules) -> Vec<SuggestedOption> {
    let mut options = Vec::new();
    if !rules.radix.is_binary() {
        options.push(SuggestedOption::Arity(rules.radix));
    }
    if let Some(blocks) = &given.input.blocks {
        options.push(SuggestedOption::Block(blocks.size.get()));
    }
    if rules.has_end_symbol {
        options.push(SuggestedOption::EndSymbol);
    }
    if let Some(limit) = rules.max_length {
        options.push(SuggestedOption::MaxLength(limit));
    }
    options
}
