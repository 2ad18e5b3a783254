//! Blocks: a text is cut into blocks, or a table's weights are multiplied out for every block.

mod captions;
mod grouping;
mod of_table;
mod of_text;
mod step;

use std::ops::Range;
use std::sync::Arc;

use crate::input::Blocks;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::{Stop, Thinning};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::GridColumn;
use crate::scene::{Band, MainPicture, Pseudocode, Scene};
use crate::words::{counted, number};
use captions::caption_of;
use grouping::Grouping;
use step::{BlocksLine, BlocksStep};

pub struct BlocksStage {
    grouping: Grouping,
    /// For a table.
    columns: Vec<GridColumn>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum BlocksPart {
    Opening,
    Blocks,
    Filler,
    Closing,
}

impl BlocksStage {
    pub fn new(encoder: Arc<EncoderState>, blocks: Blocks) -> BlocksStage {
        let grouping = Grouping::new(encoder, blocks);
        BlocksStage {
            columns: of_table::columns(&grouping),
            grouping,
        }
    }

    fn making(&self, block: usize) -> BlocksStep {
        if self.grouping.is_table() {
            BlocksStep::Multiply(block)
        } else if self.grouping.span(block).len() < self.grouping.size() {
            BlocksStep::CutShort(block)
        } else {
            BlocksStep::Cut(block)
        }
    }

    fn band(&self, step: BlocksStep) -> Band<'_> {
        if step == BlocksStep::Fill {
            of_table::message_band(&self.grouping.encoder)
        } else if self.grouping.is_table() {
            of_table::band(&self.grouping, step)
        } else {
            of_text::band(&self.grouping, step)
        }
    }

    fn picture(&self, step: BlocksStep) -> MainPicture<'_> {
        if self.grouping.is_table() {
            of_table::picture(&self.grouping, &self.columns, step)
        } else {
            of_text::picture(&self.grouping, step)
        }
    }

    fn listing(&self, step: BlocksStep) -> Pseudocode {
        let lines = if self.grouping.is_table() {
            BlocksLine::FOR_TABLE
        } else {
            BlocksLine::FOR_TEXT
        };
        let variables = vec![("N", self.grouping.size().to_string())];
        Pseudocode::of(&lines, step.running_line(), variables)
    }
}

impl StageScript for BlocksStage {
    type Part = BlocksPart;
    type Step = BlocksStep;
    const NAME: StageName = StageName::Blocks;

    fn parts(&self) -> Vec<(BlocksPart, u64)> {
        let fillings = if self.grouping.blocks.filler.is_some() {
            1
        } else {
            0
        };
        vec![
            (BlocksPart::Opening, 1),
            (BlocksPart::Blocks, self.grouping.count() as u64),
            (BlocksPart::Filler, fillings),
            (BlocksPart::Closing, 1),
        ]
    }

    fn step(&self, part: BlocksPart, index: u64) -> BlocksStep {
        match part {
            BlocksPart::Opening => BlocksStep::Opening,
            BlocksPart::Blocks => self.making(index as usize),
            BlocksPart::Filler => BlocksStep::Fill,
            BlocksPart::Closing => BlocksStep::Closing,
        }
    }

    fn scene(&self, step: BlocksStep) -> Scene<'_> {
        let all = self.grouping.count();
        Scene {
            progress: format!("block {} of {}", number(step.done(all)), number(all)),
            band: Some(self.band(step)),
            pseudocode: Some(self.listing(step)),
            ..Scene::new(self.picture(step), caption_of(&self.grouping, step))
        }
    }

    fn stops(&self, _: BlocksPart, length: u64) -> Vec<Stop> {
        Thinning { first: 5, jumps: 2 }.stops(length)
    }

    fn skipped(&self, _: BlocksPart, steps: Range<u64>) -> String {
        counted(steps.end - steps.start, "more block")
    }
}
