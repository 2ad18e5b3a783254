//! Encode: find each run, and write it. For byte pairs the run is first counted symbol by symbol.

use std::ops::Range;

use super::encode_step::{
    NotatedWrite, RunEnding, RunsEncodeStep, WriteReason, first_step_of, run_at_step,
};
use crate::codec::{RunForm, StoredRun};
use crate::lesson::route::{Priority, Stop, Thinning, strides};
use crate::lesson::runs::listing::{RunsLine, RunsListings};
use crate::lesson::runs::reach::{LocatedRun, Reach, RunDirection, RunWork};
use crate::lesson::runs::state::RunsLesson;
use crate::lesson::runs::storage::run_file::RunFile;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::Labels;
use crate::scene::{Caption, Pseudocode, Scene, caption};
use crate::words::{counted, number};

pub struct RunsEncodeStage(pub RunsLesson);

#[derive(Clone, Copy)]
pub enum RunsEncodePart {
    Opening,
    Runs,
    Closing,
}

impl StageScript for RunsEncodeStage {
    type Part = RunsEncodePart;
    type Step = RunsEncodeStep;
    const NAME: StageName = StageName::Encode;

    fn parts(&self) -> Vec<(RunsEncodePart, u64)> {
        let steps = match &self.0 {
            RunsLesson::Paired(runs) => runs.file.length + runs.file.runs,
            RunsLesson::Notated(runs) => runs.written.len(),
        };
        vec![
            (RunsEncodePart::Opening, 1),
            (RunsEncodePart::Runs, steps as u64),
            (RunsEncodePart::Closing, 1),
        ]
    }

    fn step(&self, part: RunsEncodePart, index: u64) -> RunsEncodeStep {
        match part {
            RunsEncodePart::Opening => RunsEncodeStep::Opening,
            RunsEncodePart::Runs => match &self.0 {
                RunsLesson::Paired(runs) => RunsEncodeStep::of_pairs(&runs.file, index),
                RunsLesson::Notated(runs) => RunsEncodeStep::of_notation(runs, index as usize),
            },
            RunsEncodePart::Closing => RunsEncodeStep::Closing,
        }
    }

    fn scene(&self, step: RunsEncodeStep) -> Scene<'_> {
        let reach = self.reach(&step);
        Scene {
            pseudocode: Some(self.listing(&step).noting(self.0.size_so_far(reach))),
            ..self.0.scene(reach, self.caption(&step))
        }
    }

    fn ends_round(&self, part: RunsEncodePart, index: u64) -> bool {
        !matches!(self.step(part, index), RunsEncodeStep::Count(_))
    }

    fn stops(&self, part: RunsEncodePart, length: u64) -> Vec<Stop> {
        match (part, &self.0) {
            (RunsEncodePart::Runs, RunsLesson::Paired(runs)) => stops_among_pairs(&runs.file),
            (RunsEncodePart::Runs, RunsLesson::Notated(_)) => Thinning {
                first: 12,
                jumps: 4,
            }
            .stops(length),
            _ => Stop::each(0..length, Priority::Always),
        }
    }

    fn skipped(&self, _: RunsEncodePart, steps: Range<u64>) -> String {
        let RunsLesson::Paired(runs) = &self.0 else {
            return counted(steps.end - steps.start, "more run");
        };
        let first = run_at_step(&runs.file, steps.start);
        let last = run_at_step(&runs.file, steps.end - 1);
        match last.number - first.number {
            0 => "counting along this run".into(),
            runs => counted(runs, "more run"),
        }
    }
}

/// The first symbols and the last of each of the first two runs, and then a pair at a time.
fn stops_among_pairs(file: &RunFile) -> Vec<Stop> {
    const FIRST_SYMBOLS: usize = 3;
    let mut stops = Vec::new();
    for number in 0..2 {
        let counting = counting_steps(file.numbered(number));
        stops.extend(Stop::each(
            counting.clone().take(FIRST_SYMBOLS),
            Priority::Wanted,
        ));
        stops.extend(Stop::each([counting.end - 1], Priority::Wanted));
    }
    for number in strides(file.runs as u64, 8, 4) {
        let writing = counting_steps(file.numbered(number as usize)).end;
        stops.extend(Stop::each([writing], Priority::Spare));
    }
    stops
}

fn counting_steps(run: LocatedRun) -> Range<u64> {
    let first = first_step_of(run);
    first..first + run.count as u64
}

impl RunsEncodeStage {
    fn reach(&self, step: &RunsEncodeStep) -> Reach {
        match *step {
            RunsEncodeStep::Opening => Reach::start(RunDirection::Encoding),
            RunsEncodeStep::Count(run) => Reach::after(RunWork::Counting(run)),
            RunsEncodeStep::WritePair(run, _) | RunsEncodeStep::WriteBits(run, _) => {
                Reach::after(RunWork::Writing(run))
            }
            RunsEncodeStep::Closing => self.0.finished(RunDirection::Encoding),
        }
    }

    fn listing(&self, step: &RunsEncodeStep) -> Pseudocode {
        let running = match step {
            RunsEncodeStep::Opening | RunsEncodeStep::Closing => None,
            RunsEncodeStep::Count(run) if run.count == 1 => Some(RunsLine::StartRun),
            RunsEncodeStep::Count(_) => Some(RunsLine::AddOne),
            RunsEncodeStep::WritePair(_, RunEnding::TextEnds) => Some(RunsLine::WriteLastPair),
            RunsEncodeStep::WritePair(..) => Some(RunsLine::WritePair),
            RunsEncodeStep::WriteBits(_, write) => Some(bits_line(write)),
        };
        let variables = match step {
            RunsEncodeStep::Count(run) | RunsEncodeStep::WritePair(run, _) => vec![
                ("symbol", self.0.labels().of(run.symbol)),
                ("count", run.count.to_string()),
            ],
            _ => Vec::new(),
        };
        Pseudocode::of(RunsListings::of(&self.0).encoding, running, variables)
    }

    fn caption(&self, step: &RunsEncodeStep) -> Caption {
        let labels = self.0.labels();
        match step {
            RunsEncodeStep::Opening => self.opening_caption(),
            RunsEncodeStep::Count(run) => count_caption(labels, *run),
            RunsEncodeStep::WritePair(run, ending) => pair_caption(labels, *run, *ending),
            RunsEncodeStep::WriteBits(run, write) => {
                let what = bits_deed(&labels.quoted(run.symbol), write);
                caption(what, bits_reason(write))
            }
            RunsEncodeStep::Closing => self.closing_caption(),
        }
    }

    fn opening_caption(&self) -> Caption {
        match &self.0 {
            RunsLesson::Paired(_) => caption(
                "Now encode the text: count along each run, and write its pair when it ends.",
                "The pairs will collect along the top.",
            ),
            RunsLesson::Notated(_) => caption(
                "Now encode it, one run at a time.",
                "The top row will show the bits that each one is stored as.",
            ),
        }
    }

    fn closing_caption(&self) -> Caption {
        match &self.0 {
            RunsLesson::Paired(runs) => {
                let text = counted(runs.file.length, "byte");
                let pairs = counted(runs.file.runs, "pair");
                let size = number(2 * runs.file.runs);
                caption(
                    format!("The text of {text} is now {pairs}."),
                    format!("A pair takes two bytes, so the file has {size}."),
                )
            }
            RunsLesson::Notated(runs) => {
                let text = counted(runs.text.symbols, runs.text.noun());
                let bits = counted(runs.bits.len(), "bit");
                let plain = number(runs.text.plain_bits());
                caption(
                    format!("The {text} now take {bits}."),
                    format!("Stored plainly, they took {plain}."),
                )
            }
        }
    }
}

fn count_caption(labels: &Labels, run: LocatedRun) -> Caption {
    let name = labels.quoted(run.symbol);
    match run.count {
        1 => caption(
            format!("Start a run of {name}, with a count of 1."),
            "Nothing is written until it is known how long the run is.",
        ),
        count => caption(
            format!("Another {name}: the count goes up to {count}."),
            "A longer run costs nothing more, as it still takes one pair.",
        ),
    }
}

fn pair_caption(labels: &Labels, run: LocatedRun, ending: RunEnding) -> Caption {
    let pair = format!("the pair {} × {}", run.count, labels.quoted(run.symbol));
    match ending {
        RunEnding::TextEnds => caption(
            format!("The text has ended, so write {pair}."),
            "No different symbol will come to end the last run. \
             Programs often forget to write this last pair.",
        ),
        RunEnding::CountIsFull => caption(
            format!("The count has reached 255, so write {pair}."),
            "A count must fit in one byte, so a longer run is split, and goes on in a new pair.",
        ),
        RunEnding::NextDiffers(next) => caption(
            format!(
                "The next symbol, {}, is different, so write {pair}.",
                labels.quoted(next)
            ),
            pair_saving(run.count),
        ),
    }
}

fn pair_saving(count: usize) -> String {
    match count {
        1 => "A run of one still takes two bytes: twice what it took in the text.".into(),
        2 => "Two bytes stand for two symbols, so nothing is gained or lost.".into(),
        _ => {
            let saved = counted(count - 2, "byte");
            format!("Two bytes stand for {count} symbols, which saves {saved}.")
        }
    }
}

fn bits_line(write: &NotatedWrite) -> RunsLine {
    let is_split = write.reason == WriteReason::Split;
    match write.stored.form {
        RunForm::Literal => RunsLine::CopyRun,
        RunForm::Count if is_split => RunsLine::SplitAtTopCount,
        RunForm::Count => RunsLine::WriteCount,
        RunForm::Pair | RunForm::Marked if is_split => RunsLine::SplitIfLong,
        RunForm::Pair => RunsLine::WriteCountAndSymbol,
        RunForm::Marked => RunsLine::WriteMarked,
    }
}

/// What is written for a run of the symbol `name`.
fn bits_deed(name: &str, write: &NotatedWrite) -> String {
    let written = &write.written;
    let count = number(write.stored.count);
    match write.reason {
        WriteReason::Ordinary => format!("Next is a run of {count} × {name}, so write {written}."),
        WriteReason::Split => format!(
            "The count is full, at {count}, but the run of {name} goes on. Write {written}."
        ),
        WriteReason::DoesNotPay => format!("A run of {count} × {name} does not pay, so copy it."),
        WriteReason::CountsNeverPay => {
            let width = counted(write.code.count_bits, "bit");
            format!("A count of {width} is too small ever to pay, so copy {name}.")
        }
        WriteReason::EscapesMarker => {
            format!("The text has the marker itself, so it must be escaped: write {written}.")
        }
        WriteReason::RowStartsWithOther => {
            format!("This row does not start with {name}, so write a count of 0.")
        }
        WriteReason::HandsTurnBack => format!("Write a count of 0 for {name}, whose turn it is."),
        WriteReason::EndsRow => format!("The row ends with {count} × {name}, so write {written}."),
    }
}

/// Why that is written, or what it costs.
fn bits_reason(write: &NotatedWrite) -> String {
    let NotatedWrite {
        stored, code, noun, ..
    } = *write;
    let cost = counted(code.bits(stored), "bit");
    let plain = stored.count as u64 * u64::from(code.symbol_bits);
    match write.reason {
        WriteReason::Ordinary | WriteReason::EndsRow => {
            format!(
                "That takes {cost}, where the plain {noun}s took {}.",
                number(plain)
            )
        }
        WriteReason::Split => {
            let width = counted(code.count_bits, "bit");
            format!("{width} can hold no more, so the run is split.")
        }
        WriteReason::DoesNotPay => {
            let marked = code.bits(StoredRun {
                form: RunForm::Marked,
                ..stored
            });
            format!(
                "It takes {plain} bits as it is, and would take {marked} with a marker and a count."
            )
        }
        WriteReason::CountsNeverPay => String::new(),
        WriteReason::EscapesMarker => {
            format!("Left bare, it would be taken for the start of a run. This costs {cost}.")
        }
        WriteReason::RowStartsWithOther => {
            "The reader takes every row's first count to be of that colour.".into()
        }
        WriteReason::HandsTurnBack => {
            "That hands the turn back, so the run that was split can go on.".into()
        }
    }
}
