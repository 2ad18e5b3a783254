//! Runs as they are written on paper, and a text made ready to be stored as runs.

mod error;
mod escapes;
mod notation;
mod options;
mod school;
mod text;

pub use error::RunError;
pub use notation::Notation;
pub use options::RunOptions;
pub use school::{Colours, Marker};
pub use text::{BLANKS, RunText, WorkedSizes};
