//! Shannon–Fano coding: cut the sorted symbols into two parts of nearly equal weight, and each part
//! again.

use std::ops::Range;

use super::alphabet::SymbolId;
use super::bit::Bit;
use super::code::{Code, CodeTable};
use super::count::{Weight, Weights};

/// A group of rows, and the first row of its lower part.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    pub rows: Range<usize>,
    pub at: usize,
    /// The bits that the group's codes had before.
    pub depth: usize,
}

/// The codes, and the cuts that made them: each before those of its upper part, and those before
/// its lower part's.
#[derive(Clone, Debug, Default)]
pub struct CutRecord {
    /// Heaviest first.
    pub sorted: Vec<SymbolId>,
    pub cuts: Vec<Cut>,
    pub codes: CodeTable,
    /// The weight above each row, and lastly the total.
    above: Vec<Weight>,
}

/// Of two cuts that are equally even, the higher is taken.
pub fn shannon_fano(weights: &Weights) -> CutRecord {
    let sorted = weights.heaviest_first();
    let mut above = vec![0];
    for (row, &symbol) in sorted.iter().enumerate() {
        above.push(above[row] + weights.get(symbol));
    }
    let mut pending = vec![(0..sorted.len(), Code::default())];
    let mut record = CutRecord {
        sorted,
        above,
        ..CutRecord::default()
    };
    while let Some((rows, code)) = pending.pop() {
        match (rows.start + 1..rows.end).min_by_key(|&at| record.gap(&rows, at)) {
            Some(at) => {
                pending.extend([
                    (at..rows.end, code.then(Bit::One)),
                    (rows.start..at, code.then(Bit::Zero)),
                ]);
                record.cuts.push(Cut {
                    rows,
                    at,
                    depth: code.len(),
                });
            }
            None => record.sorted[rows]
                .iter()
                .for_each(|&symbol| record.codes.set(symbol, code)),
        }
    }
    record
}

impl CutRecord {
    /// The weights of the upper and the lower part, if these rows were cut above row `at`.
    pub fn sides(&self, rows: &Range<usize>, at: usize) -> [Weight; 2] {
        [
            self.above[at] - self.above[rows.start],
            self.above[rows.end] - self.above[at],
        ]
    }

    pub fn gap(&self, rows: &Range<usize>, at: usize) -> Weight {
        let [upper, lower] = self.sides(rows, at);
        upper.abs_diff(lower)
    }
}
