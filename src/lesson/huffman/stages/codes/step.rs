//! What happens at one step of Codes.

use crate::codec::Visit;

#[derive(Clone, Copy)]
pub struct CodesStep {
    pub event: CodesEvent,
    /// How many of the walk's visits are done, counting this one.
    pub done: usize,
    /// How many codes they have found.
    pub found: usize,
}

/// Each visit holds the node that the walk is now at, and the path to it.
#[derive(Clone, Copy)]
pub enum CodesEvent {
    Opening,
    // Depth first.
    GoDown(Visit),
    GoUp {
        from: Visit,
        to: Visit,
    },
    // Breadth first.
    QueueRoot(Visit),
    QueueChild(Visit),
    TakeFront(Visit),
    /// In either walk: the node is a leaf, so the path is its symbol's code.
    FindCode(Visit),
    Closing,
}

impl CodesEvent {
    pub fn visit(self) -> Option<Visit> {
        match self {
            Self::GoDown(visit)
            | Self::GoUp { to: visit, .. }
            | Self::QueueRoot(visit)
            | Self::QueueChild(visit)
            | Self::TakeFront(visit)
            | Self::FindCode(visit) => Some(visit),
            Self::Opening | Self::Closing => None,
        }
    }
}
