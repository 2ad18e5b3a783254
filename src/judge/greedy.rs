//! Would Huffman's algorithm build this tree, under some choice of ties and sides?
//!
//! The algorithm makes its forks in order of weight. So take the tree's forks in that order, and
//! see whether each joins the lightest nodes that are waiting. A tree can have the least cost and
//! still fail.

use std::collections::BTreeSet;

use crate::codec::{Node, NodeId, Tree, Weight, Weights};
use crate::input::Scale;
use crate::picture::Labels;
use crate::words::{Noun, counted, listed, number};

/// A tree of more leaves than this is named only by their number.
const MOST_NAMED: usize = 3;

/// Why the algorithm never builds a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Departure {
    /// It has this many places that no symbol of the input uses, which is not the number of
    /// dummies.
    SparePlaces(usize),
    /// The last merge passes over this lighter node.
    Skips(NodeId),
    /// The first merge does not take all the dummies.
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
        let mut replay = MergeReplay {
            merges: Vec::new(),
            departure: None,
            weights: node_weights(tree, leaves),
        };
        let mut forks = Vec::new();
        let mut queue = BTreeSet::new();
        for node in tree.preorder(tree.root) {
            let weight = replay.weight(node);
            if weight == 0 {
                continue;
            }
            if tree.node(node) == Node::Fork {
                forks.push(node);
            } else {
                queue.insert((weight, node));
            }
        }
        // A lone symbol needs no merge, and takes one digit.
        if leaves.len() == 1 && forks.len() == 1 {
            return replay;
        }
        let dummies = tree.radix().dummies(leaves.len());
        let spare = forks
            .iter()
            .map(|&fork| replay.spare_places(tree, fork))
            .sum();
        if spare != dummies {
            replay.departure = Some(Departure::SparePlaces(spare));
            return replay;
        }
        forks.sort_by_cached_key(|&fork| (replay.weight(fork), replay.heaviest_part(tree, fork)));
        for fork in forks {
            replay.merge(tree, fork, &mut queue, dummies);
            if replay.departure.is_some() {
                break;
            }
        }
        replay
    }

    /// Makes this fork from the nodes in the queue, and notes if the algorithm would not.
    fn merge(
        &mut self,
        tree: &Tree,
        fork: NodeId,
        queue: &mut BTreeSet<(Weight, NodeId)>,
        dummies: usize,
    ) {
        for part in self.parts(tree, fork) {
            queue.remove(&(self.weight(part), part));
        }
        if self.merges.is_empty() && self.spare_places(tree, fork) < dummies {
            self.departure = Some(Departure::SkipsDummy);
        } else if let Some(&(weight, lightest)) = queue.first()
            && weight < self.heaviest_part(tree, fork)
        {
            self.departure = Some(Departure::Skips(lightest));
        }
        queue.insert((self.weight(fork), fork));
        self.merges.push(fork);
    }

    pub fn weight(&self, node: NodeId) -> Weight {
        self.weights.get(node.index()).copied().unwrap_or(0)
    }

    /// What a fork joins, lightest first.
    pub fn parts(&self, tree: &Tree, fork: NodeId) -> Vec<NodeId> {
        let mut parts: Vec<_> = tree.children(fork).map(|(_, child)| child).collect();
        parts.retain(|&part| self.weight(part) > 0);
        parts.sort_by_key(|&part| self.weight(part));
        parts
    }

    fn heaviest_part(&self, tree: &Tree, fork: NodeId) -> Weight {
        let weights = tree.children(fork).map(|(_, child)| self.weight(child));
        weights.max().unwrap_or(0)
    }

    /// How many of a fork's branches lead to no symbol of the input.
    fn spare_places(&self, tree: &Tree, fork: NodeId) -> usize {
        tree.radix().get() - self.parts(tree, fork).len()
    }

    /// `'c' (2)`, `the tree of 'r' and 's' (2)`.
    pub fn name(&self, tree: &Tree, node: NodeId, labels: &Labels, scale: Scale) -> String {
        let names = tree.symbols_below(node).map(|symbol| labels.quoted(symbol));
        let name = match tree.symbols_below(node).count() {
            1 => names.collect(),
            count @ ..=MOST_NAMED => format!("the tree of {}", listed(names, count, count, "and")),
            count => format!("a tree of {}", counted(count, Noun::LEAF)),
        };
        format!("{name} ({})", scale.show_grouped(self.weight(node)))
    }

    /// Names the merge that the algorithm would not make.
    pub fn explain(&self, tree: &Tree, labels: &Labels, scale: Scale) -> Option<String> {
        let skipped = match self.departure? {
            Departure::SparePlaces(places) => {
                let places = counted(places, "place");
                return Some(format!("Its tree has {places} that no symbol needs."));
            }
            Departure::SkipsDummy => "a dummy of weight 0".into(),
            Departure::Skips(node) => self.name(tree, node, labels, scale),
        };
        let fork = *self.merges.last()?;
        let parts = self.parts(tree, fork);
        let names = parts
            .iter()
            .map(|&part| self.name(tree, part, labels, scale));
        Some(format!(
            "Merge {} joins {}, and skips {skipped}, which is lighter than {}.",
            number(self.merges.len()),
            listed(names, parts.len(), parts.len(), "and"),
            scale.show_grouped(self.heaviest_part(tree, fork))
        ))
    }
}

/// The weight of every node, by its index.
fn node_weights(tree: &Tree, leaves: &Weights) -> Vec<Weight> {
    let mut weights = vec![0; tree.len()];
    let top_down: Vec<_> = tree.preorder(tree.root).collect();
    for &node in top_down.iter().rev() {
        weights[node.index()] = match tree.symbol(node) {
            Some(symbol) => leaves.get(symbol),
            None => tree
                .children(node)
                .map(|(_, child)| weights[child.index()])
                .sum(),
        };
    }
    weights
}
