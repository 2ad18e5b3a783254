//! Judging any code table: is it a prefix code, could it be shorter, and would the method give it?

use super::cost::Costs;
use super::error::JudgeError;
use super::greedy::MergeReplay;
use super::properties::CodeProperties;
use super::rivals::{wrong_cut, wrong_row};
use super::stand_ins::differs_in_case;
use super::waste::Waste;
use crate::codec::{
    Algorithm, Bit, CodeRules, Codebook, Construction, Convention, Order, SymbolId, Ties, Tree,
    Weight, brief,
};
use crate::input::GivenCodes;
use crate::picture::{Charset, Labels};
use crate::words::{Choice, counted, listed};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Optimal,
    NotOptimal,
    NotPrefixFree,
    /// Some symbol has no code.
    Incomplete,
    /// Some code is longer than the limit.
    TooLong,
    /// The best that can be said with no weights.
    PrefixFree,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Verdict::Optimal => "optimal",
            Verdict::NotOptimal => "not-optimal",
            Verdict::NotPrefixFree => "not-prefix-free",
            Verdict::Incomplete => "incomplete",
            Verdict::TooLong => "too-long",
            Verdict::PrefixFree => "prefix-free",
        }
    }

    /// Whether the codes can encode the input, and be decoded with a tree.
    pub fn is_usable(self) -> bool {
        matches!(
            self,
            Verdict::Optimal | Verdict::NotOptimal | Verdict::PrefixFree
        )
    }
}

pub struct Judgement {
    pub verdict: Verdict,
    pub properties: CodeProperties,
    /// `None` with no weights.
    pub totals: Option<Totals>,
    /// For a prefix code of every symbol that has a weight.
    pub replay: Option<MergeReplay>,
    /// If another method than Huffman's was asked for: whether it gives these codes.
    pub follows_method: Option<bool>,
    /// The flags that draw exactly this tree.
    pub flags: Option<String>,
    /// The symbols to highlight as the cause of the verdict.
    pub symbols: Vec<SymbolId>,
    pub headline: String,
    pub reasons: Vec<String>,
    /// Whether the last reason only says how to draw this tree in huffwalk.
    ends_on_flags: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Totals {
    /// The cost, counting only the symbols that have codes.
    pub given: Weight,
    /// The least that a prefix code within any limit can cost.
    pub optimal: Weight,
}

impl Judgement {
    /// Whether Huffman's algorithm builds this tree under some choice of ties and sides.
    pub fn is_greedy(&self) -> bool {
        self.replay
            .as_ref()
            .is_some_and(|replay| replay.departure.is_none())
    }

    /// How the cost compares with the best. With another method, the headline is about that instead.
    pub fn cost_verdict(&self) -> &str {
        self.reasons
            .last()
            .filter(|_| self.follows_method.is_some() && self.replay.is_some())
            .unwrap_or(&self.headline)
    }

    /// The headline and the reasons, for a student who may never run the program.
    pub fn findings(&self) -> impl Iterator<Item = &str> {
        let reasons = &self.reasons[..self.reasons.len().saturating_sub(self.ends_on_flags.into())];
        [&self.headline]
            .into_iter()
            .chain(reasons)
            .map(String::as_str)
    }

    pub fn passes(&self) -> bool {
        self.follows_method.unwrap_or(matches!(
            self.verdict,
            Verdict::Optimal | Verdict::PrefixFree
        ))
    }
}

/// The conventions among the `rules` do not matter: every choice of them is tried.
pub fn judge(
    given: &GivenCodes,
    rules: CodeRules,
    charset: Charset,
) -> Result<Judgement, JudgeError> {
    let GivenCodes { input, codes, .. } = given;
    let rules = CodeRules {
        lone_code: Default::default(),
        canonical: false,
        ..rules
    };
    let judge = Judge {
        given,
        rules,
        labels: Labels::new(&input.message.alphabet, charset),
    };
    let best = input.origin.has_real_weights().then(|| {
        judge.codebook(CodeRules {
            algorithm: Algorithm::Huffman,
            ..rules
        })
    });
    let best = best.transpose()?;
    let properties = CodeProperties::of(codes);
    let mut judgement = Judgement {
        verdict: if properties.is_prefix_free() {
            Verdict::PrefixFree
        } else {
            Verdict::NotPrefixFree
        },
        totals: best.as_ref().map(|best| Totals {
            given: codes.cost(&best.weights),
            optimal: best.codes.cost(&best.weights),
        }),
        replay: None,
        follows_method: (best.is_some() && rules.algorithm != Algorithm::Huffman).then_some(false),
        flags: None,
        symbols: properties
            .tree
            .as_ref()
            .err()
            .map_or(Vec::new(), |clash| clash.to_vec()),
        headline: properties.on_prefixes(&judge.labels),
        reasons: Vec::new(),
        ends_on_flags: false,
        properties,
    };
    match best {
        Some(best) => judge.by_weights(&mut judgement, &best)?,
        None => judge.alone(&mut judgement),
    }
    Ok(judgement)
}

struct Judge<'a> {
    given: &'a GivenCodes,
    rules: CodeRules,
    labels: Labels,
}

impl Judge<'_> {
    fn codebook(&self, rules: CodeRules) -> Result<Codebook, JudgeError> {
        Codebook::new(&self.given.input.weights, rules)
            .map_err(|error| JudgeError::Usage(error.to_string()))
    }

    fn names(&self, symbols: &[SymbolId]) -> String {
        listed(
            symbols.iter().map(|&symbol| self.labels.quoted(symbol)),
            symbols.len(),
            12,
            "and",
        )
    }

    fn alone(&self, judgement: &mut Judgement) {
        let properties = &judgement.properties;
        let kraft = format!("Kraft sum: {}.", properties.kraft().worked());
        let findings = [
            Some(properties.on_decoding(&self.labels)),
            properties.on_suffixes(),
            Some(properties.on_completeness()),
            Some(kraft),
        ];
        judgement.reasons = findings.into_iter().flatten().collect();
        if properties.is_prefix_free() && !self.is_too_long(judgement) && self.rules.has_end_symbol
        {
            self.is_incomplete(judgement, &[SymbolId::END]);
        }
    }

    fn by_weights(&self, judgement: &mut Judgement, best: &Codebook) -> Result<(), JudgeError> {
        let tree = match judgement.properties.tree.clone() {
            Ok(tree) => tree,
            Err(clash) => {
                judgement
                    .reasons
                    .push(self.trouble(&judgement.properties, clash));
                let missing = self.missing(best.weights.symbols());
                judgement.reasons.extend(
                    (!missing.is_empty())
                        .then(|| format!("Also, there is no code for {}.", self.names(&missing))),
                );
                return Ok(());
            }
        };
        if self.is_incomplete(judgement, best.weights.symbols()) {
            return Ok(());
        }
        judgement.replay = Some(MergeReplay::of(&tree, &best.weights));
        if !self.is_too_long(judgement) {
            self.by_cost(judgement, &tree, best);
        }
        if self.rules.algorithm != Algorithm::Huffman {
            self.by_method(judgement, &tree)?;
        }
        Ok(())
    }

    fn missing(&self, symbols: &[SymbolId]) -> Vec<SymbolId> {
        symbols
            .iter()
            .copied()
            .filter(|&symbol| self.given.codes.get(symbol).is_none())
            .collect()
    }

    /// Gives that verdict, if one of these symbols has no code.
    fn is_incomplete(&self, judgement: &mut Judgement, symbols: &[SymbolId]) -> bool {
        let missing = self.missing(symbols);
        if missing.is_empty() {
            return false;
        }
        // A code for a symbol that the input lacks is often one that was mistyped.
        let unused: Vec<_> = self.given.unused().collect();
        judgement.reasons = vec!["Every symbol of the input needs a code.".into()];
        if !unused.is_empty() {
            judgement.reasons.push(format!(
                "The table has {}, which the input does not.",
                self.names(&unused)
            ));
        }
        if differs_in_case(self.given, &missing) {
            judgement
                .reasons
                .push("Capitals are symbols of their own.".into());
        }
        judgement.headline = format!("Incomplete: there is no code for {}.", self.names(&missing));
        (judgement.verdict, judgement.symbols) = (Verdict::Incomplete, missing);
        true
    }

    /// Gives that verdict, if a code is over the limit.
    fn is_too_long(&self, judgement: &mut Judgement) -> bool {
        let Some(limit) = self
            .rules
            .max_length
            .filter(|&limit| self.given.codes.longest() > limit)
        else {
            return false;
        };
        judgement.symbols = self
            .given
            .codes
            .iter()
            .filter(|entry| entry.1.len() > limit)
            .map(|entry| entry.0)
            .collect();
        judgement.headline = format!(
            "Too long: the limit is {}, which is passed by {}.",
            counted(limit, "bit"),
            self.names(&judgement.symbols)
        );
        judgement.verdict = Verdict::TooLong;
        true
    }

    fn trouble(&self, properties: &CodeProperties, clash: [SymbolId; 2]) -> String {
        let [short, long] = clash.map(|symbol| brief(&properties.code(symbol)));
        let ([short_name, long_name], unit) = (
            clash.map(|symbol| self.labels.quoted(symbol)),
            self.rules.radix.unit(),
        );
        properties.on_two_readings(&self.labels).unwrap_or(format!(
            "Given the {unit}s {long}, a decoder outputs {short_name} as soon as it has read {short}, and never gets to {long_name}."
        ))
    }

    fn by_cost(&self, judgement: &mut Judgement, tree: &Tree, best: &Codebook) {
        let (GivenCodes { input, codes, .. }, labels) = (self.given, &self.labels);
        let (total, optimal) = (codes.cost(&best.weights), best.codes.cost(&best.weights));
        let cost = |cost| {
            Costs::of(input, self.rules.radix)
                .distinguishing(total, optimal)
                .in_words(cost)
        };
        // Where a limit moves leaves, the right answer is not Huffman's tree.
        let replay = judgement.replay.as_ref().filter(|_| best.limited.is_none());
        let departure = replay.and_then(|replay| replay.explain(tree, labels, input.scale));
        if total > optimal {
            let (symbols, reason) = Waste {
                codes,
                tree,
                best,
                labels,
                scale: input.scale,
            }
            .explain();
            let skip = departure.filter(|_| replay.is_some_and(|replay| !replay.merges.is_empty()));
            judgement.reasons = [reason].into_iter().chain(skip).collect();
            judgement.headline = format!(
                "Not optimal: it takes {} where {} will do, and so wastes {}.",
                cost(total),
                cost(optimal),
                cost(total - optimal)
            );
            (judgement.verdict, judgement.symbols) = (Verdict::NotOptimal, symbols);
            return;
        }
        let within = if best.limited.is_some() {
            " within the limit"
        } else {
            ""
        };
        judgement.headline = format!(
            "Optimal: it takes {}, and no prefix code{within} takes fewer.",
            cost(total)
        );
        (judgement.verdict, judgement.flags) = (Verdict::Optimal, self.flags());
        let drawn = judgement
            .flags
            .as_ref()
            .map(|flags| format!("huffwalk draws exactly this tree with {flags}"));
        judgement.ends_on_flags = drawn.is_some() || departure.is_none();
        judgement.reasons = match departure {
            Some(departure) => {
                let warning = "But Huffman's algorithm never builds this tree, so an examiner may mark it wrong.";
                [warning.into(), departure].into_iter().chain(drawn).collect()
            }
            None => vec![drawn.unwrap_or(
                "No flags draw exactly this tree, but it is just as right: sides can be swapped and ties broken either way at no cost.".into(),
            )],
        };
    }

    /// The method's verdict comes first, and then how the cost compares with the best.
    fn by_method(&self, judgement: &mut Judgement, tree: &Tree) -> Result<(), JudgeError> {
        let (own, GivenCodes { input, codes, .. }) = (self.codebook(self.rules)?, self.given);
        let fault = match &own.construction {
            Construction::Sums(rows) => wrong_row(rows, codes, &own.weights, &self.labels),
            _ => wrong_cut(tree, &own.weights, &self.labels, input.scale),
        };
        let (title, is_right) = (self.rules.algorithm.title(), fault.is_none());
        let headline = match is_right {
            true => format!("Right: the {title} method gives these codes."),
            false => format!("Wrong: the {title} method does not give these codes."),
        };
        let on_cost = std::mem::replace(&mut judgement.headline, headline);
        judgement.reasons = fault.into_iter().chain([on_cost]).collect();
        judgement.flags = (own.codes.iter().eq(codes.iter())).then(|| {
            format!(
                "--method {}{}",
                self.rules.algorithm.name(),
                self.own_flags()
            )
        });
        (
            judgement.follows_method,
            judgement.symbols,
            judgement.ends_on_flags,
        ) = (Some(is_right), Vec::new(), false);
        Ok(())
    }

    /// The flags that the question itself calls for, each after a space.
    fn own_flags(&self) -> String {
        let CodeRules {
            radix,
            max_length,
            has_end_symbol,
            ..
        } = self.rules;
        let flags = [
            (!radix.is_binary()).then(|| format!(" --arity {radix}")),
            self.given
                .input
                .blocks
                .as_ref()
                .map(|blocks| format!(" --block {}", blocks.size.get())),
            has_end_symbol.then(|| " --eof".into()),
            max_length.map(|limit| format!(" --max-length {limit}")),
        ];
        flags.into_iter().flatten().collect()
    }

    fn flags(&self) -> Option<String> {
        let conventions = || {
            let with = |first_bit, ties| {
                Order::values().map(move |order| Convention {
                    first_bit,
                    ties,
                    order,
                })
            };
            Bit::values().flat_map(move |first_bit| {
                Ties::values().flat_map(move |ties| with(first_bit, ties))
            })
        };
        let canonical =
            bool::values().filter(|&canonical| !canonical || self.rules.radix.is_binary());
        let mut all = canonical
            .flat_map(|canonical| conventions().map(move |convention| (canonical, convention)));
        let (
            canonical,
            Convention {
                first_bit,
                ties,
                order,
            },
        ) = all.find(|&(canonical, convention)| {
            let codebook = self.codebook(CodeRules {
                canonical,
                convention,
                algorithm: Algorithm::Huffman,
                ..self.rules
            });
            codebook.is_ok_and(|codebook| codebook.codes.iter().eq(self.given.codes.iter()))
        })?;
        let canonical = if canonical { " --canonical" } else { "" };
        Some(format!(
            "--first-bit {first_bit} --ties {} --order {}{canonical}{}",
            ties.name(),
            order.name(),
            self.own_flags()
        ))
    }
}
