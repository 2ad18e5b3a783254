//! Decode: read each run, and repeat its symbol. For byte pairs those are two steps.

use std::ops::Range;

use crate::codec::{RunCode, RunForm, RunScheme, StoredRun};
use crate::lesson::route::{Priority, Stop, Thinning, strides};
use crate::lesson::runs::listing::{RunsLine, RunsListings};
use crate::lesson::runs::reach::{LocatedRun, Reach, RunDirection, RunWork};
use crate::lesson::runs::state::RunsLesson;
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{Caption, Pseudocode, Scene, caption, fault_view};
use crate::words::{counted, number, times};

const STEPS_PER_PAIR: u64 = 2;

pub struct RunsDecodeStage(pub RunsLesson);

#[derive(Clone, Copy)]
pub enum RunsDecodePart {
    Opening,
    Runs,
    Closing,
}

#[derive(Clone, Copy)]
pub enum RunsDecodeStep {
    Opening,
    ReadPair(LocatedRun),
    RepeatSymbol(LocatedRun),
    /// A whole run is read from the bits of a notation, and output.
    ReadBits {
        run: LocatedRun,
        stored: StoredRun,
        code: RunCode,
    },
    Closing,
}

impl StageScript for RunsDecodeStage {
    type Part = RunsDecodePart;
    type Step = RunsDecodeStep;
    const NAME: StageName = StageName::Decode;

    fn parts(&self) -> Vec<(RunsDecodePart, u64)> {
        let steps = match &self.0 {
            RunsLesson::Paired(runs) => STEPS_PER_PAIR * runs.file.runs as u64,
            RunsLesson::Notated(runs) => runs.read.len() as u64,
        };
        vec![
            (RunsDecodePart::Opening, 1),
            (RunsDecodePart::Runs, steps),
            (RunsDecodePart::Closing, 1),
        ]
    }

    fn step(&self, part: RunsDecodePart, index: u64) -> RunsDecodeStep {
        match part {
            RunsDecodePart::Opening => RunsDecodeStep::Opening,
            RunsDecodePart::Runs => self.step_among_runs(index),
            RunsDecodePart::Closing => RunsDecodeStep::Closing,
        }
    }

    fn scene(&self, step: RunsDecodeStep) -> Scene<'_> {
        let reach = self.reach(step);
        let mut scene = self.0.scene(reach, self.caption(step));
        // A damaged file ends with its fault, in place of the text and the listing.
        if let RunsDecodeStep::Closing = step
            && let Some(fault) = self.0.fault()
            && let Some(file) = self.0.stored_file()
        {
            (scene.main, scene.caption) = fault_view(file, fault);
        } else {
            scene.pseudocode = Some(self.listing(step, reach));
        }
        scene
    }

    fn ends_round(&self, part: RunsDecodePart, index: u64) -> bool {
        !matches!(self.step(part, index), RunsDecodeStep::ReadPair(_))
    }

    fn stops(&self, part: RunsDecodePart, length: u64) -> Vec<Stop> {
        match (part, &self.0) {
            (RunsDecodePart::Runs, RunsLesson::Paired(_)) => stops_among_pairs(length),
            (RunsDecodePart::Runs, RunsLesson::Notated(_)) => {
                Thinning { first: 8, jumps: 4 }.stops(length)
            }
            _ => Stop::each(0..length, Priority::Always),
        }
    }

    fn skipped(&self, _: RunsDecodePart, steps: Range<u64>) -> String {
        let steps = steps.end - steps.start;
        match self.0 {
            RunsLesson::Paired(_) if steps < STEPS_PER_PAIR => "reading this pair".into(),
            RunsLesson::Paired(_) => counted(steps / STEPS_PER_PAIR, "more pair"),
            RunsLesson::Notated(_) => counted(steps, "more run"),
        }
    }
}

/// Both steps of the first three pairs, and then only the output of a pair.
fn stops_among_pairs(length: u64) -> Vec<Stop> {
    let mut stops = Stop::each(0..length.min(3 * STEPS_PER_PAIR), Priority::Wanted);
    for pair in strides(length / STEPS_PER_PAIR, 8, 4) {
        stops.extend(Stop::each([STEPS_PER_PAIR * pair + 1], Priority::Spare));
    }
    stops
}

impl RunsDecodeStage {
    fn step_among_runs(&self, index: u64) -> RunsDecodeStep {
        match &self.0 {
            RunsLesson::Paired(runs) => {
                let run = runs.file.numbered((index / STEPS_PER_PAIR) as usize);
                if index.is_multiple_of(STEPS_PER_PAIR) {
                    RunsDecodeStep::ReadPair(run)
                } else {
                    RunsDecodeStep::RepeatSymbol(run)
                }
            }
            RunsLesson::Notated(runs) => RunsDecodeStep::ReadBits {
                run: runs.located(RunDirection::Decoding, index as usize),
                stored: runs.read[index as usize].run,
                code: runs.text.code,
            },
        }
    }

    fn reach(&self, step: RunsDecodeStep) -> Reach {
        match step {
            RunsDecodeStep::Opening => Reach::start(RunDirection::Decoding),
            RunsDecodeStep::ReadPair(run) => Reach::after(RunWork::Reading(run)),
            RunsDecodeStep::RepeatSymbol(run) | RunsDecodeStep::ReadBits { run, .. } => {
                Reach::after(RunWork::Expanding(run))
            }
            RunsDecodeStep::Closing => self.0.finished(RunDirection::Decoding),
        }
    }

    fn listing(&self, step: RunsDecodeStep, reach: Reach) -> Pseudocode {
        let running = match step {
            RunsDecodeStep::Opening | RunsDecodeStep::Closing => None,
            RunsDecodeStep::ReadPair(_) => Some(RunsLine::ReadPair),
            RunsDecodeStep::RepeatSymbol(_) => Some(RunsLine::RepeatPair),
            RunsDecodeStep::ReadBits { stored, .. } => Some(match stored.form {
                RunForm::Pair => RunsLine::ReadCountAndSymbol,
                RunForm::Count => RunsLine::ReadCount,
                RunForm::Marked => RunsLine::ReadMarked,
                RunForm::Literal => RunsLine::CopySymbol,
            }),
        };
        let variables = match step {
            RunsDecodeStep::ReadPair(run) | RunsDecodeStep::RepeatSymbol(run) => vec![
                ("count", run.count.to_string()),
                ("symbol", self.0.labels().of(run.symbol)),
            ],
            _ => Vec::new(),
        };
        let listing = Pseudocode::of(RunsListings::of(&self.0).decoding, running, variables);
        match self.0 {
            RunsLesson::Paired(_) => listing,
            RunsLesson::Notated(_) => listing.noting(self.0.size_so_far(reach)),
        }
    }

    fn caption(&self, step: RunsDecodeStep) -> Caption {
        let labels = self.0.labels();
        match step {
            RunsDecodeStep::Opening => self.opening_caption(),
            RunsDecodeStep::ReadPair(run) => caption(
                format!(
                    "Read the next pair: {} × {}.",
                    run.count,
                    labels.quoted(run.symbol)
                ),
                "Its first byte is the count, and its second is the symbol.",
            ),
            RunsDecodeStep::RepeatSymbol(run) => caption(
                format!("Output {} {}.", labels.quoted(run.symbol), times(run.count)),
                format!("That makes {} so far.", counted(run.end(), "byte")),
            ),
            RunsDecodeStep::ReadBits { run, stored, code } => {
                bits_caption(&labels.quoted(run.symbol), stored, code)
            }
            RunsDecodeStep::Closing => self.closing_caption(),
        }
    }

    fn opening_caption(&self) -> Caption {
        let RunsLesson::Notated(runs) = &self.0 else {
            return caption(
                "Now decode: get the text back from the pairs alone.",
                "Each pair says which symbol to write, and how many times.",
            );
        };
        let known = match runs.text.code.scheme {
            RunScheme::Pairs => "how many bits a count and a symbol have",
            RunScheme::Rows { .. } => {
                "the picture's width, its colours, and how many bits a count has"
            }
            RunScheme::Flag { .. } => "the marker, and how many bits a count and a symbol have",
        };
        caption(
            "Now decode, from the bits alone.",
            format!("The reader must know {known}."),
        )
    }

    fn closing_caption(&self) -> Caption {
        match &self.0 {
            RunsLesson::Paired(runs) => caption(
                format!(
                    "The file has ended, after {}.",
                    counted(runs.file.runs, "pair")
                ),
                format!("They expand to {}.", counted(runs.file.length, "byte")),
            ),
            RunsLesson::Notated(_) => {
                caption("The bits have ended, and every run is expanded.", "")
            }
        }
    }
}

/// For a run of the symbol `name`.
fn bits_caption(name: &str, stored: StoredRun, code: RunCode) -> Caption {
    let verb = match stored.form {
        RunForm::Literal => {
            let what = format!("The next symbol is {name}, which is no marker, so output it.");
            return caption(what, "");
        }
        RunForm::Count => return pixels_caption(name, stored),
        RunForm::Pair => "Read",
        RunForm::Marked => "After the marker, read",
    };
    let what = format!(
        "{verb} the count {} and the symbol {name}. Output it {}.",
        number(stored.count),
        times(stored.count)
    );
    let why = format!(
        "The count always has {} and the symbol {}, so the reader knows where each ends.",
        counted(code.count_bits, "bit"),
        code.symbol_bits
    );
    caption(what, why)
}

fn pixels_caption(name: &str, stored: StoredRun) -> Caption {
    let what = match stored.count {
        0 => format!("The count is 0, so draw no {name}."),
        count => format!(
            "The count is {}, so draw {name} {}.",
            number(count),
            times(count)
        ),
    };
    let why = if stored.ends_row {
        "The row is now as wide as the picture, so the next count starts a new one."
    } else {
        "Then it is the other colour's turn."
    };
    caption(what, why)
}
