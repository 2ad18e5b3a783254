//! Canonical: keep only the lengths, sort them, and count the codes out again.

use std::sync::Arc;

use crate::codec::{Code, SymbolId, Tree, brief, canonical};
use crate::format::{Format, StoredTree};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Bead, Gap, Key, Line, Ribbon, Role};
use crate::scene::{
    Band, Beads, Caption, Forest, MainPicture, Pseudocode, Scene, ShownCodes, TreeFigure, caption,
};
use crate::words::{Choice, counted, number};

/// The name of the ribbon of lengths.
const LENGTHS: &str = "lengths";
const COUNTING_UP: &[&str] = &[
    "keep only each code's length",
    "sort by length, then symbol",
    "code ← 0",
    "for each symbol",
    "  shift code to its length",
    "  give it the code",
    "  code ← code + 1",
];

pub struct CanonicalStage {
    encoder: Arc<EncoderState>,
    /// The new codes, in the order they are handed out.
    sorted: Vec<(SymbolId, Code)>,
    by_symbol: Vec<(SymbolId, Code)>,
    /// Each step of the loop: a row, and whether this is the shift before its code is given.
    steps: Vec<(usize, bool)>,
    /// The new tree, and its size after each code joined it.
    figure: TreeFigure,
    sizes: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
pub enum Part {
    Opening,
    Lengths,
    Sort,
    Assign,
    Cost,
    Saving,
}

impl CanonicalStage {
    pub fn new(encoder: Arc<EncoderState>) -> CanonicalStage {
        let sorted = canonical(encoder.codebook.codes.lengths()).unwrap_or_default();
        let shifts = |row: usize| row > 0 && sorted[row].1.len() > sorted[row - 1].1.len();
        let steps = (0..sorted.len())
            .flat_map(|row| {
                shifts(row)
                    .then_some((row, true))
                    .into_iter()
                    .chain([(row, false)])
            })
            .collect();
        let mut tree = Tree::default();
        let sizes = sorted
            .iter()
            .map(|(symbol, code)| {
                tree.insert(*symbol, code)
                    .map_or(0, |leaf| leaf.index() + 1)
            })
            .collect();
        let figure = TreeFigure::new(
            tree,
            encoder.labels.clone(),
            encoder
                .input
                .origin
                .has_real_weights()
                .then_some((&encoder.codebook.weights, encoder.input.scale)),
        );
        CanonicalStage {
            by_symbol: encoder.codebook.codes.iter().collect(),
            encoder,
            sorted,
            steps,
            figure,
            sizes,
        }
    }

    /// The tree before this stage: the Limit stage's, if that changed it.
    fn before(&self) -> &TreeFigure {
        if self.encoder.codebook.limited.is_some() {
            &self.encoder.final_tree
        } else {
            &self.encoder.first_tree
        }
    }

    /// Each symbol with its length, and its code: the old one, none, or the new one once it is given.
    fn band(&self, part: Part, given: usize, active: Option<usize>) -> Band<'_> {
        let (codebook, labels) = (&self.encoder.codebook, &self.encoder.labels);
        let old = if codebook.limited.is_some() {
            &codebook.codes
        } else {
            &codebook.first_codes
        };
        Band::new(&["symbol", "length", "code"], move |canvas| {
            let (beads, longest) = (
                Beads::close(labels, canvas.look),
                codebook.codes.longest().min(17) as i32,
            );
            let bead = |index: usize| {
                let (symbol, code) = if part >= Part::Sort {
                    self.sorted[index]
                } else {
                    self.by_symbol[index]
                };
                let (fill, here) = (Role::Fill(labels.hue(symbol)), Some(index) == active);
                let bits = match part {
                    Part::Opening => Line::strong(old.get(symbol).map(brief).unwrap_or_default()),
                    _ if here => beads.active(&if index < given {
                        brief(&code)
                    } else {
                        "?".into()
                    }),
                    _ if index < given => Line::strong(brief(&code)),
                    _ => Line::default(),
                };
                let bead = Bead::new(
                    [
                        labels.name(symbol),
                        Line::of(fill, code.len().to_string()),
                        bits,
                    ],
                    0,
                    Gap::Always,
                );
                Bead {
                    identity: Some(symbol.0.into()),
                    padding: (longest + 1 - bead.width()).max(0),
                    ..bead
                }
            };
            Ribbon::new(LENGTHS, self.sorted.len(), bead).line(canvas, 0, active.unwrap_or(0));
        })
    }

    fn assignment(&self, row: usize, shift: bool) -> Caption {
        let (symbol, code) = self.sorted[row];
        let name = self.encoder.labels.quoted(symbol);
        let previous = row.checked_sub(1).map(|row| self.sorted[row].1);
        match previous {
            Some(previous) if shift => caption(
                format!(
                    "{name} needs {}, so shift {} left to make {}.",
                    counted(code.len(), "bit"),
                    brief(&code.prefix(previous.len())),
                    brief(&code)
                ),
                format!(
                    "Adding 1 to {} moved past every code given so far. The zeros at the end go down to the leftmost free place below.",
                    brief(&previous)
                ),
            ),
            None => caption(
                format!("Give {name} the code {}.", brief(&code)),
                "The first code is all zeros: the leftmost leaf at its depth.",
            ),
            Some(previous) if previous.len() < code.len() => caption(
                format!("Give {name} the code {}.", brief(&code)),
                "It is the first code of this length. Shorter codes all lie to its left.",
            ),
            Some(previous) => caption(
                format!(
                    "Give {name} the code {} + 1 = {}.",
                    brief(&previous),
                    brief(&code)
                ),
                "Codes of one length are consecutive binary numbers, so its leaf is the next one along.",
            ),
        }
    }

    fn saving(&self) -> Caption {
        let bytes: usize = self
            .sorted
            .iter()
            .map(|entry| entry.1.len().div_ceil(8))
            .sum();
        let why = "A decoder can repeat these steps, so it needs only the lengths.";
        let (name, usual) = (self.encoder.options.format.name(), Format::default().name());
        match self
            .encoder
            .options
            .format
            .layout()
            .map(|layout| layout.tree)
        {
            Ok(StoredTree::Codes) => caption(
                format!(
                    "The header can now leave the codes out, which saves {}.",
                    counted(bytes, "byte")
                ),
                why,
            ),
            Ok(StoredTree::Lengths) => caption(
                format!(
                    "{name}'s header holds no codes at all, which would take {} here.",
                    counted(bytes, "byte")
                ),
                why,
            ),
            _ => caption(
                "This format stores the whole tree, so its header stays the same size.",
                format!(
                    "{why} In the {usual} format that saves {}.",
                    counted(bytes, "byte")
                ),
            ),
        }
    }
}

impl StageScript for CanonicalStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Canonical;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Lengths, 1),
            (Part::Sort, 1),
            (Part::Assign, self.steps.len() as u64),
            (Part::Cost, 1),
            (Part::Saving, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        part != Part::Assign || !self.steps[index as usize].1
    }

    fn stops(&self, _: Part, length: u64) -> Vec<Stop> {
        Stop::thinned(length, 5, 3)
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let codebook = &self.encoder.codebook;
        let step = (part == Part::Assign).then(|| self.steps[index as usize]);
        let given = step.map_or(
            if part > Part::Assign {
                self.sorted.len()
            } else {
                0
            },
            |(row, shift)| row + usize::from(!shift),
        );
        let (running, caption) = match (part, step) {
            (_, Some((row, shift))) => (
                if shift { "shift" } else { "give" },
                self.assignment(row, shift),
            ),
            (Part::Opening, _) => (
                "",
                caption(
                    "Now swap these codes for canonical ones, which follow from the lengths alone.",
                    "Many trees have leaves at these same depths, and all cost the same. If everyone agrees on one of them, a file need not describe its tree.",
                ),
            ),
            (Part::Lengths, _) => (
                "keep",
                caption(
                    "Forget the codes, and keep only their lengths.",
                    "The size of the encoded text depends on nothing else.",
                ),
            ),
            (Part::Sort, _) => (
                "sort",
                caption(
                    "Sort the symbols by length, and those of one length by symbol.",
                    "Anyone who knows the lengths gets the same order.",
                ),
            ),
            (Part::Cost, _) => (
                "",
                caption(
                    format!(
                        "The tree is redrawn, and the cost is still {}.",
                        self.encoder.cost(codebook.codes.cost(&codebook.weights))
                    ),
                    "Every leaf is as deep as it was. The shallow ones have moved to the left.",
                ),
            ),
            _ => ("", self.saving()),
        };
        let active = step.map(|step| step.0);
        let forest = if part < Part::Assign {
            Forest::whole(self.before())
        } else {
            let leaf = step
                .filter(|step| !step.1)
                .and_then(|(row, _)| self.figure.tree.follow(&self.sorted[row].1));
            let known = given.checked_sub(1).map_or(0, |last| self.sizes[last]);
            Forest {
                known,
                source: active.map(|row| Key::bead(LENGTHS, self.sorted[row].0.0.into(), 0)),
                ..Forest::path_to(&self.figure, leaf)
            }
        };
        let codes = if matches!(part, Part::Lengths | Part::Sort) {
            ShownCodes::None
        } else {
            ShownCodes::All
        };
        let variables = active.map(|row| {
            let (symbol, code) = self.sorted[row];
            vec![
                ("symbol", self.encoder.labels.of(symbol)),
                ("length", code.len().to_string()),
                ("code", brief(&code)),
            ]
        });
        Scene {
            progress: format!("code {} of {}", number(given), number(self.sorted.len())),
            band: Some(self.band(part, given, active)),
            pseudocode: Some(Pseudocode::at(
                COUNTING_UP,
                running,
                variables.unwrap_or_default(),
            )),
            ..Scene::new(MainPicture::Forest(Forest { codes, ..forest }), caption)
        }
    }
}
