//! The sizes at which a tree can be drawn, and the largest of them that fits.

use super::nodes::{Id, Nodes};
use crate::picture::geometry::Size;
use crate::picture::width::width_of;

/// No screen shows a tree with more tips than this whole.
const MOST_TIPS: usize = 400;
/// Columns kept free at each side, for a pointer and for the queue's cells.
pub(super) const MARGIN: i32 = 2;

/// A leaf's least width, the gap between siblings, and the gap between any other neighbours.
#[rustfmt::skip]
const WIDTHS: [(i32, i32, i32); 12] = [
    (13, 9, 14), (11, 7, 12), (9, 7, 9), (9, 4, 7), (7, 5, 8), (7, 3, 5), (5, 3, 5), (5, 2, 3), (3, 2, 3), (3, 1, 2),
    (1, 2, 3), (1, 1, 2),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct TreeScale {
    /// A leaf's least width.
    pub leaf: i32,
    /// A leaf's width beyond its label's.
    pub padding: i32,
    pub sibling_gap: i32,
    pub other_gap: i32,
    /// The rows from a node to its child. The top `squeezed` levels have one fewer.
    pub level: i32,
    pub squeezed: i32,
    pub leaf_rows: i32,
    pub node_rows: i32,
    /// Whether a leaf is wide enough for its weight, for `×` before that, and for a line under it.
    pub weights: bool,
    pub times: bool,
    pub under: bool,
}

impl TreeScale {
    /// For a tree that must be folded, or seen a part at a time.
    pub fn dense(leaf: i32, level: i32) -> TreeScale {
        TreeScale {
            leaf,
            padding: leaf.min(3) - 1,
            sibling_gap: 1,
            other_gap: 2,
            level,
            leaf_rows: 1,
            node_rows: 1,
            ..TreeScale::default()
        }
    }

    /// The rows from the root down to this depth.
    pub fn drop(&self, depth: i32) -> i32 {
        depth * self.level - depth.min(self.squeezed)
    }

    pub fn rows(&self, depth: i32) -> i32 {
        self.drop(depth) + self.leaf_rows + i32::from(self.under)
    }

    /// The same widths, with as much height as `rows` allows a tree of this depth.
    pub fn within(self, rows: i32, depth: i32) -> Option<TreeScale> {
        let usual = 1 + i32::from(self.weights);
        let tallest = (self.leaf + 1).clamp(4, 9);
        // A leaf's rows, whether a line goes under it, and the least rows to a level.
        let forms = [
            (4, true, 6),
            (usual, true, 2),
            (usual, false, 2),
            (usual, true, 1),
            (usual, false, 1),
            (1, false, 1),
        ];
        forms
            .into_iter()
            .filter(|form| form.0 < 4 || self.leaf >= 9)
            .find_map(|(leaf_rows, under, least)| {
                let under = under && self.under;
                let spare = rows - leaf_rows - i32::from(under);
                let level = (spare / depth.max(1)).clamp(2, tallest);
                let (squeezed, node_rows) = (
                    (level * depth - spare).max(0),
                    if leaf_rows == 4 { 3 } else { 1 },
                );
                (spare >= least * depth).then_some(TreeScale {
                    level,
                    squeezed,
                    leaf_rows,
                    node_rows,
                    under,
                    ..self
                })
            })
    }
}

/// The measurements that decide a tree's scale. Two trees with the same shape and outline are drawn in
/// the same position.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outline {
    /// The width of each tip's label, or `None` if there are too many to show.
    tips: Option<Vec<i32>>,
    /// How many tips have a sibling tip just before them.
    siblings: i32,
    pub depth: i32,
    /// The widest weight of a leaf.
    weight: i32,
    /// Whether the weights are counts, which are written as `×5`.
    counts: bool,
}

impl Outline {
    pub fn of(nodes: &dyn Nodes, root: Id, counts: bool) -> Outline {
        let mut outline = Outline {
            counts,
            ..Outline::default()
        };
        let (mut tips, mut pending, mut last_parent) =
            (Vec::new(), vec![(Some(root), 0, None)], None);
        while let Some((node, depth, parent)) = pending.pop() {
            let children = node.map(|node| nodes.children(node)).unwrap_or_default();
            if tips.len() > MOST_TIPS {
                return outline;
            } else if children.is_empty() {
                tips.push(node.map_or(1, |leaf| width_of(&nodes.label(leaf))));
                outline.siblings += i32::from(parent.is_some() && parent == last_parent);
                outline.weight = outline.weight.max(
                    node.and_then(|leaf| nodes.weight(leaf))
                        .map_or(0, |text| width_of(&text)),
                );
                (outline.depth, last_parent) = (outline.depth.max(depth), parent);
            }
            pending.extend(
                children
                    .into_iter()
                    .rev()
                    .map(|child| (child, depth + 1, node)),
            );
        }
        Outline {
            tips: Some(tips),
            ..outline
        }
    }

    pub(super) fn width(&self, scale: &TreeScale) -> i32 {
        let tips = self.tips.as_deref().unwrap_or_default();
        let gaps = self.siblings * scale.sibling_gap
            + (tips.len() as i32 - 1 - self.siblings) * scale.other_gap;
        tips.iter()
            .map(|label| scale.leaf.max(label + scale.padding))
            .sum::<i32>()
            + gaps
    }

    /// The largest scale at which the whole tree fits. Scales that show the weights are preferred.
    pub(super) fn scale(&self, room: Size) -> Option<TreeScale> {
        self.tips.as_ref()?;
        let across = |weights: bool, (least, sibling_gap, other_gap): (i32, i32, i32)| {
            let times = weights && self.counts && least >= 3;
            let leaf = if weights {
                least.max(self.weight + i32::from(times))
            } else {
                least
            };
            let under = leaf + sibling_gap > self.depth;
            TreeScale {
                leaf,
                padding: least.min(3) - 1,
                sibling_gap,
                other_gap,
                weights,
                times,
                under,
                ..TreeScale::default()
            }
        };
        let mut scales = [true, false]
            .into_iter()
            .flat_map(|weights| WIDTHS.map(|widths| across(weights, widths)));
        // A wide leaf of only two rows would look like a bar.
        let is_shapely = |scale: &TreeScale| {
            scale.sibling_gap < 4
                || scale.leaf < 9
                || scale
                    .within(room.height, self.depth)
                    .is_some_and(|scale| scale.leaf_rows > 2)
        };
        scales
            .find(|scale| self.width(scale) + 2 * MARGIN <= room.width && is_shapely(scale))?
            .within(room.height, self.depth)
    }

    /// Whether the whole tree fits with its weights shown, at more than the smallest scale.
    pub fn fits_comfortably(&self, room: Size) -> bool {
        self.scale(room)
            .is_some_and(|scale| scale.weights && scale.padding > 0)
    }

    pub fn fits(&self, room: Size) -> bool {
        self.scale(room).is_some()
    }

    /// The smallest area that gives a medium scale, for exports, which can be any size.
    pub fn natural_size(&self) -> Option<Size> {
        let (leaf, sibling_gap, other_gap) = if self.tips.as_ref()?.len() > 8 {
            (3, 1, 2)
        } else {
            (5, 3, 5)
        };
        let scale = TreeScale {
            leaf: leaf.max(self.weight + 1),
            padding: 2,
            sibling_gap,
            other_gap,
            ..TreeScale::default()
        };
        Some(Size::new(
            self.width(&scale) + 2 * MARGIN,
            3 * self.depth + 3,
        ))
    }
}
