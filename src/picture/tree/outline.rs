//! A tree's measurements, and the largest scale at which it fits.

use super::nodes::{Id, Nodes};
use super::scale::{CARD_ROWS, CARD_WIDTH, MARGIN, PADDED_LEAF, TreeScale};
use crate::picture::geometry::Size;
use crate::picture::width::width_of;

/// No screen shows a tree with more tips than this whole.
const MOST_TIPS: usize = 400;

const MEDIUM: TreeScale = TreeScale::across(5, 3, 5);
const SMALL: TreeScale = TreeScale::across(3, 1, 2);

/// From the widest down: a leaf's least width, the gap between siblings, and the gap between any
/// other neighbours.
const WIDTHS: [TreeScale; 12] = [
    TreeScale::across(13, 9, 14),
    TreeScale::across(11, 7, 12),
    TreeScale::across(9, 7, 9),
    TreeScale::across(9, 4, 7),
    TreeScale::across(7, 5, 8),
    TreeScale::across(7, 3, 5),
    MEDIUM,
    TreeScale::across(5, 2, 3),
    TreeScale::across(3, 2, 3),
    SMALL,
    TreeScale::across(1, 2, 3),
    TreeScale::across(1, 1, 2),
];

/// The measurements that decide a tree's scale. Two trees with the same shape and outline are drawn
/// in the same position.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outline {
    /// From left to right, or `None` if there are too many to show.
    tips: Option<Vec<TipSize>>,
    /// How many tips have a sibling tip just before them.
    siblings: i32,
    pub depth: i32,
    /// The width of the widest weight of a leaf.
    weight_width: i32,
    /// Whether the weights are counts, which are written as `×5`.
    pub(super) counts: bool,
}

/// The widths of a leaf's label and of its weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct TipSize {
    label: i32,
    weight: i32,
}

/// A place in a tree that is still to be measured.
struct PendingSlot {
    /// `None` for a missing child, which keeps its place.
    node: Option<Id>,
    parent: Option<Id>,
}

impl Outline {
    pub fn of(nodes: &dyn Nodes, root: Id, counts: bool) -> Outline {
        let mut outline = Outline {
            counts,
            depth: nodes.leaf_depths(root).furthest,
            ..Outline::default()
        };
        let mut tips = Vec::new();
        let mut last_parent = None;
        let mut pending = vec![PendingSlot {
            node: Some(root),
            parent: None,
        }];
        while let Some(PendingSlot { node, parent }) = pending.pop() {
            if tips.len() > MOST_TIPS {
                return outline;
            }
            let children = node.map(|node| nodes.children(node)).unwrap_or_default();
            if children.is_empty() {
                let weight = node.and_then(|leaf| nodes.weight(leaf)).unwrap_or_default();
                tips.push(TipSize {
                    label: node.map_or(1, |leaf| width_of(&nodes.label(leaf))),
                    weight: width_of(&weight),
                });
                if parent.is_some() && parent == last_parent {
                    outline.siblings += 1;
                }
                last_parent = parent;
                outline.weight_width = outline.weight_width.max(width_of(&weight));
            }
            // In reverse, so that the leftmost is popped first.
            for child in children.into_iter().rev() {
                pending.push(PendingSlot {
                    node: child,
                    parent: node,
                });
            }
        }
        outline.tips = Some(tips);
        outline
    }

    pub(super) fn width(&self, scale: &TreeScale) -> i32 {
        let tips = self.tips.as_deref().unwrap_or_default();
        let other_gaps = tips.len() as i32 - 1 - self.siblings;
        let mut width = self.siblings * scale.sibling_gap + other_gaps * scale.other_gap;
        for tip in tips {
            width += scale.leaf.max(tip.label + scale.padding);
        }
        width
    }

    /// The width of each tip's weight, from left to right. `None` if there are none to show.
    pub(super) fn weight_widths(&self) -> Option<Vec<i32>> {
        let tips = self.tips.as_ref().filter(|_| self.weight_width > 0)?;
        Some(tips.iter().map(|tip| tip.weight).collect())
    }

    /// The largest scale at which the whole tree fits, with leaves as wide as their weights.
    pub(super) fn scale(&self, room: Size) -> Option<TreeScale> {
        self.tips.as_ref()?;
        for widths in WIDTHS {
            let mut scale = self.showing_weights(widths);
            // The line under a leaf is as long as the leaf is deep, and must not touch the next.
            scale.under = scale.leaf + scale.sibling_gap > self.depth;
            if self.width(&scale) + 2 * MARGIN <= room.width && self.is_shapely(scale, room) {
                return scale.within(room.height, self.depth);
            }
        }
        None
    }

    /// These widths, with the leaves widened to hold their weights.
    fn showing_weights(&self, widths: TreeScale) -> TreeScale {
        let times = self.counts && widths.leaf >= PADDED_LEAF;
        let sign_width = if times { 1 } else { 0 };
        TreeScale {
            leaf: widths.leaf.max(sign_width + self.weight_width),
            times,
            ..widths
        }
    }

    /// A wide leaf of only two rows would look like a bar, so the widest scales need cards.
    fn is_shapely(&self, scale: TreeScale, room: Size) -> bool {
        // A close scale has wide leaves only because its weights are long.
        let is_close = scale.sibling_gap <= MEDIUM.sibling_gap;
        if is_close || scale.leaf < CARD_WIDTH {
            return true;
        }
        let with_rows = scale.within(room.height, self.depth);
        with_rows.is_some_and(|scale| scale.leaf_rows == CARD_ROWS)
    }

    /// Whether the whole tree fits with its weights shown, at more than the smallest scale.
    pub fn fits_comfortably(&self, room: Size) -> bool {
        self.scale(room).is_some_and(|scale| scale.padding > 0)
    }

    /// Whether it is too large for any scale, and is drawn with a column for each leaf.
    pub fn is_dense(&self, room: Size) -> bool {
        self.scale(room).is_none()
    }

    /// Whether it can be drawn with nothing folded.
    pub fn fits(&self, room: Size) -> bool {
        let Some(tips) = &self.tips else {
            return false;
        };
        let columns: i32 = tips.iter().map(|tip| tip.label + 1).sum();
        !self.is_dense(room) || (columns + 2 * MARGIN <= room.width && self.depth < room.height)
    }

    /// The smallest area that gives a medium scale, for exports, which can be any size.
    pub fn natural_size(&self) -> Option<Size> {
        const MANY_TIPS: usize = 8;
        const LEVEL_ROWS: i32 = 3;
        /// A leaf's label, its weight and the line under it.
        const LEAF_ROWS: i32 = 3;
        let tips = self.tips.as_ref()?.len();
        let mut scale = if tips > MANY_TIPS { SMALL } else { MEDIUM };
        // The extra column is for `×`.
        scale.leaf = scale.leaf.max(self.weight_width + 1);
        let width = self.width(&scale) + 2 * MARGIN;
        Some(Size::new(width, LEVEL_ROWS * self.depth + LEAF_ROWS))
    }
}
