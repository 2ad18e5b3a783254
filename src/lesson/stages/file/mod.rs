//! File: every byte that was written, with each part named.

mod bytes;
mod dump;
pub mod fields;

use std::ops::Range;
use std::sync::Arc;

pub use dump::dump;

use self::bytes::{Owner, Piece, binary, pieces};
use crate::choice::Choice;
use crate::codec::Packing;
use crate::format::{BATCH, Field, FieldKind, Format};
use crate::lesson::label::{cut, pad};
use crate::lesson::picture::{Line, Role, Rows, Size, tape};
use crate::lesson::playback::Playback;
use crate::lesson::scene::{Caption, Listing, Panel, Scene, Side, Strip, caption};
use crate::lesson::stage::{Script, StageName};
use crate::words::{counted, listed, number};

const HUFFWALK: &[&str] = &[
    "write the header",
    "for each symbol",
    "  write it and its code",
    "write the payload's size",
    "pack the bits into bytes",
    "write the checksum",
];
const PREORDER: &[&str] = &[
    "write(node):",
    "  if node is a leaf",
    "    put 1 and its symbol",
    "  else put 0,",
    "    write(left), write(right)",
    "put each bit as a character",
];
const ALGS4: &[&str] = &[
    "write(node):",
    "  if node is a leaf",
    "    put 1 and its symbol",
    "  else put 0,",
    "    write(left), write(right)",
    "put the size in 32 bits",
    "pack the bits into bytes",
];
const CSE13S: &[&str] = &[
    "write the header",
    "dump(node):",
    "  if node is a leaf",
    "    put L and its symbol",
    "  else dump(left),",
    "    dump(right), put I",
    "pack the bits, low end first",
];
const GZIP: &[&str] = &[
    "write the header",
    "start a block",
    "write the code lengths",
    "pack the bits, low end first",
    "write the trailer",
];

pub struct File {
    file: Arc<Playback>,
    format: Format,
    /// How many of the fields come before the payload.
    leading: usize,
    /// The offsets of the bytes that hold any of the payload.
    payload: Range<u64>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Header,
    Payload,
    Trailer,
    Closing,
}

/// A line of the listing, which is also a step.
enum Row<'a> {
    Field(&'a Field),
    Byte(u64),
}

impl File {
    pub fn new(file: Arc<Playback>, format: Format) -> File {
        let header_end = file.header.end.unwrap_or(0);
        let leading = file.header.fields.partition_point(|field| field.bits.end <= header_end);
        let end =
            file.payload_end().map_or(0, |end| end.div_ceil(file.packing.bits_per_byte())).max(header_end.div_ceil(8));
        File { format, leading, payload: header_end / 8..end, file }
    }

    fn payload_bytes(&self) -> usize {
        (self.payload.end - self.payload.start) as usize
    }

    fn rows(&self) -> usize {
        self.file.header.fields.len() + self.payload_bytes()
    }

    fn row(&self, index: usize) -> Row<'_> {
        match index.checked_sub(self.leading) {
            None => Row::Field(&self.file.header.fields[index]),
            Some(byte) if byte < self.payload_bytes() => Row::Byte(self.payload.start + byte as u64),
            Some(_) => Row::Field(&self.file.header.fields[index - self.payload_bytes()]),
        }
    }

    fn bytes_of(&self, index: usize) -> Range<usize> {
        match self.row(index) {
            Row::Field(field) => (field.bits.start / 8) as usize..field.bits.end.div_ceil(8) as usize,
            Row::Byte(offset) => offset as usize..offset as usize + 1,
        }
    }

    fn line(&self, index: usize, done: usize, here: bool) -> Line {
        const RAW: usize = 11;
        let (raw, name) = match self.row(index) {
            Row::Field(field) => {
                let role = if fields::is_table(field.kind) { Role::Good } else { Role::Plain };
                (
                    Line::of(if here { Role::Active } else { role }, cut(&fields::raw(&self.file, field), RAW)),
                    Line::of(role, fields::gloss(&self.file, field).name),
                )
            }
            Row::Byte(offset) => {
                let pieces = pieces(&self.file, offset);
                let hex = Line::of(
                    if here { Role::Active } else { Role::Plain },
                    format!("{:02x}", self.file.bytes[offset as usize]),
                );
                let lead = matches!(pieces.first(), Some(Piece { owner: Owner::Symbol { .. } | Owner::Header, .. }))
                    .then(|| Line::of(Role::Bits, "payload "));
                let names = lead
                    .into_iter()
                    .chain(pieces.iter().map(|piece| Line::of(piece.role(), piece.name(&self.file) + " ")));
                (hex.and(Role::Plain, " ").then(binary(&pieces, self.file.packing)), names.collect())
            }
        };
        let digits = self.file.bytes.len().to_string().len();
        let start = Line::pointer(here).and(Role::Faint, format!("{:>digits$}  ", self.bytes_of(index).start));
        match (index < done, self.row(index)) {
            (true, _) => start.then(raw.padded(RAW + 2)).then(name),
            (false, Row::Field(field)) => {
                start.and(Role::Faint, pad("··", RAW + 2) + &fields::gloss(&self.file, field).name)
            }
            (false, Row::Byte(_)) => start.and(Role::Faint, pad("··", RAW + 2) + "payload"),
        }
    }

    /// The codes around a byte, in reading order, with that byte's bits in brackets.
    fn packing_strip(&self, offset: u64) -> Strip<'_> {
        let item = move |index: usize| {
            let own = self.payload.start + index as u64;
            let pieces = pieces(&self.file, own);
            let digits = |(at, piece): (usize, &Piece)| {
                Line::of(
                    if own > offset { Role::Faint } else { piece.role() },
                    format!("{}{}", if at > 0 { " " } else { "" }, piece.digits()),
                )
            };
            let inner: Line = pieces.iter().enumerate().map(digits).collect();
            let gap = if pieces.last().is_some_and(|piece| piece.continues[1]) { "" } else { " " };
            (if own == offset { Line::of(Role::Active, "[").then(inner).and(Role::Active, "]") } else { inner })
                .and(Role::Plain, gap)
        };
        // The size that comes before the first code is no code, and would be read as one.
        let is_size =
            |&byte: &u64| matches!(pieces(&self.file, byte)[..], [Piece { owner: Owner::ChunkSize { .. }, .. }]);
        let skipped = (self.payload.start..offset).take_while(is_size).count();
        let focus = (offset - self.payload.start) as usize - skipped;
        Strip::new("bits", move |width| {
            tape(width, self.payload_bytes() - skipped, focus, |index| item(index + skipped))
        })
    }

    fn byte_strip(&self, offset: u64) -> Strip<'_> {
        let byte = self.file.bytes[offset as usize];
        let line = match self.file.packing {
            Packing::Text => Line::plain(format!("the character {}", char::from(byte))),
            packing => binary(&pieces(&self.file, offset), packing),
        };
        let note = if self.file.packing == Packing::LowFirst { "filled from the right" } else { "" };
        Strip::fixed("byte", line.and(Role::Plain, " = ").and(Role::Lit, format!("{byte:#04x}"))).noting(note)
    }

    fn byte_caption(&self, offset: u64) -> Caption {
        let (file, pieces) = (&self.file, pieces(&self.file, offset));
        let symbols: Vec<_> = pieces
            .iter()
            .filter_map(|piece| match piece.owner {
                Owner::Symbol { symbol, .. } => Some(file.labels().quoted(symbol)),
                Owner::Header => Some("the header's end".into()),
                Owner::ChunkSize { .. } | Owner::Padding => None,
            })
            .collect();
        let names = listed(symbols.iter().cloned(), symbols.len(), 5, "and");
        let (digits, byte) = (pieces.iter().map(Piece::digits).collect::<String>(), file.bytes[offset as usize]);
        let what = format!(
            "Pack {digits}{} into the byte {byte:02x}.",
            if symbols.is_empty() { String::new() } else { format!(", from {names},") }
        );
        match (pieces.last(), file.packing) {
            (Some(&Piece { owner: Owner::ChunkSize { chunk }, .. }), _) => {
                let (batch, chunks) = (file.checkpoints[chunk].batch, file.checkpoints.len());
                let size = counted(batch.end - batch.start, "bit");
                let long = if batch.end - batch.start > 127 {
                    " A size takes a byte for every seven of its bits."
                } else {
                    ""
                };
                match chunks {
                    1 => caption(
                        format!("Write the size of the payload, {size}."),
                        format!("Whatever comes after those bits in the last byte is padding.{long}"),
                    ),
                    _ => caption(
                        format!("Write the size of chunk {} of {}, {size}.", number(chunk + 1), number(chunks)),
                        format!(
                            "Each {} symbols start on a fresh byte, so chunks can be decoded side by side.{long}",
                            number(BATCH)
                        ),
                    ),
                }
            }
            (_, Packing::Text) => caption(
                format!("Write the bit {digits}, from the code of {names}, as a character."),
                "That spends a whole byte on one bit: easy to read, but eight times the size.",
            ),
            (Some(Piece { owner: Owner::Padding, bits, .. }), _) => caption(
                what,
                format!(
                    "A file holds only whole bytes, so this one is filled up with {} of padding.",
                    counted(bits.len(), "bit")
                ),
            ),
            (_, Packing::LowFirst) => {
                caption(what, "The first bit goes in the lowest place, on the right, so the byte reads backwards.")
            }
            (Some(Piece { continues: [_, true], .. }), _) => {
                caption(what, "Codes pay no heed to the ends of bytes: the last one goes on in the next byte.")
            }
            _ => caption(what, "Eight bits make a byte, whichever codes they came from."),
        }
    }

    fn listing(&self, row: Option<Row<'_>>) -> Option<Listing> {
        let lines = match self.format {
            Format::Preorder => PREORDER,
            Format::Algs4 => ALGS4,
            Format::Cse13s => CSE13S,
            Format::Gzip => GZIP,
            Format::Huffwalk | Format::Rle => HUFFWALK,
        };
        let running = match (&row, self.format) {
            (None, _) => "",
            (Some(Row::Byte(offset)), _) if matches!(bytes::owner(&self.file, offset * 8), Owner::ChunkSize { .. }) => {
                "write the payload"
            }
            (Some(Row::Byte(_)), Format::Preorder) => "put each",
            (Some(Row::Byte(_)), _) => "pack",
            (Some(Row::Field(field)), format) => match (field.kind, format) {
                (FieldKind::Entry { .. }, _) => "write it",
                (FieldKind::Leaf(..), Format::Cse13s) => "put L",
                (FieldKind::Leaf(..), _) => "put 1",
                (FieldKind::Inner(_), Format::Cse13s) => "dump(right)",
                (FieldKind::Inner(_), _) => "else put",
                (FieldKind::Count(_), Format::Algs4) => "put the size",
                (FieldKind::Checksum(_), Format::Huffwalk) => "write the checksum",
                (FieldKind::Checksum(_) | FieldKind::OriginalSize(_), _) => "write the trailer",
                (FieldKind::Block { .. }, _) => "start",
                (kind, _) if fields::is_table(kind) => "write the code",
                _ => "write the header",
            },
        };
        let offset = row.map(|row| match row {
            Row::Field(field) => field.bits.start / 8,
            Row::Byte(offset) => offset,
        });
        Listing::at(lines, running, Vec::from_iter(offset.map(|offset| ("offset", number(offset)))))
    }
}

impl Script for File {
    type Part = Part;
    const NAME: StageName = StageName::File;

    fn parts(&self) -> Vec<(Part, u64)> {
        let trailing = self.file.header.fields.len() - self.leading;
        vec![
            (Part::Opening, 1),
            (Part::Header, self.leading as u64),
            (Part::Payload, self.payload_bytes() as u64),
            (Part::Trailer, trailing as u64),
            (Part::Closing, 1),
        ]
    }

    fn scene(&self, part: Part, index: u64) -> Scene<'_> {
        let (file, size) = (&self.file, self.file.bytes.len());
        let done = match part {
            Part::Opening => 0,
            Part::Header => index as usize + 1,
            Part::Payload => self.leading + index as usize + 1,
            Part::Trailer => self.leading + self.payload_bytes() + index as usize + 1,
            Part::Closing => self.rows(),
        };
        let active = done.checked_sub(1).filter(|_| part != Part::Closing);
        let format = Strip::fixed(
            "format",
            Line::of(Role::Strong, self.format.name()).and(Role::Plain, format!(": {}", self.format.meaning())),
        );
        let (strips, caption) = match active.map(|row| self.row(row)) {
            Some(Row::Byte(offset)) => {
                (vec![self.packing_strip(offset), self.byte_strip(offset)], self.byte_caption(offset))
            }
            Some(Row::Field(field)) => {
                let gloss = fields::gloss(file, field);
                (
                    vec![format, Strip::fixed("field", Line::of(Role::Lit, fields::raw(file, field)))],
                    caption(format!("Write {}.", gloss.phrase), gloss.why),
                )
            }
            None if part == Part::Opening => (
                vec![format],
                caption(
                    "File packs the bits into bytes, with all that a decoder will need.",
                    "The bits alone mean nothing: whoever reads them must also know the codes, and where to stop.",
                ),
            ),
            None => (
                vec![format],
                caption(
                    format!("The file is complete, at {}.", counted(size, "byte")),
                    "From here on the text and its counts are put away. Decode gets only these bytes.",
                ),
            ),
        };

        let marked = active.map_or(if done == 0 { 0..0 } else { size..size }, |row| self.bytes_of(row));
        let written = marked.end;
        let role = move |offset: usize| {
            let field =
                file.header.fields.get(file.header.fields.partition_point(|field| field.bits.end <= offset as u64 * 8));
            if self.payload.contains(&(offset as u64)) {
                Role::Bits
            } else if field.is_some_and(|field| fields::is_table(field.kind)) {
                Role::Good
            } else {
                Role::Plain
            }
        };
        let rows = Rows { count: self.rows(), focus: done.saturating_sub(1), ..Rows::default() };
        let paint = move |view| rows.clone().paint(view, |row, _| self.line(row, done, Some(row) == active));
        Scene {
            progress: format!("byte {} of {}", number(written), number(size)),
            strips,
            side: Side::Aside(dump("All its bytes", &file.bytes, written, marked, Role::Active, role)),
            listing: self.listing(active.map(|row| self.row(row))),
            ..Scene::new(Panel::text("The file, part by part", Size::new(44, 4), paint), caption)
        }
    }
}
