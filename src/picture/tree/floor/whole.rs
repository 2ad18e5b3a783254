//! The whole row, at the finished tree's scale.

use super::contents::Floor;
use super::row::{BARE_CELL, BOXED_CELL, FloorRow, LIDLESS_CELL};
use crate::picture::geometry::Size;
use crate::picture::tree::layout::TreeLayout;
use crate::picture::tree::nodes::Nodes;
use crate::picture::tree::outline::Outline;
use crate::picture::tree::scale::TreeScale;

/// `None` if the row does not fit on the canvas with its weights shown.
pub(super) fn whole_row(
    floor: &Floor,
    canvas: Size,
    nodes: &dyn Nodes,
    outline: &Outline,
    tree_room: Size,
) -> Option<FloorRow> {
    let finished = outline.scale(tree_room)?;
    let mut layout = TreeLayout::default();
    for &root in &floor.roots {
        layout.push(nodes, root, &finished);
    }
    let depth = outline.depth.max(layout.height());
    let budget = RowBudget {
        finished,
        depth,
        canvas_rows: canvas.height,
        tree_rows: tree_room.height,
    };
    let cell_rows = budget.cell_rows();
    let mut scale = budget.scale_above(cell_rows)?;

    // Lower the root by one row if it would touch the band above.
    let fills_canvas = scale.height(depth) + cell_rows == canvas.height;
    if fills_canvas && scale.level > TreeScale::STEMMED_LEVEL && scale.squeezed == 0 {
        scale.squeezed = 1;
    }

    // The first cell's wall needs a column to the left of the trees.
    let left = (canvas.width - outline.width(&scale).max(layout.width)) / 2;
    if left < 1 {
        return None;
    }
    Some(FloorRow {
        scale,
        layout,
        depth,
        left,
        cell_rows,
    })
}

/// The rows that the trees and the cells under them must share.
struct RowBudget {
    /// The finished tree's scale, whose widths are kept.
    finished: TreeScale,
    depth: i32,
    canvas_rows: i32,
    /// The finished tree's rows. The row's trees never take more.
    tree_rows: i32,
}

impl RowBudget {
    /// When rows are short, the cells lose their lids first, and then the trees shrink.
    fn cell_rows(&self) -> i32 {
        let above_boxes = self.scale_above(BOXED_CELL);
        if above_boxes.is_some_and(|scale| scale.squeezed == 0 && scale.leaf_rows > 1) {
            BOXED_CELL
        } else if self.scale_above(LIDLESS_CELL).is_some() {
            LIDLESS_CELL
        } else {
            BARE_CELL
        }
    }

    /// The trees' scale, if they fit above cells of this height.
    fn scale_above(&self, cell_rows: i32) -> Option<TreeScale> {
        let rows = (self.canvas_rows - cell_rows).min(self.tree_rows);
        self.finished.within(rows, self.depth)
    }
}
