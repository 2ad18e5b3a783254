//! The steps that the recap names.

use crate::codec::Construction;
use crate::lesson::huffman::encoder::EncoderState;

/// The columns for a step's name, and for what it does.
pub const NAME_WIDTH: i32 = 8;
pub const DESCRIPTION_WIDTH: i32 = 23;
/// The column at which its picture starts.
pub const PICTURE_LEFT: i32 = NAME_WIDTH + DESCRIPTION_WIDTH + 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RecapStep {
    Count,
    Build,
    Codes,
    Encode,
    File,
    Decode,
}

impl RecapStep {
    pub fn name(self) -> &'static str {
        match self {
            RecapStep::Count => "Count",
            RecapStep::Build => "Build",
            RecapStep::Codes => "Codes",
            RecapStep::Encode => "Encode",
            RecapStep::File => "File",
            RecapStep::Decode => "Decode",
        }
    }

    pub fn description(self, encoder: &EncoderState) -> &'static str {
        match self {
            RecapStep::Count => "how often each occurs",
            RecapStep::Build => building(encoder),
            RecapStep::Codes => "each leaf's path",
            RecapStep::Encode => "write code after code",
            RecapStep::File => "add what a reader needs",
            RecapStep::Decode => "walk down the tree",
        }
    }
}

fn building(encoder: &EncoderState) -> &'static str {
    match encoder.codebook.construction {
        Construction::Merges(_) if encoder.is_binary() => "merge the two lightest, again and again",
        Construction::Merges(_) => "merge the lightest, again and again",
        Construction::Cuts(_) => "cut the list evenly, again and again",
        Construction::Sums(_) => "take each code from a running sum",
        Construction::Given => "a tree from the codes",
    }
}
