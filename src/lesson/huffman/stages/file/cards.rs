//! What is being written, as a row of cards with their sizes added up.

use super::fields::{self, CARD_PADDING, size};
use super::packing::line_height;
use super::parts::{NEWLY_WRITTEN, chunk_size_bits, start_of_part};
use super::source::{bits_key, code_key, symbol_key};
use crate::codec::{Code, SymbolId, brief};
use crate::format::{Card, Field, FilePart, Value};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Area, Bead, Canvas, Gap, Key, Line, Look, Ribbon, Role, Zoom};
use crate::scene::Beads;
use crate::words::{counted, number};

/// Below this width the cards have shorter names.
const NARROW: i32 = 60;
/// Which of a card's faces has its value.
const VALUE_FACE: usize = 1;
const ENTRY: &str = "entry";
const IN_ALL: &str = "in all";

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
    /// What that size is called when some of the cards are out of view.
    whole: String,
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
            let entries = part.iter().filter(|field| field.value.is_entry()).count();
            let row = CardRow {
                name: field.kind.part.name(),
                count: part.len(),
                card: &|nth| self.field_card(&part[nth], nth + 1 == part.len(), look),
                bits,
                whole: if entries > 1 {
                    all_of(entries)
                } else {
                    IN_ALL.into()
                },
            };
            self.paint_row(canvas, row);
        }
    }

    /// The first `bytes` of the number that comes before the payload.
    pub fn paint_bit_count(&self, canvas: &mut Canvas<'_>, bytes: u64) {
        if self.file.has_several_chunks() {
            self.paint_chunks(canvas);
            return;
        }
        let first_chunk = self.file.checkpoints.first();
        let count = first_chunk.map_or(0, |chunk| chunk.batch.bits());
        let name = FilePart::Size.name();
        let value = self.active(&number(count), canvas.look);
        let card = arriving(card(name, value, 8 * bytes), self.end_of_text());
        self.paint_cards(canvas, name, &[card], 8 * bytes);
    }

    /// A card for each chunk of a long payload, with its bit count and the bytes that the count
    /// takes. The first is being written.
    fn paint_chunks(&self, canvas: &mut Canvas<'_>) {
        let look = canvas.look;
        let sizes = chunk_size_bits(self.file);
        let row = CardRow {
            name: FilePart::Size.name(),
            count: sizes.len(),
            card: &|nth| self.chunk_card(nth, sizes[nth].end - sizes[nth].start, look),
            bits: sizes.iter().map(|size| size.end - size.start).sum(),
            whole: all_of(sizes.len()),
        };
        self.paint_row_from(canvas, row, 0);
    }

    fn chunk_card(&self, chunk: usize, size: u64, look: Look) -> Bead {
        let count = counted(self.file.checkpoints[chunk].batch.bits(), "bit");
        let value = if chunk == 0 {
            self.active(&count, look)
        } else {
            Line::of(Role::Neutral, count)
        };
        card(&format!("chunk {}", number(chunk + 1)), value, size)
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
            whole: IN_ALL.into(),
        };
        self.paint_row(canvas, row);
    }

    /// The last card is the one that is being written.
    fn paint_row(&self, canvas: &mut Canvas<'_>, row: CardRow<'_>) {
        let last = row.count.saturating_sub(1);
        self.paint_row_from(canvas, row, last);
    }

    /// The cards around the one that is being `written`. Two or more have their sum after them.
    fn paint_row_from(&self, canvas: &mut Canvas<'_>, row: CardRow<'_>, written: usize) {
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
        let mut sum = Line::strong(format!("= {}", size(row.bits)));
        // After only some of the cards, an equals sign would be false.
        if ribbon
            .rows(canvas.width - sum.width() - 1, canvas.look, 1)
            .is_none()
        {
            sum = Line::strong(format!("{}: {}", row.whole, size(row.bits)));
        }
        let ellipsis_width = i32::from(written + 1 < row.count);
        let sum_width = if row.count > 1 {
            ellipsis_width + sum.width() + 1
        } else {
            0
        };
        let room = Area::new(0, 0, canvas.width - sum_width, canvas.height);
        let shown = ribbon.line(&mut canvas.part(room), top, written);
        if let Some((_, card)) = shown.iter().find(|(nth, _)| *nth == written) {
            canvas.anchor(card.middle(), NEWLY_WRITTEN);
        }
        if let [_, .., (_, last)] = shown[..] {
            let x = last.right() + ellipsis_width + 1;
            canvas.text(x, top + name_height + value_height / 2, sum);
        }
    }
}

fn all_of(count: usize) -> String {
    format!("all {}", number(count))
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
