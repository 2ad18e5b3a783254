//! What Build works out once, for all its steps.

use std::collections::HashMap;
use std::sync::Arc;

use crate::codec::{BuildRecord, BuildStep, NodeId, Queue, SymbolId, Ties, Weight};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::growth::TreeGrowth;
use crate::picture::Line;
use crate::scene::Pseudocode;

/// The most copies of the heap that are kept, to replay its array from.
const HEAP_CHECKPOINTS: usize = 64;

pub struct BuildStage {
    pub encoder: Arc<EncoderState>,
    pub growth: TreeGrowth,
    /// Copies of the heap at even intervals, if its array is shown.
    pub heaps: Vec<Queue>,
    /// What the merges have cost, before any and after each.
    pub costs: Vec<Weight>,
    pub leaf_of: HashMap<SymbolId, NodeId>,
}

impl BuildStage {
    pub fn new(encoder: Arc<EncoderState>, record: BuildRecord) -> BuildStage {
        let leaf_of = record
            .leaf_weights()
            .symbols()
            .iter()
            .copied()
            .zip((0..).map(NodeId))
            .collect();
        let mut costs = vec![0];
        for parent in record.merges() {
            costs.push(costs[costs.len() - 1] + parent);
        }
        let growth = encoder.growth(record);
        let mut build = BuildStage {
            encoder,
            growth,
            heaps: Vec::new(),
            costs,
            leaf_of,
        };
        if build.growth.convention.ties == Ties::Heap {
            let mut heap = Queue::new(Ties::Heap, build.growth.leaves());
            for steps in build.growth.record.steps.chunks(build.heap_interval()) {
                build.heaps.push(heap.clone());
                replay(&mut heap, steps, &build.growth.record);
            }
        }
        build
    }

    pub fn heap_interval(&self) -> usize {
        self.growth
            .record
            .steps
            .len()
            .div_ceil(HEAP_CHECKPOINTS)
            .max(1)
    }

    /// The sum of the first `merges` parents' weights. It is worked out when a join has just added to it.
    pub fn running_cost(&self, merges: usize, joined: bool) -> Line {
        let noun = if self.encoder.input.scale.is_whole() {
            self.encoder.units()
        } else {
            "cost"
        };
        let (show, before) = (|cost| self.encoder.show(cost), self.costs[merges - 1]);
        let (old, new, total) = (
            show(before),
            show(self.costs[merges] - before),
            show(self.costs[merges]),
        );
        let sums = [
            format!("{noun}: {old} old + {new} new = {total}"),
            format!("{noun}: {old} + {new} = {total}"),
        ];
        let worked = sums
            .into_iter()
            .map(Line::strong)
            .find(|line| joined && merges > 1 && line.width() <= Pseudocode::WIDTH);
        worked.unwrap_or(Line::strong(format!("{noun} so far: {total}")))
    }
}

pub fn replay(heap: &mut Queue, steps: &[BuildStep], record: &BuildRecord) {
    for step in steps {
        match *step {
            BuildStep::PushLeaf(node) | BuildStep::PushParent(node) => {
                heap.push(node, &record.weights)
            }
            BuildStep::PopFirst(_) | BuildStep::PopNext(_) | BuildStep::PopRoot(_) => {
                _ = heap.pop(&record.weights)
            }
            BuildStep::Join(_) => {}
        }
    }
}
