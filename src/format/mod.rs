//! Compressed files: [`compress`] and [`decompress`], in each [`Format`].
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
mod codebook;
mod cse13s;
mod ending;
mod error;
mod gzip;
mod header;
mod huffwalk;
mod options;
mod payload;
pub(crate) mod pipeline;
mod preorder;
mod read;
mod reader;
pub(crate) mod rle;
mod stream;
#[cfg(test)]
mod tests;
mod write;

pub use error::{Error, Fault};
pub use options::{Format, Options};
pub use stream::{compress, decompress};

pub(crate) use codebook::{Codebook, padding};
pub(crate) use cse13s::Magic;
pub(crate) use ending::FileEnd;
pub(crate) use error::hex;
pub(crate) use header::{Field, FieldKind, Header};
pub(crate) use payload::{BATCH, Batch, Sink};
pub(crate) use read::{read_body, read_header};
pub(crate) use reader::Reader;
pub(crate) use stream::{compress_chars, decompress_file};
pub(crate) use write::write_message;
