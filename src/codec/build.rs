//! Huffman's algorithm: join the two lightest trees until one is left.

use super::bit::Bit;
use super::count::{Weight, Weights};
use super::queue::{Queue, Ties};
use super::tree::{Node, NodeId, Tree};

/// The order of leaves of equal weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Order {
    /// By byte value or code point.
    #[default]
    Symbol,
    /// By byte value or code point, from the highest.
    Reverse,
    /// As first met in the text.
    Appearance,
}

/// The choices that the algorithm leaves open. They change the codes, never the total size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Convention {
    /// The bit, and so the side, of the node that is popped first.
    pub first_bit: Bit,
    /// Which of two nodes of equal weight is popped first.
    pub ties: Ties,
    /// The order of leaves of equal weight.
    pub order: Order,
}

/// One thing that the builder did, and the node it did it to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuildStep {
    PushLeaf(NodeId),
    PopFirst(NodeId),
    PopSecond(NodeId),
    Join(NodeId),
    PushParent(NodeId),
    PopRoot(NodeId),
}

/// A finished tree, and the record of how it grew.
#[derive(Clone, Debug, Default)]
pub struct BuildRecord {
    pub tree: Tree,
    /// By node.
    pub weights: Vec<Weight>,
    pub steps: Vec<BuildStep>,
}

pub fn build(counts: &Weights, convention: Convention) -> BuildRecord {
    let mut symbols = counts.symbols().to_vec();
    match convention.order {
        Order::Symbol => symbols.sort(),
        Order::Reverse => symbols.sort_by(|a, b| b.cmp(a)),
        Order::Appearance => {}
    }

    let BuildRecord { mut tree, mut weights, mut steps } = BuildRecord::default();
    let mut queue = Queue::new(convention.ties, symbols.len());
    for symbol in symbols {
        let leaf = tree.add(Node::Leaf(symbol));
        weights.push(counts.get(symbol));
        queue.push(leaf, &weights);
        steps.push(BuildStep::PushLeaf(leaf));
    }
    while queue.len() >= 2
        && let Some(first) = queue.pop(&weights)
        && let Some(second) = queue.pop(&weights)
    {
        let parent = tree.join(first, second, convention.first_bit);
        weights.push(weights[first.index()] + weights[second.index()]);
        queue.push(parent, &weights);
        steps.extend([
            BuildStep::PopFirst(first),
            BuildStep::PopSecond(second),
            BuildStep::Join(parent),
            BuildStep::PushParent(parent),
        ]);
    }
    if let Some(root) = queue.pop(&weights) {
        tree.root = root;
        steps.push(BuildStep::PopRoot(root));
    }
    BuildRecord { tree, weights, steps }
}

/// The least total size that any prefix code gives these weights.
pub fn optimal_cost(counts: &Weights) -> Weight {
    // Each merge adds one bit to every symbol below it. A lone symbol still takes one bit.
    let merged = build(counts, Convention::default()).weights[counts.len()..].iter().sum();
    counts.total().max(merged)
}
