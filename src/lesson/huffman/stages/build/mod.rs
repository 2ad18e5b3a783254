//! Build: the builder's recorded steps, with the queue shown as a forest.

mod band;
mod captions;
mod state;

use std::ops::Range;

pub use state::BuildStage;

use crate::codec::{BuildStep, Ties};
use crate::lesson::huffman::growth::Tie;
use crate::lesson::route::{Priority, Stop, strides};
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{MainPicture, Scene};
use crate::words::{Noun, counted, number};

/// The guided route skips no step of a tree with this many leaves.
const FEW_LEAVES: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Leaves,
    Merges,
    Root,
}

impl StageScript for BuildStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(Part, u64)> {
        let leaves = self.growth.leaves() as u64;
        vec![
            (Part::Opening, 1),
            (Part::Leaves, leaves),
            (
                Part::Merges,
                (self.growth.merge_steps() * self.growth.merges()) as u64,
            ),
            (Part::Root, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        match part {
            Part::Leaves => index + 1 == self.growth.leaves() as u64,
            Part::Merges => (index + 1).is_multiple_of(self.growth.merge_steps() as u64),
            Part::Opening | Part::Root => true,
        }
    }

    fn shows_merge(&self, part: Part, index: u64) -> bool {
        part == Part::Merges && (index + 2).is_multiple_of(self.growth.merge_steps() as u64)
    }

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        let (steps, symbols) = (
            self.growth.merge_steps() as u64,
            self.encoder.codebook.weights.len(),
        );
        match part {
            _ if symbols <= FEW_LEAVES => Stop::each(0..length, Priority::Always),
            Part::Merges => [
                Stop::each(
                    (0..2 * steps).chain([length - 2, length - 1]),
                    Priority::Always,
                ),
                Stop::each(
                    strides(length / steps, 8, 5)
                        .into_iter()
                        .map(|merge| steps * (merge + 1) - 1),
                    Priority::Spare,
                ),
            ]
            .concat(),
            _ => Stop::each(
                [0, 1, symbols as u64 - 1, symbols as u64, length - 1],
                Priority::Always,
            ),
        }
    }

    fn skipped(&self, part: Part, steps: Range<u64>) -> String {
        let (round, two) = (
            self.growth.merge_steps() as u64,
            if self.growth.radix().is_binary() {
                "two "
            } else {
                ""
            },
        );
        match (part, (steps.end - steps.start) / round) {
            (Part::Merges, 0) if steps.end % round == round - 1 => {
                format!("this merge's {two}pops and its join")
            }
            (Part::Merges, 0) => "this merge's pops".into(),
            (Part::Merges, merges) => counted(merges, "more merge"),
            _ => format!(
                "pushing {}",
                counted(steps.end - steps.start, Noun::LEAF).replacen(' ', " more ", 1)
            ),
        }
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (leaves, index) = (self.growth.leaves(), index as usize);
        let (done, progress) = match part {
            Part::Opening => (0, String::new()),
            Part::Leaves => (
                index + 1,
                format!("leaf {} of {}", number(index + 1), number(leaves)),
            ),
            Part::Merges => {
                let merge = index / self.growth.merge_steps() + 1;
                (
                    leaves + index + 1,
                    format!(
                        "merge {} of {}",
                        number(merge),
                        number(self.growth.merges())
                    ),
                )
            }
            Part::Root => (self.growth.record.steps.len(), "finished".into()),
        };
        let growth = &self.growth;
        let (step, merges) = (growth.step(done), growth.joins(done));
        let (active, joined) = (
            step.map(BuildStep::node),
            matches!(step, Some(BuildStep::Join(_))),
        );
        let band = match growth.convention.ties {
            Ties::Heap => self.heap_band(done, active),
            _ if self.encoder.input.origin.is_table() => self.encoder.input_band(),
            _ => self.bits_band(leaves + merges, active.filter(|_| joined)),
        };
        let pseudocode = match merges {
            0 => growth.pseudocode(done),
            _ => growth
                .pseudocode(done)
                .noting(self.running_cost(merges, joined)),
        };
        let words = step.map_or_else(
            || captions::opening(growth.radix()),
            |step| self.caption(done, step),
        );
        Scene {
            progress,
            band: Some(band),
            tie: matches!(growth.tie(done), Some(Tie::LeftWaiting(_))),
            pseudocode: Some(pseudocode),
            ..Scene::new(MainPicture::Forest(growth.forest(done)), words)
        }
    }
}
