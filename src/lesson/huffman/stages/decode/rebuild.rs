//! For a file that stores counts and no tree: the reader runs Build again.

use std::ops::Range;

use crate::codec::BuildStep;
use crate::input::Scale;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::growth::{Tie, TreeGrowth};
use crate::lesson::route::{Priority, Stop, strides};
use crate::picture::tree::Floor;
use crate::scene::{Caption, Forest, MainPicture, Scene, caption};
use crate::words::{counted, number};

/// The merges and the finished tree. The leaves are pushed as their counts are read.
pub struct Rebuild {
    growth: TreeGrowth,
}

impl Rebuild {
    /// `None` if the file stores its tree.
    pub fn of(file: &DecodedFile) -> Option<Rebuild> {
        let (record, convention) = (file.header.build.clone()?, file.format?.rules().convention);
        Some(Rebuild {
            growth: TreeGrowth::new(record, convention, file.labels().clone(), Scale::default()),
        })
    }

    pub fn steps(&self) -> u64 {
        (self.growth.record.steps.len() - self.growth.leaves()) as u64
    }

    fn done(&self, index: u64) -> usize {
        self.growth.leaves() + index as usize + 1
    }

    /// The queue after this many counts. The leaves to come are not shown, as the reader knows nothing of them.
    pub fn queue(&self, counts: usize) -> Forest<'_> {
        let forest = self.growth.forest(counts);
        Forest {
            floor: forest.floor.map(|floor| Floor {
                above: Vec::new(),
                ..floor
            }),
            ..forest
        }
    }

    pub fn ends_round(&self, index: u64) -> bool {
        index % 4 == 3 || index + 1 == self.steps()
    }

    /// The first merge step by step, the first tie, and then a merge at a time.
    pub fn stops(&self) -> Vec<Stop> {
        let last = self.steps() - 1;
        let tie = (0..last).find(|&index| self.growth.tie(self.done(index)).is_some());
        let merges = strides(last / 4, 4, 2)
            .into_iter()
            .map(|merge| 4 * merge + 3);
        [
            Stop::each((0..last.min(4)).chain(tie), Priority::Wanted),
            Stop::each(merges, Priority::Spare),
            Stop::each([last], Priority::Always),
        ]
        .concat()
    }

    pub fn skipped(&self, steps: Range<u64>) -> String {
        match (steps.end - steps.start) / 4 {
            0 => "part of this merge".into(),
            merges => counted(merges, "more merge"),
        }
    }

    fn caption(&self, index: u64) -> Caption {
        let (growth, done) = (&self.growth, self.done(index));
        let (name, weight) = (|node| growth.figure.name(node), |node| growth.weight(node));
        match growth.step(done) {
            Some(step @ (BuildStep::PopFirst(node) | BuildStep::PopNext(node))) => {
                let which = if matches!(step, BuildStep::PopFirst(_)) {
                    "the lightest"
                } else {
                    "the next lightest"
                };
                let why = match growth.tie(done) {
                    Some(Tie::LeftWaiting(rival) | Tie::PoppedNext(rival)) => format!(
                        "A tie: {} weighs the same. The reader has no choice. It must do as the writer did, so {}.",
                        name(rival),
                        growth.tie_rule(node, rival)
                    ),
                    None if index == 0 => {
                        "The file holds no tree. But the same steps, on the same counts, will make the writer's tree again.".into()
                    }
                    None => "The writer had this same queue, and popped the same.".into(),
                };
                let start = if index == 0 {
                    "Now run Build again. "
                } else {
                    ""
                };
                caption(
                    format!(
                        "{start}Pop {}: it is {which}, at {}.",
                        name(node),
                        weight(node)
                    ),
                    why,
                )
            }
            Some(BuildStep::Join(parent)) => caption(
                format!(
                    "Join them under a new fork. It weighs {}.",
                    growth.sum(parent)
                ),
                "The first goes left, on 0, and the second right, on 1, just as they did for the writer.",
            ),
            Some(BuildStep::PushParent(parent)) => caption(
                format!(
                    "Push the new tree, of weight {}, back into the queue.",
                    growth.sum(parent)
                ),
                match growth.waiting(done).count() {
                    1 => "It is the only tree left, so the merging is over.",
                    _ => "The writer made this same merge, and put the tree in this same place.",
                },
            ),
            _ => caption(
                "The reader now has the writer's tree, and so all the codes.",
                "None of them was in the file. It was enough to send the counts, because both sides follow the same rules.",
            ),
        }
    }

    pub fn scene(&self, index: u64) -> Scene<'_> {
        let (growth, done, merges) = (&self.growth, self.done(index), self.steps() / 4);
        Scene {
            progress: match index / 4 {
                merge if merge < merges => {
                    format!("merge {} of {}", number(merge + 1), number(merges))
                }
                _ => "rebuilt".into(),
            },
            pseudocode: Some(growth.pseudocode(done)),
            ..Scene::new(
                MainPicture::Forest(growth.forest(done)),
                self.caption(index),
            )
        }
    }
}
