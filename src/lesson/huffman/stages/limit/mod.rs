//! Limit: package-merge, row by row, and the leaves that it moves.

mod captions;
mod moves;
mod rows;
mod step;

use std::sync::Arc;

use crate::codec::{CodeTable, PackageMerge, SymbolId};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Bead, Gap, Line, Ribbon, Role};
use crate::scene::{Band, Forest, MainPicture, Pseudocode, Scene, TreeFigure};
use crate::words::{number, rounded};
use captions::LimitCaptions;
use moves::{LeafMove, LeafMoves};
use rows::PackageRows;
use step::{LimitStep, PackageMergeLine};

/// No screen shows more leaves than this, so no more are marked.
const MOST_MARKED: usize = 256;

/// Stands in where Huffman's tree was within the limit, so that package-merge never ran.
static NO_MERGE: PackageMerge = PackageMerge {
    rows: Vec::new(),
    lengths: Vec::new(),
};

pub struct LimitStage {
    encoder: Arc<EncoderState>,
    leaves: LeafMoves,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LimitPart {
    Opening,
    TooDeep,
    Rows,
    Taking,
    Moves,
    Closing,
}

impl LimitStage {
    pub fn new(encoder: Arc<EncoderState>, limit: usize) -> LimitStage {
        LimitStage {
            leaves: LeafMoves::new(&encoder.codebook, limit),
            encoder,
        }
    }

    fn merge(&self) -> &PackageMerge {
        self.encoder.codebook.limited.as_ref().unwrap_or(&NO_MERGE)
    }

    /// How many leaves have moved by the end of this step.
    fn moves_done(&self, step: LimitStep) -> usize {
        match step {
            LimitStep::MoveLeaf(index) => index + 1,
            LimitStep::Redraw => self.leaves.moves.len(),
            _ => 0,
        }
    }

    fn picture(&self, step: LimitStep) -> MainPicture<'_> {
        let encoder = &*self.encoder;
        let leaves = &self.leaves;
        match step {
            LimitStep::Opening | LimitStep::NothingMoves => self.huffmans_tree(&[], None),
            LimitStep::FindTooDeep => {
                self.huffmans_tree(&leaves.too_deep, leaves.too_deep.first().copied())
            }
            LimitStep::MakeRow(row) => self.rows(row, row + 1, leaves.limit),
            LimitStep::TakeFromLastRow(row) | LimitStep::TakeFromRow(row) => {
                self.rows(row, leaves.limit, row)
            }
            LimitStep::MoveLeaf(index) => {
                self.huffmans_tree(&leaves.moved(index), Some(leaves.moves[index].symbol))
            }
            LimitStep::Redraw => {
                let moved = leaves.moved(leaves.moves.len());
                marked_tree(&encoder.final_tree, &encoder.codebook.codes, &moved, None)
            }
        }
    }

    fn huffmans_tree(&self, marked: &[SymbolId], lit: Option<SymbolId>) -> MainPicture<'_> {
        marked_tree(
            &self.encoder.first_tree,
            &self.encoder.codebook.first_codes,
            marked,
            lit,
        )
    }

    fn rows(&self, focus: usize, made: usize, first_taken: usize) -> MainPicture<'_> {
        let rows = PackageRows {
            encoder: &self.encoder,
            merge: self.merge(),
            made,
            first_taken,
            focus,
        };
        rows.picture()
    }

    /// The leaves that have moved, with their depths, or the input until one has.
    fn band(&self, step: LimitStep) -> Band<'_> {
        let done = self.moves_done(step);
        if done == 0 {
            return self.encoder.input_band();
        }
        Band::new(&["moved", "depth"], move |canvas| {
            Ribbon::new("moved", done, |index| self.bead(index, step)).line(canvas, 0, done);
        })
    }

    fn bead(&self, index: usize, step: LimitStep) -> Bead {
        let LeafMove { symbol, from, to } = self.leaves.moves[index];
        let labels = &self.encoder.labels;
        let change = format!("{from}→{to}");
        let depths = if step == LimitStep::MoveLeaf(index) {
            Line::active(change)
        } else {
            Line::of(Role::Fill(labels.hue(symbol)), change)
        };
        Bead::new([labels.name(symbol), depths], 2, Gap::Always)
    }

    fn listing(&self, step: LimitStep) -> Pseudocode {
        let weights = &self.encoder.codebook.weights;
        let done = self.moves_done(step);
        let total = self.leaves.totals[done].cost;
        // For probabilities, the cost is the average length.
        let cost = if self.encoder.input.scale.is_whole() {
            number(total)
        } else {
            rounded(total as f64 / weights.total() as f64)
        };
        let variables = vec![
            ("n", number(weights.len())),
            ("cost", cost),
            ("Kraft sum", self.leaves.kraft_sum(done)),
        ];
        Pseudocode::of(&PackageMergeLine::ALL, step.running_line(), variables)
    }
}

/// The tree of these codes, with some leaves marked and the path to one lit.
fn marked_tree<'a>(
    figure: &'a TreeFigure,
    codes: &CodeTable,
    marked: &[SymbolId],
    lit: Option<SymbolId>,
) -> MainPicture<'a> {
    let lit = lit.and_then(|symbol| figure.tree.follow(codes.get(symbol)?));
    let mut forest = Forest::path_to(figure, lit);
    for &symbol in marked.iter().take(MOST_MARKED) {
        forest
            .marked
            .extend(codes.get(symbol).and_then(|code| figure.tree.follow(code)));
    }
    MainPicture::Forest(forest)
}

impl StageScript for LimitStage {
    type Part = LimitPart;
    type Step = LimitStep;
    const NAME: StageName = StageName::Limit;

    fn parts(&self) -> Vec<(LimitPart, u64)> {
        let rows = self.merge().rows.len() as u64;
        vec![
            (LimitPart::Opening, 1),
            (LimitPart::TooDeep, rows.min(1)),
            (LimitPart::Rows, rows),
            (LimitPart::Taking, rows),
            (LimitPart::Moves, self.leaves.moves.len() as u64),
            (LimitPart::Closing, 1),
        ]
    }

    fn step(&self, part: LimitPart, index: u64) -> LimitStep {
        let index = index as usize;
        let rows = self.merge().rows.len();
        match part {
            LimitPart::Opening => LimitStep::Opening,
            LimitPart::TooDeep => LimitStep::FindTooDeep,
            LimitPart::Rows => LimitStep::MakeRow(index),
            // Taking starts at the last row, and works back to the first.
            LimitPart::Taking if index == 0 => LimitStep::TakeFromLastRow(rows - 1),
            LimitPart::Taking => LimitStep::TakeFromRow(rows - 1 - index),
            LimitPart::Moves => LimitStep::MoveLeaf(index),
            LimitPart::Closing if rows == 0 => LimitStep::NothingMoves,
            LimitPart::Closing => LimitStep::Redraw,
        }
    }

    fn scene(&self, step: LimitStep) -> Scene<'_> {
        let captions = LimitCaptions {
            encoder: &self.encoder,
            merge: self.merge(),
            leaves: &self.leaves,
        };
        Scene {
            progress: format!("limit {}", self.leaves.limit),
            band: Some(self.band(step)),
            pseudocode: Some(self.listing(step)),
            ..Scene::new(self.picture(step), captions.of(step))
        }
    }
}
