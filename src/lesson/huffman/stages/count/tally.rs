//! The picture of the counts: a column for each symbol, or rows if there are too many for that.

use super::step::{CountEvent, CountStep};
use crate::codec::{SymbolId, Weight};
use crate::lesson::huffman::encoder::{EncoderState, TEXT};
use crate::picture::{Area, Bar, Canvas, Key, Line, Look, Role, Rows, Shape, width_of};

/// The room before the first column, for the word that names the numbers.
const LEFT: i32 = 6;
/// A pitch is the distance from one column to the next.
const COMFORTABLE_PITCH: i32 = 4;
const MOST_PITCH: i32 = 10;
const MOST_PITCH_WHEN_LARGE: i32 = 20;
/// If the columns need more width than this they are out of reach, and it is plenty for rows.
const MOST_WIDTH_ASKED: i32 = 100;
/// From this height on, the numbers get a row of their own under the columns.
const TALL_CANVAS: i32 = 10;

/// In a row, the label comes after the pointer, and has a column of its colour on each side.
const POINTER_WIDTH: i32 = 2;
const CHIP_PADDING: i32 = 2;
/// The room that a row keeps for its bar and the gap after it.
const LEAST_BAR_WIDTH: i32 = 6;
/// The count that fills a bar at first, so that the first few symbols read do not.
const FIRST_FULL_BAR: Weight = 12;
/// Only this many of the heaviest symbols set the bars' scale, however large the alphabet is.
const SCALING_SYMBOLS: usize = 256;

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
        (LEFT + self.ranked.len() as i32 * pitch).min(MOST_WIDTH_ASKED)
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>, encoder: &EncoderState, step: &CountStep) {
        let painter = TallyPainter {
            tally: self,
            encoder,
            step,
        };
        match self.fit_columns(canvas, encoder) {
            Some(columns) => painter.columns(canvas, &columns),
            None => painter.rows(canvas),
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

    /// Where a row's number starts, after its pointer and its label.
    fn number_x(&self) -> i32 {
        POINTER_WIDTH + self.tally.label_width + CHIP_PADDING + 1
    }

    fn bar_x(&self) -> i32 {
        self.number_x() + self.tally.number_width + 1
    }

    fn rows(&self, canvas: &mut Canvas<'_>) {
        let ranked = &self.tally.ranked;
        // The bars are scaled to the largest count so far. Scaled to the final one, a book's would
        // start out invisible.
        let mut full_bar = self.tally.greatest_weight.min(FIRST_FULL_BAR);
        for &symbol in ranked.iter().take(SCALING_SYMBOLS) {
            full_bar = full_bar.max(self.step.counts.of(symbol));
        }
        let active_row = ranked.iter().position(|&symbol| self.is_active(symbol));
        let rows = Rows {
            count: ranked.len(),
            focus: active_row.unwrap_or(0),
            column_width: Some(self.bar_x() + LEAST_BAR_WIDTH),
        };
        rows.paint(canvas, |canvas, row| {
            self.row(canvas, ranked[row], full_bar)
        });
    }

    /// A symbol's label, count and bar. One that has not been met yet has only a faint label.
    fn row(&self, canvas: &mut Canvas<'_>, symbol: SymbolId, full_bar: Weight) {
        let labels = &self.encoder.labels;
        let count = self.step.counts.of(symbol);
        if count == 0 {
            let x = POINTER_WIDTH + CHIP_PADDING / 2;
            canvas.text(x, 0, Line::faint(labels.of(symbol)));
            return;
        }
        let is_active = self.is_active(symbol);
        canvas.text(0, 0, Line::pointer(is_active));
        let chip = labels.chip(symbol, self.tally.label_width as usize);
        canvas
            .text(POINTER_WIDTH, 0, chip)
            .arrives_from(self.source(symbol));

        let role = if is_active { Role::Active } else { Role::Plain };
        let width = self.tally.number_width as usize;
        let number = format!("{:>width$}", self.encoder.show(count));
        canvas.text(self.number_x(), 0, Line::of(role, number));

        let bar = Bar::solid(
            Line::default(),
            count as f64,
            self.fill(symbol),
            Line::default(),
        );
        let room = Area::new(self.bar_x(), 0, canvas.width - self.bar_x() - 1, 1);
        bar.paint(canvas, room, full_bar as f64);
    }
}
