//! Build as a data structures course has it: an array with a row of weight, parent and children for each node.

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{BuildRecord, NodeId, brief};
use crate::lesson::huffman::branches::{dummies_needed, side};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::growth::{Tie, TreeGrowth};
use crate::lesson::route::{Priority, Stop, strides};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Grid, GridColumn, GridRow, Line, Ribbon, Role, width_of};
use crate::scene::{Band, Beads, Caption, Forest, MainPicture, Pseudocode, Scene, caption};
use crate::words::{Noun, counted, listed, number};

const FILLING: &[&str] = &[
    "give each leaf a row",
    "for each empty row",
    "  find the lightest rows",
    "      that have no parent",
    "  make this their parent",
    "for each leaf",
    "  climb to the root",
];

/// Rows are numbered from 1, so that 0 can stand for no row.
pub struct ArrayStage {
    encoder: Arc<EncoderState>,
    growth: TreeGrowth,
    columns: Vec<GridColumn>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Leaves,
    /// Two steps each: finding the lightest rows, and filling in their parent's.
    Merges,
    Climbs,
    Closing,
}

/// What one step shows.
#[derive(Default)]
struct Filled {
    /// The rows that are filled in.
    rows: usize,
    pointed: Vec<NodeId>,
    /// The row that is new, whose number is new in its children's rows too.
    new: Option<NodeId>,
    /// The rows whose parents are being followed.
    climbed: Vec<NodeId>,
}

fn row(node: NodeId) -> String {
    (node.index() + 1).to_string()
}

fn rows(nodes: &[NodeId]) -> String {
    listed(nodes.iter().map(|&node| row(node)), nodes.len(), 10, "and")
}

impl ArrayStage {
    pub fn new(encoder: Arc<EncoderState>, record: BuildRecord) -> ArrayStage {
        let (digits, radix) = (record.tree.len().to_string().len() as i32, encoder.radix());
        let weight = record
            .weights
            .iter()
            .map(|&weight| width_of(&encoder.show(weight)))
            .max()
            .unwrap_or(1);
        let growth = encoder.growth(record);
        let label = (0..growth.leaves() as u32)
            .map(|leaf| width_of(&growth.figure.tag(NodeId(leaf))))
            .max()
            .unwrap_or(1);
        let children = match radix.is_binary() {
            true => vec![
                GridColumn::right("left", digits),
                GridColumn::right("right", digits),
            ],
            false => vec![GridColumn::left(
                "children",
                radix.get() as i32 * (digits + 1) - 1,
            )],
        };
        let columns = [
            GridColumn::right("row", digits),
            GridColumn::tiles("", label + 2),
            GridColumn::right("weight", weight),
            GridColumn::right("parent", digits),
        ];
        ArrayStage {
            columns: columns.into_iter().chain(children).collect(),
            encoder,
            growth,
        }
    }

    fn grid_row(&self, node: NodeId, filled: &Filled) -> GridRow {
        let (figure, is_new) = (&self.growth.figure, Some(node) == filled.new);
        let mut cells = vec![Line::of(
            if is_new { Role::Lit } else { Role::Faint },
            row(node),
        )];
        if node.index() < filled.rows {
            let link = |other: Option<NodeId>, is_lit: bool| match other {
                None => Line::faint("0"),
                Some(other) => Line::of(if is_lit { Role::Lit } else { Role::Plain }, row(other)),
            };
            let parent = figure
                .parent(node)
                .map(|parent| parent.0)
                .filter(|parent| parent.index() < filled.rows);
            let is_leaf = node.index() < self.growth.leaves();
            let name = figure
                .tree
                .symbol(node)
                .map_or(Line::of(Role::Neutral, figure.tag(node)), |symbol| {
                    figure.labels.name(symbol)
                });
            let weight = if is_new {
                Role::Lit
            } else if parent.is_none() || !filled.climbed.is_empty() {
                Role::Strong
            } else {
                Role::Faint
            };
            cells.extend([
                if is_leaf { name } else { Line::default() },
                Line::of(weight, self.growth.weight(node)),
                link(
                    parent,
                    parent == filled.new || filled.climbed.contains(&node),
                ),
            ]);
            let is_lit = |child: Option<NodeId>| {
                is_new || child.is_some_and(|child| filled.climbed.contains(&child))
            };
            let children = figure
                .tree
                .slots(node)
                .iter()
                .map(|&child| link(child, is_lit(child)));
            match self.encoder.is_binary() {
                true => cells.extend(children),
                false => cells.push(
                    children
                        .flat_map(|child| [Line::plain(" "), child])
                        .skip(1)
                        .collect(),
                ),
            }
        }
        let pointer = if is_new {
            Some(Role::Lit)
        } else {
            filled.pointed.contains(&node).then_some(Role::Marked)
        };
        GridRow {
            pointer,
            cells,
            identity: node.0.into(),
            rule: None,
        }
    }

    /// The codes of the first `count` rows.
    fn codes_band(&self, count: usize, is_last_new: bool) -> Band<'_> {
        let (figure, all) = (
            &self.growth.figure,
            self.encoder.codebook.weights.len() as u64,
        );
        Band::new(&["symbol", "code"], move |canvas| {
            let beads = Beads::fitting(
                &figure.labels,
                canvas,
                all,
                all * figure.height(figure.tree.root) as u64,
            );
            let entry = |row: usize| {
                let leaf = NodeId(row as u32);
                beads.entry(
                    figure.tree.symbol(leaf).unwrap_or_default(),
                    &figure.code(leaf),
                    is_last_new && row + 1 == count,
                )
            };
            Ribbon::new("table", count, entry).line(canvas, 0, if is_last_new { count } else { 0 });
        })
    }

    /// The builder's steps that are done once this merge has popped its last node.
    fn popped_by(&self, merge: usize) -> usize {
        self.growth.leaves() + merge * self.growth.merge_steps() + self.encoder.radix().get()
    }

    fn of_search(&self, merge: usize, parts: &[NodeId]) -> Caption {
        let weights = listed(
            parts.iter().map(|&part| self.growth.weight(part)),
            parts.len(),
            10,
            "and",
        );
        let why = match (self.growth.tie(self.popped_by(merge)), parts.last()) {
            (Some(Tie::LeftWaiting(rival)), Some(&last)) => {
                format!(
                    "A tie: row {} weighs the same. Here {}.",
                    row(rival),
                    self.growth.tie_rule(last, rival)
                )
            }
            _ if merge == 0 => {
                "A row whose parent is 0 is still the root of a tree of its own.".into()
            }
            _ => "A row that has a parent is already in a tree, so it is passed over.".into(),
        };
        caption(
            format!(
                "Rows {} are the lightest with no parent. They weigh {weights}.",
                rows(parts)
            ),
            why,
        )
    }

    fn of_parent(&self, parent: NodeId, parts: &[NodeId]) -> Caption {
        let children: Vec<_> = self
            .growth
            .figure
            .tree
            .children(parent)
            .map(|child| child.1)
            .collect();
        let places = match children[..] {
            [left, right] => format!(
                "Its left child is row {}, and its right child row {}.",
                row(left),
                row(right)
            ),
            _ => format!(
                "Its children, from digit 0 up, are rows {}.",
                rows(&children)
            ),
        };
        caption(
            format!(
                "Fill in row {}, of weight {}.",
                row(parent),
                self.growth.sum(parent)
            ),
            format!(
                "{places} Rows {} get {} as their parent.",
                rows(parts),
                row(parent)
            ),
        )
    }

    fn of_climb(&self, path: &[NodeId]) -> Caption {
        let (figure, leaf) = (&self.growth.figure, path[0]);
        let code = figure.code(leaf);
        let step = |digit| {
            if self.encoder.is_binary() {
                side(digit).into()
            } else {
                format!("{digit}")
            }
        };
        let steps = code.digits().rev().map(step).collect::<Vec<_>>().join(", ");
        let why = match code.len() {
            ..=6 if self.encoder.is_binary() => format!(
                "At each climb it is this child: {steps}. Left is 0 and right is 1. Read from the root down, that is {code}."
            ),
            ..=12 if !self.encoder.is_binary() => {
                format!(
                    "At each climb it is this child: {steps}. Read from the root down, that is {code}."
                )
            }
            _ => format!(
                "Each climb gives a {}, last one first. So the code is {}.",
                self.encoder.unit(),
                brief(&code)
            ),
        };
        let through = listed(
            path[1..].iter().map(|&node| row(node)),
            path.len() - 1,
            8,
            "and",
        );
        caption(
            format!(
                "For the code of {}, follow the parents up from row {}: {through}.",
                figure.name(leaf),
                row(leaf)
            ),
            why,
        )
    }

    fn of_opening(&self) -> Caption {
        let (leaves, radix) = (self.growth.leaves(), self.encoder.radix());
        let size = format!(
            "{} and {} take {}.",
            counted(leaves, Noun::LEAF),
            counted(self.growth.merges(), "fork"),
            counted(self.growth.record.tree.len(), "row")
        );
        caption(
            "Now build the tree in an array, with a row for each leaf and each fork.",
            if radix.is_binary() {
                format!("{size} A row names its parent and its children by their row numbers.")
            } else {
                format!(
                    "{} {size}",
                    dummies_needed(radix, self.encoder.codebook.weights.len())
                )
            },
        )
    }
}

impl StageScript for ArrayStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(Part, u64)> {
        let merges = self.growth.merges() as u64;
        let climbs = if merges > 0 {
            self.encoder.codebook.weights.len() as u64
        } else {
            0
        };
        vec![
            (Part::Opening, 1),
            (Part::Leaves, 1),
            (Part::Merges, 2 * merges),
            (Part::Climbs, climbs),
            (Part::Closing, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        part != Part::Merges || index % 2 == 1
    }

    fn shows_merge(&self, part: Part, index: u64) -> bool {
        part == Part::Merges && index % 2 == 1
    }

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        match part {
            Part::Merges => Stop::of_rounds(length, 2, 8),
            _ => Stop::each(strides(length, 3, 1), Priority::Wanted),
        }
    }

    fn skipped(&self, part: Part, steps: Range<u64>) -> String {
        match (part, steps.end - steps.start) {
            (Part::Merges, 1) => "the search for the lightest".into(),
            (Part::Merges, steps) => counted(steps / 2, "more row"),
            (_, codes) => counted(codes, "more code"),
        }
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (growth, index) = (&self.growth, index as usize);
        let (leaves, all) = (growth.leaves(), growth.record.tree.len());
        let (filled, forest, running, words) = match part {
            Part::Opening => (Filled::default(), growth.forest(0), "", self.of_opening()),
            Part::Leaves => {
                let words = caption(
                    "Give each leaf a row, with its weight.",
                    "Rows count from 1, so 0 means none. A leaf has no children, and nothing has a parent yet.",
                );
                (
                    Filled {
                        rows: leaves,
                        ..Filled::default()
                    },
                    Forest {
                        active: None,
                        ..growth.forest(leaves)
                    },
                    "give",
                    words,
                )
            }
            Part::Merges => {
                let (merge, fills) = (index / 2, index % 2 == 1);
                let parent = NodeId((leaves + merge) as u32);
                let parts = growth.parts(parent);
                let words = if fills {
                    self.of_parent(parent, &parts)
                } else {
                    self.of_search(merge, &parts)
                };
                let filled = Filled {
                    rows: parent.index() + index % 2,
                    pointed: parts,
                    new: fills.then_some(parent),
                    climbed: Vec::new(),
                };
                (
                    filled,
                    growth.forest(self.popped_by(merge) + index % 2),
                    if fills { "make" } else { "find" },
                    words,
                )
            }
            Part::Climbs => {
                let leaf = NodeId(index as u32);
                let climbed: Vec<_> = growth.figure.ancestry(leaf).collect();
                let words = self.of_climb(&climbed);
                (
                    Filled {
                        rows: all,
                        pointed: climbed.clone(),
                        new: None,
                        climbed,
                    },
                    Forest::path_to(&growth.figure, Some(leaf)),
                    "climb",
                    words,
                )
            }
            Part::Closing => {
                let cost = self.encoder.first_cost();
                let words = caption(
                    format!("The array is full. Row {all} alone has no parent, so it is the root."),
                    format!(
                        "The tree costs {cost}. Courses call the sum of weight × depth the weighted path length, or WPL."
                    ),
                );
                (
                    Filled {
                        rows: all,
                        ..Filled::default()
                    },
                    Forest::whole(&growth.figure),
                    "",
                    words,
                )
            }
        };
        let progress = format!("row {} of {}", number(filled.rows), number(all));
        let focus = filled.new.or(filled.pointed.first().copied()).map_or(
            if part == Part::Closing { all - 1 } else { 0 },
            NodeId::index,
        );
        let grid = Grid {
            columns: self.columns.clone(),
            count: all,
            focus,
        };
        let main = MainPicture::grid(
            grid,
            move |node| self.grid_row(NodeId(node as u32), &filled),
            Some(forest),
        );
        Scene {
            progress,
            band: Some(match part {
                Part::Climbs => self.codes_band(index + 1, true),
                Part::Closing if growth.merges() > 0 => {
                    self.codes_band(self.encoder.codebook.weights.len(), false)
                }
                _ => self.encoder.input_band(),
            }),
            pseudocode: Some(Pseudocode::at(FILLING, running, Vec::new())),
            ..Scene::new(main, words)
        }
    }
}
