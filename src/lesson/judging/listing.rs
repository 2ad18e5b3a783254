//! Judge's two listings: the tests in turn, and the search for two readings.

use super::state::JudgedCode;
use super::step::JudgeStep;
use crate::judge::{Cause, Dangling};
use crate::scene::Pseudocode;
use crate::words::ListingLine;

#[derive(Clone, Copy, PartialEq)]
enum JudgeLine {
    Prefixes,
    Decoding,
    Kraft,
    Completeness,
    Cost,
    Merges,
}

impl ListingLine for JudgeLine {
    fn text(self) -> &'static str {
        match self {
            JudgeLine::Prefixes => "does a code start another?",
            JudgeLine::Decoding => "can anything read two ways?",
            JudgeLine::Kraft => "add up the Kraft sum",
            JudgeLine::Completeness => "is any branch unused?",
            JudgeLine::Cost => "could the total be less?",
            JudgeLine::Merges => "replay the merges",
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum SuffixSearchLine {
    WhereCodeStartsAnother,
    NoteSuffix,
    ForEachSuffix,
    FitEachCode,
    SeeWhatDangles,
    FailIfNothing,
}

impl SuffixSearchLine {
    const ALL: [SuffixSearchLine; 6] = [
        Self::WhereCodeStartsAnother,
        Self::NoteSuffix,
        Self::ForEachSuffix,
        Self::FitEachCode,
        Self::SeeWhatDangles,
        Self::FailIfNothing,
    ];
}

impl ListingLine for SuffixSearchLine {
    fn text(self) -> &'static str {
        match self {
            Self::WhereCodeStartsAnother => "where a code starts another,",
            Self::NoteSuffix => "  note what dangles",
            Self::ForEachSuffix => "for each dangling suffix",
            Self::FitEachCode => "  fit each code against it,",
            Self::SeeWhatDangles => "    and see what dangles",
            Self::FailIfNothing => "  if nothing does, it fails",
        }
    }
}

pub fn listing(judged: &JudgedCode, step: &JudgeStep) -> Option<Pseudocode> {
    let running = match step {
        JudgeStep::Opening => None,
        JudgeStep::Prefixes => Some(JudgeLine::Prefixes),
        JudgeStep::Suffix { dangling, .. } => return Some(search_listing(dangling)),
        JudgeStep::Decoding { .. } => Some(JudgeLine::Decoding),
        JudgeStep::Kraft => Some(JudgeLine::Kraft),
        JudgeStep::Completeness => Some(JudgeLine::Completeness),
        JudgeStep::Cost => Some(JudgeLine::Cost),
        JudgeStep::Merge(_) => Some(JudgeLine::Merges),
        JudgeStep::Closing => return None,
    };
    let mut lines = vec![
        JudgeLine::Prefixes,
        JudgeLine::Decoding,
        JudgeLine::Kraft,
        JudgeLine::Completeness,
    ];
    if judged.is_weighed() {
        lines.extend([JudgeLine::Cost, JudgeLine::Merges]);
    }
    Some(Pseudocode::of(&lines, running, Vec::new()))
}

fn search_listing(dangling: &Dangling) -> Pseudocode {
    let running = if dangling.suffix.is_empty() {
        SuffixSearchLine::FailIfNothing
    } else if matches!(dangling.cause, Cause::StartsCodeOf(_)) {
        SuffixSearchLine::NoteSuffix
    } else {
        SuffixSearchLine::FitEachCode
    };
    Pseudocode::of(&SuffixSearchLine::ALL, Some(running), Vec::new())
}
