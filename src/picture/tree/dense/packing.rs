//! Gives each node a column. Each subtree is pushed up against the one on its left, as in Reingold
//! and Tilford's tidy trees.

use std::ops::Range;

use super::folding::{FOLD, OpenForks, label_columns};
use crate::picture::geometry::{Area, Point};
use crate::picture::tree::layout::PlacedChild;
use crate::picture::tree::nodes::{Id, Nodes};
use crate::picture::width::width_of;

/// A column on each side of a label.
pub(super) const TILE_PADDING: i32 = 2;

/// How close the leaves stand.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Spacing {
    /// Each leaf is as wide as its weight, and these are the weights' widths from left to right.
    /// Deeper parts of the tree may run underneath a leaf.
    Weighed(Vec<i32>),
    /// Each label has a margin.
    Padded,
    /// Leaves on one row have a gap between them.
    Parted,
    /// The same, but deeper parts of the tree may run underneath a leaf, a row further down.
    Tucked,
    Tight,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum DenseForm {
    Leaf,
    Fork,
    Fold,
}

pub(super) struct DenseNode {
    pub node: Id,
    pub form: DenseForm,
    /// The column of the stem that leads to it.
    pub x: i32,
    /// The columns that are kept for a tip.
    pub width: i32,
    pub depth: i32,
    pub children: Vec<PlacedChild>,
}

pub(super) struct DenseLayout {
    /// Children come before their parents.
    pub nodes: Vec<DenseNode>,
    pub width: i32,
    pub spacing: Spacing,
}

impl DenseLayout {
    pub fn of(nodes: &dyn Nodes, root: Id, opened: &OpenForks, spacing: Spacing) -> DenseLayout {
        let mut packer = Packer {
            nodes,
            opened,
            spacing: &spacing,
            placed: Vec::new(),
            tips: 0,
        };
        let columns = packer.place(root, 0).columns();
        let mut placed = packer.placed;
        // Until now, each node's column was counted from its parent's.
        if let Some(root) = placed.last_mut() {
            root.x = -columns.start;
        }
        for parent in (0..placed.len()).rev() {
            for nth in 0..placed[parent].children.len() {
                let child = placed[parent].children[nth].index;
                placed[child].x += placed[parent].x;
            }
        }
        DenseLayout {
            nodes: placed,
            width: columns.end - columns.start,
            spacing,
        }
    }

    /// Spreads the nodes out evenly, until the tree is about this wide.
    pub fn stretch_to(&mut self, width: i32) {
        if width <= self.width {
            return;
        }
        // The labels at the two ends do not grow, so the whole stays within `width`.
        for placed in &mut self.nodes {
            placed.x = placed.x * width / self.width;
        }
        self.width = width;
        if !matches!(self.spacing, Spacing::Weighed(_) | Spacing::Tucked) {
            self.centre_parents();
        }
    }

    fn centre_parents(&mut self) {
        for index in 0..self.nodes.len() {
            if let [first, .., last] = &self.nodes[index].children[..] {
                let left = self.nodes[first.index].x;
                self.nodes[index].x = left.midpoint(self.nodes[last.index].x);
            }
        }
    }

    pub fn find(&self, node: Id) -> Option<&DenseNode> {
        self.nodes.iter().find(|placed| placed.node == node)
    }

    pub fn folds(&self) -> impl Iterator<Item = &DenseNode> {
        self.nodes
            .iter()
            .filter(|placed| placed.form == DenseForm::Fold)
    }
}

/// A tile whose label, once it is centred, stands under the stem that ends at `stem`.
pub(super) fn tip_area(stem: Point, width: i32, rows: i32) -> Area {
    Area::new(stem.x - width / 2, stem.y, width, rows)
}

/// The columns that a subtree takes on each of its levels, from the top down.
#[derive(Default)]
struct Contour(Vec<Range<i32>>);

impl Contour {
    /// One level of this width, around column 0.
    fn of_tip(width: i32) -> Contour {
        let left = tip_area(Point::default(), width, 1).x;
        Contour(Vec::from([Range {
            start: left,
            end: left + width,
        }]))
    }

    fn columns(&self) -> Range<i32> {
        let start = self.0.iter().map(|level| level.start).min();
        let end = self.0.iter().map(|level| level.end).max();
        start.unwrap_or(0)..end.unwrap_or(0)
    }

    /// How far right `next` must move to leave `gap` columns after this one on every level.
    fn clearance(&self, next: &Contour, gap: i32) -> i32 {
        let levels = self.0.iter().zip(&next.0);
        let overlaps = levels.map(|(own, other)| own.end + gap - other.start);
        overlaps.max().unwrap_or(0)
    }

    fn shift(&mut self, by: i32) {
        for level in &mut self.0 {
            *level = level.start + by..level.end + by;
        }
    }

    /// Takes in a subtree that stands on its right.
    fn append(&mut self, next: Contour) {
        for (depth, level) in next.0.into_iter().enumerate() {
            match self.0.get_mut(depth) {
                Some(own) => own.end = level.end,
                None => self.0.push(level),
            }
        }
    }
}

struct Packer<'a> {
    nodes: &'a dyn Nodes,
    opened: &'a OpenForks,
    spacing: &'a Spacing,
    placed: Vec<DenseNode>,
    /// How many tips have been placed.
    tips: usize,
}

impl Packer<'_> {
    /// Adds a node after all that is open below it. Returns their contour, around the node.
    fn place(&mut self, node: Id, depth: i32) -> Contour {
        let slots = self.nodes.children(node);
        let mut placed = DenseNode {
            node,
            form: DenseForm::Leaf,
            x: 0,
            width: 1,
            depth,
            children: Vec::new(),
        };
        let contour = if slots.is_empty() {
            self.place_tip(&mut placed, &self.nodes.label(node))
        } else if self.opened.includes(node) {
            placed.form = DenseForm::Fork;
            self.place_children(&mut placed, &slots)
        } else {
            placed.form = DenseForm::Fold;
            self.place_tip(&mut placed, FOLD)
        };
        self.placed.push(placed);
        contour
    }

    fn place_tip(&mut self, tip: &mut DenseNode, label: &str) -> Contour {
        let label_width = width_of(label);
        tip.width = match self.spacing {
            Spacing::Weighed(widths) => label_width.max(*widths.get(self.tips).unwrap_or(&0)),
            Spacing::Padded => label_width + TILE_PADDING,
            Spacing::Parted | Spacing::Tucked | Spacing::Tight => label_width,
        };
        self.tips += 1;
        let mut contour = Contour::of_tip(tip.width);
        match self.spacing {
            Spacing::Tight => contour.0[0].end += label_columns(label) - label_width,
            // What ran just under a leaf would seem to hang from it. The gap keeps that cell free.
            Spacing::Tucked => contour.0.push(Range { start: 1, end: 0 }),
            _ => {}
        }
        contour
    }

    fn place_children(&mut self, fork: &mut DenseNode, slots: &[Option<Id>]) -> Contour {
        let mut whole = Contour::default();
        let mut last_x = 0;
        for (digit, &slot) in slots.iter().enumerate() {
            let mut contour = match slot {
                Some(child) => self.place(child, fork.depth + 1),
                None => self.keep_place(),
            };
            if digit > 0 {
                last_x = self.distance(&whole, &contour);
            }
            contour.shift(last_x);
            whole.append(contour);
            if slot.is_some() {
                let index = self.placed.len() - 1;
                self.placed[index].x = last_x;
                fork.children.push(PlacedChild { digit, index });
            }
        }
        // The fork's own level holds its arms, which reach from its first slot to its last.
        whole.0.insert(0, 0..last_x + 1);
        let middle = last_x / 2;
        whole.shift(-middle);
        for child in &fork.children {
            self.placed[child.index].x -= middle;
        }
        whole
    }

    /// For a child that is missing.
    fn keep_place(&mut self) -> Contour {
        self.tips += 1;
        Contour::of_tip(1)
    }

    /// The column at which the next subtree can stand beside those before it.
    fn distance(&self, before: &Contour, next: &Contour) -> i32 {
        let in_own_columns = before.columns().end - next.columns().start;
        match self.spacing {
            Spacing::Weighed(_) | Spacing::Tucked => before.clearance(next, 1),
            Spacing::Padded | Spacing::Parted => before.clearance(next, 1).max(in_own_columns),
            Spacing::Tight => in_own_columns,
        }
    }
}
