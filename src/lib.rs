//! The codec behind huffwalk, a terminal lesson in Huffman coding.
//!
//! Use [`codec`] to build a code and see its bits, and [`format`](mod@format) to read and write
//! whole files. Each has an example.

pub mod codec;
pub mod format;

mod cli;
mod export;
#[cfg(any(test, feature = "harness"))]
#[doc(hidden)]
pub mod harness;
mod input;
mod judge;
mod lesson;
mod picture;
mod practice;
mod scene;
mod ui;
mod words;

/// The program itself, for its `main`.
#[doc(hidden)]
pub use cli::run;
