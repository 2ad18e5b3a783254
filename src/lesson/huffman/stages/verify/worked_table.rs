//! A sum worked out symbol by symbol, above the bars that compare its total with others.

use crate::codec::SymbolId;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Area, Bar, Canvas, Line, Role, Zoom, chart, rows_per_bar, width_of};
use crate::words::number;

/// The rows under the symbols. The last is the sum.
const ROWS: usize = 3;
/// The columns of ` + ` and of ` = `.
const SIGN_WIDTH: i32 = 3;
/// The columns of ` + … `.
const ELLIPSIS_WIDTH: i32 = 5;

/// A table with a column for each symbol that there is room for.
pub struct WorkedTable<'a> {
    pub encoder: &'a EncoderState,
    pub row_names: [String; ROWS],
    /// What each row says of a symbol.
    pub cells: fn(&EncoderState, SymbolId) -> [String; ROWS],
    pub total: Line,
}

#[derive(Clone, Copy)]
struct TableSpacing {
    /// The height of the symbols' tiles.
    head: i32,
    /// The empty rows above each row, and the empty columns at each side of a cell.
    margin: i32,
    /// The width that a column grows to, if all of them then fit.
    widest: i32,
}

impl TableSpacing {
    fn of(zoom: Zoom) -> TableSpacing {
        TableSpacing {
            head: zoom.tile_height(),
            margin: zoom.pick(0, 1, 1),
            widest: zoom.pick(0, 13, 23),
        }
    }

    fn y(self, row: usize) -> i32 {
        self.head + self.margin + row as i32 * (1 + self.margin)
    }

    fn sum_y(self) -> i32 {
        self.y(ROWS - 1)
    }

    fn height(self) -> i32 {
        self.sum_y() + 1
    }
}

impl WorkedTable<'_> {
    pub fn paint_above(&self, canvas: &mut Canvas<'_>, bars: &[Bar]) {
        let spacing = TableSpacing::of(canvas.zoom());
        let gap = if canvas.is_large() {
            3
        } else if canvas.height >= 14 {
            2
        } else {
            0
        };
        let chart_top = spacing.height() + gap;
        let count = bars.len() as i32;
        let chart_rows = (canvas.height - chart_top - 1).clamp(count, rows_per_bar(canvas) * count);
        // The columns start where the bars do.
        let left = (self.widest_name(bars) + 2).min(canvas.width * 3 / 8);
        canvas.sheet(chart_top + chart_rows, |canvas| {
            let area = Area::new(0, 0, canvas.width, spacing.height());
            self.paint(&mut canvas.part(area), spacing, left);
            chart(&mut canvas.below(chart_top), left, bars);
        });
    }

    fn widest_name(&self, bars: &[Bar]) -> i32 {
        let rows = self.row_names.iter().map(|name| width_of(name));
        let bars = bars.iter().map(|bar| bar.name.width());
        rows.chain(bars).max().unwrap_or(0)
    }

    fn paint(&self, canvas: &mut Canvas<'_>, spacing: TableSpacing, left: i32) {
        canvas.text(0, spacing.head / 2, Line::faint("symbol"));
        for (row, name) in self.row_names.iter().enumerate() {
            canvas.text(0, spacing.y(row), Line::faint(name).cut(left - 1));
        }
        let sign_x = self.paint_columns(canvas, spacing, left);
        canvas.text(
            sign_x,
            spacing.sum_y(),
            Line::plain("= ").then(self.total.clone()),
        );
    }

    /// As many columns as leave room for the total. Returns where the equals sign goes.
    fn paint_columns(&self, canvas: &mut Canvas<'_>, spacing: TableSpacing, left: i32) -> i32 {
        let ranked = &self.encoder.ranked;
        let labels = &self.encoder.labels;
        let room = canvas.width - self.total.width() - SIGN_WIDTH;
        let share = (room - left) / ranked.len().max(1) as i32 - SIGN_WIDTH;
        let mut x = left;
        for (index, &symbol) in ranked.iter().enumerate() {
            let cells = (self.cells)(self.encoder, symbol);
            let widest_cell = cells.iter().map(|cell| width_of(cell)).max().unwrap_or(0);
            let least = widest_cell.max(width_of(&labels.of(symbol)) + 2) + 2 * spacing.margin;
            let width = least.max(share.min(spacing.widest));
            let is_last = index + 1 == ranked.len();
            let needed = if is_last {
                width
            } else {
                width + ELLIPSIS_WIDTH
            };
            if index > 0 && x + needed > room {
                paint_rest(canvas, spacing, x, ranked.len() - index);
                return x + 2;
            }

            let head = Area::new(x, 0, width, spacing.head);
            canvas.tile(
                head,
                Role::Fill(labels.hue(symbol)),
                vec![labels.name(symbol)],
            );
            for (row, cell) in cells.into_iter().enumerate() {
                let area = Area::new(x, spacing.y(row), width, 1);
                canvas.tile(area, Role::Plain, vec![Line::plain(cell)]);
            }
            if !is_last {
                canvas.text(x + width + 1, spacing.sum_y(), Line::faint("+"));
            }
            x += width + SIGN_WIDTH;
        }
        x - 2
    }
}

/// What stands for the symbols that there is no room for.
fn paint_rest(canvas: &mut Canvas<'_>, spacing: TableSpacing, x: i32, symbols: usize) {
    let mut note = format!("and {} more", number(symbols));
    if x + width_of(&note) > canvas.width {
        note = "…".into();
    }
    canvas.text(x, spacing.head / 2, Line::faint(note));
    canvas.ellipsis(x, spacing.sum_y(), Role::Plain);
}
