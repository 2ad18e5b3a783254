//! Decode's last step: the text that came out, or the fault that stopped it.

use super::cursor::Cursor;
use super::state::DecodeStage;
use crate::codec::{Stuck, SymbolId, brief};
use crate::format::Fault;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Line, Role};
use crate::scene::{Caption, Scene, caption, fault_view};
use crate::words::{counted, number};

/// The most columns of the decoded text that the caption quotes.
const QUOTED_WIDTH: usize = 50;

impl DecodeStage {
    pub(super) fn closing_scene(&self) -> Scene<'_> {
        let file = &self.file;
        let cursor = match file.end_code() {
            Some(code) => Cursor {
                outputs: true,
                ..self.cursor_in_tail(code.len())
            },
            None => self.cursor_in_tail(0),
        };
        let band = if file.fault.is_none() || file.header.end.is_some() {
            Some(self.band(&cursor, 0..file.tail.len(), None))
        } else if self.header_fields > 0 {
            Some(self.fields_band(None))
        } else {
            None
        };
        let scene = match &file.fault {
            Some(fault) => self.fault_scene(fault),
            None => self.outcome_scene(cursor),
        };
        Scene {
            progress: self.progress(file.bits_with_tail()),
            band,
            ..scene
        }
    }

    fn outcome_scene(&self, cursor: Cursor) -> Scene<'_> {
        let step = self.bit_step(cursor);
        let mut listing = self.bit_listing(&step);
        // Only the end symbol stops the decoder at a line of the listing.
        if self.file.end_code().is_none() {
            listing.running = None;
        }
        if self.file.has_checksum() {
            listing
                .notes
                .push(Line::of(Role::Good, "✓ the checksum matches"));
        }
        Scene {
            pseudocode: Some(listing),
            ..Scene::new(
                self.bit_picture(&step),
                outcome(&self.file, self.has_passage()),
            )
        }
    }

    fn fault_scene<'a>(&'a self, fault: &'a Fault) -> Scene<'a> {
        let (main, mut caption) = fault_view(&self.file.bytes, fault);
        if let Some(flip) = &self.flip {
            let place = format!("The flipped bit is in byte {}. ", number(flip.byte));
            caption.why.insert_str(0, &place);
        }
        Scene::new(main, caption)
    }
}

/// A long text is not quoted, since its start would not match its end in the band.
fn outcome(file: &DecodedFile, is_long: bool) -> Caption {
    let text = file.labels().text(file.decoded(), QUOTED_WIDTH);
    // The `…` of a cut text ends the sentence, but one that is the text's own does not.
    let is_cut = text != file.labels().text(file.decoded(), 2 * QUOTED_WIDTH);
    let full_stop = if is_cut { "" } else { "." };
    let what = if file.symbols == 0 {
        "No symbol came out.".into()
    } else if is_long {
        "All the rest is decoded in the same way. These are the text's last symbols.".into()
    } else if file.format.is_some() {
        format!("The file decodes to: {text}{full_stop}")
    } else {
        format!("The {} decode to: {text}{full_stop}", file.units())
    };
    let mut why = why_it_stops(file);
    if file.has_checksum() {
        why += " The reader works out the checksum again, and it matches: nothing was damaged.";
    }
    caption(what, why)
}

fn why_it_stops(file: &DecodedFile) -> String {
    let tail = brief(&file.tail);
    let unit = file.unit();
    let symbols = counted(file.symbols, "symbol");
    match (file.tail_end, file.header.count) {
        (Some(Err(Stuck::OutOfBits)), _) => {
            let could_be = match file.header.tree.follow(&file.tail) {
                Some(node) => file.figure.symbols(node, "or"),
                None => String::new(),
            };
            format!(
                "Then they end in mid-code: {tail} could still become {could_be}, so at least \
                 one {unit} is missing."
            )
        }
        (Some(Err(Stuck::NoLeaf)), _) => format!(
            "Then {tail} reaches no leaf: no code starts that way, so these {unit}s were not \
             written with this table."
        ),
        (Some(Ok(SymbolId::END)), _) => format!(
            "END is not output. It stops the decoder after {symbols}, so spare {unit}s are never \
             misread as text."
        ),
        (_, Some(_)) if file.header.filler > 0 => format!(
            "The file says how much of the last block is filler: {}, which the reader drops.",
            counted(file.header.filler, "byte")
        ),
        (_, Some(count)) => format!(
            "The text's length is {}, so decoding stops here.",
            counted(count, "symbol")
        ),
        (_, None) => format!("The {unit}s end exactly where a code does, after {symbols}."),
    }
}
