//! From what the user gave (a file, a pipe, a text, a table) to symbols and their weights.

mod amount;
mod encoding;
mod file;
mod notation;
mod pairs;
mod samples;
mod sheet;
mod subject;
#[cfg(test)]
mod tests;
mod text;
mod weights;

pub use amount::Scale;
pub use encoding::find_encoding;
pub use file::{LIMIT, mode_of, open, read_stdin};
pub use notation::Notation;
pub use pairs::{Pair, parse_bits, parse_code, symbol_named};
pub use samples::{SAMPLES, Sample};
pub use sheet::Values;
pub use subject::{Content, Loaded, Reading, Source, Subject, SymbolMode, Table};
