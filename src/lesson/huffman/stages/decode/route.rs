//! The steps of Decode that the guided route stops at.

use std::ops::Range;

use super::state::DecodeStage;
use crate::lesson::huffman::passage::SHOWN_OF_PASSAGE;
use crate::lesson::huffman::stages::file::fields::{end_symbol_field, first_marks};
use crate::lesson::route::{Priority, Stop, strides};
use crate::words::counted;

/// The guided route walks this many symbols bit by bit.
const WALKED: u64 = 4;
/// It walks this many of the symbols that a flipped bit spoils.
const WALKED_AFTER_FLIP: u64 = 2;
/// Bits that the user typed are likely homework, so it shows this many symbols come out one by one.
const SHOWN_OF_TYPED: u64 = 24;
/// A text of at most `SHORT_TEXT` symbols is shown one by one this far, and then at its end.
const SHOWN_OF_SHORT: u64 = 7;
const SHORT_TEXT: u64 = 12;
/// A tree of more fields than this is also shown half built.
const MANY_FIELDS: usize = 40;
/// A long text has long codes, so fewer of its symbols are walked.
const WALKED_OF_PASSAGE: u64 = 2;

impl DecodeStage {
    /// The tree's first two marks, the end symbol, the last field, and half of a large tree.
    pub(super) fn header_stops(&self) -> Vec<Stop> {
        let mut fields = first_marks(&self.file.header.fields[..self.header_fields], 2);
        fields.extend(end_symbol_field(&self.file));
        if self.header_fields > MANY_FIELDS {
            fields.push(self.header_fields / 2);
        }
        let mut stops = Stop::each(
            fields.into_iter().map(|index| index as u64),
            Priority::Spare,
        );
        stops.extend(Stop::each(
            [self.header_fields as u64 - 1],
            Priority::Always,
        ));
        stops
    }

    /// Every step of the first symbols and of those that a flipped bit spoils, and then strides.
    pub(super) fn payload_stops(&self) -> Vec<Stop> {
        let mut stops = if self.has_passage() {
            self.passage_stops(self.passage.start as u64..self.passage.end as u64)
        } else {
            self.whole_text_stops()
        };
        if let Some(flip) = &self.flip
            && !flip.wrong.is_empty()
        {
            let walked_end = flip.wrong.end.min(flip.wrong.start + WALKED_AFTER_FLIP);
            stops.extend(self.every_step_of(flip.wrong.start..walked_end));
            stops.push(self.output_of(flip.wrong.end - 1, Priority::Always));
        }
        stops
    }

    fn whole_text_stops(&self) -> Vec<Stop> {
        let symbols = self.file.symbols;
        let shown = if self.file.is_typed {
            strides(symbols, SHOWN_OF_TYPED, 3)
        } else if symbols <= SHORT_TEXT {
            strides(symbols, SHOWN_OF_SHORT, 1)
        } else {
            strides(symbols, WALKED, 3)
        };
        let mut stops = self.every_step_of(0..WALKED.min(symbols));
        for symbol in shown {
            stops.push(self.output_of(symbol, Priority::Spare));
        }
        stops
    }

    /// The first symbols bit by bit, the rest of a word one by one, and then the passage's end.
    pub(super) fn passage_stops(&self, passage: Range<u64>) -> Vec<Stop> {
        let walked_end = passage.end.min(passage.start + WALKED_OF_PASSAGE);
        let mut stops = self.every_step_of(passage.start..walked_end);
        for nth in strides(passage.end - passage.start, SHOWN_OF_PASSAGE, 1) {
            stops.push(self.output_of(passage.start + nth, Priority::Spare));
        }
        stops
    }

    fn every_step_of(&self, symbols: Range<u64>) -> Vec<Stop> {
        let steps = self.steps_for(symbols.start)..self.steps_for(symbols.end);
        Stop::each(steps, Priority::Wanted)
    }

    fn output_of(&self, symbol: u64, priority: Priority) -> Stop {
        let step = self.steps_for(symbol + 1) - 1;
        Stop { step, priority }
    }

    pub(super) fn skipped_payload(&self, steps: Range<u64>) -> String {
        let first = self.cursor_in_payload(steps.start).symbol();
        match self.cursor_in_payload(steps.end - 1).symbols_done() - first {
            0 => "the walk down to this leaf".into(),
            symbols => format!("decoding {}", counted(symbols, "more symbol")),
        }
    }
}
