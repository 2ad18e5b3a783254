//! What happens at one step of File.

use super::pieces::is_chunk_size;
use super::rows::{FileRow, FileRows};
use crate::format::{FilePart, FileTask};
use crate::lesson::huffman::decoded_file::DecodedFile;

/// Each step but the first and the last writes one `row` of the [`FileRows`], in one `part` of the
/// file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileStep {
    Opening,
    /// `index` is the field's place among all the file's fields.
    WriteField {
        row: usize,
        part: FilePart,
        index: usize,
    },
    /// A byte of the payload, or of a chunk's size.
    WriteByte {
        row: usize,
        part: FilePart,
        offset: u64,
    },
    Closing,
}

impl FileStep {
    /// The step that writes this row.
    pub fn writing(rows: &FileRows, row: usize) -> FileStep {
        match rows.row(row) {
            FileRow::Field(index, field) => {
                let part = field.kind.part;
                FileStep::WriteField { row, part, index }
            }
            FileRow::Byte(offset) => {
                let part = if is_chunk_size(&rows.file, offset) {
                    FilePart::Size
                } else {
                    FilePart::Payload
                };
                FileStep::WriteByte { row, part, offset }
            }
        }
    }

    pub fn row(self) -> Option<usize> {
        match self {
            FileStep::WriteField { row, .. } | FileStep::WriteByte { row, .. } => Some(row),
            FileStep::Opening | FileStep::Closing => None,
        }
    }

    pub fn part(self) -> Option<FilePart> {
        match self {
            FileStep::WriteField { part, .. } | FileStep::WriteByte { part, .. } => Some(part),
            FileStep::Opening | FileStep::Closing => None,
        }
    }

    pub fn task(self, file: &DecodedFile) -> Option<FileTask> {
        match self {
            FileStep::WriteField { index, .. } => Some(file.header.fields[index].kind.task),
            FileStep::WriteByte {
                part: FilePart::Size,
                ..
            } => Some(FileTask::ChunkSize),
            FileStep::WriteByte { .. } => Some(FileTask::Payload),
            FileStep::Opening | FileStep::Closing => None,
        }
    }

    /// How many rows are written once this step is done.
    pub fn rows_done(self, rows: &FileRows) -> usize {
        match self {
            FileStep::Opening => 0,
            FileStep::WriteField { row, .. } | FileStep::WriteByte { row, .. } => row + 1,
            FileStep::Closing => rows.count(),
        }
    }

    /// How many bits this step adds to the file. The label is shown as one piece.
    pub fn new_bits(self, file: &DecodedFile) -> Option<u64> {
        match self {
            FileStep::WriteField {
                part: FilePart::Label,
                ..
            } => Some(self.bits_done(file)),
            FileStep::WriteField { index, .. } => Some(file.header.fields[index].size()),
            FileStep::WriteByte { .. } => Some(8),
            FileStep::Opening | FileStep::Closing => None,
        }
    }

    /// How many of the file's bits are written once this step is done.
    pub fn bits_done(self, file: &DecodedFile) -> u64 {
        match self {
            FileStep::Opening => 0,
            FileStep::WriteField { index, .. } => file.header.fields[index].bits.end,
            FileStep::WriteByte { offset, .. } => 8 * (offset + 1),
            FileStep::Closing => 8 * file.bytes.len() as u64,
        }
    }
}
