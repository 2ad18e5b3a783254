//! Codes: a replay of the walk in `codec/traverse.rs`, which reads each code off the tree.

mod band;
mod captions;
mod listing;
mod step;
mod walk;

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{SymbolId, Traversal};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::{Priority, Stop, strides};
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{Forest, MainPicture, Scene, ShownCodes};
use crate::words::{counted, number};
use band::band;
use captions::caption_of;
use listing::listing;
use step::{CodesEvent, CodesStep};
use walk::TreeWalk;

/// The guided route shows at most this many visits in a row. Then it stops at each of the first
/// codes, and reaches the last in a few jumps.
const VISITS_ONE_BY_ONE: u64 = 8;
const CODES_ONE_BY_ONE: u64 = 5;
const JUMPS: u64 = 3;
/// With more codes than this, the first ones lie in one corner of the tree, and most are rare.
const MANY_CODES: usize = 30;

pub struct CodesStage {
    encoder: Arc<EncoderState>,
    walk: TreeWalk,
}

#[derive(Clone, Copy, PartialEq)]
pub enum CodesPart {
    Opening,
    Visits,
    Closing,
}

impl CodesStage {
    pub fn new(encoder: Arc<EncoderState>, traversal: Traversal) -> CodesStage {
        CodesStage {
            walk: TreeWalk::new(&encoder.codebook.first_tree, traversal),
            encoder,
        }
    }

    /// The step at which `event` has left `done` visits done.
    fn step_after(&self, event: CodesEvent, done: usize) -> CodesStep {
        let found = self.walk.codes_found(done);
        CodesStep { event, done, found }
    }

    /// By their places in the walk: the first two codes, and those of some symbols from the
    /// commonest down to a fairly rare one.
    fn telling_codes(&self) -> Vec<u64> {
        const RANKS: [usize; 5] = [0, 1, 2, 9, MANY_CODES];
        let ranked = &self.encoder.ranked;
        let wanted: Vec<_> = RANKS.iter().filter_map(|&rank| ranked.get(rank)).collect();
        let mut shown = vec![0, 1];
        for nth in 0..self.walk.codes() {
            let symbol = self
                .encoder
                .first_tree
                .tree
                .symbol(self.walk.finding(nth).node);
            if symbol.is_some_and(|symbol| wanted.contains(&&symbol)) {
                shown.push(nth as u64);
            }
        }
        shown
    }

    /// The tree, with the path lit and the codes that have been found under their leaves.
    fn picture(&self, step: &CodesStep) -> MainPicture<'_> {
        let figure = &self.encoder.first_tree;
        let codes = match step.found.checked_sub(1) {
            Some(newest) => ShownCodes::Until(self.walk.finding(newest).code, self.walk.traversal),
            None => ShownCodes::None,
        };
        let came_from = match step.event {
            CodesEvent::GoDown(visit) => figure.parent(visit.node).map(|(parent, _)| parent),
            CodesEvent::GoUp { from, .. } => Some(from.node),
            _ => None,
        };
        let here = step.event.visit().map(|visit| visit.node);
        MainPicture::Forest(Forest {
            codes,
            came_from,
            ..Forest::path_to(figure, here)
        })
    }
}

impl StageScript for CodesStage {
    type Part = CodesPart;
    type Step = CodesStep;
    const NAME: StageName = StageName::Codes;

    fn parts(&self) -> Vec<(CodesPart, u64)> {
        vec![
            (CodesPart::Opening, 1),
            (CodesPart::Visits, self.walk.visits.len() as u64),
            (CodesPart::Closing, 1),
        ]
    }

    fn step(&self, part: CodesPart, index: u64) -> CodesStep {
        let time = index as usize;
        match part {
            CodesPart::Opening => self.step_after(CodesEvent::Opening, 0),
            CodesPart::Visits => self.step_after(self.walk.event_at(time), time + 1),
            CodesPart::Closing => self.step_after(CodesEvent::Closing, self.walk.visits.len()),
        }
    }

    fn scene(&self, step: CodesStep) -> Scene<'_> {
        let encoder = &self.encoder;
        let codes = self.walk.codes();
        Scene {
            progress: format!("code {} of {}", number(step.found), number(codes)),
            band: Some(band(encoder, &self.walk, step)),
            pseudocode: Some(listing(encoder, self.walk.traversal, step.event)),
            ..Scene::new(self.picture(&step), caption_of(encoder, codes, step.event))
        }
    }

    fn ends_round(&self, part: CodesPart, index: u64) -> bool {
        matches!(
            self.step(part, index).event,
            CodesEvent::Opening | CodesEvent::FindCode(_) | CodesEvent::Closing
        )
    }

    /// Every move as far as the second code, and then a code at a time.
    fn stops(&self, part: CodesPart, length: u64) -> Vec<Stop> {
        if part != CodesPart::Visits {
            return Stop::each(0..length, Priority::Always);
        }
        let code_times = &self.walk.code_times;
        let second_code = code_times.get(1).map_or(length, |&time| time as u64);
        let mut stops = Stop::each(0..second_code.min(VISITS_ONE_BY_ONE), Priority::Wanted);
        let shown = if code_times.len() > MANY_CODES {
            self.telling_codes()
        } else {
            strides(code_times.len() as u64, CODES_ONE_BY_ONE, JUMPS)
        };
        for nth in shown {
            stops.push(Stop {
                step: code_times[nth as usize] as u64,
                priority: Priority::Spare,
            });
        }
        stops
    }

    fn skipped(&self, _: CodesPart, steps: Range<u64>) -> String {
        let before = self.walk.codes_found(steps.start as usize);
        let after = self.walk.codes_found(steps.end as usize);
        if after > before {
            counted(after - before, "more code")
        } else if after == self.walk.codes() {
            "the walk back to the root".into()
        } else {
            "the walk to this leaf".into()
        }
    }

    fn step_showing(&self, part: CodesPart, symbol: SymbolId) -> Option<u64> {
        let codebook = &self.encoder.codebook;
        // If a later stage changes the code, the leaf in this tree would mislead.
        let is_final = codebook.first_codes.get(symbol) == codebook.codes.get(symbol);
        if part != CodesPart::Visits || !is_final {
            return None;
        }
        for &time in &self.walk.code_times {
            if codebook.first_tree.symbol(self.walk.visits[time].node) == Some(symbol) {
                return Some(time as u64);
            }
        }
        None
    }
}
