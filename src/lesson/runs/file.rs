//! A file of runs, with checkpoints that find any run or any place in the text.

use std::sync::Arc;

use crate::codec::Run;
use crate::format::{Error, Fault, Format, decompress};
use crate::input::{LIMIT, too_large};

const INTERVAL: usize = 256;

pub struct RunFile {
    pub bytes: Arc<Vec<u8>>,
    /// The pairs before any fault.
    pub runs: usize,
    pub length: usize,
    pub fault: Option<Fault>,
    /// Where every `INTERVAL`th run starts in the text.
    starts: Vec<u32>,
}

/// A run, and where it lies.
#[derive(Clone, Copy, Debug)]
pub struct LocatedRun {
    pub number: usize,
    pub start: usize,
    pub count: usize,
    pub symbol: u8,
}

impl RunFile {
    pub fn new(bytes: Arc<Vec<u8>>) -> Result<RunFile, Error> {
        let (mut runs, mut length, mut starts) = (0, 0, Vec::new());
        for pairs in bytes.as_chunks::<2>().0.chunks(INTERVAL) {
            let (sum, least) = pairs.iter().fold((0u16, u8::MAX), |(sum, least), pair| {
                (sum + u16::from(pair[0]), least.min(pair[0]))
            });
            let sound = if least == 0 {
                &pairs[..pairs.iter().take_while(|pair| pair[0] > 0).count()]
            } else {
                pairs
            };
            starts.push(length as u32);
            runs += sound.len();
            length += if least == 0 {
                sound.iter().map(|pair| usize::from(pair[0])).sum()
            } else {
                usize::from(sum)
            };
            if length > LIMIT {
                return Err(too_large());
            } else if least == 0 {
                break;
            }
        }
        // Only the format's own reader can say what is wrong with the rest.
        let fault = match (2 * runs < bytes.len())
            .then(|| decompress(&bytes[..], std::io::sink(), Format::FOR_RUNS))
        {
            Some(Err(Error::Damaged(fault))) => Some(fault),
            _ => None,
        };
        Ok(RunFile {
            bytes,
            runs,
            length,
            fault,
            starts,
        })
    }

    pub fn run(&self, number: usize) -> Run<u8> {
        match self.bytes.as_chunks().0[..self.runs].get(number) {
            Some(&[count, symbol]) => Run {
                count: count.into(),
                symbol,
            },
            None => Run {
                count: 0,
                symbol: 0,
            },
        }
    }

    /// The last run that is `reached`, given its number and its start.
    pub fn find(&self, reached: impl Fn(usize, usize) -> bool) -> LocatedRun {
        let (mut low, mut high) = (0, self.starts.len());
        while low + 1 < high {
            let middle = low.midpoint(high);
            if reached(middle * INTERVAL, self.starts[middle] as usize) {
                low = middle
            } else {
                high = middle
            }
        }
        let (mut number, mut start) = (
            low * INTERVAL,
            self.starts.get(low).map_or(0, |&start| start as usize),
        );
        while number + 1 < self.runs
            && reached(number + 1, start + usize::from(self.bytes[2 * number]))
        {
            (number, start) = (number + 1, start + usize::from(self.bytes[2 * number]));
        }
        let Run { count, symbol } = self.run(number);
        LocatedRun {
            number,
            start,
            count,
            symbol,
        }
    }

    pub fn at(&self, position: usize) -> LocatedRun {
        self.find(|_, start| start <= position)
    }
}
