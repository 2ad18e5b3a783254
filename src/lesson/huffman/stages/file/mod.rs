//! File: the bits cut into bytes, and all else that a reader needs.

mod captions;
mod cards;
pub mod fields;
mod packing;
pub mod parts;
mod picture;
mod pieces;
mod route;
mod rows;
mod source;
mod step;

use std::ops::Range;
use std::sync::Arc;

use self::parts::parts_of;
use self::rows::FileRows;
use self::step::FileStep;
use crate::format::{FilePart, FormatLine, HuffmanLayout};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::lesson::route::{Priority, Stop};
use crate::lesson::stage::{StageName, StageScript};
use crate::scene::{MainPicture, Pseudocode, Scene};
use crate::words::counted;

pub struct FileStage {
    rows: FileRows,
    layout: &'static HuffmanLayout,
    /// The file's parts, each with its size in bits.
    parts: Vec<(FilePart, u64)>,
    /// The bytes that the text took.
    text_bytes: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileStagePart {
    Opening,
    Header,
    Payload,
    Trailer,
    Closing,
}

impl FileStage {
    /// `passage` is the place in the text from which the pictures show it.
    pub fn new(
        file: Arc<DecodedFile>,
        layout: &'static HuffmanLayout,
        text_bytes: u64,
        passage: u64,
    ) -> FileStage {
        FileStage {
            parts: parts_of(&file, u64::MAX),
            rows: FileRows::new(file, passage),
            layout,
            text_bytes,
        }
    }

    fn listing(&self, step: FileStep) -> Pseudocode {
        let lines = self.layout.writing;
        let task = step.task(&self.rows.file);
        let running = task.and_then(|task| FormatLine::doing(task, lines));
        Pseudocode::of(lines, running, Vec::new())
    }
}

impl StageScript for FileStage {
    type Part = FileStagePart;
    type Step = FileStep;
    const NAME: StageName = StageName::File;

    fn parts(&self) -> Vec<(FileStagePart, u64)> {
        vec![
            (FileStagePart::Opening, 1),
            (FileStagePart::Header, self.rows.header_fields as u64),
            (FileStagePart::Payload, self.rows.payload_bytes() as u64),
            (FileStagePart::Trailer, self.rows.trailer_fields() as u64),
            (FileStagePart::Closing, 1),
        ]
    }

    fn step(&self, part: FileStagePart, index: u64) -> FileStep {
        let rows = &self.rows;
        let rows_before = match part {
            FileStagePart::Opening => return FileStep::Opening,
            FileStagePart::Header => 0,
            FileStagePart::Payload => rows.header_fields,
            FileStagePart::Trailer => rows.header_fields + rows.payload_bytes(),
            FileStagePart::Closing => return FileStep::Closing,
        };
        FileStep::writing(rows, rows_before + index as usize)
    }

    fn scene(&self, step: FileStep) -> Scene<'_> {
        let rows = &self.rows;
        let main = MainPicture::free(picture::LEAST_WIDTH, move |canvas| {
            picture::paint(canvas, rows, &self.parts, step)
        });
        Scene {
            progress: match step.part() {
                Some(part) => format!("the {}", part.name()),
                None => "the whole file".into(),
            },
            pseudocode: Some(self.listing(step)),
            detail: Some(Box::new(move |canvas| {
                rows.paint(canvas, step.rows_done(rows), step.row())
            })),
            ..Scene::new(main, captions::of_step(rows, self.text_bytes, step))
        }
    }

    fn stops(&self, part: FileStagePart, length: u64) -> Vec<Stop> {
        match part {
            FileStagePart::Header => route::header_stops(&self.rows),
            FileStagePart::Payload => route::payload_stops(&self.rows),
            _ => Stop::each(0..length, Priority::Always),
        }
    }

    fn skipped(&self, part: FileStagePart, steps: Range<u64>) -> String {
        let count = steps.end - steps.start;
        if part == FileStagePart::Payload {
            let is_in_bit_count =
                self.rows.payload.start + steps.end < self.rows.code_bytes().start;
            if is_in_bit_count {
                return counted(count, "smaller step");
            }
            // The chunks' bit counts lie among the payload's bytes, and are not numbered with them.
            if self.rows.file.has_several_chunks() {
                return "ahead in the payload".into();
            }
            return counted(count, "more byte");
        }
        let Some(first) = self.rows.file.header.fields.get(steps.start as usize) else {
            return counted(count, "smaller step");
        };
        let is_at_start = part == FileStagePart::Header && steps.start == 0;
        match first.kind.part {
            FilePart::Label if is_at_start => "the label's details".into(),
            FilePart::Counts if first.value.is_entry() => counted(count, "more count"),
            FilePart::Codes if first.value.is_entry() => counted(count, "more code"),
            _ => counted(count, "smaller step"),
        }
    }
}
