//! The saving, worked out symbol by symbol.

use crate::codec::SymbolId;
use crate::lesson::label::brief;
use crate::lesson::scene::{Main, Scene, caption};
use crate::lesson::study::{Storage, Study};
use crate::picture::{Area, Bar, Canvas, Line, Role, chart, width_of};
use crate::words::{counted, number, percent};

type Entry<'a> = Box<dyn Fn(SymbolId) -> String + 'a>;

/// A table with a column for each symbol that there is room for. Its last row is a sum.
struct Working<'a> {
    study: &'a Study,
    /// Each row's name, and what it says of a symbol.
    rows: Vec<(String, Entry<'a>)>,
    total: Line,
}

impl Working<'_> {
    fn paint(&self, canvas: &mut Canvas<'_>, left: i32) {
        let (ranked, labels, last) = (&self.study.ranked, &self.study.labels, self.rows.len() as i32);
        let (head, pitch) = if canvas.height >= 2 * last + 3 { (3, 2) } else { (1, 1) };
        let row_y = |row: i32| head + (pitch - 1) + row * pitch;
        canvas.text(0, head / 2, Line::faint("symbol"));
        for ((name, _), row) in self.rows.iter().zip(0..) {
            canvas.text(0, row_y(row), Line::faint(name).cut(left - 1));
        }
        let (mut x, room) = (left, canvas.width - self.total.width() - 3);
        for (index, &symbol) in ranked.iter().enumerate() {
            let cells: Vec<_> = self.rows.iter().map(|row| row.1(symbol)).collect();
            let width = cells.iter().map(|cell| width_of(cell)).fold(width_of(&labels.of(symbol)) + 2, i32::max)
                + 2 * (pitch - 1);
            if index > 0 && x + width + if index + 1 < ranked.len() { 5 } else { 0 } > room {
                canvas.text(x, head / 2, Line::faint(format!("and {} more", number(ranked.len() - index))));
                canvas.text(x, row_y(last - 1), Line::plain("…"));
                x += 4;
                break;
            }
            canvas.tile(Area::new(x, 0, width, head), Role::Fill(labels.hue(symbol)), vec![labels.name(symbol)]);
            for (cell, row) in cells.into_iter().zip(0..) {
                canvas.tile(Area::new(x, row_y(row), width, 1), Role::Plain, vec![Line::plain(cell)]);
            }
            if index + 1 < ranked.len() {
                canvas.text(x + width + 1, row_y(last - 1), Line::faint("+"));
            }
            x += width + 3;
        }
        canvas.text(x - 2, row_y(last - 1), Line::plain("= ").then(self.total.clone()));
    }

    /// The table above some bars.
    fn with_bars(&self, canvas: &mut Canvas<'_>, bars: &[Bar]) {
        let rows = self.rows.len() as i32;
        let (table, gap) =
            if canvas.is_large() { (2 * rows + 3, 3) } else { (rows + 1, if canvas.height >= 14 { 2 } else { 0 }) };
        let chart_rows = (canvas.height - table - gap - 1).clamp(bars.len() as i32, 5 * bars.len() as i32);
        canvas.sheet(table + gap + chart_rows, |canvas| {
            let names = self.rows.iter().map(|row| width_of(&row.0)).chain(bars.iter().map(|bar| bar.name.width()));
            let left = (names.max().unwrap_or(0) + 2).min(canvas.width * 3 / 8);
            self.paint(&mut canvas.part(Area::new(0, 0, canvas.width, table)), left);
            chart(&mut canvas.below(table + gap), left, bars);
        });
    }
}

pub fn codes_name(study: &Study) -> &'static str {
    if study.plan.build.is_some() { "Huffman" } else { "your codes" }
}

pub fn scene(study: &Study) -> Scene<'_> {
    let (weights, noun) = (&study.subject.weights, study.weight_noun());
    let [plain, fixed, coded] =
        [Storage::Plain, Storage::FixedLength, Storage::Coded].map(|storage| study.size(storage));
    let paint = move |canvas: &mut Canvas<'_>| {
        let weight = |symbol| study.show(weights.get(symbol));
        let total =
            if weights.total() == 0 || study.subject.scale.is_whole() { study.cost(coded) } else { study.show(coded) };
        let working = Working {
            study,
            rows: vec![
                (noun.into(), Box::new(weight)),
                ("code".into(), Box::new(|symbol| brief(&study.code(symbol)))),
                (
                    format!("{noun} × bits"),
                    Box::new(move |symbol| format!("{} × {}", weight(symbol), study.code(symbol).len())),
                ),
            ],
            total: Line::of(Role::Good, total),
        };
        let bar = |storage, name: &str, role| {
            study.bar(
                storage,
                Line::of(if role == Role::Good { role } else { Role::Plain }, name),
                Line::of(role, study.cost(study.size(storage))),
            )
        };
        let bars = [
            bar(Storage::Plain, "plain text", Role::Strong),
            bar(Storage::FixedLength, "fixed length", Role::Strong),
            bar(Storage::Coded, codes_name(study), Role::Good),
        ];
        working.with_bars(canvas, &bars);
    };
    let what = match plain.checked_sub(coded).filter(|&saved| saved > 0) {
        Some(saved) => format!(
            "The codes save {} − {} = {}, or {}.",
            study.amount(plain),
            study.amount(coded),
            study.cost(saved),
            percent(saved as f64, plain as f64)
        ),
        None => format!("The codes save nothing here: {} against {}.", study.cost(coded), study.amount(plain)),
    };
    let length = counted(study.length(Storage::FixedLength, study.ranked[0]), "bit");
    let why = match study.weighted {
        true if study.subject.from_table => "Each symbol costs its weight times the bits in its code. These figures are for a text with the table's weights, not for the short message.".into(),
        true => format!("Each symbol costs its count times the bits in its code. At a fixed length of {length} each, the total would be {}.", study.cost(fixed)),
        false => "You gave no weights, so each symbol is counted once. It costs the bits in its code.".into(),
    };
    Scene::new(Main::free(0, paint), caption(what, why))
}
