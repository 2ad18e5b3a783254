//! The picture of the table decoder's slots, beside the tree.

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{LookupTable, NodeId};
use crate::picture::{Canvas, Line, Role, Rows};
use crate::scene::{Forest, MainPicture, TreeFigure};
use crate::words::counted;

/// The columns of a row beside its index and its label: the pointer, the length and the gaps.
const FIXED_WIDTH: usize = 14;
/// The slots of an index up to this long fit in one column.
const ONE_COLUMN_BITS: usize = 3;
/// A canvas with no more rows than those slots need has no room for the heading.
const ONE_COLUMN_ROWS: i32 = 1 << ONE_COLUMN_BITS;

pub struct SlotsView<'a> {
    pub figure: &'a TreeFigure,
    pub table: Arc<LookupTable>,
    /// How many of the table's entries are in.
    pub filled: usize,
    pub pointed: Range<usize>,
}

impl<'a> SlotsView<'a> {
    /// The table, and the tree with the way to `node` lit.
    pub fn picture(self, node: Option<NodeId>) -> MainPicture<'a> {
        let figure = self.figure;
        let entries = self.table.entries.iter();
        let label_width = figure
            .labels
            .widest(entries.filter_map(|entry| figure.tree.symbol(entry.node?)));
        let columns = if self.table.k > ONE_COLUMN_BITS { 2 } else { 1 };
        MainPicture::table_and_tree(
            columns * self.column_width(label_width),
            move |canvas| self.paint(canvas, label_width),
            Forest::path_to(figure, node),
        )
    }

    fn column_width(&self, label_width: usize) -> i32 {
        (self.table.k + label_width + FIXED_WIDTH) as i32
    }

    fn paint(&self, canvas: &mut Canvas<'_>, label_width: usize) {
        let top = if canvas.height > ONE_COLUMN_ROWS {
            1
        } else {
            0
        };
        let heading = Line::faint("slot").padded(self.table.k as i32);
        canvas.text(2, top - 1, heading.and(Role::Faint, " holds"));
        let rows = Rows {
            count: self.table.slots.len(),
            focus: self.pointed.start,
            column_width: Some(self.column_width(label_width)),
        };
        rows.lines(&mut canvas.below(top), |slot| self.row(slot, label_width));
    }

    /// The bits of the index that are the entry's code stand out from the rest.
    fn row(&self, slot: usize, label_width: usize) -> Line {
        let entry_number = self.table.slots[slot];
        let entry = self.table.entries[entry_number];
        let is_filled = entry_number < self.filled;
        let code_length = if is_filled { entry.code.len() } else { 0 };
        let content = if is_filled {
            self.content(entry.node, code_length, label_width)
        } else {
            Line::faint("·")
        };
        let is_pointed = self.pointed.contains(&slot);
        let code_role = if is_pointed { Role::Lit } else { Role::Strong };
        let index = format!("{slot:0k$b}", k = self.table.k);
        Line::pointer(is_pointed)
            .and(code_role, &index[..code_length])
            .and(Role::Faint, &index[code_length..])
            .and(Role::Plain, " ")
            .then(content)
    }

    fn content(&self, node: Option<NodeId>, code_length: usize, label_width: usize) -> Line {
        let Some(node) = node else {
            return Line::faint("no code");
        };
        let Some(symbol) = self.figure.tree.symbol(node) else {
            return Line::of(Role::Neutral, " walk on ");
        };
        let chip = self.figure.labels.chip(symbol, label_width);
        chip.and(Role::Plain, format!(" {}", counted(code_length, "bit")))
    }
}
