//! Encode: each symbol of the text above the bits that stand for it.

use std::sync::Arc;

use crate::codec::{Code, SymbolId};
use crate::lesson::label::brief;
use crate::lesson::picture::{Cell, Line, Role, Size, flow, tape};
use crate::lesson::playback::Playback;
use crate::lesson::scene::{Caption, Listing, Panel, Scene, Side, Strip, caption};
use crate::lesson::stage::{Script, StageName};
use crate::lesson::study::{Listed, Study};
use crate::words::{self, counted, number};

const ENCODING: &[&str] =
    &["bits ← nothing", "for each symbol in the text", "  append code[symbol] to bits", "return bits"];

pub struct Encode {
    study: Arc<Study>,
    /// The file that was written, for the bits that are really in it.
    file: Arc<Playback>,
    table: Listed,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Symbols,
    Closing,
}

impl Encode {
    pub fn new(study: Arc<Study>, file: Arc<Playback>) -> Encode {
        Encode { table: Listed::by_code(&study.plan.codes, &study.labels), study, file }
    }

    fn code(&self, symbol: SymbolId) -> Code {
        self.study.plan.codes.get(symbol).copied().unwrap_or_default()
    }

    /// The bits of the first `done` symbols, as they lie in the file, and how many they are.
    fn bits_strip(&self, done: usize, lit: bool) -> (Strip<'_>, u64) {
        let last = done.saturating_sub(1) as u64;
        let stretch = self.file.stretch(|checkpoint| checkpoint.symbols_before <= last);
        let within = done - stretch.checkpoint.symbols_before as usize;
        let total = stretch.checkpoint.bits_before + stretch.start_of(within);
        let paint = move |width| {
            tape(width, within, within, |index| {
                let start = stretch.checkpoint.batch.start;
                let bits = Code::from_bits(
                    self.file.reader(start + stretch.start_of(index)..start + stretch.start_of(index + 1)),
                );
                if lit && index + 1 == within {
                    Line::active(bits)
                } else {
                    Line::of(Role::Tint(index % 2 == 0), bits.to_string())
                }
            })
        };
        (Strip::new("bits", paint).noting(counted(total, "bit")), total)
    }

    fn cell(&self, index: usize, done: usize, active: Option<usize>) -> Cell {
        let message = &self.study.subject.message;
        let symbol = message.at(index);
        let (label, code) = (self.study.labels.of(symbol), self.code(symbol));
        let bits = if code.is_empty() { "-".into() } else { brief(&code) };
        // Each cell starts with a gap, which holds the pointer of the active one.
        let here = Some(index) == active;
        let gap = || Line::of(Role::Lit, if here { "▶" } else { " " });
        let (top, bottom) = match index {
            _ if here => (gap().and(Role::Active, label), gap().and(Role::Active, bits)),
            _ if index < done => (gap().and(Role::Strong, label), gap().and(Role::Tint(index.is_multiple_of(2)), bits)),
            _ => (gap().and(Role::Plain, label), gap().and(Role::Faint, "·".repeat(bits.chars().count()))),
        };
        Cell { top, bottom, ends_line: message.alphabet.spelling(symbol) == b"\n" }
    }

    fn caption(&self, part: Part, symbol: SymbolId, total: u64) -> Caption {
        let Study { subject, labels, plan, .. } = &*self.study;
        let (code, length) = (self.code(symbol), subject.message.len());
        match part {
            Part::Opening => caption(
                "Encode replaces each symbol of the text with its code.",
                if subject.from_table {
                    "A table of weights has no text of its own, so this one is a sample; --text chooses it."
                } else {
                    "The tree is no longer needed for this: the table of codes is enough."
                },
            ),
            Part::Symbols => {
                let (weight, weights) = (plan.weights.get(symbol), || plan.weights.iter().map(|entry| entry.1));
                let reason = match code.len() {
                    _ if plan.codes.shortest() == plan.codes.longest() || plan.build.is_none() => String::new(),
                    len if len == plan.codes.shortest() && weight == weights().fold(0, u128::max) => {
                        format!("Nothing weighs more than its {}, so no code is shorter. ", self.study.show(weight))
                    }
                    len if len == plan.codes.longest() && weight == weights().fold(u128::MAX, u128::min) => {
                        format!("Nothing weighs less than its {}, so no code is longer. ", self.study.show(weight))
                    }
                    _ => String::new(),
                };
                caption(
                    format!("Look up {} and append its code, {}.", labels.quoted(symbol), brief(&code)),
                    format!("{reason}That makes {} so far.", counted(total, "bit")),
                )
            }
            Part::Closing => caption(
                format!("The text of {} is now {}.", counted(length, "symbol"), counted(total, "bit")),
                format!(
                    "That is {} a symbol; as plain bytes it takes {}. Nothing marks where one code ends: the tree will tell the decoder.",
                    words::bits(total as f64 / length.max(1) as f64),
                    counted(8 * subject.message.byte_len(), "bit")
                ),
            ),
        }
    }
}

impl Script for Encode {
    type Part = Part;
    const NAME: StageName = StageName::Encode;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![(Part::Opening, 1), (Part::Symbols, self.study.subject.message.len() as u64), (Part::Closing, 1)]
    }

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let (message, index) = (&self.study.subject.message, index as usize);
        let (done, active, running) = match part {
            Part::Opening => (0, None, "bits ←"),
            Part::Symbols => (index + 1, Some(index), "append"),
            Part::Closing => (message.len(), None, "return"),
        };
        let (symbol, (bits, total)) = (message.at(index), self.bits_strip(done, active.is_some()));
        let code = self.code(symbol);
        let row = active.and_then(|_| self.table.row_of(&code));
        let variables = active.map(|_| vec![("symbol", self.study.labels.of(symbol)), ("code[symbol]", brief(&code))]);
        let paint =
            move |view| flow(view, message.len(), done.saturating_sub(1), |index| self.cell(index, done, active));
        Scene {
            progress: format!("symbol {} of {}", number(done), number(message.len())),
            strips: vec![self.study.text_strip(active), bits],
            side: Side::Aside(self.table.panel(self.table.entries.len(), row.map_or(0..0, |row| row..row + 1), 0)),
            listing: Listing::at(ENCODING, running, variables.unwrap_or_default()),
            ..Scene::new(
                Panel::text("Symbols and their codes", Size::new(if message.len() > 100 { 40 } else { 26 }, 4), paint),
                self.caption(part, symbol, total),
            )
        }
    }
}
