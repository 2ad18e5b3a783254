//! Judge: a code is put to the tests that examiners use, one at a time.

mod captions;
mod criteria;
mod listing;
mod pictures;
mod search_picture;
mod stage;
mod state;
mod step;

pub use stage::JudgeStage;
pub use state::JudgedCode;
