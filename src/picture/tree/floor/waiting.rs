//! The leaves that are not in the queue yet, in a row along the top.

use super::contents::Floor;
use super::row::{FloorRow, SHORT_CANVAS};
use crate::picture::canvas::Canvas;
use crate::picture::line::Line;
use crate::picture::tree::layout::TreeLayout;
use crate::picture::tree::nodes::Nodes;
use crate::picture::tree::paint::{Anchor, TreePainter};
use crate::picture::tree::scale::MARGIN;
use crate::words::number;

/// An empty row and the heading.
const ROWS_ABOVE: i32 = 2;

pub(super) fn paint_waiting(
    floor: &Floor,
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    row: &FloorRow,
) {
    let Some(pushed) = floor.above.iter().position(Option::is_some) else {
        return;
    };
    let scale = row.scale;
    let half_node = scale.node_rows / 2;
    let y = if canvas.height < SHORT_CANVAS {
        0
    } else {
        ROWS_ABOVE + half_node
    };
    let would_touch_trees = y + scale.leaf_rows >= row.tip_row(canvas.height);
    if would_touch_trees {
        return;
    }

    let room = canvas.width - row.left - MARGIN;
    let layout = place_waiting(floor, nodes, row, pushed, room);
    let unseen = floor.above.len() - pushed - layout.trees.len();
    let mut heading = String::from("not in the queue yet");
    if unseen > 0 {
        heading += &format!(" (these, and {} more)", number(unseen));
    }
    canvas.text(row.left, y - half_node - 1, Line::faint(heading));
    let painter = TreePainter {
        nodes,
        layout: &layout,
        scale,
        left: row.left,
        anchor: Anchor::Hanging { root_row: y },
    };
    painter.paint(canvas);
}

/// As many of the waiting leaves as fit in `room` columns. The first `pushed` have left.
fn place_waiting(
    floor: &Floor,
    nodes: &dyn Nodes,
    row: &FloorRow,
    pushed: usize,
    room: i32,
) -> TreeLayout {
    let mut layout = TreeLayout::default();
    // A short row keeps the gaps of the leaves that have left. A long row closes them.
    let pitch = row.scale.leaf + row.scale.sibling_gap;
    let full_width = floor.above.len() as i32 * pitch - row.scale.sibling_gap;
    if full_width <= room {
        layout.skip(pushed as i32 * pitch);
    }
    for &leaf in floor.above.iter().flatten() {
        let mut longer = layout.clone();
        longer.push(nodes, leaf, &row.scale);
        if longer.width > room {
            break;
        }
        layout = longer;
    }
    layout
}
