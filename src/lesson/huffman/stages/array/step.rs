//! What happens at one step of filling the array, and its line of the listing.

use crate::codec::NodeId;
use crate::scene::Pseudocode;
use crate::words::ListingLine;

pub enum ArrayStep {
    Opening,
    FillLeaves,
    FindLightest(ArrayMerge),
    FillParent(ArrayMerge),
    /// `path` runs from the leaf up to the root.
    Climb {
        leaf: NodeId,
        path: Vec<NodeId>,
    },
    Closing,
}

pub struct ArrayMerge {
    pub parent: NodeId,
    /// The rows that it joins, lightest first.
    pub lightest: Vec<NodeId>,
    /// How many of the builder's steps are done once the last of those is popped.
    pub popped_at: usize,
}

/// A node's row. Rows are numbered from 1, so that 0 can stand for no row.
pub fn row_number(node: NodeId) -> String {
    (node.index() + 1).to_string()
}

#[derive(Clone, Copy, PartialEq)]
enum ArrayLine {
    FillLeaves,
    ForEachEmptyRow,
    FindLightest,
    WithNoParent,
    FillParent,
    ForEachLeaf,
    Climb,
}

impl ArrayLine {
    const ALL: [Self; 7] = [
        Self::FillLeaves,
        Self::ForEachEmptyRow,
        Self::FindLightest,
        Self::WithNoParent,
        Self::FillParent,
        Self::ForEachLeaf,
        Self::Climb,
    ];
}

impl ListingLine for ArrayLine {
    fn text(self) -> &'static str {
        match self {
            Self::FillLeaves => "give each leaf a row",
            Self::ForEachEmptyRow => "for each empty row",
            Self::FindLightest => "  find the lightest rows",
            Self::WithNoParent => "      that have no parent",
            Self::FillParent => "  make this their parent",
            Self::ForEachLeaf => "for each leaf",
            Self::Climb => "  climb to the root",
        }
    }
}

pub fn listing(step: &ArrayStep) -> Pseudocode {
    let running = match step {
        ArrayStep::FillLeaves => Some(ArrayLine::FillLeaves),
        ArrayStep::FindLightest(_) => Some(ArrayLine::FindLightest),
        ArrayStep::FillParent(_) => Some(ArrayLine::FillParent),
        ArrayStep::Climb { .. } => Some(ArrayLine::Climb),
        ArrayStep::Opening | ArrayStep::Closing => None,
    };
    Pseudocode::of(&ArrayLine::ALL, running, Vec::new())
}
