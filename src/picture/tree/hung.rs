//! One tree, drawn with its root at the top. If it is too large, its deep subtrees are folded, in
//! the same way at every step. A path that enters a folded subtree continues along the bottom row,
//! as a tail.
//!
//! ```text
//!    ┏━━━•───╮
//!    0       1
//!   ▲12      e
//!    ┃
//!    ┗━1━0━1━▶ q
//! ```

use std::collections::{HashSet, VecDeque};

use super::layout::{NodeForm, Opened, PlacedNode, TreeLayout};
use super::nodes::{Id, Nodes};
use super::outline::Outline;
use super::paint::{Anchor, DOT, TreePainter};
use super::scale::{MARGIN, TreeScale};
use crate::picture::canvas::Canvas;
use crate::picture::drawing::Shape;
use crate::picture::geometry::{Area, Pan, Point, Size, scroll};
use crate::picture::line::{Line, Role};
use crate::picture::width::width_of;

/// The rows under a folded tree that are kept for the tail.
const TAIL_ROWS: i32 = 2;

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
    if let Some(scale) = outline.scale(canvas.size()) {
        let layout = TreeLayout::of(nodes, root, &scale, Opened::All);
        // A third of the spare rows go above the tree.
        let top = (canvas.height - scale.height(outline.depth)) / 3;
        paint_centred(canvas, nodes, &layout, scale, top, focus);
    } else if canvas.pan == Pan::default() {
        let (scale, layout) = fold_to_fit(canvas.size(), nodes, root);
        paint_centred(canvas, nodes, &layout, scale, 0, focus);
    } else {
        paint_panned(canvas, nodes, root, focus);
    }
}

fn paint_centred(
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    layout: &TreeLayout,
    scale: TreeScale,
    top: i32,
    focus: &Focus,
) {
    let painter = TreePainter {
        nodes,
        layout,
        scale,
        left: (canvas.width - layout.width) / 2,
        anchor: Anchor::Hanging {
            root_row: top + scale.node_rows / 2,
        },
    };
    painter.paint(canvas);
    if let Some(edge) = focus.walked {
        painter.track(canvas, edge);
    }
    paint_below_folds(canvas, &painter, focus);
}

/// If anything is folded, the bottom row shows the path's tail, or else says what a fold is.
fn paint_below_folds(canvas: &mut Canvas<'_>, painter: &TreePainter<'_>, focus: &Focus) {
    let TreePainter {
        nodes,
        layout,
        scale,
        ..
    } = *painter;
    let Some(example) = layout.nodes.iter().find(|node| is_shown_fold(nodes, node)) else {
        return;
    };
    canvas.overflows(Pan::default());
    let y = (scale.rows_to(layout.height()) + TAIL_ROWS).min(canvas.height - 1);
    for (index, &(_, node)) in focus.path.iter().enumerate() {
        let rest = &focus.path[index + 1..];
        if let Some(placed) = layout.find(node)
            && is_shown_fold(nodes, placed)
            && !rest.is_empty()
        {
            paint_tail(canvas, nodes, painter.point(placed), y, rest);
            return;
        }
    }
    canvas.text(MARGIN, y, example.legend(nodes, canvas.width));
}

fn is_shown_fold(nodes: &dyn Nodes, placed: &PlacedNode) -> bool {
    placed.form == NodeForm::Folded && nodes.face(placed.node).shown
}

/// Opens the inner nodes level by level, for as long as the tree fits.
fn fold_to_fit(room: Size, nodes: &dyn Nodes, root: Id) -> (TreeScale, TreeLayout) {
    const TALLEST_LEVEL: i32 = 5;
    // A level gains a row for each ten of the canvas's, up to three.
    let level = (room.height / 10 + 1).clamp(1, 3);
    let mut scale = TreeScale::dense_for(room.width, level);
    let below_root = room.height - 1;
    let deepest = ((below_root - TAIL_ROWS.min(level)) / level).max(1);
    // Each node that is opened adds a tip and a gap, so no more than these could fit.
    let most = room.width as usize / 2 + 1;
    let order = inner_nodes_by_level(nodes, root, deepest, most);

    // The tree widens as nodes are opened, so a binary search finds how many can be.
    let counts = Vec::from_iter(1..=order.len());
    let count = counts.partition_point(|&count| {
        layout_opening(nodes, root, &scale, &order[..count]).width + 2 * MARGIN <= room.width
    });
    let layout = layout_opening(nodes, root, &scale, &order[..count]);

    // If the width limited the depth, rows are left over, so the levels are spread out.
    let spread = (below_root - TAIL_ROWS) / layout.height().max(1);
    scale.level = spread.clamp(level, TALLEST_LEVEL);
    (scale, layout)
}

/// The first `most` inner nodes that are less than `deepest` deep, in breadth-first order.
fn inner_nodes_by_level(nodes: &dyn Nodes, root: Id, deepest: i32, most: usize) -> Vec<Id> {
    let mut order = Vec::new();
    let mut pending = VecDeque::from([(root, 0)]);
    while order.len() < most
        && let Some((node, depth)) = pending.pop_front()
    {
        let children = nodes.children(node);
        if !children.is_empty() && depth < deepest {
            order.push(node);
            for child in children.into_iter().flatten() {
                pending.push_back((child, depth + 1));
            }
        }
    }
    order
}

fn layout_opening(nodes: &dyn Nodes, root: Id, scale: &TreeScale, opened: &[Id]) -> TreeLayout {
    let opened: HashSet<Id> = opened.iter().copied().collect();
    TreeLayout::of(nodes, root, scale, Opened::Only(&opened))
}

/// The rest of a path, from the fold at `from` and along row `y`. If it would pass the right edge,
/// it first doubles back:
///
/// ```text
///            ▲12
///    ┏━━━━━━━━┛
///    ┗━1━0━1━▶ q
/// ```
fn paint_tail(
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    from: Point,
    y: i32,
    path: &[(usize, Id)],
) {
    let (_, end) = path[path.len() - 1];
    let is_leaf = nodes.children(end).is_empty();
    let label = if is_leaf {
        nodes.label(end)
    } else {
        DOT.into()
    };
    let tile_width = width_of(&label) + 2;
    let arrow = tail_arrow(path, canvas.width - tile_width - MARGIN);
    let rightmost_start = canvas.width - 1 - tile_width - arrow.width();
    let x = from.x.min(rightmost_start).max(0);

    let stem = Shape::Edge {
        role: Role::Lit,
        digit: None,
        digit_row: 0,
        forks: false,
    };
    let stem_rows = y - from.y - 1;
    canvas.add(Area::new(from.x, from.y + 1, 0, stem_rows), stem);
    if x < from.x && stem_rows > 0 {
        let across = "━".repeat((from.x - x - 1) as usize);
        canvas.text(x, y - 1, Line::of(Role::Lit, format!("┏{across}┛")));
    }

    let tile = Area::new(x + arrow.width(), y, tile_width, 1);
    canvas.text(x, y, arrow);
    let face = nodes.face(end);
    let line = Line::of(face.fill, label);
    canvas.tile(tile, face.fill, vec![line]).keyed(face.key);
    canvas.spot(tile, end);
}

/// `┗━1━0━1━▶`, or `┗…━0━1━▶` with only the last digits if they do not all fit in `room`.
fn tail_arrow(path: &[(usize, Id)], room: i32) -> Line {
    // Each digit takes two columns.
    let most_digits = ((room - width_of("┗…━▶")) / 2).max(1) as usize;
    let left_out = path.len().saturating_sub(most_digits);
    let mut arrow = String::from(if left_out > 0 { "┗…" } else { "┗" });
    for (digit, _) in &path[left_out..] {
        arrow += &format!("━{digit}");
    }
    Line::of(Role::Lit, arrow + "━▶")
}

/// The part of the whole tree that the user has panned to, from the focus.
fn paint_panned(canvas: &mut Canvas<'_>, nodes: &dyn Nodes, root: Id, focus: &Focus) {
    let scale = TreeScale::dense(1, TreeScale::STEMMED_LEVEL);
    let layout = TreeLayout::of(nodes, root, &scale, Opened::All);
    let focused = focus.path.last().map_or(root, |&(_, node)| node);
    let centre = match layout.find(focused) {
        Some(placed) => Point::new(placed.x, scale.rows_to(placed.depth)),
        None => Point::default(),
    };
    let width = layout.width + 2 * MARGIN;
    let height = scale.height(layout.height());
    let (left, x) = pan_along(width, canvas.width, centre.x, canvas.pan.x);
    let (top, y) = pan_along(height, canvas.height, centre.y, canvas.pan.y);
    let painter = TreePainter {
        nodes,
        layout: &layout,
        scale,
        left: MARGIN - left,
        anchor: Anchor::Hanging { root_row: -top },
    };
    painter.paint(canvas);

    let mut applied = Pan { x, y };
    // Keep a pan of at least one step: any pan unfolds the tree, even with nothing to scroll.
    if applied == Pan::default() {
        applied.x = canvas.pan.x.signum();
        applied.y = canvas.pan.y.signum();
    }
    canvas.overflows(applied);
}

/// Centres a view of `room` cells on `centre`, and pans it within `total`. Returns where the view
/// starts, and how many presses had an effect.
fn pan_along(total: i32, room: i32, centre: i32, presses: i64) -> (i32, i64) {
    let centred = (centre - room / 2).max(0) as usize;
    let last = (total - room).max(0) as usize;
    let (start, applied) = scroll(centred, last, room as usize / 2, presses);
    (start as i32, applied)
}
