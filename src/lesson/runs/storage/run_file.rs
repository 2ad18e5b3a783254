//! A file of byte pairs, with checkpoints that find any run or any place in the text.

use std::cell::Cell;
use std::sync::Arc;

use crate::codec::{Run, SymbolId};
use crate::format::{Error, Fault, Format, decompress};
use crate::input::{LIMIT, too_large};
use crate::lesson::runs::reach::LocatedRun;

/// The runs from one checkpoint to the next. So many counts add up to no more than a `u16` holds.
const INTERVAL: usize = 256;

pub struct RunFile {
    pub bytes: Arc<Vec<u8>>,
    /// The pairs before any fault.
    pub runs: usize,
    /// The symbols that those pairs stand for.
    pub length: usize,
    pub fault: Option<Fault>,
    /// Where every `INTERVAL`th run starts in the text.
    starts: Vec<u32>,
}

impl RunFile {
    pub fn new(bytes: Arc<Vec<u8>>) -> Result<RunFile, Error> {
        let mut runs = 0;
        let mut length = 0;
        let mut starts = Vec::new();
        for pairs in bytes.as_chunks::<2>().0.chunks(INTERVAL) {
            let (sound_pairs, symbols) = measure(pairs);
            starts.push(length as u32);
            runs += sound_pairs;
            length += symbols;
            if length > LIMIT {
                return Err(too_large());
            }
            if sound_pairs < pairs.len() {
                break;
            }
        }
        let is_whole = 2 * runs == bytes.len();
        let fault = if is_whole { None } else { fault_in(&bytes) };
        Ok(RunFile {
            bytes,
            runs,
            length,
            fault,
            starts,
        })
    }

    /// The count and the symbol of each run before any fault.
    pub fn pairs(&self) -> &[[u8; 2]] {
        &self.bytes.as_chunks().0[..self.runs]
    }

    /// Past the last run, this has a count of 0.
    pub fn run(&self, number: usize) -> Run<SymbolId> {
        let [count, symbol] = self.pairs().get(number).copied().unwrap_or_default();
        Run {
            count: count.into(),
            symbol: symbol.into(),
        }
    }

    /// The run with this number, or else the last.
    pub fn numbered(&self, number: usize) -> LocatedRun {
        self.find(|other, _| other <= number)
    }

    /// The run that covers this place in the text.
    pub fn at(&self, position: usize) -> LocatedRun {
        self.find(|_, start| start <= position)
    }

    /// The last run that is `reached`, given its number and its start.
    pub fn find(&self, reached: impl Fn(usize, usize) -> bool) -> LocatedRun {
        // A binary search finds the checkpoint, and a walk from there finds the run.
        let mut low = 0;
        let mut high = self.starts.len();
        while low + 1 < high {
            let middle = low.midpoint(high);
            if reached(middle * INTERVAL, self.starts[middle] as usize) {
                low = middle;
            } else {
                high = middle;
            }
        }
        let start = self.starts.get(low).copied().unwrap_or(0);
        let mut run = self.located(low * INTERVAL, start as usize);
        while run.number + 1 < self.runs && reached(run.number + 1, run.end()) {
            run = self.after(run);
        }
        run
    }

    fn after(&self, run: LocatedRun) -> LocatedRun {
        self.located(run.number + 1, run.end())
    }

    fn located(&self, number: usize, start: usize) -> LocatedRun {
        let Run { count, symbol } = self.run(number);
        LocatedRun {
            number,
            start,
            count,
            symbol,
        }
    }
}

/// How many of these pairs come before any with a count of 0, and the symbols that they stand for.
fn measure(pairs: &[[u8; 2]]) -> (usize, usize) {
    // This loop has no branch, so the compiler can take many pairs at once.
    let mut sum = 0u16;
    let mut least = u8::MAX;
    for &[count, _] in pairs {
        sum += u16::from(count);
        least = least.min(count);
    }
    if least > 0 {
        return (pairs.len(), sum.into());
    }
    let sound = pairs.iter().take_while(|[count, _]| *count > 0).count();
    let counts = pairs[..sound].iter().map(|&[count, _]| usize::from(count));
    (sound, counts.sum())
}

/// Only the format's own reader can say what is wrong with a file.
fn fault_in(bytes: &[u8]) -> Option<Fault> {
    match decompress(bytes, std::io::sink(), Format::FOR_RUNS) {
        Err(Error::Damaged(fault)) => Some(fault),
        _ => None,
    }
}

/// Finds the run at each position, quickly when positions come in order.
pub struct RunFinder<'a> {
    file: &'a RunFile,
    last: Cell<LocatedRun>,
}

impl<'a> RunFinder<'a> {
    pub fn new(file: &'a RunFile) -> RunFinder<'a> {
        RunFinder {
            file,
            last: Cell::new(file.at(0)),
        }
    }

    pub fn at(&self, position: usize) -> LocatedRun {
        let last = self.last.get();
        if position == last.end() && last.number + 1 < self.file.runs {
            self.last.set(self.file.after(last));
        } else if !(last.start..last.end()).contains(&position) {
            self.last.set(self.file.at(position));
        }
        self.last.get()
    }
}
