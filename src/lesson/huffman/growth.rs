//! A tree as it grows from the queue, at any step of the builder's record.

use super::recipe::BuildLine;
use crate::codec::{BuildRecord, BuildStep, Convention, NodeId, Order, Radix, Ties};
use crate::input::Scale;
use crate::picture::tree::{Floor, Held};
use crate::picture::{Labels, width_of};
use crate::scene::{Forest, Pseudocode, ShownCodes, TreeFigure};

/// The long and the short name of each node that is popped for one merge.
const POPPED_NAMES: [[&str; 2]; 10] = [
    ["first", "1st"],
    ["second", "2nd"],
    ["third", "3rd"],
    ["fourth", "4th"],
    ["fifth", "5th"],
    ["sixth", "6th"],
    ["seventh", "7th"],
    ["eighth", "8th"],
    ["ninth", "9th"],
    ["tenth", "10th"],
];
const PARENT_NAMES: [&str; 2] = ["new tree", "new"];
const LEAF_NAMES: [&str; 2] = ["last leaf", "leaf"];
/// At 80 columns, the leaves of a sentence with every letter in it just fit side by side.
const MOST_IN_A_ROW: usize = 30;
/// Under the listing there is room for only this many popped nodes.
const MOST_VARIABLES: usize = 2;

/// Every method that takes `done` describes the moment when that many of the steps are done.
pub struct TreeGrowth {
    pub record: BuildRecord,
    pub convention: Convention,
    pub figure: TreeFigure,
    /// Every node, in the order it leaves the queue.
    queued: Vec<QueuedNode>,
}

struct QueuedNode {
    node: NodeId,
    /// The number of the step that pushes it.
    pushed_at: usize,
}

/// A node that weighs the same as the one just popped.
#[derive(Clone, Copy)]
pub enum Tie {
    /// It stays in the queue, so the tie decides which nodes merge.
    LeftWaiting(NodeId),
    /// It is popped next, so the tie decides only the sides.
    PoppedNext(NodeId),
}

impl Tie {
    pub fn rival(self) -> NodeId {
        match self {
            Tie::LeftWaiting(rival) | Tie::PoppedNext(rival) => rival,
        }
    }
}

impl TreeGrowth {
    pub fn new(record: BuildRecord, convention: Convention, labels: Labels, scale: Scale) -> Self {
        let mut push_times = vec![0; record.tree.len()];
        let mut queued = Vec::new();
        for (time, step) in record.steps.iter().enumerate() {
            match *step {
                BuildStep::PushLeaf(node) | BuildStep::PushParent(node) => {
                    push_times[node.index()] = time;
                }
                BuildStep::PopFirst(node) | BuildStep::PopNext(node) | BuildStep::PopRoot(node) => {
                    let pushed_at = push_times[node.index()];
                    queued.push(QueuedNode { node, pushed_at });
                }
                BuildStep::Join(_) => {}
            }
        }
        let weights = record.leaf_weights();
        let figure = TreeFigure::new(record.tree.clone(), labels, Some((&weights, scale)));
        TreeGrowth {
            record,
            convention,
            figure,
            queued,
        }
    }

    /// With any dummies. The leaves are the lowest-numbered nodes, in the order they are pushed.
    pub fn leaves(&self) -> usize {
        self.record.leaves
    }

    /// Whether it has more leaves than a row of trees can usually hold, so that they are listed.
    pub fn is_large(&self) -> bool {
        self.leaves() > MOST_IN_A_ROW
    }

    pub fn is_leaf(&self, node: NodeId) -> bool {
        node.index() < self.leaves()
    }

    /// The columns that the widest leaf's label takes.
    pub fn label_width(&self) -> i32 {
        let leaves = (0..self.leaves() as u32).map(NodeId);
        leaves
            .map(|leaf| width_of(&self.figure.tag(leaf)))
            .max()
            .unwrap_or(1)
    }

    pub fn radix(&self) -> Radix {
        self.record.tree.radix()
    }

    pub fn merges(&self) -> usize {
        self.record.merges().len()
    }

    /// The steps of one merge: its pops, a join and a push.
    pub fn merge_steps(&self) -> usize {
        self.record.merge_steps()
    }

    /// The fork that a merge makes. Merges are counted from 0.
    pub fn parent_made_by(&self, merge: usize) -> NodeId {
        NodeId((self.leaves() + merge) as u32)
    }

    /// The step that was done last.
    pub fn step(&self, done: usize) -> Option<BuildStep> {
        self.record.steps.get(done.checked_sub(1)?).copied()
    }

    /// How many parents have been made.
    pub fn joins(&self, done: usize) -> usize {
        // A join comes one step before the end of its merge.
        (done.saturating_sub(self.leaves()) + 1) / self.merge_steps()
    }

    /// A parent's children, in the order they were popped.
    pub fn parts(&self, parent: NodeId) -> Vec<NodeId> {
        let merge = parent.index().saturating_sub(self.leaves());
        self.record.popped(merge).collect()
    }

    /// `1 + 2 = 3`
    pub fn sum(&self, parent: NodeId) -> String {
        let parts = self.parts(parent);
        let terms: Vec<_> = parts.iter().map(|&part| self.weight(part)).collect();
        format!("{} = {}", terms.join(" + "), self.weight(parent))
    }

    pub fn weight(&self, node: NodeId) -> String {
        self.figure.shown_weight(node).unwrap_or_default()
    }

    pub fn weigh_the_same(&self, one: NodeId, other: NodeId) -> bool {
        self.figure.weight(one) == self.figure.weight(other)
    }

    /// How many nodes have left the queue.
    fn pops(&self, done: usize) -> usize {
        let pops_per_merge = self.radix().get();
        let merging = done.saturating_sub(self.leaves());
        let whole_merges = merging / self.merge_steps();
        let pops_of_this_merge = (merging % self.merge_steps()).min(pops_per_merge);
        (whole_merges * pops_per_merge + pops_of_this_merge).min(self.queued.len())
    }

    /// The queue, in the order its nodes will leave.
    pub fn waiting(&self, done: usize) -> impl Iterator<Item = NodeId> + '_ {
        self.queued[self.pops(done)..]
            .iter()
            .filter(move |queued| queued.pushed_at < done)
            .map(|queued| queued.node)
    }

    /// The nodes that have been popped for a merge, and not joined yet.
    fn popped(&self, done: usize) -> Vec<NodeId> {
        let Some(BuildStep::PopFirst(_) | BuildStep::PopNext(_)) = self.step(done) else {
            return Vec::new();
        };
        let count = (done - self.leaves()) % self.merge_steps();
        self.record.popped(self.joins(done)).take(count).collect()
    }

    /// After a pop: how many more nodes its merge needs.
    pub fn pops_left(&self, done: usize) -> usize {
        self.radix().get() - self.popped(done).len()
    }

    pub fn is_very_first_pop(&self, done: usize) -> bool {
        done == self.leaves() + 1
    }

    /// The tie that the last step had to break, if it was a pop.
    pub fn tie(&self, done: usize) -> Option<Tie> {
        let (BuildStep::PopFirst(popped) | BuildStep::PopNext(popped)) = self.step(done)? else {
            return None;
        };
        if self.figure.is_dummy(popped) {
            return None;
        }
        let pops_left = self.pops_left(done);
        if let Some(left_waiting) = self.waiting(done).nth(pops_left)
            && self.weigh_the_same(left_waiting, popped)
        {
            return Some(Tie::LeftWaiting(left_waiting));
        }
        // At the very first pop, a tie that changes only the sides is not mentioned, to keep that
        // caption short.
        if pops_left == 0 || self.is_very_first_pop(done) {
            return None;
        }
        let next = self.waiting(done).next()?;
        self.weigh_the_same(next, popped)
            .then_some(Tie::PoppedNext(next))
    }

    /// Why `popped` left the queue before `rival`, which weighs the same.
    pub fn tie_rule(&self, popped: NodeId, rival: NodeId) -> &'static str {
        match (
            self.convention.ties,
            self.is_leaf(popped),
            self.is_leaf(rival),
        ) {
            (Ties::Heap, _, _) => "the heap decides",
            (_, true, true) => self.rule_for_leaves(popped, rival),
            (_, true, false) => "single leaves go first",
            (_, false, true) => "joined trees go first",
            (Ties::LeafFirst, false, false) => "the older tree goes first",
            (Ties::MergedFirst, false, false) => "the newer tree goes first",
        }
    }

    fn rule_for_leaves(&self, one: NodeId, other: NodeId) -> &'static str {
        let are_letters_of_one_case = matches!(
            (self.spelling(one), self.spelling(other)),
            ([b'a'..=b'z'], [b'a'..=b'z']) | ([b'A'..=b'Z'], [b'A'..=b'Z'])
        );
        match self.convention.order {
            Order::Symbol if are_letters_of_one_case => "alphabetical order decides",
            Order::Symbol => "the lower character number goes first",
            Order::Reverse => "the higher character number goes first",
            Order::Appearance => "the one met first goes first",
        }
    }

    /// The bytes of a leaf's symbol. A dummy has none.
    fn spelling(&self, leaf: NodeId) -> &[u8] {
        match self.figure.tree.symbol(leaf) {
            Some(symbol) => self.figure.labels.alphabet.spelling(symbol),
            None => &[],
        }
    }

    /// The picture: the queue's trees in a row, or the one tree once it is finished.
    pub fn forest(&self, done: usize) -> Forest<'_> {
        let step = self.step(done);
        let is_finished = done >= self.record.steps.len();
        Forest {
            floor: (!is_finished).then(|| self.floor(done)),
            active: step.map(BuildStep::node),
            lit: match step {
                Some(BuildStep::Join(parent)) => self.parts(parent),
                // The guided route skips most joins of a large tree, and stops at their pushes.
                Some(BuildStep::PushParent(parent)) if self.is_large() => self.parts(parent),
                _ => Vec::new(),
            },
            codes: ShownCodes::Growing {
                made: self.leaves() + self.joins(done),
            },
            ..Forest::whole(&self.figure)
        }
    }

    /// The row of trees: first those that are out of the queue, and then those in it.
    fn floor(&self, done: usize) -> Floor {
        let step = self.step(done);
        let held = self.held(done);
        let mut roots: Vec<_> = held.iter().map(|held| held.root).collect();
        roots.extend(self.waiting(done).map(|node| node.0));
        let mut unpushed = Vec::new();
        if done < self.leaves() {
            // A leaf that has been pushed leaves a gap, so that the others do not shift.
            unpushed.resize(done, None);
            unpushed.extend((done as u32..self.leaves() as u32).map(Some));
        }
        Floor {
            roots,
            held,
            titles: ["queue, lightest first", "queue"],
            above: unpushed,
            active: step.map(|step| step.node().0),
            active_names: match step {
                Some(BuildStep::PushLeaf(_)) => LEAF_NAMES,
                _ => PARENT_NAMES,
            },
            marked: self.tie(done).map(|tie| tie.rival().0),
            joined: matches!(step, Some(BuildStep::Join(_))),
        }
    }

    /// The trees that have been popped or joined, and are not back in the queue.
    fn held(&self, done: usize) -> Vec<Held> {
        if let Some(BuildStep::Join(NodeId(root))) = self.step(done) {
            let names = PARENT_NAMES;
            return vec![Held { root, names }];
        }
        let named = self.popped(done).into_iter().zip(POPPED_NAMES);
        named
            .map(|(NodeId(root), names)| Held { root, names })
            .collect()
    }

    /// The listing, with the nodes that have been popped as its variables.
    pub fn pseudocode(&self, done: usize) -> Pseudocode {
        let running = self.step(done).map(|step| self.line_of(step));
        let mut variables = Vec::new();
        for (node, [name, _]) in self.popped(done).into_iter().zip(POPPED_NAMES) {
            variables.push((name, self.value(node)));
        }
        if self.radix().is_binary() {
            return Pseudocode::of(BuildLine::BINARY, running, variables);
        }
        let mut latest = variables.split_off(variables.len().saturating_sub(MOST_VARIABLES));
        latest.insert(0, ("D", self.radix().to_string()));
        Pseudocode::of(BuildLine::WIDE, running, latest)
    }

    fn line_of(&self, step: BuildStep) -> BuildLine {
        match step {
            BuildStep::PushLeaf(leaf) if self.figure.is_dummy(leaf) => BuildLine::AddDummies,
            BuildStep::PushLeaf(_) => BuildLine::PushLeaves,
            BuildStep::PopFirst(_) => BuildLine::PopLightest,
            BuildStep::PopNext(_) if self.radix().is_binary() => BuildLine::PopSecond,
            BuildStep::PopNext(_) => BuildLine::PopOthers,
            BuildStep::Join(_) => BuildLine::Join,
            BuildStep::PushParent(_) => BuildLine::PushTree,
            BuildStep::PopRoot(_) => BuildLine::Answer,
        }
    }

    /// A node as the value of a variable: `a, weight 5`.
    fn value(&self, node: NodeId) -> String {
        let name = match self.figure.tree.symbol(node) {
            // A bare digit would be taken for a weight.
            Some(symbol) if self.spelling(node).iter().all(u8::is_ascii_digit) => {
                self.figure.labels.quoted(symbol)
            }
            Some(symbol) => self.figure.labels.of(symbol),
            None if self.figure.is_dummy(node) => "dummy".into(),
            None => "tree".into(),
        };
        format!("{name}, weight {}", self.weight(node))
    }
}
