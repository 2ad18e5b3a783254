//! How a file's fields are drawn, in both File and Decode.

use crate::format::{Card, Explanation, Field, FilePart, HeaderUnit, Value, hex};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Bead, Gap, Line, Look, Role};
use crate::scene::Beads;
use crate::words::counted;

pub fn role(file: &DecodedFile, field: &Field) -> Role {
    field
        .value
        .symbol()
        .map_or(Role::Plain, |symbol| Role::Fill(file.labels().hue(symbol)))
}

/// The places of the first few fields that describe the tree's shape or a code.
pub fn first_marks(fields: &[Field]) -> impl Iterator<Item = usize> + '_ {
    let is_mark = |value: Value| value.symbol().is_some() || matches!(value, Value::Fork(_));
    (0..fields.len())
        .filter(move |&index| is_mark(fields[index].value))
        .take(3)
}

/// `3 bytes`, or `14 bits` if that is no whole number of them.
pub fn size(bits: u64) -> String {
    if bits.is_multiple_of(8) {
        counted(bits / 8, "byte")
    } else {
        counted(bits, "bit")
    }
}

/// The field as it lies in the file: text, bytes in hexadecimal, or bits in reading order.
pub fn raw(file: &DecodedFile, field: &Field) -> String {
    let is_whole_bytes = field.bits.start.is_multiple_of(8) && field.bits.end.is_multiple_of(8);
    let bytes = &file.bytes[(field.bits.start / 8) as usize..(field.bits.end / 8) as usize];
    let unit = file
        .layout()
        .filter(|_| field.kind.part == file.tree_part())
        .map(|layout| layout.header_unit);
    match (field.kind.part, field.value) {
        _ if unit == Some(HeaderUnit::Text) => bytes.escape_ascii().to_string(),
        _ if is_whole_bytes && unit != Some(HeaderUnit::Bits) => hex(bytes),
        (FilePart::Length, Value::Number(length)) => format!("0…0{length:b}"),
        _ => file
            .reader(field.bits.clone())
            .map(|bit| bit.to_string())
            .collect(),
    }
}

/// The field as a card: what it is, above what it holds.
pub fn bead(file: &DecodedFile, field: &Field, active: bool, look: Look) -> Bead {
    let Explanation { name, card, .. } = file.explain(field);
    let neutral = |name: &str| (Line::of(Role::Neutral, name), Role::Neutral);
    let ((name, role), value) = match (card, field.value.symbol()) {
        (Card::Mark(mark), Some(symbol)) => ((file.labels().name(symbol), role(file, field)), mark),
        (Card::Mark(mark), None) => (neutral("•"), mark),
        (Card::Captioned(caption, number), _) => (neutral(caption), number),
        (Card::Plain | Card::Label(_), _) => (
            neutral(&name),
            format!("takes {}", size(field.bits.end - field.bits.start)),
        ),
    };
    let value = if active {
        Beads::close(file.labels(), look).active(&value)
    } else {
        Line::of(role, value)
    };
    Bead::new([name, value], 2, Gap::Always)
}

/// The place of the end symbol's field, if it has one.
pub fn of_end(file: &DecodedFile) -> Option<usize> {
    let is_end = |symbol| file.labels().is_end(symbol);
    file.header
        .fields
        .iter()
        .position(|field| field.value.symbol().is_some_and(is_end))
}
