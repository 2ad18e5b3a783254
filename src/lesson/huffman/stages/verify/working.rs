//! A sum worked out symbol by symbol, above the bars that compare its total with others.

use crate::codec::SymbolId;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Area, Bar, Canvas, Line, Role, chart, width_of};
use crate::words::number;

pub type Entry<'a> = Box<dyn Fn(SymbolId) -> String + 'a>;

/// A table with a column for each symbol that there is room for. Its last row is a sum.
pub struct Working<'a> {
    pub encoder: &'a EncoderState,
    /// Each row's name, and what it says of a symbol.
    pub rows: Vec<(String, Entry<'a>)>,
    pub total: Line,
}

impl Working<'_> {
    fn paint(&self, canvas: &mut Canvas<'_>, left: i32) {
        let (ranked, labels, last) = (
            &self.encoder.ranked,
            &self.encoder.labels,
            self.rows.len() as i32,
        );
        let (head, pitch) = if canvas.height >= 2 * last + 3 {
            (3, 2)
        } else {
            (1, 1)
        };
        let row_y = |row: i32| head + (pitch - 1) + row * pitch;
        canvas.text(0, head / 2, Line::faint("symbol"));
        for ((name, _), row) in self.rows.iter().zip(0..) {
            canvas.text(0, row_y(row), Line::faint(name).cut(left - 1));
        }
        let (mut x, room) = (left, canvas.width - self.total.width() - 3);
        for (index, &symbol) in ranked.iter().enumerate() {
            let cells: Vec<_> = self.rows.iter().map(|row| row.1(symbol)).collect();
            let width = cells
                .iter()
                .map(|cell| width_of(cell))
                .fold(width_of(&labels.of(symbol)) + 2, i32::max)
                + 2 * (pitch - 1);
            if index > 0 && x + width + if index + 1 < ranked.len() { 5 } else { 0 } > room {
                let rest = number(ranked.len() - index);
                let note = Some(format!("and {rest} more"))
                    .filter(|note| x + width_of(note) <= canvas.width);
                canvas.text(x, head / 2, Line::faint(note.unwrap_or("…".into())));
                canvas.ellipsis(x, row_y(last - 1), Role::Plain);
                x += 4;
                break;
            }
            canvas.tile(
                Area::new(x, 0, width, head),
                Role::Fill(labels.hue(symbol)),
                vec![labels.name(symbol)],
            );
            for (cell, row) in cells.into_iter().zip(0..) {
                canvas.tile(
                    Area::new(x, row_y(row), width, 1),
                    Role::Plain,
                    vec![Line::plain(cell)],
                );
            }
            if index + 1 < ranked.len() {
                canvas.text(x + width + 1, row_y(last - 1), Line::faint("+"));
            }
            x += width + 3;
        }
        canvas.text(
            x - 2,
            row_y(last - 1),
            Line::plain("= ").then(self.total.clone()),
        );
    }

    /// The table above some bars.
    pub fn with_bars(&self, canvas: &mut Canvas<'_>, bars: &[Bar]) {
        let rows = self.rows.len() as i32;
        let (table, gap) = if canvas.is_large() {
            (2 * rows + 3, 3)
        } else {
            (rows + 1, if canvas.height >= 14 { 2 } else { 0 })
        };
        let chart_rows =
            (canvas.height - table - gap - 1).clamp(bars.len() as i32, 5 * bars.len() as i32);
        canvas.sheet(table + gap + chart_rows, |canvas| {
            let names = self
                .rows
                .iter()
                .map(|row| width_of(&row.0))
                .chain(bars.iter().map(|bar| bar.name.width()));
            let left = (names.max().unwrap_or(0) + 2).min(canvas.width * 3 / 8);
            self.paint(&mut canvas.part(Area::new(0, 0, canvas.width, table)), left);
            chart(&mut canvas.below(table + gap), left, bars);
        });
    }
}
