//! The sizes of a file's parts, and the list that shows them.

use std::ops::Range;

use crate::format::{Field, FilePart};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Canvas, Key, Line, Role, Zoom, pad, width_of};
use crate::words::{counted, number, rounded};

/// The card or the byte that a step writes. Its squares fly from there into the list.
pub const NEWLY_WRITTEN: Key = Key("newly written", 0);

/// Below this width the list has shorter words.
const NARROW: i32 = 60;
/// The title, and an empty row below it.
const TITLE_HEIGHT: i32 = 2;
const NAME_WIDTH: usize = 12;
/// The columns of a line that the pointer, the name, the unit and the spaces take.
const FIXED_WIDTH: i32 = 22;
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
    if file.header.end.is_none() {
        return parts;
    }

    // The payload is no field. It lies after the header, and has all the bits that are left.
    let mut payload_place = header_parts;
    if file.is_chunked() {
        parts.insert(
            payload_place,
            (FilePart::Size, bits_of_chunk_sizes(file, end)),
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

/// Where each chunk's size is written. The sizes are all that lies between the chunks.
pub(super) fn chunk_size_bits(file: &DecodedFile) -> Vec<Range<u64>> {
    let mut sizes = Vec::new();
    let mut start = file.header.end.unwrap_or(0);
    for chunk in &file.checkpoints {
        sizes.push(start..chunk.batch.start.max(start));
        start = chunk.batch.end.next_multiple_of(8);
    }
    sizes
}

/// The bits before `end` that hold the chunks' sizes.
fn bits_of_chunk_sizes(file: &DecodedFile, end: u64) -> u64 {
    let sizes = chunk_size_bits(file).into_iter();
    sizes.map(|size| bits_before(size, end)).sum()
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
        FilePart::Size if file.has_several_chunks() => {
            format!(
                "one for each of {}",
                counted(file.checkpoints.len(), "chunk")
            )
        }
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
        FilePart::Size if file.has_several_chunks() => "of each chunk",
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

const HUGE_SQUARES: BarSquares = BarSquares {
    solid: "█████ ",
    hollow: "░░░░░ ",
    width: 6,
};
const WIDE_SQUARES: BarSquares = BarSquares {
    solid: "██ ",
    hollow: "░░ ",
    width: 3,
};
/// For a large picture with too many bytes to give each a square.
const JOINED_SQUARES: BarSquares = BarSquares {
    solid: "█",
    hollow: "░",
    width: 1,
};
const SMALL_SQUARES: BarSquares = BarSquares {
    solid: "■",
    hollow: "·",
    width: 1,
};

/// From one part to the next. All but the last of these rows have its bar.
fn part_height(zoom: Zoom) -> i32 {
    zoom.pick(1, 2, 3)
}

/// The largest squares of which `count` fit in `room`.
fn fitting_squares(count: u64, room: i32, zoom: Zoom) -> BarSquares {
    for smaller in zoom.and_smaller() {
        let squares = smaller.pick(JOINED_SQUARES, WIDE_SQUARES, HUGE_SQUARES);
        if zoom > Zoom::Usual && count as i64 * i64::from(squares.width) <= room.into() {
            return squares;
        }
    }
    zoom.pick(SMALL_SQUARES, JOINED_SQUARES, JOINED_SQUARES)
}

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

    /// The bar of a part of `size` bits, with this many `solid` squares.
    fn bar(&self, size: u64, solid: usize, role: Role) -> Line {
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
        let mut zooms = canvas.zoom().and_smaller();
        let fitting = zooms.find(|&zoom| self.height(zoom) <= canvas.height);
        let zoom = fitting.unwrap_or(Zoom::Usual);
        let title = format!("{title}: {}", counted(self.file.bytes.len(), "byte"));
        let room = canvas.height.max(self.parts.len() as i32);
        canvas.sheet(self.height(zoom).min(room), |canvas| {
            self.paint(canvas, &title, zoom, None)
        });
    }

    pub(super) fn height(&self, zoom: Zoom) -> i32 {
        TITLE_HEIGHT + self.parts.len() as i32 * part_height(zoom)
    }

    /// The title is left out if there is no room for it. `new_bits` are those that this step adds
    /// to the part that is pointed at.
    pub(super) fn paint(
        &self,
        canvas: &mut Canvas<'_>,
        title: &str,
        zoom: Zoom,
        new_bits: Option<u64>,
    ) {
        let mut y = 0;
        if canvas.height >= self.height(zoom) {
            canvas.text(0, 0, Line::strong(title));
            y = TITLE_HEIGHT;
        }
        let columns = self.columns(canvas.width, zoom);
        for nth in 0..self.parts.len() {
            self.paint_part(&mut canvas.below(y), &columns, nth, zoom, new_bits);
            y += part_height(zoom);
        }
    }

    fn paint_part(
        &self,
        canvas: &mut Canvas<'_>,
        columns: &PartColumns,
        nth: usize,
        zoom: Zoom,
        new_bits: Option<u64>,
    ) {
        let (part, size) = self.parts[nth];
        let (_, written) = self.written[nth];
        let is_pointed = Some(part) == self.pointed;
        let role = if is_pointed { Role::Lit } else { Role::Plain };
        let solid = columns.squares_for(written);
        // A step that fills no new square adds to the last one.
        let new = match new_bits {
            Some(bits) if is_pointed => {
                (solid - columns.squares_for(written.saturating_sub(bits))).max(1)
            }
            _ => 0,
        };
        let new = new.min(solid);

        let heading = self.heading(columns, part, size);
        let left = heading.width();
        let bar = columns.bar(size, solid - new, role);
        canvas.text(
            0,
            0,
            heading
                .then(bar.clone())
                .then(self.explanation(columns, part)),
        );
        if is_pointed {
            canvas.text(0, 0, Line::pointer(true)).keyed(Key("part", 0));
        }
        let new_left = left + (solid - new) as i32 * columns.squares.width;
        let new_squares = Line::of(role, columns.squares.solid.repeat(new));
        for y in 0..(part_height(zoom) - 1).max(1) {
            if y > 0 {
                canvas.text(left, y, bar.clone());
            }
            if new > 0 {
                canvas
                    .text(new_left, y, new_squares.clone())
                    .arrives_from(NEWLY_WRITTEN);
            }
        }
    }

    fn columns(&self, width: i32, zoom: Zoom) -> PartColumns {
        let mut most_bytes = 1;
        let mut size_width = 1;
        let mut purpose_width = 0;
        for &(part, size) in self.parts {
            most_bytes = size.div_ceil(8).max(most_bytes);
            size_width = width_of(&in_bytes(size)).max(size_width);
            purpose_width = width_of(&purpose(part, self.file)).max(purpose_width);
        }
        // A square stands for a byte if there is room for that.
        let bar_room = width - size_width - purpose_width - FIXED_WIDTH;
        let squares = fitting_squares(most_bytes, bar_room, zoom);
        let room = (bar_room / squares.width).max(0) as u64;
        PartColumns {
            is_narrow: width < NARROW,
            size_width: size_width as usize,
            squares,
            most_bytes,
            most_squares: room.min(most_bytes),
        }
    }

    /// What comes before a part's bar: room for the pointer, its name and its size.
    fn heading(&self, columns: &PartColumns, part: FilePart, size: u64) -> Line {
        let is_pointed = Some(part) == self.pointed;
        let role = if is_pointed { Role::Lit } else { Role::Plain };
        let unit = if columns.is_narrow {
            ""
        } else if size == 8 {
            " byte "
        } else {
            " bytes"
        };
        let name = part.name();
        let bytes = in_bytes(size);
        let size_width = columns.size_width;
        Line::pointer(false).and(
            role,
            format!("{name:NAME_WIDTH$}{bytes:>size_width$}{unit} "),
        )
    }

    /// What comes after its bar.
    fn explanation(&self, columns: &PartColumns, part: FilePart) -> Line {
        let role = if Some(part) == self.pointed {
            Role::Strong
        } else {
            Role::Plain
        };
        let purpose = if columns.is_narrow {
            short_purpose(part, self.file).into()
        } else {
            purpose(part, self.file)
        };
        Line::of(role, format!(" {purpose}"))
    }
}
