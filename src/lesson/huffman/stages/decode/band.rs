//! The payload's bits above the symbols that have come out of them.

use std::ops::Range;

use super::cursor::Cursor;
use super::state::DecodeStage;
use crate::codec::SymbolId;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::huffman::flip::Flip;
use crate::lesson::huffman::passage::ribbon_start;
use crate::picture::{Bead, Canvas, Gap, Key, Line, Ribbon, Role, width_of};
use crate::scene::{Band, Beads};

/// More bits than any row can show.
const MOST_AHEAD: u64 = 2000;
/// The band's row for the symbols. The bits are in row 0.
const OUTPUT_ROW: usize = 1;

/// A bead for each finished code, and then one for each bit ahead. Those bits are not set apart, as
/// the decoder cannot know where they will split.
struct PayloadBand<'a> {
    file: &'a DecodedFile,
    flip: Option<&'a Flip>,
    /// The first symbol that may be in view.
    first: usize,
    /// How many codes are finished.
    done: usize,
    /// Whether this step outputs the last of them, and the leaf that its symbol then comes from.
    outputs: bool,
    leaf: Option<Key>,
    /// The number of the first bit ahead. The next two count from there.
    next_bit: u64,
    bits_read: usize,
    bracketed: Range<usize>,
}

impl DecodeStage {
    /// `bracketed` counts from the start of the cursor's code, and the symbol that is being output
    /// comes from `leaf`.
    pub(super) fn band(
        &self,
        cursor: &Cursor,
        bracketed: Range<usize>,
        leaf: Option<Key>,
    ) -> Band<'_> {
        let mut band = PayloadBand {
            file: &self.file,
            flip: self.flip.as_ref(),
            first: ribbon_start(&self.passage, cursor.symbol() as usize),
            done: cursor.symbols_done() as usize,
            outputs: cursor.outputs,
            leaf,
            next_bit: cursor.first_bit(),
            bits_read: cursor.read,
            bracketed,
        };
        // Once a symbol is output, its bits are no longer ahead.
        if cursor.outputs {
            band.next_bit = cursor.bits_read();
            band.bits_read = 0;
            band.bracketed = 0..0;
        }
        let mut labels = vec![self.file.units(), "output"];
        if self.flip.is_some() {
            labels.push("meant");
        }
        Band::new(&labels, move |canvas| band.paint(canvas))
    }
}

impl PayloadBand<'_> {
    /// The payload's bits, and in a sound file the spare ones that fill its last byte.
    fn bits_with_spare(&self) -> u64 {
        let file = self.file;
        let spare = match file.payload_end() {
            Some(end) if file.format.is_some() && file.fault.is_none() => {
                end.next_multiple_of(file.packing.bits_per_byte()) - end
            }
            _ => 0,
        };
        file.bits_with_tail() + spare
    }

    fn bits_ahead(&self) -> usize {
        (self.bits_with_spare() - self.next_bit).min(MOST_AHEAD) as usize
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        const SPARE: &str = "spare";
        let file = self.file;
        let beads = Beads::fitting(
            file.labels(),
            canvas,
            file.symbols,
            self.bits_with_spare() + 1,
        );
        let count = self.done + self.bits_ahead();
        let focus = (self.done + self.bracketed.end).saturating_sub(1);
        let ribbon = Ribbon::new("decoded", count, |index| self.bead(beads, index));
        let shown = ribbon.line_from(canvas, self.first, focus);

        let first_spare = self.done as u64 + file.bits_with_tail().saturating_sub(self.next_bit);
        if let Some((_, area)) = shown.iter().find(|(index, _)| *index as u64 == first_spare)
            && area.x + 1 + width_of(SPARE) <= canvas.width
        {
            canvas.text(area.x + 1, OUTPUT_ROW as i32, Line::faint(SPARE));
        }
    }

    fn bead(&self, beads: Beads<'_>, index: usize) -> Bead {
        if index >= self.done {
            return self.bit_ahead(beads, index - self.done);
        }
        let is_new = self.outputs && index + 1 == self.done;
        let mut bead = self.finished_code(beads, index as u64, is_new);
        if is_new {
            bead.arrival = self.leaf.map(|leaf| (OUTPUT_ROW, leaf));
        }
        bead
    }

    fn bit_ahead(&self, beads: Beads<'_>, nth: usize) -> Bead {
        let number = self.next_bit + nth as u64;
        let is_bracketed = self.bracketed.contains(&nth);
        let role = if is_bracketed {
            Role::Active
        } else if nth < self.bits_read {
            Role::Lit
        } else if number >= self.file.bits_with_tail() {
            Role::Faint
        } else {
            Role::Plain
        };
        let before = if is_bracketed && nth == self.bracketed.start {
            "["
        } else if beads.padding() > 0 || nth == 0 {
            " "
        } else {
            ""
        };
        let bracket_end = self.bracketed.end.min(self.bits_ahead());
        let after = if is_bracketed && nth + 1 == bracket_end {
            "]"
        } else {
            ""
        };
        let bit = Line::of(role, before)
            .then(self.digit(number, role))
            .and(role, after);
        let waiting = Line::of(Role::Lit, if nth + 1 == self.bits_read { "?" } else { "" });
        Bead {
            // The numbers below this are the symbols'.
            identity: Some(self.file.symbols + number),
            ..Bead::new([bit, waiting], 0, Gap::Never)
        }
    }

    /// The flipped bit has a star.
    fn digit(&self, number: u64, role: Role) -> Line {
        let digit = self.file.digit(number).unwrap_or_default();
        match self.flip {
            Some(flip) if flip.bit == number => Line::of(Role::Fault, format!("*{digit}")),
            _ => Line::of(role, digit.to_string()),
        }
    }

    fn finished_code(&self, beads: Beads<'_>, index: u64, is_new: bool) -> Bead {
        let file = self.file;
        if index == file.symbols
            && let Some(code) = file.end_code()
        {
            let bits = beads.bits(SymbolId::END, &code, is_new);
            return beads.of(SymbolId::END, [bits, file.labels().name(SymbolId::END)]);
        }
        let symbol = file.symbol(index).unwrap_or_default();
        let mut bits = beads.bits(symbol, &file.code_at(index), is_new);
        let mut name = file.labels().name(symbol);
        let Some(flip) = self.flip else {
            return beads.of(symbol, [bits, name]);
        };

        let numbers = file.bits_before(index)..file.bits_before(index + 1);
        if numbers.contains(&flip.bit) {
            bits = self.digits(beads, numbers.clone(), bits.0[0].role);
        }
        let mut meant_role = Role::Faint;
        if flip.wrong.contains(&index) {
            name = name.and(Role::Fault, "✗");
            meant_role = Role::Good;
        }
        let meant = Line::of(meant_role, symbols_ending_in(&flip.clean, numbers));
        beads.of(symbol, [bits, name, meant])
    }

    /// A code's digits one by one, so that the flipped one can stand out.
    fn digits(&self, beads: Beads<'_>, numbers: Range<u64>, role: Role) -> Line {
        let mut line = Line::default();
        for number in numbers.clone() {
            let has_gap = number > numbers.start && beads.padding() > 0;
            let gap = if has_gap { " " } else { "" };
            line = line.and(role, gap).then(self.digit(number, role));
        }
        line
    }
}

/// The labels of the symbols whose codes end within these bits.
fn symbols_ending_in(file: &DecodedFile, bits: Range<u64>) -> String {
    let mut labels = String::new();
    for index in file.symbols_within(bits.start)..file.symbols_within(bits.end) {
        if let Some(symbol) = file.symbol(index) {
            labels += &file.labels().of(symbol);
        }
    }
    labels
}
