//! Would Huffman's algorithm build this tree, under some choice of ties and sides?
//!
//! The algorithm makes its forks in order of weight. So take the tree's forks in that order, and see whether each
//! joins the lightest nodes that are waiting. A tree can have the least cost and still fail.

use std::collections::BTreeSet;

use crate::codec::{Node, NodeId, Tree, Weight, Weights};
use crate::input::Scale;
use crate::picture::Labels;
use crate::words::{Noun, counted, listed, number};

/// Why the algorithm never builds a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Departure {
    /// It has this many places that no symbol of the input uses, which is not the number of dummies.
    SparePlaces(usize),
    /// The last merge passes over this lighter node.
    Skips(NodeId),
    SkipsDummy,
}

pub struct MergeReplay {
    /// The forks in the order they would be made, up to any that the algorithm would not make.
    pub merges: Vec<NodeId>,
    pub departure: Option<Departure>,
    weights: Vec<Weight>,
}

impl MergeReplay {
    /// The tree must have a leaf for every symbol.
    pub fn of(tree: &Tree, leaves: &Weights) -> MergeReplay {
        let (mut weights, top_down) = (
            vec![0; tree.len()],
            Vec::from_iter(tree.preorder(tree.root)),
        );
        for &node in top_down.iter().rev() {
            let below = tree
                .children(node)
                .map(|(_, child)| weights[child.index()])
                .sum();
            weights[node.index()] = tree.symbol(node).map_or(below, |symbol| leaves.get(symbol));
        }
        let mut replay = MergeReplay {
            merges: Vec::new(),
            departure: None,
            weights,
        };
        let used = top_down.into_iter().filter(|&node| replay.weight(node) > 0);
        let (mut forks, waiting): (Vec<_>, Vec<_>) =
            used.partition(|&node| tree.node(node) == Node::Fork);
        let spare = |fork| tree.radix().get() - replay.parts(tree, fork).len();
        let (places, dummies) = (
            forks.iter().map(|&fork| spare(fork)).sum(),
            tree.radix().dummies(leaves.len()),
        );
        // A lone symbol needs no merge, and takes one digit.
        if leaves.len() == 1 && forks.len() == 1 {
            return replay;
        } else if places != dummies {
            return MergeReplay {
                departure: Some(Departure::SparePlaces(places)),
                ..replay
            };
        }

        let heaviest = |fork| {
            replay
                .parts(tree, fork)
                .last()
                .map_or(0, |&part| replay.weight(part))
        };
        forks.sort_by_cached_key(|&fork| (replay.weight(fork), heaviest(fork)));
        let mut waiting: BTreeSet<_> = waiting
            .into_iter()
            .map(|leaf| (replay.weight(leaf), leaf))
            .collect();
        let skip = forks.iter().enumerate().find_map(|(nth, &fork)| {
            replay
                .parts(tree, fork)
                .into_iter()
                .for_each(|part| _ = waiting.remove(&(replay.weight(part), part)));
            let lighter = waiting
                .first()
                .filter(|front| front.0 < heaviest(fork))
                .map(|front| Departure::Skips(front.1));
            waiting.insert((replay.weight(fork), fork));
            Some((
                nth,
                (nth == 0 && spare(fork) < dummies)
                    .then_some(Departure::SkipsDummy)
                    .or(lighter)?,
            ))
        });
        forks.truncate(skip.map_or(forks.len(), |(nth, _)| nth + 1));
        (replay.merges, replay.departure) = (forks, skip.map(|skip| skip.1));
        replay
    }

    pub fn weight(&self, node: NodeId) -> Weight {
        self.weights.get(node.index()).copied().unwrap_or(0)
    }

    /// What a fork joins, lightest first.
    pub fn parts(&self, tree: &Tree, fork: NodeId) -> Vec<NodeId> {
        let mut parts: Vec<_> = tree
            .children(fork)
            .map(|child| child.1)
            .filter(|&part| self.weight(part) > 0)
            .collect();
        parts.sort_by_key(|&part| self.weight(part));
        parts
    }

    /// `'c' (2)`, `the tree of 'r' and 's' (2)`.
    pub fn name(&self, tree: &Tree, node: NodeId, labels: &Labels, scale: Scale) -> String {
        let names: Vec<_> = tree
            .symbols_below(node)
            .map(|symbol| labels.quoted(symbol))
            .collect();
        let name = match names.len() {
            1 => names.concat(),
            count @ ..=3 => format!("the tree of {}", listed(names, count, count, "and")),
            count => format!("a tree of {}", counted(count, Noun::LEAF)),
        };
        format!("{name} ({})", scale.show_grouped(self.weight(node)))
    }

    /// Names the merge that the algorithm would not make.
    pub fn explain(&self, tree: &Tree, labels: &Labels, scale: Scale) -> Option<String> {
        let name = |node| self.name(tree, node, labels, scale);
        let passed = match self.departure? {
            Departure::SparePlaces(places) => {
                return Some(format!(
                    "Its tree has {} that no symbol needs.",
                    counted(places, "place")
                ));
            }
            Departure::SkipsDummy => "a dummy of weight 0".into(),
            Departure::Skips(node) => name(node),
        };
        let parts = self.parts(tree, *self.merges.last()?);
        Some(format!(
            "Merge {} joins {}, and skips {passed}, which is lighter than {}.",
            number(self.merges.len()),
            listed(
                parts.iter().map(|&part| name(part)),
                parts.len(),
                parts.len(),
                "and"
            ),
            scale.show_grouped(self.weight(*parts.last()?))
        ))
    }
}
