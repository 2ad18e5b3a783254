//! What is drawn beside the list: the trees that this step is about, or the leaves that are not in
//! the queue yet.

use super::contents::{Floor, Held, TALL};
use crate::picture::canvas::Canvas;
use crate::picture::geometry::Area;
use crate::picture::line::{Line, Role};
use crate::picture::tree::hung::hang_branch;
use crate::picture::tree::nodes::Nodes;
use crate::picture::width::width_of;
use crate::words::number;

/// A tree's heading may take two rows.
const HEADING_ROWS: i32 = 2;
/// The columns that a tree asks for however few its leaves are, so that its heading fits.
const LEAST_COLUMNS: i32 = 14;

fn columns_for(nodes: &dyn Nodes, held: &Held) -> i32 {
    /// The gap after a tree, and room for a long label or two.
    const SPARE: i32 = 5;
    (nodes.leaves(held.root) as i32 + SPARE).max(LEAST_COLUMNS)
}

/// The columns in which nothing need be folded.
pub(super) fn columns_for_hand(floor: &Floor, nodes: &dyn Nodes) -> i32 {
    let trees = floor.in_hand();
    trees.iter().map(|held| columns_for(nodes, held)).sum()
}

/// `counts` says whether the weights are counts.
pub(super) fn paint_hand(floor: &Floor, canvas: &mut Canvas<'_>, nodes: &dyn Nodes, counts: bool) {
    if floor.has_unpushed() {
        paint_unpushed(floor, canvas, nodes);
        return;
    }
    let trees = floor.in_hand();
    let mut asked = columns_for_hand(floor, nodes);
    // The first tree to be popped leaves room for the next, so that it need not move far.
    let is_lone_pop = floor.held.len() == 1 && !floor.joined;
    if is_lone_pop {
        asked += asked.min(canvas.width - asked).max(0);
    }
    let mut x = 0;
    for held in &trees {
        let width = columns_for(nodes, held) * (canvas.width + 1) / asked;
        let mut part = canvas.part(Area::new(x, 0, width - 1, canvas.height));
        paint_heading(&mut part, nodes, held);
        hang_branch(&mut part.below(HEADING_ROWS), nodes, held.root, counts);
        x += width;
    }
}

/// `first weighs 351`, on one row or two.
fn paint_heading(canvas: &mut Canvas<'_>, nodes: &dyn Nodes, held: &Held) {
    let [long, short] = held.names;
    let name = if width_of(long) <= canvas.width {
        long
    } else {
        short
    };
    let middle = (canvas.width - 1) / 2;
    let Some(weight) = nodes.weight(held.root) else {
        canvas.label(middle, 0, Line::of(Role::Lit, name));
        return;
    };
    let mut words = Line::of(Role::Lit, format!("{name} weighs "));
    let mut y = 0;
    if words.width() + width_of(&weight) > canvas.width {
        canvas.label(middle, 0, Line::of(Role::Lit, name));
        let has_room = width_of("weighs ") + width_of(&weight) <= canvas.width;
        words = Line::of(Role::Lit, if has_room { "weighs " } else { "" });
        y = 1;
    }
    let x = ((canvas.width - words.width() - width_of(&weight)) / 2).max(0);
    canvas.text(x, y, words.and(Role::Lit, weight));
}

/// As many of the leaves as fit, in rows.
fn paint_unpushed(floor: &Floor, canvas: &mut Canvas<'_>, nodes: &dyn Nodes) {
    let leaves: Vec<_> = floor.above.iter().flatten().copied().collect();
    let heading = format!("not in the queue yet: {}", number(leaves.len()));
    canvas.text(1, 0, Line::faint(heading));
    let padding = if canvas.height >= TALL { 2 } else { 0 };
    let mut x = 1;
    let mut y = HEADING_ROWS;
    for leaf in leaves {
        let label = nodes.label(leaf);
        let width = width_of(&label) + padding;
        if x + width >= canvas.width {
            if y + 2 >= canvas.height {
                canvas.ellipsis(x, y, Role::Faint);
                return;
            }
            x = 1;
            y += 2;
        }
        let face = nodes.face(leaf);
        let area = Area::new(x, y, width, 1);
        canvas
            .tile(area, face.fill, vec![Line::of(face.fill, label)])
            .keyed(face.key);
        canvas.spot(area, leaf);
        x += width + 1;
    }
}
