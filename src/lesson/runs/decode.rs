//! Run-length Decode: read a pair, and repeat its symbol.

use std::sync::Arc;

use super::Runs;
use super::pictures::Reach;
use crate::lesson::scene::{Listing, Scene, caption};
use crate::lesson::stage::{Script, StageName};
use crate::lesson::stages::fault_view;
use crate::words::{counted, number};

const DECODING: &[&str] = &["while bytes are left", "  read count and symbol", "  output symbol, count times"];

pub struct Decode(pub Arc<Runs>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Pairs,
    Closing,
}

impl Script for Decode {
    type Part = Part;
    const NAME: StageName = StageName::Decode;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![(Part::Opening, 1), (Part::Pairs, 2 * self.0.file.runs as u64), (Part::Closing, 1)]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        part != Part::Pairs || index % 2 == 1
    }

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let (runs, file) = (&*self.0, &self.0.file);
        let run = file.find(|number, _| number as u64 <= index / 2);
        let (name, end) = (runs.labels.quoted(run.symbol.into()), run.start + run.count);
        let (read, done, running, caption) = match part {
            Part::Opening => (
                0,
                0,
                "while",
                caption(
                    "Decode expands the pairs again, from the file's bytes alone.",
                    "Counts and symbols take turns, so a digit in the text is never mistaken for a count.",
                ),
            ),
            Part::Pairs if index.is_multiple_of(2) => (
                run.number + 1,
                run.start,
                "read",
                caption(
                    format!("Read the bytes {:02x} {:02x}.", run.count, run.symbol),
                    format!("The first is the count, {}, and the second is the symbol, {name}.", run.count),
                ),
            ),
            Part::Pairs => (
                run.number + 1,
                end,
                "output",
                caption(
                    format!(
                        "Output {name} {}.",
                        if run.count == 1 { "once".into() } else { counted(run.count, "time") }
                    ),
                    format!("That makes {} so far.", counted(end, "byte")),
                ),
            ),
            Part::Closing => (
                file.runs,
                file.length,
                "",
                caption(
                    format!("The file has ended, after {}.", counted(file.runs, "pair")),
                    format!("They expand to {}.", counted(file.length, "byte")),
                ),
            ),
        };
        let active = (part == Part::Pairs).then_some(run.number);
        let scene = match (&file.fault, part) {
            (Some(fault), Part::Closing) => {
                let (main, caption) = fault_view(&file.bytes, fault);
                Scene::new(main, caption)
            }
            _ => Scene {
                listing: Listing::at(
                    DECODING,
                    running,
                    active
                        .map(|_| vec![("count", run.count.to_string()), ("symbol", runs.labels.of(run.symbol.into()))])
                        .unwrap_or_default(),
                ),
                ..Scene::new(runs.picture("The output", Reach { done, rest_shown: false, cursor: None }), caption)
            },
        };
        Scene {
            progress: format!("pair {} of {}", number(read), number(file.runs)),
            strips: vec![runs.pairs_strip(file.runs, read, active)],
            ..scene
        }
    }
}
