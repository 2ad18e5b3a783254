//! Verify: compare what came out with what went in, then see what was saved and whether more could
//! be.

mod block_sizes;
mod comparison;
mod entropy;
mod figures;
mod file_sizes;
mod ideal;
mod ideal_table;
mod opened;
mod other_sizes;
mod recap;
mod saving;
mod worked_table;

use std::ops::Range;
use std::sync::{Arc, OnceLock};

pub use file_sizes::FileSizes;
pub use opened::VerifyOpenedStage;

use self::block_sizes::BlockSizes;
use self::comparison::TextAndOutput;
use super::file::parts::{PartList, parts_of};
use crate::format::FilePart;
use crate::judge::Sum;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::swap::LeafSwaps;
use crate::lesson::route::{Priority, Stop};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::Line;
use crate::scene::{Band, MainPicture, Scene, caption};
use crate::words::{counted, number};

pub struct VerifyStage {
    encoder: Arc<EncoderState>,
    /// What was decoded, which a flipped bit may have damaged.
    decoded: Arc<DecodedFile>,
    /// `None` for a code that is not binary, which has no file.
    file_sizes: Option<FileSizes>,
    sums: Vec<Sum>,
    /// Whether the guided route stops at the sums.
    shows_figures: bool,
    block_sizes: BlockSizes,
    /// The tree with its heaviest and its lightest leaf swapped.
    swapped: OnceLock<LeafSwaps>,
    /// The bits of the text's run-length file.
    bits_as_runs: u64,
}

/// Scripts may refer to `verify:1` to `verify:5`, so new steps go after those. The guided route
/// skips the two steps that are only figures, and the entropy's working.
#[derive(Clone, Copy)]
pub enum VerifyPart {
    /// A part of at most one step.
    Single(VerifyStep),
    Swap,
    /// The entropy's two steps, and then the figures that courses ask for.
    Working,
    BlockSizes,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VerifyStep {
    Opening,
    Compare,
    Saving,
    FileParts,
    OtherWays,
    SwapChallenge,
    SwapOutcome,
    Floor,
    IdealLengths,
    WorkedEntropy,
    /// One of the sums, by its place among them.
    Figure(usize),
    /// One of the block sizes that were tried, by its place among them.
    BlockSize(usize),
    BlockSummary,
    WholeFile,
    LongerText,
    Recap,
}

const SWAP_STEPS: &[VerifyStep] = &[VerifyStep::SwapChallenge, VerifyStep::SwapOutcome];
const ENTROPY_STEPS: &[VerifyStep] = &[VerifyStep::IdealLengths, VerifyStep::WorkedEntropy];

impl VerifyStep {
    fn topic(self) -> &'static str {
        match self {
            VerifyStep::Opening | VerifyStep::Compare => "the round trip",
            VerifyStep::Saving => "the saving",
            VerifyStep::FileParts => "the file's parts",
            VerifyStep::OtherWays => "other ways",
            VerifyStep::SwapChallenge | VerifyStep::SwapOutcome => "is it the best?",
            VerifyStep::Floor => "the floor",
            VerifyStep::IdealLengths => "ideal lengths",
            VerifyStep::WorkedEntropy => "the entropy",
            VerifyStep::Figure(_) => "the figures",
            VerifyStep::BlockSize(_) | VerifyStep::BlockSummary => "longer blocks",
            VerifyStep::WholeFile => "the whole file",
            VerifyStep::LongerText => "a longer text",
            VerifyStep::Recap => "the end",
        }
    }
}

impl VerifyStage {
    pub fn new(
        encoder: Arc<EncoderState>,
        decoded: Arc<DecodedFile>,
        file_sizes: Option<FileSizes>,
        shows_figures: bool,
    ) -> VerifyStage {
        VerifyStage {
            bits_as_runs: file_sizes.map_or(0, |_| other_sizes::bits_as_runs(&encoder)),
            sums: figures::sums(&encoder),
            block_sizes: BlockSizes::of(&encoder),
            swapped: OnceLock::new(),
            encoder,
            decoded,
            file_sizes,
            shows_figures,
        }
    }

    /// The steps that work out the entropy, which are drawn only in bits.
    fn entropy_steps(&self) -> &'static [VerifyStep] {
        if self.encoder.is_binary() {
            ENTROPY_STEPS
        } else {
            &[]
        }
    }

    fn swapped(&self) -> &LeafSwaps {
        self.swapped
            .get_or_init(|| LeafSwaps::example(self.encoder.clone()))
    }

    fn file_parts(&self, sizes: FileSizes) -> Scene<'_> {
        let parts = parts_of(&self.decoded, u64::MAX);
        let picture = MainPicture::free(0, move |canvas| {
            let list = PartList {
                file: &self.decoded,
                parts: &parts,
                written: &parts,
                pointed: Some(FilePart::Payload),
            };
            list.paint_alone(canvas, "The whole file");
        });
        let what = format!(
            "The payload is {} of the file's {}.",
            number(sizes.payload),
            counted(sizes.file, "bit")
        );
        let why =
            "Textbooks often count only the payload. A real file must hold all of these parts.";
        Scene::new(picture, caption(what, why))
    }
}

fn always(step: VerifyStep) -> (VerifyPart, u64) {
    (VerifyPart::Single(step), 1)
}

fn only_if(is_shown: bool, step: VerifyStep) -> (VerifyPart, u64) {
    (VerifyPart::Single(step), if is_shown { 1 } else { 0 })
}

impl StageScript for VerifyStage {
    type Part = VerifyPart;
    type Step = VerifyStep;
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(VerifyPart, u64)> {
        let has_file = self.file_sizes.is_some();
        let needs_longer_text = self
            .file_sizes
            .is_some_and(|sizes| sizes.break_even().is_some());
        let swaps = if LeafSwaps::are_possible(&self.encoder) {
            SWAP_STEPS.len()
        } else {
            0
        };
        let working = self.entropy_steps().len() + self.sums.len();
        vec![
            always(VerifyStep::Opening),
            always(VerifyStep::Compare),
            always(VerifyStep::Saving),
            only_if(has_file, VerifyStep::FileParts),
            only_if(has_file, VerifyStep::OtherWays),
            (VerifyPart::Swap, swaps as u64),
            always(VerifyStep::Floor),
            (VerifyPart::Working, working as u64),
            (VerifyPart::BlockSizes, self.block_sizes.steps()),
            only_if(has_file, VerifyStep::WholeFile),
            only_if(needs_longer_text, VerifyStep::LongerText),
            always(VerifyStep::Recap),
        ]
    }

    fn step(&self, part: VerifyPart, index: u64) -> VerifyStep {
        let index = index as usize;
        match part {
            VerifyPart::Single(step) => step,
            VerifyPart::Swap => SWAP_STEPS[index],
            VerifyPart::Working => match self.entropy_steps().get(index) {
                Some(&step) => step,
                None => VerifyStep::Figure(index - self.entropy_steps().len()),
            },
            VerifyPart::BlockSizes if index < self.block_sizes.tried() => {
                VerifyStep::BlockSize(index)
            }
            VerifyPart::BlockSizes => VerifyStep::BlockSummary,
        }
    }

    fn scene(&self, step: VerifyStep) -> Scene<'_> {
        let encoder = &*self.encoder;
        let texts = TextAndOutput {
            encoder,
            decoded: &self.decoded,
        };
        // The steps that show these are left out where there is no file.
        let sizes = self.file_sizes.unwrap_or_default();
        let scene = match step {
            VerifyStep::Opening => texts.side_by_side(),
            VerifyStep::Compare => texts.compared(),
            VerifyStep::Saving => saving::scene(encoder),
            VerifyStep::FileParts => self.file_parts(sizes),
            VerifyStep::OtherWays => other_sizes::scene(encoder, sizes, self.bits_as_runs),
            VerifyStep::SwapChallenge => self.swapped().challenge(),
            VerifyStep::SwapOutcome => self.swapped().outcome(),
            VerifyStep::Floor => entropy::as_floor(encoder),
            VerifyStep::IdealLengths => ideal::scene(encoder),
            VerifyStep::WorkedEntropy => entropy::worked_out(encoder),
            VerifyStep::Figure(nth) => figures::scene(encoder, &self.sums, nth),
            VerifyStep::BlockSize(nth) => self.block_sizes.trial(encoder, nth),
            VerifyStep::BlockSummary => self.block_sizes.summary(encoder),
            VerifyStep::WholeFile => sizes.scene(self.decoded.format),
            VerifyStep::LongerText => sizes.longer(),
            VerifyStep::Recap => recap::scene(encoder, &self.decoded, self.file_sizes),
        };
        let band = if step == VerifyStep::Opening {
            Band::line(Line::default())
        } else {
            texts.verdict()
        };
        let place = match step {
            VerifyStep::Opening | VerifyStep::Compare => texts.place_shown(),
            _ => None,
        };
        Scene {
            progress: place.unwrap_or(step.topic().into()),
            band: Some(band),
            ..scene
        }
    }

    fn stops(&self, part: VerifyPart, length: u64) -> Vec<Stop> {
        let first = match part {
            VerifyPart::Single(VerifyStep::FileParts | VerifyStep::OtherWays) => return Vec::new(),
            VerifyPart::Working if !self.shows_figures => return Vec::new(),
            VerifyPart::Working => self.entropy_steps().len() as u64,
            _ => 0,
        };
        Stop::each(first..length, Priority::Always)
    }

    fn skipped(&self, part: VerifyPart, steps: Range<u64>) -> String {
        let skipped = match part {
            VerifyPart::Working if steps.end == 1 => "the ideal lengths",
            VerifyPart::Working if steps.end == 2 && self.shows_figures => {
                "the entropy in pictures"
            }
            VerifyPart::Working => "the optional maths",
            _ => "optional charts",
        };
        skipped.into()
    }
}
