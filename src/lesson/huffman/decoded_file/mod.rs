//! The decoder's side of a lesson: all that can be learned from a file's bytes alone.

mod batch;
mod contents;
mod reading;

pub use batch::DecodedBatch;
pub use contents::DecodedFile;
