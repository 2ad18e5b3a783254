//! File's main picture: what is being written, above the list of the file's parts.

use super::cards::Cards;
use super::packing::{self, PackedBytes};
use super::parts::{PartList, parts_of};
use super::rows::FileRows;
use super::step::FileStep;
use super::zoom::FileZoom;
use crate::format::FilePart;
use crate::picture::{Area, Canvas};
use crate::words::counted;

/// The pseudocode is hidden if it would leave the picture narrower than this.
pub const LEAST_WIDTH: i32 = 100;
/// More lines of bytes than this are too many to read.
const MOST_LINES: u64 = 4;
/// Below this height the picture does without its gap, the note above the bytes, and the title.
const SHORT: i32 = 10;

/// `parts` are the file's parts, each with its whole size in bits.
pub fn paint(canvas: &mut Canvas<'_>, rows: &FileRows, parts: &[(FilePart, u64)], step: FileStep) {
    let file = &*rows.file;
    let zoom = FileZoom::of(canvas);
    let part_list = PartList {
        file,
        parts,
        written: &parts_of(file, step.bits_done(file)),
        pointed: step.part(),
    };
    let title = if step == FileStep::Closing {
        format!("The whole file: {}", counted(file.bytes.len(), "byte"))
    } else {
        "What goes in the file".into()
    };

    let is_short = canvas.height < SHORT;
    let gap = match zoom {
        FileZoom::Large => 3,
        FileZoom::Usual if is_short => 0,
        FileZoom::Usual => 1,
    };
    let mut list_height = part_list.height(zoom);
    let lines_that_fit = (canvas.height - list_height - gap) / zoom.byte_line_height();
    let lines_needed = packing::lines_needed(canvas.width, rows).min(MOST_LINES) as i32;
    let mut top_height = lines_needed.min(lines_that_fit).max(1) * zoom.byte_line_height();
    if is_short {
        top_height -= 1;
        list_height = parts.len() as i32;
    }

    canvas.sheet(top_height + gap + list_height, |canvas| {
        let top = Area::new(0, 0, canvas.width, top_height);
        paint_writing(&mut canvas.part(top), rows, step, zoom);
        part_list.paint(&mut canvas.below(top_height + gap), &title, zoom);
    });
}

/// Fields and the bit count are shown as cards. Any other step shows the payload.
fn paint_writing(canvas: &mut Canvas<'_>, rows: &FileRows, step: FileStep, zoom: FileZoom) {
    let file = &*rows.file;
    let bytes = rows.code_bytes();
    let cards = Cards { file, zoom };
    let mut packed = PackedBytes {
        file,
        bytes: bytes.clone(),
        cut_to: 0,
        active: None,
        zoom,
    };
    match step {
        FileStep::Opening => packed.paint(canvas),
        FileStep::WriteField { index, .. } => cards.paint_fields(canvas, index),
        FileStep::WriteByte { offset, .. } if offset < bytes.start => {
            cards.paint_bit_count(canvas, offset + 1 - rows.payload.start);
        }
        FileStep::WriteByte { offset, .. } => {
            packed.cut_to = offset + 1;
            packed.active = Some(offset);
            packed.paint(canvas);
        }
        FileStep::Closing => {
            packed.cut_to = bytes.end;
            packed.paint(canvas);
        }
    }
}
