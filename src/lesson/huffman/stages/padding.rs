//! Padding: what a reader makes of the zeros that fill the last byte, without an end symbol and with one.

use std::sync::Arc;

use crate::codec::{BitReader, BitWriter, Packing, SymbolId, decode_symbol, encode_end};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Area, Canvas, Line, Look, Role};
use crate::scene::{Caption, MainPicture, Pseudocode, Scene, caption};
use crate::words::{counted, listed, number};

const ENDING: &[&str] = &[
    "write each symbol's code",
    "write the code of END",
    "fill the last byte with 0s",
    "to read, decode the bits",
    "stop at END",
];

/// The most symbols from the text's end that are encoded again, and the most bytes that are drawn.
const TAIL: usize = 40;
const MOST_BYTES: u64 = 3;

pub struct PaddingStage {
    encoder: Arc<EncoderState>,
    /// The symbols left off the text's end, if its own padding happens to do no harm.
    dropped: usize,
    /// Without END, and with it.
    endings: [Ending; 2],
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Filled,
    Misread,
    Ended,
    Stopped,
}

/// The last bytes of a text, and what the decoder read in them. Positions count from the first of these bytes.
struct Ending {
    bytes: Vec<u8>,
    /// The bytes that come before.
    skipped: u64,
    /// Where the padding starts.
    written: u64,
    /// Each symbol that was decoded, with its bits.
    read: Vec<(SymbolId, std::ops::Range<u64>)>,
}

impl Ending {
    /// Encodes the end of the first `length` symbols, and decodes until the bytes run out or END comes.
    fn of(encoder: &EncoderState, length: usize, with_end: bool) -> Ending {
        let (message, codebook, first) = (
            &encoder.input.message,
            &encoder.codebook,
            length.saturating_sub(TAIL),
        );
        let counts = message
            .counts_before(first)
            .into_iter()
            .zip((0..=u16::MAX).map(SymbolId));
        let before: u64 = counts
            .map(|(count, symbol)| u64::from(count) * codebook.codes.length(symbol) as u64)
            .sum();
        let mut bits = BitWriter::new(Packing::HighFirst);
        bits.push_number(0, (before % 8) as u32);
        message
            .symbols()
            .slice(first..length)
            .iter()
            .for_each(|symbol| bits.push_code(&encoder.code(symbol)));
        if with_end {
            encode_end(&codebook.codes, &mut bits);
        }
        let (mut reader, mut read) = (
            BitReader::new(bits.bytes(), Packing::HighFirst, before % 8..u64::MAX),
            Vec::new(),
        );
        let mut start = reader.position();
        while let Ok(symbol) = decode_symbol(&codebook.tree, &mut reader)
            && reader.position() > start
        {
            read.push((symbol, start..reader.position()));
            start = reader.position();
            if symbol == SymbolId::END {
                break;
            }
        }
        Ending {
            bytes: bits.bytes().to_vec(),
            skipped: before / 8,
            written: bits.len(),
            read,
        }
    }

    fn padding(&self) -> u64 {
        8 * self.bytes.len() as u64 - self.written
    }

    /// The symbols that were read in the padding, and never written.
    fn phantoms(&self) -> Vec<SymbolId> {
        self.read
            .iter()
            .filter(|(symbol, bits)| bits.start >= self.written && *symbol != SymbolId::END)
            .map(|read| read.0)
            .collect()
    }

    /// The bytes above their bits, and under those the symbols. What is in the padding shows once it `is_read`.
    fn paint(&self, canvas: &mut Canvas<'_>, encoder: &EncoderState, is_read: bool) {
        let count = (self.bytes.len() as u64)
            .min(MOST_BYTES)
            .min(canvas.width as u64 / 16)
            .max(1);
        let (first, end) = (
            8 * (self.bytes.len() as u64).saturating_sub(count),
            8 * self.bytes.len() as u64,
        );
        let (cell, tall) = (
            (canvas.width / (8 * MOST_BYTES as i32)).clamp(2, 6),
            if canvas.height >= 8 { 3 } else { 1 },
        );
        let x = |bit: u64| bit.saturating_sub(first) as i32 * cell;
        for byte in (first..end).step_by(8) {
            canvas.text(
                x(byte),
                0,
                Line::faint(format!("╭{}╮", "─".repeat(8 * cell as usize - 2))),
            );
            canvas.label(
                x(byte) + 4 * cell,
                0,
                Line::faint(format!(" byte {} ", number(self.skipped + byte / 8 + 1))),
            );
        }
        for (position, bit) in
            (first..).zip(BitReader::new(&self.bytes, Packing::HighFirst, first..end))
        {
            let owner = self
                .read
                .iter()
                .find(|read| read.1.contains(&position))
                .filter(|_| position < self.written);
            let role = owner.map_or(Role::Lit, |owner| Role::Fill(encoder.labels.hue(owner.0)));
            let ends_code = owner.is_some_and(|owner| owner.1.end == position + 1);
            canvas.tile(
                Area::new(x(position), 1, cell - i32::from(ends_code), 1),
                role,
                vec![Line::of(role, bit.to_string())],
            );
        }
        let shown = self
            .read
            .iter()
            .filter(|(_, bits)| bits.end > first && (is_read || bits.start < self.written));
        let mut free = 0;
        for (symbol, bits) in shown {
            let (area, label) = (
                Area::new(x(bits.start), 2, x(bits.end) - x(bits.start) - 1, tall),
                encoder.labels.of(*symbol),
            );
            let role = if bits.start < self.written {
                Role::Name(encoder.labels.hue(*symbol))
            } else {
                Role::Fault
            };
            let label = Line::of(role, label).cut(area.width);
            canvas.tile(
                area,
                role,
                vec![if canvas.look == Look::Plain && role != Role::Fault {
                    label.braced(area.width, ['╰', '╯'])
                } else {
                    label
                }],
            );
            free = x(bits.end);
        }
        let (word, left) = (Line::faint("padding"), free + i32::from(cell > 2));
        if free < x(end) && free == x(self.written) && free + word.width() <= canvas.width {
            canvas.text(left.min(canvas.width - word.width()), 2, word);
        }
    }
}

impl PaddingStage {
    pub fn new(encoder: Arc<EncoderState>) -> PaddingStage {
        let length = encoder.input.message.len();
        let misleads = |&dropped: &usize| {
            !Ending::of(&encoder, length - dropped, false)
                .phantoms()
                .is_empty()
        };
        let dropped = (0..length.min(8)).find(misleads).unwrap_or(0);
        let endings =
            [false, true].map(|with_end| Ending::of(&encoder, length - dropped, with_end));
        PaddingStage {
            encoder,
            dropped,
            endings,
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>, part: Part) {
        let rows = if canvas.height >= 22 { 8 } else { 3 };
        let gap = (canvas.height - 2 * rows - 2).clamp(0, 2);
        canvas.sheet(2 * (rows + 1) + gap, |canvas| {
            let titles = [
                ("Without END", Part::Filled, Part::Misread),
                ("With END", Part::Ended, Part::Stopped),
            ];
            for (((title, written, read), ending), y) in titles
                .into_iter()
                .zip(&self.endings)
                .zip([0, rows + 1 + gap])
            {
                let verdict = match ending.phantoms().len() {
                    _ if part < read => Line::default(),
                    0 => Line::of(Role::Good, "  ✓ the text, and no more"),
                    extra => Line::of(
                        Role::Bad,
                        format!("  ✗ {} too many", counted(extra, "symbol")),
                    ),
                };
                if part >= written {
                    canvas.text(0, y, Line::strong(title).then(verdict));
                    ending.paint(
                        &mut canvas.part(Area::new(0, y + 1, canvas.width, rows)),
                        &self.encoder,
                        part >= read,
                    );
                }
            }
        });
    }

    fn caption(&self, part: Part) -> Caption {
        let ([bare, ended], labels) = (&self.endings, &self.encoder.labels);
        let filled = |ending: &Ending| match ending.padding() {
            0 => "Here the bits happen to fill the last byte.".into(),
            zeros => format!(
                "The last byte is filled up with {}, called padding.",
                counted(zeros, "spare zero")
            ),
        };
        match (part, &bare.phantoms()[..]) {
            (Part::Filled, _) => caption(
                "Why END? A file holds whole bytes, and codes seldom end where a byte does.",
                match self.dropped {
                    0 => format!(
                        "Suppose that we saved just the text's codes. {}",
                        filled(bare)
                    ),
                    dropped => format!(
                        "Suppose that the text were {} shorter, and had no END. {}",
                        counted(dropped, "symbol"),
                        filled(bare)
                    ),
                },
            ),
            (Part::Misread, []) => caption(
                "This time the reader is lucky: no padding spells a symbol.",
                "But it cannot tell padding from codes, so with other codes it would read too much.",
            ),
            (Part::Misread, phantoms @ [first, ..]) => caption(
                format!(
                    "The reader cannot tell padding from codes, and {} is the code of {}.",
                    self.encoder.code(*first),
                    labels.quoted(*first)
                ),
                format!(
                    "So it goes on, and adds {} to the text.",
                    listed(
                        phantoms.iter().map(|&symbol| labels.quoted(symbol)),
                        phantoms.len(),
                        7,
                        "and"
                    )
                ),
            ),
            (Part::Ended, _) => caption(
                format!(
                    "Now write the code of END, {}, before the padding.",
                    self.encoder.code(SymbolId::END)
                ),
                filled(ended),
            ),
            (Part::Stopped, _) => caption(
                "The reader meets END and stops, so it never looks at the padding.",
                "No text contains END, so it can mean nothing else. The other way to solve this is to save the text's length.",
            ),
        }
    }
}

impl StageScript for PaddingStage {
    type Part = Part;
    type Step = (Self::Part, u64);
    const NAME: StageName = StageName::Padding;

    fn parts(&self) -> Vec<(Part, u64)> {
        [Part::Filled, Part::Misread, Part::Ended, Part::Stopped]
            .map(|part| (part, 1))
            .into()
    }

    fn step(&self, part: Self::Part, index: u64) -> Self::Step {
        (part, index)
    }

    fn scene(&self, (part, _): Self::Step) -> Scene<'_> {
        let running = ["fill", "to read", "write the code of END", "stop"][part as usize];
        Scene {
            progress: format!("{} of 4", part as usize + 1),
            band: Some(self.encoder.input_band_at(self.encoder.input.message.len())),
            pseudocode: Some(Pseudocode::at(ENDING, running, Vec::new())),
            ..Scene::new(
                MainPicture::free(72, move |canvas| self.paint(canvas, part)),
                self.caption(part),
            )
        }
    }
}
