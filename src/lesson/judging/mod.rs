//! Judge: a code is put to the tests that examiners use, one at a time.

mod pictures;
mod stage;
mod state;

pub use stage::JudgeStage;
pub use state::JudgedCode;
