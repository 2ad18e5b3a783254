//! The command line: one file for each command, and a few for what they share.

mod arguments;
mod check;
mod class;
mod codes;
mod compress;
mod config;
mod console;
mod decompress;
mod defaults;
mod error;
mod exercises;
mod export;
mod files;
mod frame;
mod json;
mod lesson;
mod man;
mod numbered;
mod options;
mod practice;
mod program;
mod runs;
mod source;
mod start;
mod steps;
mod transfer;
mod values;

mod worksheet;

#[cfg(any(test, feature = "harness"))]
pub use program::opening;
pub use start::run;
