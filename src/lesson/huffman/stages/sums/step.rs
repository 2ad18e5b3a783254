//! What happens at one step of Shannon's method, and its line of the listing.

use crate::scene::Pseudocode;
use crate::words::ListingLine;

#[derive(Clone, Copy)]
pub enum SumsStep {
    Opening,
    Sort,
    WorkOut { row: usize, cell: ShannonCell },
    Closing,
}

/// What is worked out for each row, in this order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum ShannonCell {
    Sum,
    Length,
    Code,
}

impl ShannonCell {
    pub const ALL: [Self; 3] = [Self::Sum, Self::Length, Self::Code];
}

#[derive(Clone, Copy, PartialEq)]
enum SumsLine {
    Sort,
    ForEachSymbol,
    Sum,
    Length,
    TakePlaces,
}

impl SumsLine {
    const ALL: [Self; 5] = [
        Self::Sort,
        Self::ForEachSymbol,
        Self::Sum,
        Self::Length,
        Self::TakePlaces,
    ];
}

impl ListingLine for SumsLine {
    fn text(self) -> &'static str {
        match self {
            Self::Sort => "sort, heaviest on top",
            Self::ForEachSymbol => "for each symbol, of share p",
            Self::Sum => "  sum the shares above it",
            Self::Length => "  n = log2(1/p), rounded up",
            Self::TakePlaces => "  take n places of the sum",
        }
    }
}

pub fn listing(step: SumsStep) -> Pseudocode {
    let running = match step {
        SumsStep::Sort => Some(SumsLine::Sort),
        SumsStep::WorkOut { cell, .. } => Some(match cell {
            ShannonCell::Sum => SumsLine::Sum,
            ShannonCell::Length => SumsLine::Length,
            ShannonCell::Code => SumsLine::TakePlaces,
        }),
        SumsStep::Opening | SumsStep::Closing => None,
    };
    Pseudocode::of(&SumsLine::ALL, running, Vec::new())
}
