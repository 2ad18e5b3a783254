//! What happens at one step of Build, and its listing.

use crate::codec::{BuildStep, NodeId, Weight};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::growth::{Tie, TreeGrowth};
use crate::picture::Line;
use crate::scene::Pseudocode;

/// One of the builder's recorded steps, and how far the tree has got with it.
#[derive(Clone, Copy)]
pub struct ReplayStep {
    /// What the builder has just done. At the opening it has done nothing yet.
    pub action: Option<BuildStep>,
    /// How many of the recorded steps are done, counting this one.
    pub done: usize,
    /// How many forks have been made, and the sum of their weights.
    pub joins: usize,
    pub cost: Weight,
    /// The tie that a pop had to break.
    pub tie: Option<Tie>,
}

impl ReplayStep {
    /// The fork that this step makes, if it is a join.
    pub fn new_fork(&self) -> Option<NodeId> {
        match self.action {
            Some(BuildStep::Join(fork)) => Some(fork),
            _ => None,
        }
    }
}

/// The recipe, and under it what the merges have cost.
pub fn listing(encoder: &EncoderState, growth: &TreeGrowth, step: &ReplayStep) -> Pseudocode {
    let recipe = growth.pseudocode(step.done);
    if step.joins == 0 {
        return recipe;
    }
    recipe.noting(running_cost(encoder, growth, step))
}

/// The cost so far. When a join adds to it, the sum is written out if there is room.
fn running_cost(encoder: &EncoderState, growth: &TreeGrowth, step: &ReplayStep) -> Line {
    let noun = if encoder.input.scale.is_whole() {
        encoder.units()
    } else {
        "cost"
    };
    let total = encoder.show(step.cost);
    if let Some(fork) = step.new_fork()
        && step.joins > 1
    {
        let added = growth.figure.weight(fork);
        let old = encoder.show(step.cost - added);
        let new = encoder.show(added);
        let long = Line::strong(format!("{noun}: {old} old + {new} new = {total}"));
        let short = Line::strong(format!("{noun}: {old} + {new} = {total}"));
        for sum in [long, short] {
            if sum.width() <= Pseudocode::WIDTH {
                return sum;
            }
        }
    }
    Line::strong(format!("{noun} so far: {total}"))
}
