//! The picture of a reduction table: columns of weights and codes, with a line from each column's
//! merged entries to their sum in the next.

use super::layout::{GAP, ReductionSpacing, ReductionView};
use super::step::ColumnsStep;
use super::table::ReductionTable;
use crate::codec::{Digit, NodeId, brief};
use crate::picture::{Area, Canvas, Key, Line, Role};

pub fn paint_table(canvas: &mut Canvas<'_>, table: &ReductionTable, step: ColumnsStep) {
    let spacing = ReductionSpacing::fitting(table, canvas);
    let view = ReductionView::following(table, step, spacing, canvas);
    if let Some(pan) = view.overflow {
        canvas.overflows(pan);
    }
    let height = spacing.height_of(view.rows.len());
    let painter = ReductionPainter {
        table,
        step,
        spacing,
        view,
    };
    canvas.sheet(height, |canvas| painter.paint(canvas));
}

struct ReductionPainter<'a> {
    table: &'a ReductionTable,
    step: ColumnsStep,
    spacing: ReductionSpacing,
    view: ReductionView,
}

impl ReductionPainter<'_> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let mut x = (canvas.width - self.spacing.table_width(self.table)).max(0) / 2;
        if self.view.first_column == 0 {
            self.labels(canvas, x);
        } else {
            canvas.ellipsis(x, 0, Role::Faint);
        }
        x += self.spacing.labels_width(self.table);
        for column in self.view.first_column..self.columns_written() {
            if x >= canvas.width {
                break;
            }
            self.column(canvas, x, column);
            x += self.spacing.column_width(self.table, column);
        }
    }

    fn columns_written(&self) -> usize {
        self.step.columns_written(self.table.columns.len())
    }

    fn is_active(&self, column: usize) -> bool {
        self.step.column() == Some(column)
    }

    /// The middle of a row's tiles.
    fn y(&self, row: usize) -> i32 {
        let rows_above = row as i32 - self.view.rows.start as i32;
        rows_above * self.spacing.pitch + self.spacing.tile_height() / 2
    }

    /// The tile for a text of this width.
    fn tile_area(&self, x: i32, row: usize, text_width: i32) -> Area {
        let height = self.spacing.tile_height();
        Area::new(
            x,
            self.y(row) - height / 2,
            text_width + self.spacing.padding,
            height,
        )
    }

    /// `None` below the end of the column.
    fn entry(&self, column: usize, row: usize) -> Option<NodeId> {
        let sorted = *self.table.entries(column).get(row)?;
        match self.step {
            // Before sorting, the leaves are in the order they were pushed.
            ColumnsStep::Opening => Some(NodeId(row as u32)),
            _ => Some(sorted),
        }
    }

    fn labels(&self, canvas: &mut Canvas<'_>, x: i32) {
        let figure = &self.table.growth.figure;
        for row in self.view.rows.clone() {
            let Some(leaf) = self.entry(0, row) else {
                break;
            };
            let role = match figure.tree.symbol(leaf) {
                Some(symbol) => Role::Name(figure.labels.hue(symbol)),
                None => Role::Neutral,
            };
            let area = self.tile_area(x, row, self.table.label_width);
            let label = Line::of(role, figure.tag(leaf));
            canvas
                .tile(area, role, vec![label])
                .keyed(Key("label", leaf.0.into()));
        }
    }

    fn column(&self, canvas: &mut Canvas<'_>, x: i32, column: usize) {
        let has_link = self.step.has_marked(column) && column < self.table.last_column();
        let link_role = if self.is_active(column) {
            Role::Lit
        } else {
            Role::Faint
        };
        // The link's upright runs down the middle of the room between two columns.
        let next_x = x + self.spacing.column_width(self.table, column);
        let upright_x = next_x - self.spacing.link / 2 - 1;
        for row in self.view.rows.clone() {
            let Some(node) = self.entry(column, row) else {
                break;
            };
            let tile = self.tile_area(x, row, self.table.columns[column].weight_width);
            self.weight(canvas, tile, column, node);
            let y = self.y(row);
            let code = canvas.text(tile.right() + GAP, y, self.code(column, node));
            let code_end = code.area.right();
            if has_link && self.mark(column, node).is_some() {
                let arm = "─".repeat((upright_x - code_end).max(0) as usize);
                canvas.text(code_end, y, Line::of(link_role, arm));
            }
        }
        if has_link {
            self.upright(canvas, upright_x, column, link_role);
        }
    }

    /// Whether an entry is the sum of the column before its own.
    fn is_sum(&self, column: usize, node: NodeId) -> bool {
        column > 0 && node == self.table.sum_of(column - 1)
    }

    /// Whether an entry is the sum that this step is about.
    fn is_active_sum(&self, column: usize, node: NodeId) -> bool {
        self.is_sum(column, node) && self.is_active(column - 1)
    }

    /// The digit that an entry has been marked with, if its column merges it.
    fn mark(&self, column: usize, node: NodeId) -> Option<Digit> {
        let (parent, digit) = self.table.growth.figure.parent(node)?;
        let is_marked = parent == self.table.sum_of(column) && self.step.has_marked(column);
        is_marked.then_some(digit)
    }

    fn weight(&self, canvas: &mut Canvas<'_>, area: Area, column: usize, node: NodeId) {
        let growth = &self.table.growth;
        let role = match growth.figure.tree.symbol(node) {
            Some(symbol) => Role::Fill(growth.figure.labels.hue(symbol)),
            None if self.is_active_sum(column, node) => Role::Active,
            None => Role::Neutral,
        };
        canvas
            .tile(area, role, vec![Line::of(role, growth.weight(node))])
            .keyed(entry_key(column, node))
            .arrives_from(self.source(column, node));
    }

    /// A new column is copied from the one before it. Its sum comes from the bottom of that one.
    fn source(&self, column: usize, node: NodeId) -> Option<Key> {
        let ColumnsStep::WriteNext { column: before } = self.step else {
            return None;
        };
        if column != before + 1 {
            return None;
        }
        if self.is_sum(column, node) {
            let bottom = *self.table.entries(before).last()?;
            return Some(entry_key(before, bottom));
        }
        Some(entry_key(before, node))
    }

    /// As much of an entry's code as is known: nothing, only its mark, or all of it.
    fn code(&self, column: usize, node: NodeId) -> Line {
        let mark = self.mark(column, node);
        // The digits before the mark, or the whole code if the entry has no mark.
        let mut stem = String::new();
        if self.step.has_coded(column) {
            let code = self.table.growth.figure.code(node);
            if !code.is_empty() {
                stem = brief(&code);
            }
            if mark.is_some() {
                stem.pop();
            }
        }
        let is_active = self.is_active(column);
        let is_handed_down = self.is_active_sum(column, node) || (is_active && mark.is_some());
        let stem_role = if is_handed_down {
            Role::Marked
        } else if column == 0 {
            Role::Strong
        } else {
            Role::Plain
        };
        let mark_role = if is_active { Role::Lit } else { Role::Strong };
        let mark = mark.map(|digit| digit.to_string()).unwrap_or_default();
        Line::of(stem_role, stem).and(mark_role, mark)
    }

    /// Joins the arms of a column's merged entries, and goes on to their sum if that is written.
    fn upright(&self, canvas: &mut Canvas<'_>, x: i32, column: usize, role: Role) {
        let rows = self.table.entries(column).len();
        let top_arm = self.y(rows - self.table.growth.radix().get());
        let bottom_arm = self.y(rows - 1);
        let sum_y = if column + 1 < self.columns_written() {
            self.table.sum_row(column).map(|row| self.y(row))
        } else {
            None
        };
        let top = sum_y.unwrap_or(top_arm);
        let arrow = "─".repeat((self.spacing.link / 2 - 1).max(0) as usize) + "→";
        for y in top.max(0)..=bottom_arm.min(canvas.height) {
            let has_arm = y >= top_arm && (y - top_arm) % self.spacing.pitch == 0;
            let piece = if Some(y) == sum_y {
                let corner = if has_arm { "┬" } else { "┌" };
                format!("{corner}{arrow}")
            } else if y == bottom_arm {
                "┘".into()
            } else if y == top {
                "┐".into()
            } else if has_arm {
                "┤".into()
            } else {
                "│".into()
            };
            canvas.text(x, y, Line::of(role, piece));
        }
    }
}

/// A node is in many columns, so an entry is known by both numbers, packed into one.
fn entry_key(column: usize, node: NodeId) -> Key {
    Key("entry", (column as u64) << u32::BITS | u64::from(node.0))
}
