//! How a reduction table is spread over a canvas, and which part of it is in view.

use std::ops::Range;

use super::step::ColumnsStep;
use super::table::ReductionTable;
use crate::picture::{Canvas, Pan, scroll};

/// The least room for the line from one column's codes to the next one's weights.
const LEAST_LINK: i32 = 3;
/// The space after a tile.
pub const GAP: i32 = 1;
/// The distances from one row to the next that are tried, before rows are packed with no gaps.
const TALL_PITCH: i32 = 4;
const SPACED_PITCH: i32 = 2;
/// How many columns one press pans by.
const PAN_COLUMNS: usize = 2;

/// How far apart the parts of the table are.
#[derive(Clone, Copy)]
pub struct ReductionSpacing {
    /// The distance from one row to the next.
    pub pitch: i32,
    /// The room for the line between two columns.
    pub link: i32,
    /// The width that is added to each tile.
    pub padding: i32,
}

impl ReductionSpacing {
    pub const TIGHTEST: ReductionSpacing = ReductionSpacing {
        pitch: 1,
        link: LEAST_LINK,
        padding: 0,
    };

    /// Shares the spare room out evenly between the columns.
    pub fn fitting(table: &ReductionTable, canvas: &Canvas<'_>) -> ReductionSpacing {
        let rows = table.entries(0).len() as i32;
        // The last row needs no gap below it.
        let room = canvas.height.max(1) + 1;
        let pitch = if rows * TALL_PITCH <= room {
            TALL_PITCH
        } else if rows * SPACED_PITCH <= room {
            SPACED_PITCH
        } else {
            1
        };
        let least_width = ReductionSpacing::TIGHTEST.table_width(table);
        let spare = (canvas.width - least_width).max(0) / table.columns.len() as i32;
        // Up to half of it pads the tiles, equally on their two sides.
        let most_on_a_side = if pitch == TALL_PITCH { 2 } else { 1 };
        let padding = 2 * (spare / 2 / 2).min(most_on_a_side);
        ReductionSpacing {
            pitch,
            link: LEAST_LINK + (spare - padding).min(2 * pitch),
            padding,
        }
    }

    pub fn tile_height(self) -> i32 {
        (self.pitch - 1).max(1)
    }

    /// The height of this many rows, with no gap after the last.
    pub fn height_of(self, rows: usize) -> i32 {
        let gap = self.pitch - self.tile_height();
        rows as i32 * self.pitch - gap
    }

    /// The labels, with the gap after them.
    pub fn labels_width(self, table: &ReductionTable) -> i32 {
        table.label_width + self.padding + GAP
    }

    /// A column's weights and codes, with the link after them.
    pub fn column_width(self, table: &ReductionTable, column: usize) -> i32 {
        let column = &table.columns[column];
        column.weight_width + self.padding + GAP + column.code_width + self.link
    }

    pub fn table_width(self, table: &ReductionTable) -> i32 {
        let mut width = self.labels_width(table);
        for column in 0..table.columns.len() {
            width += self.column_width(table, column);
        }
        // The last column has no link.
        width - self.link
    }

    /// The earliest column that a view of this width can start at, and still show `last`.
    fn earliest_showing(self, table: &ReductionTable, last: usize, width: i32) -> usize {
        let mut room = width - self.labels_width(table) + self.link;
        let mut earliest = last;
        for column in (0..=last).rev() {
            room -= self.column_width(table, column);
            if room < 0 {
                break;
            }
            earliest = column;
        }
        earliest
    }
}

/// The part of the table that is in view.
pub struct ReductionView {
    pub rows: Range<usize>,
    pub first_column: usize,
    /// If some of the table is out of view: how much of the user's pan was applied.
    pub overflow: Option<Pan>,
}

impl ReductionView {
    /// The view that shows this step, moved by the user's pan.
    pub fn following(
        table: &ReductionTable,
        step: ColumnsStep,
        spacing: ReductionSpacing,
        canvas: &Canvas<'_>,
    ) -> ReductionView {
        let rows = table.entries(0).len();
        let room = canvas.height.max(1) as usize;
        let lowest_top = rows.saturating_sub(room);
        let (top, y) = scroll(
            top_row(table, step, room),
            lowest_top,
            room / 2,
            canvas.pan.y,
        );

        // The step's column is in view, and so is the next if both fit.
        let focus = step.column().unwrap_or(0);
        let next = table.last_column().min(focus + 1);
        let wanted = spacing
            .earliest_showing(table, next, canvas.width)
            .min(focus);
        let furthest = spacing.earliest_showing(table, table.last_column(), canvas.width);
        let (first_column, x) = scroll(wanted, furthest, PAN_COLUMNS, canvas.pan.x);

        let overflows = furthest > 0 || lowest_top > 0;
        ReductionView {
            rows: top..rows.min(top + room),
            first_column,
            overflow: overflows.then_some(Pan { x, y }),
        }
    }
}

/// In a tall table the view stays with the entries that are merged, at the bottom of their column.
/// It leaves them only to follow a new sum to its place.
fn top_row(table: &ReductionTable, step: ColumnsStep, room: usize) -> usize {
    let Some(column) = step.column() else {
        return 0;
    };
    let top = table.entries(column).len().saturating_sub(room);
    if let ColumnsStep::WriteNext { .. } = step
        && let Some(sum_row) = table.sum_row(column)
    {
        return top.min(sum_row.saturating_sub(1));
    }
    top
}
