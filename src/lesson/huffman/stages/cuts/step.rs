//! What happens at one step of Shannon–Fano's method, and its line of the listing.

use crate::codec::Cut;
use crate::scene::Pseudocode;
use crate::words::ListingLine;

/// Cuts are numbered from 0, in the order they are made.
pub enum CutsStep {
    Opening,
    Sort,
    /// Looking for the most even place for this cut.
    Weigh {
        nth: usize,
        cut: Cut,
    },
    Make {
        nth: usize,
        cut: Cut,
    },
    Closing {
        cuts: usize,
    },
}

impl CutsStep {
    /// The cut that this step is about.
    pub fn cut(&self) -> Option<&Cut> {
        match self {
            Self::Weigh { cut, .. } | Self::Make { cut, .. } => Some(cut),
            _ => None,
        }
    }

    pub fn is_weighing(&self) -> bool {
        matches!(self, Self::Weigh { .. })
    }

    pub fn cuts_made(&self) -> usize {
        match *self {
            Self::Opening | Self::Sort => 0,
            Self::Weigh { nth, .. } => nth,
            Self::Make { nth, .. } => nth + 1,
            Self::Closing { cuts } => cuts,
        }
    }

    /// The root, and two more for each cut.
    pub fn nodes_made(&self) -> usize {
        1 + 2 * self.cuts_made()
    }
}

#[derive(Clone, Copy, PartialEq)]
enum CutsLine {
    Sort,
    WhileAPartIsLeft,
    Weigh,
    Cut,
    GiveBits,
}

impl CutsLine {
    const ALL: [Self; 5] = [
        Self::Sort,
        Self::WhileAPartIsLeft,
        Self::Weigh,
        Self::Cut,
        Self::GiveBits,
    ];
}

impl ListingLine for CutsLine {
    fn text(self) -> &'static str {
        match self {
            Self::Sort => "sort, heaviest on top",
            Self::WhileAPartIsLeft => "while a part has 2 or more",
            Self::Weigh => "  weigh each place to cut it",
            Self::Cut => "  cut at the most even one:",
            Self::GiveBits => "    above gets 0, below 1",
        }
    }
}

pub fn listing(step: &CutsStep) -> Pseudocode {
    let running = match step {
        CutsStep::Sort => Some(CutsLine::Sort),
        CutsStep::Weigh { .. } => Some(CutsLine::Weigh),
        CutsStep::Make { .. } => Some(CutsLine::Cut),
        CutsStep::Opening | CutsStep::Closing { .. } => None,
    };
    Pseudocode::of(&CutsLine::ALL, running, Vec::new())
}
