//! Judge as a stage: its parts, its steps, and the scene of each.

use std::ops::Range;
use std::sync::Arc;

use super::captions::caption_of;
use super::criteria;
use super::listing::listing;
use super::pictures::picture_of;
use super::state::JudgedCode;
use super::step::{JudgePart, JudgeStep, ReplayedMerge};
use crate::lesson::route::{Stop, Thinning};
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::Scene;
use crate::words::counted;

/// The guided route stops at this many steps at the start of a part, and at a few of the rest.
const FIRST_STOPS: u64 = 8;
const LATER_STOPS: u64 = 2;

pub struct JudgeStage(pub Arc<JudgedCode>);

impl JudgeStage {
    fn merge(&self, nth: usize) -> Option<ReplayedMerge> {
        let (tree, replay) = self.0.replay()?;
        let fork = *replay.merges.get(nth)?;
        // The replay stops at the first merge that the algorithm would not make.
        let is_last = nth + 1 == replay.merges.len();
        Some(ReplayedMerge {
            number: nth + 1,
            fork,
            parts: replay.parts(tree, fork),
            departure: if is_last { replay.departure } else { None },
        })
    }
}

impl StageScript for JudgeStage {
    type Part = JudgePart;
    type Step = JudgeStep;
    const NAME: StageName = StageName::Judge;

    fn parts(&self) -> Vec<(JudgePart, u64)> {
        let suffixes = self.0.suffixes().len();
        let merges = self.0.replay().map_or(0, |(_, replay)| replay.merges.len());
        vec![
            (JudgePart::Opening, 1),
            (JudgePart::Prefixes, 1),
            (JudgePart::Suffixes, suffixes as u64),
            (JudgePart::Decoding, 1),
            (JudgePart::Kraft, 1),
            (JudgePart::Completeness, 1),
            (JudgePart::Cost, if self.0.is_weighed() { 1 } else { 0 }),
            (JudgePart::Merges, merges as u64),
            (JudgePart::Closing, 1),
        ]
    }

    fn step(&self, part: JudgePart, index: u64) -> JudgeStep {
        let nth = index as usize;
        match part {
            JudgePart::Opening => JudgeStep::Opening,
            JudgePart::Prefixes => JudgeStep::Prefixes,
            JudgePart::Suffixes => JudgeStep::Suffix {
                nth,
                dangling: self.0.suffixes()[nth],
            },
            JudgePart::Decoding => JudgeStep::Decoding {
                last_suffix: self.0.suffixes().len().checked_sub(1),
            },
            JudgePart::Kraft => JudgeStep::Kraft,
            JudgePart::Completeness => JudgeStep::Completeness,
            JudgePart::Cost => JudgeStep::Cost,
            JudgePart::Merges => self.merge(nth).map_or(JudgeStep::Closing, JudgeStep::Merge),
            JudgePart::Closing => JudgeStep::Closing,
        }
    }

    fn scene(&self, step: JudgeStep) -> Scene<'_> {
        let judged = &self.0;
        Scene {
            progress: step.part().title().into(),
            band: Some(criteria::band(judged, step.part())),
            pseudocode: listing(judged, &step),
            ..Scene::new(picture_of(judged, &step), caption_of(judged, &step))
        }
    }

    fn stops(&self, _: JudgePart, length: u64) -> Vec<Stop> {
        Thinning {
            first: FIRST_STOPS,
            jumps: LATER_STOPS,
        }
        .stops(length)
    }

    fn skipped(&self, part: JudgePart, steps: Range<u64>) -> String {
        let noun = match part {
            JudgePart::Merges => "more merge",
            _ => "more step",
        };
        counted(steps.end - steps.start, noun)
    }
}
