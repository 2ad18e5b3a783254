//! Judge's parts, and what happens at each of its steps.

use crate::codec::NodeId;
use crate::judge::{Dangling, Departure};

/// In the order that they are played.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum JudgePart {
    Opening,
    Prefixes,
    Suffixes,
    Decoding,
    Kraft,
    Completeness,
    Cost,
    Merges,
    Closing,
}

impl JudgePart {
    pub fn title(self) -> &'static str {
        match self {
            JudgePart::Opening => "the codes",
            JudgePart::Prefixes => "prefixes",
            JudgePart::Suffixes => "suffixes",
            JudgePart::Decoding => "decoding",
            JudgePart::Kraft => "Kraft sum",
            JudgePart::Completeness => "spare leaves",
            JudgePart::Cost => "the total",
            JudgePart::Merges => "the merges",
            JudgePart::Closing => "the verdict",
        }
    }
}

pub enum JudgeStep {
    Opening,
    Prefixes,
    /// Sardinas and Patterson's test finds its `nth` suffix, counted from 0.
    Suffix {
        nth: usize,
        dangling: Dangling,
    },
    /// The test's outcome. It has no last suffix if the code is prefix-free.
    Decoding {
        last_suffix: Option<usize>,
    },
    Kraft,
    Completeness,
    Cost,
    Merge(ReplayedMerge),
    Closing,
}

/// A fork of the given tree, seen as a merge of Huffman's algorithm.
pub struct ReplayedMerge {
    /// Counted from 1.
    pub number: usize,
    pub fork: NodeId,
    /// What it joins, lightest first.
    pub parts: Vec<NodeId>,
    /// If the algorithm would not make this merge.
    pub departure: Option<Departure>,
}

impl JudgeStep {
    pub fn part(&self) -> JudgePart {
        match self {
            JudgeStep::Opening => JudgePart::Opening,
            JudgeStep::Prefixes => JudgePart::Prefixes,
            JudgeStep::Suffix { .. } => JudgePart::Suffixes,
            JudgeStep::Decoding { .. } => JudgePart::Decoding,
            JudgeStep::Kraft => JudgePart::Kraft,
            JudgeStep::Completeness => JudgePart::Completeness,
            JudgeStep::Cost => JudgePart::Cost,
            JudgeStep::Merge(_) => JudgePart::Merges,
            JudgeStep::Closing => JudgePart::Closing,
        }
    }
}
