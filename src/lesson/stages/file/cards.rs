//! What is being written, as a row of cards with their sizes added up.

use super::fields::{self, size};
use super::packing;
use super::parts::start_of_part;
use crate::codec::{Code, SymbolId};
use crate::format::{Field, FieldKind};
use crate::lesson::beads::Beads;
use crate::lesson::label::brief;
use crate::lesson::playback::Playback;
use crate::picture::{Area, Bead, Canvas, Gap, Line, Ribbon, Role};
use crate::words::counted;

fn bits_of(fields: &[Field]) -> u64 {
    fields.iter().map(|field| field.bits.end - field.bits.start).sum()
}

fn row(canvas: &mut Canvas<'_>, count: usize, card: impl Fn(usize) -> Bead, bits: u64, large: bool) {
    let (sum, y) = (Line::strong(format!("= {}", size(bits))), i32::from(canvas.height >= packing::rows(large)));
    let mut room =
        canvas.part(Area::new(0, 0, canvas.width - if count > 1 { sum.width() + 1 } else { 0 }, canvas.height));
    if let [_, .., (_, last)] = Ribbon::new("cards", count, card).tall(large).line(&mut room, y, count)[..] {
        canvas.text(last.right() + 1, y + if large { 3 } else { 1 }, sum);
    }
}

fn single(canvas: &mut Canvas<'_>, file: &Playback, name: String, bits: u64, large: bool) {
    let faces = [
        Line::of(Role::Neutral, name),
        Beads::close(file.labels(), canvas.look).active(&format!("takes {}", size(bits))),
    ];
    row(canvas, 1, |_| Bead::new(faces.clone(), 2, Gap::Never), bits, large);
}

/// One entry of the code table, byte by byte.
fn entry(canvas: &mut Canvas<'_>, file: &Playback, symbol: SymbolId, code: Code, bits: u64, large: bool) {
    let (fill, code_bits) = (Role::Fill(file.labels().hue(symbol)), 8 * code.bytes().len() as u64);
    let zeros = "0".repeat(code_bits as usize - code.len());
    let stored =
        Line::of(fill, "").then(Beads::close(file.labels(), canvas.look).active(&brief(&code))).and(fill, zeros);
    let cards = [
        ("the symbol", file.labels().name(symbol), bits.saturating_sub(8 + code_bits)),
        ("its code's length", Line::of(fill, code.len().to_string()), 8),
        ("its code, spare 0s", stored, code_bits),
    ];
    let card = |nth: usize| {
        Bead::new(
            [Line::of(Role::Neutral, cards[nth].0), cards[nth].1.clone(), Line::faint(size(cards[nth].2))],
            2,
            Gap::Always,
        )
    };
    row(canvas, cards.len(), card, bits, large);
}

/// The part that field `index` is in, as far as that field.
pub fn fields(canvas: &mut Canvas<'_>, file: &Playback, index: usize, large: bool) {
    let (all, look) = (&file.header.fields, canvas.look);
    let part = &all[start_of_part(&all[..=index])..=index];
    let is_entry = |field: &Field| matches!(field.kind, FieldKind::Entry { .. });
    match all[index].kind {
        FieldKind::Layout { .. } => single(canvas, file, "this is a Huffman file".into(), bits_of(part), large),
        FieldKind::Entry { symbol, code, lengths_only: false } if all.get(index + 1).is_some_and(is_entry) => {
            entry(canvas, file, symbol, code, bits_of(&all[index..=index]), large);
        }
        _ => {
            let card = |nth: usize| {
                let mut card = fields::bead(file, &part[nth], nth + 1 == part.len(), look);
                card.faces.extend(is_entry(&part[nth]).then(|| Line::faint(size(bits_of(&part[nth..=nth])))));
                Bead { padding: if is_entry(&part[nth]) { 1 } else { 2 }, ..card }
            };
            row(canvas, part.len(), card, bits_of(part), large);
        }
    }
}

/// The first `bytes` of the number that comes before the payload.
pub fn bit_count(canvas: &mut Canvas<'_>, file: &Playback, bytes: u64, large: bool) {
    let bits = file.checkpoints.first().map_or(0, |chunk| chunk.batch.end - chunk.batch.start);
    single(canvas, file, format!("{} follow", counted(bits, "bit")), 8 * bytes, large);
}
