//! One step of Canonical, as data, and its line of the listing.

use crate::words::ListingLine;

/// A row is a place in the sorted list of symbols, counted from 0.
#[derive(Clone, Copy, PartialEq)]
pub enum CanonicalStep {
    Opening,
    KeepLengths,
    Sort,
    /// This row's code is longer than the one before, so the counter gets more bits.
    Shift(usize),
    Give(usize),
    Cost,
    Saving,
}

impl CanonicalStep {
    pub fn row(self) -> Option<usize> {
        match self {
            Self::Shift(row) | Self::Give(row) => Some(row),
            _ => None,
        }
    }

    /// How many of `all` the codes have been given by the end of this step.
    pub fn given(self, all: usize) -> usize {
        match self {
            Self::Opening | Self::KeepLengths | Self::Sort => 0,
            Self::Shift(row) => row,
            Self::Give(row) => row + 1,
            Self::Cost | Self::Saving => all,
        }
    }

    pub fn running_line(self) -> Option<CanonicalLine> {
        match self {
            Self::KeepLengths => Some(CanonicalLine::KeepLengths),
            Self::Sort => Some(CanonicalLine::Sort),
            Self::Shift(_) => Some(CanonicalLine::Shift),
            Self::Give(_) => Some(CanonicalLine::Give),
            Self::Opening | Self::Cost | Self::Saving => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum CanonicalLine {
    KeepLengths,
    Sort,
    StartAtZero,
    ForEach,
    Shift,
    Give,
    AddOne,
}

impl CanonicalLine {
    pub const ALL: [Self; 7] = [
        Self::KeepLengths,
        Self::Sort,
        Self::StartAtZero,
        Self::ForEach,
        Self::Shift,
        Self::Give,
        Self::AddOne,
    ];
}

impl ListingLine for CanonicalLine {
    fn text(self) -> &'static str {
        match self {
            Self::KeepLengths => "keep only each code's length",
            Self::Sort => "sort by length, then symbol",
            Self::StartAtZero => "code ← 0",
            Self::ForEach => "for each symbol",
            Self::Shift => "  shift code to its length",
            Self::Give => "  give it the code",
            Self::AddOne => "  code ← code + 1",
        }
    }

    fn assigns(self) -> bool {
        matches!(self, Self::StartAtZero | Self::AddOne)
    }
}
