//! The sizes of a file's parts, and the list that shows them.

use std::ops::Range;

use super::zoom::FileZoom;
use crate::format::{Field, FilePart};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Canvas, Line, Role, pad, width_of};
use crate::words::{counted, number, rounded};

/// Below this width the list has shorter words.
const NARROW: i32 = 60;
/// The title, and an empty row below it.
const TITLE_HEIGHT: i32 = 2;
const NAME_WIDTH: usize = 12;
/// The columns of a line that the pointer, the name, the unit and the spaces take.
const FIXED_WIDTH: i32 = 22;
/// The most squares in a bar.
const LONGEST_BAR: u64 = 80;
/// A large picture has wide squares if no part has more bytes than this.
const MOST_WIDE_SQUARES: u64 = 24;
/// Beyond this many bits, a fraction of a byte is not worth showing.
const MOST_EXACT_BITS: u64 = 800;

/// Where the last field's part starts, among these fields.
pub fn start_of_part(fields: &[Field]) -> usize {
    let part = fields.last().map(|field| field.kind.part);
    let before = fields
        .iter()
        .rposition(|field| Some(field.kind.part) != part);
    before.map_or(0, |before| before + 1)
}

/// The parts in the order they start, each with its bits among the file's first `end`. The payload
/// has its padding.
pub fn parts_of(file: &DecodedFile, end: u64) -> Vec<(FilePart, u64)> {
    let end = end.min(8 * file.bytes.len() as u64);
    let mut parts: Vec<(FilePart, u64)> = Vec::new();
    let mut header_parts = 0;
    for field in &file.header.fields {
        let size = bits_before(field.bits.clone(), end);
        match parts.iter_mut().find(|(part, _)| *part == field.kind.part) {
            Some((_, total)) => *total += size,
            None => parts.push((field.kind.part, size)),
        }
        if file.header.holds(field) {
            header_parts = parts.len();
        }
    }
    let Some(header_end) = file.header.end else {
        return parts;
    };

    // The payload is no field. It lies after the header, and has all the bits that are left.
    let mut payload_place = header_parts;
    if file.is_chunked() {
        parts.insert(
            payload_place,
            (FilePart::Size, bits_of_chunk_sizes(file, header_end, end)),
        );
        payload_place += 1;
    }
    let taken: u64 = parts.iter().map(|&(_, size)| size).sum();
    parts.insert(
        payload_place,
        (FilePart::Payload, end.saturating_sub(taken)),
    );
    parts
}

/// How many of these bits lie before `end`.
fn bits_before(bits: Range<u64>, end: u64) -> u64 {
    bits.end.min(end).saturating_sub(bits.start)
}

/// The bits before `end` that hold the chunks' sizes, which are all that lies between the chunks.
fn bits_of_chunk_sizes(file: &DecodedFile, header_end: u64, end: u64) -> u64 {
    let mut total = 0;
    let mut size_start = header_end;
    for chunk in &file.checkpoints {
        total += bits_before(size_start..chunk.batch.start, end);
        size_start = chunk.batch.end.next_multiple_of(8);
    }
    total
}

/// How many of the bytes before this offset are the payload's.
pub fn payload_bytes_before(file: &DecodedFile, offset: u64) -> u64 {
    let parts = parts_of(file, 8 * offset);
    let payload = parts.iter().find(|(part, _)| *part == FilePart::Payload);
    payload.map_or(0, |(_, bits)| bits.div_ceil(8))
}

/// Bits as bytes, with a fraction where a format's parts do not end on one.
pub fn in_bytes(bits: u64) -> String {
    if bits.is_multiple_of(8) || bits > MOST_EXACT_BITS {
        return number(bits.div_ceil(8));
    }
    // A tenth of a byte is 0.8 bits.
    let tenths = (bits as f64 / 0.8).round();
    rounded(tenths / 10.0)
}

/// What a part is for.
fn purpose(part: FilePart, file: &DecodedFile) -> String {
    match part {
        FilePart::Label => "what kind of file this is".into(),
        FilePart::Length => match file.header.count {
            Some(count) => format!("stop after {}", counted(count, "symbol")),
            None => "a second check for damage".into(),
        },
        FilePart::Codes => "so the tree can be rebuilt".into(),
        FilePart::Counts => "so Build can be run again".into(),
        FilePart::Size if file.checkpoints.len() > 1 => "how many bits each chunk has".into(),
        FilePart::Size => "a double check on the payload".into(),
        FilePart::Payload if file.fault.is_some() => "and the rest: it is damaged".into(),
        FilePart::Payload => format!(
            "the encoded text: {}",
            counted(file.bits_with_tail(), "bit")
        ),
        FilePart::Checksum => "shows if the file is damaged".into(),
    }
}

/// The same for a narrow screen.
fn short_purpose(part: FilePart, file: &DecodedFile) -> &'static str {
    match part {
        FilePart::Label => "the kind of file",
        FilePart::Length if file.header.count.is_none() => "a second check",
        FilePart::Length => "when to stop",
        FilePart::Codes | FilePart::Counts => "to rebuild the tree",
        FilePart::Size if file.checkpoints.len() > 1 => "of each chunk",
        FilePart::Size => "of the payload",
        FilePart::Payload if file.fault.is_some() => "and what follows",
        FilePart::Payload => "the encoded text",
        FilePart::Checksum => "to notice damage",
    }
}

/// How the squares of a bar look: one for what is written, and one for what is still to come.
#[derive(Clone, Copy)]
struct BarSquares {
    solid: &'static str,
    hollow: &'static str,
    width: i32,
}

const WIDE_SQUARES: BarSquares = BarSquares {
    solid: "██ ",
    hollow: "░░ ",
    width: 3,
};
const SMALL_SQUARES: BarSquares = BarSquares {
    solid: "■",
    hollow: "·",
    width: 1,
};

/// The measures that all lines of the list share, so that their columns line up.
struct PartColumns {
    is_narrow: bool,
    size_width: usize,
    squares: BarSquares,
    /// The largest part's bytes, and the squares that its bar has.
    most_bytes: u64,
    most_squares: u64,
}

impl PartColumns {
    fn squares_for(&self, bits: u64) -> usize {
        let squares = (bits * self.most_squares).div_ceil(8 * self.most_bytes);
        squares.min(self.most_squares) as usize
    }

    /// The bar of a part of `size` bits, of which some are `written`.
    fn bar(&self, size: u64, written: u64, role: Role) -> Line {
        let solid = self.squares_for(written);
        let hollow = self.squares_for(size) - solid;
        let rest_width = (self.most_squares as usize - solid) * self.squares.width as usize;
        let rest = pad(&self.squares.hollow.repeat(hollow), rest_width);
        Line::of(role, self.squares.solid.repeat(solid)).and(Role::Faint, rest)
    }
}

/// The list of the parts.
pub struct PartList<'a> {
    pub file: &'a DecodedFile,
    pub parts: &'a [(FilePart, u64)],
    /// The same parts, with as much of each as has been written.
    pub written: &'a [(FilePart, u64)],
    pub pointed: Option<FilePart>,
}

impl PartList<'_> {
    /// In the middle of a canvas of its own, with the file's size after the title.
    pub fn paint_alone(&self, canvas: &mut Canvas<'_>, title: &str) {
        let zoom = FileZoom::of(canvas);
        let title = format!("{title}: {}", counted(self.file.bytes.len(), "byte"));
        let room = canvas.height.max(self.parts.len() as i32);
        canvas.sheet(self.height(zoom).min(room), |canvas| {
            self.paint(canvas, &title, zoom)
        });
    }

    pub(super) fn height(&self, zoom: FileZoom) -> i32 {
        TITLE_HEIGHT + self.parts.len() as i32 * zoom.part_height()
    }

    /// The title is left out if there is no room for it.
    pub(super) fn paint(&self, canvas: &mut Canvas<'_>, title: &str, zoom: FileZoom) {
        let mut y = 0;
        if canvas.height >= self.height(zoom) {
            canvas.text(0, 0, Line::strong(title));
            y = TITLE_HEIGHT;
        }
        let columns = self.columns(canvas.width, zoom);
        for (&(part, size), &(_, written)) in self.parts.iter().zip(self.written) {
            canvas.text(0, y, self.line(&columns, part, size, written));
            y += zoom.part_height();
        }
    }

    fn columns(&self, width: i32, zoom: FileZoom) -> PartColumns {
        let mut most_bytes = 1;
        let mut size_width = 1;
        let mut purpose_width = 0;
        for &(part, size) in self.parts {
            most_bytes = size.div_ceil(8).max(most_bytes);
            size_width = width_of(&in_bytes(size)).max(size_width);
            purpose_width = width_of(&purpose(part, self.file)).max(purpose_width);
        }
        let squares = if zoom == FileZoom::Large && most_bytes <= MOST_WIDE_SQUARES {
            WIDE_SQUARES
        } else {
            SMALL_SQUARES
        };
        // A square stands for a byte if there is room for that.
        let room = (width - size_width - purpose_width - FIXED_WIDTH) / squares.width;
        PartColumns {
            is_narrow: width < NARROW,
            size_width: size_width as usize,
            squares,
            most_bytes,
            most_squares: room.clamp(0, most_bytes.min(LONGEST_BAR) as i32) as u64,
        }
    }

    fn line(&self, columns: &PartColumns, part: FilePart, size: u64, written: u64) -> Line {
        let is_pointed = Some(part) == self.pointed;
        let role = if is_pointed { Role::Lit } else { Role::Plain };
        let purpose_role = if is_pointed {
            Role::Strong
        } else {
            Role::Plain
        };
        let unit = if columns.is_narrow {
            ""
        } else if size == 8 {
            " byte "
        } else {
            " bytes"
        };
        let purpose = if columns.is_narrow {
            short_purpose(part, self.file).into()
        } else {
            purpose(part, self.file)
        };
        let name = part.name();
        let bytes = in_bytes(size);
        let size_width = columns.size_width;
        Line::pointer(is_pointed)
            .and(
                role,
                format!("{name:NAME_WIDTH$}{bytes:>size_width$}{unit} "),
            )
            .then(columns.bar(size, written, role))
            .and(purpose_role, format!(" {purpose}"))
    }
}
