//! The top of a binary tree, with a row for each level.
//!
//! ```text
//!        ╭─────── 90 ───────╮
//!   ╭── 40 ──╮         ╭── 50 ──╮
//!   e       ▲ 22      ▲ 24     ▲ 26
//! ```

use crate::codec::NodeId;
use crate::picture::tree::Nodes;
use crate::picture::{Canvas, Line, Role, width_of};
use crate::scene::TreeFigure;

/// The columns beside a weight on the last row: a fold's mark, and the gaps.
const BESIDE_WEIGHT: i32 = 3;

/// The levels below the root that this width has room for.
pub fn levels_within(figure: &TreeFigure, width: i32) -> i32 {
    let root = figure.tree.root;
    let widest = width_of(&figure.shown_weight(root).unwrap_or_default()) + BESIDE_WEIGHT;
    let levels = (width / widest).max(2).ilog2() as i32;
    levels.min(figure.height(root) as i32)
}

/// As many levels as the canvas has rows.
pub fn paint(canvas: &mut Canvas<'_>, figure: &TreeFigure) {
    paint_node(canvas, figure, figure.tree.root, 0, canvas.width, 0);
}

/// The node stands on row `y`, in the middle of the `width` columns from `left`.
fn paint_node(
    canvas: &mut Canvas<'_>,
    figure: &TreeFigure,
    node: NodeId,
    left: i32,
    width: i32,
    y: i32,
) {
    let middle = left + width / 2;
    let weight = figure.shown_weight(node).unwrap_or_default();
    if figure.tree.symbol(node).is_some() {
        let name = format!(" {} ", figure.label(node.0));
        canvas.label(middle, y, Line::of(figure.face(node.0).fill, name));
        return;
    }
    if y + 1 >= canvas.height {
        canvas.label(middle, y, Line::faint("▲ ").and(Role::Plain, weight));
        return;
    }
    let half = width / 2;
    for (side, child) in (0..).zip(figure.children(node.0)) {
        let Some(child) = child else { continue };
        let child_left = left + side * half;
        let child_middle = child_left + half / 2;
        let arm = "─".repeat(child_middle.abs_diff(middle) as usize);
        if side == 0 {
            canvas.text(child_middle, y, Line::faint(format!("╭{arm}")));
        } else {
            canvas.text(middle, y, Line::faint(format!("{arm}╮")));
        }
        paint_node(canvas, figure, NodeId(child), child_left, half, y + 1);
    }
    canvas.label(middle, y, Line::strong(weight));
}
