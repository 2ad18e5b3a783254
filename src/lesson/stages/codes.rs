//! Codes: the traversal's recorded visits, with its stack or its queue.

use std::sync::Arc;

use crate::codec::{Action, Bit, Code, Traversal, Visit, least_length, traverse};
use crate::lesson::forest::Forest;
use crate::lesson::label::brief;
use crate::lesson::picture::{Line, Role, tape};
use crate::lesson::scene::{Caption, Listing, Panel, Scene, Side, Strip, caption};
use crate::lesson::stage::{Script, StageName};
use crate::lesson::study::{Listed, Study};
use crate::words::{self, counted, number};

const DEPTH_FIRST: &[&str] = &[
    "visit(node):",
    "  if node is a leaf",
    "    code[symbol] ← the stack",
    "  for bit in 0, 1",
    "    push bit",
    "    visit(child(node, bit))",
    "    pop bit",
];
const BREADTH_FIRST: &[&str] = &[
    "queue ← (root, no bits)",
    "while queue is not empty",
    "  node, bits ← take front",
    "  if node is a leaf",
    "    code[symbol] ← bits",
    "  for bit in 0, 1",
    "    add (child, bits + bit)",
];

pub struct Codes {
    study: Arc<Study>,
    traversal: Traversal,
    visits: Vec<Visit>,
    /// The times of the visits that did each of these things.
    recorded: Vec<usize>,
    enqueued: Vec<usize>,
    dequeued: Vec<usize>,
    table: Listed,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Visits,
    Closing,
}

impl Codes {
    pub fn new(study: Arc<Study>, traversal: Traversal) -> Codes {
        let tree = &study.plan.first_tree;
        let mut visits = Vec::new();
        traverse(tree, traversal, |visit| visits.push(visit));
        let times = |action| (0..visits.len()).filter(|&time| visits[time].action == action).collect::<Vec<_>>();
        let [recorded, enqueued, dequeued] = [Action::Record, Action::Enqueue, Action::Dequeue].map(times);
        let entries = recorded.iter().filter_map(|&time| Some((tree.symbol(visits[time].node)?, visits[time].code)));
        let table = Listed::new(entries.collect(), &study.labels);
        Codes { study, traversal, visits, recorded, enqueued, dequeued, table }
    }

    fn stack_strip(&self, visit: Option<Visit>) -> Strip<'_> {
        let code = visit.map(|visit| visit.code).unwrap_or_default();
        let pushed = visit.is_some_and(|visit| visit.action == Action::Descend);
        let bit = move |index: usize| {
            let bit = code.bit(index).unwrap_or_default();
            if pushed && index + 1 == code.len() { Line::active(bit) } else { Line::of(Role::Lit, format!("{bit} ")) }
        };
        Strip::new("stack", move |width| {
            if code.is_empty() { Line::of(Role::Faint, "empty") } else { tape(width, code.len(), code.len(), bit) }
        })
    }

    fn queue_strip(&self, done: usize) -> Strip<'_> {
        let before = |times: &[usize]| times.partition_point(|&time| time < done);
        let queue = &self.enqueued[before(&self.dequeued)..before(&self.enqueued)];
        let added = queue.last().filter(|&&time| time + 1 == done).map(|_| queue.len() - 1);
        let pair = move |index: usize| {
            let Visit { node, code, .. } = self.visits[queue[index]];
            let text = format!(
                "{}, {}",
                self.study.first.tag(node),
                if code.is_empty() { "no bits".into() } else { brief(&code) }
            );
            (if Some(index) == added { Line::active(text) } else { Line::plain(format!("‹{text}›")) })
                .and(Role::Plain, " ")
        };
        Strip::new("queue", move |width| {
            if queue.is_empty() {
                Line::of(Role::Faint, "empty")
            } else {
                tape(width, queue.len(), added.unwrap_or(0), pair)
            }
        })
    }

    fn caption(&self, time: usize) -> Caption {
        let figure = &self.study.first;
        let Visit { action, node, code } = self.visits[time];
        let last_bit = |code: Code| code.bits().last().unwrap_or_default();
        let side = if last_bit(code) == Bit::Zero { "left" } else { "right" };
        let is_leaf = figure.tree.symbol(node).is_some();
        match action {
            Action::Descend => caption(
                format!("Go {side}, and push {}.", last_bit(code)),
                match is_leaf {
                    true => format!(
                        "The stack holds the path from the root, {}, and it ends at the leaf {}.",
                        brief(&code),
                        figure.name(node)
                    ),
                    false => format!(
                        "The stack holds the path from the root. The codes of {} will all start with {}.",
                        figure.symbols(node, "and"),
                        brief(&code)
                    ),
                },
            ),
            Action::Return => {
                let popped = last_bit(self.visits[time - 1].code);
                let next = popped == Bit::Zero && figure.tree.child(node, Bit::One).is_some();
                caption(
                    format!("Go back up, and pop the {popped}."),
                    if next {
                        "The left side of this node is done, so the right side is next."
                    } else {
                        "Everything below this node has its code."
                    },
                )
            }
            Action::Enqueue if code.is_empty() => caption(
                "Put the root in the queue, with no bits.",
                "Each node waits there with the path that leads to it.",
            ),
            Action::Enqueue => caption(
                format!("Add the {side} child to the back of the queue, with the bits {}.", brief(&code)),
                format!(
                    "That is its parent's path and a {}. It waits until the nodes ahead of it are done.",
                    last_bit(code)
                ),
            ),
            Action::Dequeue => caption(
                format!(
                    "Take {} from the front of the queue.",
                    if code.is_empty() {
                        "the root".into()
                    } else {
                        format!("{}, with the bits {},", figure.name(node), brief(&code))
                    }
                ),
                if is_leaf {
                    "It is a leaf, so its path is complete."
                } else {
                    "It is not a leaf, so its children go into the queue."
                },
            ),
            Action::Record if code.is_empty() => caption(
                format!("Record a code of no bits for {}.", figure.name(node)),
                "algs4 needs none for a lone symbol: the size in the header says it all.",
            ),
            Action::Record => caption(
                format!("Record the code {} for {}.", brief(&code), figure.name(node)),
                match (self.table.entries.len(), figure.shown_weight(node)) {
                    (1, _) => "A lone symbol still needs one bit, so its leaf hangs on the 0 edge of a root.".into(),
                    (_, Some(weight)) => format!(
                        "It weighs {weight} and lies {} deep. No path goes on past a leaf, so no other code can start with this one.",
                        counted(code.len(), "edge")
                    ),
                    (_, None) => "No path goes on past a leaf, so no other code can start with this one.".into(),
                },
            ),
        }
    }

    fn closing(&self) -> Caption {
        let plan = &self.study.plan;
        let average = plan.first_codes.cost(&plan.weights) as f64 / plan.weights.total() as f64;
        let sizes = format!(
            " By weight they average {}; codes of one fixed length would need {}.",
            words::bits(average),
            least_length(plan.weights.len())
        );
        caption(
            "Every symbol has its code, and no code is the start of another.",
            format!("So they can be run together with no separators.{}", if self.study.weighted { &sizes } else { "" }),
        )
    }
}

impl Script for Codes {
    type Part = Part;
    const NAME: StageName = StageName::Codes;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![(Part::Opening, 1), (Part::Visits, self.visits.len() as u64), (Part::Closing, 1)]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        part != Part::Visits || self.visits[index as usize].action == Action::Record
    }

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let (figure, index) = (&self.study.first, index as usize);
        let given = self.study.plan.build.is_none();
        let (done, visit, caption) = match part {
            Part::Opening => (
                0,
                None,
                caption(
                    "Codes reads each symbol's code off the tree.",
                    format!(
                        "{}A code is the path from the root to the symbol's leaf: 0 for each step left, 1 for each step right.",
                        if given { "This tree is drawn from the codes you gave. " } else { "" }
                    ),
                ),
            ),
            Part::Visits => (index + 1, Some(self.visits[index]), self.caption(index)),
            Part::Closing => (self.visits.len(), None, self.closing()),
        };
        let recorded = self.recorded.partition_point(|&time| time < done);
        let newest = visit.filter(|visit| visit.action == Action::Record).map(|_| recorded - 1);
        let running = visit.map_or("", |visit| match visit.action {
            Action::Descend => "push bit",
            Action::Return => "pop bit",
            Action::Enqueue if index == 0 => "queue ←",
            Action::Enqueue => "add",
            Action::Dequeue => "node, bits",
            Action::Record => "code[symbol]",
        });
        let (lines, name, strip) = match self.traversal {
            Traversal::Depth => (DEPTH_FIRST, "stack", self.stack_strip(visit)),
            Traversal::Breadth => (BREADTH_FIRST, "bits", self.queue_strip(done)),
        };
        let variables = visit.map(|visit| vec![("node", figure.tag(visit.node)), (name, brief(&visit.code))]);
        Scene {
            progress: format!("code {} of {}", number(recorded), number(self.table.entries.len())),
            strips: vec![strip, self.table.strip(recorded, newest)],
            side: Side::Aside(self.table.panel(recorded, newest.map_or(0..0, |row| row..row + 1), 0)),
            listing: Listing::at(lines, running, variables.unwrap_or_default()),
            ..Scene::new(
                Panel::forest(
                    if given { "The given tree" } else { "The Huffman tree" },
                    Forest::path_to(figure, visit.map(|visit| visit.node)),
                ),
                caption,
            )
        }
    }
}
