//! A file as a few parts that a beginner can name, and the list of them.

use crate::format::{FieldKind, Format};
use crate::lesson::playback::Playback;
use crate::picture::{Canvas, Line, Role, pad, width_of};
use crate::words::{counted, number, rounded};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilePart {
    Label,
    Length,
    Codes,
    Payload,
    Checksum,
}

impl FilePart {
    pub fn of(kind: FieldKind) -> FilePart {
        use FieldKind::*;
        match kind {
            Magic | TermMagic(_) | Version(_) | Layout { .. } | Mode(_) | GzipDetails | Block { .. } => FilePart::Label,
            Count(_) | OriginalSize(_) => FilePart::Length,
            Checksum(_) => FilePart::Checksum,
            Entries(_)
            | Entry { .. }
            | TreeSize(_)
            | Inner(_)
            | Leaf(..)
            | ListSizes(_)
            | LengthCode
            | Lengths { .. }
            | DistanceLengths
            | CodesFromLengths => FilePart::Codes,
        }
    }

    pub fn name(self) -> &'static str {
        ["label", "length", "codes", "payload", "checksum"][self as usize]
    }

    /// In full, and for a narrow screen.
    fn purpose(self, file: &Playback) -> (String, &'static str) {
        match self {
            FilePart::Label => ("what kind of file this is".into(), "the kind of file"),
            FilePart::Length if file.format == Some(Format::Gzip) => {
                ("the text's size, as a second check".into(), "a second check")
            }
            FilePart::Length => (
                format!("when to stop: after {}", counted(file.header.count.unwrap_or(file.symbols), "symbol")),
                "when to stop",
            ),
            FilePart::Codes => ("so the reader can rebuild the tree".into(), "to rebuild the tree"),
            FilePart::Payload => (
                format!("the encoded text: its {}", counted(file.bits + file.tail.len() as u64, "bit")),
                "the encoded text",
            ),
            FilePart::Checksum => ("shows if the file has been damaged".into(), "to notice damage"),
        }
    }
}

/// The parts in the order they start, each with its size in bits. The payload has its padding, and the
/// sizes of its chunks count as length.
pub fn parts_of(file: &Playback) -> Vec<(FilePart, u64)> {
    let (mut parts, mut payload) = (Vec::<(FilePart, u64)>::new(), None);
    for field in &file.header.fields {
        if file.header.end.is_some_and(|end| field.bits.end > end) {
            payload.get_or_insert(parts.len());
        }
        let (part, size) = (FilePart::of(field.kind), field.bits.end - field.bits.start);
        match parts.iter_mut().find(|entry| entry.0 == part) {
            Some(entry) => entry.1 += size,
            None => parts.push((part, size)),
        }
    }
    if file.format == Some(Format::Huffwalk)
        && let Some(length) = parts.iter_mut().find(|part| part.0 == FilePart::Length)
    {
        let ends = file.checkpoints.iter().map(|checkpoint| checkpoint.batch.end.next_multiple_of(8));
        let starts = file.header.end.into_iter().chain(ends);
        length.1 +=
            file.checkpoints.iter().zip(starts).map(|(checkpoint, start)| checkpoint.batch.start - start).sum::<u64>();
    }
    let rest = (8 * file.bytes.len() as u64).saturating_sub(parts.iter().map(|part| part.1).sum());
    if file.header.end.is_some() {
        parts.insert(payload.unwrap_or(parts.len()), (FilePart::Payload, rest));
    }
    parts
}

/// Bits as bytes, with a fraction where a format's parts do not end on one.
pub fn in_bytes(bits: u64) -> String {
    if bits.is_multiple_of(8) || bits > 800 {
        number(bits.div_ceil(8))
    } else {
        rounded((bits as f64 / 0.8).round() / 10.0)
    }
}

/// The list of the parts. The first `reached` have been written.
pub struct Ledger<'a> {
    pub file: &'a Playback,
    pub parts: &'a [(FilePart, u64)],
    pub reached: usize,
    pub pointed: Option<FilePart>,
}

impl Ledger<'_> {
    pub fn height(&self, large: bool) -> i32 {
        self.parts.len() as i32 * (1 + i32::from(large)) + 2
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>, title: &str, large: bool) {
        let titled = canvas.height >= self.height(large);
        if titled {
            canvas.text(0, 0, Line::strong(format!("{title}: {}", counted(self.file.bytes.len(), "byte"))));
        }
        let most = self.parts.iter().map(|part| part.1).max().unwrap_or(0).div_ceil(8).max(1);
        let digits = self.parts.iter().map(|part| width_of(&in_bytes(part.1))).max().unwrap_or(1);
        // A square stands for a byte if there is room for that.
        let ([solid, hollow], wide) =
            if large && most <= 24 { (["██ ", "░░ "], 3) } else { (["■", "·"], 1) };
        let room = ((canvas.width - digits - 57) / wide).clamp(0, most.min(80) as i32) as u64;
        for (index, &(part, size)) in self.parts.iter().enumerate() {
            let (here, is_narrow, (long, short)) =
                (Some(part) == self.pointed, canvas.width < 60, part.purpose(self.file));
            let (role, is_written) = (if here { Role::Lit } else { Role::Plain }, index < self.reached);
            let squares =
                if is_written { solid } else { hollow }.repeat((size * room).div_ceil(8 * most).min(room) as usize);
            let unit = if is_narrow {
                ""
            } else if size == 8 {
                " byte "
            } else {
                " bytes"
            };
            let line = Line::pointer(here)
                .and(role, format!("{:9}{:>2$}{unit} ", part.name(), in_bytes(size), digits as usize))
                .and(if is_written { role } else { Role::Faint }, pad(&squares, room as usize * wide as usize))
                .and(
                    if here { Role::Strong } else { Role::Plain },
                    format!(" {}", if is_narrow { short } else { &long }),
                );
            canvas.text(0, 2 * i32::from(titled) + index as i32 * (1 + i32::from(large)), line);
        }
    }
}
