//! Which steps get a slide.

use crate::words::Choice;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Every {
    #[default]
    Step,
    Merge,
}

impl Choice for Every {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Every::Step, "step", "each step of the lesson"),
        (Every::Merge, "merge", "each merge of Build"),
    ];
}
