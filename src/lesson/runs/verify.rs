//! Run-length Verify: compare, then set the size beside Huffman's.

use std::sync::Arc;

use super::Runs;
use super::pictures::Reach;
use crate::lesson::picture::Role;
use crate::lesson::scene::{Listing, Scene, caption};
use crate::lesson::stage::{Script, StageName};
use crate::lesson::stages::{Bar, Check, chart, checklist, compare_sizes, verdict_strip};
use crate::words::{counted, number, rounded};

const VERIFYING: &[&str] = &["check the output", "compare the sizes"];

pub struct Verify {
    pub runs: Arc<Runs>,
    /// `None` for a file that came without its text.
    pub trip: Option<RoundTrip>,
}

pub struct RoundTrip {
    pub matches: bool,
    /// In bytes.
    pub stored: u64,
    pub huffman: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Compare,
    Sizes,
}

impl Verify {
    fn outcome(&self) -> (bool, String) {
        let file = &self.runs.file;
        match (&self.trip, &file.fault) {
            (_, Some(fault)) => {
                (false, format!("Damaged at byte {}, after {}", number(fault.offset), counted(file.runs, "pair")))
            }
            (None, None) => (true, format!("Decoded to {}, with no original to compare", counted(file.length, "byte"))),
            (Some(RoundTrip { matches: true, .. }), None) => {
                (true, format!("Round trip verified: {} in, the same out", counted(file.length, "byte")))
            }
            (Some(_), None) => (false, "Round trip failed: the output differs from the text".into()),
        }
    }
}

impl Script for Verify {
    type Part = Part;
    const NAME: StageName = StageName::Verify;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![(Part::Opening, 1), (Part::Compare, 1), (Part::Sizes, self.runs.file.fault.is_none().into())]
    }

    fn scene(&self, part: Part, _: u64) -> Scene<'_> {
        let (file, (passed, outcome)) = (&self.runs.file, self.outcome());
        let (size, stored) =
            (file.bytes.len() as u64, self.trip.as_ref().map_or(file.length as u64, |trip| trip.stored));
        let output = || self.runs.picture("The output", Reach { done: file.length, rest_shown: false, cursor: None });
        let (main, running, caption) = match (part, &file.fault) {
            (Part::Opening, _) => (
                output(),
                "",
                caption(
                    "Verify checks that nothing was lost, and then counts what it cost.",
                    "Run-length encoding can make a file smaller, or up to twice as large.",
                ),
            ),
            (Part::Compare, Some(fault)) => {
                let found = format!("Expected {}; found {}.", fault.expected, fault.found);
                (checklist(vec![Check::Failed(found.clone())]), "check", caption(format!("{outcome}."), found))
            }
            (Part::Compare, None) => (
                output(),
                "check",
                caption(
                    format!("{outcome}."),
                    if self.trip.is_some() {
                        "Every byte of the output was compared with the text."
                    } else {
                        "Every pair is sound. The format has no checksum, so no more can be said."
                    },
                ),
            ),
            (Part::Sizes, _) => {
                let bar = |name, bytes: u64, role| Bar { name, size: bytes as f64, role };
                let huffman = self.trip.as_ref().map(|trip| trip.huffman);
                let bars = [bar("Run-length file", size, Role::Lit), bar("Text as stored", stored, Role::Strong)]
                    .into_iter()
                    .chain(huffman.map(|bytes| bar("Huffman file", bytes, Role::Strong)));
                let rival =
                    huffman.map(|bytes| format!(" Huffman's file has {}.", counted(bytes, "byte"))).unwrap_or_default();
                let why = format!(
                    "A pair pays only for a run longer than 2, and these average {}.{rival}",
                    rounded(file.length as f64 / file.runs.max(1) as f64)
                );
                (
                    chart("Sizes in bytes", bars.map(|bar| vec![bar]).collect()),
                    "compare",
                    caption(compare_sizes("The file", size, stored), why),
                )
            }
        };
        Scene {
            strips: std::iter::once(self.runs.pairs_strip(file.runs, 0, None))
                .chain((part != Part::Opening).then(|| verdict_strip(passed, outcome)))
                .collect(),
            listing: Listing::at(VERIFYING, running, vec![("output", counted(file.length, "byte"))]),
            ..Scene::new(main, caption)
        }
    }
}
