//! From what the user gave (a file, a pipe, a text, a table) to symbols and their weights.

mod amount;
mod bits;
mod encoding;
mod file;
mod given_codes;
mod notation;
mod problem;
mod progress;
mod samples;
mod source;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod utf8;
mod weights;

pub use amount::Scale;
pub use bits::parse_bits;
pub use encoding::find_encoding;
pub use file::{LIMIT, ReadPurpose, if_regular, mode_of, open, read_stdin};
pub use given_codes::GivenCodes;
pub use notation::Notation;
pub use problem::{Problem, quoted, refuse};
pub use progress::Progress;
pub use samples::{SAMPLES, Sample};
pub use source::{Content, LoadedInput, ReadOptions, Source, SymbolMode, Table, WeightedText};
pub use table::symbol_named;
