//! A table with headings, as it is drawn on paper. It spreads out where there is room, and goes on
//! in a second panel or scrolls where there is not.

use super::canvas::{Canvas, Key};
use super::geometry::{Area, Pan, scroll};
use super::line::{Line, Role};
use super::ribbon::hidden;
use super::width::width_of;

/// The columns of the pointer before each row, and between two panels.
const POINTER: i32 = 2;
const BETWEEN_PANELS: i32 = 1;

#[derive(Clone, Debug)]
pub struct GridColumn {
    pub heading: String,
    width: i32,
    align: Align,
    /// Whether it stays next to the column before it, however much room there is.
    is_close: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Align {
    Left,
    Middle,
    Right,
}

impl GridColumn {
    /// `width` is that of its widest cell at any step, so that nothing moves as the table fills.
    pub fn left(heading: impl Into<String>, width: i32) -> GridColumn {
        let heading = heading.into();
        GridColumn {
            width: width.max(width_of(&heading)),
            heading,
            align: Align::Left,
            is_close: false,
        }
    }

    pub fn right(heading: impl Into<String>, width: i32) -> GridColumn {
        GridColumn {
            align: Align::Right,
            ..GridColumn::left(heading, width)
        }
    }

    /// A cell that starts with a fill is drawn as a tile of the column's width.
    pub fn tiles(heading: impl Into<String>, width: i32) -> GridColumn {
        GridColumn {
            align: Align::Middle,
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
    pub rule: Option<(std::ops::Range<usize>, Role)>,
}

#[derive(Clone, Debug)]
pub struct Grid {
    pub columns: Vec<GridColumn>,
    pub count: usize,
    /// The row to keep in view.
    pub focus: usize,
}

impl Grid {
    /// The least that shows every column.
    pub fn width(&self) -> i32 {
        POINTER
            + self
                .columns
                .iter()
                .map(|column| column.width + 1)
                .sum::<i32>()
            - 1
    }

    /// The width of two panels, if one is not enough for `height` and two would show most of it.
    pub fn width_for(&self, height: usize) -> i32 {
        if (height..3 * height).contains(&self.count) {
            2 * self.width() + BETWEEN_PANELS
        } else {
            self.width()
        }
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>, row: impl Fn(usize) -> GridRow) {
        let (count, room) = (self.count.max(1), (canvas.height - 1).max(1) as usize);
        let most_panels =
            ((canvas.width + BETWEEN_PANELS) / (self.width() + BETWEEN_PANELS)).max(1) as usize;
        let panels = count.div_ceil(room).min(most_panels);
        let overflows = count > panels * room;
        let per_panel = if overflows {
            room.saturating_sub(1).max(1)
        } else {
            count.div_ceil(panels)
        };
        let (page, width) = (
            per_panel * panels,
            (canvas.width + BETWEEN_PANELS) / panels as i32 - BETWEEN_PANELS,
        );
        let start = if panels > 1 {
            self.focus / page * page
        } else {
            (self.focus + 1 + page / 4).saturating_sub(page)
        };
        let (start, y) = scroll(start, count.saturating_sub(page), page / 2, canvas.pan.y);
        let pitch = [4, 2]
            .into_iter()
            .find(|&pitch| pitch * per_panel <= room)
            .unwrap_or(1) as i32;
        let end = (start + page).min(self.count);
        canvas.sheet(
            if overflows {
                canvas.height
            } else {
                1 + pitch * per_panel as i32
            },
            |canvas| {
                for panel in 0..panels {
                    let area = Area::new(
                        panel as i32 * (width + BETWEEN_PANELS),
                        0,
                        width,
                        canvas.height,
                    );
                    let first = start + panel * per_panel;
                    self.panel(
                        &mut canvas.part(area),
                        (first..end.min(first + per_panel)).map(&row),
                        pitch,
                    );
                }
                if overflows {
                    canvas.text(
                        POINTER,
                        1 + per_panel as i32,
                        hidden(start, self.count - end),
                    );
                    canvas.overflows(Pan { x: 0, y });
                }
            },
        );
    }

    /// Where each column starts, and how wide it is.
    fn spans(&self, room: i32, pitch: i32) -> Vec<(i32, i32)> {
        let grows = |column: &&GridColumn| column.align == Align::Middle;
        let (tiles, spare) = (
            self.columns.iter().filter(grows).count() as i32,
            (room - self.width()).max(0),
        );
        let growth = (spare / 2 / tiles.max(1)).min(if pitch > 2 { 4 } else { 0 }) & !1;
        let loose = self
            .columns
            .iter()
            .skip(1)
            .filter(|column| !column.is_close)
            .count() as i32;
        let extra = ((spare - growth * tiles) / loose.max(1)).min(pitch + 2);
        let mut x = POINTER + (spare - growth * tiles - extra * loose) / 2;
        let span = |(index, column): (usize, &GridColumn)| {
            let start = x + if index > 0 && !column.is_close {
                extra
            } else {
                0
            };
            let width = column.width + if grows(&column) { growth } else { 0 };
            x = start + width + 1;
            (start, width)
        };
        self.columns.iter().enumerate().map(span).collect()
    }

    fn panel(&self, canvas: &mut Canvas<'_>, rows: impl Iterator<Item = GridRow>, pitch: i32) {
        let (spans, tall) = (self.spans(canvas.width, pitch), (pitch - 1).max(1));
        let place = |index: usize, line: &Line| {
            let (x, width) = spans[index];
            match self.columns[index].align {
                Align::Left => x,
                Align::Middle => x + (width - line.width()) / 2,
                Align::Right => x + width - line.width(),
            }
        };
        for (index, column) in self.columns.iter().enumerate() {
            let heading = Line::faint(&column.heading);
            canvas.text(place(index, &heading), 0, heading);
        }
        for (
            GridRow {
                pointer,
                cells,
                identity,
                rule,
            },
            top,
        ) in rows.zip((1 + i32::from(pitch > 1)..).step_by(pitch as usize))
        {
            if let Some((role, (x, _))) = pointer.zip(spans.first()) {
                canvas.text(x - POINTER, top + tall / 2, Line::of(role, "▶"));
            }
            for (index, (cell, &(x, width))) in cells.into_iter().zip(&spans).enumerate() {
                let fill = cell
                    .0
                    .first()
                    .map(|span| span.role)
                    .filter(|role| role.fill().is_some());
                let (cell, key) = (cell.cut(width), Key("grid", identity << 9 | index as u64));
                match fill.filter(|_| self.columns[index].align == Align::Middle) {
                    Some(fill) => canvas.tile(Area::new(x, top, width, tall), fill, vec![cell]),
                    None => canvas.text(place(index, &cell), top + tall / 2, cell),
                }
                .keyed(key);
            }
            if let Some((columns, role)) = rule.filter(|_| pitch > 1)
                && let Some(ruled @ [(left, _), ..]) = spans.get(columns)
            {
                let width = ruled.last().map_or(0, |(x, width)| x + width - left) as usize;
                canvas.text(
                    *left,
                    top + tall,
                    Line::of(
                        role,
                        if role == Role::Lit { "━" } else { "─" }.repeat(width),
                    ),
                );
            }
        }
    }
}
