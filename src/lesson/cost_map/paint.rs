//! Painting the cost map. Each row of text has its lengths under it as digits if there are no
//! colours, or if the whole text has room for that.
//!
//! ```text
//!   colour now means bits   2-3  4  5  6-7
//!                          coded plain
//!   Snow fell on the harbour 112   192  ■■■■■■■■■■·····
//! ```

use std::ops::Range;

use super::CostMap;
use super::wrapping::Wrapping;
use crate::picture::{Area, Canvas, Line, Look, Role, Size, pad};

/// The legend and the headings.
const HEAD_ROWS: i32 = 2;
/// The widths of the two columns of numbers: a row's size when coded, and as plain text.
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

/// The rows of a text that is shown whole are at most this long.
const WIDEST_SHORT_ROW: i32 = 80;

/// How the rows of text are set out.
#[derive(Clone, Copy)]
struct MapLayout {
    /// The columns and the rows of text.
    page: Size,
    /// The rows of digits under each row of text.
    digit_rows: usize,
    /// From one row of text to the next.
    pitch: i32,
    /// The row of the first.
    top: i32,
}

/// One row of the text, and what it costs.
struct CostRow {
    positions: Range<usize>,
    coded: usize,
    plain: usize,
}

impl CostMap {
    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        let width = self.text_width(canvas.width - NUMBERS_WIDTH);
        match self.whole_layout(canvas, width) {
            Some(layout) => {
                let height = layout.top + layout.page.height * layout.pitch - 1;
                self.paint_page(&mut canvas.sheet_of(height), layout);
            }
            None => self.paint_page(canvas, self.scrolling_layout(canvas, width)),
        }
    }

    fn scrolling_layout(&self, canvas: &Canvas<'_>, width: i32) -> MapLayout {
        let digit_rows = match canvas.look {
            Look::Rich | Look::Spaced => 0,
            Look::Plain => self.digit_rows(),
        };
        let pitch = 1 + digit_rows as i32;
        MapLayout {
            page: Size::new(width, (canvas.height - HEAD_ROWS) / pitch),
            digit_rows,
            pitch,
            top: HEAD_ROWS,
        }
    }

    /// All of the text, with digits and a gap under each row. `None` if that does not fit.
    fn whole_layout(&self, canvas: &Canvas<'_>, width: i32) -> Option<MapLayout> {
        let digit_rows = self.digit_rows();
        let pitch = digit_rows as i32 + 2;
        // The colours and the digits each have a legend.
        let top = HEAD_ROWS + 1;
        let wrapping = Wrapping {
            width: width.min(WIDEST_SHORT_ROW),
            ..self.wrapping()
        };
        let mut end = 0;
        for rows in 1..=(canvas.height + 1 - top) / pitch {
            end = wrapping.row_end(end);
            if end == self.message().len() {
                return Some(MapLayout {
                    page: Size::new(wrapping.width, rows),
                    digit_rows,
                    pitch,
                    top,
                });
            }
        }
        None
    }

    fn paint_page(&self, canvas: &mut Canvas<'_>, layout: MapLayout) {
        let width = layout.page.width;
        self.page.set(layout.page);
        self.paint_head(canvas, layout);

        let rows = self.rows_in_view();
        let longest = rows.iter().map(|row| row.coded.max(row.plain)).max();
        for (index, row) in (0..).zip(&rows) {
            let y = layout.top + index * layout.pitch;
            canvas.text(0, y, self.text_line(row, canvas.look));
            canvas.lines(0, y + 1, self.digit_lines(row, layout.digit_rows));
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

    /// Where many lengths have two digits, each length is written downward.
    fn digit_rows(&self) -> usize {
        if self.tints.usual < LONG_CODE { 1 } else { 2 }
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

    fn paint_head(&self, canvas: &mut Canvas<'_>, layout: MapLayout) {
        const SWATCH_WIDTH: usize = 6;
        let units = self.codes.units();
        let under = format!("under each symbol are the {units} that it costs");
        let mut legends = Vec::new();
        if canvas.look != Look::Plain {
            let words = Line::strong(format!("colour now means {units}  "));
            legends.push(words.then(self.tints.legend(SWATCH_WIDTH)));
        }
        match layout.digit_rows {
            0 => {}
            1 => legends.push(Line::faint(format!("{under}, or {MANY} for 10 or more"))),
            _ => legends.push(Line::faint(format!("{under}, read downward"))),
        }
        canvas.lines(0, 0, legends);
        let heading = Line::faint(format!("each row's {units}:  "));
        let heading = heading.then(numbers(Role::Plain, "coded", "plain"));
        let x = layout.page.width + NUMBERS_WIDTH - heading.width();
        canvas.text(x, layout.top - 1, heading);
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

/// The row's coded size, and faintly what was saved. `longest` is the size that fills the area.
fn paint_bar(canvas: &mut Canvas<'_>, area: Area, row: &CostRow, longest: usize) {
    let scale = f64::from(area.width) / longest.max(1) as f64;
    let coded = ((row.coded as f64 * scale) as usize).max(1);
    let saved = ((row.plain as f64 * scale) as usize).saturating_sub(coded);
    let bar = Line::plain("■".repeat(coded)).and(Role::Faint, "·".repeat(saved));
    canvas.text(area.x, area.y, bar);
}
