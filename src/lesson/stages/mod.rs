//! The stages of the Huffman lesson, one to a file or folder.

mod build;
mod canonical;
mod codes;
mod count;
mod decode;
mod empty;
mod encode;
mod file;
mod limit;
mod verify;
mod why;

pub use build::Build;
pub use canonical::Canonical;
pub use codes::Codes;
pub use count::Count;
pub use decode::Decode;
pub use empty::Empty;
pub use encode::Encode;
pub use file::File;
pub use limit::Limit;
pub use verify::{Account, Verify, VerifyOpened};
pub use why::Why;
