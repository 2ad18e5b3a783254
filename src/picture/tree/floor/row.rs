//! Where the floor's trees stand, and at what scale.

use crate::picture::tree::layout::TreeLayout;
use crate::picture::tree::scale::TreeScale;

/// The rows of a queue's cell that is a whole box, one that has no lid, and one with only sides.
pub(super) const BOXED_CELL: i32 = 3;
pub(super) const LIDLESS_CELL: i32 = 2;
pub(super) const BARE_CELL: i32 = 1;

/// A canvas with fewer rows than this has none to spare.
pub(super) const SHORT_CANVAS: i32 = 10;

pub(super) struct FloorRow {
    pub scale: TreeScale,
    pub layout: TreeLayout,
    /// The depth that the levels are counted from.
    pub depth: i32,
    /// The canvas's column for the layout's column 0.
    pub left: i32,
    pub cell_rows: i32,
}

impl FloorRow {
    /// The row of the trees' lowest tips, which stand just above the cells.
    pub fn tip_row(&self, canvas_height: i32) -> i32 {
        canvas_height - self.cell_rows - self.scale.height(0) + self.scale.node_rows / 2
    }
}
