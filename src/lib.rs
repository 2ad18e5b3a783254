//! The codec behind huffwalk, a terminal lesson in Huffman coding.
//!
//! Use [`codec`] to build a code and see its bits, and [`format`](mod@format) to read and write
//! whole files. Each has an example. With `default-features = false`, they are all that is built,
//! and no terminal or command-line library is needed.

// Much of `codec` and `format` is there only for the lessons, and only a host calls the lessons.
#![cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]

pub mod codec;
pub mod format;
mod words;

// The app, and all that it is made of.
#[cfg(feature = "portable")]
mod export;
#[cfg(feature = "portable")]
mod input;
#[cfg(feature = "portable")]
mod judge;
#[cfg(feature = "portable")]
mod lesson;
#[cfg(feature = "portable")]
mod options;
#[cfg(feature = "portable")]
mod picture;
#[cfg(feature = "portable")]
mod practice;
#[cfg(feature = "portable")]
mod scene;
#[cfg(feature = "portable")]
mod ui;

// Its hosts on a computer.
#[cfg(feature = "app")]
mod cli;
#[cfg(feature = "app")]
mod terminal;

#[cfg(any(feature = "harness", all(test, feature = "app")))]
#[doc(hidden)]
pub mod harness;

/// The program itself, for its `main`.
#[cfg(feature = "app")]
#[doc(hidden)]
pub use cli::run;
