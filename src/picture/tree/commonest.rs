//! A walk that reaches a tree's commonest symbols first.
//!
//! It goes by depth and not by weight, since a tree that was read from a file has no weights and
//! must be walked in the same order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::nodes::{Id, Nodes};

/// Of two nodes, the greater is visited first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct PendingNode {
    /// The depth of the highest leaf at or below it.
    leaf_depth: Reverse<i32>,
    /// The deeper goes first, so that one path is finished before another is begun.
    depth: i32,
    /// How many nodes were met before it.
    order: Reverse<usize>,
    node: Id,
}

pub(super) struct CommonestFirst<'a> {
    nodes: &'a dyn Nodes,
    pending: BinaryHeap<PendingNode>,
    met: usize,
}

impl<'a> CommonestFirst<'a> {
    pub fn from(nodes: &'a dyn Nodes, root: Id) -> Self {
        let mut walk = CommonestFirst {
            nodes,
            pending: BinaryHeap::new(),
            met: 0,
        };
        walk.add(root, 0);
        walk
    }

    /// Adds a child of the node that was last taken. Children that are not added are not walked.
    pub fn add(&mut self, node: Id, depth: i32) {
        self.pending.push(PendingNode {
            leaf_depth: Reverse(depth + self.nodes.leaf_depths(node).nearest),
            depth,
            order: Reverse(self.met),
            node,
        });
        self.met += 1;
    }

    /// The next node, with its depth.
    pub fn take(&mut self) -> Option<(Id, i32)> {
        let next = self.pending.pop()?;
        Some((next.node, next.depth))
    }
}

/// The `most` leaves that are nearest to the root, from the nearest on.
pub fn commonest_leaves(nodes: &dyn Nodes, root: Id, most: usize) -> Vec<Id> {
    let mut walk = CommonestFirst::from(nodes, root);
    let mut leaves = Vec::new();
    while leaves.len() < most
        && let Some((node, depth)) = walk.take()
    {
        let children = nodes.children(node);
        if children.is_empty() {
            leaves.push(node);
        }
        for child in children.into_iter().flatten() {
            walk.add(child, depth + 1);
        }
    }
    leaves
}
