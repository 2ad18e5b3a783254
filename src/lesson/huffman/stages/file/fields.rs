//! How a file's fields are drawn, in both File and Decode.

use crate::format::{Card, Explanation, Field, FilePart, HeaderUnit, Value, hex};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Bead, Gap, Line, Look, Role};
use crate::scene::Beads;
use crate::words::counted;

/// The columns of a card beyond its widest line.
pub const CARD_PADDING: i32 = 2;

/// The colour of the field's symbol, if it has one.
pub fn role(file: &DecodedFile, field: &Field) -> Role {
    match field.value.symbol() {
        Some(symbol) => Role::Fill(file.labels().hue(symbol)),
        None => Role::Plain,
    }
}

/// The places of the first `count` fields that describe the tree's shape or a code.
pub fn first_marks(fields: &[Field], count: usize) -> Vec<usize> {
    let marks = (0..fields.len()).filter(|&index| is_mark(fields[index].value));
    marks.take(count).collect()
}

fn is_mark(value: Value) -> bool {
    value.symbol().is_some() || matches!(value, Value::Fork(_))
}

/// The place of the end symbol's field, if it has one.
pub fn end_symbol_field(file: &DecodedFile) -> Option<usize> {
    file.header.fields.iter().position(|field| {
        let symbol = field.value.symbol();
        symbol.is_some_and(|symbol| file.labels().is_end(symbol))
    })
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
    let unit = match file.layout() {
        Some(layout) if field.kind.part == file.tree_part() => layout.header_unit,
        _ => HeaderUnit::Bytes,
    };
    if unit == HeaderUnit::Text {
        bytes.escape_ascii().to_string()
    } else if unit == HeaderUnit::Bytes && is_whole_bytes {
        hex(bytes)
    } else if field.kind.part == FilePart::Length
        && let Value::Number(length) = field.value
    {
        format!("0…0{length:b}")
    } else {
        let bits = file.reader(field.bits.clone());
        bits.map(|bit| bit.to_string()).collect()
    }
}

/// The field as a card: what it is, above what it holds.
pub fn bead(file: &DecodedFile, field: &Field, is_active: bool, look: Look) -> Bead {
    let Explanation { name, card, .. } = file.explain(field);
    let mut value_role = Role::Neutral;
    let title = match (&card, field.value.symbol()) {
        (Card::Mark(_), Some(symbol)) => {
            value_role = role(file, field);
            file.labels().name(symbol)
        }
        (Card::Mark(_), None) => Line::of(Role::Neutral, "•"),
        (Card::Captioned(caption, _), _) => Line::of(Role::Neutral, *caption),
        (Card::Plain | Card::Label(_), _) => Line::of(Role::Neutral, name),
    };
    let value = match card {
        Card::Mark(value) | Card::Captioned(_, value) => value,
        Card::Plain | Card::Label(_) => format!("takes {}", size(field.size())),
    };
    let value = if is_active {
        Beads::close(file.labels(), look).active(&value)
    } else {
        Line::of(value_role, value)
    };
    Bead::new([title, value], CARD_PADDING, Gap::Always)
}
