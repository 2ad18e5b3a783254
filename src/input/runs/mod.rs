//! Runs as they are written on paper, and a text made ready to be stored as runs.

mod error;
mod escapes;
mod flagged;
mod notation;
mod options;
mod padded_text;
mod pbm;
mod picture_rows;
mod reading;
mod signs;
mod sizes;
mod spaced_pixels;
mod text;
mod writing;

pub use error::RunError;
pub use flagged::FlaggedText;
pub use notation::Notation;
pub use options::RunOptions;
pub use pbm::{NetpbmHeader, PbmError};
pub use picture_rows::BLANKS;
pub use signs::{Colours, Marker};
pub use sizes::WorkedSizes;
pub use spaced_pixels::close_up_pixels;
pub use text::RunText;
