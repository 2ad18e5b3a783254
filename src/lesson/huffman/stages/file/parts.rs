//! The sizes of a file's parts, and the list that shows them.

use std::ops::Range;

use crate::format::{Field, FilePart};
use crate::lesson::huffman::decoded_file::DecodedFile;
use crate::picture::{Canvas, Line, Role, pad, width_of};
use crate::words::{counted, number, rounded};

/// What a part is for: in full, and for a narrow screen.
fn purpose(part: FilePart, file: &DecodedFile) -> (String, &'static str) {
    match part {
        FilePart::Label => ("what kind of file this is".into(), "the kind of file"),
        FilePart::Length if file.header.count.is_none() => {
            ("a second check for damage".into(), "a second check")
        }
        FilePart::Length => (
            format!(
                "stop after {}",
                counted(file.header.count.unwrap_or(file.symbols), "symbol")
            ),
            "when to stop",
        ),
        FilePart::Codes => ("so the tree can be rebuilt".into(), "to rebuild the tree"),
        FilePart::Counts => ("so Build can be run again".into(), "to rebuild the tree"),
        FilePart::Size if file.checkpoints.len() > 1 => {
            ("how many bits each chunk has".into(), "of each chunk")
        }
        FilePart::Size => ("a double check on the payload".into(), "of the payload"),
        FilePart::Payload if file.fault.is_some() => {
            ("and the rest: it is damaged".into(), "and what follows")
        }
        FilePart::Payload => (
            format!(
                "the encoded text: {}",
                counted(file.bits + file.tail.len() as u64, "bit")
            ),
            "the encoded text",
        ),
        FilePart::Checksum => ("shows if the file is damaged".into(), "to notice damage"),
    }
}

/// Where the last field's part starts, among these fields.
pub fn start_of_part(fields: &[Field]) -> usize {
    let part = fields.last().map(|field| field.kind.part);
    fields
        .iter()
        .rposition(|field| Some(field.kind.part) != part)
        .map_or(0, |other| other + 1)
}

/// The parts in the order they start, each with its bits among the file's first `end`. The payload
/// has its padding.
pub fn parts_of(file: &DecodedFile, end: u64) -> Vec<(FilePart, u64)> {
    let end = end.min(8 * file.bytes.len() as u64);
    let within = |bits: Range<u64>| bits.end.min(end).saturating_sub(bits.start);
    let (mut parts, mut payload) = (Vec::<(FilePart, u64)>::new(), None);
    for field in &file.header.fields {
        if file.header.end.is_some_and(|end| field.bits.end > end) {
            payload.get_or_insert(parts.len());
        }
        let (part, size) = (field.kind.part, within(field.bits.clone()));
        match parts.iter_mut().find(|entry| entry.0 == part) {
            Some(entry) => entry.1 += size,
            None => parts.push((part, size)),
        }
    }
    let Some(header_end) = file.header.end else {
        return parts;
    };
    let chunk_ends = file
        .checkpoints
        .iter()
        .map(|checkpoint| checkpoint.batch.end.next_multiple_of(8));
    let sizes = [header_end]
        .into_iter()
        .chain(chunk_ends)
        .zip(&file.checkpoints)
        .map(|(start, chunk)| within(start..chunk.batch.start));
    let sizes = file.is_chunked().then(|| (FilePart::Size, sizes.sum()));
    let rest = end.saturating_sub(parts.iter().chain(&sizes).map(|part| part.1).sum());
    let at = payload.unwrap_or(parts.len());
    parts.splice(at..at, sizes.into_iter().chain([(FilePart::Payload, rest)]));
    parts
}

/// How many of the bytes before this offset are the payload's.
pub fn payload_bytes_before(file: &DecodedFile, offset: u64) -> u64 {
    parts_of(file, 8 * offset)
        .into_iter()
        .find(|part| part.0 == FilePart::Payload)
        .map_or(0, |part| part.1.div_ceil(8))
}

/// Bits as bytes, with a fraction where a format's parts do not end on one.
pub fn in_bytes(bits: u64) -> String {
    if bits.is_multiple_of(8) || bits > 800 {
        number(bits.div_ceil(8))
    } else {
        rounded((bits as f64 / 0.8).round() / 10.0)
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
    pub fn height(&self, large: bool) -> i32 {
        self.parts.len() as i32 * (1 + i32::from(large)) + 2
    }

    /// In the middle of a canvas of its own, with the file's size after the title.
    pub fn paint_alone(&self, canvas: &mut Canvas<'_>, title: &str) {
        let (large, title) = (
            canvas.is_large(),
            format!("{title}: {}", counted(self.file.bytes.len(), "byte")),
        );
        let height = self
            .height(large)
            .min(canvas.height.max(self.parts.len() as i32));
        canvas.sheet(height, |canvas| self.paint(canvas, &title, large));
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>, title: &str, large: bool) {
        let titled = canvas.height >= self.height(large);
        if titled {
            canvas.text(0, 0, Line::strong(title));
        }
        let most = self
            .parts
            .iter()
            .map(|part| part.1)
            .max()
            .unwrap_or(0)
            .div_ceil(8)
            .max(1);
        let digits = self
            .parts
            .iter()
            .map(|part| width_of(&in_bytes(part.1)))
            .max()
            .unwrap_or(1);
        // A square stands for a byte if there is room for that.
        let ([solid, hollow], wide) = if large && most <= 24 {
            (["██ ", "░░ "], 3)
        } else {
            (["■", "·"], 1)
        };
        let words = self
            .parts
            .iter()
            .map(|part| width_of(&purpose(part.0, self.file).0))
            .max()
            .unwrap_or(0);
        let room =
            ((canvas.width - digits - words - 22) / wide).clamp(0, most.min(80) as i32) as u64;
        for (index, (&(part, size), &(_, written))) in
            self.parts.iter().zip(self.written).enumerate()
        {
            let (here, is_narrow, (long, short)) = (
                Some(part) == self.pointed,
                canvas.width < 60,
                purpose(part, self.file),
            );
            let role = if here { Role::Lit } else { Role::Plain };
            let [written, all] =
                [written, size].map(|bits| (bits * room).div_ceil(8 * most).min(room) as usize);
            let unit = if is_narrow {
                ""
            } else if size == 8 {
                " byte "
            } else {
                " bytes"
            };
            let line = Line::pointer(here)
                .and(
                    role,
                    format!(
                        "{:12}{:>2$}{unit} ",
                        part.name(),
                        in_bytes(size),
                        digits as usize
                    ),
                )
                .and(role, solid.repeat(written))
                .and(
                    Role::Faint,
                    pad(
                        &hollow.repeat(all - written),
                        (room as usize - written) * wide as usize,
                    ),
                )
                .and(
                    if here { Role::Strong } else { Role::Plain },
                    format!(" {}", if is_narrow { short } else { &long }),
                );
            canvas.text(
                0,
                2 * i32::from(titled) + index as i32 * (1 + i32::from(large)),
                line,
            );
        }
    }
}
