//! The ways that Build can be drawn.

use crate::words::Choice;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Forest,
    Columns,
    Array,
}

impl Choice for View {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            View::Forest,
            "forest",
            "Build shows the trees in their queue",
        ),
        (
            View::Columns,
            "columns",
            "Build shows the reduction table, column by column",
        ),
        (
            View::Array,
            "array",
            "Build fills in rows of weight, parent, left and right",
        ),
    ];
}

impl View {
    /// A reduction table grows with the square of its symbols.
    pub const MOST_IN_COLUMNS: usize = 1000;
}
