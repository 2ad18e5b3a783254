//! From what the user gave (a file, a pipe, a text, a table) to symbols and their weights.

mod amount;
mod bits;
mod blocks;
mod class;
mod content;
mod encoding;
mod file;
mod given_codes;
mod problem;
mod progress;
mod runs;
mod samples;
mod saved_text;
mod source;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod utf8;
mod weighted_text;
mod weights;
mod word_file;

pub use amount::Scale;
pub use bits::parse_digits;
pub use class::{Class, Student};
pub use content::{Content, ReadOptions, SymbolMode, Table};
pub use encoding::find_encoding;
pub use file::{LIMIT, ReadPurpose, if_regular, mode_of, open, read_start, read_stdin, too_large};
pub use given_codes::GivenCodes;
pub use problem::{Problem, quoted, refuse};
pub use progress::Progress;
pub use runs::{BLANKS, Colours, Marker, Notation, RunOptions, RunText, WorkedSizes};
pub use samples::{SAMPLES, Sample};
pub use saved_text::SavedText;
pub use source::{LoadedInput, Source};
pub use table::symbol_named;
pub use weighted_text::{Blocks, WeightedText};
pub use word_file::WordFile;
