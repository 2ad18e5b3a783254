//! Build: the builder's recorded steps, with the queue shown as a forest.

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{self, BuildStep, NodeId, Order, Queue, Ties, Weight};
use crate::lesson::forest::{Codes, Figure, Forest};
use crate::lesson::listing::Listing;
use crate::lesson::route::{Need, Stop, strides};
use crate::lesson::scene::{Band, Caption, Main, Scene, caption};
use crate::lesson::stage::{Script, StageName};
use crate::lesson::study::Study;
use crate::picture::tree::{Floor, Held};
use crate::picture::{Line, Role, tape};
use crate::words::{counted, number, times};

const BUILDING: &[&str] = &[
    "queue ← one leaf per symbol",
    "while queue holds 2 or more",
    "  first  ← pop(queue)",
    "  second ← pop(queue)",
    "  parent ← join the two",
    "  push(queue, parent)",
    "root ← pop(queue)",
];
const FIRST: [&str; 2] = ["first", "1st"];
const SECOND: [&str; 2] = ["second", "2nd"];
const PARENT: [&str; 2] = ["parent", "new"];
/// The most copies of the heap that are kept, to replay its array from.
const HEAP_CHECKPOINTS: usize = 64;
/// The guided route passes over no step of a tree with this many leaves.
const FEW_LEAVES: usize = 8;

pub struct Build {
    study: Arc<Study>,
    record: codec::Build,
    figure: Figure,
    /// Every node in the order it leaves the queue, with the step at which it enters.
    departures: Vec<(NodeId, usize)>,
    heaps: Vec<Queue>,
    /// What the merges have cost, before any and after each.
    costs: Vec<Weight>,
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
        let mut costs = vec![0];
        record.weights[study.plan.weights.len()..]
            .iter()
            .for_each(|parent| costs.push(costs[costs.len() - 1] + parent));
        let mut build = Build { study, record, figure, departures, heaps: Vec::new(), costs };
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

    /// The text, and under it the heap's array, level by level.
    fn heap_band(&self, done: usize, active: Option<NodeId>) -> Band<'_> {
        let Band { labels, paint } = self.study.subject_band();
        Band::new(&[labels[0], "heap"], move |canvas| {
            paint(canvas);
            let checkpoint = done.saturating_sub(1) / self.heap_interval();
            let Some(mut heap) = self.heaps.get(checkpoint).cloned() else { return };
            replay(&mut heap, &self.record.steps[checkpoint * self.heap_interval()..done], &self.record);
            let focus = heap.array().iter().position(|&node| Some(node) == active);
            let slots = tape(canvas.width, heap.len(), focus.unwrap_or(0), |slot| {
                let node = heap.array()[slot];
                let symbol = self.figure.tree.symbol(node);
                let text = symbol
                    .map_or(self.figure.tag(node), |_| format!("{}:{}", self.figure.tag(node), self.weight(node)));
                let role = symbol.map_or(Role::Neutral, |symbol| Role::Fill(self.study.labels.hue(symbol)));
                // A bar between the levels of the heap: slots 0, 1 to 2, 3 to 6, and so on.
                let after = if (slot + 2).is_power_of_two() && slot + 1 < heap.len() { " │ " } else { " " };
                (if Some(slot) == focus { Line::active(text) } else { Line::of(role, text) }).and(Role::Faint, after)
            });
            canvas.text(0, 1, slots);
        })
    }

    /// The sum of the first `merges` parents' weights, worked out if there is room.
    fn running_cost(&self, merges: usize) -> Line {
        let title = if self.study.subject.scale.is_whole() { "bits so far: " } else { "cost so far: " };
        let show = |cost| self.study.show(cost);
        let (total, parents) = (show(self.costs[merges]), &self.record.weights[self.leaves()..][..merges]);
        let sums = [
            (2..=4)
                .contains(&merges)
                .then(|| parents.iter().map(|&parent| show(parent)).collect::<Vec<_>>().join(" + ")),
            (merges >= 2).then(|| format!("{} + {}", show(self.costs[merges - 1]), show(parents[merges - 1]))),
        ];
        let worked = sums.into_iter().flatten().map(|sum| Line::strong(format!("{title}{sum} = {total}")));
        worked
            .into_iter()
            .find(|line| line.width() <= Listing::WIDTH)
            .unwrap_or(Line::strong(format!("{title}{total}")))
    }

    fn weight(&self, node: NodeId) -> String {
        self.study.show(self.figure.weight(node))
    }

    fn value(&self, node: NodeId) -> String {
        format!(
            "{}, weight {}",
            self.figure.tree.symbol(node).map_or("a tree".into(), |symbol| self.study.labels.of(symbol)),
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
        let spellings = [popped, rival]
            .map(|node| self.figure.tree.symbol(node).map(|symbol| self.study.labels.alphabet.spelling(symbol)));
        let are_letters = matches!(
            spellings,
            [Some([b'a'..=b'z']), Some([b'a'..=b'z'])] | [Some([b'A'..=b'Z']), Some([b'A'..=b'Z'])]
        );
        match (self.ties(), is_leaf(popped), is_leaf(rival), self.study.plan.options.order) {
            (Ties::Heap, ..) => "the heap decides",
            (_, true, true, Order::Symbol) if are_letters => "alphabetical order decides",
            (_, true, true, Order::Symbol) => "the lower character number goes first",
            (_, true, true, Order::Reverse) => "the higher character number goes first",
            (_, true, true, Order::Appearance) => "the one met first goes first",
            (_, true, false, _) => "single leaves go first",
            (_, false, true, _) => "joined trees go first",
            (Ties::LeafFirst, false, false, _) => "the older tree goes first",
            (Ties::MergedFirst, false, false, _) => "the newer tree goes first",
        }
    }

    /// A parent's children, in the order they were popped.
    fn halves(&self, parent: NodeId) -> [NodeId; 2] {
        let first_bit = self.study.plan.options.first_bit;
        [first_bit, first_bit.other()].map(|bit| self.figure.tree.child(parent, bit).unwrap_or(parent))
    }

    fn caption(&self, done: usize, step: BuildStep, rival: Option<(NodeId, bool)>) -> Caption {
        let name = |node| self.figure.name(node);
        match step {
            BuildStep::PushLeaf(leaf) => caption(
                format!("Push the leaf {}, of weight {}, into the queue.", name(leaf), self.weight(leaf)),
                match self.waiting(done).find(|&other| other != leaf && self.figure.weight(other) == self.figure.weight(leaf)) {
                    _ if done == self.leaves() && done > 1 => "Every symbol is now a tiny tree of one leaf, standing over its place in the queue. Next, the two lightest trees are merged, again and again.".into(),
                    Some(other) => format!("It weighs the same as {}, so {}.", name(other), self.rule(leaf, other)),
                    None => "To push is to put something in. The boxes show the weights in the queue, and the lightest is always at the front, on the left.".to_owned(),
                },
            ),
            BuildStep::PopFirst(node) | BuildStep::PopSecond(node) => {
                let first = matches!(step, BuildStep::PopFirst(_));
                let which = if first { "the lightest" } else { "the next lightest" };
                let why = match rival {
                    None if done == self.leaves() + 1 => "To pop is to take the front one out of the queue. Rare symbols can best afford long codes, so the tree starts from them.".into(),
                    Some((rival, true)) => format!("A tie: {} weighs the same. Here {}. Either choice is right: the codes may differ, but never the total.", name(rival), self.rule(node, rival)),
                    Some((rival, false)) => format!("It ties with {}, but that is popped next, so the tie decides only which goes on the left.", name(rival)),
                    None if first && self.figure.tree.symbol(node).is_some() => "It was at the front of the queue, so nothing is lighter.".into(),
                    None if first => "A whole tree is popped just like a single leaf. Only its weight matters.".into(),
                    None if self.waiting(done).next().is_none() => "These are the last two, so joining them will finish the tree.".into(),
                    None => "Nothing left in the queue is lighter than these two, so they are the pair to merge.".into(),
                };
                caption(format!("Pop {}: it is {which}, at {}.", name(node), self.weight(node)), why)
            }
            BuildStep::Join(parent) => {
                let ([first, second], weight) = (self.halves(parent), self.weight(parent));
                let (count, is_count) = (self.figure.weight(parent), self.study.subject.scale.is_whole());
                let cost = match is_count {
                    true if self.study.subject.from_table => format!("They weigh {weight} in all, so this merge costs {}.", counted(count, "bit")),
                    true => format!("They occur {} in the text, so this merge costs {}.", times(count), counted(count, "bit")),
                    false => format!("They weigh {weight} in all, which is what this merge costs."),
                };
                let below = match self.figure.leaves(parent) {
                    2 => format!("This gives {} the last bit of their codes, written …0 and …1.", self.figure.symbols(parent, "and")),
                    _ => "The symbols below it each get one more bit, at the front of their codes.".into(),
                };
                caption(
                    format!("Join them under a new fork, their parent. It weighs {} + {} = {weight}.", self.weight(first), self.weight(second)),
                    format!("{below} {cost}"),
                )
            }
            BuildStep::PushParent(parent) => {
                let [first, second] = self.halves(parent).map(|half| self.weight(half));
                caption(
                    format!(
                        "Push the new tree, of weight {first} + {second} = {}, back into the queue.",
                        self.weight(parent)
                    ),
                    match self.waiting(done).count() {
                        1 => "It is the only tree left, so the merging is over.".into(),
                        left => format!(
                            "It takes its place by weight, like any leaf. {} trees are left.",
                            number(left)
                        ),
                    },
                )
            }
            BuildStep::PopRoot(root) if self.leaves() == 1 => caption(
                format!("The leaf {} is the whole tree.", name(root)),
                "With one symbol there is nothing to merge.",
            ),
            BuildStep::PopRoot(_) => {
                let (cost, codes) = (self.study.cost(self.costs[self.leaves() - 1]), &self.study.plan.first_codes);
                let what = match self.study.is_padded() || self.study.subject.from_table || self.study.plan.limited.is_some() {
                    true => format!("The tree is finished, and costs {cost}."),
                    false => format!("The tree is finished, and the encoded text will take {cost}."),
                };
                let shape = match codes.shortest() == codes.longest() {
                    true => "These weights are so even that every leaf lies equally deep, and all the codes have one length.",
                    false => "Each leaf now moves up to just below its fork. Light ones were merged early, so they lie deep, and have the long codes.",
                };
                caption(what, format!("That is what the merges cost. {shape}"))
            }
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

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        match part {
            _ if self.leaves() <= FEW_LEAVES => Stop::each(0..length, Need::Always),
            Part::Merges => [
                Stop::each((0..8).chain([length - 2, length - 1]), Need::Always),
                Stop::each(strides(length / 4, 8, 5).into_iter().map(|merge| 4 * merge + 3), Need::Spare),
            ]
            .concat(),
            _ => Stop::each([0, 1, length - 1], Need::Always),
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
            Some(BuildStep::PushLeaf(leaf)) => (Some(leaf), vec![], "queue ←"),
            Some(BuildStep::PopFirst(node)) => (Some(node), vec![(node, FIRST)], "first"),
            Some(BuildStep::PopSecond(node)) => (Some(node), vec![(first(), FIRST), (node, SECOND)], "second"),
            Some(BuildStep::Join(parent)) => (Some(parent), vec![(parent, PARENT)], "parent"),
            Some(BuildStep::PushParent(parent)) => (Some(parent), vec![], "push"),
            Some(BuildStep::PopRoot(root)) => (Some(root), vec![], "root"),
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
            codes: Codes::Growing { made: leaves + merges },
            ..Forest::whole(&self.figure)
        };
        let opening = || {
            caption(
                "Now build the tree from the bottom up, with the help of a priority queue.",
                "That is a waiting line which keeps the lightest at the front. To push is to put something in. To pop is to take the front one out.",
            )
        };
        let variables = held.iter().map(|&(node, names)| (names[0], self.value(node))).collect();
        let listing = Listing::at(BUILDING, running, variables);
        Scene {
            progress,
            band: Some(if self.ties() == Ties::Heap {
                self.heap_band(done, active)
            } else {
                self.study.subject_band()
            }),
            tie: rival.is_some_and(|rival| rival.1),
            listing: Some(if merges > 0 { listing.noting(self.running_cost(merges)) } else { listing }),
            ..Scene::new(Main::Forest(forest), step.map_or_else(opening, |step| self.caption(done, step, rival)))
        }
    }
}
