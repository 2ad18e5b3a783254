//! The stages of the Huffman lesson, one to a file or folder.

mod array;
mod blocks;
mod build;
mod canonical;
mod codes;
mod columns;
mod compare;
mod count;
mod cuts;
mod decode;
mod encode;
mod file;
mod limit;
mod padding;
mod sums;
mod verify;
mod why;

pub use array::ArrayStage;
pub use blocks::BlocksStage;
pub use build::BuildStage;
pub use canonical::CanonicalStage;
pub use codes::CodesStage;
pub use columns::ColumnsStage;
pub use compare::CompareStage;
pub use count::CountStage;
pub use cuts::CutsStage;
pub use decode::DecodeStage;
pub use encode::EncodeStage;
pub use file::FileStage;
pub use limit::LimitStage;
pub use padding::PaddingStage;
pub use sums::SumsStage;
pub use verify::{FileSizes, VerifyOpenedStage, VerifyStage};
pub use why::WhyStage;
