//! A row of trees that stand on one baseline, the floor, each above its cell of a queue. The row is
//! never wider than the finished tree, so a scale that fits the last step fits every step.
//!
//! ```text
//!   not in the queue yet
//!               r    a          waiting.rs
//!
//!             ╭─(2)─╮
//!             0     1           whole.rs
//!     b       c     d
//!   ┌───┬─────────────┐
//!   │ 2 │      2      │         cells.rs
//!   └ priority queue ─┘
//! ```
//!
//! A row that does not fit becomes a list (`list.rs`), beside the trees in hand (`in_hand.rs`).

mod cells;
mod contents;
mod entry;
mod in_hand;
mod list;
mod list_room;
mod row;
mod waiting;
mod whole;

pub use contents::{Floor, Held};

use self::cells::paint_cells;
use self::in_hand::{columns_for_hand, paint_hand};
use self::list::paint_list;
use self::list_room::ListRoom;
use self::row::FloorRow;
use self::waiting::paint_waiting;
use self::whole::whole_row;
use super::nodes::Nodes;
use super::outline::Outline;
use super::paint::{Anchor, TreePainter};
use crate::picture::canvas::Canvas;
use crate::picture::geometry::{Area, Size};

impl Floor {
    /// `outline` is the finished tree's, and `tree_room` is the area that it will be drawn in. They
    /// decide the scale.
    pub fn paint(
        &self,
        canvas: &mut Canvas<'_>,
        nodes: &dyn Nodes,
        outline: &Outline,
        tree_room: Size,
    ) {
        let Some(row) = whole_row(self, canvas.size(), nodes, outline, tree_room) else {
            self.paint_as_list(&mut canvas.inset(1), nodes, outline);
            return;
        };
        self.paint_trees(canvas, nodes, &row);
        paint_cells(self, canvas, nodes, &row);
        paint_waiting(self, canvas, nodes, &row);
    }

    fn paint_as_list(&self, canvas: &mut Canvas<'_>, nodes: &dyn Nodes, outline: &Outline) {
        /// The divider, with an empty column on each side.
        const BETWEEN: i32 = 3;
        let beside_hand = canvas.width - BETWEEN - columns_for_hand(self, nodes);
        let room = ListRoom::of(self, canvas.size(), beside_hand);
        let list = Area::new(canvas.width - room.width, 0, room.width, canvas.height);
        // The finished tree needs all the width. Its one line of the list fits beside its heading.
        let is_finished = self.roots.len() == 1 && !self.has_unpushed();
        if is_finished && canvas.width >= 4 * room.width {
            paint_hand(self, canvas, nodes, outline.counts);
            let room = ListRoom { top: 1, ..room };
            paint_list(self, &mut canvas.part(list), nodes, room);
            return;
        }
        let hand = Area::new(0, 0, list.x - BETWEEN, canvas.height);
        paint_hand(self, &mut canvas.part(hand), nodes, outline.counts);
        canvas.divider(hand.right() + 1);
        paint_list(self, &mut canvas.part(list), nodes, room);
    }

    fn paint_trees(&self, canvas: &mut Canvas<'_>, nodes: &dyn Nodes, row: &FloorRow) {
        let painter = TreePainter {
            nodes,
            layout: &row.layout,
            scale: row.scale,
            left: row.left,
            anchor: Anchor::Standing {
                tip_row: row.tip_row(canvas.height),
                depth: row.depth,
            },
        };
        let mut first_node = 0;
        for tree in &row.layout.trees {
            let placed = &row.layout.nodes[first_node..=tree.root];
            let is_active = Some(row.layout.nodes[tree.root].node) == self.active;
            // A joined tree that is pushed back hops over the others to its place in the queue.
            let is_pushed = is_active && self.held.is_empty() && placed.len() > 1;
            canvas.hop = if is_pushed {
                row.scale.leaf_rows + 1
            } else {
                0
            };
            painter.paint_some(canvas, placed);
            first_node = tree.root + 1;
        }
        canvas.hop = 0;
    }
}
