//! Build: a replay of the steps that `codec/build.rs` recorded, with the queue shown as a forest.

mod captions;
mod heap;
mod step;
mod text_bits;

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use crate::codec::{BuildRecord, BuildStep, Ties, Weight};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::growth::{Tie, TreeGrowth};
use crate::lesson::route::{Priority, Stop, strides};
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{Band, MainPicture, Scene};
use crate::words::{Noun, counted, number};
use captions::caption_of;
use heap::HeapHistory;
use step::{ReplayStep, listing};
use text_bits::TextBits;

/// The guided route skips no step of a tree with this many leaves.
const FEW_LEAVES: usize = 8;
/// In a larger tree it shows every step of the first merges. Then it stops at the end of each merge
/// up to the eighth, and reaches the last in a few jumps.
const MERGES_IN_FULL: u64 = 2;
const MERGES_ONE_BY_ONE: u64 = 8;
const JUMPS: u64 = 5;

const MORE_LEAVES: Noun<'static> = Noun::Irregular {
    one: "more leaf",
    many: "more leaves",
};

pub struct BuildStage {
    encoder: Arc<EncoderState>,
    growth: TreeGrowth,
    /// What the joins have cost: before any, and after each.
    costs: Vec<Weight>,
    band: BuildBand,
}

/// What is shown above the trees.
enum BuildBand {
    Heap(HeapHistory),
    Table,
    Text(TextBits),
}

#[derive(Clone, Copy)]
pub enum BuildPart {
    Opening,
    Leaves,
    /// For each merge: its pops, a join and a push.
    Merges,
    Root,
}

impl BuildStage {
    pub fn new(encoder: Arc<EncoderState>, record: BuildRecord) -> BuildStage {
        let mut cost = 0;
        let mut costs = vec![cost];
        for fork_weight in record.merges() {
            cost += fork_weight;
            costs.push(cost);
        }
        let band = if encoder.codebook.rules.convention.ties == Ties::Heap {
            BuildBand::Heap(HeapHistory::new(&record))
        } else if encoder.input.origin.is_table() {
            BuildBand::Table
        } else {
            BuildBand::Text(TextBits::new(&record))
        };
        BuildStage {
            growth: encoder.growth(record),
            encoder,
            costs,
            band,
        }
    }

    /// How many of the builder's steps are done at a step of this stage.
    fn done_at(&self, part: BuildPart, index: u64) -> usize {
        match part {
            BuildPart::Opening => 0,
            BuildPart::Leaves => index as usize + 1,
            BuildPart::Merges => self.growth.leaves() + index as usize + 1,
            BuildPart::Root => self.growth.record.steps.len(),
        }
    }

    fn progress(&self, step: &ReplayStep) -> String {
        let leaves = number(self.growth.leaves());
        let merges = number(self.growth.merges());
        match step.action {
            None => String::new(),
            Some(BuildStep::PushLeaf(_)) => format!("leaf {} of {leaves}", number(step.done)),
            Some(BuildStep::PopFirst(_) | BuildStep::PopNext(_)) => {
                format!("merge {} of {merges}", number(step.joins + 1))
            }
            Some(BuildStep::Join(_) | BuildStep::PushParent(_)) => {
                format!("merge {} of {merges}", number(step.joins))
            }
            Some(BuildStep::PopRoot(_)) => "finished".into(),
        }
    }

    fn band(&self, step: ReplayStep) -> Band<'_> {
        match &self.band {
            BuildBand::Heap(history) => history.band(&self.encoder, &self.growth, step),
            BuildBand::Table => self.encoder.input_band().spare(),
            BuildBand::Text(bits) => bits.band(&self.encoder, &self.growth, step).spare(),
        }
    }

    /// The guided route through the merges of a large tree.
    fn merge_stops(&self, length: u64) -> Vec<Stop> {
        let per_merge = self.growth.merge_steps() as u64;
        let last_join_and_push = [length - 2, length - 1];
        // A large tree's first merges join its oddest symbols, so a later one is shown in full.
        let in_full = if self.growth.is_large() {
            1
        } else {
            MERGES_IN_FULL
        };
        let mut stops = Stop::each(0..in_full * per_merge, Priority::Always);
        stops.extend(Stop::each(last_join_and_push, Priority::Always));
        let merges = length / per_merge;
        let shown = if self.growth.is_large() {
            let example = self
                .merge_of_trees()
                .map(|merge| merge * per_merge..(merge + 1) * per_merge);
            stops.extend(Stop::each(example.unwrap_or_default(), Priority::Wanted));
            as_the_queue_shrinks(merges)
        } else {
            strides(merges, MERGES_ONE_BY_ONE, JUMPS)
        };
        for merge in shown {
            stops.push(Stop {
                step: (merge + 1) * per_merge - 1,
                priority: Priority::Spare,
            });
        }
        stops
    }

    /// A merge of two trees that each have a few leaves, to show that it goes as with two leaves.
    /// The later it is, the commoner its symbols are.
    fn merge_of_trees(&self) -> Option<u64> {
        const FEW: RangeInclusive<usize> = 2..=4;
        let growth = &self.growth;
        let mut merges = 0..growth.merges();
        let found = merges.rfind(|&merge| {
            let mut parts = growth.record.popped(merge);
            parts.all(|part| FEW.contains(&growth.figure.leaves(part)))
        });
        found.map(|merge| merge as u64)
    }

    fn skipped_merging(&self, steps: Range<u64>) -> String {
        let per_merge = self.growth.merge_steps() as u64;
        let merges = (steps.end - steps.start) / per_merge;
        let lands_on_push = steps.end % per_merge == per_merge - 1;
        if merges > 0 {
            counted(merges, "more merge")
        } else if !lands_on_push {
            "this merge's pops".into()
        } else if self.encoder.is_binary() {
            "two pops and a join".into()
        } else {
            "the pops and a join".into()
        }
    }
}

/// Merges, counted from 0, that each leave the queue shorter than the last by one factor.
fn as_the_queue_shrinks(merges: u64) -> Vec<u64> {
    const STOPS: u64 = 7;
    // The second merge says why the lightest go first.
    let mut shown = vec![1];
    for nth in 1..STOPS {
        let left = (merges as f64).powf(1.0 - nth as f64 / STOPS as f64);
        shown.push(merges - 1 - left.round() as u64);
    }
    shown.push(merges - 2);
    shown
}

impl StageScript for BuildStage {
    type Part = BuildPart;
    type Step = ReplayStep;
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(BuildPart, u64)> {
        let merging = self.growth.merges() * self.growth.merge_steps();
        vec![
            (BuildPart::Opening, 1),
            (BuildPart::Leaves, self.growth.leaves() as u64),
            (BuildPart::Merges, merging as u64),
            (BuildPart::Root, 1),
        ]
    }

    fn step(&self, part: BuildPart, index: u64) -> ReplayStep {
        let done = self.done_at(part, index);
        let joins = self.growth.joins(done);
        ReplayStep {
            action: self.growth.step(done),
            done,
            joins,
            cost: self.costs[joins],
            tie: self.growth.tie(done),
        }
    }

    fn scene(&self, step: ReplayStep) -> Scene<'_> {
        let picture = MainPicture::Forest(self.growth.forest(step.done));
        Scene {
            progress: self.progress(&step),
            band: Some(self.band(step)),
            pseudocode: Some(listing(&self.encoder, &self.growth, &step)),
            tie: matches!(step.tie, Some(Tie::LeftWaiting(_))),
            ..Scene::new(picture, caption_of(&self.encoder, &self.growth, &step))
        }
    }

    fn ends_round(&self, part: BuildPart, index: u64) -> bool {
        let done = self.done_at(part, index);
        match part {
            BuildPart::Leaves => done == self.growth.leaves(),
            BuildPart::Merges => matches!(self.growth.step(done), Some(BuildStep::PushParent(_))),
            BuildPart::Opening | BuildPart::Root => true,
        }
    }

    fn shows_merge(&self, part: BuildPart, index: u64) -> bool {
        let action = self.growth.step(self.done_at(part, index));
        matches!(action, Some(BuildStep::Join(_)))
    }

    fn stops(&self, part: BuildPart, length: u64) -> Vec<Stop> {
        let symbols = self.encoder.codebook.weights.len();
        if symbols <= FEW_LEAVES {
            return Stop::each(0..length, Priority::Always);
        }
        match part {
            BuildPart::Leaves => {
                // The first two leaves, the last symbol's, and the first and last of any dummies.
                let symbols = symbols as u64;
                Stop::each([0, 1, symbols - 1, symbols, length - 1], Priority::Always)
            }
            BuildPart::Merges => self.merge_stops(length),
            BuildPart::Opening | BuildPart::Root => Stop::each([0], Priority::Always),
        }
    }

    fn skipped(&self, part: BuildPart, steps: Range<u64>) -> String {
        match part {
            BuildPart::Merges => self.skipped_merging(steps),
            _ => format!("pushing {}", counted(steps.end - steps.start, MORE_LEAVES)),
        }
    }
}
