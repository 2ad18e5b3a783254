//! The moves that Huffman's algorithm is made of. Each is recorded, so that a lesson can replay it.

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::convention::Convention;
use super::count::{Weight, Weights};
use super::queue::Queue;
use super::tree::{Node, NodeId, Tree};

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
    /// Each node's weight, by its number.
    pub weights: Vec<Weight>,
    pub steps: Vec<BuildStep>,
}

impl BuildStep {
    pub fn node(self) -> NodeId {
        use BuildStep::{Join, PopFirst, PopRoot, PopSecond, PushLeaf, PushParent};
        let (PushLeaf(node) | PopFirst(node) | PopSecond(node) | Join(node) | PushParent(node) | PopRoot(node)) = self;
        node
    }
}

impl BuildRecord {
    /// The symbols with their weights, in the order they were pushed.
    pub fn leaf_weights(&self) -> Weights {
        (0..).zip(&self.weights).map_while(|(node, &weight)| Some((self.tree.symbol(NodeId(node))?, weight))).collect()
    }
}

/// The trees that are being built, and the queue that they wait in.
pub struct Builder {
    record: BuildRecord,
    queue: Queue,
    first_bit: Bit,
}

impl Builder {
    pub fn new(leaves: usize, convention: Convention) -> Builder {
        let queue = Queue::new(convention.ties, leaves);
        Builder { record: BuildRecord::default(), queue, first_bit: convention.first_bit }
    }

    pub fn queued(&self) -> usize {
        self.queue.len()
    }

    pub fn push_leaf(&mut self, symbol: SymbolId, weight: Weight) {
        let leaf = self.record.tree.add(Node::Leaf(symbol));
        self.record.weights.push(weight);
        self.queue.push(leaf, &self.record.weights);
        self.record.steps.push(BuildStep::PushLeaf(leaf));
    }

    pub fn pop_lightest(&mut self) -> NodeId {
        self.pop(BuildStep::PopFirst)
    }

    pub fn pop_next_lightest(&mut self) -> NodeId {
        self.pop(BuildStep::PopSecond)
    }

    /// The new tree weighs as much as its two halves together.
    pub fn join(&mut self, first: NodeId, second: NodeId) -> NodeId {
        let BuildRecord { tree, weights, steps } = &mut self.record;
        let parent = tree.join(first, second, self.first_bit);
        weights.push(weights[first.index()] + weights[second.index()]);
        steps.push(BuildStep::Join(parent));
        parent
    }

    pub fn push_tree(&mut self, tree: NodeId) {
        self.queue.push(tree, &self.record.weights);
        self.record.steps.push(BuildStep::PushParent(tree));
    }

    /// With no symbols at all, the tree is empty.
    pub fn last_tree(mut self) -> BuildRecord {
        self.record.tree.root = self.pop(BuildStep::PopRoot);
        self.record
    }

    fn pop(&mut self, step: fn(NodeId) -> BuildStep) -> NodeId {
        let node = self.queue.pop(&self.record.weights);
        self.record.steps.extend(node.map(step));
        node.unwrap_or_default()
    }
}
