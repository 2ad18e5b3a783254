//! What is being written, as a row of cards with their sizes added up.

use super::fields::{self, size};
use super::packing;
use super::parts::start_of_part;
use crate::codec::{Code, SymbolId, brief};
use crate::format::{Card, Field, FilePart, Value};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Look, Ribbon, Role};
use crate::scene::Beads;
use crate::words::number;

/// Below this width the cards have shorter names.
const NARROW: i32 = 60;

fn bits_of(fields: &[Field]) -> u64 {
    fields
        .iter()
        .map(|field| field.bits.end - field.bits.start)
        .sum()
}

/// Cards move from one step to the next only within a row of one `name`.
fn row(
    canvas: &mut Canvas<'_>,
    name: &'static str,
    count: usize,
    card: impl Fn(usize) -> Bead,
    bits: u64,
    large: bool,
) {
    let (sum, y) = (
        Line::strong(format!("= {}", size(bits))),
        i32::from(canvas.height >= packing::rows(large)),
    );
    let mut room = canvas.part(Area::new(
        0,
        0,
        canvas.width - if count > 1 { sum.width() + 1 } else { 0 },
        canvas.height,
    ));
    if let [_, .., (_, last)] = Ribbon::new(name, count, card)
        .tall(large)
        .line(&mut room, y, count)[..]
    {
        canvas.text(last.right() + 1, y + if large { 3 } else { 1 }, sum);
    }
}

fn card(name: &str, value: Line, bits: u64) -> Bead {
    Bead::new(
        [
            Line::of(Role::Neutral, name),
            value,
            Line::faint(size(bits)),
        ],
        2,
        Gap::Always,
    )
}

fn field_card(file: &DecodedFile, field: &Field, active: bool, look: Look) -> Bead {
    let (mut card, is_entry) = (
        fields::bead(file, field, active, look),
        field.value.is_entry(),
    );
    if is_entry || matches!(file.explain(field).card, Card::Captioned(..)) {
        card.faces
            .push(Line::faint(size(field.bits.end - field.bits.start)));
    }
    Bead {
        padding: if is_entry { 1 } else { 2 },
        ..card
    }
}

/// The label as the letters in it, and all the rest.
fn label(canvas: &mut Canvas<'_>, file: &DecodedFile, name: &str, bits: u64, large: bool) {
    let letters = 8 * name.len() as u64;
    let cards = [
        card(
            "name",
            Beads::close(file.labels(), canvas.look).active(name),
            letters,
        ),
        card(
            if canvas.width < NARROW {
                "details"
            } else {
                "technical details"
            },
            Line::of(Role::Neutral, "…"),
            bits - letters,
        ),
    ];
    row(
        canvas,
        "label",
        cards.len(),
        |nth| cards[nth].clone(),
        bits,
        large,
    );
}

/// One entry of the code table, byte by byte.
fn entry(
    canvas: &mut Canvas<'_>,
    file: &DecodedFile,
    symbol: SymbolId,
    code: Code,
    bits: u64,
    large: bool,
) {
    let (fill, code_bits) = (
        Role::Fill(file.labels().hue(symbol)),
        8 * code.bytes().len() as u64,
    );
    let zeros = "0".repeat(code_bits as usize - code.len());
    let stored = Line::of(Role::Neutral, "")
        .then(Beads::close(file.labels(), canvas.look).active(&brief(&code)))
        .and(Role::Neutral, zeros);
    let ([length, padded], padding) = if canvas.width < NARROW {
        (["length", "code"], 0)
    } else {
        (["code length", "code, spare zeros"], 2)
    };
    let cards = [
        card(
            "symbol",
            file.labels().name(symbol),
            bits.saturating_sub(8 + code_bits),
        ),
        card(length, Line::of(fill, code.len().to_string()), 8),
        card(padded, stored, code_bits),
    ];
    row(
        canvas,
        "entry",
        cards.len(),
        |nth| Bead {
            padding,
            ..cards[nth].clone()
        },
        bits,
        large,
    );
}

/// The part that field `index` is in, as far as that field.
pub fn fields(canvas: &mut Canvas<'_>, file: &DecodedFile, index: usize, large: bool) {
    let (all, look) = (&file.header.fields, canvas.look);
    let part = &all[start_of_part(&all[..=index])..=index];
    let is_before_entry = all.get(index + 1).is_some_and(|next| next.value.is_entry());
    match (file.explain(&all[index]).card, all[index].value) {
        (Card::Label(name), _) => label(canvas, file, name, bits_of(part), large),
        (_, Value::Code(symbol, code)) if is_before_entry => {
            entry(
                canvas,
                file,
                symbol,
                code,
                bits_of(&all[index..=index]),
                large,
            );
        }
        _ => {
            let card = |nth: usize| field_card(file, &part[nth], nth + 1 == part.len(), look);
            row(
                canvas,
                all[index].kind.part.name(),
                part.len(),
                card,
                bits_of(part),
                large,
            );
        }
    }
}

/// The first `bytes` of the number that comes before the payload.
pub fn bit_count(canvas: &mut Canvas<'_>, file: &DecodedFile, bytes: u64, large: bool) {
    let bits = file
        .checkpoints
        .first()
        .map_or(0, |chunk| chunk.batch.end - chunk.batch.start);
    let (name, value) = (
        FilePart::Size.name(),
        Beads::close(file.labels(), canvas.look).active(&number(bits)),
    );
    row(
        canvas,
        name,
        1,
        |_| card(name, value.clone(), 8 * bytes),
        8 * bytes,
        large,
    );
}
