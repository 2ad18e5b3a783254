//! What happens at each step of Encode.

use crate::codec::{Letter, MAX_RUN, RunCode, RunForm, StoredRun, SymbolId};
use crate::lesson::runs::reach::{LocatedRun, RunDirection};
use crate::lesson::runs::storage::notated::NotatedRuns;
use crate::lesson::runs::storage::run_file::RunFile;

pub enum RunsEncodeStep {
    Opening,
    /// One more symbol is counted. The run has its count so far.
    Count(LocatedRun),
    /// A run has ended, and is written as two bytes.
    WritePair(LocatedRun, RunEnding),
    /// A whole run is written in the bits of a notation.
    WriteBits(LocatedRun, NotatedWrite),
    Closing,
}

/// Why the counting of a run stops.
#[derive(Clone, Copy)]
pub enum RunEnding {
    TextEnds,
    CountIsFull,
    NextDiffers(SymbolId),
}

pub struct NotatedWrite {
    pub stored: StoredRun,
    pub code: RunCode,
    /// The run in its notation.
    pub written: String,
    /// What one symbol is called.
    pub noun: &'static str,
    pub reason: WriteReason,
}

/// Why a run is stored as it is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WriteReason {
    Ordinary,
    /// The run is longer than a count can say.
    Split,
    /// It is copied, since it would be no smaller with a marker and a count.
    DoesNotPay,
    /// It is copied, since not even the largest count would pay.
    CountsNeverPay,
    EscapesMarker,
    /// A count of 0, since the row starts with the second colour.
    RowStartsWithOther,
    /// A count of 0, between the two parts of a split run.
    HandsTurnBack,
    EndsRow,
}

/// Among the steps that make byte pairs, the first of this run. A run takes a step for each symbol,
/// and one more to write its pair.
pub fn first_step_of(run: LocatedRun) -> u64 {
    (run.start + run.number) as u64
}

/// The run that one of the steps that make byte pairs belongs to.
pub fn run_at_step(file: &RunFile, index: u64) -> LocatedRun {
    file.find(|number, start| (start + number) as u64 <= index)
}

impl RunsEncodeStep {
    pub fn of_pairs(file: &RunFile, index: u64) -> RunsEncodeStep {
        let run = run_at_step(file, index);
        let counted_before = (index - first_step_of(run)) as usize;
        if counted_before < run.count {
            return RunsEncodeStep::Count(LocatedRun {
                count: counted_before + 1,
                ..run
            });
        }
        let next = file.run(run.number + 1).symbol;
        let ending = if run.number + 1 == file.runs {
            RunEnding::TextEnds
        } else if next == run.symbol && run.count == MAX_RUN {
            RunEnding::CountIsFull
        } else {
            RunEnding::NextDiffers(next)
        };
        RunsEncodeStep::WritePair(run, ending)
    }

    pub fn of_notation(runs: &NotatedRuns, number: usize) -> RunsEncodeStep {
        let run = runs.located(RunDirection::Encoding, number);
        let stored = runs.written[number].run;
        let write = NotatedWrite {
            stored,
            code: runs.text.code,
            written: runs.on_screen(stored),
            noun: runs.text.noun(),
            reason: write_reason(runs, run, stored),
        };
        RunsEncodeStep::WriteBits(run, write)
    }
}

fn write_reason(runs: &NotatedRuns, run: LocatedRun, stored: StoredRun) -> WriteReason {
    let code = runs.text.code;
    let letters = &runs.text.letters;
    let starts_row = run.start == 0 || letters[run.start - 1] == Letter::NEW_LINE;
    let goes_on = letters.get(run.end()) == Some(&stored.symbol);
    if run.count == code.longest() && goes_on {
        return match stored.form {
            RunForm::Literal => WriteReason::CountsNeverPay,
            RunForm::Pair | RunForm::Count | RunForm::Marked => WriteReason::Split,
        };
    }
    match stored.form {
        RunForm::Literal => WriteReason::DoesNotPay,
        RunForm::Count if run.count == 0 && starts_row => WriteReason::RowStartsWithOther,
        RunForm::Count if run.count == 0 => WriteReason::HandsTurnBack,
        RunForm::Count if stored.ends_row => WriteReason::EndsRow,
        RunForm::Marked if run.count < code.least_paying() => WriteReason::EscapesMarker,
        RunForm::Pair | RunForm::Count | RunForm::Marked => WriteReason::Ordinary,
    }
}
