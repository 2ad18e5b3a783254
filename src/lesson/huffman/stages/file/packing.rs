//! The payload's bits cut into bytes, with each code in its symbol's colour.

use std::ops::Range;

use super::bytes::{Owner, Piece, pieces};
use super::parts::payload_bytes_before;
use crate::codec::Packing;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Area, Canvas, Line, Look, Role, cut, pad, width_of};
use crate::words::number;

const NARROWEST_BIT: i32 = 2;

/// The rows of one line of bytes: a note, the symbols, the bits and the braces.
pub fn rows(tall: bool) -> i32 {
    if tall { 6 } else { 4 }
}

/// How many bytes fit on a line when each bit is `bit_width` columns wide.
fn bytes_across(width: i32, file: &DecodedFile, bit_width: i32) -> u64 {
    ((width + 1) / (file.packing.bits_per_byte() as i32 * bit_width + 1)).max(1) as u64
}

/// How many lines it takes to show `count` bytes.
pub fn lines_needed(width: i32, file: &DecodedFile, count: u64) -> u64 {
    count.div_ceil(bytes_across(width, file, NARROWEST_BIT))
}

/// Paints the page of `bytes` that holds `active`. The bytes before `cut_to` have their braces.
pub fn paint(
    canvas: &mut Canvas<'_>,
    file: &DecodedFile,
    bytes: Range<u64>,
    cut_to: u64,
    active: Option<u64>,
    tall: bool,
) {
    let (count, per_byte) = (bytes.end - bytes.start, file.packing.bits_per_byte() as i32);
    let rows = rows(tall);
    let lines = ((canvas.height + 1) / rows).max(1);
    let fitting = |bit: i32| bytes_across(canvas.width, file, bit);
    let widest = if canvas.width > 110 { 5 } else { 3 };
    let bit = (3..=widest)
        .rev()
        .find(|&bit| fitting(bit) >= count)
        .unwrap_or(NARROWEST_BIT);
    let (across, pitch) = (
        fitting(bit),
        per_byte * bit + i32::from(cut_to > bytes.start),
    );
    let page = across * lines as u64;
    let first = active.map_or(0, |active| active.saturating_sub(bytes.start) / page * page);
    let mut numbered = payload_bytes_before(file, bytes.start + first);
    let top = if canvas.height < rows { -1 } else { 0 };
    for (slot, nth) in (first..count.min(first + page)).enumerate() {
        let (x, y) = (
            (slot as u64 % across) as i32 * pitch,
            top + (slot as u64 / across) as i32 * rows,
        );
        let (offset, mut left, mut last) = (bytes.start + nth, x, None);
        let (pieces, is_size) = (pieces(file, offset), |piece: &Piece| {
            matches!(piece.owner, Owner::ChunkSize { .. })
        });
        let is_payload = !pieces.iter().any(is_size);
        numbered += u64::from(is_payload);
        for piece in pieces
            .into_iter()
            .filter(|piece| piece.owner != Owner::Padding || offset < cut_to)
        {
            let width = piece.bits.len() as i32 * bit;
            paint_piece(
                canvas,
                file,
                &piece,
                Area::new(left, y + 1, width, rows - 2),
                last == Some(piece.role(file)),
            );
            (left, last) = (left + width, Some(piece.role(file)));
        }
        let role = if Some(offset) == active {
            Role::Lit
        } else {
            Role::Faint
        };
        if offset < cut_to && is_payload {
            canvas.text(
                x,
                y + rows - 1,
                Line::of(
                    role,
                    brace(numbered, per_byte * bit, Some(offset) == active),
                ),
            );
        }
    }
    if count > first + page && top == 0 {
        canvas.text_at_right(0, Line::faint("and so on →"));
    }
}

/// `╰── byte 3 ──╯`
fn brace(nth: u64, width: i32, thick: bool) -> String {
    let [left, rule, right] = if thick {
        ["┗", "━", "┛"]
    } else {
        ["╰", "─", "╯"]
    };
    let names = [
        format!(" byte {} ", number(nth)),
        number(nth),
        String::new(),
    ];
    let name = names
        .into_iter()
        .find(|name| width_of(name) + 2 <= width)
        .unwrap_or_default();
    let rules = (width - 2 - width_of(&name)).max(0) as usize;
    format!(
        "{left}{}{name}{}{right}",
        rule.repeat(rules / 2),
        rule.repeat(rules - rules / 2)
    )
}

fn paint_piece(
    canvas: &mut Canvas<'_>,
    file: &DecodedFile,
    piece: &Piece,
    area: Area,
    is_like_last: bool,
) {
    let (role, bit) = (piece.role(file), area.width as usize / piece.bits.len());
    let wall = if (is_like_last || canvas.look != Look::Rich) && !piece.continues[0] {
        "│"
    } else {
        " "
    };
    let digits: String = piece
        .bits
        .iter()
        .map(|digit| pad(&format!("{:>1$}", digit.to_string(), bit / 2 + 1), bit))
        .collect();
    let (name, label) = match piece.owner {
        Owner::Symbol { symbol, .. } => (
            Role::Name(file.labels().hue(symbol)),
            file.labels().of(symbol),
        ),
        Owner::Padding => {
            canvas.text(
                (area.right() - 7).max(0),
                area.y - 1,
                Line::of(Role::Lit, "spare ▼"),
            );
            (Role::Plain, String::new())
        }
        Owner::ChunkSize { .. } => (role, "size".into()),
        Owner::Header => (
            role,
            if file.packing == Packing::Text {
                String::new()
            } else {
                "header".into()
            },
        ),
    };
    let label = pad(
        &format!(
            "{}{}",
            " ".repeat(bit / 2 - 1),
            cut(&label, area.width as usize - bit / 2)
        ),
        area.width as usize - 1,
    );
    canvas.lines(
        area.x,
        area.y,
        (1..area.height).map(|_| Line::of(name, pad(wall, area.width as usize))),
    );
    canvas.text(
        area.x,
        area.y + area.height / 4,
        Line::of(name, wall).and(name, label),
    );
    canvas.text(
        area.x,
        area.bottom() - 1,
        Line::of(role, wall).and(role, &digits[1..]),
    );
}
