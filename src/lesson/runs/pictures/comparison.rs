//! What went in and what came out: two pictures side by side, or one text above the other.

use super::notation::NotationView;
use crate::codec::{Letter, RunScheme, SymbolId};
use crate::input::WeightedText;
use crate::lesson::runs::reach::RunDirection;
use crate::lesson::runs::storage::bitmap::Bitmap;
use crate::lesson::runs::storage::notated::NotatedRuns;
use crate::lesson::runs::storage::paired::PairedRuns;
use crate::lesson::runs::storage::run_file::RunFinder;
use crate::picture::{Area, Canvas, Labels, Line};
use crate::scene::compare;

/// Gives the symbol at a place in a text, or `None` past its end.
type SymbolAt<'a> = &'a dyn Fn(usize) -> Option<SymbolId>;

/// A text and its copy after the round trip.
struct TextAndCopy<'a> {
    labels: &'a Labels,
    /// The length of the longer one.
    length: usize,
    went_in: SymbolAt<'a>,
    came_out: SymbolAt<'a>,
}

impl TextAndCopy<'_> {
    fn name(&self, symbol: Option<SymbolId>) -> Line {
        symbol
            .map(|symbol| self.labels.name(symbol))
            .unwrap_or_default()
    }

    /// One above the other. If they are `ticked`, each symbol gets a tick or a cross.
    fn paint_symbols(&self, canvas: &mut Canvas<'_>, ticked: bool) {
        let TextAndCopy {
            went_in, came_out, ..
        } = self;
        compare(
            canvas,
            self.length,
            0,
            |index| [self.name(went_in(index)), self.name(came_out(index))],
            |index| ticked.then(|| went_in(index) == came_out(index)),
        );
    }

    fn paint_bitmaps(&self, canvas: &mut Canvas<'_>, bitmap: Bitmap, rows: usize) {
        let half = canvas.width / 2;
        let pixel_width = ((half - 1) / bitmap.width as i32).min(2) as usize;
        canvas.sheet(rows as i32 + 2, |canvas| {
            for (x, title, direction) in sides(canvas.width) {
                canvas.text(x, 0, Line::strong(title));
                for row in 0..rows {
                    canvas.text(
                        x,
                        2 + row as i32,
                        self.row(direction, bitmap, row, pixel_width),
                    );
                }
            }
        });
    }

    fn row(&self, direction: RunDirection, bitmap: Bitmap, row: usize, pixel_width: usize) -> Line {
        let symbol_at = match direction {
            RunDirection::Encoding => self.went_in,
            RunDirection::Decoding => self.came_out,
        };
        let start = row * bitmap.stride();
        (0..bitmap.width * pixel_width)
            .map(|column| self.name(symbol_at(start + column / pixel_width)))
            .collect()
    }
}

/// The left edge and the title of each of two pictures, and whose side of the round trip it shows.
fn sides(width: i32) -> [(i32, &'static str, RunDirection); 2] {
    [
        (0, "went in", RunDirection::Encoding),
        (width / 2 + 1, "came out", RunDirection::Decoding),
    ]
}

pub fn paint_paired_comparison(
    canvas: &mut Canvas<'_>,
    runs: &PairedRuns,
    original: &WeightedText,
    ticked: bool,
) {
    let original = original.message.symbols();
    let length = runs.file.length;
    let finder = RunFinder::new(&runs.file);
    let texts = TextAndCopy {
        labels: &runs.labels,
        length: original.len().max(length),
        went_in: &|index| original.get(index),
        came_out: &|index| (index < length).then(|| finder.at(index).symbol),
    };
    if let Some(bitmap) = runs.bitmap
        && 2 * bitmap.stride() as i32 <= canvas.width
        && (length / bitmap.width) as i32 + 3 <= canvas.height
    {
        texts.paint_bitmaps(canvas, bitmap, length.div_ceil(bitmap.stride()));
    } else {
        texts.paint_symbols(canvas, ticked);
    }
}

pub fn paint_notated_comparison(canvas: &mut Canvas<'_>, runs: &NotatedRuns, ticked: bool) {
    let half = canvas.width / 2;
    if let RunScheme::Rows { width, colours } = runs.text.code.scheme
        && (width as i32) < half
    {
        for (x, title, direction) in sides(canvas.width) {
            canvas.text(x, 0, Line::strong(title));
            let mut side = canvas.part(Area::new(x, 1, half - 1, canvas.height - 1));
            NotationView::symbols_only(runs, direction).paint_rows(&mut side, width, colours[0], 0);
        }
        return;
    }
    let texts = TextAndCopy {
        labels: &runs.labels,
        length: runs.text.letters.len().max(runs.output.len()),
        went_in: &|index| symbol_among(runs, &runs.text.letters, index),
        came_out: &|index| symbol_among(runs, &runs.output, index),
    };
    texts.paint_symbols(canvas, ticked);
}

fn symbol_among(runs: &NotatedRuns, letters: &[Letter], index: usize) -> Option<SymbolId> {
    letters.get(index).map(|&letter| runs.symbol(letter))
}
