//! The two traits of a stage: [`StageScript`] for writing one, and [`Stage`] for playing it.

use std::ops::Range;

use super::route::{Stop, Thinning};
use crate::codec::SymbolId;
use crate::scene::Scene;
use crate::words::{Choice, OptionName, counted};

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

    /// The option that adds this stage to a lesson, if it is optional.
    pub fn flag(self) -> Option<OptionName> {
        match self {
            StageName::Blocks => Some(OptionName::BLOCK),
            StageName::Compare => Some(OptionName::METHOD),
            StageName::Judge => Some(OptionName::JUDGE),
            StageName::Padding => Some(OptionName::EOF),
            StageName::Limit => Some(OptionName::MAX_LENGTH),
            StageName::Canonical => Some(OptionName::CANONICAL),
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
        Thinning { first: 4, jumps: 3 }.stops(length)
    }

    /// The steps of a part that show these symbols of the text being encoded or decoded.
    fn stops_in_text(&self, _part: Self::Part, _symbols: Range<usize>) -> Vec<Stop> {
        Vec::new()
    }

    /// How many steps follow the one that `end` names. Scripts rely on `end` and on percentages, so
    /// a step that is added to a stage counts in neither.
    fn steps_after_end(&self) -> u64 {
        0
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

/// A stage as one sequence of steps, numbered from 0. Every [`StageScript`] is one.
pub trait Stage: Send + Sync {
    fn name(&self) -> StageName;
    fn part_lengths(&self) -> Vec<u64>;
    fn scene_at(&self, step: u64) -> Scene<'_>;
    fn round_ends_at(&self, step: u64) -> bool;
    fn shows_merge_at(&self, step: u64) -> bool;
    fn bit_at(&self, step: u64) -> Option<u64>;
    fn guided_stops(&self) -> Vec<Stop>;
    fn steps_in_text(&self, symbols: Range<usize>) -> Vec<u64>;
    /// The step that `end` names.
    fn end_step(&self) -> u64;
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
        self.parts().iter().map(|&(_, length)| length).collect()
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
        let mut stops = Vec::new();
        for (part, steps) in spans(self) {
            for stop in self.stops(part, steps.end - steps.start) {
                let step = (steps.start + stop.step).min(steps.end - 1);
                stops.push(Stop { step, ..stop });
            }
        }
        stops
    }

    fn steps_in_text(&self, symbols: Range<usize>) -> Vec<u64> {
        let mut found = Vec::new();
        for (part, steps) in spans(self) {
            let stops = self.stops_in_text(part, symbols.clone());
            found.extend(stops.iter().map(|stop| steps.start + stop.step));
        }
        found.sort_unstable();
        found.dedup();
        found
    }

    fn end_step(&self) -> u64 {
        self.last_step() - self.steps_after_end()
    }

    /// The part with the most skipped steps supplies the words. Of equals, the last does.
    fn skipped_steps(&self, skipped: Range<u64>) -> String {
        let mut most = None;
        let mut most_steps = 0;
        for (part, steps) in spans(self) {
            let start = skipped.start.clamp(steps.start, steps.end) - steps.start;
            let end = skipped.end.clamp(steps.start, steps.end) - steps.start;
            if end - start >= most_steps {
                most_steps = end - start;
                most = Some((part, start..end));
            }
        }
        match most {
            Some((part, steps)) => self.skipped(part, steps),
            None => String::new(),
        }
    }

    fn step_showing(&self, symbol: SymbolId) -> Option<u64> {
        for (part, steps) in spans(self) {
            if let Some(index) = self.step_showing(part, symbol) {
                return Some(steps.start + index);
            }
        }
        None
    }
}

/// Each part that has any steps, with their numbers in the stage.
fn spans<S: StageScript>(script: &S) -> Vec<(S::Part, Range<u64>)> {
    let mut spans = Vec::new();
    let mut start = 0;
    for (part, length) in script.parts() {
        if length > 0 {
            spans.push((part, start..start + length));
            start += length;
        }
    }
    spans
}

fn locate<S: StageScript>(script: &S, step: u64) -> (S::Part, u64) {
    let (position, index) = split(&script.part_lengths(), step);
    let (part, _) = script.parts()[position];
    (part, index)
}

/// The part that a step lies in, and its index there. A step past the end is the last one.
pub fn split(lengths: &[u64], mut step: u64) -> (usize, u64) {
    let mut last = (0, 0);
    for (part, &length) in lengths.iter().enumerate() {
        if step < length {
            return (part, step);
        }
        if length > 0 {
            last = (part, length - 1);
        }
        step -= length;
    }
    last
}
