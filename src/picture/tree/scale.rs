//! The sizes at which a tree can be drawn. A [`TreeScale`] names these measurements:
//!
//! ```text
//!      ╭──────(5)───╮           ┐
//!      0            1           ┘ level
//!   ╭─(2)──╮        c           ┐ leaf_rows
//!   0      1       ×3           ┘
//!   a      b        1             under
//!  ×1     ×1
//!  └─┘└──┘└─┘└────┘
//!  leaf │       └ other_gap
//!       └ sibling_gap
//! ```

/// Columns kept free at each side, for a pointer and for the queue's cells.
pub(super) const MARGIN: i32 = 2;

/// The largest leaves are cards of this many rows, if they are at least this wide.
pub(super) const CARD_ROWS: i32 = 4;
pub(super) const CARD_WIDTH: i32 = 9;
/// Among cards, the rows of an inner node, and the least rows to a level.
const CARD_NODE_ROWS: i32 = 3;
const CARD_LEVEL: i32 = 6;

/// The narrowest leaf with a free column on each side of its label.
pub(super) const PADDED_LEAF: i32 = 3;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct TreeScale {
    /// A leaf's least width.
    pub leaf: i32,
    /// A leaf's width beyond its label's.
    pub padding: i32,
    pub sibling_gap: i32,
    /// The gap between neighbours that are not siblings.
    pub other_gap: i32,
    /// The rows from a node to its child.
    pub level: i32,
    /// How many levels, from the top, have one row fewer.
    pub squeezed: i32,
    pub leaf_rows: i32,
    pub node_rows: i32,
    /// Whether a leaf has room for `×` before its weight.
    pub times: bool,
    /// Whether it has room for a line under it.
    pub under: bool,
}

/// One way to spend rows on a tree.
struct RowPlan {
    leaf_rows: i32,
    /// Whether a line goes under each leaf, where it is wide enough for one.
    under: bool,
    least_level: i32,
}

impl RowPlan {
    fn new(leaf_rows: i32, under: bool, least_level: i32) -> RowPlan {
        RowPlan {
            leaf_rows,
            under,
            least_level,
        }
    }
}

impl TreeScale {
    /// The fewest rows to a level that give each edge a stem, for its digit to sit on.
    pub const STEMMED_LEVEL: i32 = 2;

    /// The widths of a scale. It has no rows until [`TreeScale::within`] gives it some.
    pub const fn across(leaf: i32, sibling_gap: i32, other_gap: i32) -> TreeScale {
        TreeScale {
            leaf,
            padding: if leaf >= PADDED_LEAF { 2 } else { 0 },
            sibling_gap,
            other_gap,
            level: 0,
            squeezed: 0,
            leaf_rows: 0,
            node_rows: 0,
            times: false,
            under: false,
        }
    }

    /// The rows from the root down to this depth.
    pub fn rows_to(&self, depth: i32) -> i32 {
        depth * self.level - depth.min(self.squeezed)
    }

    /// The rows that a whole tree of this depth takes.
    pub fn height(&self, depth: i32) -> i32 {
        let under_rows = if self.under { 1 } else { 0 };
        self.rows_to(depth) + self.leaf_rows + under_rows
    }

    /// The same widths, with as much height as `rows` allows a tree of this depth.
    pub fn within(self, rows: i32, depth: i32) -> Option<TreeScale> {
        let cards = RowPlan::new(CARD_ROWS, true, CARD_LEVEL);
        if self.leaf >= CARD_WIDTH
            && let Some(scale) = self.planned(&cards, rows, depth)
        {
            return Some(TreeScale {
                node_rows: CARD_NODE_ROWS,
                ..scale
            });
        }
        // A leaf has a row for its label, and one for its weight. As rows run short, the line under
        // the leaves goes first, then the stems, and the weights last.
        let usual = 2;
        let plans = [
            RowPlan::new(usual, true, TreeScale::STEMMED_LEVEL),
            RowPlan::new(usual, false, TreeScale::STEMMED_LEVEL),
            RowPlan::new(usual, true, 1),
            RowPlan::new(usual, false, 1),
            RowPlan::new(1, false, 1),
        ];
        plans
            .iter()
            .find_map(|plan| self.planned(plan, rows, depth))
    }

    /// The same widths with this plan's leaves, if a tree of this depth then fits in `rows`.
    fn planned(self, plan: &RowPlan, rows: i32, depth: i32) -> Option<TreeScale> {
        let mut scale = TreeScale {
            leaf_rows: plan.leaf_rows,
            node_rows: 1,
            under: plan.under && self.under,
            ..self
        };
        let for_levels = rows - scale.height(0);
        if for_levels < plan.least_level * depth {
            return None;
        }
        // Wider leaves may have longer stems, so that the tree keeps its proportions.
        let tallest_level = (self.leaf + 1).clamp(4, 9);
        scale.level = (for_levels / depth.max(1)).clamp(TreeScale::STEMMED_LEVEL, tallest_level);
        scale.squeezed = (scale.level * depth - for_levels).max(0);
        Some(scale)
    }
}
