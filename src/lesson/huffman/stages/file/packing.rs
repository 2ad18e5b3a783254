//! The payload's bits cut into bytes, with each code in its symbol's colour.

use std::ops::Range;

use super::parts::{NEWLY_WRITTEN, payload_bytes_before};
use super::pieces::{BitOwner, BytePiece, pieces};
use super::rows::FileRows;
use super::source::bits_key;
use crate::codec::Packing;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Area, Canvas, Key, Line, Look, Point, Role, Zoom, cut, pad, width_of};
use crate::words::number;

/// The columns that one bit takes: at least, at most, and at most on a wide canvas.
const NARROWEST_BIT: i32 = 2;
const WIDEST_BIT: i32 = 3;
const WIDEST_BIT_WHEN_WIDE: i32 = 7;
/// A canvas with more columns than this is wide.
const WIDE: i32 = 110;

/// Without a source, the bits come down from this many rows above their line.
const DROP: i32 = 2;

/// The rows of one line of bytes: a note, the symbols, the bits and the braces.
pub fn line_height(zoom: Zoom) -> i32 {
    zoom.tile_height() + 3
}

fn narrowest_bit(zoom: Zoom) -> i32 {
    zoom.pick(NARROWEST_BIT, NARROWEST_BIT, NARROWEST_BIT + 1)
}

/// How many bytes fit on a line, a column apart, when each bit is `bit_width` columns wide.
fn bytes_across(width: i32, file: &DecodedFile, bit_width: i32) -> u64 {
    let byte_width = file.packing.bits_per_byte() as i32 * bit_width;
    ((width + 1) / (byte_width + 1)).max(1) as u64
}

/// How many lines it takes to show all the payload's bytes.
pub fn lines_needed(width: i32, rows: &FileRows, zoom: Zoom) -> u64 {
    let bytes = rows.code_bytes();
    (bytes.end - bytes.start).div_ceil(bytes_across(width, &rows.file, narrowest_bit(zoom)))
}

/// The payload, part of the way through being cut into bytes.
pub struct PackedBytes<'a> {
    pub file: &'a DecodedFile,
    /// The offsets of the payload's bytes.
    pub bytes: Range<u64>,
    /// The offset of the byte that a page starts at, and that is shown if none is active.
    pub first_shown: u64,
    /// Whether the text stands above. Then a byte is empty until its bits come down from there.
    pub has_source: bool,
    /// The bytes before this offset have their braces and their padding.
    pub cut_to: u64,
    pub active: Option<u64>,
    pub zoom: Zoom,
}

impl PackedBytes<'_> {
    /// Paints the page that holds the active byte.
    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        let line_height = line_height(self.zoom);
        let bit_width = self.bit_width(canvas.width);
        let byte_width = self.file.packing.bits_per_byte() as i32 * bit_width;
        // The bits are one unbroken row until the first cut.
        let gap = if self.cut_to > self.bytes.start { 1 } else { 0 };
        let across = bytes_across(canvas.width, self.file, bit_width);
        let lines = ((canvas.height + 1) / line_height).max(1);
        let page = self.page(across * lines as u64);
        // A short canvas does without the row for notes.
        let has_note_row = canvas.height >= line_height;
        let top = if has_note_row { 0 } else { -1 };

        let mut byte_number = payload_bytes_before(self.file, page.start);
        for offset in page.clone() {
            let slot = offset - page.start;
            let x = (slot % across) as i32 * (byte_width + gap);
            let y = top + (slot / across) as i32 * line_height;
            let pieces = pieces(self.file, offset);
            let is_size = pieces
                .iter()
                .any(|piece| matches!(piece.owner, BitOwner::ChunkSize { .. }));
            // The pieces lie between the row for notes and the row for braces.
            let first_bit = Area::new(x, y + 1, bit_width, line_height - 2);
            let is_empty = self.has_source && self.active.is_some_and(|active| offset > active);
            if !is_empty {
                let gaps_before = (slot % across) as i32 * gap;
                self.paint_byte(canvas, offset, &pieces, first_bit, gaps_before);
            }
            if Some(offset) == self.active {
                let middle = Point::new(x + byte_width / 2, first_bit.bottom() - 1);
                canvas.anchor(middle, NEWLY_WRITTEN);
            }
            if is_size {
                continue;
            }
            byte_number += 1;
            if offset < self.cut_to || is_empty {
                let brace = self.brace(offset, byte_number, byte_width);
                let key = (Some(offset) == self.active).then_some(Key("active byte", 0));
                canvas.text(x, first_bit.bottom(), brace).keyed(key);
            }
        }
        if page.end < self.bytes.end && has_note_row {
            canvas.text_at_right(0, Line::faint("and so on →"));
            self.paint_link_to_source(canvas);
        }
    }

    /// Says what the bytes have to do with the text above them, unless a highlight shows that.
    fn paint_link_to_source(&self, canvas: &mut Canvas<'_>) {
        if !self.has_source || self.active.is_some() {
            return;
        }
        let link = Line::faint(if self.cut_to == 0 {
            "↓ the same bits, spread out to be cut into bytes"
        } else {
            "↓ the same bits, as the file holds them"
        });
        if canvas.is_free(Area::new(0, 0, link.width() + 1, 1)) {
            canvas.text(0, 0, link);
        }
    }

    /// The widest that keeps all the bytes on one line, or else the narrowest.
    fn bit_width(&self, width: i32) -> i32 {
        let count = self.bytes.end - self.bytes.start;
        let mut bit_width = if width > WIDE {
            WIDEST_BIT_WHEN_WIDE
        } else {
            WIDEST_BIT
        };
        while bit_width > narrowest_bit(self.zoom)
            && bytes_across(width, self.file, bit_width) < count
        {
            bit_width -= 1;
        }
        bit_width
    }

    /// The offsets of the bytes in view, if a page holds `size` of them.
    fn page(&self, size: u64) -> Range<u64> {
        let focus = self.active.unwrap_or(self.first_shown);
        let is_one_page = self.bytes.end - self.bytes.start <= size;
        let origin = if is_one_page || focus < self.first_shown {
            self.bytes.start
        } else {
            self.first_shown
        };
        let start = origin + focus.saturating_sub(origin) / size * size;
        start..self.bytes.end.min(start + size)
    }

    /// `╰── byte 3 ──╯`
    fn brace(&self, offset: u64, byte_number: u64, width: i32) -> Line {
        const CORNERS: i32 = 2;
        let names = [
            format!(" byte {} ", number(byte_number)),
            number(byte_number),
        ];
        let fitting = names
            .into_iter()
            .find(|name| width_of(name) + CORNERS <= width);
        let name = fitting.unwrap_or_default();
        let spare = (width - CORNERS - width_of(&name)).max(0) as usize;
        let left = spare / 2;
        let right = spare - left;
        if Some(offset) == self.active {
            Line::of(
                Role::Lit,
                format!("┗{}{name}{}┛", "━".repeat(left), "━".repeat(right)),
            )
        } else {
            Line::faint(format!("╰{}{name}{}╯", "─".repeat(left), "─".repeat(right)))
        }
    }

    /// `first_bit` is the area of the byte's first bit. The others follow to its right. It stands
    /// `gaps_before` columns further right than in the unbroken row.
    fn paint_byte(
        &self,
        canvas: &mut Canvas<'_>,
        offset: u64,
        pieces: &[BytePiece],
        first_bit: Area,
        gaps_before: i32,
    ) {
        let mut area = first_bit;
        let mut role_before = None;
        for piece in pieces {
            if piece.owner == BitOwner::Padding && offset >= self.cut_to {
                continue;
            }
            let role = piece.role(self.file);
            // A wall stands between two codes that colour does not tell apart.
            let looks_alike = role_before == Some(role) || canvas.look != Look::Rich;
            let wall = if looks_alike && !piece.began_earlier {
                "│"
            } else {
                " "
            };
            area.width = piece.bits.len() as i32 * first_bit.width;
            let mut source = self.source_of(piece, offset);
            let is_first_cut = self.active == Some(self.first_shown);
            if is_first_cut && !self.has_source && piece.owner != BitOwner::Padding {
                let key = Key("unbroken row", (area.y as u64) << u32::BITS | area.x as u64);
                canvas.anchor(area.moved(-gaps_before, -DROP).middle(), key);
                source = Some(key);
            }
            self.paint_piece(canvas, piece, area, wall, source);
            area.x += area.width;
            role_before = Some(role);
        }
    }

    /// What a piece of the byte at `offset` comes out of at this step.
    fn source_of(&self, piece: &BytePiece, offset: u64) -> Option<Key> {
        let is_new = self.cut_to == 0 || self.active == Some(offset);
        match piece.owner {
            BitOwner::Symbol { index, .. } if is_new => Some(bits_key(index)),
            BitOwner::Padding if is_new => Some(Key("spare", offset)),
            _ => None,
        }
    }

    /// The owner's name above the bits. `wall` takes the first column of each row.
    fn paint_piece(
        &self,
        canvas: &mut Canvas<'_>,
        piece: &BytePiece,
        area: Area,
        wall: &str,
        source: Option<Key>,
    ) {
        const SPARE: &str = "spare ▼";
        let width = area.width as usize;
        let bit_width = width / piece.bits.len();
        // Each digit stands in the middle of its bit, and the name starts above the first.
        let indent = bit_width / 2;
        let mut digits = String::new();
        for bit in &piece.bits {
            digits += &pad(&format!("{}{bit}", " ".repeat(indent)), bit_width);
        }
        // In the unbroken row, a second name would read as a second symbol.
        let is_repeat = self.cut_to == 0 && piece.began_earlier;
        let name = self.owner_name(piece.owner);
        let is_too_long = width_of(&name) > (width - indent) as i32;
        let name = if self.has_source && (is_repeat || is_too_long) {
            String::new()
        } else {
            cut(&name, width - indent)
        };
        let name = pad(&format!("{}{name}", " ".repeat(indent - 1)), width - 1);

        let role = piece.role(self.file);
        let name_role = match piece.owner {
            BitOwner::Symbol { symbol, .. } => Role::Name(self.file.labels().hue(symbol)),
            BitOwner::Padding => Role::Plain,
            BitOwner::ChunkSize { .. } | BitOwner::Header => role,
        };
        if piece.owner == BitOwner::Padding {
            let x = (area.right() - width_of(SPARE)).max(0);
            canvas
                .text(x, area.y - 1, Line::of(Role::Lit, SPARE))
                .keyed(source);
        }
        let name_rows = (area.height - 1).max(1) as usize;
        let mut lines = vec![Line::of(name_role, pad(wall, width)); name_rows];
        lines[(name_rows - 1) / 2] = Line::of(name_role, wall).and(name_role, name);
        lines.push(Line::of(role, wall).and(role, &digits[1..]));
        canvas.tile(area, Role::Plain, lines).arrives_from(source);
    }

    fn owner_name(&self, owner: BitOwner) -> String {
        match owner {
            BitOwner::Symbol { symbol, .. } => self.file.labels().of(symbol),
            BitOwner::ChunkSize { .. } => "size".into(),
            BitOwner::Header if self.file.packing != Packing::Text => "header".into(),
            BitOwner::Header | BitOwner::Padding => String::new(),
        }
    }
}
