//! The priority queue: a binary min-heap in an array, ordered by weight.

use super::count::Weight;
use super::tree::NodeId;

/// Which of two nodes of equal weight leaves the queue first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ties {
    /// Leaves, then merged nodes from the oldest.
    #[default]
    LeafFirst,
    /// Merged nodes from the newest, then leaves.
    MergedFirst,
    /// Whichever comes first out of an array heap that compares only weights.
    Heap,
}

#[derive(Clone, Debug)]
pub struct Queue {
    heap: Vec<NodeId>,
    ties: Ties,
    /// Nodes numbered below this are leaves.
    leaves: usize,
}

impl Queue {
    pub fn new(ties: Ties, leaves: usize) -> Self {
        Self {
            heap: Vec::new(),
            ties,
            leaves,
        }
    }

    pub fn len(&self) -> usize {
        self.heap.len()
    }

    /// The heap's array: the children of slot i are slots 2i + 1 and 2i + 2.
    pub fn array(&self) -> &[NodeId] {
        &self.heap
    }

    /// Appends the node, and moves it up while its parent is strictly heavier.
    pub fn push(&mut self, node: NodeId, weights: &[Weight]) {
        self.heap.push(node);
        let mut slot = self.heap.len() - 1;
        while slot > 0 && self.lighter(slot, (slot - 1) / 2, weights) {
            self.heap.swap(slot, (slot - 1) / 2);
            slot = (slot - 1) / 2;
        }
    }

    /// Takes the top. The last node moves there, and sinks while a child is strictly lighter.
    pub fn pop(&mut self, weights: &[Weight]) -> Option<NodeId> {
        let top = (!self.heap.is_empty()).then(|| self.heap.swap_remove(0))?;
        let mut slot = 0;
        loop {
            let left = 2 * slot + 1;
            let right = 2 * slot + 2;
            let child = if right < self.len() && self.lighter(right, left, weights) {
                right
            } else {
                left
            };
            if child >= self.len() || !self.lighter(child, slot, weights) {
                return Some(top);
            }
            self.heap.swap(slot, child);
            slot = child;
        }
    }

    fn lighter(&self, a: usize, b: usize, weights: &[Weight]) -> bool {
        self.key(self.heap[a], weights) < self.key(self.heap[b], weights)
    }

    /// A node's weight, and then its rank among nodes of that weight.
    fn key(&self, node: NodeId, weights: &[Weight]) -> (Weight, i64) {
        let rank = match self.ties {
            Ties::Heap => 0,
            Ties::MergedFirst if node.index() >= self.leaves => -i64::from(node.0),
            Ties::LeafFirst | Ties::MergedFirst => i64::from(node.0),
        };
        (weights[node.index()], rank)
    }
}
