//! A tree as it grows from the queue, at any step of the builder's record.

use crate::codec::{BuildRecord, BuildStep, Convention, NodeId, Order, Radix, Ties};
use crate::input::Scale;
use crate::picture::Labels;
use crate::picture::tree::{Floor, Held};
use crate::scene::{Forest, Pseudocode, ShownCodes, TreeFigure};

const BUILDING: &[&str] = &[
    "push a leaf for each symbol",
    "while 2 or more are queued",
    "  pop the lightest",
    "  pop the next lightest",
    "  join them into one tree",
    "  push that tree",
    "the last tree is the answer",
];
const BUILDING_WIDE: &[&str] = &[
    "push a leaf for each symbol",
    "add dummies to fill the forks",
    "while D or more are queued",
    "  pop the lightest",
    "  pop the next, D − 1 times",
    "  join them into one tree",
    "  push that tree",
    "the last tree is the answer",
];

/// The long and the short name of each node that is popped for one merge.
#[rustfmt::skip]
const POPPED: [[&str; 2]; 10] = [
    ["first", "1st"], ["second", "2nd"], ["third", "3rd"], ["fourth", "4th"], ["fifth", "5th"],
    ["sixth", "6th"], ["seventh", "7th"], ["eighth", "8th"], ["ninth", "9th"], ["tenth", "10th"],
];
const PARENT: [&str; 2] = ["new tree", "new"];

/// Every method that takes `done` describes the moment when that many of the steps are done.
pub struct TreeGrowth {
    pub record: BuildRecord,
    pub convention: Convention,
    pub figure: TreeFigure,
    /// Every node in the order it leaves the queue, with the step at which it enters.
    departures: Vec<(NodeId, usize)>,
}

/// A node that weighs the same as the one just popped.
#[derive(Clone, Copy)]
pub enum Tie {
    /// It stays in the queue, so the tie decides which nodes merge.
    LeftWaiting(NodeId),
    /// It is popped next, so the tie decides only the sides.
    PoppedNext(NodeId),
}

impl TreeGrowth {
    pub fn new(
        record: BuildRecord,
        convention: Convention,
        labels: Labels,
        scale: Scale,
    ) -> TreeGrowth {
        let (mut arrivals, mut departures) = (vec![0; record.tree.len()], Vec::new());
        for (time, step) in record.steps.iter().enumerate() {
            match *step {
                BuildStep::PushLeaf(node) | BuildStep::PushParent(node) => {
                    arrivals[node.index()] = time
                }
                BuildStep::PopFirst(node) | BuildStep::PopNext(node) | BuildStep::PopRoot(node) => {
                    departures.push((node, arrivals[node.index()]))
                }
                BuildStep::Join(_) => {}
            }
        }
        let figure = TreeFigure::new(
            record.tree.clone(),
            labels,
            Some((&record.leaf_weights(), scale)),
        );
        TreeGrowth {
            record,
            convention,
            figure,
            departures,
        }
    }

    /// With any dummies.
    pub fn leaves(&self) -> usize {
        self.record.leaves
    }

    pub fn radix(&self) -> Radix {
        self.record.tree.radix()
    }

    pub fn merges(&self) -> usize {
        self.record.merges().len()
    }

    /// The steps of one merge: its pops, a join and a push.
    pub fn merge_steps(&self) -> usize {
        self.radix().get() + 2
    }

    /// The step that was done last.
    pub fn step(&self, done: usize) -> Option<BuildStep> {
        self.record.steps.get(done.checked_sub(1)?).copied()
    }

    /// How many parents have been made.
    pub fn joins(&self, done: usize) -> usize {
        (done.saturating_sub(self.leaves()) + 1) / self.merge_steps()
    }

    /// A parent's children, in the order they were popped.
    pub fn parts(&self, parent: NodeId) -> Vec<NodeId> {
        self.record
            .popped(parent.index().saturating_sub(self.leaves()))
            .collect()
    }

    /// `1 + 2 = 3`
    pub fn sum(&self, parent: NodeId) -> String {
        let parts: Vec<_> = self
            .parts(parent)
            .into_iter()
            .map(|part| self.weight(part))
            .collect();
        format!("{} = {}", parts.join(" + "), self.weight(parent))
    }

    pub fn weight(&self, node: NodeId) -> String {
        self.figure.shown_weight(node).unwrap_or_default()
    }

    /// How many nodes have been popped once `done` steps are done.
    fn popped(&self, done: usize) -> usize {
        let merging = done.saturating_sub(self.leaves());
        let (radix, steps) = (self.radix().get(), self.merge_steps());
        (merging / steps * radix + (merging % steps).min(radix)).min(self.departures.len())
    }

    /// The queue once `done` steps are done, in the order its nodes will leave.
    pub fn waiting(&self, done: usize) -> impl Iterator<Item = NodeId> + '_ {
        self.departures[self.popped(done)..]
            .iter()
            .filter(move |entry| entry.1 < done)
            .map(|entry| entry.0)
    }

    fn value(&self, node: NodeId) -> String {
        let unnamed = if self.figure.is_dummy(node) {
            "dummy"
        } else {
            "tree"
        };
        let name = self
            .figure
            .tree
            .symbol(node)
            .map_or(unnamed.into(), |symbol| self.figure.labels.of(symbol));
        format!("{name}, weight {}", self.weight(node))
    }

    pub fn tie(&self, done: usize) -> Option<Tie> {
        let (BuildStep::PopFirst(popped) | BuildStep::PopNext(popped)) = self.step(done)? else {
            return None;
        };
        if self.figure.is_dummy(popped) {
            return None;
        }
        let (mut waiting, to_pop) = (
            self.waiting(done),
            self.radix().get() - self.held(done).len(),
        );
        let partner = waiting.by_ref().take(to_pop).reduce(|next, _| next);
        let ties = |node: &NodeId| self.figure.weight(*node) == self.figure.weight(popped);
        // At the very first pop, a tie that changes only the sides is not mentioned, to keep that
        // caption short.
        let partner = partner.filter(|_| done > self.leaves() + 1);
        waiting
            .next()
            .filter(ties)
            .map(Tie::LeftWaiting)
            .or(partner.filter(ties).map(Tie::PoppedNext))
    }

    /// Why `popped` left the queue before `rival`, which weighs the same.
    pub fn tie_rule(&self, popped: NodeId, rival: NodeId) -> &'static str {
        let is_leaf = |node: NodeId| node.index() < self.leaves();
        let spellings = [popped, rival].map(|node| {
            self.figure
                .tree
                .symbol(node)
                .map(|symbol| self.figure.labels.alphabet.spelling(symbol))
        });
        let are_letters = matches!(
            spellings,
            [Some([b'a'..=b'z']), Some([b'a'..=b'z'])] | [Some([b'A'..=b'Z']), Some([b'A'..=b'Z'])]
        );
        match (
            self.convention.ties,
            is_leaf(popped),
            is_leaf(rival),
            self.convention.order,
        ) {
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

    /// The nodes that have been popped or joined, and are not back in the queue, each with its name.
    fn held(&self, done: usize) -> Vec<(NodeId, [&'static str; 2])> {
        match self.step(done) {
            Some(BuildStep::PopFirst(_) | BuildStep::PopNext(_)) => {
                let popped = self
                    .record
                    .popped(self.joins(done))
                    .take((done - self.leaves()) % self.merge_steps());
                popped.zip(POPPED).collect()
            }
            Some(BuildStep::Join(parent)) => vec![(parent, PARENT)],
            _ => Vec::new(),
        }
    }

    pub fn forest(&self, done: usize) -> Forest<'_> {
        let (step, held, leaves) = (self.step(done), self.held(done), self.leaves());
        let (active, joined) = (
            step.map(BuildStep::node),
            matches!(step, Some(BuildStep::Join(_))),
        );
        // Leaves are numbered in the order they are pushed.
        let unpushed = (0..leaves as u32).map(|leaf| (leaf as usize >= done).then_some(leaf));
        let floor = Floor {
            roots: held
                .iter()
                .map(|held| held.0)
                .chain(self.waiting(done))
                .map(|node| node.0)
                .collect(),
            held: held
                .iter()
                .map(|&(node, names)| Held {
                    root: node.0,
                    names,
                })
                .collect(),
            titles: ["queue, lightest first", "queue"],
            above: if done < leaves {
                unpushed.collect()
            } else {
                Vec::new()
            },
            active: active.map(|node| node.0),
            marked: self
                .tie(done)
                .map(|(Tie::LeftWaiting(node) | Tie::PoppedNext(node))| node.0),
            joined,
        };
        Forest {
            floor: (done < self.record.steps.len()).then_some(floor),
            active,
            lit: active
                .filter(|_| joined)
                .map(|parent| self.parts(parent))
                .unwrap_or_default(),
            codes: ShownCodes::Growing {
                made: leaves + self.joins(done),
            },
            ..Forest::whole(&self.figure)
        }
    }

    pub fn pseudocode(&self, done: usize) -> Pseudocode {
        let running = self.step(done).map_or("", |step| match step {
            BuildStep::PushLeaf(node) if self.figure.is_dummy(node) => "add dummies",
            BuildStep::PushLeaf(_) => "push a leaf",
            BuildStep::PopFirst(_) => "pop the lightest",
            BuildStep::PopNext(_) => "pop the next",
            BuildStep::Join(_) => "join",
            BuildStep::PushParent(_) => "push that",
            BuildStep::PopRoot(_) => "the last",
        });
        let popped = self.held(done).into_iter().filter(|held| held.1 != PARENT);
        let mut variables: Vec<_> = popped
            .map(|(node, names)| (names[0], self.value(node)))
            .collect();
        if self.radix().is_binary() {
            return Pseudocode::at(BUILDING, running, variables);
        }
        // There is room for only the last two that were popped.
        variables.splice(
            ..variables.len().saturating_sub(2),
            [("D", self.radix().to_string())],
        );
        Pseudocode::at(BUILDING_WIDE, running, variables)
    }
}

#[test]
fn the_builders_source_has_every_line_of_the_recipe_in_order() {
    let sources = [
        include_str!("../../codec/build.rs"),
        include_str!("../../codec/build_wide.rs"),
    ];
    for (source, recipe) in sources.into_iter().zip([BUILDING, BUILDING_WIDE]) {
        let comments = source
            .lines()
            .filter_map(|line| line.trim().strip_prefix("// "));
        assert!(
            comments
                .take(recipe.len())
                .eq(recipe.iter().map(|line| line.trim()))
        );
    }
}
