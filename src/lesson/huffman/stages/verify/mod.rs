//! Verify: compare what came out with what went in, then see what was saved and whether more could be.

mod block_sizes;
mod comparison;
mod entropy;
mod figures;
mod file_sizes;
mod ideal;
mod opened;
mod other_sizes;
mod recap;
mod saving;
mod working;

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use block_sizes::BlockSizes;
pub use file_sizes::FileSizes;
pub use opened::VerifyOpenedStage;

use self::comparison::Comparison;
use super::file::parts::{PartList, parts_of};
use crate::format::FilePart;
use crate::judge::Sum;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::swap::LeafSwaps;
use crate::lesson::route::{Priority, Stop};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Canvas, Line};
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
    block_sizes: Option<BlockSizes>,
    /// The tree with its heaviest and its lightest leaf swapped.
    example: OnceLock<LeafSwaps>,
    /// The bits of the text's run-length file.
    as_runs: u64,
}

/// Scripts may refer to `verify:1` to `verify:5`, so new steps go after those. The guided route skips
/// the two steps that are only figures, and the entropy's working.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Compare,
    Saving,
    Parts,
    Others,
    Swap,
    Entropy,
    /// The entropy's two steps, and then the figures that courses ask for.
    Working,
    BlockSizes,
    File,
    Longer,
    Recap,
}

impl VerifyStage {
    pub fn new(
        encoder: Arc<EncoderState>,
        decoded: Arc<DecodedFile>,
        file_sizes: Option<FileSizes>,
        shows_figures: bool,
    ) -> VerifyStage {
        let (as_runs, sums) = (
            file_sizes.map_or(0, |_| other_sizes::as_runs(&encoder)),
            figures::sums(&encoder),
        );
        let block_sizes = encoder
            .input
            .blocks
            .as_ref()
            .map(|blocks| BlockSizes::new(&encoder, blocks));
        VerifyStage {
            encoder,
            decoded,
            file_sizes,
            sums,
            shows_figures,
            block_sizes,
            example: OnceLock::new(),
            as_runs,
        }
    }

    /// The steps that work out the entropy, which are drawn only in bits.
    fn entropy_steps(&self) -> u64 {
        if self.encoder.is_binary() { 2 } else { 0 }
    }

    fn parts_scene(&self, file_sizes: FileSizes) -> Scene<'_> {
        let (file, parts) = (&*self.decoded, parts_of(&self.decoded, u64::MAX));
        let paint = move |canvas: &mut Canvas<'_>| {
            PartList {
                file,
                parts: &parts,
                written: &parts,
                pointed: Some(FilePart::Payload),
            }
            .paint_alone(canvas, "The whole file")
        };
        let what = format!(
            "The payload is {} of the file's {}.",
            number(file_sizes.payload),
            counted(file_sizes.file, "bit")
        );
        Scene::new(
            MainPicture::free(0, paint),
            caption(
                what,
                "Textbooks often count only the payload. A real file must hold all of these parts.",
            ),
        )
    }
}

impl StageScript for VerifyStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(Part, u64)> {
        let file = u64::from(self.file_sizes.is_some());
        vec![
            (Part::Opening, 1),
            (Part::Compare, 1),
            (Part::Saving, 1),
            (Part::Parts, file),
            (Part::Others, file),
            (
                Part::Swap,
                if LeafSwaps::are_possible(&self.encoder) {
                    2
                } else {
                    0
                },
            ),
            (Part::Entropy, 1),
            (Part::Working, self.entropy_steps() + self.sums.len() as u64),
            (
                Part::BlockSizes,
                self.block_sizes.as_ref().map_or(0, BlockSizes::steps),
            ),
            (Part::File, file),
            (
                Part::Longer,
                self.file_sizes
                    .and_then(|sizes| sizes.break_even())
                    .is_some()
                    .into(),
            ),
            (Part::Recap, 1),
        ]
    }

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        let first = match part {
            Part::Working if self.shows_figures => self.entropy_steps(),
            Part::Parts | Part::Others | Part::Working => length,
            _ => 0,
        };
        Stop::each(first..length, Priority::Always)
    }

    fn skipped(&self, part: Part, steps: Range<u64>) -> String {
        match (part, steps.end) {
            (Part::Working, 1) => "the ideal lengths".into(),
            (Part::Working, 2) if self.shows_figures => "the entropy in pictures".into(),
            (Part::Working, _) => "the optional maths".into(),
            _ => "optional charts".into(),
        }
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (encoder, comparison) = (
            &*self.encoder,
            Comparison {
                encoder: &self.encoder,
                decoded: &self.decoded,
            },
        );
        let example = || {
            self.example
                .get_or_init(|| LeafSwaps::example(self.encoder.clone()))
        };
        let file_sizes = self.file_sizes.unwrap_or_default();
        let (progress, scene) = match part {
            Part::Opening => ("the round trip", comparison.scene(false)),
            Part::Compare => ("the round trip", comparison.scene(true)),
            Part::Saving => ("the saving", saving::scene(encoder)),
            Part::File => ("the whole file", file_sizes.scene(self.decoded.format)),
            Part::Longer => ("a longer text", file_sizes.longer()),
            Part::Parts => ("the file's parts", self.parts_scene(file_sizes)),
            Part::Others => (
                "other ways",
                other_sizes::others(encoder, file_sizes, self.as_runs),
            ),
            Part::Working if index >= self.entropy_steps() => (
                "the figures",
                figures::scene(encoder, &self.sums, (index - self.entropy_steps()) as usize),
            ),
            Part::BlockSizes => {
                let sizes = self
                    .block_sizes
                    .as_ref()
                    .map(|sizes| sizes.scene(encoder, index as usize));
                (
                    "longer blocks",
                    sizes.unwrap_or_else(|| entropy::scene(encoder)),
                )
            }
            Part::Working if index == 0 => ("ideal lengths", ideal::scene(encoder)),
            Part::Working => ("the entropy", entropy::worked(encoder)),
            Part::Entropy => ("the floor", entropy::scene(encoder)),
            Part::Swap if index == 0 => ("is it the best?", example().challenge()),
            Part::Swap => ("is it the best?", example().outcome()),
            Part::Recap => (
                "the end",
                recap::scene(encoder, self.file_sizes, comparison.skipped()),
            ),
        };
        Scene {
            progress: progress.into(),
            band: Some(if part == Part::Opening {
                Band::line(Line::default())
            } else {
                comparison.verdict()
            }),
            ..scene
        }
    }
}
