//! Build: the builder's recorded steps, with the queue shown as a forest.

use std::sync::Arc;

use crate::codec::{self, Bit, BuildStep, NodeId, Order, Queue, Ties};
use crate::lesson::forest::{Figure, Forest, Tray};
use crate::lesson::picture::{Line, Role, tape};
use crate::lesson::scene::{Caption, Listing, Panel, Scene, Strip, caption};
use crate::lesson::stage::{Script, StageName};
use crate::lesson::study::Study;
use crate::words::{counted, number};

const BUILDING: &[&str] = &[
    "queue ← one leaf per symbol",
    "while queue holds 2 or more",
    "  first  ← pop(queue)",
    "  second ← pop(queue)",
    "  parent ← join the two",
    "  push(queue, parent)",
    "root ← pop(queue)",
];
/// The most copies of the heap that are kept, to replay its array from.
const HEAP_CHECKPOINTS: usize = 64;

pub struct Build {
    study: Arc<Study>,
    record: codec::Build,
    figure: Figure,
    /// Every node in the order it leaves the queue, with the step at which it enters.
    departures: Vec<(NodeId, usize)>,
    heaps: Vec<Queue>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Leaves,
    Merges,
    Root,
}

impl Build {
    pub fn new(study: Arc<Study>, record: codec::Build) -> Build {
        let figure =
            Figure::new(record.tree.clone(), study.labels.clone(), Some((&study.plan.weights, study.subject.scale)));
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
        let mut build = Build { study, record, figure, departures, heaps: Vec::new() };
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
        self.study.plan.options.convention().ties
    }

    fn leaves(&self) -> usize {
        self.study.plan.weights.len()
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

    fn heap_strip(&self, done: usize, active: Option<NodeId>) -> Strip<'_> {
        Strip::new("heap", move |width| {
            let checkpoint = done.saturating_sub(1) / self.heap_interval();
            let Some(mut heap) = self.heaps.get(checkpoint).cloned() else { return Line::default() };
            replay(&mut heap, &self.record.steps[checkpoint * self.heap_interval()..done], &self.record);
            let focus = heap.array().iter().position(|&node| Some(node) == active);
            tape(width, heap.len(), focus.unwrap_or(0), |slot| {
                let node = heap.array()[slot];
                let text = self
                    .figure
                    .tree
                    .symbol(node)
                    .map_or(self.figure.tag(node), |_| format!("{}:{}", self.figure.tag(node), self.weight(node)));
                // A bar between the levels of the heap: slots 0, 1 to 2, 3 to 6, and so on.
                let after = if (slot + 2).is_power_of_two() && slot + 1 < heap.len() { " │ " } else { " " };
                (if Some(slot) == focus { Line::active(text) } else { Line::plain(text) }).and(Role::Faint, after)
            })
        })
        .noting("the array, level by level")
    }

    fn weight(&self, node: NodeId) -> String {
        self.study.show(self.figure.weight(node))
    }

    fn value(&self, node: NodeId) -> String {
        format!(
            "{}, weight {}",
            self.figure.tree.symbol(node).map_or("a tree".into(), |symbol| self.study.labels.quoted(symbol)),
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

    fn rule(&self, popped: NodeId, rival: NodeId) -> &'static str {
        let is_leaf = |node| self.figure.tree.symbol(node).is_some();
        match (self.ties(), is_leaf(popped), is_leaf(rival), self.study.plan.options.order) {
            (Ties::Heap, ..) => "takes the top of the heap",
            (_, true, true, Order::Symbol) => "goes by symbol order",
            (_, true, true, Order::Reverse) => "goes by reverse symbol order",
            (_, true, true, Order::Appearance) => "goes by first appearance",
            (_, true, false, _) => "takes leaves first",
            (_, false, true, _) => "takes merged nodes first",
            (Ties::LeafFirst, false, false, _) => "takes the older first",
            (Ties::MergedFirst, false, false, _) => "takes the newer first",
        }
    }

    fn caption(&self, done: usize, step: BuildStep, rival: Option<(NodeId, bool)>) -> Caption {
        let name = |node| self.figure.name(node);
        match step {
            BuildStep::PushLeaf(leaf) => caption(
                format!("Make a leaf for {}, of weight {}, and push it into the queue.", name(leaf), self.weight(leaf)),
                if done == self.leaves() {
                    "Every symbol now has a leaf, so the merging can start."
                } else {
                    "A priority queue always has its lightest node at the front."
                },
            ),
            BuildStep::PopFirst(node) | BuildStep::PopSecond(node) => {
                let first = matches!(step, BuildStep::PopFirst(_));
                let what = format!(
                    "Take out {}, the {} (weight {}).",
                    name(node),
                    if first { "lightest node" } else { "next lightest" },
                    self.weight(node)
                );
                let why = match rival {
                    Some((rival, true)) => format!("A tie: {} weighs the same, and the rule in force {}. Another rule may draw another tree, at the same cost.", name(rival), self.rule(node, rival)),
                    Some((rival, false)) => format!("It ties with {}, but both are taken in this round, so the tie decides only which goes left.", name(rival)),
                    None if first => "Each merge adds one bit to every symbol in it, so the lightest nodes are the cheapest to merge.".into(),
                    None if self.waiting(done).next().is_none() => "These are the last two, so their parent will be the root.".into(),
                    None => "Nothing still waiting is lighter than these two, so they are the pair to merge.".into(),
                };
                caption(what, why)
            }
            BuildStep::Join(parent) => {
                let first_bit = self.study.plan.options.first_bit;
                let [first, second] =
                    [first_bit, first_bit.other()].map(|bit| self.figure.tree.child(parent, bit).unwrap_or(parent));
                caption(
                    format!(
                        "Join them under a new parent of weight {} + {} = {}.",
                        self.weight(first),
                        self.weight(second),
                        self.weight(parent)
                    ),
                    format!(
                        "The first hangs on the {first_bit} edge, to the {}. The codes of the {} below are now one bit longer.",
                        if first_bit == Bit::Zero { "left" } else { "right" },
                        counted(self.figure.leaves(parent), "symbol")
                    ),
                )
            }
            BuildStep::PushParent(parent) => caption(
                format!("Push the new tree, of weight {}, back into the queue.", self.weight(parent)),
                match self.waiting(done).count() {
                    1 => "It is the only one left, so the loop ends.".into(),
                    left => format!(
                        "It takes its place by weight, like any leaf. Two came out and one went in, so {} trees are left.",
                        number(left)
                    ),
                },
            ),
            BuildStep::PopRoot(root) if self.leaves() == 1 => caption(
                format!("The leaf {} is the whole tree.", name(root)),
                "With one symbol there is nothing to merge.",
            ),
            BuildStep::PopRoot(root) => caption(
                format!("The last node is the root: the tree is finished, and weighs {}.", self.weight(root)),
                "Light symbols were merged early, so they lie deep. Heavy ones were merged late, so they lie near the root.",
            ),
        }
    }
}

fn replay(heap: &mut Queue, steps: &[BuildStep], record: &codec::Build) {
    for step in steps {
        match *step {
            BuildStep::PushLeaf(node) | BuildStep::PushParent(node) => heap.push(node, &record.weights),
            BuildStep::PopFirst(_) | BuildStep::PopSecond(_) | BuildStep::PopRoot(_) => _ = heap.pop(&record.weights),
            BuildStep::Join(_) => {}
        }
    }
}

impl Script for Build {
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

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let (leaves, index) = (self.leaves(), index as usize);
        let (done, progress) = match part {
            Part::Opening => (0, String::new()),
            Part::Leaves => (index + 1, format!("leaf {} of {}", number(index + 1), number(leaves))),
            Part::Merges => (leaves + index + 1, format!("merge {} of {}", number(index / 4 + 1), number(leaves - 1))),
            Part::Root => (self.record.steps.len(), "finished".into()),
        };
        let step = done.checked_sub(1).map(|last| self.record.steps[last]);
        let recent = |back: usize| self.departures[self.popped(done) - back].0;
        let (active, taken, running, variables) = match step {
            None => (None, vec![], "", vec![]),
            Some(BuildStep::PushLeaf(leaf)) => (Some(leaf), vec![], "queue ←", vec![("leaf", leaf)]),
            Some(BuildStep::PopFirst(first)) => (Some(first), vec![first], "first", vec![("first", first)]),
            Some(BuildStep::PopSecond(second)) => {
                (Some(second), vec![recent(2), second], "second", vec![("first", recent(2)), ("second", second)])
            }
            Some(BuildStep::Join(parent)) => (
                Some(parent),
                vec![parent],
                "parent",
                vec![("first", recent(2)), ("second", recent(1)), ("parent", parent)],
            ),
            Some(BuildStep::PushParent(parent)) => (Some(parent), vec![], "push", vec![("parent", parent)]),
            Some(BuildStep::PopRoot(root)) => (Some(root), vec![], "root", vec![("root", root)]),
        };
        let rival = step.and_then(|step| self.rival(done, step));

        let mut forest = Forest {
            active,
            wide: true,
            marked: Vec::from_iter(rival.map(|rival| rival.0)),
            ..Forest::whole(&self.figure)
        };
        if let Some(BuildStep::Join(parent)) = step {
            forest.lit = self.figure.tree.children(parent).map(|(_, child)| child).collect();
        }
        if part != Part::Root {
            forest.roots = self.waiting(done).collect();
            // The last merge needs the whole width, and has nothing to be kept apart from.
            let alone = forest.roots.len() + taken.len() == 1 && part == Part::Merges;
            if alone {
                forest.roots.extend(taken);
            } else {
                forest.tray = Some(Tray { roots: taken, headings: ["taken out", "waiting"] });
            }
        }
        let opening = || {
            caption(
                "Build grows the tree from the bottom up, by joining the two lightest nodes again and again.",
                "A symbol's depth in the tree will be the length of its code.",
            )
        };
        let title = if part == Part::Root { "The Huffman tree" } else { "Priority queue, lightest first" };
        let heap = (self.ties() == Ties::Heap).then(|| self.heap_strip(done, active));
        Scene {
            progress,
            strips: std::iter::once(self.study.subject_strip()).chain(heap).collect(),
            tie: rival.is_some_and(|rival| rival.1),
            listing: Listing::at(
                BUILDING,
                running,
                variables.into_iter().map(|(name, node)| (name, self.value(node))).collect(),
            ),
            ..Scene::new(
                Panel::forest(title, forest),
                step.map_or_else(opening, |step| self.caption(done, step, rival)),
            )
        }
    }
}
