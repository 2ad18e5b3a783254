//! The run-length lesson as schools set it: in a notation, with counts of some number of bits.

mod coding;
mod pictures;
mod state;
mod verify;
mod why;

use std::sync::Arc;

use super::stage::Stage;
pub use state::NotatedRuns;

pub fn stages(runs: &Arc<NotatedRuns>) -> Vec<Box<dyn Stage>> {
    vec![
        Box::new(why::WhyStage(runs.clone())),
        Box::new(coding::EncodeStage(runs.clone())),
        Box::new(coding::DecodeStage(runs.clone())),
        Box::new(verify::VerifyStage::new(runs.clone())),
    ]
}
