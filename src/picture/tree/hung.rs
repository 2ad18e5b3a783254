//! One tree, drawn with its root at the top.

use super::dense::{paint_dense, paint_dense_branch};
use super::layout::TreeLayout;
use super::nodes::{Focus, Id, Nodes};
use super::outline::Outline;
use super::paint::{Anchor, TreePainter};
use super::scale::TreeScale;
use crate::picture::canvas::Canvas;
use crate::picture::geometry::Area;

/// From this height on, a small branch is drawn with cards for its leaves.
const TALL: i32 = 24;

pub fn hang(
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    root: Id,
    outline: &Outline,
    focus: &Focus,
) {
    match outline.scale(canvas.size()) {
        Some(scale) => {
            // A third of the spare rows go above the tree.
            let top = (canvas.height - scale.height(outline.depth)) / 3;
            paint_at_scale(&mut canvas.below(top), nodes, root, scale, focus);
        }
        None => paint_dense(canvas, nodes, root, outline, focus),
    }
}

/// A part of a tree, from the top of the canvas. Its depths are not yet the lengths of its codes,
/// so they are not numbered.
pub(super) fn hang_branch(canvas: &mut Canvas<'_>, nodes: &dyn Nodes, root: Id, counts: bool) {
    let outline = Outline::of(nodes, root, counts);
    // Stems of about one length keep two branches side by side alike.
    let level_rows = if canvas.height >= TALL { 7 } else { 3 };
    let height = canvas.height.min(level_rows * (outline.depth + 1));
    let canvas = &mut canvas.part(Area::new(0, 0, canvas.width, height));
    match outline.scale(canvas.size()) {
        Some(scale) if scale.squeezed == 0 => {
            paint_at_scale(canvas, nodes, root, scale, &Focus::default());
        }
        _ => paint_dense_branch(canvas, nodes, root, &outline),
    }
}

fn paint_at_scale(
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    root: Id,
    scale: TreeScale,
    focus: &Focus,
) {
    let layout = TreeLayout::of(nodes, root, &scale);
    let painter = TreePainter {
        nodes,
        layout: &layout,
        scale,
        left: (canvas.width - layout.width) / 2,
        anchor: Anchor::Hanging {
            root_row: scale.node_rows / 2,
        },
    };
    painter.paint(canvas);
    if let Some(edge) = focus.walked {
        painter.track(canvas, edge);
    }
}
