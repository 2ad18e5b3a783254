//! What the judge says of a code: its verdict, and the words and figures behind it.

use super::greedy::MergeReplay;
use super::properties::CodeProperties;
use super::suggestion::Suggestion;
use crate::codec::{SymbolId, Weight};
use crate::words::Flags;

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

/// A verdict, with the words that go with it.
pub(super) struct Ruling {
    pub verdict: Verdict,
    /// The symbols that caused the verdict.
    pub symbols: Vec<SymbolId>,
    pub headline: String,
    pub reasons: Vec<String>,
    pub is_warned: bool,
    pub suggestion: Option<Suggestion>,
    /// A sentence on how to draw this tree in huffwalk.
    pub on_drawing: Option<String>,
}

impl Ruling {
    pub fn new(verdict: Verdict, headline: String) -> Ruling {
        Ruling {
            verdict,
            symbols: Vec::new(),
            headline,
            reasons: Vec::new(),
            is_warned: false,
            suggestion: None,
            on_drawing: None,
        }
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
    /// Whether the reasons warn that Huffman's algorithm never builds this optimal tree. Where a
    /// limit moves leaves, the right answer is not Huffman's tree, and there is no warning.
    pub is_warned: bool,
    /// Whether the last reason only says how to draw this tree in huffwalk.
    pub(super) ends_on_drawing: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Totals {
    /// The cost, counting only the symbols that have codes.
    pub given: Weight,
    /// The least that a prefix code within any limit can cost.
    pub optimal: Weight,
}

impl Judgement {
    /// With nothing yet that needs weights.
    pub(super) fn new(ruling: Ruling, properties: CodeProperties) -> Judgement {
        let ends_on_drawing = ruling.on_drawing.is_some();
        let mut reasons = ruling.reasons;
        reasons.extend(ruling.on_drawing);
        Judgement {
            verdict: ruling.verdict,
            properties,
            totals: None,
            replay: None,
            follows_method: None,
            flags: ruling.suggestion.map(|options| options.spelled(&Flags)),
            symbols: ruling.symbols,
            headline: ruling.headline,
            reasons,
            is_warned: ruling.is_warned,
            ends_on_drawing,
        }
    }

    /// Whether Huffman's algorithm builds this tree under some choice of ties and sides.
    pub fn is_greedy(&self) -> bool {
        self.replay
            .as_ref()
            .is_some_and(|replay| replay.departure.is_none())
    }

    /// How the cost compares with the best.
    pub fn cost_verdict(&self) -> &str {
        // If the tree was tried against another method, the headline is about that instead.
        let is_on_method = self.follows_method.is_some() && self.replay.is_some();
        match self.reasons.last() {
            Some(on_cost) if is_on_method => on_cost,
            _ => &self.headline,
        }
    }

    /// The headline and the reasons, for a student who may never run the program.
    pub fn findings(&self) -> Vec<String> {
        let mut findings = vec![self.headline.clone()];
        findings.extend_from_slice(&self.reasons);
        if self.ends_on_drawing {
            findings.pop();
        }
        findings
    }

    pub fn passes(&self) -> bool {
        match self.follows_method {
            Some(follows) => follows,
            None => matches!(self.verdict, Verdict::Optimal | Verdict::PrefixFree),
        }
    }
}
