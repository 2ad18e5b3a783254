//! The codec behind huffwalk, a terminal lesson in Huffman coding.
//!
//! Use [`codec`] to build a code and see its bits, and [`format`](mod@format) to read and write
//! whole files. Each has an example. With `default-features = false`, they are all that is built,
//! and no terminal or command-line library is needed.

// Much of `codec` and `format` is there only for the lessons.
#![cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]

pub mod codec;
pub mod format;
mod words;

#[cfg(feature = "app")]
mod cli;
#[cfg(feature = "app")]
mod export;
#[cfg(feature = "app")]
mod input;
#[cfg(feature = "app")]
mod judge;
#[cfg(feature = "app")]
mod lesson;
#[cfg(feature = "app")]
mod options;
#[cfg(feature = "app")]
mod picture;
#[cfg(feature = "app")]
mod practice;
#[cfg(feature = "app")]
mod scene;
#[cfg(feature = "app")]
mod terminal;
#[cfg(feature = "app")]
mod ui;

#[cfg(any(feature = "harness", all(test, feature = "app")))]
#[doc(hidden)]
pub mod harness;

/// The program itself, for its `main`.
#[cfg(feature = "app")]
#[doc(hidden)]
pub use cli::run;
