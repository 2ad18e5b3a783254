//! Pictures that paint only the part of themselves that is in view, however large they are.

mod line;
mod windows;

pub use line::{Line, Role, wrap};
pub use windows::{Cell, Rows, flow, page_of, tape};

use crate::codec::NodeId;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub width: usize,
    pub height: usize,
}

impl Size {
    pub fn new(width: usize, height: usize) -> Size {
        Size { width, height }
    }

    pub fn holds(self, other: Size) -> bool {
        other.width <= self.width && other.height <= self.height
    }
}

/// How far the user has moved from where the step looks, in half views.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Pan {
    pub x: i64,
    pub y: i64,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct View {
    pub size: Size,
    pub pan: Pan,
    /// Whether to show part of a tree in full, where all of it would have to be folded.
    pub close: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Painting {
    pub lines: Vec<Line>,
    /// Says what lies outside the view, or is folded away in it.
    pub more: Vec<String>,
    /// As much of the pan as had any effect.
    pub pan: Pan,
    pub spots: Vec<Spot>,
}

/// Where a node was painted, for the mouse.
#[derive(Clone, Debug)]
pub struct Spot {
    pub columns: std::ops::Range<usize>,
    pub row: usize,
    pub node: NodeId,
}

/// Moves `start` by `presses` strides, within `0..=last`. Also gives the presses that counted.
pub fn scroll(start: usize, last: usize, stride: usize, presses: i64) -> (usize, i64) {
    let (start, stride) = (start.min(last), stride.max(1));
    let moved = (start as i64).saturating_add(presses.saturating_mul(stride as i64)).clamp(0, last as i64) as usize;
    (moved, moved.abs_diff(start).div_ceil(stride) as i64 * presses.signum())
}
