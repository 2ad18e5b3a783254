//! Why: the problem that Huffman coding solves, posed on the user's own text.

mod clash;
mod sizes;

use std::sync::Arc;

use self::clash::ThreeSymbols;
use super::verify::FileSizes;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::Scene;

pub struct WhyStage {
    encoder: Arc<EncoderState>,
    /// The real file's sizes, if one was written and decoded again without loss.
    file_sizes: Option<FileSizes>,
    three_symbols: ThreeSymbols,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Sizes,
    Idea,
    Clash,
    Prefix,
    Tree,
    Question,
}

impl WhyStage {
    pub fn new(encoder: Arc<EncoderState>, file_sizes: Option<FileSizes>) -> WhyStage {
        WhyStage { three_symbols: ThreeSymbols::of(&encoder), encoder, file_sizes }
    }
}

impl StageScript for WhyStage {
    type Part = Part;
    const NAME: StageName = StageName::Why;

    fn parts(&self) -> Vec<(Part, u64)> {
        [Part::Sizes, Part::Idea, Part::Clash, Part::Prefix, Part::Tree, Part::Question].map(|part| (part, 1)).into()
    }

    fn scene(&self, part: Part, _: u64) -> Scene<'_> {
        let scene = match part {
            Part::Sizes => sizes::three_sizes(&self.encoder, self.file_sizes),
            Part::Idea => sizes::idea(&self.encoder),
            Part::Clash => self.three_symbols.clash(),
            Part::Prefix => self.three_symbols.prefix(false),
            Part::Tree => self.three_symbols.prefix(true),
            Part::Question => self.three_symbols.question(&self.encoder),
        };
        Scene { progress: format!("{} of 6", part as usize + 1), ..scene }
    }
}
