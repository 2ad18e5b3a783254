//! For a file that stores counts and no tree: the reader runs Build again.

use std::ops::Range;

use crate::codec::{BuildStep, NodeId};
use crate::input::Scale;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::growth::{Tie, TreeGrowth};
use crate::lesson::route::{Priority, Stop, strides};
use crate::scene::{Caption, Forest, MainPicture, Scene, caption};
use crate::words::{counted, number};

/// Two pops, the join and the push.
const STEPS_PER_MERGE: u64 = 4;

/// The merges and the finished tree. The leaves are pushed as their counts are read.
pub struct Rebuild {
    growth: TreeGrowth,
}

#[derive(Clone, Copy)]
pub struct RebuildStep {
    action: Option<BuildStep>,
    /// How many steps of the build are done, with this one and the pushes of the leaves.
    done: usize,
    /// The merge that it is part of, from 0.
    merge: u64,
    is_first: bool,
}

impl Rebuild {
    /// `None` if the file stores its tree.
    pub fn of(file: &DecodedFile) -> Option<Rebuild> {
        let record = file.header.build.clone()?;
        let convention = file.format?.rules().convention;
        let growth = TreeGrowth::new(record, convention, file.labels().clone(), Scale::default());
        Some(Rebuild { growth })
    }

    pub fn steps(&self) -> u64 {
        (self.growth.record.steps.len() - self.growth.leaves()) as u64
    }

    pub fn step(&self, index: u64) -> RebuildStep {
        let done = self.growth.leaves() + index as usize + 1;
        RebuildStep {
            action: self.growth.step(done),
            done,
            merge: index / STEPS_PER_MERGE,
            is_first: index == 0,
        }
    }

    /// The queue after this many counts. The leaves to come are not shown, as the reader knows
    /// nothing of them.
    pub fn queue(&self, counts: usize) -> Forest<'_> {
        let mut forest = self.growth.forest(counts);
        if let Some(floor) = &mut forest.floor {
            floor.above.clear();
        }
        forest
    }

    pub fn ends_round(&self, index: u64) -> bool {
        let steps_taken = index + 1;
        steps_taken.is_multiple_of(STEPS_PER_MERGE) || steps_taken == self.steps()
    }

    /// The first merge step by step, the first tie, and then a merge at a time.
    pub fn stops(&self) -> Vec<Stop> {
        let last = self.steps() - 1;
        let first_merge = 0..last.min(STEPS_PER_MERGE);
        let first_tie = (0..last).find(|&index| self.growth.tie(self.step(index).done).is_some());
        let merges = strides(last / STEPS_PER_MERGE, 4, 2);
        let merge_ends = merges.iter().map(|merge| STEPS_PER_MERGE * (merge + 1) - 1);

        let mut stops = Stop::each(first_merge.chain(first_tie), Priority::Wanted);
        stops.extend(Stop::each(merge_ends, Priority::Spare));
        stops.extend(Stop::each([last], Priority::Always));
        stops
    }

    pub fn scene(&self, step: RebuildStep) -> Scene<'_> {
        let merges = self.steps() / STEPS_PER_MERGE;
        let progress = if step.merge < merges {
            format!("merge {} of {}", number(step.merge + 1), number(merges))
        } else {
            "rebuilt".into()
        };
        let main = MainPicture::Forest(self.growth.forest(step.done));
        Scene {
            progress,
            pseudocode: Some(self.growth.pseudocode(step.done)),
            ..Scene::new(main, self.caption(step))
        }
    }

    fn caption(&self, step: RebuildStep) -> Caption {
        let growth = &self.growth;
        match step.action {
            Some(BuildStep::PopFirst(node)) => self.pop_caption(step, node, "the lightest"),
            Some(BuildStep::PopNext(node)) => self.pop_caption(step, node, "the next lightest"),
            Some(BuildStep::Join(parent)) => caption(
                format!(
                    "Join them under a new fork. It weighs {}.",
                    growth.sum(parent)
                ),
                "The first goes left, on 0, and the second right, on 1, just as they did for the \
                 writer.",
            ),
            Some(BuildStep::PushParent(parent)) => {
                let weight = growth.sum(parent);
                let why = if growth.waiting(step.done).count() == 1 {
                    "It is the only tree left, so the merging is over."
                } else {
                    "The writer made this same merge, and put the tree in this same place."
                };
                caption(
                    format!("Push the new tree, of weight {weight}, back into the queue."),
                    why,
                )
            }
            _ => caption(
                "The reader now has the writer's tree, and so all the codes.",
                "None of them was in the file. It was enough to send the counts, because both \
                 sides follow the same rules.",
            ),
        }
    }

    /// `rank` says where the node stood in the queue.
    fn pop_caption(&self, step: RebuildStep, node: NodeId, rank: &str) -> Caption {
        let growth = &self.growth;
        let start = if step.is_first {
            "Now run Build again. "
        } else {
            ""
        };
        let name = growth.figure.name(node);
        let what = format!(
            "{start}Pop {name}: it is {rank}, at {}.",
            growth.weight(node)
        );
        let why = match growth.tie(step.done) {
            Some(Tie::LeftWaiting(rival) | Tie::PoppedNext(rival)) => format!(
                "A tie: {} weighs the same. The reader has no choice. It must do as the writer \
                 did, so {}.",
                growth.figure.name(rival),
                growth.tie_rule(node, rival)
            ),
            None if step.is_first => {
                "The file holds no tree. But the same steps, on the same counts, will make the \
                 writer's tree again."
                    .into()
            }
            None => "The writer had this same queue, and popped the same.".into(),
        };
        caption(what, why)
    }
}

/// What these steps were about, for the note when the guided route skips them.
pub fn skipped(steps: Range<u64>) -> String {
    match (steps.end - steps.start) / STEPS_PER_MERGE {
        0 => "part of this merge".into(),
        merges => counted(merges, "more merge"),
    }
}
