//! The run-length lesson: Why, Encode, Decode and Verify.
//!
//! [`RunsLesson`] holds the runs, stored in one of the two ways in `storage/`. The stages turn each
//! step into a [`Reach`](reach::Reach), and `pictures/` draws that.

mod listing;
mod pictures;
mod reach;
mod stages;
mod state;
mod storage;

pub use state::RunsLesson;

use self::stages::{RunsDecodeStage, RunsEncodeStage, RunsVerifyStage, RunsWhyStage};
use super::stage::Stage;

impl RunsLesson {
    pub fn stages(&self) -> Vec<Box<dyn Stage>> {
        let mut stages: Vec<Box<dyn Stage>> = Vec::new();
        if self.has_original() {
            stages.push(Box::new(RunsWhyStage(self.clone())));
            stages.push(Box::new(RunsEncodeStage(self.clone())));
        }
        stages.push(Box::new(RunsDecodeStage(self.clone())));
        stages.push(Box::new(RunsVerifyStage(self.clone())));
        stages
    }
}
