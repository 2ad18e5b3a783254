//! A grid's columns and rows, and one panel of them: the headings, with rows under them.

use std::ops::Range;

use super::canvas::Canvas;
use super::drawing::Key;
use super::geometry::Area;
use super::line::{Line, Role};
use super::width::width_of;
use super::zoom::Zoom;

/// The columns for the pointer before each row.
pub(super) const POINTER_WIDTH: i32 = 2;
/// The bits of a cell's key that hold its column.
const COLUMN_BITS: u32 = 9;

#[derive(Clone, Debug)]
pub struct GridColumn {
    pub heading: String,
    width: i32,
    align: ColumnAlign,
    /// Whether it stays next to the column before it, however much room there is.
    is_close: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum ColumnAlign {
    Left,
    Tiles,
    Right,
}

impl GridColumn {
    /// `width` is that of its widest cell at any step, so that nothing moves as the table fills.
    pub fn left(heading: impl Into<String>, width: i32) -> GridColumn {
        let heading = heading.into();
        GridColumn {
            width: width.max(width_of(&heading)),
            heading,
            align: ColumnAlign::Left,
            is_close: false,
        }
    }

    pub fn right(heading: impl Into<String>, width: i32) -> GridColumn {
        GridColumn {
            align: ColumnAlign::Right,
            ..GridColumn::left(heading, width)
        }
    }

    /// A cell that starts with a fill is drawn as a tile of the column's width.
    pub fn tiles(heading: impl Into<String>, width: i32) -> GridColumn {
        GridColumn {
            align: ColumnAlign::Tiles,
            ..GridColumn::left(heading, width)
        }
    }

    pub fn close(self) -> GridColumn {
        GridColumn {
            is_close: true,
            ..self
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct GridRow {
    pub pointer: Option<Role>,
    pub cells: Vec<Line>,
    /// Identifies it between steps, so that a row which changes place travels there.
    pub identity: u64,
    /// A line under these columns, drawn if there is room between the rows.
    pub rule: Option<(Range<usize>, Role)>,
}

/// The least width that shows all these columns, with a space between each two.
pub(super) fn least_width(columns: &[GridColumn]) -> i32 {
    let widths: i32 = columns.iter().map(|column| column.width).sum();
    let spaces = columns.len() as i32 - 1;
    POINTER_WIDTH + widths + spaces
}

/// How far apart the rows are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RowSpacing {
    Close,
    /// With an empty row between them, which a rule can be drawn on.
    Spaced,
    /// The same, and each is three rows tall.
    Tall,
    /// Each is five rows tall.
    Huge,
}

impl RowSpacing {
    /// The widest spacing at which this many rows fit in `room`.
    pub fn fitting(rows: usize, room: usize, zoom: Zoom) -> RowSpacing {
        let widest = zoom.pick(RowSpacing::Tall, RowSpacing::Huge, RowSpacing::Huge);
        for spacing in [widest, RowSpacing::Tall, RowSpacing::Spaced] {
            if spacing.pitch() as usize * rows <= room {
                return spacing;
            }
        }
        RowSpacing::Close
    }

    fn row_height(self) -> i32 {
        match self {
            RowSpacing::Close | RowSpacing::Spaced => 1,
            RowSpacing::Tall => 3,
            RowSpacing::Huge => 5,
        }
    }

    fn gap(self) -> i32 {
        if self == RowSpacing::Close { 0 } else { 1 }
    }

    /// From one row to the next.
    pub fn pitch(self) -> i32 {
        self.row_height() + self.gap()
    }
}

struct PlacedGridColumn<'a> {
    column: &'a GridColumn,
    x: i32,
    width: i32,
}

impl PlacedGridColumn<'_> {
    /// Where a line starts, to be aligned in this column.
    fn start_of(&self, line: &Line) -> i32 {
        let spare = self.width - line.width();
        match self.column.align {
            ColumnAlign::Left => self.x,
            ColumnAlign::Tiles => self.x + spare / 2,
            ColumnAlign::Right => self.x + spare,
        }
    }
}

pub(super) struct GridPanel<'a> {
    columns: Vec<PlacedGridColumn<'a>>,
    spacing: RowSpacing,
}

impl<'a> GridPanel<'a> {
    /// Spare width goes first to tall tiles, and then between the columns. What is left is margin.
    pub fn new(columns: &'a [GridColumn], width: i32, spacing: RowSpacing) -> GridPanel<'a> {
        let mut spare = (width - least_width(columns)).max(0);

        let tiled = columns
            .iter()
            .filter(|column| column.align == ColumnAlign::Tiles)
            .count() as i32;
        // Tiles take at most half of it. They grow equally on both sides, as they do in height.
        let share = spare / 2 / tiled.max(1);
        let growth = 2 * (share / 2).min(spacing.row_height() - 1);
        spare -= growth * tiled;

        // Columns move further apart as the rows do.
        let loose = columns
            .iter()
            .skip(1)
            .filter(|column| !column.is_close)
            .count() as i32;
        let extra_gap = (spare / loose.max(1)).min(spacing.pitch() + 2);
        spare -= extra_gap * loose;

        let mut placed = Vec::new();
        let mut x = POINTER_WIDTH + spare / 2;
        for (index, column) in columns.iter().enumerate() {
            if index > 0 && !column.is_close {
                x += extra_gap;
            }
            let mut width = column.width;
            if column.align == ColumnAlign::Tiles {
                width += growth;
            }
            placed.push(PlacedGridColumn { column, x, width });
            x += width + 1;
        }
        GridPanel {
            columns: placed,
            spacing,
        }
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>, rows: Vec<GridRow>) {
        for placed in &self.columns {
            let heading = Line::faint(&placed.column.heading);
            canvas.text(placed.start_of(&heading), 0, heading);
        }
        let mut top = 1 + self.spacing.gap();
        for row in rows {
            self.paint_row(canvas, top, row);
            top += self.spacing.pitch();
        }
    }

    fn paint_row(&self, canvas: &mut Canvas<'_>, top: i32, row: GridRow) {
        let height = self.spacing.row_height();
        let middle = top + height / 2;
        if let Some(role) = row.pointer
            && let Some(first) = self.columns.first()
        {
            canvas.text(first.x - POINTER_WIDTH, middle, Line::of(role, "▶"));
        }
        for (index, (cell, placed)) in row.cells.into_iter().zip(&self.columns).enumerate() {
            let fill = cell.first_role().filter(|role| role.fill().is_some());
            let cell = cell.cut(placed.width);
            let item = match (placed.column.align, fill) {
                (ColumnAlign::Tiles, Some(fill)) => {
                    let area = Area::new(placed.x, top, placed.width, height);
                    canvas.tile(area, fill, vec![cell])
                }
                _ => canvas.text(placed.start_of(&cell), middle, cell),
            };
            item.keyed(Key("grid", row.identity << COLUMN_BITS | index as u64));
        }
        if let Some((columns, role)) = row.rule
            && self.spacing != RowSpacing::Close
        {
            self.paint_rule(canvas, top + height, columns, role);
        }
    }

    fn paint_rule(&self, canvas: &mut Canvas<'_>, y: i32, columns: Range<usize>, role: Role) {
        let ruled = self.columns.get(columns).unwrap_or_default();
        if let Some(first) = ruled.first()
            && let Some(last) = ruled.last()
        {
            let width = last.x + last.width - first.x;
            let glyph = if role == Role::Lit { "━" } else { "─" };
            canvas.text(first.x, y, Line::of(role, glyph.repeat(width as usize)));
        }
    }
}
