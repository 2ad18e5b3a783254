//! Count as pseudocode.

use super::step::{CountEvent, CountStep};
use crate::lesson::huffman::encoder::EncoderState;
use crate::scene::Pseudocode;
use crate::words::ListingLine;

#[derive(Clone, Copy, PartialEq)]
enum CountLine {
    Start,
    ForEachInText,
    AddOne,
    ForEachInTable,
    TakeWeight,
    /// In the format's own words.
    AddExtra(&'static str),
    AddEnd,
    Keep,
}

impl ListingLine for CountLine {
    fn text(self) -> &'static str {
        match self {
            Self::Start => "start every count at 0",
            Self::ForEachInText => "for each symbol in the text",
            Self::AddOne => "  add 1 to its count",
            Self::ForEachInTable => "for each symbol listed",
            Self::TakeWeight => "  take its weight as count",
            Self::AddExtra(line) => line,
            Self::AddEnd => "add 1 for END",
            Self::Keep => "keep the counts",
        }
    }
}

fn line_of(event: CountEvent) -> CountLine {
    match event {
        CountEvent::Opening => CountLine::Start,
        CountEvent::Read { .. } => CountLine::AddOne,
        CountEvent::Copy { .. } => CountLine::TakeWeight,
        CountEvent::AddExtra { extra, .. } => CountLine::AddExtra(extra.line),
        CountEvent::AddEnd => CountLine::AddEnd,
        CountEvent::Closing => CountLine::Keep,
    }
}

/// `additions` are the events that follow the reading. Each kind of them gets a line.
pub fn listing(encoder: &EncoderState, additions: &[CountEvent], step: &CountStep) -> Pseudocode {
    let mut lines = vec![CountLine::Start];
    if encoder.input.origin.is_table() {
        lines.extend([CountLine::ForEachInTable, CountLine::TakeWeight]);
    } else {
        lines.extend([CountLine::ForEachInText, CountLine::AddOne]);
    }
    for &addition in additions {
        lines.push(line_of(addition));
    }
    lines.dedup();
    lines.push(CountLine::Keep);

    let mut variables = Vec::new();
    if let Some(symbol) = step.event.symbol() {
        variables.push(("symbol", encoder.labels.of(symbol)));
        variables.push((encoder.weight_noun(), encoder.show(step.counts.of(symbol))));
    }
    Pseudocode::of(&lines, Some(line_of(step.event)), variables)
}
