//! What is being written, as a row of cards with their sizes added up.

use super::fields::{self, CARD_PADDING, size};
use super::packing::line_height;
use super::parts::{NEWLY_WRITTEN, start_of_part};
use super::source::{bits_key, code_key, symbol_key};
use crate::codec::{Code, SymbolId, brief};
use crate::format::{Card, Field, FilePart, Value};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Area, Bead, Canvas, Gap, Key, Line, Look, Ribbon, Role, Zoom};
use crate::scene::Beads;
use crate::words::number;

/// Below this width the cards have shorter names.
const NARROW: i32 = 60;
/// Which of a card's faces has its value.
const VALUE_FACE: usize = 1;
const ENTRY: &str = "entry";

pub struct Cards<'a> {
    pub file: &'a DecodedFile,
    pub zoom: Zoom,
    /// Whether the row of codes or the text stands above them.
    pub has_source: bool,
}

struct CardRow<'a> {
    /// Cards move from one step to the next only within rows of one name.
    name: &'static str,
    count: usize,
    /// Makes a card when it comes into view, as a table may have thousands.
    card: &'a dyn Fn(usize) -> Bead,
    /// The size of all the cards together.
    bits: u64,
}

impl Cards<'_> {
    /// The part that field `index` is in, as far as that field.
    pub fn paint_fields(&self, canvas: &mut Canvas<'_>, index: usize) {
        let all = &self.file.header.fields;
        let field = &all[index];
        let part = &all[start_of_part(&all[..=index])..=index];
        let bits = part.iter().map(Field::size).sum();
        let is_before_entry = all.get(index + 1).is_some_and(|next| next.value.is_entry());
        if let Card::Label(letters) = self.file.explain(field).card {
            self.paint_label(canvas, letters, bits);
        } else if is_before_entry && let Value::Code(symbol, code) = field.value {
            self.paint_entry(canvas, symbol, code, field.size());
        } else {
            let look = canvas.look;
            let row = CardRow {
                name: field.kind.part.name(),
                count: part.len(),
                card: &|nth| self.field_card(&part[nth], nth + 1 == part.len(), look),
                bits,
            };
            self.paint_row(canvas, row);
        }
    }

    /// The first `bytes` of the number that comes before the payload.
    pub fn paint_bit_count(&self, canvas: &mut Canvas<'_>, bytes: u64) {
        let first_chunk = self.file.checkpoints.first();
        let count = first_chunk.map_or(0, |chunk| chunk.batch.bits());
        let name = FilePart::Size.name();
        let value = self.active(&number(count), canvas.look);
        let card = arriving(card(name, value, 8 * bytes), self.end_of_text());
        self.paint_cards(canvas, name, &[card], 8 * bytes);
    }

    /// The label as the letters in it, and all the rest.
    fn paint_label(&self, canvas: &mut Canvas<'_>, letters: &str, bits: u64) {
        let letter_bits = 8 * letters.len() as u64;
        let details = if canvas.width < NARROW {
            "details"
        } else {
            "technical details"
        };
        let cards = [
            card("name", self.active(letters, canvas.look), letter_bits),
            card(details, Line::of(Role::Neutral, "…"), bits - letter_bits),
        ];
        self.paint_cards(canvas, "label", &cards, bits);
    }

    /// One entry of the code table, byte by byte.
    fn paint_entry(&self, canvas: &mut Canvas<'_>, symbol: SymbolId, code: Code, bits: u64) {
        const LENGTH_BITS: u64 = 8;
        let labels = self.file.labels();
        let code_bits = 8 * code.bytes().len() as u64;
        let symbol_bits = bits.saturating_sub(LENGTH_BITS + code_bits);
        let length = Line::of(Role::Fill(labels.hue(symbol)), code.len().to_string());
        // A card takes its background from its first span, even an empty one.
        let padded_code = Line::of(Role::Neutral, "")
            .then(self.active(&brief(&code), canvas.look))
            .and(Role::Neutral, "0".repeat(code_bits as usize - code.len()));

        let is_narrow = canvas.width < NARROW;
        let length_name = if is_narrow { "length" } else { "code length" };
        let code_name = if is_narrow {
            "code"
        } else {
            "code, spare zeros"
        };
        let code_source = if self.has_source {
            code_key(symbol)
        } else {
            Key::bead(ENTRY, 0, VALUE_FACE)
        };
        let mut cards = [
            arriving(
                card("symbol", labels.name(symbol), symbol_bits),
                symbol_key(symbol),
            ),
            arriving(card(length_name, length, LENGTH_BITS), code_source),
            arriving(card(code_name, padded_code, code_bits), code_source),
        ];
        if is_narrow {
            for card in &mut cards {
                card.padding = 0;
            }
        }
        self.paint_cards(canvas, ENTRY, &cards, bits);
    }

    fn field_card(&self, field: &Field, is_active: bool, look: Look) -> Bead {
        let mut card = fields::bead(self.file, field, is_active, look);
        let is_entry = field.value.is_entry();
        if is_entry || matches!(self.file.explain(field).card, Card::Captioned(..)) {
            card.faces.push(Line::faint(size(field.size())));
        }
        if is_entry {
            card.padding = 1;
        }
        match field.value.symbol() {
            Some(symbol) if is_active => arriving(card, code_key(symbol)),
            None if field.kind.part == FilePart::Length => arriving(card, self.end_of_text()),
            _ => card,
        }
    }

    /// Where the counts of the text's symbols and bits come from.
    fn end_of_text(&self) -> Key {
        bits_key(self.file.symbols.saturating_sub(1))
    }

    /// The value that this step writes.
    fn active(&self, value: &str, look: Look) -> Line {
        Beads::close(self.file.labels(), look).active(value)
    }

    fn paint_cards(&self, canvas: &mut Canvas<'_>, name: &'static str, cards: &[Bead], bits: u64) {
        let row = CardRow {
            name,
            count: cards.len(),
            card: &|nth| cards[nth].clone(),
            bits,
        };
        self.paint_row(canvas, row);
    }

    /// Two cards or more have their sum after them.
    fn paint_row(&self, canvas: &mut Canvas<'_>, row: CardRow<'_>) {
        let sum = Line::strong(format!("= {}", size(row.bits)));
        let sum_width = if row.count > 1 { sum.width() + 1 } else { 0 };
        let room = Area::new(0, 0, canvas.width - sum_width, canvas.height);
        let top = if canvas.height >= line_height(self.zoom) {
            1
        } else {
            0
        };
        let name_height = self.zoom.pick(1, 3, 1);
        let value_height = self.zoom.pick(1, 1, 3);
        let more_padding = self.zoom.pick(0, 4, 8);

        let ribbon = Ribbon::new(row.name, row.count, |nth| {
            let mut card = (row.card)(nth);
            card.padding += more_padding;
            card
        });
        let ribbon = ribbon.with_heights(name_height, value_height);
        let shown = ribbon.line(&mut canvas.part(room), top, row.count);
        if let Some((_, last)) = shown.last() {
            canvas.anchor(last.middle(), NEWLY_WRITTEN);
        }
        if let [_, .., (_, last)] = shown[..] {
            canvas.text(last.right() + 1, top + name_height + value_height / 2, sum);
        }
    }
}

/// The card, with its value coming from `source` if that is in view.
fn arriving(card: Bead, source: Key) -> Bead {
    Bead {
        arrival: Some((VALUE_FACE, source)),
        ..card
    }
}

fn card(name: &str, value: Line, bits: u64) -> Bead {
    let faces = [
        Line::of(Role::Neutral, name),
        value,
        Line::faint(size(bits)),
    ];
    Bead::new(faces, CARD_PADDING, Gap::Always)
}
