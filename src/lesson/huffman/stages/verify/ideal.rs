//! How long each symbol's code would ideally be, read off a ruler whose every mark halves the
//! share.

use crate::codec::SymbolId;
use crate::lesson::huffman::encoder::EncoderState;
use crate::picture::{Area, Canvas, Line, Role, Zoom};
use crate::scene::{MainPicture, Scene, caption};
use crate::words::{bits, counted, percent, rounded};

/// The most symbols that are placed on the ruler, and the most that share one place.
const MOST_SYMBOLS: usize = 12;
const MOST_EQUALS: usize = 3;
/// The columns that a mark's label needs.
const MARK_WIDTH: i32 = 9;
/// The least and the most bits from one end of the ruler to the other.
const LEAST_SPAN: i32 = 2;
const MOST_SPAN: i32 = 6;
/// From this width on, the rows have their full titles.
const WIDE: i32 = 60;

pub fn share(encoder: &EncoderState, symbol: SymbolId) -> f64 {
    encoder.input.weights.get(symbol) as f64 / encoder.input.weights.total() as f64
}

pub fn ideal_length(encoder: &EncoderState, symbol: SymbolId) -> f64 {
    (1.0 / share(encoder, symbol)).log2()
}

pub fn to_one_place(value: f64) -> f64 {
    (10.0 * value).round() / 10.0
}

pub fn scene(encoder: &EncoderState) -> Scene<'_> {
    let commonest = encoder.commonest();
    let length = ideal_length(encoder, commonest);
    let place = if length.fract() == 0.0 {
        format!("right on the mark for {}", bits(length))
    } else {
        format!(
            "between the marks for {} and {}",
            rounded(length.floor()),
            bits(length.ceil())
        )
    };
    let what = "A perfect fork would halve the text, so half as common means one bit longer.";
    let why = format!(
        "{} is {} of the text, so it lies {place}. \
         A real code needs whole bits, so it may come out shorter or longer.",
        encoder.labels.quoted(commonest),
        percent(share(encoder, commonest), 1.0)
    );
    let picture = MainPicture::free(0, move |canvas| {
        LengthRuler::new(canvas, encoder).paint(canvas)
    });
    Scene::new(picture, caption(what, why))
}

struct LengthRuler<'a> {
    encoder: &'a EncoderState,
    /// The commonest symbols, as far as they lie on the ruler.
    symbols: &'a [SymbolId],
    /// The column of the first mark, and the length that it stands for.
    left: i32,
    first_length: f64,
    /// The bits from the first mark to the last.
    span: i32,
    columns_per_bit: i32,
    /// From one row to the next.
    pitch: i32,
    zoom: Zoom,
    /// The rows of the four lines under a symbol's place.
    symbol_rows: [i32; 4],
}

impl<'a> LengthRuler<'a> {
    fn new(canvas: &Canvas<'_>, encoder: &'a EncoderState) -> LengthRuler<'a> {
        const RIGHT_MARGIN: i32 = 5;
        let left = if canvas.width >= WIDE { 18 } else { 10 };
        let room = canvas.width - left - RIGHT_MARGIN;
        let first_length = ideal_length(encoder, encoder.commonest()).floor();
        let longest = first_length + f64::from((room / MARK_WIDTH).clamp(LEAST_SPAN, MOST_SPAN));
        let candidates = encoder.ranked.iter().take(MOST_SYMBOLS);
        let near = candidates.take_while(|&&symbol| ideal_length(encoder, symbol) <= longest);
        let symbols = &encoder.ranked[..near.count()];
        let mut span = LEAST_SPAN;
        if let Some(&rarest) = symbols.last() {
            span = span.max((ideal_length(encoder, rarest) - first_length).ceil() as i32);
        }

        let zoom = canvas.zoom();
        let pitch = zoom.pick(1, 2, 3);
        let names_y = 2 * pitch + 1 + zoom.tile_height() / 2;
        let gap = if canvas.height >= 12 { 1 } else { 0 };
        let share_y = names_y + zoom.tile_height() / 2 + pitch + gap;
        LengthRuler {
            encoder,
            symbols,
            left,
            first_length,
            span,
            columns_per_bit: room / span,
            pitch,
            zoom,
            symbol_rows: [names_y, share_y, share_y + pitch, share_y + 2 * pitch],
        }
    }

    fn x(&self, length: f64) -> i32 {
        let columns = (length - self.first_length) * f64::from(self.columns_per_bit);
        self.left + columns.round() as i32
    }

    fn axis_y(&self) -> i32 {
        2 * self.pitch
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let [.., last_row] = self.symbol_rows;
        canvas.sheet(last_row + 1, |canvas| {
            self.paint_titles(canvas);
            self.paint_marks(canvas);
            self.paint_symbols(canvas);
        });
    }

    fn paint_titles(&self, canvas: &mut Canvas<'_>) {
        let [_, share_row, ideal_row, real_row] = self.symbol_rows;
        let titles = [
            (0, "share of text", "share"),
            (self.pitch, "ideal length", "ideal"),
            (share_row, "its share", "share"),
            (ideal_row, "its ideal", "ideal"),
            (real_row, "its real code", "real"),
        ];
        for (y, full, short) in titles {
            let title = if canvas.width >= WIDE { full } else { short };
            canvas.text(0, y, Line::faint(title));
        }
    }

    fn paint_marks(&self, canvas: &mut Canvas<'_>) {
        let width = (self.columns_per_bit * self.span).max(0) as usize;
        canvas.text(self.left, self.axis_y(), Line::faint("─".repeat(width)));
        for mark in 0..=self.span {
            let length = self.first_length + f64::from(mark);
            let x = self.x(length);
            canvas.label(
                x,
                0,
                Line::plain(format!("{}%", rounded(100.0 / length.exp2()))),
            );
            canvas.label(x, self.pitch, Line::strong(bits(length)));
            canvas.text(x, self.axis_y(), Line::faint("┴"));
        }
    }

    /// A symbol that would overlap a commoner one is left out.
    fn paint_symbols(&self, canvas: &mut Canvas<'_>) {
        let encoder = self.encoder;
        let groups = self
            .symbols
            .chunk_by(|&one, &next| share(encoder, one) == share(encoder, next));
        let mut first_free = 0;
        for equals in groups {
            let x = self.x(ideal_length(encoder, equals[0]));
            let lines = column(encoder, equals);
            let widest_line = lines.iter().map(Line::width).max().unwrap_or(0);
            let tiles = self.tiles(equals);
            let tiles_width = tiles.iter().map(|(_, width)| width).sum();
            let half = widest_line.max(tiles_width) / 2;
            if x - half < first_free {
                continue;
            }
            canvas.text(x, self.axis_y(), Line::of(Role::Lit, "▲"));
            let middle = x.min(canvas.width - half - 1);
            let mut left = middle - (tiles_width - 1) / 2;
            for (name, width) in tiles {
                let area = Area::new(left, self.axis_y() + 1, width, self.zoom.tile_height());
                canvas.tile(area, name.first_role().unwrap_or_default(), vec![name]);
                left += width;
            }
            for (line, &y) in lines.into_iter().zip(&self.symbol_rows[1..]) {
                canvas.label(middle, y, line);
            }
            first_free = x + half + 2;
        }
    }

    /// The names of symbols of one weight, each with its tile's width.
    fn tiles(&self, equals: &[SymbolId]) -> Vec<(Line, i32)> {
        let mut tiles = Vec::new();
        for &symbol in equals.iter().take(MOST_EQUALS) {
            let name = self.encoder.labels.chip(symbol, 0);
            let width = name.width() + self.zoom.pick(0, 4, 6);
            tiles.push((name, width));
        }
        tiles
    }
}

/// What is said under symbols of one weight: their share, and their ideal and real lengths.
fn column(encoder: &EncoderState, equals: &[SymbolId]) -> [Line; 3] {
    let mut shortest = usize::MAX;
    let mut longest = 0;
    for &symbol in equals.iter().take(MOST_EQUALS) {
        let length = encoder.code(symbol).len();
        shortest = shortest.min(length);
        longest = longest.max(length);
    }
    let real = if shortest == longest {
        counted(longest, "bit")
    } else {
        format!("{shortest} to {longest} bits")
    };
    let ideal_to_two_places = (100.0 * ideal_length(encoder, equals[0])).round() / 100.0;
    [
        Line::plain(percent(share(encoder, equals[0]), 1.0)),
        Line::of(Role::Lit, bits(ideal_to_two_places)),
        Line::of(Role::Good, real),
    ]
}
