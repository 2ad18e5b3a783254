//! A file as rows, each a field or a byte of the payload. A row is also a step of the stage.

use std::ops::Range;
use std::sync::Arc;

use super::fields;
use super::pieces::{binary, is_chunk_size, pieces};
use crate::format::Field;
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Area, Canvas, Line, Role, Rows, cut, pad};
use crate::scene::hex_dump;

/// The columns for a row's bytes: enough for one in hexadecimal and in binary.
const RAW_WIDTH: usize = 11;
/// The same with the gap after them.
const RAW_COLUMN: usize = RAW_WIDTH + 2;
/// The least and the most columns that the rows take when a dump stands beside them.
const LEAST_WIDTH: i32 = 38;
const MOST_WIDTH: i32 = 56;

pub struct FileRows {
    pub file: Arc<DecodedFile>,
    /// How many of the fields come before the payload.
    pub header_fields: usize,
    /// The offsets of the bytes that hold any of the payload.
    pub payload: Range<u64>,
    /// The place in the text from which the pictures show it.
    pub passage: u64,
}

#[derive(Clone, Copy)]
pub enum FileRow<'a> {
    /// A field, with its place among the file's fields.
    Field(usize, &'a Field),
    /// The offset of a byte of the payload.
    Byte(u64),
}

impl FileRows {
    pub fn new(file: Arc<DecodedFile>, passage: u64) -> FileRows {
        let header_end = file.header.end.unwrap_or(0);
        let payload_end = file.payload_end().unwrap_or(0);
        let end = payload_end.div_ceil(file.packing.bits_per_byte());
        FileRows {
            header_fields: file
                .header
                .fields
                .partition_point(|field| field.bits.end <= header_end),
            payload: header_end / 8..end.max(header_end.div_ceil(8)),
            passage,
            file,
        }
    }

    pub fn payload_bytes(&self) -> usize {
        (self.payload.end - self.payload.start) as usize
    }

    pub fn trailer_fields(&self) -> usize {
        self.file.header.fields.len() - self.header_fields
    }

    /// The payload's bytes, without the size that comes before the first code.
    pub fn code_bytes(&self) -> Range<u64> {
        let mut bytes = self.payload.clone();
        while !bytes.is_empty() && is_chunk_size(&self.file, bytes.start) {
            bytes.start += 1;
        }
        bytes
    }

    /// The offset of the byte in which the passage starts.
    pub fn passage_byte(&self) -> u64 {
        let file = &self.file;
        let decoded = file.last_batch(|checkpoint| checkpoint.symbols_before <= self.passage);
        let checkpoint = decoded.checkpoint;
        let in_batch = file.bits_before(self.passage) - checkpoint.bits_before;
        let offset = (checkpoint.batch.start + in_batch) / file.packing.bits_per_byte();
        offset.max(self.code_bytes().start)
    }

    pub fn count(&self) -> usize {
        self.file.header.fields.len() + self.payload_bytes()
    }

    pub fn row(&self, row: usize) -> FileRow<'_> {
        let fields = &self.file.header.fields;
        if row < self.header_fields {
            FileRow::Field(row, &fields[row])
        } else if row < self.header_fields + self.payload_bytes() {
            FileRow::Byte(self.payload.start + (row - self.header_fields) as u64)
        } else {
            let index = row - self.payload_bytes();
            FileRow::Field(index, &fields[index])
        }
    }

    fn bytes_of(&self, row: usize) -> Range<usize> {
        match self.row(row) {
            FileRow::Field(_, field) => {
                (field.bits.start / 8) as usize..field.bits.end.div_ceil(8) as usize
            }
            FileRow::Byte(offset) => offset as usize..offset as usize + 1,
        }
    }

    /// The first `done` rows with their bytes in hexadecimal, beside a plain dump if there is room.
    pub fn paint(&self, canvas: &mut Canvas<'_>, done: usize, active: Option<usize>) {
        let bytes = &self.file.bytes;
        let marked = match active {
            Some(row) => self.bytes_of(row),
            None if done == 0 => 0..0,
            None => bytes.len()..bytes.len(),
        };
        let example = bytes.get(marked.start).or(bytes.first());
        let top = hex_dump::explain(canvas, example.copied().unwrap_or(0));
        let mut canvas = canvas.below(top);

        let beside_dump = canvas.width - hex_dump::dump_width(bytes);
        let width = if beside_dump >= LEAST_WIDTH {
            beside_dump.min(MOST_WIDTH)
        } else {
            canvas.width
        };
        let rows = Rows {
            count: self.count(),
            focus: done.saturating_sub(1),
            ..Rows::default()
        };
        let left = Area::new(0, 0, width - 1, canvas.height);
        rows.lines(&mut canvas.part(left), |row| self.line(row, done, active));
        if width < canvas.width {
            let mut right = canvas.part(Area::new(width, 0, canvas.width - width, canvas.height));
            hex_dump::dump(&mut right, bytes, marked.end, marked, Role::Active);
        }
    }

    fn line(&self, row: usize, done: usize, active: Option<usize>) -> Line {
        let is_active = Some(row) == active;
        let digits = self.file.bytes.len().to_string().len();
        let offset = format!("{:>digits$}  ", self.bytes_of(row).start);
        let start = Line::pointer(is_active).and(Role::Faint, offset);
        if row < done {
            let role = if is_active {
                Role::Active
            } else {
                Role::Strong
            };
            return start.then(self.written(row, role));
        }
        let name = match self.row(row) {
            FileRow::Field(_, field) => self.file.explain(field).name,
            FileRow::Byte(_) => "payload".into(),
        };
        start.and(Role::Faint, pad("··", RAW_COLUMN) + &name)
    }

    /// A row's bytes in this role, and then what they stand for.
    fn written(&self, row: usize, role: Role) -> Line {
        let file = &self.file;
        match self.row(row) {
            FileRow::Field(_, field) => {
                let raw = Line::of(role, cut(&fields::raw(file, field), RAW_WIDTH));
                let name = file.explain(field).name;
                raw.padded(RAW_COLUMN as i32)
                    .and(fields::role(file, field), name)
            }
            FileRow::Byte(offset) => {
                let pieces = pieces(file, offset);
                let hex = Line::of(role, format!("{:02x}", file.bytes[offset as usize]));
                let raw = hex.and(Role::Plain, " ").then(binary(file, &pieces));
                let mut line = raw.padded(RAW_COLUMN as i32);
                for piece in &pieces {
                    line = line.and(Role::Plain, piece.name(file) + " ");
                }
                line
            }
        }
    }
}
