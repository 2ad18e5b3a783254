//! File's main picture: what is being written, between the row that it comes from and the list of
//! the file's parts that it goes into.

use super::cards::Cards;
use super::packing::{self, PackedBytes};
use super::parts::{PartList, parts_of};
use super::rows::FileRows;
use super::source;
use super::step::FileStep;
use crate::format::FilePart;
use crate::lesson::huffman::passage::SHORT_TEXT;
use crate::picture::{Area, Canvas, Zoom};
use crate::words::counted;

/// The pseudocode is hidden if it would leave the picture narrower than this.
pub const LEAST_WIDTH: i32 = 100;
/// More lines of bytes than this are too many to read.
const MOST_LINES: i32 = 4;
/// Below this height the picture does without its gap, the note above the bytes, and the title.
const SHORT: i32 = 10;

/// How the rows are shared out, from the top down. It is the same at every step.
struct FileLayout {
    zoom: Zoom,
    /// 0 if the source is left out.
    source_height: i32,
    writing_height: i32,
    gap: i32,
    list_zoom: Zoom,
    list_height: i32,
}

impl FileLayout {
    fn fitting(canvas: &Canvas<'_>, rows: &FileRows, list: &PartList<'_>) -> FileLayout {
        // For a long text, more bytes are worth more than larger ones.
        let is_long = packing::lines_needed(canvas.width, rows, canvas.zoom()) > MOST_LINES as u64;
        let zoom = if is_long {
            canvas.zoom().min(Zoom::Large)
        } else {
            canvas.zoom()
        };
        let line_height = packing::line_height(zoom);
        let list_zoom = zoom.min(Zoom::Large);
        let mut layout = FileLayout {
            zoom,
            source_height: 0,
            writing_height: line_height,
            gap: zoom.pick(1, 2, 2),
            list_zoom,
            list_height: list.height(list_zoom),
        };
        if canvas.height < SHORT {
            layout.writing_height -= 1;
            layout.gap = 0;
            layout.list_height = list.parts.len() as i32;
            return layout;
        }

        // A word's bytes show all of its text, so a small picture of them needs no source.
        let lines = packing::lines_needed(canvas.width, rows, zoom);
        let wants_source = zoom > Zoom::Usual || is_long;
        if wants_source && layout.height() + source::height(zoom) <= canvas.height {
            layout.source_height = source::height(zoom);
        }
        let more_lines = (canvas.height - layout.height()).max(0) / line_height;
        let lines = lines.clamp(1, MOST_LINES as u64) as i32;
        layout.writing_height = lines.min(1 + more_lines) * line_height;
        if layout.height() - layout.list_height + list.height(zoom) <= canvas.height {
            layout.list_zoom = zoom;
            layout.list_height = list.height(zoom);
        }
        layout
    }

    fn height(&self) -> i32 {
        self.source_height + self.writing_height + self.gap + self.list_height
    }
}

/// `parts` are the file's parts, each with its whole size in bits.
pub fn paint(canvas: &mut Canvas<'_>, rows: &FileRows, parts: &[(FilePart, u64)], step: FileStep) {
    let file = &*rows.file;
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

    let layout = FileLayout::fitting(canvas, rows, &part_list);
    canvas.sheet(layout.height(), |canvas| {
        // The label comes from nowhere.
        if layout.source_height > 0 && step.part() != Some(FilePart::Label) {
            source::paint(canvas, rows, step, layout.zoom);
        }
        let writing = Area::new(0, layout.source_height, canvas.width, layout.writing_height);
        paint_writing(&mut canvas.part(writing), rows, step, &layout);
        let mut below = canvas.below(writing.bottom() + layout.gap);
        part_list.paint(&mut below, &title, layout.list_zoom, step.new_bits(file));
    });
}

/// Fields and the bit count are shown as cards. Any other step shows the payload.
fn paint_writing(canvas: &mut Canvas<'_>, rows: &FileRows, step: FileStep, layout: &FileLayout) {
    let zoom = layout.zoom;
    let has_source = layout.source_height > 0;
    let file = &*rows.file;
    let bytes = rows.code_bytes();
    let cards = Cards {
        file,
        zoom,
        has_source,
    };
    let mut packed = PackedBytes {
        file,
        bytes: bytes.clone(),
        first_shown: rows.passage_byte(),
        has_source,
        cut_to: 0,
        active: None,
        zoom,
    };
    match step {
        FileStep::Opening => {
            // A long text's codes are long, and are hard to follow with no bytes to go by.
            if file.symbols > SHORT_TEXT as u64 {
                packed.cut_to = bytes.end;
            }
            packed.paint(canvas);
        }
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
