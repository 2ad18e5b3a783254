//! Build by Shannon–Fano's method: the sorted symbols are cut in two, and each part again.

mod captions;
mod step;
mod table;
mod tree;

use std::ops::Range;
use std::sync::Arc;

use crate::codec::CutRecord;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::{Priority, Stop};
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{MainPicture, Scene};
use crate::words::{counted, number};
use captions::caption_of;
use step::{CutsStep, listing};
use table::CutsTable;

/// Weighing the places, and cutting at the best.
const STEPS_PER_CUT: u64 = 2;
/// The guided route shows both steps of this many cuts.
const CUTS_IN_FULL: u64 = 7;

pub struct CutsStage {
    table: CutsTable,
}

#[derive(Clone, Copy)]
pub enum CutsPart {
    Opening,
    Sort,
    Cuts,
    Closing,
}

impl CutsStage {
    pub fn new(encoder: Arc<EncoderState>, record: CutRecord) -> CutsStage {
        CutsStage {
            table: CutsTable::new(encoder, record),
        }
    }

    fn cuts(&self) -> usize {
        self.table.record.cuts.len()
    }

    fn progress(&self, step: &CutsStep) -> String {
        let reached = match step {
            CutsStep::Weigh { nth, .. } => nth + 1,
            _ => step.cuts_made(),
        };
        format!("cut {} of {}", number(reached), number(self.cuts()))
    }

    fn picture(&self, step: CutsStep) -> MainPicture<'_> {
        let grid = self.table.grid(&step);
        let forest = self.table.tree.forest(&step);
        MainPicture::grid(grid, move |row| self.table.row(row, &step), Some(forest))
    }
}

impl StageScript for CutsStage {
    type Part = CutsPart;
    type Step = CutsStep;
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(CutsPart, u64)> {
        vec![
            (CutsPart::Opening, 1),
            (CutsPart::Sort, 1),
            (CutsPart::Cuts, STEPS_PER_CUT * self.cuts() as u64),
            (CutsPart::Closing, 1),
        ]
    }

    fn step(&self, part: CutsPart, index: u64) -> CutsStep {
        match part {
            CutsPart::Opening => CutsStep::Opening,
            CutsPart::Sort => CutsStep::Sort,
            CutsPart::Cuts => {
                let nth = (index / STEPS_PER_CUT) as usize;
                let cut = self.table.record.cuts[nth].clone();
                if index.is_multiple_of(STEPS_PER_CUT) {
                    CutsStep::Weigh { nth, cut }
                } else {
                    CutsStep::Make { nth, cut }
                }
            }
            CutsPart::Closing => CutsStep::Closing { cuts: self.cuts() },
        }
    }

    fn scene(&self, step: CutsStep) -> Scene<'_> {
        let caption = caption_of(&self.table, &step);
        Scene {
            progress: self.progress(&step),
            band: Some(self.table.encoder.input_band()),
            pseudocode: Some(listing(&step)),
            ..Scene::new(self.picture(step), caption)
        }
    }

    fn ends_round(&self, part: CutsPart, index: u64) -> bool {
        !self.step(part, index).is_weighing()
    }

    fn stops(&self, part: CutsPart, length: u64) -> Vec<Stop> {
        match part {
            CutsPart::Cuts => Stop::of_rounds(length, STEPS_PER_CUT, CUTS_IN_FULL),
            _ => Stop::each(0..length, Priority::Wanted),
        }
    }

    fn skipped(&self, _: CutsPart, steps: Range<u64>) -> String {
        match (steps.end - steps.start) / STEPS_PER_CUT {
            0 => "weighing this cut".into(),
            cuts => counted(cuts, "more cut"),
        }
    }
}
