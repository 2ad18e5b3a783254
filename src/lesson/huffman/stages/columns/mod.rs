//! Build as information theory has it: the source is reduced column by column, and the codes are
//! traced back.

mod captions;
mod layout;
mod paint;
mod step;
mod table;

use std::ops::Range;
use std::sync::Arc;

use crate::codec::BuildRecord;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{MainPicture, Scene};
use crate::words::{counted, number};
use captions::caption_of;
use layout::ReductionSpacing;
use paint::paint_table;
use step::{ColumnsStep, listing};
use table::ReductionTable;

/// Merging the bottom entries, and writing the next column.
const STEPS_PER_REDUCTION: u64 = 2;
/// The guided route shows every step of this many columns, on the way out and on the way back.
const COLUMNS_IN_FULL: u64 = 7;

pub struct ColumnsStage {
    encoder: Arc<EncoderState>,
    table: ReductionTable,
}

#[derive(Clone, Copy)]
pub enum ColumnsPart {
    Opening,
    Sort,
    Reductions,
    LastColumn,
    Traces,
    Closing,
}

impl ColumnsPart {
    fn steps_per_column(self) -> u64 {
        match self {
            ColumnsPart::Reductions => STEPS_PER_REDUCTION,
            _ => 1,
        }
    }
}

impl ColumnsStage {
    pub fn new(encoder: Arc<EncoderState>, record: BuildRecord) -> ColumnsStage {
        ColumnsStage {
            table: ReductionTable::new(encoder.growth(record)),
            encoder,
        }
    }

    fn has_merges(&self) -> bool {
        self.table.growth.merges() > 0
    }

    fn progress(&self, step: ColumnsStep) -> String {
        let all = self.table.columns.len();
        let reached = match step {
            ColumnsStep::TraceBack { column } => column + 1,
            _ => step.columns_written(all),
        };
        format!("column {} of {}", number(reached), number(all))
    }

    fn picture(&self, step: ColumnsStep) -> MainPicture<'_> {
        let least_width = ReductionSpacing::TIGHTEST.table_width(&self.table);
        MainPicture::free(least_width, move |canvas| {
            paint_table(canvas, &self.table, step)
        })
    }
}

impl StageScript for ColumnsStage {
    type Part = ColumnsPart;
    type Step = ColumnsStep;
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(ColumnsPart, u64)> {
        let reductions = self.table.last_column() as u64;
        let once_if_merging = if self.has_merges() { 1 } else { 0 };
        vec![
            (ColumnsPart::Opening, 1),
            (ColumnsPart::Sort, once_if_merging),
            (ColumnsPart::Reductions, STEPS_PER_REDUCTION * reductions),
            (ColumnsPart::LastColumn, once_if_merging),
            (ColumnsPart::Traces, reductions),
            (ColumnsPart::Closing, 1),
        ]
    }

    fn step(&self, part: ColumnsPart, index: u64) -> ColumnsStep {
        let last = self.table.last_column();
        match part {
            ColumnsPart::Opening => ColumnsStep::Opening,
            ColumnsPart::Sort => ColumnsStep::Sort,
            ColumnsPart::Reductions => {
                let column = (index / STEPS_PER_REDUCTION) as usize;
                if index.is_multiple_of(STEPS_PER_REDUCTION) {
                    ColumnsStep::Merge { column }
                } else {
                    ColumnsStep::WriteNext { column }
                }
            }
            ColumnsPart::LastColumn => ColumnsStep::CodeLast { column: last },
            ColumnsPart::Traces => ColumnsStep::TraceBack {
                column: last - 1 - index as usize,
            },
            ColumnsPart::Closing if self.has_merges() => ColumnsStep::Closing,
            ColumnsPart::Closing => ColumnsStep::NothingToReduce,
        }
    }

    fn scene(&self, step: ColumnsStep) -> Scene<'_> {
        Scene {
            progress: self.progress(step),
            band: Some(self.encoder.input_band()),
            pseudocode: Some(listing(step)),
            ..Scene::new(
                self.picture(step),
                caption_of(&self.encoder, &self.table, step),
            )
        }
    }

    fn ends_round(&self, part: ColumnsPart, index: u64) -> bool {
        !matches!(self.step(part, index), ColumnsStep::Merge { .. })
    }

    fn shows_merge(&self, part: ColumnsPart, index: u64) -> bool {
        matches!(
            self.step(part, index),
            ColumnsStep::WriteNext { .. } | ColumnsStep::CodeLast { .. }
        )
    }

    fn stops(&self, part: ColumnsPart, length: u64) -> Vec<Stop> {
        Stop::of_rounds(length, part.steps_per_column(), COLUMNS_IN_FULL)
    }

    fn skipped(&self, part: ColumnsPart, steps: Range<u64>) -> String {
        match (steps.end - steps.start) / part.steps_per_column() {
            0 => "marking the bottom entries".into(),
            columns => counted(columns, "more column"),
        }
    }
}
