//! One tree, drawn with its root at the top. If it is too large, its deep subtrees are folded, in the
//! same way at every step. A path that enters a folded subtree continues along the bottom row, as a
//! tail.

use std::collections::{HashSet, VecDeque};

use super::layout::{Kind, Layout, Placed};
use super::nodes::{Id, Nodes};
use super::paint::TreePainter;
use super::scale::{MARGIN, Outline, TreeScale};
use crate::picture::canvas::{Canvas, Shape};
use crate::picture::geometry::{Area, Pan, Point, scroll};
use crate::picture::line::{Line, Role};
use crate::picture::width::width_of;

/// The rows under a folded tree that are kept for the tail.
const TAIL: i32 = 2;

/// The part of the tree that a step highlights.
#[derive(Clone, Debug, Default)]
pub struct Focus {
    /// From the root down: each digit, and the node that it leads to.
    pub path: Vec<(usize, Id)>,
    /// The two ends of the edge that was just walked.
    pub walked: Option<[Id; 2]>,
}

pub fn hang(
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    root: Id,
    outline: &Outline,
    focus: &Focus,
) {
    let (scale, layout, top) = match outline.scale(canvas.size()) {
        Some(scale) => (
            scale,
            Layout::of(nodes, root, &scale, &|_, _| true),
            (canvas.height - scale.rows(outline.depth)) / 3,
        ),
        None if canvas.pan != Pan::default() => return unfolded(canvas, nodes, root, focus),
        None => {
            let (scale, layout) = folded(canvas, nodes, root);
            (scale, layout, 0)
        }
    };
    let row = |placed: &Placed| top + scale.node_rows / 2 + scale.drop(placed.depth);
    let painter = TreePainter {
        nodes,
        layout: &layout,
        scale,
        left: (canvas.width - layout.width) / 2,
        row: &row,
    };
    painter.paint(canvas);
    focus
        .walked
        .into_iter()
        .for_each(|edge| painter.track(canvas, edge));

    let is_folded = |placed: &&Placed| placed.kind == Kind::Folded && nodes.face(placed.node).shown;
    if let Some(example) = layout.nodes.iter().find(is_folded) {
        canvas.overflows(Pan::default());
        let y = (scale.drop(layout.height()) + TAIL).min(canvas.height - 1);
        let entry = |(index, step): (usize, &(usize, Id))| {
            Some((layout.find(step.1).filter(is_folded)?, index + 1))
        };
        match focus
            .path
            .iter()
            .enumerate()
            .find_map(entry)
            .filter(|&(_, index)| index < focus.path.len())
        {
            Some((fold, index)) => {
                tail(canvas, nodes, painter.point(fold), y, &focus.path[index..])
            }
            None => _ = canvas.text(MARGIN, y, example.legend(nodes, canvas.width)),
        }
    }
}

/// Opens the inner nodes level by level, for as long as the tree fits.
fn folded(canvas: &Canvas<'_>, nodes: &dyn Nodes, root: Id) -> (TreeScale, Layout) {
    let level = (canvas.height / 10 + 1).clamp(1, 3);
    let scale = TreeScale::dense(if canvas.width >= 110 { 3 } else { 1 }, level);
    let deepest = ((canvas.height - 1 - TAIL.min(level)) / level).max(1);
    let (mut order, mut pending) = (Vec::new(), VecDeque::from([(root, 0)]));
    while let Some((node, depth)) = pending
        .pop_front()
        .filter(|_| order.len() < canvas.width as usize / 2 + 1)
    {
        let children = nodes.children(node);
        if !children.is_empty() && depth < deepest {
            order.push(node);
            pending.extend(
                children
                    .into_iter()
                    .flatten()
                    .map(|child| (child, depth + 1)),
            );
        }
    }
    let opening = |count: usize| {
        let opened: HashSet<_> = order[..count].iter().collect();
        Layout::of(nodes, root, &scale, &|node, _| opened.contains(&node))
    };
    let counts = Vec::from_iter(1..=order.len());
    let layout =
        opening(counts.partition_point(|&count| opening(count).width + 2 * MARGIN <= canvas.width));
    // If the width limited the depth, rows are left over, so the levels are spread out.
    let level = ((canvas.height - 1 - TAIL) / layout.height().max(1)).clamp(level, 5);
    (TreeScale { level, ..scale }, layout)
}

/// The rest of a path, from the fold at `from` and along row `y`.
fn tail(canvas: &mut Canvas<'_>, nodes: &dyn Nodes, from: Point, y: i32, path: &[(usize, Id)]) {
    let end = path[path.len() - 1].1;
    let (face, is_leaf) = (nodes.face(end), nodes.children(end).is_empty());
    let label = if is_leaf {
        nodes.label(end)
    } else {
        "•".into()
    };
    let most = ((canvas.width - width_of(&label) - 8) / 2).max(1) as usize;
    let digits: String = path[path.len().saturating_sub(most)..]
        .iter()
        .map(|step| format!("━{}", step.0))
        .collect();
    let line = Line::of(
        Role::Lit,
        format!("┗{}{digits}━▶", if path.len() > most { "…" } else { "" }),
    );
    let x = from
        .x
        .min(canvas.width - line.width() - width_of(&label) - 3)
        .max(0);
    let stem = Shape::Edge {
        role: Role::Lit,
        digit: None,
        digit_row: 0,
        forks: false,
    };
    canvas.add(Area::new(from.x, from.y + 1, 0, y - from.y - 1), stem);
    if x < from.x && y > from.y + 1 {
        canvas.text(
            x,
            y - 1,
            Line::of(
                Role::Lit,
                format!("┏{}┛", "━".repeat((from.x - x - 1) as usize)),
            ),
        );
    }
    let area = Area::new(x + line.width(), y, width_of(&label) + 2, 1);
    canvas.text(x, y, line);
    canvas
        .tile(area, face.fill, vec![Line::of(face.fill, label)])
        .keyed(face.key);
    canvas.spot(area, end);
}

/// The part of the whole tree that the user has panned to, from the focus.
fn unfolded(canvas: &mut Canvas<'_>, nodes: &dyn Nodes, root: Id, focus: &Focus) {
    let scale = TreeScale::dense(1, 2);
    let layout = Layout::of(nodes, root, &scale, &|_, _| true);
    let centre = layout.find(focus.path.last().map_or(root, |step| step.1));
    let window = |total: i32, room: i32, focus: i32, presses| {
        let (start, last) = (
            (focus - room / 2).max(0) as usize,
            (total - room).max(0) as usize,
        );
        let (start, presses) = scroll(start, last, room as usize / 2, presses);
        (start as i32, presses)
    };
    let (left, x) = window(
        layout.width + 2 * MARGIN,
        canvas.width,
        centre.map_or(0, |at| at.x),
        canvas.pan.x,
    );
    let (top, y) = window(
        scale.rows(layout.height()),
        canvas.height,
        centre.map_or(0, |at| scale.drop(at.depth)),
        canvas.pan.y,
    );
    let row = |placed: &Placed| scale.drop(placed.depth) - top;
    TreePainter {
        nodes,
        layout: &layout,
        scale,
        left: MARGIN - left,
        row: &row,
    }
    .paint(canvas);
    // Keep a pan of at least one step: any pan unfolds the tree, even if there is nothing to scroll.
    let unfolding = if (x, y) == (0, 0) {
        Pan {
            x: canvas.pan.x.signum(),
            y: canvas.pan.y.signum(),
        }
    } else {
        Pan { x, y }
    };
    canvas.overflows(unfolding);
}
