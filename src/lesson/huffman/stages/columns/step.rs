//! What happens at one step of a reduction table, and its line of the listing.

use crate::scene::Pseudocode;
use crate::words::ListingLine;

/// Columns are numbered from 0. Each has one merge, whose sum is in the next.
#[derive(Clone, Copy)]
pub enum ColumnsStep {
    Opening,
    Sort,
    /// The bottom entries of this column get their digits.
    Merge {
        column: usize,
    },
    /// The column after this one is written, with the sum in its place.
    WriteNext {
        column: usize,
    },
    /// The entries of the last column get their codes.
    CodeLast {
        column: usize,
    },
    /// This column gets its codes from the one after it.
    TraceBack {
        column: usize,
    },
    Closing,
    /// The closing step when there is one symbol, and so nothing to reduce.
    NothingToReduce,
}

impl ColumnsStep {
    /// The column whose merge this step is about.
    pub fn column(self) -> Option<usize> {
        match self {
            Self::Merge { column }
            | Self::WriteNext { column }
            | Self::CodeLast { column }
            | Self::TraceBack { column } => Some(column),
            _ => None,
        }
    }

    /// How many columns are written, out of `all`.
    pub fn columns_written(self, all: usize) -> usize {
        match self {
            Self::Opening | Self::Sort | Self::NothingToReduce => 1,
            Self::Merge { column } => column + 1,
            Self::WriteNext { column } => column + 2,
            Self::CodeLast { .. } | Self::TraceBack { .. } | Self::Closing => all,
        }
    }

    /// Whether a column's bottom entries have their digits.
    pub fn has_marked(self, other: usize) -> bool {
        match self {
            Self::Opening | Self::Sort | Self::NothingToReduce => false,
            Self::Merge { column } | Self::WriteNext { column } => other <= column,
            Self::CodeLast { .. } | Self::TraceBack { .. } | Self::Closing => true,
        }
    }

    /// Whether a column's entries have their whole codes.
    pub fn has_coded(self, other: usize) -> bool {
        match self {
            Self::CodeLast { column } | Self::TraceBack { column } => other >= column,
            Self::Closing => true,
            _ => false,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum ColumnsLine {
    Sort,
    UntilOneMerge,
    Merge,
    WriteNext,
    CodeLast,
    ForEachColumn,
    TraceBack,
}

impl ColumnsLine {
    const ALL: [Self; 7] = [
        Self::Sort,
        Self::UntilOneMerge,
        Self::Merge,
        Self::WriteNext,
        Self::CodeLast,
        Self::ForEachColumn,
        Self::TraceBack,
    ];
}

impl ListingLine for ColumnsLine {
    fn text(self) -> &'static str {
        match self {
            Self::Sort => "sort, heaviest on top",
            Self::UntilOneMerge => "until one merge is left",
            Self::Merge => "  merge the bottom entries",
            Self::WriteNext => "  sort the sum into a column",
            Self::CodeLast => "code the last column",
            Self::ForEachColumn => "for each column, backwards",
            Self::TraceBack => "  hand the sum's code down",
        }
    }
}

pub fn listing(step: ColumnsStep) -> Pseudocode {
    let running = match step {
        ColumnsStep::Sort => Some(ColumnsLine::Sort),
        ColumnsStep::Merge { .. } => Some(ColumnsLine::Merge),
        ColumnsStep::WriteNext { .. } => Some(ColumnsLine::WriteNext),
        ColumnsStep::CodeLast { .. } => Some(ColumnsLine::CodeLast),
        ColumnsStep::TraceBack { .. } => Some(ColumnsLine::TraceBack),
        ColumnsStep::Opening | ColumnsStep::Closing | ColumnsStep::NothingToReduce => None,
    };
    Pseudocode::of(&ColumnsLine::ALL, running, Vec::new())
}
