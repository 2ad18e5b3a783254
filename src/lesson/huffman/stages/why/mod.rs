//! Why: the problem that Huffman coding solves, posed on the user's own text.

mod clash;
mod digits;
mod first_codes;
mod idea;
mod question;
mod sizes;
mod sketch;
mod three_symbols;
mod ways;

use std::sync::Arc;

use self::clash::PathLabels;
use self::three_symbols::ThreeSymbols;
use super::verify::FileSizes;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::Scene;

pub struct WhyStage {
    encoder: Arc<EncoderState>,
    /// The file that the text came from.
    file_name: Option<String>,
    /// The real file's sizes, if one was written and decoded again without loss.
    file_sizes: Option<FileSizes>,
    three_symbols: ThreeSymbols,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WhyStep {
    Sizes,
    Idea,
    Clash,
    Prefix,
    Tree,
    Question,
    /// For a code that is not binary, in place of the four before it.
    Digits,
}

use WhyStep::*;

const ALL_STEPS: &[WhyStep] = &[Sizes, Idea, Clash, Prefix, Tree, Question, Digits];
const STEPS_IN_BITS: &[WhyStep] = &[Sizes, Idea, Clash, Prefix, Tree, Question];
const STEPS_IN_DIGITS: &[WhyStep] = &[Sizes, Idea, Digits];

impl WhyStage {
    pub fn new(
        encoder: Arc<EncoderState>,
        file_name: Option<String>,
        file_sizes: Option<FileSizes>,
    ) -> WhyStage {
        WhyStage {
            three_symbols: ThreeSymbols::of(&encoder),
            encoder,
            file_name,
            file_sizes,
        }
    }

    fn shown_steps(&self) -> &'static [WhyStep] {
        if self.encoder.is_binary() {
            STEPS_IN_BITS
        } else {
            STEPS_IN_DIGITS
        }
    }
}

impl StageScript for WhyStage {
    type Part = WhyStep;
    type Step = WhyStep;
    const NAME: StageName = StageName::Why;

    fn parts(&self) -> Vec<(WhyStep, u64)> {
        let mut parts = Vec::new();
        for step in ALL_STEPS {
            let length = if self.shown_steps().contains(step) {
                1
            } else {
                0
            };
            parts.push((*step, length));
        }
        parts
    }

    fn step(&self, part: WhyStep, _: u64) -> WhyStep {
        part
    }

    fn scene(&self, step: WhyStep) -> Scene<'_> {
        let scene = match step {
            Sizes => sizes::scene(&self.encoder, self.file_name.as_deref(), self.file_sizes),
            Idea => idea::scene(&self.encoder),
            Clash => clash::clashing_codes(&self.three_symbols),
            Prefix => clash::prefix_code(&self.three_symbols, PathLabels::Codes),
            Tree => clash::prefix_code(&self.three_symbols, PathLabels::TreeTerms),
            Question => question::scene(&self.three_symbols, &self.encoder),
            Digits => digits::scene(&self.encoder),
        };
        let steps = self.shown_steps();
        let before = steps.iter().take_while(|&&other| other != step).count();
        Scene {
            progress: format!("{} of {}", before + 1, steps.len()),
            ..scene
        }
    }
}
