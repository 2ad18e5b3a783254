//! The moves that Huffman's algorithm is made of. Each is recorded, so that a lesson can replay it.

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::convention::Convention;
use super::count::{Weight, Weights};
use super::queue::Queue;
use super::radix::Radix;
use super::tree::{Node, NodeId, Tree};

/// One thing that the builder did, and the node it did it to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuildStep {
    PushLeaf(NodeId),
    PopFirst(NodeId),
    /// Each further pop for the same merge.
    PopNext(NodeId),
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
    /// The nodes numbered below this are the leaves, with any dummies last.
    pub leaves: usize,
}

impl BuildStep {
    pub fn node(self) -> NodeId {
        use BuildStep::{Join, PopFirst, PopNext, PopRoot, PushLeaf, PushParent};
        let (PushLeaf(node) | PopFirst(node) | PopNext(node) | Join(node) | PushParent(node)
        | PopRoot(node)) = self;
        node
    }
}

impl BuildRecord {
    /// Each parent's weight, in the order they were made.
    pub fn merges(&self) -> &[Weight] {
        &self.weights[self.leaves..]
    }

    /// The nodes that the `nth` merge joined, in the order they were popped.
    pub fn popped(&self, nth: usize) -> impl Iterator<Item = NodeId> + '_ {
        let first_pop = self.leaves + nth * self.merge_steps();
        let pops = self
            .steps
            .iter()
            .skip(first_pop)
            .take(self.tree.radix().get());
        pops.map(|step| step.node())
    }

    /// The steps of one merge: a pop for each child, the join, and the parent's push.
    pub fn merge_steps(&self) -> usize {
        self.tree.radix().get() + 2
    }

    /// The queue before each merge, heaviest first: the columns of a reduction table.
    pub fn columns(&self) -> Vec<Vec<NodeId>> {
        let merges = self.merges().len();
        if merges == 0 {
            return vec![vec![self.tree.root]];
        }
        let mut columns = Vec::new();
        for merged in 0..merges {
            // The nodes that exist by now, in the order that they will be popped.
            let later = (merged..merges).flat_map(|nth| self.popped(nth));
            let mut waiting: Vec<_> = later
                .filter(|node| node.index() < self.leaves + merged)
                .collect();
            waiting.reverse();
            columns.push(waiting);
        }
        columns
    }

    /// The symbols with their weights, in the order they were pushed.
    pub fn leaf_weights(&self) -> Weights {
        (0..)
            .zip(&self.weights)
            .map_while(|(node, &weight)| Some((self.tree.symbol(NodeId(node))?, weight)))
            .collect()
    }
}

/// The trees that are being built, and the queue that they wait in.
pub struct Builder {
    record: BuildRecord,
    queue: Queue,
    first_bit: Bit,
}

impl Builder {
    pub fn new(leaves: usize, convention: Convention, radix: Radix) -> Builder {
        let queue = Queue::new(convention.ties, leaves);
        let record = BuildRecord {
            tree: Tree::new(radix),
            leaves,
            ..BuildRecord::default()
        };
        Builder {
            record,
            queue,
            first_bit: convention.first_bit,
        }
    }

    pub fn queued(&self) -> usize {
        self.queue.len()
    }

    pub fn push_leaf(&mut self, symbol: SymbolId, weight: Weight) {
        self.push_new(Node::Leaf(symbol), weight);
    }

    pub fn push_dummy(&mut self) {
        self.push_new(Node::Dummy, 0);
    }

    fn push_new(&mut self, node: Node, weight: Weight) {
        let leaf = self.record.tree.add(node);
        self.record.weights.push(weight);
        self.queue.push(leaf, &self.record.weights);
        self.record.steps.push(BuildStep::PushLeaf(leaf));
    }

    pub fn pop_lightest(&mut self) -> NodeId {
        self.pop(BuildStep::PopFirst)
    }

    pub fn pop_next_lightest(&mut self) -> NodeId {
        self.pop(BuildStep::PopNext)
    }

    /// The new tree weighs as much as its parts together.
    pub fn join(&mut self, popped: &[NodeId]) -> NodeId {
        let BuildRecord {
            tree,
            weights,
            steps,
            ..
        } = &mut self.record;
        let parent = tree.join(popped, self.first_bit);
        weights.push(popped.iter().map(|node| weights[node.index()]).sum());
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

    /// Pops the lightest node, and records that as this kind of step.
    fn pop(&mut self, step: fn(NodeId) -> BuildStep) -> NodeId {
        let Some(node) = self.queue.pop(&self.record.weights) else {
            return NodeId::default();
        };
        self.record.steps.push(step(node));
        node
    }
}
