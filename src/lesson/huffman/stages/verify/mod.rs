//! Verify: compare what came out with what went in, then see what was saved and whether more could be.

mod comparison;
mod entropy;
mod file_sizes;
mod ideal;
mod opened;
mod other_sizes;
mod recap;
mod saving;
mod working;

use std::ops::Range;
use std::sync::{Arc, OnceLock};

pub use file_sizes::FileSizes;
pub use opened::VerifyOpenedStage;

use self::comparison::Comparison;
use super::file::parts::{PartList, parts_of};
use crate::format::FilePart;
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
    file_sizes: FileSizes,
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
    Working,
    File,
    Longer,
    Recap,
}

impl VerifyStage {
    pub fn new(encoder: Arc<EncoderState>, decoded: Arc<DecodedFile>, file_sizes: FileSizes) -> VerifyStage {
        VerifyStage { as_runs: other_sizes::as_runs(&encoder), encoder, decoded, file_sizes, example: OnceLock::new() }
    }

    fn parts_scene(&self) -> Scene<'_> {
        let (file, parts) = (&*self.decoded, parts_of(&self.decoded, u64::MAX));
        let paint = move |canvas: &mut Canvas<'_>| {
            PartList { file, parts: &parts, written: &parts, pointed: Some(FilePart::Payload) }
                .paint_alone(canvas, "The whole file")
        };
        let what = format!(
            "The payload is {} of the file's {}.",
            number(self.file_sizes.payload),
            counted(self.file_sizes.file, "bit")
        );
        Scene::new(
            MainPicture::free(0, paint),
            caption(what, "Textbooks often count only the payload. A real file must hold all of these parts."),
        )
    }
}

impl StageScript for VerifyStage {
    type Part = Part;
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(Part, u64)> {
        let first = [Part::Opening, Part::Compare, Part::Saving, Part::Parts, Part::Others].map(|part| (part, 1));
        let longer = self.file_sizes.break_even().is_some().into();
        let swaps = if LeafSwaps::are_possible(&self.encoder) { 2 } else { 0 };
        [
            &first[..],
            &[
                (Part::Swap, swaps),
                (Part::Entropy, 1),
                (Part::Working, 2),
                (Part::File, 1),
                (Part::Longer, longer),
                (Part::Recap, 1),
            ],
        ]
        .concat()
    }

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        Stop::each(
            (0..length).filter(|_| !matches!(part, Part::Parts | Part::Others | Part::Working)),
            Priority::Always,
        )
    }

    fn skipped(&self, part: Part, steps: Range<u64>) -> String {
        match (part, steps.end) {
            (Part::Working, 1) => "the ideal lengths".into(),
            (Part::Working, _) => "the optional maths".into(),
            _ => "optional charts".into(),
        }
    }

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let (encoder, comparison) = (&*self.encoder, Comparison { encoder: &self.encoder, decoded: &self.decoded });
        let example = || self.example.get_or_init(|| LeafSwaps::example(self.encoder.clone()));
        let (progress, scene) = match part {
            Part::Opening => ("the round trip", comparison.scene(false)),
            Part::Compare => ("the round trip", comparison.scene(true)),
            Part::Saving => ("the saving", saving::scene(encoder)),
            Part::File => ("the whole file", self.file_sizes.scene(self.decoded.format)),
            Part::Longer => ("a longer text", self.file_sizes.longer()),
            Part::Parts => ("the file's parts", self.parts_scene()),
            Part::Others => ("other ways", other_sizes::others(encoder, self.file_sizes, self.as_runs)),
            Part::Working if index == 0 => ("ideal lengths", ideal::scene(encoder)),
            Part::Working => ("the entropy", entropy::worked(encoder)),
            Part::Entropy => ("the floor", entropy::scene(encoder)),
            Part::Swap if index == 0 => ("is it the best?", example().challenge()),
            Part::Swap => ("is it the best?", example().outcome()),
            Part::Recap => ("the end", recap::scene(encoder, self.file_sizes, comparison.skipped())),
        };
        Scene {
            progress: progress.into(),
            band: Some(if part == Part::Opening { Band::line(Line::default()) } else { comparison.verdict() }),
            ..scene
        }
    }
}
