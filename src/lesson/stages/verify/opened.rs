//! Verify for a compressed file from elsewhere. With no original, it claims only what it checked.

use std::sync::Arc;

use super::{Account, chart, verdict_strip};
use crate::codec::{SymbolId, Weight, Weights, optimal_cost};
use crate::format::{FieldKind, padding};
use crate::lesson::picture::{Line, Role, Size, page_of, tape, wrap};
use crate::lesson::playback::Playback;
use crate::lesson::scene::{Listing, Panel, Scene, Strip, caption};
use crate::lesson::stage::{Script, StageName};
use crate::lesson::stages::decode::fault_caption;
use crate::words::{counted, number};

const CHECKING: &[&str] = &[
    "check the format's rules",
    "count the decoded symbols",
    "compare the tree with",
    "  Huffman's for those counts",
    "add up the file's parts",
];

pub enum Check {
    Passed(String),
    Failed(String),
    Unchecked(String),
}

pub fn checklist<'a>(checks: Vec<Check>) -> Panel<'a> {
    Panel::text("What could be checked", Size::new(44, 10), move |view| {
        let mut lines = Vec::new();
        for check in &checks {
            let (role, mark, text) = match check {
                Check::Passed(text) => (Role::Good, " ✓ ", text),
                Check::Failed(text) => (Role::Bad, " ✗ ", text),
                Check::Unchecked(text) => (Role::Plain, " ? ", text),
            };
            lines.extend((view.size.height > 12).then(Line::default));
            let wrapped = wrap(text, view.size.width.saturating_sub(4)).into_iter().enumerate();
            lines.extend(
                wrapped.map(|(row, text)| Line::of(role, if row == 0 { mark } else { "   " }).and(Role::Plain, text)),
            );
        }
        page_of(view, &lines)
    })
}

pub struct VerifyOpened {
    file: Arc<Playback>,
    account: Account,
    /// The bits that the file's tree spends beyond the best tree's.
    waste: Weight,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Checks,
    Sizes,
}

/// A writer may rightly have added to its counts: as its format says, or 1 for each spare leaf.
fn waste(file: &Playback) -> Weight {
    let spare: Vec<_> = file.codes.iter().map(|entry| entry.0).filter(|&symbol| file.counts.get(symbol) == 0).collect();
    let own = file.format.map_or(&[][..], padding);
    let with = |extra: &[SymbolId]| {
        let weights: Weights = file.counts.iter().chain(extra.iter().map(|&symbol| (symbol, 1))).collect();
        file.codes.cost(&weights).saturating_sub(optimal_cost(&weights))
    };
    let usable =
        |extra: &&[SymbolId]| extra.iter().all(|&symbol| file.codes.get(symbol).is_some()) && extra.len() <= own.len();
    if [own, &spare].into_iter().filter(usable).any(|extra| with(extra) == 0) { 0 } else { with(&[]) }
}

impl VerifyOpened {
    pub fn new(file: Arc<Playback>, account: Account) -> VerifyOpened {
        VerifyOpened { waste: waste(&file), file, account }
    }

    fn checksummed(&self) -> bool {
        self.file.header.fields.iter().any(|field| matches!(field.kind, FieldKind::Checksum(_)))
    }

    fn optimality(&self) -> String {
        match self.waste {
            0 => "The tree is optimal for the decoded text.".into(),
            waste => format!("The tree is not optimal: it wastes {}.", counted(waste, "bit")),
        }
    }

    fn checks(&self) -> Vec<Check> {
        let (file, decoded) = (&self.file, counted(self.file.symbols, "symbol"));
        match &file.fault {
            Some(fault) => vec![
                if file.header.end.is_some() {
                    Check::Passed(format!("The header is sound, and {decoded} came out."))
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
            None => vec![
                Check::Passed(format!("The file keeps its format's rules, and decodes to {decoded}.")),
                if self.checksummed() {
                    Check::Passed("The checksum matches.".into())
                } else {
                    Check::Unchecked("This format has no checksum.".into())
                },
                if self.waste == 0 { Check::Passed(self.optimality()) } else { Check::Failed(self.optimality()) },
                Check::Unchecked("There is no original to compare with.".into()),
            ],
        }
    }
}

impl Script for VerifyOpened {
    type Part = Part;
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![(Part::Opening, 1), (Part::Checks, 1), (Part::Sizes, self.file.fault.is_none().into())]
    }

    fn scene(&self, part: Part, _: u64) -> Scene<'_> {
        let file = &self.file;
        let (main, running, caption) = match (part, &file.fault) {
            (Part::Opening, _) => (
                checklist(Vec::new()),
                "",
                caption(
                    "Verify checks what can be checked without the original text.",
                    "That is the format's rules, any checksum, and whether the tree is the best one for what it decodes to.",
                ),
            ),
            (Part::Checks, Some(fault)) => (checklist(self.checks()), "check", fault_caption(fault)),
            (Part::Checks, None) => (
                checklist(self.checks()),
                "compare",
                caption(
                    self.optimality(),
                    if self.waste == 0 {
                        "No tree gives these symbols fewer bits, allowing for any leaves that the format adds."
                    } else if file
                        .header
                        .fields
                        .iter()
                        .any(|field| matches!(field.kind, FieldKind::Block { fixed: true, .. }))
                    {
                        "The file is still valid. It uses gzip's fixed code, which suits no text exactly but needs no table."
                    } else {
                        "The file is still valid. Its writer limited the lengths, had other counts, or did not always merge the two lightest nodes."
                    },
                ),
            ),
            (Part::Sizes, _) => {
                let (what, why) = self.account.verdict(file.format);
                (chart("Sizes in bits", self.account.bars(true)), "add up", caption(what, why))
            }
        };
        let verdict = match &file.fault {
            Some(fault) => verdict_strip(
                false,
                format!("Damaged at byte {}, after {}", number(fault.offset), counted(file.symbols, "symbol")),
            ),
            None => verdict_strip(
                true,
                format!(
                    "Decoded, {}; the tree is {}",
                    if self.checksummed() { "and the checksum matches" } else { "with no checksum to check" },
                    if self.waste == 0 { "optimal" } else { "not optimal" }
                ),
            ),
        };
        let symbol =
            move |index: usize| Line::plain(file.labels().running(file.symbol(index as u64).unwrap_or_default()));
        let output = Strip::new("output", move |width| tape(width, file.symbols as usize, 0, symbol));
        Scene {
            strips: std::iter::once(output).chain((part != Part::Opening).then_some(verdict)).collect(),
            listing: Listing::at(CHECKING, running, vec![("output", counted(file.symbols, "symbol"))]),
            ..Scene::new(main, caption)
        }
    }
}
