//! Compressed files: [`compress()`] and [`decompress()`], in each [`Format`].
//!
//! ```
//! use std::io::Cursor;
//! use huffwalk::format::{Format, Options, compress, decompress};
//!
//! let mut options = Options::default();
//! options.format = Format::Preorder;
//! let mut file = Vec::new();
//! compress(Cursor::new("banana"), &mut file, &options)?;
//! assert_eq!(file, b"01a01b1n100110110");
//!
//! let mut text = Vec::new();
//! decompress(file.as_slice(), &mut text, Format::Preorder)?;
//! assert_eq!(text, b"banana");
//! # Ok::<(), huffwalk::format::Error>(())
//! ```

mod algs4;
mod common;
mod compress;
mod compress_blocks;
mod compress_chars;
mod cse13s;
mod decompress;
mod duke;
mod gzip;
mod huffwalk;
mod list;
mod options;
mod preorder;
mod questions;
mod recognise;
mod rle;
mod rules_error;
mod stanford;
#[cfg(test)]
mod tests;

pub use common::{Error, Fault};
pub use compress::compress;
pub use decompress::decompress;
pub use list::Format;
pub use options::Options;
pub(crate) use rules_error::RulesError;

pub(crate) use common::{
    BATCH, Batch, Card, Explanation, ExtraCounts, Field, FileEnd, FilePart, FileTask, FormatLine,
    Header, HeaderUnit, HuffmanLayout, Magic, NamedValue, Reader, Sink, StoredTree, Value, hex,
    pipeline,
};
pub(crate) use compress::{compress_bytes, write_message};
pub(crate) use compress_blocks::compress_blocks;
pub(crate) use compress_chars::compress_chars;
pub(crate) use decompress::decompress_file;
