//! The stages of the Huffman lesson, one to a file or folder.

mod build;
mod canonical;
mod codes;
mod count;
mod decode;
mod encode;
mod file;
mod limit;
mod verify;
mod why;

pub use build::BuildStage;
pub use canonical::CanonicalStage;
pub use codes::CodesStage;
pub use count::CountStage;
pub use decode::DecodeStage;
pub use encode::EncodeStage;
pub use file::FileStage;
pub use limit::LimitStage;
pub use verify::{FileSizes, VerifyOpenedStage, VerifyStage};
pub use why::WhyStage;
