//! Build by Shannon–Fano's method: the sorted symbols are cut in two, and each part again.

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{Bit, Cut, CutRecord, Node, NodeId, SymbolId, Tree, brief};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Grid, GridColumn, GridRow, Line, Role, width_of};
use crate::scene::{Caption, Forest, MainPicture, Pseudocode, Scene, TreeFigure, caption};
use crate::words::{counted, listed, number};

const CUTTING: &[&str] = &[
    "sort, heaviest on top",
    "while a part has 2 or more",
    "  weigh each place to cut it",
    "  cut at the most even one:",
    "    above gets 0, below 1",
];

/// Codes with more bits than this get no column for each.
const MOST_LEVELS: usize = 9;

pub struct CutsStage {
    encoder: Arc<EncoderState>,
    record: CutRecord,
    /// Its nodes are numbered in the order that the cuts make them, so that it can grow from the root.
    figure: TreeFigure,
    /// The fork that each cut makes.
    forks: Vec<NodeId>,
    /// For each row: the cut that is made under it.
    cut_under: Vec<Option<usize>>,
    columns: Vec<GridColumn>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Sort,
    /// Two steps each: weighing the places, and cutting.
    Cuts,
    Closing,
}

/// How far one step has got.
#[derive(Clone, Copy, Default)]
struct Cutting<'a> {
    is_sorted: bool,
    made: usize,
    active: Option<&'a Cut>,
    is_weighing: bool,
}

impl CutsStage {
    pub fn new(encoder: Arc<EncoderState>, record: CutRecord) -> CutsStage {
        let (mut tree, mut forks, mut cut_under) =
            (Tree::default(), Vec::new(), vec![None; record.sorted.len()]);
        let node = |rows: Range<usize>| {
            if let [symbol] = record.sorted[rows] {
                Node::Leaf(symbol)
            } else {
                Node::Fork
            }
        };
        let mut pending = vec![tree.add(node(0..record.sorted.len()))];
        for (nth, Cut { rows, at, .. }) in record.cuts.iter().enumerate() {
            let fork = pending.pop().unwrap_or_default();
            let parts = [rows.start..*at, *at..rows.end].map(|part| tree.add(node(part)));
            Bit::BOTH
                .into_iter()
                .zip(parts)
                .for_each(|(bit, part)| tree.attach(fork, bit, part));
            pending.extend(
                parts
                    .into_iter()
                    .rev()
                    .filter(|&part| tree.node(part) == Node::Fork),
            );
            forks.push(fork);
            cut_under[at - 1] = Some(nth);
        }
        let figure = TreeFigure::new(
            tree,
            encoder.labels.clone(),
            Some((&encoder.codebook.weights, encoder.input.scale)),
        );
        let places = |cut: &Cut| {
            (cut.rows.start + 1..cut.rows.end)
                .flat_map(|at| record.sides(&cut.rows, at))
                .max_by_key(|&side| width_of(&encoder.show(side)))
        };
        let [label, weight] = encoder.grid_columns();
        let side = record
            .cuts
            .iter()
            .take(64)
            .filter_map(places)
            .map(|side| width_of(&encoder.show(side)))
            .max()
            .unwrap_or(1);
        let longest = record.codes.longest();
        let levels = (0..if longest > MOST_LEVELS { 0 } else { longest }).map(|level| {
            let column = GridColumn::tiles("", if longest > 4 { 1 } else { 3 });
            if level > 0 { column.close() } else { column }
        });
        let last = GridColumn::left("", (2 * side + 3).max(longest.min(20) as i32).max(11));
        let columns = [label, weight]
            .into_iter()
            .chain(levels)
            .chain([last])
            .collect();
        CutsStage {
            encoder,
            record,
            figure,
            forks,
            cut_under,
            columns,
        }
    }

    fn row(&self, row: usize, cutting: Cutting<'_>) -> GridRow {
        let (encoder, levels) = (&self.encoder, self.columns.len() - 3);
        let symbol = if cutting.is_sorted {
            self.record.sorted[row]
        } else {
            encoder.codebook.weights.symbols()[row]
        };
        let (code, active) = (
            self.record.codes.get(symbol).copied().unwrap_or_default(),
            cutting.active.filter(|cut| cut.rows.contains(&row)),
        );
        let is_made = |length: &usize| {
            self.figure
                .tree
                .follow(&code.prefix(*length))
                .is_some_and(|node| node.index() <= 2 * cutting.made)
        };
        let known = code.prefix((1..=code.len()).take_while(is_made).count());
        let level = |level: usize| match known.bit(level) {
            None => Line::default(),
            Some(bit) if active.is_some_and(|cut| cut.depth == level) => {
                Line::of(Role::Active, bit.to_string())
            }
            Some(bit) => Line::of(
                if bit == Bit::Zero {
                    Role::Neutral
                } else {
                    Role::Shaded
                },
                bit.to_string(),
            ),
        };
        // With no column for each bit, the code itself must show which one is new.
        let is_marked_in_code = levels == 0 && active.is_some();
        let last = match active {
            Some(cut) if cutting.is_weighing && row + 1 < cut.rows.end => {
                let [upper, lower] = self
                    .record
                    .sides(&cut.rows, row + 1)
                    .map(|side| encoder.show(side));
                Line::of(
                    if row + 1 == cut.at {
                        Role::Lit
                    } else {
                        Role::Plain
                    },
                    format!("{upper} : {lower}"),
                )
            }
            _ if cutting.is_weighing || known.is_empty() => Line::default(),
            _ => {
                let (role, more) = if known == code {
                    (Role::Strong, "")
                } else {
                    (Role::Faint, "…")
                };
                let mut stem = brief(&known);
                let new = if is_marked_in_code {
                    stem.pop().map(String::from)
                } else {
                    None
                };
                Line::of(role, stem)
                    .and(Role::Active, new.unwrap_or_default())
                    .and(role, more)
            }
        };
        let weight = Line::of(
            if active.is_some() {
                Role::Strong
            } else {
                Role::Plain
            },
            encoder.show(encoder.codebook.weights.get(symbol)),
        );
        let rule = self.cut_under[row]
            .filter(|&nth| nth < cutting.made)
            .map(|nth| &self.record.cuts[nth])
            .map(|cut| {
                let is_new = Some(cut) == cutting.active;
                (
                    if is_new { 0 } else { 2 + cut.depth.min(levels) }..3 + levels,
                    if is_new { Role::Lit } else { Role::Faint },
                )
            });
        GridRow {
            pointer: active
                .filter(|cut| (cutting.is_weighing || is_marked_in_code) && row + 1 == cut.at)
                .map(|_| Role::Lit),
            cells: [encoder.labels.name(symbol), weight]
                .into_iter()
                .chain((0..levels).map(level))
                .chain([last])
                .collect(),
            identity: symbol.0.into(),
            rule,
        }
    }

    fn names(&self, rows: Range<usize>) -> String {
        let (symbols, name) = (&self.record.sorted[rows], |&symbol: &SymbolId| {
            self.encoder.labels.quoted(symbol)
        });
        match symbols {
            [first, _, _, .., last] => format!("{} to {}", name(first), name(last)),
            _ => listed(symbols.iter().map(name), symbols.len(), 3, "and"),
        }
    }

    fn of_weighing(&self, cut: &Cut) -> Caption {
        let [upper, lower] = self
            .record
            .sides(&cut.rows, cut.at)
            .map(|side| self.encoder.show(side));
        let is_tie = cut.at + 1 < cut.rows.end
            && self.record.gap(&cut.rows, cut.at + 1) == self.record.gap(&cut.rows, cut.at);
        let tie = if is_tie {
            " The next place is just as even: we take the higher."
        } else {
            ""
        };
        match cut.rows.len() {
            2 => caption(
                format!(
                    "The part of {} can be cut in only one place.",
                    self.names(cut.rows.clone())
                ),
                "",
            ),
            _ => caption(
                format!(
                    "Where would a cut leave {} most even?",
                    self.names(cut.rows.clone())
                ),
                format!(
                    "Each row shows the two sums if the cut went under it. Under {} they are nearest: {upper} and {lower}.{tie}",
                    self.names(cut.at - 1..cut.at)
                ),
            ),
        }
    }

    fn of_cut(&self, cut: &Cut) -> Caption {
        let parts = [cut.rows.start..cut.at, cut.at..cut.rows.end];
        let why = match parts.clone().map(|part| part.len() == 1) {
            [true, true] => "Each is alone in its part now, so both codes are finished.".into(),
            [false, false] => "Both parts must be cut again, and the upper one is first.".into(),
            [upper, _] => format!(
                "{} is alone in its part, so its code is finished.",
                self.names(parts[usize::from(!upper)].clone())
            ),
        };
        let [upper, lower] = parts.map(|part| self.names(part));
        caption(
            format!("Cut there: a 0 for {upper}, and a 1 for {lower}."),
            why,
        )
    }
}

impl StageScript for CutsStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Build;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Sort, 1),
            (Part::Cuts, 2 * self.record.cuts.len() as u64),
            (Part::Closing, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        part != Part::Cuts || index % 2 == 1
    }

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        Stop::of_rounds(length, if part == Part::Cuts { 2 } else { 1 }, 7)
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        match (steps.end - steps.start) / 2 {
            0 => "weighing this cut".into(),
            cuts => counted(cuts, "more cut"),
        }
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (encoder, all, index) = (&self.encoder, self.record.cuts.len(), index as usize);
        let sorted = Cutting {
            is_sorted: true,
            ..Cutting::default()
        };
        let (cutting, running, words) = match part {
            Part::Opening => {
                let why = "A bit tells most when 0 and 1 are equally likely. So cut the symbols into two parts of nearly equal weight, and each part again.";
                (
                    Cutting::default(),
                    "",
                    caption("The Shannon-Fano method works from the root down.", why),
                )
            }
            Part::Sort => (
                sorted,
                "sort",
                caption(
                    "Sort the symbols, with the heaviest on top.",
                    "Equal ones stay in the order they came in. From now on no row moves: a cut only goes between two.",
                ),
            ),
            Part::Cuts => {
                let (cut, is_weighing) = (&self.record.cuts[index / 2], index.is_multiple_of(2));
                let cutting = Cutting {
                    made: index.div_ceil(2),
                    active: Some(cut),
                    is_weighing,
                    ..sorted
                };
                if is_weighing {
                    (cutting, "weigh", self.of_weighing(cut))
                } else {
                    (cutting, "cut at", self.of_cut(cut))
                }
            }
            Part::Closing if all == 0 => (
                sorted,
                "",
                caption("With one symbol there is nothing to cut.", ""),
            ),
            Part::Closing => {
                let cost = encoder.cost(self.record.codes.cost(&encoder.codebook.weights));
                let what = format!("Every part is one symbol. The codes cost {cost}.");
                (
                    Cutting {
                        made: all,
                        ..sorted
                    },
                    "",
                    caption(
                        what,
                        "Read a row from left to right for its code. Each cut is a fork of the tree.",
                    ),
                )
            }
        };
        let mut columns = self.columns.clone();
        if let Some(last) = columns.last_mut() {
            last.heading = if cutting.is_weighing {
                "above:below"
            } else {
                "code"
            }
            .into();
        }
        let grid = Grid {
            columns,
            count: self.record.sorted.len(),
            focus: cutting.active.map_or(0, |cut| cut.at),
        };
        let forest = Forest {
            known: 1 + 2 * cutting.made,
            ..Forest::path_to(&self.figure, cutting.active.map(|_| self.forks[index / 2]))
        };
        Scene {
            progress: format!(
                "cut {} of {}",
                number(cutting.made + usize::from(cutting.is_weighing)),
                number(all)
            ),
            band: Some(encoder.input_band()),
            pseudocode: Some(Pseudocode::at(CUTTING, running, Vec::new())),
            ..Scene::new(
                MainPicture::grid(grid, move |row| self.row(row, cutting), Some(forest)),
                words,
            )
        }
    }
}
