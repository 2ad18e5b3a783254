//! Build as a data structures course has it: an array with a row of weight, parent and children for
//! each node.

mod captions;
mod step;
mod table;

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{BuildRecord, NodeId};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::growth::TreeGrowth;
use crate::lesson::route::{Priority, Stop, strides};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Grid, GridColumn, Ribbon};
use crate::scene::{Band, Beads, Forest, MainPicture, Scene};
use crate::words::{counted, number};
use captions::caption_of;
use step::{ArrayMerge, ArrayStep, listing};
use table::{ArrayTable, columns};

/// Finding the lightest rows, and filling in their parent's.
const STEPS_PER_MERGE: u64 = 2;
/// The guided route shows this many merges, and this many climbs, before it jumps ahead.
const MERGES_IN_FULL: u64 = 8;
const CLIMBS_IN_FULL: u64 = 3;

pub struct ArrayStage {
    encoder: Arc<EncoderState>,
    growth: TreeGrowth,
    columns: Vec<GridColumn>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ArrayPart {
    Opening,
    Leaves,
    Merges,
    Climbs,
    Closing,
}

impl ArrayStage {
    pub fn new(encoder: Arc<EncoderState>, record: BuildRecord) -> ArrayStage {
        let growth = encoder.growth(record);
        ArrayStage {
            columns: columns(&growth),
            encoder,
            growth,
        }
    }

    fn symbols(&self) -> usize {
        self.encoder.codebook.weights.len()
    }

    fn merge(&self, nth: usize) -> ArrayMerge {
        let growth = &self.growth;
        let parent = growth.parent_made_by(nth);
        let lightest = growth.parts(parent);
        let steps_before = growth.leaves() + nth * growth.merge_steps();
        ArrayMerge {
            parent,
            popped_at: steps_before + lightest.len(),
            lightest,
        }
    }

    /// The trees that the rows describe.
    fn forest(&self, step: &ArrayStep) -> Forest<'_> {
        let growth = &self.growth;
        match step {
            ArrayStep::Opening => growth.forest(0),
            ArrayStep::FillLeaves => Forest {
                active: None,
                ..growth.forest(growth.leaves())
            },
            ArrayStep::FindLightest(merge) => growth.forest(merge.popped_at),
            // The builder's join comes straight after its last pop.
            ArrayStep::FillParent(merge) => growth.forest(merge.popped_at + 1),
            ArrayStep::Climb { leaf, .. } => Forest::path_to(&growth.figure, Some(*leaf)),
            ArrayStep::Closing => Forest::whole(&growth.figure),
        }
    }

    fn band(&self, step: &ArrayStep) -> Band<'_> {
        match *step {
            ArrayStep::Climb { leaf, .. } => self.codes_band(Some(leaf)),
            ArrayStep::Closing if self.growth.merges() > 0 => self.codes_band(None),
            _ => self.encoder.input_band(),
        }
    }

    /// The codes of the rows as far as the leaf that was just climbed from, or else all the codes.
    fn codes_band(&self, newest: Option<NodeId>) -> Band<'_> {
        let figure = &self.growth.figure;
        let symbols = self.symbols() as u64;
        let longest = figure.height(figure.tree.root) as u64;
        let count = newest.map_or(self.symbols(), |leaf| leaf.index() + 1);
        let focus = if newest.is_some() { count } else { 0 };
        Band::new(&["symbol", "code"], move |canvas| {
            let beads = Beads::fitting(&figure.labels, canvas, symbols, symbols * longest);
            let ribbon = Ribbon::new("table", count, |row| {
                let leaf = NodeId(row as u32);
                let symbol = figure.tree.symbol(leaf).unwrap_or_default();
                beads.entry(symbol, &figure.code(leaf), Some(leaf) == newest)
            });
            ribbon.line(canvas, 0, focus);
        })
    }
}

impl StageScript for ArrayStage {
    type Part = ArrayPart;
    type Step = ArrayStep;
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(ArrayPart, u64)> {
        let merges = self.growth.merges() as u64;
        // A lone leaf is the root, and has nowhere to climb.
        let climbs = if merges > 0 { self.symbols() as u64 } else { 0 };
        vec![
            (ArrayPart::Opening, 1),
            (ArrayPart::Leaves, 1),
            (ArrayPart::Merges, STEPS_PER_MERGE * merges),
            (ArrayPart::Climbs, climbs),
            (ArrayPart::Closing, 1),
        ]
    }

    fn step(&self, part: ArrayPart, index: u64) -> ArrayStep {
        match part {
            ArrayPart::Opening => ArrayStep::Opening,
            ArrayPart::Leaves => ArrayStep::FillLeaves,
            ArrayPart::Merges => {
                let merge = self.merge((index / STEPS_PER_MERGE) as usize);
                if ends_merge(index) {
                    ArrayStep::FillParent(merge)
                } else {
                    ArrayStep::FindLightest(merge)
                }
            }
            ArrayPart::Climbs => {
                let leaf = NodeId(index as u32);
                let path = self.growth.figure.ancestry(leaf).collect();
                ArrayStep::Climb { leaf, path }
            }
            ArrayPart::Closing => ArrayStep::Closing,
        }
    }

    fn scene(&self, step: ArrayStep) -> Scene<'_> {
        let band = self.band(&step);
        let listing = listing(&step);
        let caption = caption_of(&self.encoder, &self.growth, &step);
        let forest = self.forest(&step);
        let table = ArrayTable::new(&self.growth, step);
        let grid = Grid {
            columns: self.columns.clone(),
            count: self.growth.record.tree.len(),
            focus: table.focus(),
        };
        let progress = format!("row {} of {}", number(table.filled()), number(grid.count));
        let picture =
            MainPicture::grid(grid, move |row| table.row(NodeId(row as u32)), Some(forest));
        Scene {
            progress,
            band: Some(band),
            pseudocode: Some(listing),
            ..Scene::new(picture, caption)
        }
    }

    fn ends_round(&self, part: ArrayPart, index: u64) -> bool {
        part != ArrayPart::Merges || ends_merge(index)
    }

    fn shows_merge(&self, part: ArrayPart, index: u64) -> bool {
        part == ArrayPart::Merges && ends_merge(index)
    }

    fn stops(&self, part: ArrayPart, length: u64) -> Vec<Stop> {
        match part {
            ArrayPart::Merges => Stop::of_rounds(length, STEPS_PER_MERGE, MERGES_IN_FULL),
            _ => Stop::each(strides(length, CLIMBS_IN_FULL, 1), Priority::Wanted),
        }
    }

    fn skipped(&self, part: ArrayPart, steps: Range<u64>) -> String {
        let count = steps.end - steps.start;
        match part {
            ArrayPart::Merges if count == 1 => "the search for the lightest".into(),
            ArrayPart::Merges => counted(count / STEPS_PER_MERGE, "more row"),
            _ => counted(count, "more code"),
        }
    }
}

/// Whether this step of the merges is the last of its merge.
fn ends_merge(index: u64) -> bool {
    (index + 1).is_multiple_of(STEPS_PER_MERGE)
}
