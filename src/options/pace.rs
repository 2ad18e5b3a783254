//! How many of a lesson's steps are shown.

use crate::words::Choice;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Pace {
    #[default]
    Guided,
    Full,
}

impl Choice for Pace {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            Pace::Guided,
            "guided",
            "the first rounds of each loop in full, and then longer strides",
        ),
        (Pace::Full, "full", "every step"),
    ];
}
