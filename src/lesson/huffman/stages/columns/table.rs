//! What a reduction table holds: for each merge, a column of the nodes that are waiting.

use crate::codec::{NodeId, brief};
use crate::lesson::huffman::encoder_pictures::{MOST_CODE_WIDTH, TILE_PADDING};
use crate::lesson::huffman::growth::TreeGrowth;
use crate::picture::width_of;

pub struct ReductionTable {
    pub growth: TreeGrowth,
    pub columns: Vec<ReductionColumn>,
    /// The width of the symbols' labels, which come before the first column.
    pub label_width: i32,
}

pub struct ReductionColumn {
    /// Heaviest first, so those that are merged are at the bottom.
    pub entries: Vec<NodeId>,
    pub weight_width: i32,
    pub code_width: i32,
}

impl ReductionTable {
    pub fn new(growth: TreeGrowth) -> ReductionTable {
        // A node is in many columns, so it is measured just once.
        let mut weight_widths = Vec::new();
        let mut code_widths = Vec::new();
        for node in (0..growth.figure.tree.len() as u32).map(NodeId) {
            let code = brief(&growth.figure.code(node));
            weight_widths.push(width_of(&growth.weight(node)));
            code_widths.push(width_of(&code).min(MOST_CODE_WIDTH));
        }
        let mut columns = Vec::new();
        for entries in growth.record.columns() {
            columns.push(ReductionColumn {
                weight_width: widest(&entries, &weight_widths),
                code_width: widest(&entries, &code_widths),
                entries,
            });
        }
        ReductionTable {
            columns,
            label_width: growth.label_width() + TILE_PADDING,
            growth,
        }
    }

    pub fn last_column(&self) -> usize {
        self.columns.len() - 1
    }

    pub fn entries(&self, column: usize) -> &[NodeId] {
        &self.columns[column].entries
    }

    /// The node that a column's bottom entries are merged into.
    pub fn sum_of(&self, column: usize) -> NodeId {
        self.growth.parent_made_by(column)
    }

    /// Where that node is in the next column.
    pub fn sum_row(&self, column: usize) -> Option<usize> {
        let next = self.columns.get(column + 1)?;
        let sum = self.sum_of(column);
        next.entries.iter().position(|&node| node == sum)
    }
}

/// The greatest of these nodes' widths.
fn widest(nodes: &[NodeId], widths: &[i32]) -> i32 {
    nodes
        .iter()
        .map(|node| widths[node.index()])
        .max()
        .unwrap_or(1)
}
