//! The codec behind huffwalk, a terminal lesson in Huffman coding.
//!
//! Use [`codec`] to build a code and see its bits, and [`format`](mod@format) to read and write
//! whole files.

pub mod codec;
pub mod format;

mod choice;
mod input;
mod lesson;
mod problem;
mod progress;
#[cfg(test)]
mod testing;
mod words;
