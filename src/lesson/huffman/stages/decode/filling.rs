//! The table decoder's first steps: it fills the table that the next k bits index.

use std::ops::Range;
use std::sync::Arc;

use super::slots::SlotsView;
use super::state::DecodeStage;
use crate::codec::{Code, LookupTable, NodeId, brief};
use crate::scene::{Caption, Pseudocode, Scene, caption};
use crate::words::{ListingLine, counted, number};

#[derive(Clone, Copy, PartialEq)]
enum FillLine {
    MakeTable,
    ForEachCode,
    FillSlots,
    ForEachNode,
    PointSlot,
}

const LISTING: &[FillLine] = &[
    FillLine::MakeTable,
    FillLine::ForEachCode,
    FillLine::FillSlots,
    FillLine::ForEachNode,
    FillLine::PointSlot,
];

impl ListingLine for FillLine {
    fn text(self) -> &'static str {
        match self {
            Self::MakeTable => "table ← 2^k empty slots",
            Self::ForEachCode => "for each code up to k bits",
            Self::FillSlots => "  fill the slots it starts",
            Self::ForEachNode => "for each node at depth k",
            Self::PointSlot => "  point its slot to it",
        }
    }

    fn assigns(self) -> bool {
        self == Self::MakeTable
    }
}

/// What a step does to the slots that start with a code.
#[derive(Clone, Copy)]
enum FillAction {
    MakeTable,
    LeaveEmpty(Code),
    PutLeaf(Code, NodeId),
    PointToFork(Code, NodeId),
}

pub struct FillStep {
    table: Arc<LookupTable>,
    action: FillAction,
    /// How many of the table's entries are in, with this step's.
    filled: usize,
    /// The slots of this step's entry.
    slots: Range<usize>,
}

impl FillStep {
    /// The first step makes the empty table, and each later one puts an entry in.
    pub fn count(table: &LookupTable) -> u64 {
        1 + table.entries.len() as u64
    }

    fn code(&self) -> Option<Code> {
        match self.action {
            FillAction::MakeTable => None,
            FillAction::LeaveEmpty(code)
            | FillAction::PutLeaf(code, _)
            | FillAction::PointToFork(code, _) => Some(code),
        }
    }

    fn node(&self) -> Option<NodeId> {
        match self.action {
            FillAction::MakeTable | FillAction::LeaveEmpty(_) => None,
            FillAction::PutLeaf(_, node) | FillAction::PointToFork(_, node) => Some(node),
        }
    }

    fn listing(&self) -> Pseudocode {
        let running = match self.action {
            FillAction::MakeTable => FillLine::MakeTable,
            FillAction::LeaveEmpty(_) => FillLine::ForEachCode,
            FillAction::PutLeaf(..) => FillLine::FillSlots,
            FillAction::PointToFork(..) => FillLine::PointSlot,
        };
        Pseudocode::of(
            LISTING,
            Some(running),
            vec![("k", self.table.k.to_string())],
        )
    }
}

impl DecodeStage {
    pub(super) fn fill_step(&self, table: &Arc<LookupTable>, filled: usize) -> FillStep {
        let mut step = FillStep {
            table: table.clone(),
            action: FillAction::MakeTable,
            filled,
            slots: 0..0,
        };
        if let Some(entry) = table.entries[..filled].last() {
            let tree = &self.file.figure.tree;
            step.slots = table.slots_of(entry);
            step.action = match entry.node {
                None => FillAction::LeaveEmpty(entry.code),
                Some(node) if tree.symbol(node).is_some() => FillAction::PutLeaf(entry.code, node),
                Some(node) => FillAction::PointToFork(entry.code, node),
            };
        }
        step
    }

    pub(super) fn filling_scene(&self, step: &FillStep) -> Scene<'_> {
        let codes = &self.file.code_list;
        let row = step.code().and_then(|code| codes.row_of(&code));
        let slots = SlotsView {
            figure: &self.file.figure,
            table: step.table.clone(),
            filled: step.filled,
            pointed: step.slots.clone(),
        };
        let all_slots = step.table.slots.len();
        Scene {
            progress: format!("slot {} of {}", number(step.slots.end), number(all_slots)),
            band: Some(codes.band(row)),
            pseudocode: Some(step.listing()),
            ..Scene::new(slots.picture(step.node()), self.filling_caption(step))
        }
    }

    fn filling_caption(&self, step: &FillStep) -> Caption {
        let figure = &self.file.figure;
        let k_bits = counted(step.table.k, "bit");
        match step.action {
            FillAction::MakeTable => caption(
                format!(
                    "Make a table with a slot for each of the {} strings of {k_bits}.",
                    number(1 << step.table.k)
                ),
                "Filling it once saves walking the tree for every symbol: the next bits will say \
                 at once which symbol comes next.",
            ),
            FillAction::LeaveEmpty(code) => caption(
                format!("Leave the slots that start with {} empty.", brief(&code)),
                "No code starts that way.",
            ),
            FillAction::PutLeaf(code, leaf) if step.slots.len() == 1 => caption(
                format!("Put {} in slot {}.", figure.name(leaf), brief(&code)),
                format!("Its code has exactly {k_bits}."),
            ),
            FillAction::PutLeaf(code, leaf) => caption(
                format!(
                    "Put {} in the {} slots that start with {}.",
                    figure.name(leaf),
                    number(step.slots.len()),
                    brief(&code)
                ),
                "Its code is shorter than the index, so the bits after it belong to the next \
                 symbol, and may be anything.",
            ),
            FillAction::PointToFork(code, fork) => caption(
                format!(
                    "Slot {} is not enough to tell {} apart.",
                    brief(&code),
                    figure.symbols(fork, "and")
                ),
                format!(
                    "Their codes are longer than {k_bits}, so the slot points into the tree, and \
                     the decoder walks on from there."
                ),
            ),
        }
    }
}
