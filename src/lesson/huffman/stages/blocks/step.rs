//! One step of Blocks, as data, and its line of the listing.

use crate::words::ListingLine;

/// Blocks are counted from 0.
#[derive(Clone, Copy, PartialEq)]
pub enum BlocksStep {
    Opening,
    /// A text's next block.
    Cut(usize),
    /// A text's last block, if it is not full.
    CutShort(usize),
    /// A table's next block.
    Multiply(usize),
    /// The last block of a table's message is filled up.
    Fill,
    Closing,
}

impl BlocksStep {
    pub fn block(self) -> Option<usize> {
        match self {
            Self::Cut(block) | Self::CutShort(block) | Self::Multiply(block) => Some(block),
            Self::Opening | Self::Fill | Self::Closing => None,
        }
    }

    /// How many of `all` the blocks are made by the end of this step.
    pub fn done(self, all: usize) -> usize {
        match self {
            Self::Opening => 0,
            Self::Cut(block) | Self::CutShort(block) | Self::Multiply(block) => block + 1,
            Self::Fill | Self::Closing => all,
        }
    }

    pub fn running_line(self) -> Option<BlocksLine> {
        match self {
            Self::Opening | Self::Fill => None,
            Self::Cut(_) => Some(BlocksLine::Cut),
            Self::CutShort(_) => Some(BlocksLine::Rest),
            Self::Multiply(_) => Some(BlocksLine::Multiply),
            Self::Closing => Some(BlocksLine::Treat),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum BlocksLine {
    WhileLeft,
    Cut,
    Rest,
    ForEvery,
    Make,
    Multiply,
    Treat,
}

impl BlocksLine {
    pub const FOR_TEXT: [Self; 4] = [Self::WhileLeft, Self::Cut, Self::Rest, Self::Treat];
    pub const FOR_TABLE: [Self; 4] = [Self::ForEvery, Self::Make, Self::Multiply, Self::Treat];
}

impl ListingLine for BlocksLine {
    fn text(self) -> &'static str {
        match self {
            Self::WhileLeft => "while N symbols are left",
            Self::Cut => "  cut them off as a block",
            Self::Rest => "any rest is a short block",
            Self::ForEvery => "for every N symbols in a row",
            Self::Make => "  make them a block",
            Self::Multiply => "  multiply their weights",
            Self::Treat => "treat blocks as symbols",
        }
    }
}
