//! The queue under the trees: a cell for each, with the tree's weight in it. Neighbours share a
//! wall. A tree that has been popped has a name in place of its cell.
//!
//! ```text
//!              ┌─────┬─────┬─────┐     top
//!    1     1   │  2  │  2  │  5  │     middle
//!   left right └ priority queue ─┘     bottom
//! ```

use super::contents::{Floor, Held};
use super::row::{BARE_CELL, FloorRow};
use crate::picture::canvas::Canvas;
use crate::picture::drawing::{Key, Look, Shape};
use crate::picture::geometry::Area;
use crate::picture::line::{Line, Role};
use crate::picture::tree::nodes::{Id, Nodes};
use crate::picture::width::width_of;

/// The box of a queue with nothing in it, which must have room for the title.
const EMPTY_QUEUE_WIDTH: i32 = 27;
/// From a wall to the note on its right.
const NOTE_OFFSET: i32 = 2;
/// The width that a cell grows from when a joined tree is pushed.
const NEW_CELL_WIDTH: i32 = 3;

pub(super) fn paint_cells(
    floor: &Floor,
    canvas: &mut Canvas<'_>,
    nodes: &dyn Nodes,
    row: &FloorRow,
) {
    let top = canvas.height - row.cell_rows;
    let painter = QueuePainter {
        floor,
        nodes,
        row,
        cells: place_cells(floor, row, canvas.width),
        top,
        middle: top + (row.cell_rows - 1) / 2,
        bottom: canvas.height - 1,
    };
    for index in 0..painter.cells.len() {
        painter.paint_cell(canvas, index);
    }
    painter.paint_title(canvas);
}

/// One tree's cell. Its columns are the canvas's.
struct QueueCell {
    root: Id,
    /// The root's column.
    x: i32,
    left_wall: i32,
    right_wall: i32,
    held: Option<Held>,
}

impl QueueCell {
    /// The columns between the walls.
    fn room(&self) -> i32 {
        self.right_wall - self.left_wall - 1
    }
}

fn place_cells(floor: &Floor, row: &FloorRow, canvas_width: i32) -> Vec<QueueCell> {
    let margin = wall_margin(row);
    let mut cells = Vec::new();
    for (index, tree) in row.layout.trees.iter().enumerate() {
        let root = &row.layout.nodes[tree.root];
        let first_column = row.left + tree.columns.start;
        let last_column = row.left + tree.columns.end - 1;
        let own_left_wall = (first_column - margin).max(0);
        let own_right_wall = (last_column + margin).min(canvas_width - 1);
        cells.push(QueueCell {
            root: root.node,
            x: row.left + root.x,
            left_wall: shared_wall_before(row, index).unwrap_or(own_left_wall),
            right_wall: shared_wall_before(row, index + 1).unwrap_or(own_right_wall),
            held: floor.held_at(root.node),
        });
    }
    cells
}

/// From a tree to a wall that it does not share.
fn wall_margin(row: &FloorRow) -> i32 {
    (row.scale.sibling_gap + 1) / 2
}

/// The column midway between a tree and the one before it, if there is one.
fn shared_wall_before(row: &FloorRow, index: usize) -> Option<i32> {
    let tree = row.layout.trees.get(index)?;
    let previous = &row.layout.trees[index.checked_sub(1)?];
    Some(row.left + (previous.columns.end - 1 + tree.columns.start) / 2)
}

struct QueuePainter<'a> {
    floor: &'a Floor,
    nodes: &'a dyn Nodes,
    row: &'a FloorRow,
    cells: Vec<QueueCell>,
    top: i32,
    middle: i32,
    bottom: i32,
}

impl QueuePainter<'_> {
    /// Whether the cells have a bottom line, which names and the title are written on.
    fn has_bottom_line(&self) -> bool {
        self.row.cell_rows > BARE_CELL
    }

    /// Whether this cell and the one before it are drawn as parts of one box.
    fn joins_previous(&self, index: usize) -> bool {
        (1..self.cells.len()).contains(&index)
            && self.cells[index - 1].held.is_none()
            && self.cells[index].held.is_none()
    }

    fn paint_cell(&self, canvas: &mut Canvas<'_>, index: usize) {
        let cell = &self.cells[index];
        let Key(_, identity) = self.nodes.face(cell.root).key;
        let key = Key("cell", identity);
        if let Some(held) = cell.held {
            if self.floor.joined {
                // An invisible item, so that the cell which appears at the next step is animated
                // from here.
                let area = Area::around(cell.x, self.top, NEW_CELL_WIDTH, self.row.cell_rows);
                canvas.add(area, Shape::Text(Line::default())).keyed(key);
            }
            if self.has_bottom_line() {
                self.paint_name(canvas, cell, held);
            }
        } else {
            let joined = [self.joins_previous(index), self.joins_previous(index + 1)];
            let width = cell.right_wall - cell.left_wall + 1;
            let area = Area::new(cell.left_wall, self.top, width, self.row.cell_rows);
            canvas.add(area, Shape::Outline { joined }).keyed(key);
        }
        self.paint_weight(canvas, cell, Key("cell weight", identity));
    }

    /// Under the root, or as near to it as the walls allow.
    fn paint_name(&self, canvas: &mut Canvas<'_>, cell: &QueueCell, held: Held) {
        let name = first_that_fits(held.names, cell.room()).unwrap_or("↑");
        let width = width_of(name);
        let centred = cell.x - width / 2;
        let x = centred.min(cell.right_wall - width).max(cell.left_wall + 1);
        canvas.text(x, self.bottom, Line::of(Role::Lit, name));
    }

    /// Under the root, or as near to it as the walls allow.
    fn paint_weight(&self, canvas: &mut Canvas<'_>, cell: &QueueCell, key: Key) {
        let weight = self.nodes.weight(cell.root).unwrap_or("•".into());
        // The width must not depend on highlighting, or a pop would shift the row.
        let padded_width = width_of(&weight) + 2;
        let is_padded = padded_width <= cell.room();
        let width = if is_padded {
            padded_width
        } else {
            width_of(&weight)
        };

        let role = self.floor.weight_role(cell.root);
        let line = if role != Role::Active || !is_padded {
            Line::of(role, weight)
        } else if canvas.look == Look::Plain {
            Line::active(weight)
        } else {
            Line::of(role, format!(" {weight} "))
        };

        let leftmost = cell.left_wall + 1 + (width - 1) / 2;
        let rightmost = cell.right_wall - 1 - width / 2;
        let x = cell.x.min(rightmost).max(leftmost);
        let area = Area::around(x, self.middle, width, 1);
        canvas.tile(area, Role::Plain, vec![line]).keyed(key);
    }

    /// On the bottom line of the first box. If that is too narrow, beside the queue.
    fn paint_title(&self, canvas: &mut Canvas<'_>) {
        let [long_title, _] = self.floor.titles;
        let first_box = if self.cells.is_empty() && !long_title.is_empty() {
            Some(self.paint_empty_queue(canvas))
        } else {
            self.first_box()
        };
        let Some(first_box) = first_box else {
            return;
        };
        // The title has a space and a corner on each side.
        match first_that_fits(self.floor.titles, first_box.width - 4) {
            Some(title) if self.has_bottom_line() && !title.is_empty() => {
                let line = Line::faint(format!(" {title} "));
                canvas.text(first_box.x + 1, self.bottom, line);
            }
            Some(_) => {}
            None => self.paint_title_beside(canvas),
        }
    }

    /// The first run of cells that share their walls.
    fn first_box(&self) -> Option<Area> {
        let first = self.cells.iter().position(|cell| cell.held.is_none())?;
        let mut last = first;
        while self.joins_previous(last + 1) {
            last += 1;
        }
        let left = self.cells[first].left_wall;
        let width = self.cells[last].right_wall - left + 1;
        Some(Area::new(left, self.top, width, self.row.cell_rows))
    }

    /// Returns the box's area.
    fn paint_empty_queue(&self, canvas: &mut Canvas<'_>) -> Area {
        let left = (self.row.left - wall_margin(self.row)).max(0);
        let area = Area::new(left, self.top, EMPTY_QUEUE_WIDTH, self.row.cell_rows);
        canvas.add(area, Shape::Outline { joined: [false; 2] });
        canvas.label(area.middle().x, self.middle, Line::faint("empty"));
        area
    }

    /// Only if the row ends with a cell of the queue, since the title would seem to name whatever
    /// else was there.
    fn paint_title_beside(&self, canvas: &mut Canvas<'_>) {
        let Some(last) = self.cells.last() else {
            return;
        };
        if last.held.is_some() {
            return;
        }
        let [_, short_title] = self.floor.titles;
        let x = last.right_wall + NOTE_OFFSET;
        let fits = x + width_of(short_title) <= canvas.width;
        canvas.text(
            x,
            self.middle,
            Line::faint(if fits { short_title } else { "" }),
        );
    }
}

fn first_that_fits(texts: [&'static str; 2], room: i32) -> Option<&'static str> {
    texts.into_iter().find(|text| width_of(text) <= room)
}
