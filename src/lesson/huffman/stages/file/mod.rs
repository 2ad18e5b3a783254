//! File: the bits cut into bytes, and all else that a reader needs.

mod bytes;
mod cards;
pub mod fields;
mod packing;
pub mod parts;
mod rows;

use std::ops::Range;
use std::sync::Arc;

use self::bytes::{Owner, Piece, pieces};
use self::parts::{PartList, parts_of, payload_bytes_before};
use self::rows::{FileRows, Row};
use crate::codec::{Packing, brief};
use crate::format::{BATCH, Field, FilePart, HuffmanLayout, Payload, Value};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::route::{Priority, Stop};
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Area, Canvas};
use crate::scene::{Caption, MainPicture, Pseudocode, Scene, caption};
use crate::words::{counted, listed, number};

/// More lines of bytes than this are too many to read.
const MOST_LINES: u64 = 4;

pub struct FileStage {
    rows: FileRows,
    layout: &'static HuffmanLayout,
    parts: Vec<(FilePart, u64)>,
    /// The bytes that the text took.
    stored: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Opening,
    Header,
    Payload,
    Trailer,
    Closing,
}

impl FileStage {
    pub fn new(file: Arc<DecodedFile>, layout: &'static HuffmanLayout, stored: u64) -> FileStage {
        FileStage {
            parts: parts_of(&file, u64::MAX),
            rows: FileRows::new(file),
            layout,
            stored,
        }
    }

    fn file(&self) -> &DecodedFile {
        &self.rows.file
    }

    fn part_of(&self, row: Row<'_>) -> FilePart {
        match row {
            Row::Field(_, field) => field.kind.part,
            Row::Byte(offset)
                if matches!(
                    bytes::owner(self.file(), 8 * offset),
                    Owner::ChunkSize { .. }
                ) =>
            {
                FilePart::Size
            }
            Row::Byte(_) => FilePart::Payload,
        }
    }

    fn pseudocode(&self, row: Option<Row<'_>>) -> Pseudocode {
        let running = match (row, self.layout.payload) {
            (None, _) => "",
            (Some(Row::Field(_, field)), _) => field.kind.written_at,
            (Some(row), Payload::Chunked { size_written_at })
                if self.part_of(row) == FilePart::Size =>
            {
                size_written_at
            }
            (Some(Row::Byte(_)), _) => self.layout.payload_written_at,
        };
        Pseudocode::at(self.layout.writing, running, Vec::new())
    }

    /// What is being written, above the list of the file's parts.
    fn paint(&self, canvas: &mut Canvas<'_>, part: Part, row: Option<Row<'_>>) {
        let (file, large) = (self.file(), canvas.is_large());
        let bytes = self.rows.code_bytes();
        let written = parts_of(
            file,
            match row {
                Some(Row::Field(_, field)) => field.bits.end,
                Some(Row::Byte(offset)) => 8 * (offset + 1),
                None => u64::MAX * u64::from(part == Part::Closing),
            },
        );
        let part_list = PartList {
            file,
            parts: &self.parts,
            written: &written,
            pointed: row.map(|row| self.part_of(row)),
        };
        let gap = if large {
            3
        } else {
            i32::from(canvas.height >= 10)
        };
        let room = (canvas.height - part_list.height(large) - gap) / packing::rows(large);
        let needed = packing::lines_needed(canvas.width, file, bytes.end - bytes.start)
            .min(MOST_LINES) as i32;
        let top = needed.min(room).max(1) * packing::rows(large) - i32::from(canvas.height < 10);
        let least = if canvas.height < 10 {
            self.parts.len() as i32
        } else {
            part_list.height(large)
        };
        canvas.sheet(top + gap + least, |canvas| {
            let mut above = canvas.part(Area::new(0, 0, canvas.width, top));
            match row {
                Some(Row::Field(index, _)) => cards::fields(&mut above, file, index, large),
                Some(Row::Byte(offset)) if offset < bytes.start => cards::bit_count(
                    &mut above,
                    file,
                    offset + 1 - self.rows.payload.start,
                    large,
                ),
                Some(Row::Byte(offset)) => {
                    packing::paint(&mut above, file, bytes, offset + 1, Some(offset), large)
                }
                None => packing::paint(
                    &mut above,
                    file,
                    bytes.clone(),
                    if part == Part::Opening { 0 } else { bytes.end },
                    None,
                    large,
                ),
            }
            let title = if part == Part::Closing {
                format!("The whole file: {}", counted(file.bytes.len(), "byte"))
            } else {
                "What goes in the file".into()
            };
            part_list.paint(&mut canvas.below(top + gap), &title, large);
        });
    }

    fn byte_caption(&self, offset: u64) -> Caption {
        let (file, pieces) = (self.file(), pieces(self.file(), offset));
        let name = |piece: &Piece| match piece.owner {
            Owner::Symbol { symbol, .. } => Some(file.labels().quoted(symbol)),
            Owner::Header => Some("the header's end".into()),
            Owner::ChunkSize { .. } | Owner::Padding => None,
        };
        let mut symbols: Vec<_> = pieces.iter().filter_map(name).collect();
        symbols.dedup();
        let (names, digits) = (
            listed(symbols.iter().cloned(), symbols.len(), 4, "and"),
            pieces.iter().map(Piece::digits).collect::<String>(),
        );
        let what = match payload_bytes_before(file, offset) {
            0 => format!(
                "A file holds whole bytes, so the {} are cut into eights.",
                counted(file.bits + file.tail.len() as u64, "bit")
            ),
            nth => format!(
                "Byte {} takes the next eight bits, {digits}.",
                number(nth + 1)
            ),
        };
        match (pieces.last(), file.packing) {
            (Some(&Piece { owner: Owner::ChunkSize { chunk }, .. }), _) => {
                let (batch, chunks) = (file.checkpoints[chunk].batch, file.checkpoints.len());
                let size = counted(batch.end - batch.start, "bit");
                let long =
                    if batch.end - batch.start > 127 { " A size this large takes more than one byte." } else { "" };
                match chunks {
                    1 => caption(
                        format!("Write how many bits come next: {}.", number(batch.end - batch.start)),
                        "It is a double check: decoding the text must use up exactly this many bits, or something is wrong.",
                    ),
                    _ => caption(
                        format!(
                            "Write the bit count of chunk {} of {}: it has {size}.",
                            number(chunk + 1),
                            number(chunks)
                        ),
                        format!(
                            "A long payload is kept in chunks of {} symbols, so that several can be decoded at once.{long}",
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
                format!("The bits run out, so this byte is filled up with {}.", counted(bits.len(), "spare zero")),
                match file.header.count {
                    _ if offset + 1 < self.rows.payload.end => {
                        "That is called padding. A long payload is kept in chunks, and each starts on a fresh byte."
                            .into()
                    }
                    Some(count) => format!(
                        "That is called padding. The reader ignores it, because the text's length says to stop after {}.",
                        counted(count, "symbol")
                    ),
                    None => "That is called padding. The reader never looks at it, because END comes first.".into(),
                },
            ),
            (_, Packing::LowFirst) => caption(
                what,
                format!(
                    "This format fills each byte from its right-hand end, so {digits} is stored backwards, as {:08b}.",
                    file.bytes[offset as usize]
                ),
            ),
            (Some(Piece { continues: [_, true], .. }), _) => caption(
                what,
                format!(
                    "This byte holds bits of {names}. The cut falls inside a code, which simply goes on in the next byte."
                ),
            ),
            _ => caption(
                what,
                format!("This byte holds bits of {names}. Eight bits make a byte, whichever codes they came from."),
            ),
        }
    }
}

impl StageScript for FileStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::File;

    fn parts(&self) -> Vec<(Part, u64)> {
        vec![
            (Part::Opening, 1),
            (Part::Header, self.rows.header_fields as u64),
            (Part::Payload, self.rows.payload_bytes() as u64),
            (
                Part::Trailer,
                (self.file().header.fields.len() - self.rows.header_fields) as u64,
            ),
            (Part::Closing, 1),
        ]
    }

    /// One step for each part of the file, the bit count, and the first and the last of the payload's bytes.
    fn stops(&self, part: Part, length: u64) -> Vec<Stop> {
        match part {
            Part::Header => {
                let fields = &self.file().header.fields[..self.rows.header_fields];
                let first_of = |part| fields.iter().position(|field| field.kind.part == part);
                let last_code = fields
                    .iter()
                    .rposition(|field| field.kind.part == self.file().tree_part());
                let whole_table = fields.iter().any(|field| field.value.is_entry());
                let marks = fields::first_marks(fields).take(if whole_table { 1 } else { 3 });
                let label = fields
                    .iter()
                    .take_while(|field| field.kind.part == FilePart::Label)
                    .count()
                    .checked_sub(1);
                let entries = first_of(self.file().tree_part()).filter(|_| whole_table);
                let stops = [
                    fields::of_end(self.file()),
                    label,
                    first_of(FilePart::Length),
                    entries,
                    last_code,
                ]
                .into_iter()
                .flatten();
                Stop::each(
                    stops.chain(marks).map(|index| index as u64),
                    Priority::Wanted,
                )
            }
            Part::Payload => {
                let first = self.rows.code_bytes().start - self.rows.payload.start;
                let middle = if length - first == 3 {
                    first + 1
                } else {
                    first
                };
                Stop::each(
                    [first.saturating_sub(1), first, middle, length - 1],
                    Priority::Always,
                )
            }
            _ => Stop::each(0..length, Priority::Always),
        }
    }

    fn skipped(&self, part: Part, steps: Range<u64>) -> String {
        let count = steps.end - steps.start;
        match (part, self.file().header.fields.get(steps.start as usize)) {
            (Part::Payload, _) => counted(count, "more byte"),
            (Part::Header, Some(field))
                if steps.start == 0 && field.kind.part == FilePart::Label =>
            {
                "the label's details".into()
            }
            (_, Some(field)) if field.value.is_entry() => counted(
                count,
                if field.kind.part == FilePart::Counts {
                    "more count"
                } else {
                    "more code"
                },
            ),
            _ => counted(count, "smaller step"),
        }
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, index): Self::Step) -> Scene<'_> {
        let (file, rows, size) = (self.file(), &self.rows, self.file().bytes.len());
        let done = match part {
            Part::Opening => 0,
            Part::Header => index as usize + 1,
            Part::Payload => rows.header_fields + index as usize + 1,
            Part::Trailer => rows.header_fields + rows.payload_bytes() + index as usize + 1,
            Part::Closing => rows.count(),
        };
        let active = done.checked_sub(1).filter(|_| part != Part::Closing);
        let row = active.map(|row| rows.row(row));
        let caption = match row {
            Some(Row::Byte(offset)) => self.byte_caption(offset),
            Some(Row::Field(
                index,
                Field {
                    value: Value::Code(symbol, code),
                    ..
                },
            )) if index + 1 == rows.header_fields && file.code_list.entries.len() > 1 => caption(
                format!(
                    "Write all the other symbols the same way. The last is {}, with {}.",
                    file.labels().quoted(*symbol),
                    brief(code)
                ),
                "With this list, the reader can draw the tree again.",
            ),
            Some(Row::Field(_, field)) => {
                let explanation = file.explain(field);
                caption(explanation.sentence("Write"), explanation.why_written)
            }
            None if part == Part::Opening => caption(
                "Now save the bits in a file. But the bits alone are not enough.",
                match file.tree_part() {
                    FilePart::Counts => {
                        "The program that opens it, the reader, has never seen our tree. So before the encoded text, called the payload, it gets the counts to build it from."
                    }
                    _ => {
                        "The program that opens it, the reader, has never seen our tree. So besides the encoded text, called the payload, it needs the codes and a few extras."
                    }
                },
            ),
            None if size as u64 > self.stored => caption(
                format!(
                    "The file has {}: more than the {} that we began with!",
                    counted(size, "byte"),
                    number(self.stored)
                ),
                match 8 * self.stored > file.bits * (8 / file.packing.bits_per_byte()) {
                    true => {
                        "The text itself did shrink, but the extras outweigh that. They hardly grow with the text, so on a longer one the file wins."
                    }
                    false => {
                        "The payload alone is no smaller than the text, and the extras come on top."
                    }
                },
            ),
            None => caption(
                format!(
                    "The file is complete, at {}. The text took {}.",
                    counted(size, "byte"),
                    number(self.stored)
                ),
                "Now put away the text, the counts and the tree. The reader gets these bytes and nothing else.",
            ),
        };
        Scene {
            progress: row.map_or("the whole file".into(), |row| {
                format!("the {}", self.part_of(row).name())
            }),
            pseudocode: Some(self.pseudocode(row)),
            detail: Some(Box::new(move |canvas| rows.paint(canvas, done, active))),
            ..Scene::new(
                MainPicture::free(100, move |canvas| self.paint(canvas, part, row)),
                caption,
            )
        }
    }
}
