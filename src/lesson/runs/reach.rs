//! How far a step has got, in terms that do not depend on how the runs are stored.

use crate::codec::SymbolId;

/// A run, and where it lies.
#[derive(Clone, Copy)]
pub struct LocatedRun {
    /// Its place among the runs, counted from 0.
    pub number: usize,
    /// The place of its first symbol in the text.
    pub start: usize,
    pub count: usize,
    pub symbol: SymbolId,
}

impl LocatedRun {
    pub fn end(self) -> usize {
        self.start + self.count
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RunDirection {
    Encoding,
    Decoding,
}

/// What a step does with a run.
#[derive(Clone, Copy)]
pub enum RunWork {
    /// The run's count is what has been counted so far.
    Counting(LocatedRun),
    Writing(LocatedRun),
    Reading(LocatedRun),
    Expanding(LocatedRun),
}

impl RunWork {
    pub fn run(self) -> LocatedRun {
        match self {
            RunWork::Counting(run)
            | RunWork::Writing(run)
            | RunWork::Reading(run)
            | RunWork::Expanding(run) => run,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Reach {
    pub direction: RunDirection,
    /// The symbols that have been counted, or output.
    pub symbols: usize,
    /// The runs that have been written, or read.
    pub runs: usize,
    /// `None` before the first run and after the last.
    pub work: Option<RunWork>,
}

impl Reach {
    pub fn start(direction: RunDirection) -> Reach {
        Reach {
            direction,
            symbols: 0,
            runs: 0,
            work: None,
        }
    }

    pub fn after(work: RunWork) -> Reach {
        let (direction, symbols, runs) = match work {
            RunWork::Counting(run) => (RunDirection::Encoding, run.end(), run.number),
            RunWork::Writing(run) => (RunDirection::Encoding, run.end(), run.number + 1),
            RunWork::Reading(run) => (RunDirection::Decoding, run.start, run.number + 1),
            RunWork::Expanding(run) => (RunDirection::Decoding, run.end(), run.number + 1),
        };
        Reach {
            direction,
            symbols,
            runs,
            work: Some(work),
        }
    }

    /// The run that this step works on.
    pub fn active(self) -> Option<LocatedRun> {
        self.work.map(RunWork::run)
    }
}
