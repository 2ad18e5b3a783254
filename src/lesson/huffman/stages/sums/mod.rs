//! Build by Shannon's method: each code is the first binary places of a running sum.

mod captions;
mod step;
mod table;

use std::ops::Range;
use std::sync::Arc;

use crate::codec::ShannonRow;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::{Priority, Stop};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Grid, GridColumn};
use crate::scene::{MainPicture, Scene};
use crate::words::{counted, number};
use captions::caption_of;
use step::{ShannonCell, SumsStep, listing};
use table::ShannonTable;

const STEPS_PER_ROW: u64 = ShannonCell::ALL.len() as u64;
/// The guided route shows every step of this many rows.
const ROWS_IN_FULL: u64 = 6;

pub struct SumsStage {
    table: ShannonTable,
    columns: Vec<GridColumn>,
}

#[derive(Clone, Copy)]
pub enum SumsPart {
    Opening,
    Sort,
    Rows,
    Closing,
}

impl SumsStage {
    pub fn new(encoder: Arc<EncoderState>, rows: Vec<ShannonRow>) -> SumsStage {
        let table = ShannonTable::new(encoder, rows);
        SumsStage {
            columns: table.columns(),
            table,
        }
    }

    fn progress(&self, step: SumsStep) -> String {
        let all = self.table.rows.len();
        let reached = match step {
            SumsStep::Opening | SumsStep::Sort => 0,
            SumsStep::WorkOut { row, .. } => row + 1,
            SumsStep::Closing => all,
        };
        format!("symbol {} of {}", number(reached), number(all))
    }

    fn picture(&self, step: SumsStep) -> MainPicture<'_> {
        let grid = Grid {
            columns: self.columns.clone(),
            count: self.table.rows.len(),
            focus: match step {
                SumsStep::WorkOut { row, .. } => row,
                _ => 0,
            },
        };
        MainPicture::grid(grid, move |row| self.table.row(row, step), None)
    }
}

impl StageScript for SumsStage {
    type Part = SumsPart;
    type Step = SumsStep;
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(SumsPart, u64)> {
        vec![
            (SumsPart::Opening, 1),
            (SumsPart::Sort, 1),
            (SumsPart::Rows, STEPS_PER_ROW * self.table.rows.len() as u64),
            (SumsPart::Closing, 1),
        ]
    }

    fn step(&self, part: SumsPart, index: u64) -> SumsStep {
        match part {
            SumsPart::Opening => SumsStep::Opening,
            SumsPart::Sort => SumsStep::Sort,
            SumsPart::Rows => SumsStep::WorkOut {
                row: (index / STEPS_PER_ROW) as usize,
                cell: ShannonCell::ALL[(index % STEPS_PER_ROW) as usize],
            },
            SumsPart::Closing => SumsStep::Closing,
        }
    }

    fn scene(&self, step: SumsStep) -> Scene<'_> {
        Scene {
            progress: self.progress(step),
            band: Some(self.table.encoder.input_band()),
            pseudocode: Some(listing(step)),
            ..Scene::new(self.picture(step), caption_of(&self.table, step))
        }
    }

    fn ends_round(&self, part: SumsPart, index: u64) -> bool {
        match self.step(part, index) {
            SumsStep::WorkOut { cell, .. } => cell == ShannonCell::Code,
            _ => true,
        }
    }

    fn stops(&self, part: SumsPart, length: u64) -> Vec<Stop> {
        match part {
            SumsPart::Rows => Stop::of_rounds(length, STEPS_PER_ROW, ROWS_IN_FULL),
            _ => Stop::each(0..length, Priority::Wanted),
        }
    }

    fn skipped(&self, _: SumsPart, steps: Range<u64>) -> String {
        match (steps.end - steps.start) / STEPS_PER_ROW {
            0 => "this row's sum and length".into(),
            rows => counted(rows, "more row"),
        }
    }
}
