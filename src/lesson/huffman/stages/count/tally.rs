//! The counts so far: a column for each symbol, or rows when there are too many symbols for that.

use crate::codec::{SymbolId, Weight};
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Area, Bar, Canvas, Key, Line, Look, Role, Rows, Shape, width_of};

/// The columns before the first symbol's, for the word that names the numbers.
const LEFT: i32 = 6;

/// What stays the same at every step, so that nothing moves as the counts grow.
pub struct Tally {
    ranked: Vec<SymbolId>,
    label_width: i32,
    number_width: i32,
    pub heaviest: (SymbolId, Weight),
}

/// What one step shows.
pub struct Counts<'a> {
    pub encoder: &'a EncoderState,
    pub of: Box<dyn Fn(SymbolId) -> Weight + 'a>,
    /// The symbol that was just counted, and where it comes from.
    pub active: Option<(SymbolId, Option<Key>)>,
    pub noun: &'static str,
}

impl Tally {
    pub fn new(encoder: &EncoderState) -> Tally {
        let weights = &encoder.codebook.weights;
        let ranked = weights.heaviest_first();
        let label_width = encoder.labels.widest(ranked.iter().copied()) as i32;
        let number_width = weights
            .iter()
            .map(|(_, weight)| width_of(&encoder.show(weight)))
            .max()
            .unwrap_or(1);
        let heaviest = ranked
            .first()
            .map(|&symbol| (symbol, weights.get(symbol)))
            .unwrap_or_default();
        Tally {
            ranked,
            label_width,
            number_width,
            heaviest,
        }
    }

    fn least_pitch(&self) -> i32 {
        self.label_width.max(self.number_width) + 1
    }

    /// The width at which the columns are comfortable, or the rows are if columns are out of reach.
    pub fn least_width(&self) -> i32 {
        (LEFT + self.ranked.len() as i32 * self.least_pitch().max(4)).min(100)
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>, counts: &Counts<'_>) {
        let pitch = (canvas.width - LEFT) / (self.ranked.len() as i32).max(1);
        if pitch >= self.least_pitch() {
            self.columns(canvas, counts, pitch)
        } else {
            self.rows(canvas, counts)
        }
    }

    fn columns(&self, canvas: &mut Canvas<'_>, counts: &Counts<'_>, pitch: i32) {
        let (encoder, labels) = (counts.encoder, &counts.encoder.labels);
        let pitch = pitch.min(if canvas.is_large() { 20 } else { 10 }.max(self.least_pitch()));
        let width = (((pitch * 5 / 7) | 1).max(self.label_width)).min(pitch - 1);
        let floor = canvas.height - if canvas.height >= 10 { 3 } else { 1 };
        let numbers = (floor + 1).min(canvas.height - 1);
        // If the tallest column fits, each occurrence of a symbol is drawn as one brick.
        let brick = (Weight::from(floor.unsigned_abs()) / self.heaviest.1.max(1))
            .min(width as Weight / 2 + 1) as i32;
        let brick = if encoder.input.origin.is_table() {
            0
        } else {
            brick
        };
        canvas.text(
            0,
            numbers,
            Line::of(
                if counts.noun == "weight" {
                    Role::Lit
                } else {
                    Role::Faint
                },
                counts.noun,
            ),
        );

        for (&symbol, slot) in encoder.codebook.weights.symbols().iter().zip(0..) {
            let (x, count, fill) = (
                LEFT + slot * pitch + (pitch + 1) / 2,
                (counts.of)(symbol),
                Role::Fill(labels.hue(symbol)),
            );
            let active = counts.active.filter(|active| active.0 == symbol);
            let source = active.and_then(|active| active.1);
            if count == 0 {
                continue;
            } else if brick > 0 {
                for nth in 1..=count as i32 {
                    let area = Area::around(x, floor - nth * brick, width, brick);
                    let mut lines = vec![Line::default(); brick as usize];
                    lines[brick as usize - 1] = Line::of(fill, "▁".repeat(width as usize));
                    lines[(brick as usize - 1) / 2] = labels.name(symbol);
                    canvas
                        .tile(area, fill, lines)
                        .arrives_from(source.filter(|_| nth == count as i32));
                }
            } else {
                let rows = 1
                    + (count as f64 / self.heaviest.1 as f64 * f64::from(floor - 1)).round() as i32;
                canvas.add(
                    Area::around(x, floor - rows + 1, width, rows - 1),
                    Shape::Bar(fill, String::new()),
                );
                canvas
                    .tile(
                        Area::around(x, floor - rows, width, 1),
                        fill,
                        vec![labels.name(symbol)],
                    )
                    .arrives_from(source);
            }
            let shown = encoder.show(count);
            let line = match active {
                Some(_) if canvas.look == Look::Plain => Line::active(shown),
                Some(_) if width_of(&shown) + 2 < pitch => {
                    Line::of(Role::Active, format!(" {shown} "))
                }
                Some(_) => Line::of(Role::Active, shown),
                None => Line::strong(shown),
            };
            canvas.label(x, numbers, line);
        }
    }

    fn rows(&self, canvas: &mut Canvas<'_>, counts: &Counts<'_>) {
        let (encoder, active) = (counts.encoder, counts.active.map(|active| active.0));
        let fixed = self.label_width + self.number_width + 6;
        let focus = self
            .ranked
            .iter()
            .position(|&symbol| Some(symbol) == active)
            .unwrap_or(0);
        // The bars are scaled to the largest count so far. Scaled to the final one, a book's would
        // start out invisible.
        let most = self
            .ranked
            .iter()
            .take(256)
            .map(|&symbol| (counts.of)(symbol))
            .fold(self.heaviest.1.min(12), Weight::max);
        let rows = Rows {
            count: self.ranked.len(),
            focus,
            column_width: Some(fixed + 6),
        };
        rows.paint(canvas, |canvas, index| {
            let (symbol, here) = (self.ranked[index], Some(self.ranked[index]) == active);
            let (count, digits) = ((counts.of)(symbol), self.number_width as usize);
            if count == 0 {
                canvas.text(3, 0, Line::faint(encoder.labels.of(symbol)));
                return;
            }
            canvas.text(0, 0, Line::pointer(here));
            let source = counts.active.filter(|_| here).and_then(|active| active.1);
            canvas
                .text(2, 0, encoder.labels.chip(symbol, self.label_width as usize))
                .arrives_from(source);
            let role = if here { Role::Active } else { Role::Plain };
            canvas.text(
                self.label_width + 5,
                0,
                Line::of(role, format!("{:>digits$}", encoder.show(count))),
            );
            let bar = Bar::solid(
                Line::default(),
                count as f64,
                Role::Fill(encoder.labels.hue(symbol)),
                Line::default(),
            );
            bar.paint(
                canvas,
                Area::new(fixed, 0, canvas.width - fixed - 1, 1),
                most as f64,
            );
        });
    }
}
