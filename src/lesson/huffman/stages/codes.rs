//! Codes: the traversal's recorded visits, with its path or its queue.

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{Code, Construction, SymbolId, Traversal, Visit, VisitKind, brief, traverse};
use crate::lesson::huffman::branches::{side, way};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::{Priority, Stop, strides};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::tree::Nodes;
use crate::picture::{Bead, Gap, Line, Ribbon, Role};
use crate::scene::{
    Band, Beads, Caption, Forest, MainPicture, Pseudocode, Scene, ShownCodes, caption,
};
use crate::words::{Choice, counted, number, sentence};

const DEPTH_FIRST: &[&str] = &[
    "start at the root",
    "until every leaf has a code",
    "  go down an untried edge",
    "  at a leaf, copy the path",
    "  dead end? go back up",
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

const BREADTH_FIRST_WIDE: &[&str] = &[
    "queue ← (root, no digits)",
    "while queue is not empty",
    "  node, path ← take front",
    "  if node is a leaf",
    "    code[symbol] ← path",
    "  for each digit",
    "    add (child, path + digit)",
];

pub struct CodesStage {
    encoder: Arc<EncoderState>,
    traversal: Traversal,
    visits: Vec<Visit>,
    /// The times of the visits that did each of these things.
    recorded: Vec<usize>,
    enqueued: Vec<usize>,
    dequeued: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Visits,
    Closing,
}

impl CodesStage {
    pub fn new(encoder: Arc<EncoderState>, traversal: Traversal) -> CodesStage {
        let tree = &encoder.codebook.first_tree;
        let mut visits = Vec::new();
        traverse(tree, traversal, |visit| visits.push(visit));
        let times = |action| {
            (0..visits.len())
                .filter(|&time| visits[time].action == action)
                .collect::<Vec<_>>()
        };
        let [recorded, enqueued, dequeued] =
            [VisitKind::Record, VisitKind::Enqueue, VisitKind::Dequeue].map(times);
        CodesStage {
            encoder,
            traversal,
            visits,
            recorded,
            enqueued,
            dequeued,
        }
    }

    /// The codes that are recorded, and after them the path that is being walked.
    fn table_band(&self, recorded: usize, visit: Option<Visit>) -> Band<'_> {
        let (figure, is_new) = (
            &self.encoder.first_tree,
            visit.is_some_and(|visit| visit.action == VisitKind::Record),
        );
        let path = visit
            .map(|visit| visit.code)
            .filter(|path| !is_new && !path.is_empty());
        Band::new(&["symbol", "code"], move |canvas| {
            let (all, longest) = (
                self.recorded.len() as u64,
                figure.height(figure.tree.root) as u64,
            );
            let beads = Beads::fitting(&figure.labels, canvas, all, all * longest);
            let bead = |row: usize| match (
                self.recorded[..recorded]
                    .get(row)
                    .map(|&time| self.visits[time]),
                path,
            ) {
                (Some(Visit { node, code, .. }), _) => {
                    let active = is_new && row + 1 == recorded;
                    let bead =
                        beads.entry(figure.tree.symbol(node).unwrap_or_default(), &code, active);
                    Bead {
                        arrival: active.then(|| (0, figure.key(node))),
                        ..bead
                    }
                }
                (None, path) => {
                    let bits = beads.active(&beads.digits(&brief(&path.unwrap_or_default())));
                    Bead::new(
                        [Line::of(Role::Lit, "?"), bits],
                        beads.padding(),
                        Gap::Always,
                    )
                }
            };
            let count = recorded + usize::from(path.is_some());
            Ribbon::new("table", count, bead).line(
                canvas,
                0,
                if visit.is_some() { count } else { 0 },
            );
        })
    }

    fn queue_band(&self, done: usize) -> Band<'_> {
        let before = |times: &[usize]| times.partition_point(|&time| time < done);
        let (gone, figure) = (before(&self.dequeued), &self.encoder.first_tree);
        let queue = &self.enqueued[gone..before(&self.enqueued)];
        let added = queue
            .last()
            .filter(|&&time| time + 1 == done)
            .map(|_| queue.len() - 1);
        Band::new(&["queue", self.encoder.units()], move |canvas| {
            let beads = Beads::close(&figure.labels, canvas.look);
            let pair = |index: usize| {
                let Visit { node, code, .. } = self.visits[queue[index]];
                let (bits, is_new) = (
                    if code.is_empty() {
                        "none".into()
                    } else {
                        brief(&code)
                    },
                    Some(index) == added,
                );
                let bits = if is_new {
                    beads.active(&bits)
                } else {
                    Line::plain(bits)
                };
                let bead = Bead::new(
                    [Line::of(figure.face(node.0).fill, figure.tag(node)), bits],
                    2,
                    Gap::Always,
                );
                Bead {
                    arrival: is_new.then(|| (0, figure.key(node))),
                    identity: Some(node.0.into()),
                    ..bead
                }
            };
            if Ribbon::new("queue", queue.len(), pair)
                .line(canvas, 0, added.unwrap_or(0))
                .is_empty()
            {
                canvas.text(0, 0, Line::faint("empty"));
            }
        })
    }

    fn caption(&self, time: usize) -> Caption {
        let figure = &self.encoder.first_tree;
        let Visit { action, node, code } = self.visits[time];
        let (radix, last_digit) = (self.encoder.radix(), |code: Code| {
            code.last_digit().unwrap_or_default()
        });
        let (digit, unit, is_leaf) = (
            last_digit(code),
            radix.unit(),
            figure.tree.symbol(node).is_some(),
        );
        match action {
            VisitKind::Descend => caption(
                format!(
                    "Go {}, and put {digit} on the end of the path.",
                    way(radix, digit)
                ),
                match is_leaf {
                    true => format!(
                        "The path is now {}, and it ends here, at the leaf {}.",
                        brief(&code),
                        figure.name(node)
                    ),
                    false => format!(
                        "This is a fork, so go on. The codes of {} will all start with {}.",
                        figure.symbols(node, "and"),
                        brief(&code)
                    ),
                },
            ),
            VisitKind::Return => {
                let popped = last_digit(self.visits[time - 1].code);
                let next = figure
                    .tree
                    .live_children(node)
                    .find(|child| child.0 > popped);
                caption(
                    format!(
                        "Go back up to the fork above, and take the last {popped} off the path."
                    ),
                    match next {
                        Some(_) if radix.is_binary() => {
                            "The left side of this fork is done, so the right side is next.".into()
                        }
                        Some((next, _)) => format!(
                            "Branch {popped} of this fork is done, so branch {next} is next."
                        ),
                        None => "Every leaf below this fork has its code.".to_owned(),
                    },
                )
            }
            VisitKind::Enqueue if code.is_empty() => caption(
                format!("Put the root in a plain queue, with no {unit}s."),
                "This queue is first come, first served. Each fork or leaf, called a node, waits in it with the path that leads to it.",
            ),
            VisitKind::Enqueue => caption(
                format!(
                    "Add the {} child to the back of the queue, with the {unit}s {}.",
                    if radix.is_binary() {
                        side(digit)
                    } else {
                        "next"
                    },
                    brief(&code)
                ),
                format!(
                    "That is its parent's path and a {digit}. It waits until the nodes ahead of it are done."
                ),
            ),
            VisitKind::Dequeue => caption(
                match code.is_empty() {
                    true => "Take the root from the front of the queue.".into(),
                    false => format!("Take {} from the front of the queue.", figure.name(node)),
                },
                if is_leaf {
                    "It is a leaf, so its path is complete."
                } else {
                    "It is not a leaf, so its children go into the queue."
                },
            ),
            VisitKind::Record if code.is_empty() => caption(
                format!("{} gets a code of no bits.", figure.name(node)),
                format!(
                    "{} needs none for a lone symbol: the text's length, in the file, says it all.",
                    self.encoder.options.format.name()
                ),
            ),
            VisitKind::Record => {
                let what = format!(
                    "the path to {} spells its code, {}.",
                    figure.name(node),
                    brief(&code)
                );
                let turns = code.digits().map(side).collect::<Vec<_>>().join(", ");
                let why = match (self.recorded.len(), figure.shown_weight(node)) {
                    (1, _) => {
                        format!(
                            "A lone symbol still needs one {unit}, so its leaf hangs on the 0 edge of a root."
                        )
                    }
                    (_, Some(_)) => format!(
                        "Its leaf lies {} below the root, so its code has {}.",
                        counted(code.len(), "edge"),
                        counted(code.len(), unit)
                    ),
                    (_, None) => {
                        "No path goes on past a leaf, so no other code can start with this one."
                            .into()
                    }
                };
                caption(
                    sentence(&if code.len() <= 4 && radix.is_binary() {
                        format!("{turns}: {what}")
                    } else {
                        what
                    }),
                    why,
                )
            }
        }
    }
}

impl StageScript for CodesStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Codes;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Visits, self.visits.len() as u64),
            (Part::Closing, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        part != Part::Visits || self.visits[index as usize].action == VisitKind::Record
    }

    /// Every move as far as the second code, and then a code at a time.
    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        if part != Part::Visits {
            return Stop::each(0..length, Priority::Always);
        }
        let second = self.recorded.get(1).map_or(length, |&time| time as u64);
        let codes = strides(self.recorded.len() as u64, 5, 3)
            .into_iter()
            .map(|code| self.recorded[code as usize] as u64);
        [
            Stop::each(0..second.min(8), Priority::Wanted),
            Stop::each(codes, Priority::Spare),
        ]
        .concat()
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        let before = |step: u64| self.recorded.partition_point(|&time| (time as u64) < step);
        match before(steps.end) - before(steps.start) {
            0 if before(steps.end) == self.recorded.len() => "the walk back to the root".into(),
            0 => "the walk to this leaf".into(),
            codes => counted(codes, "more code"),
        }
    }

    fn step_showing(&self, part: Part, symbol: SymbolId) -> Option<u64> {
        let is_its_leaf = |&&time: &&usize| {
            self.encoder.first_tree.tree.symbol(self.visits[time].node) == Some(symbol)
        };
        let is_final = self.encoder.codebook.first_codes.get(symbol)
            == self.encoder.codebook.codes.get(symbol);
        self.recorded
            .iter()
            .find(is_its_leaf)
            .filter(|_| part == Part::Visits && is_final)
            .map(|&time| time as u64)
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (figure, index) = (&self.encoder.first_tree, index as usize);
        let opening = match self.encoder.codebook.construction {
            Construction::Merges(_) => {
                "Now cover up the codes, and see how to read them off the finished tree."
            }
            Construction::Cuts(_) | Construction::Sums(_) => {
                "Here are those codes as a tree. Read each one off it again."
            }
            Construction::Given => "Here are your codes as a tree. Read each one off it again.",
        };
        let is_binary = self.encoder.is_binary();
        let spelling = if is_binary {
            "0 for each step left, and 1 for each step right"
        } else {
            "the digit of each branch that it takes"
        };
        let (done, visit, caption) = match part {
            Part::Opening => (
                0,
                None,
                caption(
                    opening,
                    format!(
                        "This is the quick way to find them by hand. A code is the path from the root down to a leaf: write {spelling}."
                    ),
                ),
            ),
            Part::Visits => (index + 1, Some(self.visits[index]), self.caption(index)),
            Part::Closing => (
                self.visits.len(),
                None,
                caption(
                    "Every symbol has its code, and together they are a prefix code.",
                    "Each symbol is at the end of a path, never on the way to another. So no code is the start of another, and they can be sent with no gaps.",
                ),
            ),
        };
        let recorded = self.recorded.partition_point(|&time| time < done);
        let running = visit.map_or("", |visit| match visit.action {
            VisitKind::Descend => "go down",
            VisitKind::Return => "dead end",
            VisitKind::Enqueue if index == 0 => "queue ←",
            VisitKind::Enqueue => "add",
            VisitKind::Dequeue => "node,",
            VisitKind::Record if self.traversal == Traversal::Depth => "at a leaf",
            VisitKind::Record => "code[symbol]",
        });
        let (by_level, path_name) = if is_binary {
            (BREADTH_FIRST, "bits")
        } else {
            (BREADTH_FIRST_WIDE, "path")
        };
        let (lines, name, band) = match self.traversal {
            Traversal::Depth => (DEPTH_FIRST, "path", self.table_band(recorded, visit)),
            Traversal::Breadth if part == Part::Closing => {
                (by_level, path_name, self.table_band(recorded, visit))
            }
            Traversal::Breadth => (by_level, path_name, self.queue_band(done)),
        };
        let newest = recorded
            .checked_sub(1)
            .map(|last| self.visits[self.recorded[last]].code);
        let came_from = visit.and_then(|visit| match visit.action {
            VisitKind::Descend => figure.parent(visit.node).map(|parent| parent.0),
            VisitKind::Return => Some(self.visits[index - 1].node),
            _ => None,
        });
        let forest = Forest {
            codes: newest.map_or(ShownCodes::None, |code| {
                ShownCodes::Until(code, self.traversal)
            }),
            came_from,
            ..Forest::path_to(figure, visit.map(|visit| visit.node))
        };
        let path = |code: Code| {
            if code.is_empty() {
                "empty".into()
            } else {
                brief(&code)
            }
        };
        Scene {
            progress: format!(
                "code {} of {}",
                number(recorded),
                number(self.recorded.len())
            ),
            band: Some(band),
            pseudocode: Some(Pseudocode::at(
                lines,
                running,
                Vec::from_iter(visit.map(|visit| (name, path(visit.code)))),
            )),
            ..Scene::new(MainPicture::Forest(forest), caption)
        }
    }
}
