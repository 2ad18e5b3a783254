//! Painting the cost map. With no colours, each row of text has its lengths under it as digits.
//!
//! ```text
//!   colour now means bits   2-3  4  5  6-7
//!                            now plain
//!   Snow fell on the harbour 112   192  ■■■■■■■■■■·····
//! ```

use std::ops::Range;

use super::CostMap;
use crate::picture::{Area, Canvas, Line, Look, Role, Size, pad};

/// The legend and the headings.
const HEAD_ROWS: i32 = 2;
/// The widths of the two columns of numbers: a row's size now, and as plain text.
const CODED_WIDTH: usize = 4;
const PLAIN_WIDTH: usize = 6;
const NUMBERS_WIDTH: i32 = (CODED_WIDTH + PLAIN_WIDTH) as i32;
/// Longer rows than this are hard to read.
const WIDEST_ROW: i32 = 110;
/// How much of the text's start is measured, to learn how long its lines are.
const MEASURED: usize = 20_000;
/// With less room than this beside the numbers, the rows have no bars.
const LEAST_BAR_WIDTH: i32 = 12;
/// Stands for a length that has more digits than its symbol has columns.
const MANY: &str = "+";
/// If the average code is this long, many codes have a length of two digits.
const LONG_CODE: usize = 8;

/// One row of the text, and what it costs.
struct CostRow {
    positions: Range<usize>,
    coded: usize,
    plain: usize,
}

impl CostMap {
    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        let digit_rows = self.digit_rows(canvas.look);
        let pitch = 1 + digit_rows as i32;
        let width = self.text_width(canvas.width - NUMBERS_WIDTH);
        let height = (canvas.height - HEAD_ROWS) / pitch;
        self.page.set(Size::new(width, height));
        self.paint_head(canvas, width);

        let rows = self.rows_in_view();
        let longest = rows.iter().map(|row| row.coded.max(row.plain)).max();
        for (index, row) in (0..).zip(&rows) {
            let y = HEAD_ROWS + index * pitch;
            canvas.text(0, y, self.text_line(row, canvas.look));
            canvas.lines(0, y + 1, self.digit_lines(row, digit_rows));
            let role = if row.positions.contains(&self.cursor) {
                Role::Lit
            } else {
                Role::Plain
            };
            let numbers = numbers(role, &row.coded.to_string(), &row.plain.to_string());
            let bar_x = canvas.text(width, y, numbers).area.right() + 2;
            let bar = Area::new(bar_x, y, canvas.width - bar_x, 1);
            if bar.width >= LEAST_BAR_WIDTH {
                paint_bar(canvas, bar, row, longest.unwrap_or(1));
            }
        }
    }

    /// The rows of digits under each row of text. Where many lengths have two digits, each length
    /// is written downward.
    fn digit_rows(&self, look: Look) -> usize {
        match look {
            Look::Rich | Look::Spaced => 0,
            Look::Plain if self.tints.usual < LONG_CODE => 1,
            Look::Plain => 2,
        }
    }

    /// The width of the text's long lines, as far as `room` allows.
    fn text_width(&self, room: i32) -> i32 {
        let symbols = self.message().symbols();
        let mut widest = 1;
        let mut width = 0;
        for symbol in symbols.iter().take(MEASURED) {
            let glyph = self.glyphs.of(symbol);
            width += glyph.width;
            widest = widest.max(width);
            if glyph.ends_line {
                width = 0;
            }
        }
        // Room that is too little for bars goes to the text.
        let wanted = widest.clamp(room.min(WIDEST_ROW) / 2, WIDEST_ROW) + 1;
        if room - wanted < LEAST_BAR_WIDTH + 2 {
            room.max(1)
        } else {
            wanted
        }
    }

    fn paint_head(&self, canvas: &mut Canvas<'_>, text_width: i32) {
        const SWATCH_WIDTH: usize = 6;
        let units = self.codes.units();
        let under = format!("under each symbol are the {units} that it costs");
        let legend = match self.digit_rows(canvas.look) {
            0 => Line::faint(format!("colour now means {units}  "))
                .then(self.tints.legend(SWATCH_WIDTH)),
            1 => Line::faint(format!("{under}, or {MANY} for 10 or more")),
            _ => Line::faint(format!("{under}, read downward")),
        };
        canvas.text(0, 0, legend);
        let heading = Line::faint(format!("{units} a row"));
        let x = text_width + NUMBERS_WIDTH - heading.width();
        if canvas.is_free(Area::new(x - 1, 0, heading.width(), 1)) {
            canvas.text(x, 0, heading);
        }
        canvas.text(text_width, 1, numbers(Role::Plain, "now", "plain"));
    }

    fn rows_in_view(&self) -> Vec<CostRow> {
        let message = self.message();
        let mut rows = Vec::new();
        let mut start = self.scrolled_top();
        while rows.len() < self.rows() && start < message.len() {
            let mut row = CostRow {
                positions: start..self.wrapping().row_end(start),
                coded: 0,
                plain: 0,
            };
            for symbol in message.symbols().slice(row.positions.clone()).iter() {
                row.coded += self.codes.length(symbol);
                row.plain += self.plain_length(symbol);
            }
            start = row.positions.end;
            rows.push(row);
        }
        rows
    }

    fn is_highlighted(&self, position: usize) -> bool {
        position == self.cursor
            || self
                .found
                .as_ref()
                .is_some_and(|found| found.contains(&position))
    }

    fn text_line(&self, row: &CostRow, look: Look) -> Line {
        let mut line = Line::default();
        for position in row.positions.clone() {
            let symbol = self.message().at(position);
            let role = if self.is_highlighted(position) {
                Role::Active
            } else if look == Look::Plain {
                Role::Strong
            } else {
                Role::Cost(self.tints.of(self.codes.length(symbol)))
            };
            line.extend(role, &self.glyphs.of(symbol).text);
        }
        line
    }

    fn digit_lines(&self, row: &CostRow, rows: usize) -> Vec<Line> {
        let mut lines = vec![String::new(); rows];
        for symbol in self.message().symbols().slice(row.positions.clone()).iter() {
            let width = self.glyphs.of(symbol).width as usize;
            let length = self.codes.length(symbol).to_string();
            // The last column of a wide symbol stays empty, or two lengths would read as one.
            let pieces = if length.len() < width.max(2) {
                [length.as_str(), ""]
            } else if length.len() == rows {
                length.split_at(1).into()
            } else {
                [MANY, ""]
            };
            for (line, piece) in lines.iter_mut().zip(pieces) {
                *line += &pad(piece, width);
            }
        }
        lines.into_iter().map(Line::plain).collect()
    }
}

fn numbers(role: Role, coded: &str, plain: &str) -> Line {
    Line::of(role, format!("{coded:>CODED_WIDTH$}"))
        .and(Role::Faint, format!("{plain:>PLAIN_WIDTH$}"))
}

/// The row's size now, and faintly what was saved. `longest` is the size that fills the area.
fn paint_bar(canvas: &mut Canvas<'_>, area: Area, row: &CostRow, longest: usize) {
    let scale = f64::from(area.width) / longest.max(1) as f64;
    let coded = ((row.coded as f64 * scale) as usize).max(1);
    let saved = ((row.plain as f64 * scale) as usize).saturating_sub(coded);
    let bar = Line::plain("■".repeat(coded)).and(Role::Faint, "·".repeat(saved));
    canvas.text(area.x, area.y, bar);
}
