//! Verify for a compressed file from elsewhere. With no original, it claims only what it checked.

use std::sync::Arc;

use super::file_sizes::FileSizes;
use crate::codec::{SymbolId, Weight, Weights, optimal_cost};
use crate::format::FilePart;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Bead, Canvas, Line, Ribbon, page_padding};
use crate::scene::{
    Beads, Check, MainPicture, Scene, caption, checklist, fault_caption, verdict_band,
};
use crate::words::{counted, number, sentence};

const LIKELY_CAUSES: &str = "Its writer limited the lengths, had other counts, or did not always merge the two lightest nodes.";

pub struct VerifyOpenedStage {
    file: Arc<DecodedFile>,
    file_sizes: FileSizes,
    /// The bits that the file's tree spends beyond the best tree's.
    waste: Weight,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Checks,
    Sizes,
}

/// The writer may have added to the counts: what its format requires, or 1 for each leaf that the text
/// does not use.
fn waste(file: &DecodedFile) -> Weight {
    let spare: Vec<_> = file
        .codes
        .iter()
        .map(|entry| entry.0)
        .filter(|&symbol| file.counts.get(symbol) == 0)
        .collect();
    let own = file
        .layout()
        .map(|layout| layout.rules().added_symbols())
        .unwrap_or_default();
    let with = |extra: &[SymbolId]| {
        let weights: Weights = file
            .counts
            .iter()
            .chain(extra.iter().map(|&symbol| (symbol, 1)))
            .collect();
        file.codes
            .cost(&weights)
            .saturating_sub(optimal_cost(&weights))
    };
    let usable = |extra: &&[SymbolId]| {
        extra.iter().all(|&symbol| file.codes.get(symbol).is_some()) && extra.len() <= own.len()
    };
    if [&own[..], &spare]
        .into_iter()
        .filter(usable)
        .any(|extra| with(extra) == 0)
    {
        0
    } else {
        with(&[])
    }
}

impl VerifyOpenedStage {
    pub fn new(file: Arc<DecodedFile>, file_sizes: FileSizes) -> VerifyOpenedStage {
        VerifyOpenedStage {
            waste: waste(&file),
            file,
            file_sizes,
        }
    }

    fn output(&self) -> MainPicture<'_> {
        let file = &self.file;
        MainPicture::free(0, move |canvas: &mut Canvas<'_>| {
            let beads = Beads::for_text(file.labels(), canvas, file.symbols as usize);
            let padding = beads.padding().max(page_padding(canvas));
            let letter = |index: usize| Bead {
                padding,
                ..beads.letter([file
                    .labels()
                    .name(file.symbol(index as u64).unwrap_or_default())])
            };
            canvas.text(0, 0, Line::strong("What came out"));
            Ribbon::new("output", file.symbols as usize, letter).page(&mut canvas.below(2), 0);
        })
    }

    fn optimality(&self) -> String {
        match self.waste {
            0 => "The tree is optimal for the decoded text.".into(),
            waste => format!(
                "The tree is not optimal: it wastes {}.",
                counted(waste, "bit")
            ),
        }
    }

    fn checks(&self) -> Vec<Check> {
        let (file, decoded) = (&self.file, counted(self.file.symbols, "symbol"));
        match &file.fault {
            Some(fault) => vec![
                if file.header.end.is_some() {
                    Check::Passed(format!(
                        "The header keeps the format's rules, and {decoded} came out."
                    ))
                } else {
                    Check::Failed("The header could not be read.".into())
                },
                Check::Failed(format!(
                    "At byte {}: expected {}; found {}.",
                    number(fault.offset),
                    fault.expected,
                    fault.found
                )),
                Check::Unchecked("The tree cannot be judged without the whole text.".into()),
            ],
            None => {
                vec![
                    Check::Passed(format!(
                        "The file keeps its format's rules, and decodes to {decoded}."
                    )),
                    if file.has_checksum() {
                        Check::Passed("The checksum matches.".into())
                    } else if let Some(warning) = &file.header.warning {
                        Check::Failed(sentence(warning))
                    } else if file.tree_part() == FilePart::Counts {
                        Check::Passed("This format has no checksum, but the decoded text has the file's counts.".into())
                    } else {
                        Check::Unchecked("This format has no checksum.".into())
                    },
                    if self.waste == 0 {
                        Check::Passed(self.optimality())
                    } else {
                        Check::Failed(self.optimality())
                    },
                    Check::Unchecked("There is no original to compare with.".into()),
                ]
            }
        }
    }
}

impl StageScript for VerifyOpenedStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Checks, 1),
            (Part::Sizes, self.file.fault.is_none().into()),
        ]
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, _): Self::Step) -> Scene<'_> {
        let file = &self.file;
        let (main, caption) = match (part, &file.fault) {
            (Part::Opening, _) => (
                self.output(),
                caption(
                    "Now check what can be checked without the original text.",
                    "That is the format's rules, any checksum, and whether the tree is the best one for what it decodes to.",
                ),
            ),
            (Part::Checks, Some(fault)) => (checklist(self.checks()), fault_caption(fault)),
            (Part::Checks, None) if file.header.warning.is_some() => (
                checklist(self.checks()),
                caption(
                    "The file decodes, but not to the text that its header describes.",
                    "A bit may have changed, or its writer may have counted wrongly or built its tree by other rules.",
                ),
            ),
            (Part::Checks, None) => (
                checklist(self.checks()),
                caption(
                    self.optimality(),
                    match self.waste {
                        0 => "No tree gives these symbols fewer bits, allowing for any leaves that the format adds."
                            .into(),
                        _ => {
                            format!("The file is still valid. {}", file.header.why_not_optimal.unwrap_or(LIKELY_CAUSES))
                        }
                    },
                ),
            ),
            (Part::Sizes, _) => {
                let Scene { main, caption, .. } = self.file_sizes.scene(file.format);
                (main, caption)
            }
        };
        let verdict = match &file.fault {
            Some(fault) => verdict_band(
                false,
                format!(
                    "Damaged at byte {}, after {}",
                    number(fault.offset),
                    counted(file.symbols, "symbol")
                ),
            ),
            None if file.header.warning.is_some() => verdict_band(
                false,
                "Decoded, but the text may be wrong: it does not match the header".into(),
            ),
            None => verdict_band(
                true,
                format!(
                    "Decoded, {}; the tree is {}",
                    if file.has_checksum() {
                        "and the checksum matches"
                    } else {
                        "with no checksum to check"
                    },
                    if self.waste == 0 {
                        "optimal"
                    } else {
                        "not optimal"
                    }
                ),
            ),
        };
        Scene {
            band: (part != Part::Opening).then_some(verdict),
            ..Scene::new(main, caption)
        }
    }
}
