//! Count: read the text, and tally each symbol.

mod band;
mod captions;
mod listing;
mod step;
mod tally;

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{SymbolId, Weight};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::{Stop, Thinning};
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{MainPicture, Scene};
use crate::words::{counted, number};
use band::band;
use captions::caption_of;
use listing::listing;
use step::{CountEvent, CountStep, CountsSoFar};
use tally::Tally;

/// In a text of at most this many symbols, the guided route shows more of them and skips only once.
const SHORT_TEXT: u64 = 12;

pub struct CountStage {
    encoder: Arc<EncoderState>,
    tally: Tally,
    /// What is added to the counts once the input has been read.
    additions: Vec<CountEvent>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CountPart {
    Opening,
    Reading,
    Additions,
    Closing,
}

impl CountStage {
    pub fn new(encoder: Arc<EncoderState>) -> CountStage {
        let layout = encoder.options.format.layout().ok();
        let extra_counts = layout.and_then(|layout| layout.extra_counts.as_ref());
        let mut additions = Vec::new();
        for symbol in encoder.codebook.rules.added_symbols() {
            additions.push(match extra_counts {
                Some(extra) if symbol != SymbolId::END => CountEvent::AddExtra { symbol, extra },
                _ => CountEvent::AddEnd,
            });
        }
        CountStage {
            tally: Tally::new(&encoder),
            encoder,
            additions,
        }
    }

    /// The symbols of the text, or the rows of the table.
    fn input_length(&self) -> usize {
        let input = &self.encoder.input;
        if input.origin.is_table() {
            input.weights.len()
        } else {
            input.message.len()
        }
    }

    /// What reading this far into the input does.
    fn reading(&self, position: usize) -> CountEvent {
        let input = &self.encoder.input;
        if input.origin.is_table() {
            let symbol = input.weights.symbols()[position];
            CountEvent::Copy {
                row: position,
                symbol,
            }
        } else {
            let symbol = input.message.at(position);
            CountEvent::Read { position, symbol }
        }
    }

    /// The step at which `event` has left `read` symbols read, and `added` additions made.
    fn step_after(&self, event: CountEvent, read: usize, added: usize) -> CountStep {
        let additions = self.additions[..added].iter();
        let counts = CountsSoFar {
            from_input: self.input_counts(read),
            added: additions.filter_map(|addition| addition.symbol()).collect(),
        };
        CountStep {
            event,
            read,
            counts,
        }
    }

    /// Each symbol's count in the first `read` symbols of the text, or rows of the table.
    fn input_counts(&self, read: usize) -> Vec<Weight> {
        let input = &self.encoder.input;
        if !input.origin.is_table() {
            let counts = input.message.counts_before(read);
            return counts.into_iter().map(Weight::from).collect();
        }
        let mut counts = vec![0; input.message.alphabet.size()];
        for (symbol, weight) in input.weights.iter().take(read) {
            counts[symbol.index()] = weight;
        }
        counts
    }
}

impl StageScript for CountStage {
    type Part = CountPart;
    type Step = CountStep;
    const NAME: StageName = StageName::Count;

    fn parts(&self) -> Vec<(CountPart, u64)> {
        vec![
            (CountPart::Opening, 1),
            (CountPart::Reading, self.input_length() as u64),
            (CountPart::Additions, self.additions.len() as u64),
            (CountPart::Closing, 1),
        ]
    }

    fn step(&self, part: CountPart, index: u64) -> CountStep {
        let index = index as usize;
        let all = self.input_length();
        match part {
            CountPart::Opening => self.step_after(CountEvent::Opening, 0, 0),
            CountPart::Reading => self.step_after(self.reading(index), index + 1, 0),
            CountPart::Additions => self.step_after(self.additions[index], all, index + 1),
            CountPart::Closing => self.step_after(CountEvent::Closing, all, self.additions.len()),
        }
    }

    fn scene(&self, step: CountStep) -> Scene<'_> {
        let encoder = &self.encoder;
        let progress = format!(
            "symbol {} of {}",
            number(step.read),
            number(self.input_length())
        );
        let band = band(encoder, &step);
        let listing = listing(encoder, &self.additions, &step);
        let caption = caption_of(encoder, self.tally.heaviest, &step);
        let picture = MainPicture::free(self.tally.least_width(), move |canvas| {
            self.tally.paint(canvas, encoder, &step);
        });
        Scene {
            progress,
            band: Some(band),
            pseudocode: Some(listing),
            ..Scene::new(picture, caption)
        }
    }

    fn stops(&self, part: CountPart, length: u64) -> Vec<Stop> {
        let reads_text = part == CountPart::Reading && !self.encoder.input.origin.is_table();
        let first = if reads_text {
            self.encoder.passage.start as u64
        } else {
            0
        };
        let one_by_one = if length <= SHORT_TEXT { 7 } else { 4 };
        let jumps = if length <= SHORT_TEXT { 1 } else { 3 };
        Thinning {
            first: one_by_one,
            jumps,
        }
        .stops_among(first..length)
    }

    fn skipped(&self, _: CountPart, steps: Range<u64>) -> String {
        let symbols = counted(steps.end - steps.start, "more symbol");
        format!("counting {symbols}")
    }
}
