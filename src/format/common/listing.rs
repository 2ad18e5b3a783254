//! The pseudocode that a format gives the File and Decode stages.

use crate::words::ListingLine;

/// What the writer or the reader is busy with. Each field has one of these, and each line of a
/// listing says which of them it does. That is how a step finds the line to mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileTask {
    /// The magic number, and the fields that go with it.
    Header,
    /// The text's length, where it is not part of those.
    TextLength,
    BlockStart,
    /// How many entries the table has.
    TableSize,
    /// One symbol's leaf, code or count.
    Symbol,
    /// The same for the end symbol, where it is written another way.
    EndSymbol,
    Fork,
    CodeLengths,
    /// Working the codes out from their lengths, which takes no bits.
    CanonicalCodes,
    ChunkSize,
    Payload,
    Trailer,
}

/// A line of a format's pseudocode: the tasks that it does, and its text. A line with no task only
/// frames the others, and is never marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FormatLine {
    Statement(&'static [FileTask], &'static str),
    /// A line that has an arrow, `←`.
    Assignment(&'static [FileTask], &'static str),
}

impl FormatLine {
    /// The line of `listing` that does this task, if one does.
    pub fn doing(task: FileTask, listing: &[FormatLine]) -> Option<FormatLine> {
        listing
            .iter()
            .copied()
            .find(|line| line.tasks().contains(&task))
    }

    fn tasks(self) -> &'static [FileTask] {
        match self {
            FormatLine::Statement(tasks, _) | FormatLine::Assignment(tasks, _) => tasks,
        }
    }
}

impl ListingLine for FormatLine {
    fn text(self) -> &'static str {
        match self {
            FormatLine::Statement(_, text) | FormatLine::Assignment(_, text) => text,
        }
    }

    fn assigns(self) -> bool {
        matches!(self, FormatLine::Assignment(..))
    }
}
