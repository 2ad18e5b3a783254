//! Why: the problem that Huffman coding solves, posed on the user's own text.

mod clash;
mod digits;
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
    /// For a code that is not binary, in place of the four before it.
    Digits,
}

impl WhyStage {
    pub fn new(encoder: Arc<EncoderState>, file_sizes: Option<FileSizes>) -> WhyStage {
        WhyStage {
            three_symbols: ThreeSymbols::of(&encoder),
            encoder,
            file_sizes,
        }
    }
}

impl StageScript for WhyStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Why;

    fn parts(&self) -> Vec<(Part, u64)> {
        let binary = u64::from(self.encoder.is_binary());
        let in_bits =
            [Part::Clash, Part::Prefix, Part::Tree, Part::Question].map(|part| (part, binary));
        [
            &[(Part::Sizes, 1), (Part::Idea, 1)],
            &in_bits[..],
            &[(Part::Digits, 1 - binary)],
        ]
        .concat()
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, _): Self::Step) -> Scene<'_> {
        let scene = match part {
            Part::Sizes => sizes::three_sizes(&self.encoder, self.file_sizes),
            Part::Idea => sizes::idea(&self.encoder),
            Part::Clash => self.three_symbols.clash(),
            Part::Prefix => self.three_symbols.prefix(false),
            Part::Tree => self.three_symbols.prefix(true),
            Part::Question => self.three_symbols.question(&self.encoder),
            Part::Digits => digits::scene(&self.encoder),
        };
        let steps = if self.encoder.is_binary() { 6 } else { 3 };
        Scene {
            progress: format!("{} of {steps}", steps.min(part as usize + 1)),
            ..scene
        }
    }
}
