//! The two traits of a stage: [`StageScript`] for writing one, and [`Stage`] for playing it.

use std::ops::Range;

use super::route::Stop;
use crate::codec::SymbolId;
use crate::scene::Scene;
use crate::words::{Choice, counted};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum StageName {
    Why,
    Blocks,
    Count,
    Build,
    Codes,
    Compare,
    Limit,
    Canonical,
    Judge,
    Encode,
    Padding,
    File,
    Decode,
    Verify,
}

impl Choice for StageName {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (StageName::Why, "why", "Why"),
        (StageName::Blocks, "blocks", "Blocks"),
        (StageName::Count, "count", "Count"),
        (StageName::Build, "build", "Build"),
        (StageName::Codes, "codes", "Codes"),
        (StageName::Compare, "compare", "Compare"),
        (StageName::Limit, "limit", "Limit"),
        (StageName::Canonical, "canonical", "Canonical"),
        (StageName::Judge, "judge", "Judge"),
        (StageName::Encode, "encode", "Encode"),
        (StageName::Padding, "padding", "Padding"),
        (StageName::File, "file", "File"),
        (StageName::Decode, "decode", "Decode"),
        (StageName::Verify, "verify", "Verify"),
    ];
}

impl StageName {
    pub fn title(self) -> &'static str {
        self.meaning()
    }

    /// The flag that adds this stage to a lesson, if it is optional.
    pub fn flag(self) -> Option<&'static str> {
        match self {
            StageName::Blocks => Some("--block"),
            StageName::Compare => Some("--method"),
            StageName::Judge => Some("--judge"),
            StageName::Padding => Some("--eof"),
            StageName::Limit => Some("--max-length"),
            StageName::Canonical => Some("--canonical"),
            _ => None,
        }
    }
}

/// A stage as a list of parts, each with some number of similar steps. A scene is computed from the
/// part and the index alone, so any step can be shown without running the ones before it.
pub trait StageScript: Send + Sync {
    type Part: Copy;
    /// What happens at one step, as data. Its line of the listing, its caption and its picture
    /// are all made from this one value, so they cannot disagree.
    type Step;
    const NAME: StageName;

    /// The same parts for every input, though some may have no steps.
    fn parts(&self) -> Vec<(Self::Part, u64)>;

    fn step(&self, part: Self::Part, index: u64) -> Self::Step;

    fn scene(&self, step: Self::Step) -> Scene<'_>;

    /// Whether this step finishes a round of the stage's loop.
    fn ends_round(&self, _part: Self::Part, _index: u64) -> bool {
        true
    }

    /// The payload bit that this step reads, counted from 0.
    fn bit(&self, _part: Self::Part, _index: u64) -> Option<u64> {
        None
    }

    /// The steps of a part that the guided route stops at.
    fn stops(&self, _part: Self::Part, length: u64) -> Vec<Stop> {
        Stop::thinned(length, 4, 3)
    }

    /// What these steps were about, for the note when the guided route skips them.
    fn skipped(&self, _part: Self::Part, steps: Range<u64>) -> String {
        counted(steps.end - steps.start, "more step")
    }

    /// Whether this step shows a merge of Huffman's algorithm just made.
    fn shows_merge(&self, _part: Self::Part, _index: u64) -> bool {
        false
    }

    /// The step of this part that shows where a symbol's leaf is.
    fn step_showing(&self, _part: Self::Part, _symbol: SymbolId) -> Option<u64> {
        None
    }
}

/// A stage as one sequence of steps, numbered from 0. Every [`StageScript`] gets this implemented.
pub trait Stage: Send + Sync {
    fn name(&self) -> StageName;
    fn part_lengths(&self) -> Vec<u64>;
    fn scene_at(&self, step: u64) -> Scene<'_>;
    fn round_ends_at(&self, step: u64) -> bool;
    fn shows_merge_at(&self, step: u64) -> bool;
    fn bit_at(&self, step: u64) -> Option<u64>;
    fn guided_stops(&self) -> Vec<Stop>;
    fn skipped_steps(&self, steps: Range<u64>) -> String;
    fn step_showing(&self, symbol: SymbolId) -> Option<u64>;

    fn last_step(&self) -> u64 {
        self.part_lengths().iter().sum::<u64>() - 1
    }
}

impl<S: StageScript> Stage for S {
    fn name(&self) -> StageName {
        S::NAME
    }

    fn part_lengths(&self) -> Vec<u64> {
        self.parts().iter().map(|part| part.1).collect()
    }

    fn scene_at(&self, step: u64) -> Scene<'_> {
        let (part, index) = locate(self, step);
        self.scene(self.step(part, index))
    }

    fn round_ends_at(&self, step: u64) -> bool {
        let (part, index) = locate(self, step);
        self.ends_round(part, index)
    }

    fn shows_merge_at(&self, step: u64) -> bool {
        let (part, index) = locate(self, step);
        self.shows_merge(part, index)
    }

    fn bit_at(&self, step: u64) -> Option<u64> {
        let (part, index) = locate(self, step);
        self.bit(part, index)
    }

    fn guided_stops(&self) -> Vec<Stop> {
        let of_part = |(part, steps): (S::Part, Range<u64>)| {
            let stops = self.stops(part, steps.end - steps.start).into_iter();
            stops.map(move |stop| Stop {
                step: (steps.start + stop.step).min(steps.end - 1),
                ..stop
            })
        };
        spans(self).flat_map(of_part).collect()
    }

    /// The part with the most skipped steps supplies the words.
    fn skipped_steps(&self, steps: Range<u64>) -> String {
        let within = |(part, span): (S::Part, Range<u64>)| {
            let clamp = |step: u64| step.clamp(span.start, span.end) - span.start;
            (part, clamp(steps.start)..clamp(steps.end))
        };
        let most = spans(self)
            .map(within)
            .max_by_key(|(_, steps)| steps.end - steps.start);
        most.map(|(part, steps)| self.skipped(part, steps))
            .unwrap_or_default()
    }

    fn step_showing(&self, symbol: SymbolId) -> Option<u64> {
        spans(self).find_map(|(part, steps)| Some(steps.start + self.step_showing(part, symbol)?))
    }
}

/// Each part that has any steps, with their numbers in the stage.
fn spans<S: StageScript>(script: &S) -> impl Iterator<Item = (S::Part, Range<u64>)> {
    script
        .parts()
        .into_iter()
        .filter(|part| part.1 > 0)
        .scan(0, |start, (part, length)| {
            *start += length;
            Some((part, *start - length..*start))
        })
}

fn locate<S: StageScript>(script: &S, step: u64) -> (S::Part, u64) {
    let (part, index) = split(&script.part_lengths(), step);
    (script.parts()[part].0, index)
}

/// The part that a step lies in, and its index there. A step past the end is the last one.
pub fn split(lengths: &[u64], mut step: u64) -> (usize, u64) {
    let mut last = (0, 0);
    for (part, &length) in lengths
        .iter()
        .enumerate()
        .filter(|&(_, &length)| length > 0)
    {
        if step < length {
            return (part, step);
        }
        (last, step) = ((part, length - 1), step - length);
    }
    last
}
