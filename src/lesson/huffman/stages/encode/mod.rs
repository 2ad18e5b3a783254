//! Encode: each symbol of the text above the bits that stand for it. A long text ends on its
//! cost map.

mod captions;
mod step;

use std::ops::Range;
use std::sync::Arc;

use crate::codec::SymbolId;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::passage::{SHOWN_OF_PASSAGE, ribbon_start};
use crate::lesson::route::{Stop, Thinning};
use crate::lesson::stage::{StageName, StageScript};
use crate::lesson::text_lines::{line_of, place_in};
use crate::picture::{Bead, Canvas, Key, Line, Ribbon};
use crate::scene::{Band, Beads, Forest, Invitation, MainPicture, Scene};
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
    Costs,
}

pub enum EncodeView {
    Coding(EncodeStep),
    Costs,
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
            let passage = &self.encoder.passage;
            let focus = coded.checked_sub(1).unwrap_or(passage.start);
            ribbon.line_from(canvas, ribbon_start(passage, focus), focus);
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

    /// The step at which `done` symbols are encoded, and `event` has just happened.
    fn step_after(&self, event: EncodeEvent, done: usize) -> EncodeView {
        let mut written = self.file.bits_before(done as u64);
        if event == EncodeEvent::WriteEnd {
            written += self.file.tail.len() as u64;
        }
        EncodeView::Coding(EncodeStep {
            event,
            done,
            written,
        })
    }

    fn coding_scene(&self, step: EncodeStep) -> Scene<'_> {
        let encoder = &*self.encoder;
        let figure = &encoder.final_tree;
        let leaf = step
            .symbol()
            .and_then(|symbol| figure.tree.follow(&encoder.code(symbol)));
        let tree = MainPicture::Forest(Forest::path_to(figure, leaf));
        Scene {
            progress: self.progress(step.done),
            band: Some(self.band(step, leaf.map(|leaf| figure.key(leaf)))),
            pseudocode: Some(step.listing(encoder, self.file.end_code().is_some())),
            ..Scene::new(tree, caption_of(encoder, &self.file, step))
        }
    }

    /// The line that is being encoded, or how many symbols are done.
    fn progress(&self, done: usize) -> String {
        let message = &self.encoder.input.message;
        let position = done.checked_sub(1).unwrap_or(self.encoder.passage.start);
        if self.encoder.has_passage() && line_of(message, position).is_some() {
            place_in(message, position)
        } else {
            format!("symbol {} of {}", number(done), number(message.len()))
        }
    }

    fn costs_scene(&self) -> Scene<'_> {
        let map = self.encoder.cost_map();
        let words = map.introduction();
        Scene {
            progress: "the cost map".into(),
            invitation: Some(Invitation::ExploreCosts),
            ..Scene::new(MainPicture::free(0, move |canvas| map.paint(canvas)), words)
        }
    }
}

impl StageScript for EncodeStage {
    type Part = EncodePart;
    type Step = EncodeView;
    const NAME: StageName = StageName::Encode;

    fn parts(&self) -> Vec<(EncodePart, u64)> {
        let symbols = self.encoder.input.message.len() as u64;
        vec![
            (EncodePart::Opening, 1),
            (EncodePart::Symbols, symbols),
            (EncodePart::Closing, 1),
            (EncodePart::Costs, self.steps_after_end()),
        ]
    }

    fn steps_after_end(&self) -> u64 {
        let has_real_text = self.encoder.input.origin.has_real_message();
        u64::from(has_real_text && self.encoder.has_passage())
    }

    fn step(&self, part: EncodePart, index: u64) -> EncodeView {
        let message = &self.encoder.input.message;
        let index = index as usize;
        match part {
            EncodePart::Opening => self.step_after(EncodeEvent::Start, 0),
            EncodePart::Symbols => {
                self.step_after(EncodeEvent::Write(message.at(index)), index + 1)
            }
            EncodePart::Closing if self.file.end_code().is_some() => {
                self.step_after(EncodeEvent::WriteEnd, message.len())
            }
            EncodePart::Closing => self.step_after(EncodeEvent::Finish, message.len()),
            EncodePart::Costs => EncodeView::Costs,
        }
    }

    fn scene(&self, view: EncodeView) -> Scene<'_> {
        match view {
            EncodeView::Coding(step) => self.coding_scene(step),
            EncodeView::Costs => self.costs_scene(),
        }
    }

    fn stops(&self, part: EncodePart, length: u64) -> Vec<Stop> {
        if part == EncodePart::Symbols && self.encoder.has_passage() {
            self.stops_in_text(part, self.encoder.passage.clone())
        } else if length <= SHORT_TEXT {
            Thinning { first: 5, jumps: 1 }.stops(length)
        } else {
            Thinning { first: 4, jumps: 2 }.stops(length)
        }
    }

    fn stops_in_text(&self, part: EncodePart, symbols: Range<usize>) -> Vec<Stop> {
        let end = symbols.end.min(self.encoder.input.message.len());
        if part != EncodePart::Symbols || symbols.start >= end {
            return Vec::new();
        }
        let thinning = Thinning {
            first: SHOWN_OF_PASSAGE,
            jumps: 1,
        };
        thinning.stops_among(symbols.start as u64..end as u64)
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
