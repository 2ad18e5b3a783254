//! The table's rows: a symbol, its count, its share, its code and the bits that it uses.

use super::{EncodingTable, Pane, Sort};
use crate::codec::brief;
use crate::picture::{Area, Bar, Canvas, Line, Role, Rows, cut, pad, width_of};

impl EncodingTable {
    pub(super) fn paint_symbols(&self, canvas: &mut Canvas<'_>) {
        let (weights, labels, is_narrow) = (&self.weights, &self.labels, canvas.width < 60);
        let label = labels.widest(self.rows.iter().copied());
        let (heaviest, total) = (
            weights.iter().map(|entry| entry.1).max().unwrap_or(0),
            weights.total().max(1) as f64,
        );
        let widest = |text: &dyn Fn(_) -> String| {
            self.rows
                .iter()
                .take(300)
                .map(|&symbol| width_of(&text(symbol)))
                .max()
                .unwrap_or(0)
        };
        let count = widest(&|symbol| self.amount(weights.get(symbol)))
            .max(width_of(&self.amount(heaviest)))
            .max(7) as usize;
        let used =
            (width_of(&self.amount(self.codes.cost(weights))).max(if is_narrow { 5 } else { 10 }))
                as usize;
        let name = (label + 4).max(if is_narrow { 0 } else { 9 });
        let left = (name + count + 7) as i32;
        let code = (self.codes.longest().clamp(5, 20) as i32)
            .min(canvas.width - left - used as i32 - 2)
            .max(1) as usize;
        let bar = Some(canvas.width - left - (code + used) as i32 - 5)
            .filter(|&bar| bar >= 4)
            .map_or(0, |bar| bar.min(60) + 2);

        let heading = |sort: Option<Sort>, text: &str| match sort == Some(self.sort) {
            true => (
                Role::Strong,
                format!("{text}{}", if self.reversed { "↑" } else { "↓" }),
            ),
            false => (Role::Faint, text.to_owned()),
        };
        let headings = [
            (
                heading(Some(Sort::Symbol), if is_narrow { "" } else { "  symbol" }),
                name,
                false,
            ),
            (
                heading(
                    Some(Sort::Count),
                    if self.from_table { "weight" } else { "count" },
                ),
                count,
                true,
            ),
            (heading(None, "share"), 7, true),
            (heading(None, ""), bar as usize + 1, false),
            (heading(Some(Sort::Code), "code"), code + 1, false),
            (
                heading(
                    Some(Sort::Bits),
                    if !self.codes.is_binary() {
                        "used"
                    } else if is_narrow {
                        "bits"
                    } else {
                        "bits used"
                    },
                ),
                used,
                true,
            ),
        ];
        let aligned = |((role, text), width, at_right): ((Role, String), usize, bool)| {
            Line::of(
                role,
                if at_right {
                    format!("{text:>width$}")
                } else {
                    pad(&text, width)
                },
            )
        };
        canvas.text(0, 0, headings.into_iter().map(aligned).collect());

        let rows = Rows {
            count: self.rows.len(),
            focus: self.row,
            ..Rows::default()
        };
        rows.paint(&mut canvas.below(1), |canvas, index| {
            let (symbol, here) = (self.rows[index], index == self.row);
            let (weight, role) = (
                weights.get(symbol),
                if here { Role::Lit } else { Role::Plain },
            );
            let start = Line::pointer(here && self.pane == Pane::Symbols)
                .then(labels.chip(symbol, label))
                .padded(name as i32);
            let share = match 100.0 * weight as f64 / total {
                share if share > 0.0 && share < 0.05 => "<0.1%".into(),
                share => format!("{share:.1}%"),
            };
            canvas.text(
                0,
                0,
                start.and(role, format!("{:>count$}{share:>7}", self.amount(weight))),
            );
            if bar > 0 {
                let solid = Bar::solid(
                    Line::default(),
                    weight as f64,
                    Role::Fill(labels.hue(symbol)),
                    Line::default(),
                );
                solid.paint(canvas, Area::new(left + 1, 0, bar - 2, 1), heaviest as f64);
            }
            let bits = pad(
                &cut(&self.codes.get(symbol).map(brief).unwrap_or_default(), code),
                code + 1,
            );
            let end = Line::of(if here { role } else { Role::Strong }, bits)
                .and(role, format!("{:>used$}", self.amount(self.used(symbol))));
            canvas.text(left + bar + 1, 0, end);
        });
    }
}
