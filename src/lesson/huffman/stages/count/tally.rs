//! The picture of the counts: a wide column and a number for each symbol, or a histogram if there
//! are too many for that.

use super::step::{CountEvent, CountStep};
use crate::codec::{SymbolId, Weight};
use crate::lesson::huffman::encoder::{EncoderState, TEXT};
use crate::picture::{Area, Canvas, Key, Line, Look, Role, Shape, width_of};
use crate::scene::Histogram;

/// The room before the first column, for the word that names the numbers.
const LEFT: i32 = 6;
/// A pitch is the distance from one column to the next.
const COMFORTABLE_PITCH: i32 = 4;
const HISTOGRAM_PITCH: i32 = 2;
const MOST_PITCH: i32 = 10;
const MOST_PITCH_WHEN_LARGE: i32 = 20;
/// If the columns need more width than this, the histogram takes their place.
const MOST_WIDTH_ASKED: i32 = 100;
/// From this height on, the numbers get a row of their own under the columns.
const TALL_CANVAS: i32 = 10;

/// What stays the same at every step, so that nothing moves as the counts grow.
pub struct Tally {
    /// Heaviest first.
    ranked: Vec<SymbolId>,
    label_width: i32,
    number_width: i32,
    pub heaviest: SymbolId,
    greatest_weight: Weight,
}

/// The sizes of the columns on one canvas.
struct TallyColumns {
    pitch: i32,
    width: i32,
    /// The row that the columns stand on.
    floor: i32,
    /// If the tallest column fits, each occurrence of a symbol is drawn as a brick this high.
    brick_height: Option<i32>,
}

/// Paints the tally at one step.
struct TallyPainter<'a> {
    tally: &'a Tally,
    encoder: &'a EncoderState,
    step: &'a CountStep,
}

impl Tally {
    pub fn new(encoder: &EncoderState) -> Tally {
        let weights = &encoder.codebook.weights;
        let ranked = weights.heaviest_first();
        let heaviest = ranked.first().copied().unwrap_or_default();
        Tally {
            label_width: encoder.labels.widest(ranked.iter().copied()) as i32,
            number_width: encoder.weight_width(),
            heaviest,
            greatest_weight: weights.get(heaviest),
            ranked,
        }
    }

    fn least_pitch(&self) -> i32 {
        self.label_width.max(self.number_width) + 1
    }

    /// The width at which the picture is comfortable.
    pub fn least_width(&self) -> i32 {
        let pitch = self.least_pitch().max(COMFORTABLE_PITCH);
        let symbols = self.ranked.len() as i32;
        let for_columns = LEFT + symbols * pitch;
        let for_histogram = symbols * HISTOGRAM_PITCH;
        for_columns.min(for_histogram.max(MOST_WIDTH_ASKED))
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>, encoder: &EncoderState, step: &CountStep) {
        let painter = TallyPainter {
            tally: self,
            encoder,
            step,
        };
        match self.fit_columns(canvas, encoder) {
            Some(columns) => painter.columns(canvas, &columns),
            None => painter.histogram().paint(canvas),
        }
    }

    /// `None` if there is no room for a column for each symbol.
    fn fit_columns(&self, canvas: &Canvas<'_>, encoder: &EncoderState) -> Option<TallyColumns> {
        let room_each = (canvas.width - LEFT) / (self.ranked.len() as i32).max(1);
        if room_each < self.least_pitch() {
            return None;
        }
        let most_pitch = if canvas.is_large() {
            MOST_PITCH_WHEN_LARGE
        } else {
            MOST_PITCH
        };
        let pitch = room_each.min(most_pitch).max(self.least_pitch());
        // A column fills about 5/7 of its pitch. An odd width lets a letter sit in its middle.
        let odd_width = (pitch * 5 / 7) | 1;
        let width = odd_width.max(self.label_width).min(pitch - 1);
        let rows_below = if canvas.height >= TALL_CANVAS { 3 } else { 1 };
        let floor = canvas.height - rows_below;

        // A cell is twice as high as it is wide, so this keeps a brick about square at the most.
        let square_height = width as Weight / 2 + 1;
        let fitting_height = Weight::from(floor.unsigned_abs()) / self.greatest_weight.max(1);
        let height = fitting_height.min(square_height) as i32;
        // A table's weights are not occurrences.
        let has_bricks = height > 0 && !encoder.input.origin.is_table();
        Some(TallyColumns {
            pitch,
            width,
            floor,
            brick_height: has_bricks.then_some(height),
        })
    }
}

impl TallyPainter<'_> {
    fn is_active(&self, symbol: SymbolId) -> bool {
        self.step.event.symbol() == Some(symbol)
    }

    /// The bead in the band that a symbol flies from, if it has just been read.
    fn source(&self, symbol: SymbolId) -> Option<Key> {
        let bead = match self.step.event {
            CountEvent::Read { position, .. } => position,
            CountEvent::Copy { row, .. } => row,
            _ => return None,
        };
        self.is_active(symbol)
            .then(|| Key::bead(TEXT, bead as u64, 0))
    }

    fn fill(&self, symbol: SymbolId) -> Role {
        Role::Fill(self.encoder.labels.hue(symbol))
    }

    /// What the numbers are called. A text's counts become weights at the last step.
    fn noun(&self) -> Line {
        let is_closing = matches!(self.step.event, CountEvent::Closing);
        if is_closing || self.encoder.input.origin.is_table() {
            Line::of(Role::Lit, "weight")
        } else {
            Line::faint("count")
        }
    }

    fn columns(&self, canvas: &mut Canvas<'_>, columns: &TallyColumns) {
        let numbers_row = (columns.floor + 1).min(canvas.height - 1);
        canvas.text(0, numbers_row, self.noun());
        for (slot, &symbol) in self.encoder.codebook.weights.symbols().iter().enumerate() {
            if self.step.counts.of(symbol) == 0 {
                continue;
            }
            let x = LEFT + slot as i32 * columns.pitch + (columns.pitch + 1) / 2;
            match columns.brick_height {
                Some(height) => self.bricks(canvas, columns, x, symbol, height),
                None => self.scaled_column(canvas, columns, x, symbol),
            }
            let number = self.number_under(symbol, columns.pitch, canvas.look);
            canvas.label(x, numbers_row, number);
        }
    }

    /// A brick for each time that the symbol has been met, centred on `x`.
    fn bricks(
        &self,
        canvas: &mut Canvas<'_>,
        columns: &TallyColumns,
        x: i32,
        symbol: SymbolId,
        height: i32,
    ) {
        let fill = self.fill(symbol);
        let last_row = height as usize - 1;
        let mut face = vec![Line::default(); height as usize];
        face[last_row] = Line::of(fill, "▁".repeat(columns.width as usize));
        face[last_row / 2] = self.encoder.labels.name(symbol);

        let count = self.step.counts.of(symbol) as i32;
        for nth in 1..=count {
            let area = Area::around(x, columns.floor - nth * height, columns.width, height);
            let brick = canvas.tile(area, fill, face.clone());
            if nth == count {
                brick.arrives_from(self.source(symbol));
            }
        }
    }

    /// A column in proportion to the symbol's count, with its label on top, centred on `x`.
    fn scaled_column(
        &self,
        canvas: &mut Canvas<'_>,
        columns: &TallyColumns,
        x: i32,
        symbol: SymbolId,
    ) {
        let fill = self.fill(symbol);
        let share = self.step.counts.of(symbol) as f64 / self.tally.greatest_weight as f64;
        let height = (share * f64::from(columns.floor - 1)).round() as i32;
        let top = columns.floor - height;
        let body = Area::around(x, top, columns.width, height);
        canvas.add(body, Shape::Bar(fill, String::new()));
        let cap = Area::around(x, top - 1, columns.width, 1);
        let label = vec![self.encoder.labels.name(symbol)];
        canvas
            .tile(cap, fill, label)
            .arrives_from(self.source(symbol));
    }

    fn number_under(&self, symbol: SymbolId, pitch: i32, look: Look) -> Line {
        let number = self.encoder.show(self.step.counts.of(symbol));
        if !self.is_active(symbol) {
            return Line::strong(number);
        }
        if look == Look::Plain {
            return Line::active(number);
        }
        let padded = format!(" {number} ");
        if width_of(&padded) < pitch {
            Line::of(Role::Active, padded)
        } else {
            Line::of(Role::Active, number)
        }
    }

    fn histogram(&self) -> Histogram<'_> {
        let ranked = self.tally.ranked.iter();
        let counts = ranked.map(|&symbol| (symbol, self.step.counts.of(symbol)));
        let active = self.step.event.symbol();
        Histogram {
            scale: self.encoder.input.scale,
            active,
            source: active.and_then(|symbol| self.source(symbol)),
            ..Histogram::new(&self.encoder.labels, counts.collect())
        }
    }
}
