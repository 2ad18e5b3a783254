//! Padding: what a reader makes of the zeros that fill the last byte, without an end symbol and
//! with one.

mod bytes;
mod ending;

use std::sync::Arc;

use crate::codec::SymbolId;
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::stage::{StageName, StageScript};
use crate::picture::{Area, Canvas, Line, Role};
use crate::scene::{Caption, MainPicture, Pseudocode, Scene, caption};
use crate::words::{ListingLine, counted, listed};
use bytes::{LastBytes, TALL};
use ending::{EndSymbol, Ending};

/// At most this many ways to shorten the text are tried, in search of padding that misleads.
const MOST_TRIES: usize = 8;
/// Padding has at most seven bits, so it spells at most seven symbols.
const MOST_PHANTOMS: usize = 7;
/// Three bytes, at three columns a bit.
const LEAST_WIDTH: i32 = 72;
/// The height from which each of the two endings gets `TALL` rows, and not `LOW`.
const ROOMY: i32 = 22;
const LOW: i32 = 3;

pub struct PaddingStage {
    encoder: Arc<EncoderState>,
    /// The symbols left off the text's end, if its own padding happens to do no harm.
    dropped: usize,
    without_end: Ending,
    with_end: Ending,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum PaddingStep {
    Filled,
    Misread,
    Ended,
    Stopped,
}

impl PaddingStep {
    const ALL: [Self; 4] = [Self::Filled, Self::Misread, Self::Ended, Self::Stopped];

    fn running_line(self) -> PaddingLine {
        match self {
            Self::Filled => PaddingLine::Fill,
            Self::Misread => PaddingLine::Decode,
            Self::Ended => PaddingLine::WriteEnd,
            Self::Stopped => PaddingLine::Stop,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum PaddingLine {
    WriteCodes,
    WriteEnd,
    Fill,
    Decode,
    Stop,
}

impl PaddingLine {
    const ALL: [Self; 5] = [
        Self::WriteCodes,
        Self::WriteEnd,
        Self::Fill,
        Self::Decode,
        Self::Stop,
    ];
}

impl ListingLine for PaddingLine {
    fn text(self) -> &'static str {
        match self {
            Self::WriteCodes => "write each symbol's code",
            Self::WriteEnd => "write the code of END",
            Self::Fill => "fill the last byte with 0s",
            Self::Decode => "to read, decode the bits",
            Self::Stop => "stop at END",
        }
    }
}

impl PaddingStage {
    pub fn new(encoder: Arc<EncoderState>) -> PaddingStage {
        let length = encoder.input.message.len();
        let misleading = (0..length.min(MOST_TRIES)).find(|dropped| {
            let ending = Ending::of(&encoder, length - dropped, EndSymbol::Omitted);
            !ending.phantoms().is_empty()
        });
        let dropped = misleading.unwrap_or(0);
        PaddingStage {
            without_end: Ending::of(&encoder, length - dropped, EndSymbol::Omitted),
            with_end: Ending::of(&encoder, length - dropped, EndSymbol::Written),
            encoder,
            dropped,
        }
    }

    /// The ending without END, and from the third step on the one with END below it.
    fn paint(&self, canvas: &mut Canvas<'_>, step: PaddingStep) {
        let rows = if canvas.height >= ROOMY {
            TALL + canvas.zoom().pick(0, 2, 6)
        } else {
            LOW
        };
        // Each has a title above it.
        let height = rows + 1;
        let gap = (canvas.height - 2 * height).clamp(0, 2);
        canvas.sheet(2 * height + gap, |canvas| {
            let upper = Area::new(0, 0, canvas.width, height);
            let is_read = step >= PaddingStep::Misread;
            self.paint_ending(canvas, upper, EndSymbol::Omitted, is_read);
            if step >= PaddingStep::Ended {
                let lower = Area {
                    y: height + gap,
                    ..upper
                };
                self.paint_ending(
                    canvas,
                    lower,
                    EndSymbol::Written,
                    step == PaddingStep::Stopped,
                );
            }
        });
    }

    fn paint_ending(&self, canvas: &mut Canvas<'_>, area: Area, end: EndSymbol, is_read: bool) {
        let (title, ending) = match end {
            EndSymbol::Omitted => ("Without END", &self.without_end),
            EndSymbol::Written => ("With END", &self.with_end),
        };
        let verdict = if is_read {
            verdict(ending)
        } else {
            Line::default()
        };
        canvas.text(0, area.y, Line::strong(title).then(verdict));
        let below = &mut canvas.part(Area::new(0, area.y + 1, area.width, area.height - 1));
        LastBytes::new(ending, &self.encoder.labels, below.width).paint(below, is_read);
    }

    fn caption(&self, step: PaddingStep) -> Caption {
        match step {
            PaddingStep::Filled => caption(
                "Why END? A file holds whole bytes, and codes seldom end where a byte does.",
                format!("{} {}", self.supposition(), how_filled(&self.without_end)),
            ),
            PaddingStep::Misread => self.misreading(),
            PaddingStep::Ended => caption(
                format!(
                    "Now write the code of END, {}, before the padding.",
                    self.encoder.code(SymbolId::END)
                ),
                how_filled(&self.with_end),
            ),
            PaddingStep::Stopped => caption(
                "The reader meets END and stops, so it never looks at the padding.",
                "No text contains END, so it can mean nothing else. The other way to solve this \
                 is to save the text's length.",
            ),
        }
    }

    fn supposition(&self) -> String {
        if self.dropped == 0 {
            return "Suppose that we saved just the text's codes.".into();
        }
        let dropped = counted(self.dropped, "symbol");
        format!("Suppose that the text were {dropped} shorter, and had no END.")
    }

    fn misreading(&self) -> Caption {
        let phantoms = self.without_end.phantoms();
        let Some(&first) = phantoms.first() else {
            return caption(
                "This time the reader is lucky: no padding spells a symbol.",
                "But it cannot tell padding from codes, so with other codes it would read too \
                 much.",
            );
        };
        let labels = &self.encoder.labels;
        let what = format!(
            "The reader cannot tell padding from codes, and {} is the code of {}.",
            self.encoder.code(first),
            labels.quoted(first)
        );
        let names = phantoms.iter().map(|&symbol| labels.quoted(symbol));
        let added = listed(names, phantoms.len(), MOST_PHANTOMS, "and");
        caption(
            what,
            format!("So it goes on, and adds {added} to the text."),
        )
    }
}

fn verdict(ending: &Ending) -> Line {
    match ending.phantoms().len() {
        0 => Line::of(Role::Good, "  ✓ the text, and no more"),
        extra => Line::of(
            Role::Bad,
            format!("  ✗ {} too many", counted(extra, "symbol")),
        ),
    }
}

fn how_filled(ending: &Ending) -> String {
    match ending.padding() {
        0 => "Here the bits happen to fill the last byte.".into(),
        zeros => format!(
            "The last byte is filled up with {}, called padding.",
            counted(zeros, "spare zero")
        ),
    }
}

impl StageScript for PaddingStage {
    type Part = PaddingStep;
    type Step = PaddingStep;
    const NAME: StageName = StageName::Padding;

    fn parts(&self) -> Vec<(PaddingStep, u64)> {
        PaddingStep::ALL.iter().map(|&step| (step, 1)).collect()
    }

    fn step(&self, step: PaddingStep, _: u64) -> PaddingStep {
        step
    }

    fn scene(&self, step: PaddingStep) -> Scene<'_> {
        let picture = MainPicture::free(LEAST_WIDTH, move |canvas| self.paint(canvas, step));
        let listing = Pseudocode::of(&PaddingLine::ALL, Some(step.running_line()), Vec::new());
        Scene {
            progress: format!("{} of {}", step as usize + 1, PaddingStep::ALL.len()),
            band: Some(self.encoder.input_band_at(self.encoder.input.message.len())),
            pseudocode: Some(listing),
            ..Scene::new(picture, self.caption(step))
        }
    }
}
