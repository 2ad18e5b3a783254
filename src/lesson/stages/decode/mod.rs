//! Decode: from the file's bytes alone back to the text, or as far as the first fault.

mod bitwise;
mod cursor;
mod header;
mod lookup;

use std::sync::Arc;

use self::cursor::Cursor;
use super::file::dump;
use crate::codec::{LookupTable, Stuck, SymbolId};
use crate::format::{Fault, FieldKind};
use crate::lesson::Decoder;
use crate::lesson::flip::Flip;
use crate::lesson::label::brief;
use crate::lesson::picture::Role;
use crate::lesson::playback::Playback;
use crate::lesson::scene::{Caption, Panel, Scene, Strip, caption};
use crate::lesson::stage::{Script, StageName};
use crate::words::{counted, number};

/// The index of the look-up table unless another is asked for: small enough to see whole.
const LOOKUP_BITS: usize = 4;

pub struct Decode {
    file: Arc<Playback>,
    decoder: Decoder,
    table: Option<LookupTable>,
    flip: Option<Flip>,
    /// How many fields the header has, and which of them add a leaf.
    leading: usize,
    leaves_read: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Header,
    Filling,
    Payload,
    Tail,
    Closing,
}

impl Decode {
    pub fn new(file: Arc<Playback>, decoder: Decoder, lookup_bits: Option<u8>, flip: Option<Flip>) -> Decode {
        let fields = &file.header.fields;
        let leading = fields.partition_point(|field| file.header.end.is_none_or(|end| field.bits.end <= end));
        let leaves_read = (0..leading)
            .filter(|&at| matches!(fields[at].kind, FieldKind::Entry { .. } | FieldKind::Leaf(..)))
            .collect();
        let k = lookup_bits.map_or(file.codes.longest().min(LOOKUP_BITS), usize::from);
        let table = (decoder == Decoder::Lookup && !file.checkpoints.is_empty())
            .then(|| LookupTable::new(&file.header.tree, k));
        Decode { file, decoder, table, flip, leading, leaves_read }
    }

    fn cursor(&self, part: Part, index: u64) -> Option<Cursor> {
        match part {
            Part::Payload if self.table.is_some() => Some(self.cursor_by_symbol(index / 2, index % 2 == 1)),
            Part::Payload => Some(self.cursor_by_bit(index)),
            Part::Tail => Some(self.cursor_in_tail(index as usize + 1)),
            Part::Opening | Part::Header | Part::Filling | Part::Closing => None,
        }
    }

    fn strips(&self, cursor: &Cursor, bracketed: std::ops::Range<usize>) -> Vec<Strip<'_>> {
        [self.bits_strip(cursor, bracketed), self.output_strip(cursor)]
            .into_iter()
            .chain(self.original_strip(cursor))
            .collect()
    }

    /// What a flipped bit has done to the symbol that is being output.
    fn drift(&self, cursor: &Cursor) -> Option<String> {
        let flip = self.flip.as_ref().filter(|flip| flip.wrong.contains(&cursor.symbol()))?;
        Some(match flip.replaced {
            Some(replaced) if cursor.symbol() + 1 == flip.wrong.end => format!(
                "Back in step: an original code also ended at bit {}, so what follows is right again. The braces hold the damage: {} lost.",
                number(cursor.first_bit() + cursor.read as u64),
                counted(replaced, "symbol")
            ),
            _ => "The flipped bit has put the decoder out of step: it splits the bits in the wrong places, and cannot tell. Braces mark what is wrong.".into(),
        })
    }

    fn opening(&self) -> Scene<'_> {
        match self.file.format {
            Some(_) => self.header_scene(
                0,
                false,
                Some(caption(
                    "Decode gets the text back from the file's bytes alone.",
                    "It first rebuilds the tree from the header. That tree has no weights: only its shape matters now.",
                )),
            ),
            None => Scene {
                caption: caption(
                    "Decode reads the given bits with this tree.",
                    "Start at the root, go left on 0 and right on 1, and output a symbol at each leaf.",
                ),
                ..self.bitwise_scene(&self.cursor_by_symbol(0, false))
            },
        }
    }

    fn outcome(&self) -> Caption {
        let file = &self.file;
        let (text, tail) = (file.labels().text(file.decoded(), 30), brief(&file.tail));
        let what = if file.symbols == 0 {
            "No symbol came out.".into()
        } else {
            format!("The {} {text}.", if file.format.is_some() { "file decodes to:" } else { "bits spell" })
        };
        let why = match (file.tail_end, file.header.count) {
            (Some(Err(Stuck::OutOfBits)), _) => {
                let could_be =
                    file.header.tree.follow(&file.tail).map(|node| file.figure.symbols(node, "or")).unwrap_or_default();
                format!(
                    "Then they end in mid-code: {tail} could still become {could_be}, so at least one bit is missing."
                )
            }
            (Some(Err(Stuck::NoLeaf)), _) => format!(
                "Then {tail} reaches no leaf: no code starts that way, so these bits were not written with this table."
            ),
            (Some(Ok(SymbolId::END)), _) => {
                format!("END stops the decoder, after {}.", counted(file.symbols, "symbol"))
            }
            (_, Some(count)) => format!("The header counts {}, so decoding stops here.", counted(count, "symbol")),
            _ => format!("The bits end exactly where a code does, after {}.", counted(file.symbols, "symbol")),
        };
        caption(what, why)
    }

    fn closing(&self) -> Scene<'_> {
        let cursor = self.cursor_in_tail(0);
        let mut scene = self.bitwise_scene(&cursor);
        scene.strips = self.strips(&cursor, 0..self.file.tail.len());
        scene.caption = self.outcome();
        if let Some(listing) = &mut scene.listing {
            (listing.running, listing.variables) = (None, vec![("symbols", number(self.file.symbols))]);
        }
        match &self.file.fault {
            None => scene,
            Some(fault) => {
                let (main, mut caption) = fault_view(&self.file.bytes, fault);
                if let Some(flip) = &self.flip {
                    caption.what += &format!(" The flipped bit is in byte {}.", number(flip.byte));
                }
                let before =
                    if self.file.header.end.is_some() { scene } else { self.header_scene(self.leading, false, None) };
                Scene { strips: before.strips, ..Scene::new(main, caption) }
            }
        }
    }
}

/// The hex view with the fault marked, and its explanation.
pub fn fault_view<'a>(bytes: &'a [u8], fault: &Fault) -> (Panel<'a>, Caption) {
    let offset = fault.offset as usize;
    let role = move |at| if at < offset { Role::Plain } else { Role::Faint };
    let panel = dump("The file, with the fault in brackets", bytes, bytes.len(), offset..offset + 1, Role::Bad, role);
    (panel, fault_caption(fault))
}

/// The cause may lie earlier than the place where it shows.
pub fn fault_caption(fault: &Fault) -> Caption {
    caption(
        format!("The file is damaged: it shows at byte {}.", number(fault.offset)),
        format!("Expected {}; found {}.", fault.expected, fault.found),
    )
}

impl Script for Decode {
    type Part = Part;
    const NAME: StageName = StageName::Decode;

    fn parts(&self) -> Vec<(Part, u64)> {
        let file = &self.file;
        let (filling, payload) = self
            .table
            .as_ref()
            .map_or((0, file.bits + file.symbols), |table| (table.entries.len() as u64 + 1, 2 * file.symbols));
        vec![
            (Part::Opening, 1),
            (Part::Header, self.leading as u64),
            (Part::Filling, filling),
            (Part::Payload, payload),
            (Part::Tail, file.tail.len() as u64),
            (Part::Closing, 1),
        ]
    }

    fn ends_round(&self, part: Part, index: u64) -> bool {
        self.cursor(part, index).is_none_or(|cursor| cursor.output)
    }

    fn bit(&self, part: Part, index: u64) -> Option<u64> {
        let cursor = self.cursor(part, index)?;
        Some(cursor.first_bit() + cursor.read.saturating_sub(1) as u64).filter(|&bit| bit < self.file.bits)
    }

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let total = self.file.bits + self.file.tail.len() as u64;
        let at_bit = |bit: u64, scene| Scene { progress: format!("bit {} of {}", number(bit), number(total)), ..scene };
        let (mut scene, cursor) = match (part, &self.table, self.cursor(part, index)) {
            (Part::Opening, ..) => return self.opening(),
            (Part::Header, ..) => return self.header_scene(index as usize + 1, true, None),
            (Part::Filling, Some(table), _) => return self.filling_scene(table, index as usize),
            (Part::Payload, Some(table), Some(cursor)) => (self.lookup_scene(table, &cursor), cursor),
            (_, _, Some(cursor)) => (self.bitwise_scene(&cursor), cursor),
            (_, _, None) => return at_bit(total, self.closing()),
        };
        if !cursor.output && self.flip.as_ref().is_some_and(|flip| self.bit(part, index) == Some(flip.bit)) {
            scene.caption.what.insert_str(0, "The * marks the flipped bit. ");
        }
        at_bit(cursor.first_bit() + cursor.read as u64, scene)
    }
}
