//! Decode: from the file's bytes alone back to the text, or as far as the first fault.

mod band;
mod bitwise;
mod closing;
mod cursor;
mod filling;
mod flipped;
mod header;
mod lookup;
mod rebuild;
mod route;
mod slots;
mod state;
mod wrong_rule;

use std::ops::Range;
use std::sync::Arc;

pub use state::DecodeStage;

use self::bitwise::BitStep;
use self::cursor::Cursor;
use self::filling::FillStep;
use self::header::FieldStep;
use self::lookup::LookupStep;
use self::rebuild::RebuildStep;
use self::wrong_rule::WrongRule;
use crate::codec::SymbolId;
use crate::lesson::route::{Stop, Thinning};
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{Scene, caption};
use crate::words::counted;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileDecodePart {
    Opening,
    Header,
    Rebuild,
    WrongRule,
    Filling,
    Payload,
    /// The bits after the last symbol: the end symbol's code, or some that lead to no leaf.
    Tail,
    Closing,
}

pub enum FileDecodeStep {
    Opening,
    ReadField(FieldStep),
    Rebuild(RebuildStep),
    WrongRule(Arc<WrongRule>),
    Fill(FillStep),
    Bitwise(BitStep),
    Lookup(LookupStep),
    Closing,
}

impl DecodeStage {
    /// `None` for a step that reads none of the payload.
    fn cursor(&self, part: FileDecodePart, index: u64) -> Option<Cursor> {
        match part {
            FileDecodePart::Payload => Some(self.cursor_in_payload(index)),
            FileDecodePart::Tail => Some(self.cursor_in_tail(index as usize + 1)),
            _ => None,
        }
    }

    fn opening_scene(&self) -> Scene<'_> {
        let file = &self.file;
        if file.format.is_some() {
            let what = "Now play the reader, and decode: get the text back from the file alone.";
            let why = format!(
                "First the tree is rebuilt from the {} in the file. Then the bits are read one \
                 by one, to walk down it.",
                file.tree_part().name()
            );
            return self.header_scene(None, caption(what, why));
        }
        let what = if file.is_typed {
            format!("Decode the given {} with this tree.", file.units())
        } else {
            "Now decode. A file holds bits, so here the reader gets the tree and the digits.".into()
        };
        let why = if file.is_binary() {
            "Start at the root, go left on 0 and right on 1, and output a symbol at each leaf."
        } else {
            "Start at the root, let each digit pick a branch, and output a symbol at each leaf."
        };
        let at_root = self.bit_step(self.cursor_before_symbol(0));
        Scene {
            caption: caption(what, why),
            ..self.bitwise_scene(&at_root)
        }
    }

    fn rebuild_scene(&self, step: RebuildStep) -> Scene<'_> {
        // Only a stage that has a `rebuild` makes such steps.
        let Some(rebuild) = &self.rebuild else {
            return self.closing_scene();
        };
        Scene {
            band: Some(self.fields_band(None)),
            ..rebuild.scene(step)
        }
    }

    /// Adds what all the steps in the payload have: how far they are, and a word on a flipped bit.
    fn in_payload<'a>(&self, cursor: &Cursor, mut scene: Scene<'a>) -> Scene<'a> {
        let line = self.line_at(cursor.symbol() as usize);
        scene.progress = line.unwrap_or_else(|| self.progress(cursor.bits_read()));
        if self.reads_flipped_bit(cursor) {
            scene.caption.what.insert_str(0, "Flipped (*). ");
        }
        scene
    }
}

impl StageScript for DecodeStage {
    type Part = FileDecodePart;
    type Step = FileDecodeStep;
    const NAME: StageName = StageName::Decode;

    fn parts(&self) -> Vec<(FileDecodePart, u64)> {
        let rebuilding = match &self.rebuild {
            Some(rebuild) if self.file.header.end.is_some() => rebuild.steps(),
            _ => 0,
        };
        let wrong_rule = if self.wrong_rule.is_some() { 1 } else { 0 };
        vec![
            (FileDecodePart::Opening, 1),
            (FileDecodePart::Header, self.header_fields as u64),
            (FileDecodePart::Rebuild, rebuilding),
            (FileDecodePart::WrongRule, wrong_rule),
            (
                FileDecodePart::Filling,
                self.table.as_deref().map_or(0, FillStep::count),
            ),
            (FileDecodePart::Payload, self.payload_steps()),
            (FileDecodePart::Tail, self.file.tail.len() as u64),
            (FileDecodePart::Closing, 1),
        ]
    }

    fn step(&self, part: FileDecodePart, index: u64) -> FileDecodeStep {
        match part {
            FileDecodePart::Opening => FileDecodeStep::Opening,
            FileDecodePart::Header => FileDecodeStep::ReadField(self.field_step(index as usize)),
            FileDecodePart::Rebuild => match &self.rebuild {
                Some(rebuild) => FileDecodeStep::Rebuild(rebuild.step(index)),
                None => FileDecodeStep::Closing,
            },
            FileDecodePart::WrongRule => match &self.wrong_rule {
                Some(wrong_rule) => FileDecodeStep::WrongRule(wrong_rule.clone()),
                None => FileDecodeStep::Closing,
            },
            FileDecodePart::Filling => match &self.table {
                Some(table) => FileDecodeStep::Fill(self.fill_step(table, index as usize)),
                None => FileDecodeStep::Closing,
            },
            FileDecodePart::Payload => {
                let cursor = self.cursor_in_payload(index);
                match &self.table {
                    Some(table) => FileDecodeStep::Lookup(self.lookup_step(table, cursor)),
                    None => FileDecodeStep::Bitwise(self.bit_step(cursor)),
                }
            }
            FileDecodePart::Tail => {
                let cursor = self.cursor_in_tail(index as usize + 1);
                FileDecodeStep::Bitwise(self.bit_step(cursor))
            }
            FileDecodePart::Closing => FileDecodeStep::Closing,
        }
    }

    fn scene(&self, step: FileDecodeStep) -> Scene<'_> {
        match step {
            FileDecodeStep::Opening => self.opening_scene(),
            FileDecodeStep::ReadField(step) => {
                self.header_scene(Some(step), self.field_caption(step))
            }
            FileDecodeStep::Rebuild(step) => self.rebuild_scene(step),
            FileDecodeStep::WrongRule(wrong_rule) => wrong_rule.scene(),
            FileDecodeStep::Fill(step) => self.filling_scene(&step),
            FileDecodeStep::Bitwise(step) => {
                self.in_payload(&step.cursor, self.bitwise_scene(&step))
            }
            FileDecodeStep::Lookup(step) => self.in_payload(&step.cursor, self.lookup_scene(&step)),
            FileDecodeStep::Closing => self.closing_scene(),
        }
    }

    fn ends_round(&self, part: FileDecodePart, index: u64) -> bool {
        match (part, &self.rebuild) {
            (FileDecodePart::Rebuild, Some(rebuild)) => rebuild.ends_round(index),
            _ => self.cursor(part, index).is_none_or(|cursor| cursor.outputs),
        }
    }

    fn bit(&self, part: FileDecodePart, index: u64) -> Option<u64> {
        self.flippable_bit(&self.cursor(part, index)?)
    }

    fn stops(&self, part: FileDecodePart, length: u64) -> Vec<Stop> {
        match (part, &self.rebuild) {
            (FileDecodePart::Header, _) => self.header_stops(),
            (FileDecodePart::Rebuild, Some(rebuild)) => rebuild.stops(),
            (FileDecodePart::Payload, _) => self.payload_stops(),
            _ => Thinning { first: 4, jumps: 2 }.stops(length),
        }
    }

    fn stops_in_text(&self, part: FileDecodePart, symbols: Range<usize>) -> Vec<Stop> {
        // Digits that the user typed are not the text's.
        if part != FileDecodePart::Payload || self.file.is_typed {
            return Vec::new();
        }
        let end = self.file.symbols.min(symbols.end as u64);
        self.passage_stops(end.min(symbols.start as u64)..end)
    }

    fn skipped(&self, part: FileDecodePart, steps: Range<u64>) -> String {
        let tree_part = self.file.tree_part().name();
        match part {
            FileDecodePart::Header if steps.start == 0 => format!("ahead to the {tree_part}"),
            FileDecodePart::Header => format!("more of the {tree_part}"),
            FileDecodePart::Rebuild => rebuild::skipped(steps),
            FileDecodePart::Payload => self.skipped_payload(steps),
            _ => counted(steps.end - steps.start, "more step"),
        }
    }

    fn step_showing(&self, part: FileDecodePart, symbol: SymbolId) -> Option<u64> {
        if part != FileDecodePart::Header {
            return None;
        }
        let fields = &self.file.header.fields[..self.header_fields];
        // A symbol that is read before the tree has any nodes shows only once the header is done.
        let index = match fields
            .iter()
            .position(|field| field.value.symbol() == Some(symbol))
        {
            Some(index) if fields[index].nodes > 0 => index,
            _ => self.header_fields - 1,
        };
        Some(index as u64)
    }
}
