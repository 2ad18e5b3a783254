//! Build: the builder's recorded steps, with the queue shown as a forest.

mod band;
mod captions;

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use crate::codec::{self, BuildStep, NodeId, Queue, SymbolId, Ties, Weight};
use crate::lesson::encoder::EncoderState;
use crate::lesson::route::{Priority, Stop, strides};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::Line;
use crate::picture::tree::{Floor, Held};
use crate::scene::{Forest, MainPicture, Pseudocode, Scene, ShownCodes, TreeFigure};
use crate::words::{counted, number};

const BUILDING: &[&str] = &[
    "push a leaf for each symbol",
    "while 2 or more are queued",
    "  pop the lightest",
    "  pop the next lightest",
    "  join them into one tree",
    "  push that tree",
    "the last tree is the answer",
];
const FIRST: [&str; 2] = ["first", "1st"];
const SECOND: [&str; 2] = ["second", "2nd"];
const PARENT: [&str; 2] = ["new tree", "new"];
/// The most copies of the heap that are kept, to replay its array from.
const HEAP_CHECKPOINTS: usize = 64;
/// The guided route passes over no step of a tree with this many leaves.
const FEW_LEAVES: usize = 8;

pub struct BuildStage {
    encoder: Arc<EncoderState>,
    record: codec::BuildRecord,
    figure: TreeFigure,
    /// Every node in the order it leaves the queue, with the step at which it enters.
    departures: Vec<(NodeId, usize)>,
    heaps: Vec<Queue>,
    /// What the merges have cost, before any and after each.
    costs: Vec<Weight>,
    leaf_of: HashMap<SymbolId, NodeId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Leaves,
    Merges,
    Root,
}

impl BuildStage {
    pub fn new(encoder: Arc<EncoderState>, record: codec::BuildRecord) -> BuildStage {
        let figure = TreeFigure::new(
            record.tree.clone(),
            encoder.labels.clone(),
            Some((&encoder.codebook.weights, encoder.input.scale)),
        );
        let (mut arrivals, mut departures) = (vec![0; record.tree.len()], Vec::new());
        for (time, step) in record.steps.iter().enumerate() {
            match *step {
                BuildStep::PushLeaf(node) | BuildStep::PushParent(node) => arrivals[node.index()] = time,
                BuildStep::PopFirst(node) | BuildStep::PopSecond(node) | BuildStep::PopRoot(node) => {
                    departures.push((node, arrivals[node.index()]))
                }
                BuildStep::Join(_) => {}
            }
        }
        let leaf_of = (0..record.tree.len() as u32)
            .filter_map(|node| Some((record.tree.symbol(NodeId(node))?, NodeId(node))))
            .collect();
        let mut costs = vec![0];
        record.weights[encoder.codebook.weights.len()..]
            .iter()
            .for_each(|parent| costs.push(costs[costs.len() - 1] + parent));
        let mut build = BuildStage { encoder, record, figure, departures, heaps: Vec::new(), costs, leaf_of };
        if build.ties() == Ties::Heap {
            let mut heap = Queue::new(Ties::Heap, build.leaves());
            for steps in build.record.steps.chunks(build.heap_interval()) {
                build.heaps.push(heap.clone());
                replay(&mut heap, steps, &build.record);
            }
        }
        build
    }

    fn ties(&self) -> Ties {
        self.encoder.codebook.rules.convention.ties
    }

    fn leaves(&self) -> usize {
        self.encoder.codebook.weights.len()
    }

    fn heap_interval(&self) -> usize {
        self.record.steps.len().div_ceil(HEAP_CHECKPOINTS).max(1)
    }

    /// How many nodes have been popped once `done` steps are done.
    fn popped(&self, done: usize) -> usize {
        let merging = done.saturating_sub(self.leaves());
        merging / 4 * 2 + (merging % 4).min(2)
    }

    /// The queue once `done` steps are done, in the order its nodes will leave.
    fn waiting(&self, done: usize) -> impl Iterator<Item = NodeId> + '_ {
        self.departures[self.popped(done)..].iter().filter(move |entry| entry.1 < done).map(|entry| entry.0)
    }

    /// The sum of the first `merges` parents' weights. It is worked out when a join has just added to it.
    fn running_cost(&self, merges: usize, joined: bool) -> Line {
        let noun = if self.encoder.input.scale.is_whole() { "bits" } else { "cost" };
        let (show, before) = (|cost| self.encoder.show(cost), self.costs[merges - 1]);
        let (old, new, total) = (show(before), show(self.costs[merges] - before), show(self.costs[merges]));
        let sums = [format!("{noun}: {old} old + {new} new = {total}"), format!("{noun}: {old} + {new} = {total}")];
        let worked =
            sums.into_iter().map(Line::strong).find(|line| joined && merges > 1 && line.width() <= Pseudocode::WIDTH);
        worked.unwrap_or(Line::strong(format!("{noun} so far: {total}")))
    }

    /// A parent's children, in the order they were popped.
    fn halves(&self, parent: NodeId) -> [NodeId; 2] {
        let first_bit = self.encoder.codebook.rules.convention.first_bit;
        [first_bit, first_bit.other()].map(|bit| self.figure.tree.child(parent, bit).unwrap_or(parent))
    }

    fn weight(&self, node: NodeId) -> String {
        self.encoder.show(self.figure.weight(node))
    }

    fn value(&self, node: NodeId) -> String {
        format!(
            "{}, weight {}",
            self.figure.tree.symbol(node).map_or("tree".into(), |symbol| self.encoder.labels.of(symbol)),
            self.weight(node)
        )
    }

    /// A node that weighs the same as the one just popped, and loses to it. A node that would be
    /// left waiting matters more than one that is about to be popped too.
    fn rival(&self, done: usize, step: BuildStep) -> Option<(NodeId, bool)> {
        let mut waiting = self.waiting(done);
        let (popped, partner) = match step {
            BuildStep::PopFirst(node) => (node, waiting.next()),
            BuildStep::PopSecond(node) => (node, None),
            _ => return None,
        };
        let ties = |node: &NodeId| self.figure.weight(*node) == self.figure.weight(popped);
        waiting.next().filter(ties).map(|node| (node, true)).or(partner.filter(ties).map(|node| (node, false)))
    }
}

fn replay(heap: &mut Queue, steps: &[BuildStep], record: &codec::BuildRecord) {
    for step in steps {
        match *step {
            BuildStep::PushLeaf(node) | BuildStep::PushParent(node) => heap.push(node, &record.weights),
            BuildStep::PopFirst(_) | BuildStep::PopSecond(_) | BuildStep::PopRoot(_) => _ = heap.pop(&record.weights),
            BuildStep::Join(_) => {}
        }
    }
}

impl StageScript for BuildStage {
    type Part = Part;
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(Part, u64)> {
        let leaves = self.leaves() as u64;
        vec![(Part::Opening, 1), (Part::Leaves, leaves), (Part::Merges, 4 * (leaves - 1)), (Part::Root, 1)]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        match part {
            Part::Leaves => index + 1 == self.leaves() as u64,
            Part::Merges => index % 4 == 3,
            Part::Opening | Part::Root => true,
        }
    }

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        match part {
            _ if self.leaves() <= FEW_LEAVES => Stop::each(0..length, Priority::Always),
            Part::Merges => [
                Stop::each((0..8).chain([length - 2, length - 1]), Priority::Always),
                Stop::each(strides(length / 4, 8, 5).into_iter().map(|merge| 4 * merge + 3), Priority::Spare),
            ]
            .concat(),
            _ => Stop::each([0, 1, length - 1], Priority::Always),
        }
    }

    fn passed(&self, part: Part, steps: Range<u64>) -> String {
        match (part, (steps.end - steps.start) / 4) {
            (Part::Merges, 0) if steps.end % 4 == 3 => "this merge's two pops and its join".into(),
            (Part::Merges, 0) => "this merge's pops".into(),
            (Part::Merges, merges) => counted(merges, "more merge"),
            _ => format!("pushing {}", counted(steps.end - steps.start, "leaf").replacen(' ', " more ", 1)),
        }
    }

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let (leaves, index) = (self.leaves(), index as usize);
        let (done, progress) = match part {
            Part::Opening => (0, String::new()),
            Part::Leaves => (index + 1, format!("leaf {} of {}", number(index + 1), number(leaves))),
            Part::Merges => (leaves + index + 1, format!("merge {} of {}", number(index / 4 + 1), number(leaves - 1))),
            Part::Root => (self.record.steps.len(), "finished".into()),
        };
        let step = done.checked_sub(1).map(|last| self.record.steps[last]);
        let first = || self.departures[self.popped(done) - 2].0;
        let (active, held, running) = match step {
            None => (None, vec![], ""),
            Some(BuildStep::PushLeaf(leaf)) => (Some(leaf), vec![], "push a leaf"),
            Some(BuildStep::PopFirst(node)) => (Some(node), vec![(node, FIRST)], "pop the lightest"),
            Some(BuildStep::PopSecond(node)) => (Some(node), vec![(first(), FIRST), (node, SECOND)], "pop the next"),
            Some(BuildStep::Join(parent)) => (Some(parent), vec![(parent, PARENT)], "join"),
            Some(BuildStep::PushParent(parent)) => (Some(parent), vec![], "push that"),
            Some(BuildStep::PopRoot(root)) => (Some(root), vec![], "the last"),
        };
        // The first pop has enough to explain without its tie.
        let rival = step.and_then(|step| self.rival(done, step)).filter(|rival| rival.1 || done > leaves + 1);
        let merges = (done.saturating_sub(leaves) + 1) / 4;
        let joined = matches!(step, Some(BuildStep::Join(_)));

        let floor = Floor {
            roots: held.iter().map(|held| held.0).chain(self.waiting(done)).map(|node| node.0).collect(),
            held: held.iter().map(|&(node, names)| Held { root: node.0, names }).collect(),
            titles: ["queue, lightest first", "queue"],
            // Leaves are numbered in the order they are pushed.
            above: (0..leaves as u32)
                .filter(|_| done < leaves)
                .map(|leaf| (leaf as usize >= done).then_some(leaf))
                .collect(),
            active: active.map(|node| node.0),
            marked: rival.map(|rival| rival.0.0),
            joined,
        };
        let forest = Forest {
            floor: (part != Part::Root).then_some(floor),
            active,
            lit: active.filter(|_| joined).map(|parent| self.halves(parent).into()).unwrap_or_default(),
            codes: ShownCodes::Growing { made: leaves + merges },
            ..Forest::whole(&self.figure)
        };
        let band = match self.ties() {
            Ties::Heap => self.heap_band(done, active),
            _ if self.encoder.input.from_table => self.encoder.input_band(),
            _ => self.bits_band(leaves + merges, active.filter(|_| joined)),
        };
        let variables = held.iter().filter(|_| !joined).map(|&(node, names)| (names[0], self.value(node))).collect();
        let pseudocode = Pseudocode::at(BUILDING, running, variables);
        Scene {
            progress,
            band: Some(band),
            tie: rival.is_some_and(|rival| rival.1),
            pseudocode: Some(if merges > 0 {
                pseudocode.noting(self.running_cost(merges, joined))
            } else {
                pseudocode
            }),
            ..Scene::new(
                MainPicture::Forest(forest),
                step.map_or_else(captions::opening, |step| self.caption(done, step, rival)),
            )
        }
    }
}
