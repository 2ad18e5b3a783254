//! The tint of each length of code.

use std::ops::RangeInclusive;

use crate::picture::{Line, Role, Tint};

/// Each tint, with the most that its codes may be longer than the average code. Codes reach much
/// further above the average than below it.
const STEPS: [(Tint, isize); 6] = [
    (Tint::Cheapest, -2),
    (Tint::Cheap, -1),
    (Tint::Usual, 0),
    (Tint::Dear, 2),
    (Tint::Dearer, 4),
    (Tint::Dearest, isize::MAX),
];

pub struct Tints {
    /// The average length of the text's codes, to the nearest whole number.
    pub usual: usize,
    /// From the shortest code's length to the longest's.
    pub lengths: RangeInclusive<usize>,
}

impl Tints {
    pub fn of(&self, length: usize) -> Tint {
        let excess = length as isize - self.usual as isize;
        let step = STEPS.iter().find(|&&(_, most)| excess <= most);
        step.map_or(Tint::Dearest, |&(tint, _)| tint)
    }

    /// Each tint that is in use, with its lengths written on it in at least `width` columns.
    pub fn legend(&self, width: usize) -> Line {
        let lengths = Vec::from_iter(self.lengths.clone());
        let mut legend = Line::default();
        for alike in lengths.chunk_by(|&one, &next| self.of(one) == self.of(next)) {
            let words = match alike {
                [first, .., last] => format!("{first}-{last}"),
                _ => alike[0].to_string(),
            };
            legend = legend.and(Role::Cost(self.of(alike[0])), format!("{words:^width$}"));
        }
        legend
    }
}
