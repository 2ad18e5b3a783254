//! Run-length Decode: read a pair, and repeat its symbol.

use std::ops::Range;
use std::sync::Arc;

use super::pictures::TextProgress;
use super::state::Runs;
use crate::lesson::route::{Priority, Stop, strides};
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{Pseudocode, Scene, caption, fault_view};
use crate::words::{counted, number, times};

const DECODING: &[&str] = &[
    "while pairs are left",
    "  read the next pair",
    "  repeat its symbol",
];

pub struct DecodeStage(pub Arc<Runs>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Pairs,
    Closing,
}

impl StageScript for DecodeStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Decode;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Pairs, 2 * self.0.file.runs as u64),
            (Part::Closing, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        part != Part::Pairs || index % 2 == 1
    }

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        if part != Part::Pairs {
            return Stop::each(0..length, Priority::Always);
        }
        let outputs = strides(length / 2, 8, 4)
            .into_iter()
            .map(|pair| 2 * pair + 1);
        [
            Stop::each(0..length.min(6), Priority::Wanted),
            Stop::each(outputs, Priority::Spare),
        ]
        .concat()
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        match (steps.end - steps.start) / 2 {
            0 => "reading this pair".into(),
            pairs => counted(pairs, "more pair"),
        }
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (runs, file) = (&*self.0, &self.0.file);
        let run = file.find(|number, _| number as u64 <= index / 2);
        let (name, end) = (runs.labels.quoted(run.symbol.into()), run.start + run.count);
        let (read, done, running, caption) = match part {
            Part::Opening => (
                0,
                0,
                "",
                caption(
                    "Now decode: get the text back from the pairs alone.",
                    "Each pair says which symbol to write, and how many times.",
                ),
            ),
            Part::Pairs if index.is_multiple_of(2) => (
                run.number + 1,
                run.start,
                "read",
                caption(
                    format!("Read the next pair: {} × {name}.", run.count),
                    "Its first byte is the count, and its second is the symbol.",
                ),
            ),
            Part::Pairs => (
                run.number + 1,
                end,
                "repeat",
                caption(
                    format!("Output {name} {}.", times(run.count)),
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
                pseudocode: Some(Pseudocode::at(
                    DECODING,
                    running,
                    active
                        .map(|_| {
                            vec![
                                ("count", run.count.to_string()),
                                ("symbol", runs.labels.of(run.symbol.into())),
                            ]
                        })
                        .unwrap_or_default(),
                )),
                ..Scene::new(
                    runs.picture(TextProgress {
                        done,
                        expanded: active.filter(|_| running == "repeat"),
                        ..TextProgress::default()
                    }),
                    caption,
                )
            },
        };
        Scene {
            progress: format!("pair {} of {}", number(read), number(file.runs)),
            band: Some(runs.pairs_band(file.runs, read, active, None, None)),
            ..scene
        }
    }
}
