//! Verify for a compressed file from elsewhere. With no original, it claims only what it checked.

use std::sync::Arc;

use super::file_sizes::FileSizes;
use crate::codec::{SymbolId, Weight, Weights, optimal_cost};
use crate::format::{Fault, FilePart};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Bead, Canvas, Line, Ribbon, page_padding};
use crate::scene::{
    Band, Beads, Caption, Check, MainPicture, Scene, caption, checklist, fault_caption,
    verdict_band,
};
use crate::words::{counted, number, sentence};

const LIKELY_CAUSES: &str = "Its writer limited the lengths, had other counts, \
                             or did not always merge the two lightest nodes.";

pub struct VerifyOpenedStage {
    file: Arc<DecodedFile>,
    file_sizes: FileSizes,
    /// The bits that the file's tree spends beyond the best tree's.
    waste: Weight,
    /// The first symbol of the output that is shown.
    first: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VerifyOpenedStep {
    Opening,
    Checks,
    Sizes,
}

impl StageScript for VerifyOpenedStage {
    type Part = VerifyOpenedStep;
    type Step = VerifyOpenedStep;
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(VerifyOpenedStep, u64)> {
        let sizes = if self.file.fault.is_none() { 1 } else { 0 };
        vec![
            (VerifyOpenedStep::Opening, 1),
            (VerifyOpenedStep::Checks, 1),
            (VerifyOpenedStep::Sizes, sizes),
        ]
    }

    fn step(&self, part: VerifyOpenedStep, _: u64) -> VerifyOpenedStep {
        part
    }

    fn scene(&self, step: VerifyOpenedStep) -> Scene<'_> {
        let mut scene = match step {
            VerifyOpenedStep::Opening => self.opening(),
            VerifyOpenedStep::Checks => match &self.file.fault {
                Some(fault) => {
                    Scene::new(checklist(self.failed_checks(fault)), fault_caption(fault))
                }
                None => Scene::new(checklist(self.checks()), self.checks_caption()),
            },
            VerifyOpenedStep::Sizes => self.file_sizes.scene(self.file.format),
        };
        if step != VerifyOpenedStep::Opening {
            scene.band = Some(self.verdict());
        }
        scene
    }
}

impl VerifyOpenedStage {
    pub fn new(file: Arc<DecodedFile>, file_sizes: FileSizes, first: usize) -> VerifyOpenedStage {
        VerifyOpenedStage {
            waste: waste(&file),
            file,
            file_sizes,
            first,
        }
    }

    fn opening(&self) -> Scene<'_> {
        let words = caption(
            "Now check what can be checked without the original text.",
            "That is the format's rules, any checksum, \
             and whether the tree is the best one for what it decodes to.",
        );
        Scene::new(
            MainPicture::free(0, |canvas| paint_output(canvas, &self.file, self.first)),
            words,
        )
    }

    fn decoded_symbols(&self) -> String {
        counted(self.file.symbols, "symbol")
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

    fn failed_checks(&self, fault: &Fault) -> Vec<Check> {
        let header = if self.file.header.end.is_some() {
            let decoded = self.decoded_symbols();
            Check::Passed(format!(
                "The header keeps the format's rules, and {decoded} came out."
            ))
        } else {
            Check::Failed("The header could not be read.".into())
        };
        let damage = format!(
            "At byte {}: expected {}; found {}.",
            number(fault.offset),
            fault.expected,
            fault.found
        );
        vec![
            header,
            Check::Failed(damage),
            Check::Unchecked("The tree cannot be judged without the whole text.".into()),
        ]
    }

    /// For a file that decodes to its end.
    fn checks(&self) -> Vec<Check> {
        let decoded = self.decoded_symbols();
        let tree = if self.waste == 0 {
            Check::Passed(self.optimality())
        } else {
            Check::Failed(self.optimality())
        };
        vec![
            Check::Passed(format!(
                "The file keeps its format's rules, and decodes to {decoded}."
            )),
            self.checksum_check(),
            tree,
            Check::Unchecked("There is no original to compare with.".into()),
        ]
    }

    fn checksum_check(&self) -> Check {
        if self.file.has_checksum() {
            Check::Passed("The checksum matches.".into())
        } else if let Some(warning) = &self.file.header.warning {
            Check::Failed(sentence(warning))
        } else if self.file.tree_part() == FilePart::Counts {
            let text = "This format has no checksum, but the decoded text has the file's counts.";
            Check::Passed(text.into())
        } else {
            Check::Unchecked("This format has no checksum.".into())
        }
    }

    fn checks_caption(&self) -> Caption {
        let header = &self.file.header;
        if header.warning.is_some() {
            caption(
                "The file decodes, but not to the text that its header describes.",
                "A bit may have changed, \
                 or its writer may have counted wrongly or built its tree by other rules.",
            )
        } else if self.waste == 0 {
            caption(
                self.optimality(),
                "No tree gives these symbols fewer bits, \
                 allowing for any leaves that the format adds.",
            )
        } else {
            let causes = header.why_not_optimal.unwrap_or(LIKELY_CAUSES);
            caption(
                self.optimality(),
                format!("The file is still valid. {causes}"),
            )
        }
    }

    fn verdict(&self) -> Band<'_> {
        if let Some(fault) = &self.file.fault {
            let offset = number(fault.offset);
            let text = format!("Damaged at byte {offset}, after {}", self.decoded_symbols());
            return verdict_band(false, &text, None);
        }
        if self.file.header.warning.is_some() {
            let details = "it does not match the header".into();
            return verdict_band(false, "Decoded, but the text may be wrong", Some(details));
        }
        let checksum = if self.file.has_checksum() {
            "and the checksum matches"
        } else {
            "with no checksum to check"
        };
        let tree = if self.waste == 0 {
            "optimal"
        } else {
            "not optimal"
        };
        verdict_band(
            true,
            &format!("Decoded, {checksum}; the tree is {tree}"),
            None,
        )
    }
}

fn paint_output(canvas: &mut Canvas<'_>, file: &DecodedFile, first: usize) {
    let length = (file.symbols as usize).saturating_sub(first);
    let beads = Beads::for_text(file.labels(), canvas, length);
    let padding = beads.padding().max(page_padding(canvas));
    let ribbon = Ribbon::new("output", length, |index| {
        let symbol = file.symbol((first + index) as u64).unwrap_or_default();
        Bead {
            padding,
            ..beads.letter([file.labels().name(symbol)])
        }
    });
    canvas.text(0, 0, Line::strong("What came out"));
    ribbon.page(&mut canvas.below(2), 0);
}

/// The writer may have added to the counts: what its format requires, or 1 for each leaf that the
/// text does not use. A tree that is the best for either of those wastes nothing.
fn waste(file: &DecodedFile) -> Weight {
    let required = match file.layout() {
        Some(layout) => layout.rules().added_symbols(),
        None => Vec::new(),
    };
    let mut unused = Vec::new();
    for (symbol, _) in file.codes.iter() {
        if file.counts.get(symbol) == 0 {
            unused.push(symbol);
        }
    }
    for added in [&required, &unused] {
        let all_have_codes = added.iter().all(|&symbol| file.codes.get(symbol).is_some());
        if all_have_codes && added.len() <= required.len() && waste_with(file, added) == 0 {
            return 0;
        }
    }
    waste_with(file, &[])
}

/// The waste if each of these symbols is counted once more.
fn waste_with(file: &DecodedFile, added: &[SymbolId]) -> Weight {
    let added = added.iter().map(|&symbol| (symbol, 1));
    let weights: Weights = file.counts.iter().chain(added).collect();
    file.codes
        .cost(&weights)
        .saturating_sub(optimal_cost(&weights))
}
