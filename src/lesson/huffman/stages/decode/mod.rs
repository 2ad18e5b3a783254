//! Decode: from the file's bytes alone back to the text, or as far as the first fault.

mod band;
mod bitwise;
mod cursor;
mod header;
mod lookup;
mod rebuild;
mod state;
mod wrong_rule;

use std::ops::Range;

pub use state::DecodeStage;

use self::cursor::Cursor;
use self::rebuild::Rebuild;
use super::file::fields;
use crate::codec::{Stuck, SymbolId, brief};
use crate::lesson::huffman::flip::Flip;
use crate::lesson::route::{Priority, Stop, strides};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Line, Role};
use crate::scene::{Caption, Scene, caption, fault_view};
use crate::words::{counted, number};

/// The guided route walks this many symbols bit by bit.
const WALKED: u64 = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Header,
    Rebuild,
    WrongRule,
    Filling,
    Payload,
    Tail,
    Closing,
}

impl DecodeStage {
    fn cursor(&self, part: Part, index: u64) -> Option<Cursor> {
        match part {
            Part::Payload if self.table.is_some() => {
                Some(self.cursor_by_symbol(index / 2, index % 2 == 1))
            }
            Part::Payload => Some(self.cursor_by_bit(index)),
            Part::Tail => Some(self.cursor_in_tail(index as usize + 1)),
            Part::Opening
            | Part::Header
            | Part::Rebuild
            | Part::WrongRule
            | Part::Filling
            | Part::Closing => None,
        }
    }

    /// The payload's step at which a symbol is output.
    fn output_step(&self, symbol: u64) -> u64 {
        if self.table.is_some() {
            2 * symbol + 1
        } else {
            self.file.bits_before(symbol + 1) + symbol
        }
    }

    /// Every step of the first symbols and of those that a flipped bit spoils, and then strides.
    fn payload_stops(&self) -> Vec<Stop> {
        let (symbols, is_homework) = (self.file.symbols, self.file.is_typed);
        let steps_of = |symbols: Range<u64>| {
            let after = |count: u64| {
                count
                    .checked_sub(1)
                    .map_or(0, |last| self.output_step(last) + 1)
            };
            Stop::each(after(symbols.start)..after(symbols.end), Priority::Wanted)
        };
        let (first, more) = match symbols {
            _ if is_homework => (24, 3),
            ..=12 => (7, 1),
            _ => (WALKED, 3),
        };
        let outputs = strides(symbols, first, more);
        let mut stops = [
            steps_of(0..WALKED.min(symbols)),
            Stop::each(
                outputs.into_iter().map(|symbol| self.output_step(symbol)),
                Priority::Spare,
            ),
        ]
        .concat();
        if let Some(Flip { wrong, .. }) = self.flip.as_ref().filter(|flip| !flip.wrong.is_empty()) {
            stops.extend(steps_of(wrong.start..wrong.end.min(wrong.start + 2)));
            stops.extend(Stop::each(
                [self.output_step(wrong.end - 1)],
                Priority::Always,
            ));
        }
        stops
    }

    /// What a flipped bit has done to the symbol that is being output.
    fn flip_effect(&self, cursor: &Cursor) -> Option<String> {
        let flip = self
            .flip
            .as_ref()
            .filter(|flip| flip.wrong.contains(&cursor.symbol()))?;
        Some(match flip.replaced {
            Some(replaced) if cursor.symbol() + 1 == flip.wrong.end => format!(
                "Back in step: one of the real codes also ended at bit {}, so what follows is right again. The flip spoiled {}.",
                number(cursor.first_bit() + cursor.read as u64),
                counted(replaced, "symbol")
            ),
            _ => "The flipped bit has sent the reader down the wrong path, and it cannot tell. A cross marks each wrong symbol, above what was meant.".into(),
        })
    }

    fn opening(&self) -> Scene<'_> {
        match self.file.format {
            Some(_) => self.header_scene(
                0,
                false,
                Some(caption(
                    "Now play the reader, and decode: get the text back from the file alone.",
                    format!("First the tree is rebuilt from the {} in the file. Then the bits are read one by one, to walk down it.", self.file.tree_part().name()),
                )),
            ),
            None => Scene {
                caption: caption(
if self.file.is_typed { format!("Decode the given {} with this tree.", self.file.units()) } else { "Now decode. A file holds bits, so here the reader gets the tree and the digits.".into() },
match self.file.is_binary() {
true => "Start at the root, go left on 0 and right on 1, and output a symbol at each leaf.",
false => "Start at the root, let each digit pick a branch, and output a symbol at each leaf.",
}),
                ..self.bitwise_scene(&self.cursor_by_symbol(0, false))
            },
        }
    }

    fn outcome(&self) -> Caption {
        let file = &self.file;
        let (text, tail) = (file.labels().text(file.decoded(), 50), brief(&file.tail));
        let stop = if text.ends_with('…') { "" } else { "." };
        let unit = file.unit();
        let what = match file.format {
            _ if file.symbols == 0 => "No symbol came out.".into(),
            Some(_) => format!("The file decodes to: {text}{stop}"),
            None => format!("The {unit}s decode to: {text}{stop}"),
        };
        let why = match (file.tail_end, file.header.count) {
            (Some(Err(Stuck::OutOfBits)), _) => {
                let could_be = file
                    .header
                    .tree
                    .follow(&file.tail)
                    .map(|node| file.figure.symbols(node, "or"))
                    .unwrap_or_default();
                format!(
                    "Then they end in mid-code: {tail} could still become {could_be}, so at least one {unit} is missing."
                )
            }
            (Some(Err(Stuck::NoLeaf)), _) => format!(
                "Then {tail} reaches no leaf: no code starts that way, so these {unit}s were not written with this table."
            ),
            (Some(Ok(SymbolId::END)), _) => {
                format!(
                    "END is not output. It stops the decoder after {}, so spare {unit}s are never misread as text.",
                    counted(file.symbols, "symbol")
                )
            }
            (_, Some(_)) if file.header.filler > 0 => format!(
                "The file says how much of the last block is filler: {}, which the reader drops.",
                counted(file.header.filler, "byte")
            ),
            (_, Some(count)) => format!(
                "The text's length is {}, so decoding stops here.",
                counted(count, "symbol")
            ),
            _ => format!(
                "The {unit}s end exactly where a code does, after {}.",
                counted(file.symbols, "symbol")
            ),
        };
        let checked = if file.has_checksum() {
            " The reader works out the checksum again, and it matches: nothing was damaged."
        } else {
            ""
        };
        caption(what, why + checked)
    }

    fn closing(&self) -> Scene<'_> {
        let (file, end_code) = (&self.file, self.file.end_code());
        let cursor = Cursor {
            output: end_code.is_some(),
            ..self.cursor_in_tail(end_code.map_or(0, |code| code.len()))
        };
        let band = self.band(&cursor, 0..file.tail.len(), None);
        let Some(fault) = &file.fault else {
            let mut scene = Scene {
                band: Some(band),
                caption: self.outcome(),
                ..self.bitwise_scene(&cursor)
            };
            if let Some(pseudocode) = &mut scene.pseudocode {
                pseudocode.running = pseudocode.running.filter(|_| end_code.is_some());
                pseudocode.notes.extend(
                    file.has_checksum()
                        .then(|| Line::of(Role::Good, "✓ the checksum matches")),
                );
            }
            return scene;
        };
        let (main, mut caption) = fault_view(&file.bytes, fault);
        if let Some(flip) = &self.flip {
            caption.why = format!(
                "The flipped bit is in byte {}. {}",
                number(flip.byte),
                caption.why
            );
        }
        let band = if file.header.end.is_some() {
            Some(band)
        } else {
            self.header_scene(self.header_fields, false, None).band
        };
        Scene {
            band,
            ..Scene::new(main, caption)
        }
    }
}

impl StageScript for DecodeStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Decode;

    fn parts(&self) -> Vec<(Part, u64)> {
        let file = &self.file;
        let (filling, payload) = self
            .table
            .as_ref()
            .map_or((0, file.bits + file.symbols), |table| {
                (table.entries.len() as u64 + 1, 2 * file.symbols)
            });
        vec![
            (Part::Opening, 1),
            (Part::Header, self.header_fields as u64),
            (
                Part::Rebuild,
                self.rebuild
                    .as_ref()
                    .filter(|_| file.header.end.is_some())
                    .map_or(0, Rebuild::steps),
            ),
            (Part::WrongRule, self.wrong_rule.is_some().into()),
            (Part::Filling, filling),
            (Part::Payload, payload),
            (Part::Tail, file.tail.len() as u64),
            (Part::Closing, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        match (part, &self.rebuild) {
            (Part::Rebuild, Some(rebuild)) => rebuild.ends_round(index),
            _ => self.cursor(part, index).is_none_or(|cursor| cursor.output),
        }
    }

    fn bit(&self, part: Part, index: u64) -> Option<u64> {
        let cursor = self.cursor(part, index)?;
        Some(cursor.first_bit() + cursor.read.saturating_sub(1) as u64)
            .filter(|&bit| bit < self.file.bits && self.file.is_binary())
    }

    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        match part {
            Part::Header => {
                let marks =
                    fields::first_marks(&self.file.header.fields[..self.header_fields]).take(2);
                [
                    Stop::each(
                        marks
                            .chain(fields::of_end(&self.file))
                            .map(|index| index as u64),
                        Priority::Spare,
                    ),
                    Stop::each([length - 1], Priority::Always),
                ]
                .concat()
            }
            Part::Rebuild => self
                .rebuild
                .as_ref()
                .map(Rebuild::stops)
                .unwrap_or_default(),
            Part::Payload => self.payload_stops(),
            _ => Stop::thinned(length, 4, 2),
        }
    }

    fn skipped(&self, part: Part, steps: Range<u64>) -> String {
        let symbol = |step| self.cursor(part, step).map_or(0, |cursor| cursor.symbol());
        match part {
            Part::Header if steps.start == 0 => {
                format!("ahead to the {}", self.file.tree_part().name())
            }
            Part::Header => format!("more of the {}", self.file.tree_part().name()),
            Part::Rebuild => self
                .rebuild
                .as_ref()
                .map(|rebuild| rebuild.skipped(steps))
                .unwrap_or_default(),
            Part::Payload => match symbol(steps.end - 1) - symbol(steps.start) {
                0 => "the walk down to this leaf".into(),
                symbols => format!("decoding {}", counted(symbols, "more symbol")),
            },
            _ => counted(steps.end - steps.start, "more step"),
        }
    }

    fn step_showing(&self, part: Part, symbol: SymbolId) -> Option<u64> {
        let index = self.file.header.fields[..self.header_fields]
            .iter()
            .position(|field| field.value.symbol() == Some(symbol));
        (part == Part::Header).then(|| {
            index
                .filter(|&index| self.file.header.fields[index].nodes > 0)
                .unwrap_or(self.header_fields - 1) as u64
        })
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let total = self.file.bits + self.file.tail.len() as u64;
        let at_bit = |bit: u64, scene| Scene {
            progress: format!("{} {} of {}", self.file.unit(), number(bit), number(total)),
            ..scene
        };
        match (part, &self.rebuild, &self.wrong_rule) {
            (Part::Rebuild, Some(rebuild), _) => {
                return Scene {
                    band: Some(self.fields_band(self.header_fields, false, None)),
                    ..rebuild.scene(index)
                };
            }
            (Part::WrongRule, _, Some(wrong_rule)) => return wrong_rule.scene(),
            _ => {}
        }
        let (mut scene, cursor) = match (part, &self.table, self.cursor(part, index)) {
            (Part::Opening, ..) => return self.opening(),
            (Part::Header, ..) => return self.header_scene(index as usize + 1, true, None),
            (Part::Filling, Some(table), _) => return self.filling_scene(table, index as usize),
            (Part::Payload, Some(table), Some(cursor)) => {
                (self.lookup_scene(table, &cursor), cursor)
            }
            (_, _, Some(cursor)) => (self.bitwise_scene(&cursor), cursor),
            (_, _, None) => return at_bit(total, self.closing()),
        };
        if !cursor.output
            && self
                .flip
                .as_ref()
                .is_some_and(|flip| self.bit(part, index) == Some(flip.bit))
        {
            scene.caption.what.insert_str(0, "Flipped (*). ");
        }
        at_bit(cursor.first_bit() + cursor.read as u64, scene)
    }
}
