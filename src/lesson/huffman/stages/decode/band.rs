//! The payload's bits above the symbols that have come out of them.

use std::ops::Range;

use super::cursor::Cursor;
use super::state::DecodeStage;
use crate::codec::SymbolId;
use crate::lesson::huffman::flip::Flip;
use crate::picture::{Bead, Gap, Key, Line, Ribbon, Role};
use crate::scene::{Band, Beads};

/// More bits than any row can show.
const MOST_AHEAD: u64 = 2000;

impl DecodeStage {
    /// Finished codes are set apart. The bits ahead are not, as the decoder cannot know where they
    /// will split. `bracketed` counts from the start of the cursor's code, and the symbol that is
    /// being output comes from `leaf`.
    pub(super) fn band(
        &self,
        cursor: &Cursor,
        bracketed: Range<usize>,
        leaf: Option<Key>,
    ) -> Band<'_> {
        let (file, total) = (&self.file, self.file.bits + self.file.tail.len() as u64);
        let spare = file
            .payload_end()
            .filter(|_| file.format.is_some() && file.fault.is_none())
            .map_or(0, |end| {
                end.next_multiple_of(file.packing.bits_per_byte()) - end
            });
        let (output, read) = (cursor.output, if cursor.output { 0 } else { cursor.read });
        let done = cursor.symbol() as usize + usize::from(output);
        let next_bit = cursor.first_bit() + (cursor.read - read) as u64;
        let bracketed = if output { 0..0 } else { bracketed };
        let (count, focus) = (
            done + (total + spare - next_bit).min(MOST_AHEAD) as usize,
            (done + bracketed.end).saturating_sub(1),
        );
        let labels = &[file.units(), "output", "meant"][..if self.flip.is_some() { 3 } else { 2 }];
        Band::new(labels, move |canvas| {
            let beads = Beads::fitting(file.labels(), canvas, file.symbols, total + spare + 1);
            let bead = |index: usize| match index.checked_sub(done) {
                None => {
                    let is_new = output && index + 1 == done;
                    Bead {
                        arrival: leaf.filter(|_| is_new).map(|key| (1, key)),
                        ..self.finished(beads, index as u64, is_new)
                    }
                }
                Some(nth) => {
                    let (number, inside) = (next_bit + nth as u64, bracketed.contains(&nth));
                    let role = if inside {
                        Role::Active
                    } else if nth < read {
                        Role::Lit
                    } else if number >= total {
                        Role::Faint
                    } else {
                        Role::Plain
                    };
                    let before = if inside && nth == bracketed.start {
                        "["
                    } else if beads.padding() > 0 || nth == 0 {
                        " "
                    } else {
                        ""
                    };
                    let after = if inside && (nth + 1 == bracketed.end || index + 1 == count) {
                        "]"
                    } else {
                        ""
                    };
                    let bit = Line::of(role, before)
                        .then(self.digit(number, role))
                        .and(role, after);
                    let waiting = Line::of(Role::Lit, if nth + 1 == read { "?" } else { "" });
                    Bead {
                        identity: Some(file.symbols + number),
                        ..Bead::new([bit, waiting], 0, Gap::Never)
                    }
                }
            };
            let shown = Ribbon::new("decoded", count, bead).line(canvas, 0, focus);
            let first_spare = done as u64 + total.saturating_sub(next_bit);
            if let Some((_, area)) = shown.iter().find(|(index, _)| *index as u64 == first_spare)
                && area.x + 6 <= canvas.width
            {
                canvas.text(area.x + 1, 1, Line::faint("spare"));
            }
        })
    }

    /// The flipped bit has a star.
    fn digit(&self, number: u64, role: Role) -> Line {
        let bit = self.file.digit(number).unwrap_or_default();
        match &self.flip {
            Some(flip) if flip.bit == number => Line::of(Role::Fault, format!("*{bit}")),
            _ => Line::of(role, bit.to_string()),
        }
    }

    fn finished(&self, beads: Beads<'_>, index: u64, is_new: bool) -> Bead {
        let file = &self.file;
        if let Some(code) = file.end_code().filter(|_| index == file.symbols) {
            return beads.of(
                SymbolId::END,
                [
                    beads.bits(SymbolId::END, &code, is_new),
                    file.labels().name(SymbolId::END),
                ],
            );
        }
        let symbol = file.symbol(index).unwrap_or_default();
        let (bits, name) = (
            beads.bits(symbol, &file.code_at(index), is_new),
            file.labels().name(symbol),
        );
        let Some(flip) = &self.flip else {
            return beads.of(symbol, [bits, name]);
        };
        let (numbers, role) = (
            file.bits_before(index)..file.bits_before(index + 1),
            bits.0[0].role,
        );
        let gap = if beads.padding() > 0 { " " } else { "" };
        let digit = |number| {
            Line::of(role, if number > numbers.start { gap } else { "" })
                .then(self.digit(number, role))
        };
        let bits = if numbers.contains(&flip.bit) {
            numbers.clone().map(digit).collect()
        } else {
            bits
        };
        let wrong = flip.wrong.contains(&index);
        beads.of(
            symbol,
            [
                bits,
                if wrong {
                    name.and(Role::Fault, "✗")
                } else {
                    name
                },
                meant(flip, numbers, wrong),
            ],
        )
    }
}

/// The undamaged file's symbols that end within these bits.
fn meant(flip: &Flip, bits: Range<u64>, wrong: bool) -> Line {
    let clean = &flip.clean;
    let symbols = (clean.symbols_within(bits.start)..clean.symbols_within(bits.end))
        .filter_map(|index| clean.symbol(index));
    Line::of(
        if wrong { Role::Good } else { Role::Faint },
        symbols
            .map(|symbol| clean.labels().of(symbol))
            .collect::<String>(),
    )
}
