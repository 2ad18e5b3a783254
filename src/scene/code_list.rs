//! A code table, ready to be shown.

use std::ops::Range;

use super::band::Band;
use super::beads::Beads;
use crate::codec::{BRIEF_ENDS, Code, CodeTable, LONGEST_BRIEF, SymbolId, brief};
use crate::picture::{Canvas, Labels, Line, Ribbon, Role, Rows};

/// A row's pointer, the margins of its label, the space before its code and the gap after it.
const ROW_MARGINS: usize = 2 + 2 + 1 + 2;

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
        let label_width = labels.widest(entries.iter().map(|&(symbol, _)| symbol));
        let code_width = if table.longest() == 0 {
            // The only code is empty, and `brief` says so in words.
            brief(&Code::default()).len()
        } else {
            table.longest().min(LONGEST_BRIEF)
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
            .binary_search_by_key(code, |&(_, code)| code)
            .ok()
    }

    pub fn width(&self) -> i32 {
        (self.label_width + self.code_width + ROW_MARGINS) as i32
    }

    /// With a pointer at the rows in `pointed`, whose first `lit` bits are lit.
    pub fn paint(&self, canvas: &mut Canvas<'_>, pointed: Range<usize>, lit: usize) {
        let rows = Rows {
            count: self.entries.len(),
            focus: pointed.start,
            column_width: Some(self.width()),
        };
        rows.lines(canvas, |index| self.row(index, &pointed, lit));
    }

    fn row(&self, index: usize, pointed: &Range<usize>, lit: usize) -> Line {
        let (symbol, code) = self.entries[index];
        let is_pointed = pointed.contains(&index);
        let bits = brief(&code);
        let lit_end = if !is_pointed {
            0
        } else if lit >= code.len() {
            bits.len()
        } else if code.len() > LONGEST_BRIEF {
            lit.min(BRIEF_ENDS)
        } else {
            lit
        };
        let is_ruled_out = lit > 0 && !pointed.is_empty() && !is_pointed;
        let role = if is_ruled_out {
            Role::Faint
        } else {
            Role::Strong
        };
        let (lit_bits, other_bits) = bits.split_at(lit_end);
        Line::pointer(is_pointed)
            .then(self.labels.chip(symbol, self.label_width))
            .and(Role::Plain, " ")
            .and(Role::Lit, lit_bits)
            .and(role, other_bits)
    }

    /// The table on one line, with each symbol above its code.
    pub fn band(&self, active: Option<usize>) -> Band<'_> {
        Band::new(&["symbol", "code"], move |canvas| {
            self.paint_band(canvas, active)
        })
    }

    fn paint_band(&self, canvas: &mut Canvas<'_>, active: Option<usize>) {
        let count = self.entries.len();
        let most_bits = count * self.code_width;
        let beads = Beads::fitting(&self.labels, canvas, count as u64, most_bits as u64);
        let ribbon = Ribbon::new("table", count, |row| {
            let (symbol, code) = &self.entries[row];
            beads.entry(*symbol, code, Some(row) == active)
        });
        ribbon.line(canvas, 0, active.unwrap_or(0));
    }
}
