//! The pseudocode of Encode and Decode, for each way of storing runs.

use super::state::RunsLesson;
use crate::codec::RunScheme;
use crate::words::ListingLine;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RunsLine {
    // Writing byte pairs.
    ForEachSymbol,
    IfRunGoesOn,
    AddOne,
    ElseOrFull,
    WritePair,
    StartRun,
    WriteLastPair,
    // Reading byte pairs.
    WhilePairsAreLeft,
    ReadPair,
    RepeatPair,
    // Writing a notation's bits.
    ForEachRun,
    SplitIfLong,
    WriteCountAndSymbol,
    IfItPays,
    WriteMarked,
    Else,
    CopyRun,
    // Reading a notation's bits.
    WhileBitsAreLeft,
    ReadCountAndSymbol,
    AndRepeat,
    IfMarker,
    ReadMarked,
    AndRepeatMarked,
    CopySymbol,
    // Writing and reading a picture's rows.
    ForEachRow,
    StartWithFirstColour,
    UntilRowEnds,
    WriteCount,
    SplitAtTopCount,
    UntilRowIsFull,
    ReadCount,
    ChangeColour,
}

use RunsLine::*;

impl ListingLine for RunsLine {
    fn text(self) -> &'static str {
        match self {
            ForEachSymbol => "for each symbol in the text",
            IfRunGoesOn => "  if it continues the run",
            AddOne => "    add 1 to the count",
            ElseOrFull => "  else, or at a count of 255",
            WritePair => "    write the pair",
            StartRun => "    start a new run",
            WriteLastPair => "write the last pair",

            WhilePairsAreLeft => "while pairs are left",
            ReadPair => "  read the next pair",
            RepeatPair => "  repeat its symbol",

            ForEachRun => "for each run",
            SplitIfLong => "  split it if it is too long",
            WriteCountAndSymbol => "  write count and symbol",
            IfItPays => "  if it pays, or is a marker",
            WriteMarked => "    write it as a marked run",
            Else => "  else",
            CopyRun => "    copy it as it is",

            WhileBitsAreLeft => "while bits are left",
            ReadCountAndSymbol => "  read count and symbol,",
            AndRepeat => "    and repeat the symbol",
            IfMarker => "  if a marker comes next",
            ReadMarked => "    read count and symbol,",
            AndRepeatMarked => "      and repeat the symbol",
            CopySymbol => "    copy one symbol",

            ForEachRow => "for each row",
            StartWithFirstColour => "  start with the 1st colour",
            UntilRowEnds => "  until the row ends",
            WriteCount => "    write how many follow",
            SplitAtTopCount => "    split at the top count",
            UntilRowIsFull => "  until the row is full",
            ReadCount => "    read a count, and draw",
            ChangeColour => "    change colour",
        }
    }
}

/// How to write runs in one way, and how to read them back.
pub struct RunsListings {
    pub encoding: &'static [RunsLine],
    pub decoding: &'static [RunsLine],
}

const BYTE_PAIRS: RunsListings = RunsListings {
    encoding: &[
        ForEachSymbol,
        IfRunGoesOn,
        AddOne,
        ElseOrFull,
        WritePair,
        StartRun,
        WriteLastPair,
    ],
    decoding: &[WhilePairsAreLeft, ReadPair, RepeatPair],
};

const BIT_PAIRS: RunsListings = RunsListings {
    encoding: &[ForEachRun, SplitIfLong, WriteCountAndSymbol],
    decoding: &[WhileBitsAreLeft, ReadCountAndSymbol, AndRepeat],
};

const ROWS: RunsListings = RunsListings {
    encoding: &[
        ForEachRow,
        StartWithFirstColour,
        UntilRowEnds,
        WriteCount,
        SplitAtTopCount,
        ChangeColour,
    ],
    decoding: &[
        ForEachRow,
        StartWithFirstColour,
        UntilRowIsFull,
        ReadCount,
        ChangeColour,
    ],
};

const MARKED_RUNS: RunsListings = RunsListings {
    encoding: &[
        ForEachRun,
        SplitIfLong,
        IfItPays,
        WriteMarked,
        Else,
        CopyRun,
    ],
    decoding: &[
        WhileBitsAreLeft,
        IfMarker,
        ReadMarked,
        AndRepeatMarked,
        Else,
        CopySymbol,
    ],
};

impl RunsListings {
    pub fn of(lesson: &RunsLesson) -> RunsListings {
        match lesson {
            RunsLesson::Paired(_) => BYTE_PAIRS,
            RunsLesson::Notated(runs) => match runs.text.code.scheme {
                RunScheme::Pairs => BIT_PAIRS,
                RunScheme::Rows { .. } => ROWS,
                RunScheme::Flag { .. } => MARKED_RUNS,
            },
        }
    }
}
