//! Assigns each node a column. The leaves stand side by side, and a parent is midway between its
//! outer children.

use std::ops::Range;

use super::nodes::{Id, Nodes};
use super::scale::TreeScale;
use crate::picture::width::width_of;

#[derive(Clone)]
pub(super) struct PlacedNode {
    pub node: Id,
    pub label: String,
    pub x: i32,
    /// For an inner node, the distance between its outer children.
    pub width: i32,
    /// The edges up to its root.
    pub depth: i32,
    /// The edges down to its lowest tip.
    pub height: i32,
    pub children: Vec<PlacedChild>,
}

#[derive(Clone)]
pub(super) struct PlacedChild {
    pub digit: usize,
    /// In [`TreeLayout::nodes`].
    pub index: usize,
}

#[derive(Clone)]
pub(super) struct PlacedTree {
    /// An index in [`TreeLayout::nodes`].
    pub root: usize,
    pub columns: Range<i32>,
}

impl PlacedNode {
    pub fn is_leaf(&self) -> bool {
        self.height == 0
    }
}

/// One tree, or several side by side.
#[derive(Clone, Default)]
pub(super) struct TreeLayout {
    /// Children come before their parents.
    pub nodes: Vec<PlacedNode>,
    pub trees: Vec<PlacedTree>,
    pub width: i32,
    has_tips: bool,
    /// The parent of the last tip, which is `None` for a lone one.
    last_parent: Option<Id>,
}

impl TreeLayout {
    pub fn of(nodes: &dyn Nodes, root: Id, scale: &TreeScale) -> TreeLayout {
        let mut layout = TreeLayout::default();
        layout.push(nodes, root, scale);
        layout
    }

    /// Adds a tree on the right.
    pub fn push(&mut self, nodes: &dyn Nodes, root: Id, scale: &TreeScale) {
        let mut placer = NodePlacer {
            layout: self,
            nodes,
            scale,
            first_column: None,
        };
        let root = placer.place(root, 0, None);
        let columns = placer.first_column.unwrap_or(0)..self.width;
        self.trees.push(PlacedTree { root, columns });
    }

    /// Leaves columns empty before the next tree.
    pub fn skip(&mut self, columns: i32) {
        self.width += columns;
    }

    pub fn find(&self, node: Id) -> Option<&PlacedNode> {
        self.nodes.iter().find(|placed| placed.node == node)
    }

    /// The height of the tallest tree, in edges.
    pub fn height(&self) -> i32 {
        let heights = self.trees.iter().map(|tree| self.nodes[tree.root].height);
        heights.max().unwrap_or(0)
    }
}

/// Adds one tree's nodes to a layout, from left to right.
struct NodePlacer<'a> {
    layout: &'a mut TreeLayout,
    nodes: &'a dyn Nodes,
    scale: &'a TreeScale,
    /// Where the tree's first tip starts, once it is placed.
    first_column: Option<i32>,
}

impl NodePlacer<'_> {
    /// Places a node and all that is below it. Returns its index in the layout.
    fn place(&mut self, node: Id, depth: i32, parent: Option<Id>) -> usize {
        let children = self.nodes.children(node);
        let placed = if children.is_empty() {
            self.place_tip(node, depth, parent)
        } else {
            self.place_inner(node, &children, depth)
        };
        self.layout.nodes.push(placed);
        self.layout.nodes.len() - 1
    }

    fn place_inner(&mut self, node: Id, slots: &[Option<Id>], depth: i32) -> PlacedNode {
        let mut children = Vec::new();
        let mut columns = Vec::new();
        let mut tallest_child = 0;
        for (digit, &slot) in slots.iter().enumerate() {
            if let Some(child) = slot {
                let index = self.place(child, depth + 1, Some(node));
                children.push(PlacedChild { digit, index });
                columns.push(self.layout.nodes[index].x);
                tallest_child = tallest_child.max(self.layout.nodes[index].height);
            } else {
                // A missing child keeps the place of a leaf with a label of one column.
                let width = self.scale.leaf.max(1 + self.scale.padding);
                columns.push(self.reserve_columns(width, Some(node)));
            }
        }
        let leftmost = columns[0];
        let rightmost = columns[columns.len() - 1];
        PlacedNode {
            node,
            label: String::new(),
            x: leftmost.midpoint(rightmost),
            width: rightmost - leftmost,
            depth,
            height: tallest_child + 1,
            children,
        }
    }

    fn place_tip(&mut self, node: Id, depth: i32, parent: Option<Id>) -> PlacedNode {
        let label = self.nodes.label(node);
        let mut width = self.scale.leaf.max(width_of(&label) + self.scale.padding);
        if let Some(weight) = self.nodes.weight(node) {
            let sign_width = if self.scale.times { 1 } else { 0 };
            width = width.max(sign_width + width_of(&weight));
        }
        PlacedNode {
            node,
            label,
            x: self.reserve_columns(width, parent),
            width,
            depth,
            height: 0,
            children: Vec::new(),
        }
    }

    /// Reserves the next columns for a tip, and returns the middle one. Two lone tips are spaced
    /// like siblings, so that joining them moves neither.
    fn reserve_columns(&mut self, width: i32, parent: Option<Id>) -> i32 {
        let gap = if !self.layout.has_tips {
            0
        } else if self.layout.last_parent == parent {
            self.scale.sibling_gap
        } else {
            self.scale.other_gap
        };
        let start = self.layout.width + gap;
        self.first_column.get_or_insert(start);
        self.layout.has_tips = true;
        self.layout.last_parent = parent;
        self.layout.width = start + width;
        start + (width - 1) / 2
    }
}
