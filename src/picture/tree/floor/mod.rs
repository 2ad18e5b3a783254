//! A row of trees that stand on one baseline, the floor, each above its cell of a queue. The row is
//! never wider than the finished tree, so a scale that fits the last step fits every step.
//!
//! ```text
//!   not in the queue yet
//!               r    a          waiting.rs
//!
//!             ╭─(2)─╮
//!             0     1           whole.rs places the trees, or window.rs if they do not fit
//!     b       c     d
//!   ┌───┬─────────────┐
//!   │ 2 │      2      │         cells.rs
//!   └ priority queue ─┘
//! ```

mod cells;
mod contents;
mod row;
mod waiting;
mod whole;
mod window;

pub use contents::{Floor, Held};

use self::cells::paint_cells;
use self::row::FloorRow;
use self::waiting::paint_waiting;
use self::whole::whole_row;
use self::window::windowed_row;
use super::nodes::Nodes;
use super::outline::Outline;
use super::paint::{Anchor, TreePainter};
use crate::picture::canvas::Canvas;
use crate::picture::geometry::Size;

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
        let row = match whole_row(self, canvas.size(), nodes, outline, tree_room) {
            Some(row) => row,
            None => windowed_row(self, canvas, nodes),
        };
        self.paint_trees(canvas, nodes, &row);
        paint_cells(self, canvas, nodes, &row);
        paint_waiting(self, canvas, nodes, &row);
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
