//! Assigns each node a column. The tips (leaves and folded subtrees) stand side by side, and a parent
//! is midway between its outer children.

use std::ops::Range;

use super::nodes::{Id, Nodes};
use super::scale::TreeScale;
use crate::picture::line::Line;
use crate::picture::width::width_of;
use crate::words::{Noun, counted, number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Leaf,
    Inner,
    /// An inner node that stands for all that is below it.
    Folded,
}

#[derive(Clone, Debug)]
pub(super) struct Placed {
    pub node: Id,
    pub kind: Kind,
    pub label: String,
    pub x: i32,
    /// For an inner node, the distance between its outer children.
    pub width: i32,
    /// The edges up to its root, and down to its lowest tip.
    pub depth: i32,
    pub height: i32,
    /// Each one's digit, and its place in [`Layout::nodes`].
    pub children: Vec<(usize, usize)>,
}

impl Placed {
    /// Explains a folded node.
    pub fn legend(&self, nodes: &dyn Nodes, width: i32) -> Line {
        let (label, leaves) = (&self.label, counted(nodes.leaves(self.node), Noun::LEAF));
        Line::faint(if width < 50 {
            format!("{label} hides {leaves}")
        } else {
            format!("{label} is a folded branch with {leaves} on it")
        })
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Layout {
    /// Children come before their parents.
    pub nodes: Vec<Placed>,
    /// Each tree's root, as a place in `nodes`, and the columns that it spans.
    pub trees: Vec<(usize, Range<i32>)>,
    pub width: i32,
    /// The parent of the last tip, which is `None` for a lone one.
    last_parent: Option<Option<Id>>,
}

impl Layout {
    /// Adds a tree on the right. `open` gets each inner node and its depth, and returns whether to
    /// draw what is below it.
    pub fn push(
        &mut self,
        nodes: &dyn Nodes,
        root: Id,
        scale: &TreeScale,
        open: &dyn Fn(Id, i32) -> bool,
    ) {
        let mut placer = Placer {
            layout: self,
            nodes,
            scale,
            open,
            start: None,
        };
        let place = placer.place(root, 0, None);
        let start = placer.start.unwrap_or(0);
        self.trees.push((place, start..self.width));
    }

    /// Adds a tree, with empty columns on both sides of it if it is narrower than `least`.
    pub fn push_wide(
        &mut self,
        nodes: &dyn Nodes,
        root: Id,
        scale: &TreeScale,
        open: &dyn Fn(Id, i32) -> bool,
        least: i32,
    ) {
        let spare = (least - Layout::of(nodes, root, scale, open).width).max(0);
        self.skip(spare / 2);
        self.push(nodes, root, scale, open);
        self.skip(spare - spare / 2);
        if let Some((_, span)) = self.trees.last_mut() {
            *span = span.start - spare / 2..self.width;
        }
    }

    /// Leaves columns empty before the next tree.
    pub fn skip(&mut self, columns: i32) {
        self.width += columns;
    }

    pub fn of(
        nodes: &dyn Nodes,
        root: Id,
        scale: &TreeScale,
        open: &dyn Fn(Id, i32) -> bool,
    ) -> Layout {
        let mut layout = Layout::default();
        layout.push(nodes, root, scale, open);
        layout
    }

    pub fn find(&self, node: Id) -> Option<&Placed> {
        self.nodes.iter().find(|placed| placed.node == node)
    }

    pub fn height(&self) -> i32 {
        self.trees
            .iter()
            .map(|tree| self.nodes[tree.0].height)
            .max()
            .unwrap_or(0)
    }
}

struct Placer<'a> {
    layout: &'a mut Layout,
    nodes: &'a dyn Nodes,
    scale: &'a TreeScale,
    open: &'a dyn Fn(Id, i32) -> bool,
    start: Option<i32>,
}

impl Placer<'_> {
    /// Reserves the next columns for a tip, and returns the middle one. Two lone tips are spaced like
    /// siblings, so that joining them moves neither.
    fn column(&mut self, width: i32, parent: Option<Id>) -> i32 {
        let gap = match self.layout.last_parent.replace(parent) {
            None => 0,
            Some(last) if last == parent => self.scale.sibling_gap,
            Some(_) => self.scale.other_gap,
        };
        let start = self.layout.width + gap;
        self.start.get_or_insert(start);
        self.layout.width = start + width;
        start + (width - 1) / 2
    }

    fn place(&mut self, node: Id, depth: i32, parent: Option<Id>) -> usize {
        let (children, scale) = (self.nodes.children(node), *self.scale);
        let (kind, label) = match children.is_empty() {
            true => (Kind::Leaf, self.nodes.label(node)),
            false if (self.open)(node, depth) => (Kind::Inner, String::new()),
            false => (
                Kind::Folded,
                format!("▲{}", number(self.nodes.leaves(node))),
            ),
        };
        let mut placed = Placed {
            node,
            kind,
            label,
            x: 0,
            width: 0,
            depth,
            height: 0,
            children: Vec::new(),
        };
        if kind == Kind::Inner {
            let mut columns = Vec::new();
            for (digit, child) in children.into_iter().enumerate() {
                let place = child.map(|child| self.place(child, depth + 1, Some(node)));
                columns.push(match place {
                    Some(place) => self.layout.nodes[place].x,
                    None => self.column(scale.leaf.max(1 + scale.padding), Some(node)),
                });
                placed.height = placed
                    .height
                    .max(1 + place.map_or(0, |place| self.layout.nodes[place].height));
                placed.children.extend(place.map(|place| (digit, place)));
            }
            let (first, last) = (columns[0], columns[columns.len() - 1]);
            (placed.x, placed.width) = (first.midpoint(last), last - first);
        } else {
            let weight = self.nodes.weight(node).filter(|_| scale.weights);
            let weight = weight.map_or(0, |weight| width_of(&weight) + i32::from(scale.times));
            placed.width = scale
                .leaf
                .max(width_of(&placed.label) + scale.padding)
                .max(weight);
            placed.x = self.column(placed.width, parent);
        }
        self.layout.nodes.push(placed);
        self.layout.nodes.len() - 1
    }
}
