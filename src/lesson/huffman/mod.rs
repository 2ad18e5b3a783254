//! The Huffman lesson. `round_trip` runs the real codec, `encoder` and `decoded_file` hold its
//! results, and `sequence` lists the `stages` that show them.

mod branches;
mod decoded_file;
mod encoder;
mod encoder_pictures;
mod error;
mod flip;
mod growth;
mod passage;
mod recipe;
mod round_trip;
mod sequence;
mod sinks;
mod stages;
mod swap;
mod ties;

pub use decoded_file::DecodedFile;
pub use encoder::{EncoderState, StorageMethod};
pub use error::CodingError;
pub use round_trip::{Decoding, Encoded, FileReading};
pub use sequence::{StageOptions, passage_of_file, stages_of_file, stages_of_text};
pub use stages::FileSizes;
pub use swap::LeafSwaps;
pub use ties::TieComparison;
