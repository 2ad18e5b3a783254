//! What is being written, as a row of cards with their sizes added up.

use super::fields::{self, size};
use super::packing;
use super::parts::{FilePart, start_of_part};
use crate::codec::{Code, SymbolId};
use crate::format::{Field, FieldKind};
use crate::lesson::beads::Beads;
use crate::lesson::label::brief;
use crate::lesson::playback::Playback;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Look, Ribbon, Role};
use crate::words::number;

/// Below this width the cards have shorter names.
const NARROW: i32 = 70;

fn bits_of(fields: &[Field]) -> u64 {
    fields.iter().map(|field| field.bits.end - field.bits.start).sum()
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
    let (sum, y) = (Line::strong(format!("= {}", size(bits))), i32::from(canvas.height >= packing::rows(large)));
    let mut room =
        canvas.part(Area::new(0, 0, canvas.width - if count > 1 { sum.width() + 1 } else { 0 }, canvas.height));
    if let [_, .., (_, last)] = Ribbon::new(name, count, card).tall(large).line(&mut room, y, count)[..] {
        canvas.text(last.right() + 1, y + if large { 3 } else { 1 }, sum);
    }
}

fn card(name: &str, value: Line, bits: u64) -> Bead {
    Bead::new([Line::of(Role::Neutral, name), value, Line::faint(size(bits))], 2, Gap::Always)
}

fn field_card(file: &Playback, field: &Field, active: bool, look: Look) -> Bead {
    let (mut card, is_entry) = (fields::bead(file, field, active, look), is_entry(field));
    if is_entry || fields::held_by(field.kind).is_some() {
        card.faces.push(Line::faint(size(field.bits.end - field.bits.start)));
    }
    Bead { padding: if is_entry { 1 } else { 2 }, ..card }
}

fn is_entry(field: &Field) -> bool {
    matches!(field.kind, FieldKind::Entry { .. })
}

/// The label's own bytes, as letters or numbers.
fn label(canvas: &mut Canvas<'_>, file: &Playback, bits: u64, large: bool) {
    let Some(&[marker, ref name @ .., version, layout]) = file.bytes.get(..(bits / 8) as usize) else { return };
    let (beads, is_narrow) = (Beads::close(file.labels(), canvas.look), canvas.width < NARROW);
    let cards = [
        ("mark", number(marker), 1),
        ("name", String::from_utf8_lossy(name).into(), name.len() as u64),
        (if is_narrow { "ver." } else { "version" }, number(version), 1),
        (if is_narrow { "type" } else { "type of text" }, number(layout), 1),
    ]
    .map(|(name, value, bytes)| card(name, beads.active(&value), 8 * bytes));
    row(
        canvas,
        "label",
        cards.len(),
        |nth| Bead { padding: if is_narrow { 0 } else { 2 }, ..cards[nth].clone() },
        bits,
        large,
    );
}

/// The last entry of `part`, byte by byte. The first comes after the number of entries.
fn entry(canvas: &mut Canvas<'_>, file: &Playback, part: &[Field], symbol: SymbolId, code: Code, large: bool) {
    let (fill, code_bits) = (Role::Fill(file.labels().hue(symbol)), 8 * code.bytes().len() as u64);
    let zeros = match code_bits as usize - code.len() {
        0 => String::new(),
        spare => format!(" + {}", "0".repeat(spare)),
    };
    let stored =
        Line::of(fill, "").then(Beads::close(file.labels(), canvas.look).active(&brief(&code))).and(fill, zeros);
    let (own, is_narrow) = (&part[part.len() - 1..], canvas.width < NARROW);
    let shown = if part.len() == 2 && !is_narrow { part } else { own };
    let [length, padded] = if is_narrow { ["length", "code"] } else { ["code length", "code + spare zeros"] };
    let before = shown[..shown.len() - 1].iter().map(|field| field_card(file, field, false, canvas.look));
    let cards: Vec<_> = before
        .chain([
            card("symbol", file.labels().name(symbol), bits_of(own).saturating_sub(8 + code_bits)),
            card(length, Line::of(fill, code.len().to_string()), 8),
            card(padded, stored, code_bits),
        ])
        .collect();
    row(
        canvas,
        "entry",
        cards.len(),
        |nth| Bead { padding: if is_narrow { 0 } else { 2 }, ..cards[nth].clone() },
        bits_of(shown),
        large,
    );
}

/// The part that field `index` is in, as far as that field.
pub fn fields(canvas: &mut Canvas<'_>, file: &Playback, index: usize, large: bool) {
    let (all, look) = (&file.header.fields, canvas.look);
    let part = &all[start_of_part(&all[..=index])..=index];
    match all[index].kind {
        FieldKind::Layout { .. } => label(canvas, file, bits_of(part), large),
        FieldKind::Entry { symbol, code, lengths_only: false } if all.get(index + 1).is_some_and(is_entry) => {
            entry(canvas, file, part, symbol, code, large);
        }
        kind => {
            let card = |nth: usize| field_card(file, &part[nth], nth + 1 == part.len(), look);
            row(canvas, FilePart::of(kind).name(), part.len(), card, bits_of(part), large);
        }
    }
}

/// The first `bytes` of the number that comes before the payload.
pub fn bit_count(canvas: &mut Canvas<'_>, file: &Playback, bytes: u64, large: bool) {
    let bits = file.checkpoints.first().map_or(0, |chunk| chunk.batch.end - chunk.batch.start);
    let (name, value) = (FilePart::Size.name(), Beads::close(file.labels(), canvas.look).active(&number(bits)));
    row(canvas, name, 1, |_| card(name, value.clone(), 8 * bytes), 8 * bytes, large);
}
