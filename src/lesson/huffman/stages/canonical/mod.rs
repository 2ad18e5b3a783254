//! Canonical: keep only the lengths, sort them, and count the codes out again.

mod captions;
mod step;

use std::sync::Arc;

use crate::codec::{BRIEF_ENDS, Code, CodeTable, SymbolId, Tree, brief, canonical};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::{Stop, Thinning};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Bead, Gap, Key, Line, Ribbon, Role};
use crate::scene::{Band, Beads, Forest, MainPicture, Pseudocode, Scene, ShownCodes, TreeFigure};
use crate::words::number;
use captions::caption_of;
use step::{CanonicalLine, CanonicalStep};

/// The name of the ribbon of lengths.
const LENGTHS: &str = "lengths";
/// A longer code is shortened to this many columns.
const WIDEST_CODE: usize = 2 * BRIEF_ENDS + 1;

pub struct CanonicalStage {
    encoder: Arc<EncoderState>,
    /// The new codes, in the order they are handed out.
    sorted: Vec<(SymbolId, Code)>,
    by_symbol: Vec<(SymbolId, Code)>,
    /// The steps of the loop that hands them out.
    assignments: Vec<CanonicalStep>,
    figure: TreeFigure,
    /// The nodes of the new tree before any code has joined it, and then after each.
    sizes: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CanonicalPart {
    Opening,
    Lengths,
    Sort,
    Assign,
    Cost,
    Saving,
}

impl CanonicalStage {
    pub fn new(encoder: Arc<EncoderState>) -> CanonicalStage {
        let codebook = &encoder.codebook;
        let sorted = canonical(codebook.codes.lengths()).unwrap_or_default();
        let mut assignments = Vec::new();
        let mut tree = Tree::default();
        let mut sizes = vec![0];
        let mut previous: Option<Code> = None;
        for (row, &(symbol, code)) in sorted.iter().enumerate() {
            if previous.is_some_and(|previous| previous.len() < code.len()) {
                assignments.push(CanonicalStep::Shift(row));
            }
            assignments.push(CanonicalStep::Give(row));
            // Nodes are numbered as they are made, and the leaf is the last on its path.
            sizes.push(
                tree.insert(symbol, &code)
                    .map_or(0, |leaf| leaf.index() + 1),
            );
            previous = Some(code);
        }
        let has_weights = encoder.input.origin.has_real_weights();
        let weights = has_weights.then_some((&codebook.weights, encoder.input.scale));
        CanonicalStage {
            figure: TreeFigure::new(tree, encoder.labels.clone(), weights),
            by_symbol: codebook.codes.iter().collect(),
            encoder,
            sorted,
            assignments,
            sizes,
        }
    }

    /// The tree and the codes before this stage: the Limit stage's, if that changed them.
    fn before(&self) -> (&TreeFigure, &CodeTable) {
        let codebook = &self.encoder.codebook;
        if codebook.limited.is_some() {
            (&self.encoder.final_tree, &codebook.codes)
        } else {
            (&self.encoder.first_tree, &codebook.first_codes)
        }
    }

    fn picture(&self, step: CanonicalStep) -> MainPicture<'_> {
        let (old_tree, _) = self.before();
        MainPicture::Forest(match step {
            CanonicalStep::Opening => Forest::whole(old_tree),
            CanonicalStep::KeepLengths | CanonicalStep::Sort => Forest {
                codes: ShownCodes::None,
                ..Forest::whole(old_tree)
            },
            _ => self.new_tree(step),
        })
    }

    /// As much of it as has been given codes. A new leaf comes down from its place in the band.
    fn new_tree(&self, step: CanonicalStep) -> Forest<'_> {
        let leaf = match step {
            CanonicalStep::Give(row) => self.figure.tree.follow(&self.sorted[row].1),
            _ => None,
        };
        let mut forest = Forest::path_to(&self.figure, leaf);
        forest.known = self.sizes[step.given(self.sorted.len())];
        if let Some(row) = step.row() {
            let (SymbolId(symbol), _) = self.sorted[row];
            forest.source = Some(Key::bead(LENGTHS, symbol.into(), 0));
        }
        forest
    }

    fn band(&self, step: CanonicalStep) -> Band<'_> {
        Band::new(&["symbol", "length", "code"], move |canvas| {
            let beads = Beads::close(&self.encoder.labels, canvas.look);
            let width = self.encoder.codebook.codes.longest().min(WIDEST_CODE) as i32 + 1;
            let ribbon = Ribbon::new(LENGTHS, self.sorted.len(), |index| {
                self.bead(&beads, index, step, width)
            });
            ribbon.line(canvas, 0, step.row().unwrap_or(0));
        })
    }

    /// A symbol with its length, and its code: the old one, none, or the new one once it is given.
    fn bead(&self, beads: &Beads<'_>, index: usize, step: CanonicalStep, width: i32) -> Bead {
        let (symbol, code) = match step {
            CanonicalStep::Opening | CanonicalStep::KeepLengths => self.by_symbol[index],
            _ => self.sorted[index],
        };
        let (_, old_codes) = self.before();
        let shown_code = match step {
            CanonicalStep::Opening => {
                Line::strong(old_codes.get(symbol).map(brief).unwrap_or_default())
            }
            CanonicalStep::Shift(row) if row == index => beads.active("?"),
            CanonicalStep::Give(row) if row == index => beads.active(&brief(&code)),
            _ if index < step.given(self.sorted.len()) => Line::strong(brief(&code)),
            _ => Line::default(),
        };
        let labels = &self.encoder.labels;
        let length = Line::of(Role::Fill(labels.hue(symbol)), code.len().to_string());
        let mut bead = Bead::new([labels.name(symbol), length, shown_code], 0, Gap::Always);
        bead.identity = Some(symbol.0.into());
        bead.padding = (width - bead.width()).max(0);
        bead
    }

    fn listing(&self, step: CanonicalStep) -> Pseudocode {
        let mut variables = Vec::new();
        if let Some(row) = step.row() {
            let (symbol, code) = self.sorted[row];
            variables.push(("symbol", self.encoder.labels.of(symbol)));
            variables.push(("length", code.len().to_string()));
            variables.push(("code", brief(&code)));
        }
        Pseudocode::of(&CanonicalLine::ALL, step.running_line(), variables)
    }
}

impl StageScript for CanonicalStage {
    type Part = CanonicalPart;
    type Step = CanonicalStep;
    const NAME: StageName = StageName::Canonical;

    fn parts(&self) -> Vec<(CanonicalPart, u64)> {
        vec![
            (CanonicalPart::Opening, 1),
            (CanonicalPart::Lengths, 1),
            (CanonicalPart::Sort, 1),
            (CanonicalPart::Assign, self.assignments.len() as u64),
            (CanonicalPart::Cost, 1),
            (CanonicalPart::Saving, 1),
        ]
    }

    fn step(&self, part: CanonicalPart, index: u64) -> CanonicalStep {
        match part {
            CanonicalPart::Opening => CanonicalStep::Opening,
            CanonicalPart::Lengths => CanonicalStep::KeepLengths,
            CanonicalPart::Sort => CanonicalStep::Sort,
            CanonicalPart::Assign => self.assignments[index as usize],
            CanonicalPart::Cost => CanonicalStep::Cost,
            CanonicalPart::Saving => CanonicalStep::Saving,
        }
    }

    fn scene(&self, step: CanonicalStep) -> Scene<'_> {
        let all = self.sorted.len();
        Scene {
            progress: format!("code {} of {}", number(step.given(all)), number(all)),
            band: Some(self.band(step)),
            pseudocode: Some(self.listing(step)),
            ..Scene::new(
                self.picture(step),
                caption_of(&self.encoder, &self.sorted, step),
            )
        }
    }

    fn ends_round(&self, part: CanonicalPart, index: u64) -> bool {
        !matches!(self.step(part, index), CanonicalStep::Shift(_))
    }

    fn stops(&self, _: CanonicalPart, length: u64) -> Vec<Stop> {
        Thinning { first: 5, jumps: 3 }.stops(length)
    }
}
