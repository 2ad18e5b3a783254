//! From what the user gave (a file, a pipe, a text, a table) to symbols and their weights.

mod amount;
mod bits;
mod blocks;
mod class;
mod content;
mod encoding;
mod error;
mod file;
mod file_error;
mod given_codes;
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
pub use class::{Class, ClassError, Student};
pub use content::{Content, ReadOptions, StoredFile, SymbolMode, Table};
pub use encoding::find_encoding;
pub use error::InputError;
pub use file::{LIMIT, ReadPurpose, too_large};
pub use file_error::{FileAction, FileError};
pub use given_codes::GivenCodes;
pub use progress::Progress;
pub use runs::{BLANKS, Colours, Marker, Notation, RunError, RunOptions, RunText, WorkedSizes};
pub use samples::{SAMPLES, Sample};
pub use saved_text::SavedText;
pub use source::{LoadedInput, Source};
pub use table::symbol_named;
pub use weighted_text::{Blocks, WeightedText};
pub use word_file::WordFile;
