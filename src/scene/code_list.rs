//! A code table, ready to be shown.

use std::ops::Range;

use super::beads::Beads;
use super::layout::Band;
use crate::codec::{Code, CodeTable, SymbolId, brief};
use crate::picture::{Canvas, Labels, Line, Ribbon, Role, Rows};

pub struct CodeList {
    pub entries: Vec<(SymbolId, Code)>,
    labels: Labels,
    label_width: usize,
    code_width: usize,
}

impl CodeList {
    /// From left to right in the tree.
    pub fn by_code(table: &CodeTable, labels: &Labels) -> CodeList {
        let entries = table.by_code();
        let label_width = labels.widest(entries.iter().map(|entry| entry.0));
        let code_width = if table.longest() == 0 {
            9
        } else {
            table.longest().min(20)
        };
        CodeList {
            entries,
            labels: labels.clone(),
            label_width,
            code_width,
        }
    }

    pub fn row_of(&self, code: &Code) -> Option<usize> {
        self.entries
            .binary_search_by_key(code, |entry| entry.1)
            .ok()
    }

    pub fn width(&self) -> i32 {
        (self.label_width + self.code_width + 7) as i32
    }

    /// With a pointer at the rows in `pointed`, whose first `lit` bits are lit.
    pub fn paint(&self, canvas: &mut Canvas<'_>, pointed: Range<usize>, lit: usize) {
        let rows = Rows {
            count: self.entries.len(),
            focus: pointed.start,
            column_width: Some(self.width()),
        };
        rows.lines(canvas, |index| {
            let (symbol, code) = self.entries[index];
            let (here, bits) = (pointed.contains(&index), brief(&code));
            let split = match here {
                false => 0,
                true if lit >= code.len() => bits.len(),
                true if code.len() > 20 => lit.min(8),
                true => lit,
            };
            let role = if here || lit == 0 || pointed.is_empty() {
                Role::Strong
            } else {
                Role::Faint
            };
            let label = Line::pointer(here)
                .then(self.labels.chip(symbol, self.label_width))
                .and(Role::Plain, " ");
            label
                .and(Role::Lit, &bits[..split])
                .and(role, &bits[split..])
        });
    }

    pub fn band(&self, active: Option<usize>) -> Band<'_> {
        Band::new(&["symbol", "code"], move |canvas| {
            let count = self.entries.len();
            let beads = Beads::fitting(
                &self.labels,
                canvas,
                count as u64,
                (count * self.code_width) as u64,
            );
            let entry = |row: usize| {
                beads.entry(
                    self.entries[row].0,
                    &self.entries[row].1,
                    Some(row) == active,
                )
            };
            Ribbon::new("table", count, entry).line(canvas, 0, active.unwrap_or(0));
        })
    }
}
