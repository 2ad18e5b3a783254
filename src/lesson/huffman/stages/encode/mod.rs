//! Encode: each symbol of the text above the bits that stand for it.

mod captions;
mod step;

use std::ops::Range;
use std::sync::Arc;

use crate::codec::SymbolId;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::route::{Stop, Thinning};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Bead, Canvas, Key, Line, Ribbon};
use crate::scene::{Band, Beads, Forest, MainPicture, Scene};
use crate::words::{counted, number};
use captions::caption_of;
use step::{EncodeEvent, EncodeStep};

/// The guided route shows more of a text that is no longer than this.
const SHORT_TEXT: u64 = 12;
/// The label `END` is as wide as so many letters.
const END_WIDTH: u64 = 3;
/// The row of the band that has the codes.
const CODE_ROW: usize = 1;

pub struct EncodeStage {
    encoder: Arc<EncoderState>,
    /// The file that was written, for the bits that are really in it.
    file: Arc<DecodedFile>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EncodePart {
    Opening,
    Symbols,
    Closing,
}

impl EncodeStage {
    pub fn new(encoder: Arc<EncoderState>, file: Arc<DecodedFile>) -> EncodeStage {
        EncodeStage { encoder, file }
    }

    /// The text, with the file's bits under the symbols that are done. The newest come from `leaf`.
    fn band(&self, step: EncodeStep, leaf: Option<Key>) -> Band<'_> {
        let coded = if step.event == EncodeEvent::WriteEnd {
            step.done + 1
        } else {
            step.done
        };
        let length = self.encoder.input.message.len().max(coded);
        Band::new(&["text", self.encoder.units()], move |canvas| {
            let beads = self.beads(canvas);
            let ribbon = Ribbon::new("encoded", length, |index| {
                self.bead(&beads, index, coded, leaf)
            });
            ribbon.line(canvas, 0, coded.saturating_sub(1));
        })
    }

    /// Sized for the finished text, so that nothing resizes on the way.
    fn beads(&self, canvas: &Canvas<'_>) -> Beads<'_> {
        let mut symbols = self.file.symbols;
        let mut bits = self.file.bits;
        if let Some(end) = self.file.end_code() {
            symbols += END_WIDTH;
            bits += end.len() as u64;
        }
        Beads::fitting(&self.encoder.labels, canvas, symbols, bits)
    }

    /// The index after the text's last is the end symbol's.
    fn bead(&self, beads: &Beads<'_>, index: usize, coded: usize, leaf: Option<Key>) -> Bead {
        let (symbol, code) = match self.encoder.input.message.symbols().get(index) {
            Some(symbol) if index < coded => (symbol, Some(self.file.code_at(index as u64))),
            Some(symbol) => (symbol, None),
            None => (SymbolId::END, self.file.end_code()),
        };
        let Some(code) = code else {
            return beads.letter([Line::plain(self.encoder.labels.of(symbol)), Line::default()]);
        };
        let source = if index + 1 == coded { leaf } else { None };
        let mut bead = beads.coded(symbol, &code, source.is_some());
        bead.arrival = source.map(|key| (CODE_ROW, key));
        bead
    }
}

impl StageScript for EncodeStage {
    type Part = EncodePart;
    type Step = EncodeStep;
    const NAME: StageName = StageName::Encode;

    fn parts(&self) -> Vec<(EncodePart, u64)> {
        let symbols = self.encoder.input.message.len() as u64;
        vec![
            (EncodePart::Opening, 1),
            (EncodePart::Symbols, symbols),
            (EncodePart::Closing, 1),
        ]
    }

    fn step(&self, part: EncodePart, index: u64) -> EncodeStep {
        let message = &self.encoder.input.message;
        let done = match part {
            EncodePart::Opening => 0,
            EncodePart::Symbols => index as usize + 1,
            EncodePart::Closing => message.len(),
        };
        let mut written = self.file.bits_before(done as u64);
        let event = match (part, self.file.end_code()) {
            (EncodePart::Opening, _) => EncodeEvent::Start,
            (EncodePart::Symbols, _) => EncodeEvent::Write(message.at(index as usize)),
            (EncodePart::Closing, None) => EncodeEvent::Finish,
            (EncodePart::Closing, Some(end)) => {
                written += end.len() as u64;
                EncodeEvent::WriteEnd
            }
        };
        EncodeStep {
            event,
            done,
            written,
        }
    }

    fn scene(&self, step: EncodeStep) -> Scene<'_> {
        let encoder = &*self.encoder;
        let figure = &encoder.final_tree;
        let leaf = step
            .symbol()
            .and_then(|symbol| figure.tree.follow(&encoder.code(symbol)));
        let tree = MainPicture::Forest(Forest::path_to(figure, leaf));
        let length = encoder.input.message.len();
        Scene {
            progress: format!("symbol {} of {}", number(step.done), number(length)),
            band: Some(self.band(step, leaf.map(|leaf| figure.key(leaf)))),
            pseudocode: Some(step.listing(encoder, self.file.end_code().is_some())),
            ..Scene::new(tree, caption_of(encoder, &self.file, step))
        }
    }

    fn stops(&self, _: EncodePart, length: u64) -> Vec<Stop> {
        if length <= SHORT_TEXT {
            Thinning { first: 5, jumps: 1 }.stops(length)
        } else {
            Thinning { first: 4, jumps: 2 }.stops(length)
        }
    }

    fn skipped(&self, _: EncodePart, steps: Range<u64>) -> String {
        format!(
            "encoding {}",
            counted(steps.end - steps.start, "more symbol")
        )
    }

    fn step_showing(&self, part: EncodePart, symbol: SymbolId) -> Option<u64> {
        if part != EncodePart::Symbols {
            return None;
        }
        let symbols = self.encoder.input.message.symbols();
        Some(symbols.iter().position(|other| other == symbol)? as u64)
    }
}
