//! A file as rows, each a field or a byte of the payload. A row is also a step of the stage.

use std::ops::Range;
use std::sync::Arc;

use super::bytes::{Owner, binary, pieces};
use super::fields;
use crate::format::Field;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Area, Canvas, Line, Role, Rows, cut, pad};
use crate::scene::hex_dump;

pub struct FileRows {
    pub file: Arc<DecodedFile>,
    /// How many of the fields come before the payload.
    pub header_fields: usize,
    /// The offsets of the bytes that hold any of the payload.
    pub payload: Range<u64>,
}

#[derive(Clone, Copy)]
pub enum Row<'a> {
    Field(usize, &'a Field),
    Byte(u64),
}

impl FileRows {
    pub fn new(file: Arc<DecodedFile>) -> FileRows {
        let header_end = file.header.end.unwrap_or(0);
        let header_fields = file
            .header
            .fields
            .partition_point(|field| field.bits.end <= header_end);
        let end = file
            .payload_end()
            .map_or(0, |end| end.div_ceil(file.packing.bits_per_byte()))
            .max(header_end.div_ceil(8));
        FileRows {
            header_fields,
            payload: header_end / 8..end,
            file,
        }
    }

    pub fn payload_bytes(&self) -> usize {
        (self.payload.end - self.payload.start) as usize
    }

    /// The payload's bytes, without the size that comes before the first code.
    pub fn code_bytes(&self) -> Range<u64> {
        let is_size = |&byte: &u64| {
            matches!(
                super::bytes::owner(&self.file, byte * 8),
                Owner::ChunkSize { .. }
            )
        };
        self.payload.start + self.payload.clone().take_while(is_size).count() as u64
            ..self.payload.end
    }

    pub fn count(&self) -> usize {
        self.file.header.fields.len() + self.payload_bytes()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let field = |index| Row::Field(index, &self.file.header.fields[index]);
        match index.checked_sub(self.header_fields) {
            None => field(index),
            Some(byte) if byte < self.payload_bytes() => {
                Row::Byte(self.payload.start + byte as u64)
            }
            Some(_) => field(index - self.payload_bytes()),
        }
    }

    pub fn bytes_of(&self, index: usize) -> Range<usize> {
        match self.row(index) {
            Row::Field(_, field) => {
                (field.bits.start / 8) as usize..field.bits.end.div_ceil(8) as usize
            }
            Row::Byte(offset) => offset as usize..offset as usize + 1,
        }
    }

    fn line(&self, index: usize, done: usize, here: bool) -> Line {
        const RAW: usize = 11;
        let (file, role) = (&self.file, if here { Role::Active } else { Role::Strong });
        let digits = file.bytes.len().to_string().len();
        let start = Line::pointer(here).and(
            Role::Faint,
            format!("{:>digits$}  ", self.bytes_of(index).start),
        );
        match (index < done, self.row(index)) {
            (false, Row::Field(_, field)) => {
                start.and(Role::Faint, pad("··", RAW + 2) + &file.explain(field).name)
            }
            (false, Row::Byte(_)) => start.and(Role::Faint, pad("··", RAW + 2) + "payload"),
            (true, Row::Field(_, field)) => {
                let raw =
                    Line::of(role, cut(&fields::raw(file, field), RAW)).padded(RAW as i32 + 2);
                start
                    .then(raw)
                    .and(fields::role(file, field), file.explain(field).name)
            }
            (true, Row::Byte(offset)) => {
                let pieces = pieces(file, offset);
                let raw = Line::of(role, format!("{:02x}", file.bytes[offset as usize]))
                    .and(Role::Plain, " ");
                let names = pieces
                    .iter()
                    .map(|piece| Line::plain(piece.name(file) + " "));
                start
                    .then(raw.then(binary(file, &pieces)).padded(RAW as i32 + 2))
                    .then(names.collect())
            }
        }
    }

    /// The first `done` rows with their bytes in hexadecimal, beside a plain dump if there is room.
    pub fn paint(&self, canvas: &mut Canvas<'_>, done: usize, active: Option<usize>) {
        let bytes = &self.file.bytes;
        let marked = active.map_or(
            if done == 0 {
                0..0
            } else {
                bytes.len()..bytes.len()
            },
            |row| self.bytes_of(row),
        );
        let top = hex_dump::explain(
            canvas,
            bytes
                .get(marked.start)
                .or(bytes.first())
                .copied()
                .unwrap_or(0),
        );
        let mut canvas = canvas.below(top);
        let width = Some(canvas.width - hex_dump::dump_width(bytes))
            .filter(|&width| width >= 38)
            .map_or(canvas.width, |width| width.min(56));
        let rows = Rows {
            count: self.count(),
            focus: done.saturating_sub(1),
            ..Rows::default()
        };
        rows.lines(
            &mut canvas.part(Area::new(0, 0, width - 1, canvas.height)),
            |row| self.line(row, done, Some(row) == active),
        );
        if width < canvas.width {
            let mut beside = canvas.part(Area::new(width, 0, canvas.width - width, canvas.height));
            hex_dump::dump(&mut beside, bytes, marked.end, marked, Role::Active);
        }
    }
}
