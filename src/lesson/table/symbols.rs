//! The table's rows: a symbol, its count, its share, its code and the bits that it uses.
//!
//! ```text
//!     symbol  count↓  share                 code   bits used
//!   ▶  a           5  45.5% ██████████████  0              5
//!      b           2  18.2% ██████          110            6
//! ```

use super::sort::Sort;
use super::{EncodingTable, Pane};
use crate::codec::{LONGEST_BRIEF, SymbolId, Weight, brief};
use crate::picture::{Area, Bar, Canvas, Line, Role, Rows, cut, pad, width_of};

/// Below this width, the headings are short.
const NARROW: i32 = 60;
/// The pointer before a label, and the label's margins.
const AROUND_LABEL: usize = 4;
/// Each column's least width leaves room for its heading and the arrow of a sort.
const LEAST_NAME_WIDTH: usize = 9;
const LEAST_COUNT_WIDTH: i32 = 7;
const LEAST_CODE_WIDTH: usize = 5;
const LEAST_USED_WIDTH: i32 = 10;
const LEAST_NARROW_USED_WIDTH: i32 = 5;
/// A space and `100.0%`.
const SHARE_WIDTH: usize = 7;
/// With less room than this, there are no bars.
const LEAST_BAR_WIDTH: i32 = 4;
const MOST_BAR_WIDTH: i32 = 60;
/// The columns that the bars add for a gap after them.
const BAR_GAP: i32 = 2;
/// Only this many rows are measured, since an alphabet may have tens of thousands.
const MEASURED_ROWS: usize = 300;

/// The columns of a table, at the widths that a canvas allows.
pub(super) struct SymbolColumns<'a> {
    table: &'a EncodingTable,
    is_narrow: bool,
    /// The weight that fills a bar.
    heaviest: Weight,
    total: Weight,
    label_width: usize,
    /// The label, with the pointer and the margins.
    name_width: usize,
    count_width: usize,
    bar_x: i32,
    bar_width: Option<i32>,
    code_x: i32,
    code_width: usize,
    used_width: usize,
}

impl<'a> SymbolColumns<'a> {
    /// The numbers get the room that they need, the codes what is left, and the bars the rest.
    pub fn fitting(table: &'a EncodingTable, width: i32) -> SymbolColumns<'a> {
        let is_narrow = width < NARROW;
        let label_width = table.labels.widest(table.rows.iter().copied());
        let least_name_width = if is_narrow { 0 } else { LEAST_NAME_WIDTH };
        let name_width = (label_width + AROUND_LABEL).max(least_name_width);

        let heaviest = table
            .weights
            .iter()
            .map(|(_, weight)| weight)
            .max()
            .unwrap_or(0);
        let count_width = count_width(table, heaviest);
        let cost = table.amount(table.codes.cost(&table.weights));
        let least_used_width = if is_narrow {
            LEAST_NARROW_USED_WIDTH
        } else {
            LEAST_USED_WIDTH
        };
        let used_width = width_of(&cost).max(least_used_width);

        // A space follows the share, and another the code.
        let bar_x = (name_width + count_width + SHARE_WIDTH) as i32 + 1;
        let room = width - bar_x - 1 - used_width;
        let longest_code = table.codes.longest().clamp(LEAST_CODE_WIDTH, LONGEST_BRIEF);
        let code_width = (longest_code as i32).min(room).max(1);
        // With bars, the last column of the canvas stays empty.
        let bar_room = room - code_width - BAR_GAP - 1;
        let bar_width = (bar_room >= LEAST_BAR_WIDTH).then_some(bar_room.min(MOST_BAR_WIDTH));
        SymbolColumns {
            table,
            is_narrow,
            heaviest,
            total: table.weights.total(),
            label_width,
            name_width,
            count_width,
            bar_x,
            bar_width,
            code_x: bar_x + bar_width.map_or(0, |width| width + BAR_GAP),
            code_width: code_width as usize,
            used_width: used_width as usize,
        }
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.text(0, 0, self.headings());
        let rows = Rows {
            count: self.table.rows.len(),
            focus: self.table.row,
            ..Rows::default()
        };
        rows.paint(&mut canvas.below(1), |canvas, index| {
            self.paint_row(canvas, index)
        });
    }

    fn headings(&self) -> Line {
        let symbol = if self.is_narrow { "" } else { "  symbol" };
        let count = if self.table.from_table {
            "weight"
        } else {
            "count"
        };
        let used = if !self.table.codes.is_binary() {
            "used"
        } else if self.is_narrow {
            "bits"
        } else {
            "bits used"
        };
        let before_code = 1 + (self.code_x - self.bar_x) as usize;
        let headings = [
            self.heading(Sort::Symbol, symbol, self.name_width),
            self.heading(Sort::Count, count, self.count_width),
            Line::faint(format!("{:>SHARE_WIDTH$}", "share")),
            Line::faint(" ".repeat(before_code)),
            self.heading(Sort::Code, "code", self.code_width + 1),
            self.heading(Sort::Bits, used, self.used_width),
        ];
        headings.into_iter().collect()
    }

    /// The heading of a column that can be sorted by. It has an arrow while it is.
    fn heading(&self, column: Sort, title: &str, width: usize) -> Line {
        let mut text = String::from(title);
        let mut role = Role::Faint;
        if column == self.table.sort {
            text.push(if self.table.reversed { '↑' } else { '↓' });
            role = Role::Strong;
        }
        match column {
            Sort::Symbol | Sort::Code => Line::of(role, pad(&text, width)),
            Sort::Count | Sort::Bits => Line::of(role, format!("{text:>width$}")),
        }
    }

    fn paint_row(&self, canvas: &mut Canvas<'_>, index: usize) {
        let table = self.table;
        let symbol = table.rows[index];
        let is_chosen = index == table.row;
        let number_role = if is_chosen { Role::Lit } else { Role::Plain };
        let code_role = if is_chosen { Role::Lit } else { Role::Strong };

        let name = Line::pointer(is_chosen && table.pane == Pane::Symbols)
            .then(table.labels.chip(symbol, self.label_width))
            .padded(self.name_width as i32);
        let weight = table.weights.get(symbol);
        let count = right_aligned(&table.amount(weight), self.count_width);
        let share = right_aligned(&self.share(weight), SHARE_WIDTH);
        canvas.text(0, 0, name.and(number_role, count + &share));

        self.paint_bar(canvas, symbol);

        let code = table.codes.get(symbol).map(brief).unwrap_or_default();
        let code = pad(&cut(&code, self.code_width), self.code_width + 1);
        let used = right_aligned(&table.amount(table.used(symbol)), self.used_width);
        canvas.text(
            self.code_x,
            0,
            Line::of(code_role, code).and(number_role, used),
        );
    }

    /// A symbol that occurs at all is never shown as `0.0%`.
    fn share(&self, weight: Weight) -> String {
        let percent = 100.0 * weight as f64 / self.total.max(1) as f64;
        if percent > 0.0 && percent < 0.05 {
            "<0.1%".into()
        } else {
            format!("{percent:.1}%")
        }
    }

    fn paint_bar(&self, canvas: &mut Canvas<'_>, symbol: SymbolId) {
        let Some(width) = self.bar_width else {
            return;
        };
        let size = self.table.weights.get(symbol) as f64;
        let role = Role::Fill(self.table.labels.hue(symbol));
        let bar = Bar::solid(Line::default(), size, role, Line::default());
        bar.paint(
            canvas,
            Area::new(self.bar_x, 0, width, 1),
            self.heaviest as f64,
        );
    }
}

/// The heaviest weight is not always the widest, since another may have more decimal places.
fn count_width(table: &EncodingTable, heaviest: Weight) -> usize {
    let mut width = width_of(&table.amount(heaviest)).max(LEAST_COUNT_WIDTH);
    for &symbol in table.rows.iter().take(MEASURED_ROWS) {
        width = width.max(width_of(&table.amount(table.weights.get(symbol))));
    }
    width as usize
}

fn right_aligned(text: &str, width: usize) -> String {
    format!("{text:>width$}")
}
