//! The codec behind huffwalk, a terminal lesson in Huffman coding.
//!
//! Use [`codec`] to build a code and see its bits, and [`format`](mod@format) to read and write
//! whole files.

pub mod codec;
pub mod format;

mod choice;
#[cfg(test)]
mod testing;
mod words;
