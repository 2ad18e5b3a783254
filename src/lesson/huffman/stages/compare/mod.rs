//! Compare: another method's codes beside Huffman's, and where the extra bits go.

mod rivalry;
mod table;

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{CodeTable, Codebook};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::{Stop, Thinning};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{GridColumn, Line, Role};
use crate::scene::{Caption, MainPicture, Scene, TitledTree, TreeFigure, paint_two_trees};
use crate::words::{counted, number, precise};
use rivalry::Rivalry;

pub struct CompareStage {
    rivalry: Rivalry,
    sides: [TitledTree; 2],
    columns: Vec<GridColumn>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ComparePart {
    Trees,
    Differences,
    Total,
}

#[derive(Clone, Copy)]
pub enum CompareStep {
    Trees,
    /// The `nth` difference, counted from 1, is in this row of the table.
    Difference {
        nth: u64,
        row: usize,
    },
    Total,
}

impl CompareStage {
    /// `None` only if Huffman's algorithm refuses these weights.
    pub fn new(encoder: Arc<EncoderState>) -> Option<CompareStage> {
        let rivalry = Rivalry::new(encoder)?;
        let sides = [
            side(&rivalry, &rivalry.encoder.codebook, rivalry.best_codes()),
            side(&rivalry, &rivalry.huffman, rivalry.own_codes()),
        ];
        Some(CompareStage {
            columns: table::columns(&rivalry),
            sides,
            rivalry,
        })
    }

    fn progress(&self, step: CompareStep) -> String {
        match step {
            CompareStep::Trees => "the two trees".into(),
            CompareStep::Difference { nth, .. } => format!(
                "difference {} of {}",
                number(nth),
                number(self.rivalry.differing.len())
            ),
            CompareStep::Total => "the total".into(),
        }
    }

    fn picture(&self, step: CompareStep) -> MainPicture<'_> {
        match step {
            CompareStep::Trees => {
                MainPicture::free(0, |canvas| paint_two_trees(canvas, &self.sides))
            }
            CompareStep::Difference { row, .. } => {
                table::picture(&self.rivalry, &self.columns, Some(row))
            }
            CompareStep::Total => table::picture(&self.rivalry, &self.columns, None),
        }
    }

    fn caption(&self, step: CompareStep) -> Caption {
        let rivalry = &self.rivalry;
        match step {
            CompareStep::Trees => rivalry.trees_caption(),
            CompareStep::Difference { row, .. } => rivalry.difference_caption(rivalry.symbols[row]),
            CompareStep::Total => rivalry.total_caption(),
        }
    }
}

/// One method's tree, with a mark at each leaf that lies deeper than in the `other` codes.
fn side(rivalry: &Rivalry, codebook: &Codebook, other: &CodeTable) -> TitledTree {
    let encoder = &rivalry.encoder;
    let weights = &encoder.codebook.weights;
    let codes = &codebook.first_codes;
    let tree = &codebook.first_tree;
    let mut marked = Vec::new();
    for (symbol, code) in codes.iter() {
        if code.len() > other.length(symbol) {
            marked.extend(tree.follow(&code));
        }
    }
    let cost = codes.cost(weights);
    let costs = encoder.distinguishing(rivalry.own_cost, rivalry.best_cost);
    let role = if cost > rivalry.best_cost {
        Role::Bad
    } else {
        Role::Good
    };
    TitledTree {
        title: codebook.rules.algorithm.title(),
        marked,
        figure: TreeFigure::new(
            tree.clone(),
            encoder.labels.clone(),
            Some((weights, encoder.input.scale)),
        ),
        result: Line::of(role, costs.in_words(cost)),
        remark: String::new(),
        detail: format!("Kraft sum {}", precise(codes.kraft_sum())),
    }
}

impl StageScript for CompareStage {
    type Part = ComparePart;
    type Step = CompareStep;
    const NAME: StageName = StageName::Compare;

    fn parts(&self) -> Vec<(ComparePart, u64)> {
        vec![
            (ComparePart::Trees, 1),
            (
                ComparePart::Differences,
                self.rivalry.differing.len() as u64,
            ),
            (ComparePart::Total, 1),
        ]
    }

    fn step(&self, part: ComparePart, index: u64) -> CompareStep {
        match part {
            ComparePart::Trees => CompareStep::Trees,
            ComparePart::Differences => CompareStep::Difference {
                nth: index + 1,
                row: self.rivalry.differing[index as usize],
            },
            ComparePart::Total => CompareStep::Total,
        }
    }

    fn scene(&self, step: CompareStep) -> Scene<'_> {
        Scene {
            progress: self.progress(step),
            ..Scene::new(self.picture(step), self.caption(step))
        }
    }

    fn stops(&self, _: ComparePart, length: u64) -> Vec<Stop> {
        Thinning { first: 4, jumps: 1 }.stops(length)
    }

    fn skipped(&self, _: ComparePart, steps: Range<u64>) -> String {
        counted(steps.end - steps.start, "more difference")
    }
}
