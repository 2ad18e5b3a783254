//! Encode: each symbol of the text above the bits that stand for it.

use std::ops::Range;
use std::sync::Arc;

use crate::codec::{SymbolId, brief};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::encoder::{EncoderState, StorageMethod};
use crate::lesson::route::Stop;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Bead, Key, Line, Ribbon};
use crate::scene::{Band, Beads, Caption, Forest, MainPicture, Pseudocode, Scene, caption};
use crate::words::{counted, number};

const ENCODING: [&str; 4] = [
    "start with no bits",
    "for each symbol in the text",
    "  write its code",
    "keep the bits",
];
const ENCODING_WIDE: [&str; 4] = [
    "start with no digits",
    ENCODING[1],
    ENCODING[2],
    "keep the digits",
];

/// With an end symbol, this takes the last line's place.
const ENDING: &str = "write the code of END";

pub struct EncodeStage {
    encoder: Arc<EncoderState>,
    /// The file that was written, for the bits that are really in it.
    file: Arc<DecodedFile>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Symbols,
    Closing,
}

impl EncodeStage {
    pub fn new(encoder: Arc<EncoderState>, file: Arc<DecodedFile>) -> EncodeStage {
        EncodeStage { encoder, file }
    }

    /// The text, with the file's bits under its first `done` symbols. The last of them comes from `leaf`.
    /// One more than the text has is the end symbol.
    fn band(&self, done: usize, leaf: Option<Key>) -> Band<'_> {
        let (message, labels) = (&self.encoder.input.message, &self.encoder.labels);
        Band::new(&["text", self.encoder.units()], move |canvas| {
            let beads = match self.file.end_code() {
                Some(end) => Beads::fitting(
                    labels,
                    canvas,
                    self.file.symbols + 3,
                    self.file.bits + end.len() as u64,
                ),
                None => Beads::fitting(labels, canvas, self.file.symbols, self.file.bits),
            };
            let bead = |index: usize| {
                let source = leaf.filter(|_| index + 1 == done);
                let (symbol, code) = match message.symbols().get(index) {
                    Some(symbol) => (
                        symbol,
                        (index < done).then(|| self.file.code_at(index as u64)),
                    ),
                    None => (SymbolId::END, self.file.end_code()),
                };
                let Some(code) = code else {
                    return beads.letter([Line::plain(labels.of(symbol)), Line::default()]);
                };
                let bead = beads.coded(symbol, &code, source.is_some());
                Bead {
                    arrival: source.map(|key| (1, key)),
                    ..bead
                }
            };
            Ribbon::new("encoded", message.len().max(done), bead).line(
                canvas,
                0,
                done.saturating_sub(1),
            );
        })
    }

    fn caption(&self, part: Part, symbol: SymbolId, done: usize, total: u64) -> Caption {
        let EncoderState { input, labels, .. } = &*self.encoder;
        let (message, unit) = (&input.message, self.encoder.unit());
        let filler =
            u64::from(self.encoder.options.filler) * self.encoder.radix().byte_length() as u64;
        let plain = || {
            let counts = message
                .counts_before(done)
                .into_iter()
                .zip((0..=u16::MAX).map(SymbolId));
            counts
                .map(|(count, symbol)| {
                    u64::from(count) * self.encoder.length(StorageMethod::Plain, symbol) as u64
                })
                .sum::<u64>()
                - if done == message.len() { filler } else { 0 }
        };
        match part {
            Part::Opening => caption(
                "Now encode the text: write each symbol's code, one after another.",
                if !self.encoder.input.origin.has_real_message() {
                    "A table has no text of its own, so this message is made up from its symbols. The editor takes a message of your own."
                } else {
                    "Each code is found by following the path from the root to that symbol's leaf."
                },
            ),
            Part::Symbols => caption(
                format!(
                    "Symbol {} is {}, so write its code, {}.",
                    number(done),
                    labels.quoted(symbol),
                    brief(&self.encoder.code(symbol))
                ),
                format!(
                    "That makes {} so far, where plain text would have taken {}.",
                    counted(total, unit),
                    number(plain())
                ),
            ),
            Part::Closing if self.file.end_code().is_some() => caption(
                format!(
                    "Last, write the code of END, {}, to mark where the text stops.",
                    brief(&self.encoder.code(symbol))
                ),
                format!(
                    "That makes {} instead of {}. The colours and gaps are only to help you: really it is one unbroken row of {unit}s.",
                    counted(total, unit),
                    number(plain())
                ),
            ),
            Part::Closing => caption(
                format!(
                    "The text of {} is now {} instead of {}.",
                    counted(message.len(), input.noun()),
                    counted(total, unit),
                    number(plain())
                ),
                match total {
                    ..=48 => format!(
                        "The colours and gaps are only to help you. Really it is one unbroken row: {}.",
                        (0..total)
                            .filter_map(|bit| self.file.digit(bit))
                            .map(|bit| bit.to_string())
                            .collect::<String>()
                    ),
                    _ => format!(
                        "The colours and gaps are only to help you. Really it is one unbroken row of {unit}s, with nothing to mark where a code ends."
                    ),
                },
            ),
        }
    }
}

impl StageScript for EncodeStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Encode;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Symbols, self.encoder.input.message.len() as u64),
            (Part::Closing, 1),
        ]
    }

    fn stops(&self, _: Part, length: u64) -> Vec<Stop> {
        if length <= 12 {
            Stop::thinned(length, 5, 1)
        } else {
            Stop::thinned(length, 4, 2)
        }
    }

    fn skipped(&self, _: Part, steps: Range<u64>) -> String {
        format!(
            "encoding {}",
            counted(steps.end - steps.start, "more symbol")
        )
    }

    fn step_showing(&self, part: Part, symbol: SymbolId) -> Option<u64> {
        let symbols = self.encoder.input.message.symbols();
        (part == Part::Symbols)
            .then(|| symbols.iter().position(|other| other == symbol))?
            .map(|index| index as u64)
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (encoder, index) = (&*self.encoder, index as usize);
        let (message, figure) = (&encoder.input.message, &encoder.final_tree);
        let end = self.file.end_code();
        let (done, symbol, running) = match part {
            Part::Opening => (0, None, "start"),
            Part::Symbols => (index + 1, Some(message.at(index)), "write its"),
            Part::Closing if end.is_some() => {
                (message.len(), Some(SymbolId::END), "write the code")
            }
            Part::Closing => (message.len(), None, "keep"),
        };
        let written_end = end.filter(|_| part == Part::Closing);
        let total =
            self.file.bits_before(done as u64) + written_end.map_or(0, |code| code.len() as u64);
        let leaf = symbol.and_then(|symbol| figure.tree.follow(&encoder.code(symbol)));
        let symbol = symbol.unwrap_or_default();
        let variables = leaf.map(|_| {
            vec![
                ("symbol", encoder.labels.of(symbol)),
                ("code", brief(&encoder.code(symbol))),
            ]
        });
        let mut lines = if encoder.is_binary() {
            ENCODING
        } else {
            ENCODING_WIDE
        };
        if end.is_some() {
            lines[3] = ENDING;
        }
        let pseudocode = Pseudocode::at(&lines, running, variables.unwrap_or_default());
        Scene {
            progress: format!("symbol {} of {}", number(done), number(message.len())),
            band: Some(self.band(
                done + usize::from(written_end.is_some()),
                leaf.map(|leaf| figure.key(leaf)),
            )),
            pseudocode: Some(pseudocode.noting(Line::strong(format!(
                "{} so far: {}",
                encoder.units(),
                number(total)
            )))),
            ..Scene::new(
                MainPicture::Forest(Forest::path_to(figure, leaf)),
                self.caption(part, symbol, done, total),
            )
        }
    }
}
