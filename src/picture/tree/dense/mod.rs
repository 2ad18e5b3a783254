//! A tree that is too large for a card to each leaf. It has a column for each leaf and a row for
//! each level, so that a leaf's depth reads as the length of its code. With more room it gains the
//! forks' weights, the edges' digits and the leaves' weights. With less, its rarest subtrees fold.
//!
//! ```text
//!   depth ╭──•───╮
//!     1  ╭┴╮   ╭─┴─╮
//!     2  ␣ ├╮ ╭┴╮  e
//!     3    oa ▲ t
//! ```
//!
//! All of this follows from the tree's shape and its outline, so it is the same at every step.

mod folding;
mod levels;
mod packing;
mod paint;
mod tail;

use self::folding::{FOLD, OpenForks};
use self::levels::Levels;
use self::packing::{DenseLayout, Spacing};
use self::paint::DensePainter;
use self::tail::Tail;
use super::nodes::{Focus, Id, Nodes};
use super::outline::Outline;
use super::paint::track_edge;
use crate::picture::canvas::Canvas;
use crate::picture::geometry::{Area, Pan, Point, Size, scroll};
use crate::picture::line::{Line, Role};
use crate::words::counted;

/// The columns for the numbers of the levels, bare and with their unit.
const AXIS_WIDTH: i32 = 4;
const WORDY_AXIS_WIDTH: i32 = 11;
/// A tree is spread over at most this many times its least width.
const MOST_STRETCH: i32 = 2;

/// The whole of a code's tree, with its levels numbered.
pub(super) fn paint_dense(
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    root: Id,
    outline: &Outline,
    focus: &Focus,
) {
    let room = Size::new(canvas.width - AXIS_WIDTH - 1, canvas.height);
    let (mut layout, levels) = fit(nodes, root, outline, room);
    let hidden = hidden_leaves(nodes, &layout);
    if hidden > 0 && canvas.pan != Pan::default() {
        paint_panned(canvas, nodes, root, focus);
        return;
    }
    let has_spare_width =
        layout.spacing != Spacing::Tight && layout.width + WORDY_AXIS_WIDTH < canvas.width;
    let is_wordy = has_spare_width && canvas.is_large();
    let axis_width = if is_wordy {
        WORDY_AXIS_WIDTH
    } else {
        AXIS_WIDTH
    };
    let left = axis_width + spread(&mut layout, canvas.width - axis_width - 1);
    let painter = DensePainter {
        nodes,
        layout: &layout,
        levels,
        origin: Point::new(left, 0),
        is_whole: true,
    };
    paint_with_path(canvas, &painter, focus);
    paint_axis(canvas, &painter, root, focus, is_wordy);
    explain_folds(canvas, hidden);
    if hidden > 0 {
        canvas.overflows(Pan::default());
    }
}

/// One of the trees that a code's tree is built from.
pub(super) fn paint_dense_branch(
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    root: Id,
    outline: &Outline,
) {
    let (mut layout, levels) = fit(nodes, root, outline, canvas.size());
    let left = spread(&mut layout, canvas.width);
    let painter = DensePainter {
        nodes,
        layout: &layout,
        levels,
        origin: Point::new(left, 0),
        is_whole: false,
    };
    painter.paint(canvas, Area::default());
    explain_folds(canvas, hidden_leaves(nodes, &layout));
}

fn hidden_leaves(nodes: &dyn Nodes, layout: &DenseLayout) -> usize {
    let folds = layout.folds().filter(|fold| nodes.face(fold.node).shown);
    folds.map(|fold| nodes.leaves(fold.node)).sum()
}

fn explain_folds(canvas: &mut Canvas<'_>, hidden: usize) {
    if hidden > 0 {
        let legend = format!("{FOLD} hides {}", counted(hidden, "rarer symbol"));
        canvas.text_in_corner(Line::faint(legend));
    }
}

/// The roomiest layout that fits.
fn fit(nodes: &dyn Nodes, root: Id, outline: &Outline, room: Size) -> (DenseLayout, Levels) {
    // A leaf's weight takes a row below it.
    let above_weights = Levels::fitting(outline.depth, room.height - 1);
    if above_weights.are_stemmed()
        && let Some(widths) = outline.weight_widths()
    {
        let layout = DenseLayout::of(nodes, root, &OpenForks::All, Spacing::Weighed(widths));
        if layout.width <= room.width {
            return (layout, above_weights);
        }
    }
    let mut levels = Levels::fitting(outline.depth, room.height);
    let opened = OpenForks::fitting(nodes, root, room.width, levels.deepest);
    let mut layout = DenseLayout::of(nodes, root, &opened, Spacing::Tight);
    // A path that enters a fold goes on down the fold's column, which must then be free.
    let can_tuck = layout.folds().all(|fold| fold.depth == levels.deepest);
    for spacing in [Spacing::Padded, Spacing::Parted, Spacing::Tucked] {
        let roomier = DenseLayout::of(nodes, root, &opened, spacing);
        if roomier.width <= room.width && (can_tuck || roomier.spacing != Spacing::Tucked) {
            layout = roomier;
            break;
        }
    }
    // A row that can be spared is kept for the words on the folds.
    if layout.folds().next().is_some() && outline.depth < room.height - 1 {
        levels = above_weights;
    }
    (layout, levels)
}

/// Stretches a layout towards this width, and returns the columns to leave on its left.
fn spread(layout: &mut DenseLayout, width: i32) -> i32 {
    layout.stretch_to(width.min(MOST_STRETCH * layout.width));
    (width - layout.width).max(0) / 2
}

fn paint_with_path(canvas: &mut Canvas<'_>, painter: &DensePainter<'_>, focus: &Focus) {
    let tail = Tail::of(painter, focus, canvas.width);
    painter.paint(
        canvas,
        tail.as_ref().map(Tail::last_row).unwrap_or_default(),
    );
    if let Some(tail) = tail {
        tail.paint(canvas, painter);
    }
    if let Some([from, to]) = focus.walked
        && let Some(from) = painter.layout.find(from)
        && let Some(to) = painter.layout.find(to)
    {
        track_edge(canvas, painter.point(from), painter.point(to));
    }
}

/// Each level's depth, down the left edge. The lit path's depth is lit too.
fn paint_axis(
    canvas: &mut Canvas<'_>,
    painter: &DensePainter<'_>,
    root: Id,
    focus: &Focus,
    is_wordy: bool,
) {
    let is_binary = painter.nodes.children(root).len() <= 2;
    let unit = if is_binary { "bit" } else { "digit" };
    let heading = Line::faint("depth");
    if !is_wordy && canvas.is_free(Area::new(0, painter.origin.y, heading.width(), 1)) {
        canvas.text(0, painter.origin.y, heading);
    }
    for depth in 1..=painter.levels.deepest {
        let is_lit = depth as usize == focus.path.len();
        let role = if is_lit { Role::Lit } else { Role::Faint };
        let text = if is_wordy {
            counted(depth, unit)
        } else {
            depth.to_string()
        };
        let x = if depth < 10 { 2 } else { 1 };
        let y = painter.origin.y + painter.levels.row_of(depth);
        canvas.text(x, y, Line::of(role, text));
    }
}

/// With nothing folded: the part of the tree that the user has panned to, from the focus.
fn paint_panned(canvas: &mut Canvas<'_>, nodes: &dyn Nodes, root: Id, focus: &Focus) {
    let layout = DenseLayout::of(nodes, root, &OpenForks::All, Spacing::Parted);
    let depth = nodes.leaf_depths(root).furthest;
    let levels = Levels::fitting(depth, canvas.height.max(depth + 1));
    let focused = focus.path.last().map_or(root, |&(_, node)| node);
    let centre = match layout.find(focused) {
        Some(placed) => Point::new(placed.x, levels.row_of(placed.depth)),
        None => Point::default(),
    };
    let view = Area::new(AXIS_WIDTH, 0, canvas.width - AXIS_WIDTH, canvas.height);
    let height = levels.row_of(depth) + 1;
    let (left, x) = pan_along(layout.width, view.width, centre.x, canvas.pan.x);
    let (top, y) = pan_along(height, view.height, centre.y, canvas.pan.y);
    let painter = DensePainter {
        nodes,
        layout: &layout,
        levels,
        origin: Point::new(-left, -top),
        is_whole: true,
    };
    painter.paint(&mut canvas.part(view), Area::default());
    paint_axis(canvas, &painter, root, focus, false);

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
    let (start, applied) = scroll(centred, last, room.max(0) as usize / 2, presses);
    (start as i32, applied)
}
