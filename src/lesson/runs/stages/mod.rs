//! The four stages of the run-length lesson, and the longer screens of Verify.

mod decode;
mod encode;
mod encode_step;
mod losing;
mod sizes;
mod verify;
mod why;

pub use decode::RunsDecodeStage;
pub use encode::RunsEncodeStage;
pub use verify::RunsVerifyStage;
pub use why::RunsWhyStage;
