//! One step of Limit, as data, and its line of the listing.

use crate::words::ListingLine;

/// Rows and moves are counted from 0.
#[derive(Clone, Copy, PartialEq)]
pub enum LimitStep {
    Opening,
    FindTooDeep,
    MakeRow(usize),
    TakeFromLastRow(usize),
    /// Takes from this row what the pairs taken from the next one hold.
    TakeFromRow(usize),
    MoveLeaf(usize),
    /// The stage closes with this if Huffman's tree was within the limit, and else with `Redraw`.
    NothingMoves,
    Redraw,
}

impl LimitStep {
    pub fn running_line(self) -> Option<PackageMergeLine> {
        match self {
            Self::Opening => None,
            Self::FindTooDeep | Self::NothingMoves => Some(PackageMergeLine::Find),
            Self::MakeRow(_) => Some(PackageMergeLine::MakeRow),
            Self::TakeFromLastRow(_) => Some(PackageMergeLine::TakeLast),
            Self::TakeFromRow(_) => Some(PackageMergeLine::TakePairs),
            Self::MoveLeaf(_) => Some(PackageMergeLine::SetLength),
            Self::Redraw => Some(PackageMergeLine::Draw),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum PackageMergeLine {
    Find,
    Repeat,
    PairOff,
    MakeRow,
    TakeLast,
    TakePairs,
    SetLength,
    Draw,
}

impl PackageMergeLine {
    pub const ALL: [Self; 8] = [
        Self::Find,
        Self::Repeat,
        Self::PairOff,
        Self::MakeRow,
        Self::TakeLast,
        Self::TakePairs,
        Self::SetLength,
        Self::Draw,
    ];
}

impl ListingLine for PackageMergeLine {
    fn text(self) -> &'static str {
        match self {
            Self::Find => "find the codes over the limit",
            Self::Repeat => "repeat limit times",
            Self::PairOff => "  pair off the last row",
            Self::MakeRow => "  row ← pairs and symbols",
            Self::TakeLast => "take 2n − 2 of the last row",
            Self::TakePairs => "take what each pair holds",
            Self::SetLength => "length ← times it was taken",
            Self::Draw => "draw the tree of the lengths",
        }
    }

    fn assigns(self) -> bool {
        matches!(self, Self::MakeRow | Self::SetLength)
    }
}
