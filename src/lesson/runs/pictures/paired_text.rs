//! The text of a file of byte pairs: as one row, as a page of coloured bands, or as pixels.

use super::cards::{TEXT, card_key, text_key};
use super::pixel_grid::PixelGrid;
use crate::codec::SymbolId;
use crate::lesson::runs::reach::{LocatedRun, Reach, RunDirection, RunWork};
use crate::lesson::runs::storage::bitmap::Bitmap;
use crate::lesson::runs::storage::paired::PairedRuns;
use crate::lesson::runs::storage::run_file::RunFinder;
use crate::picture::{
    Area, Bead, Canvas, Gap, Key, Line, Look, Ribbon, Role, Zoom, page_padding, width_of,
};
use crate::scene::MainPicture;

/// A text up to this long asks for two columns a symbol. A longer one asks for `PAGE_WIDTH`.
const SHORT_TEXT: usize = 38;
const PAGE_WIDTH: i32 = 40;
const WIDE: i32 = 84;
/// No longer text is tried on one row.
const LONGEST_ROW: usize = 200;
/// The rows around a row of tall symbols: the cursor above it, and the braces and counts below.
const AROUND_TALL_ROW: i32 = 3;
const SHORT_ROW_HEIGHT: i32 = 3;

pub struct PairedTextView<'a> {
    runs: &'a PairedRuns,
    finder: RunFinder<'a>,
    /// The symbols that are in colour.
    done: usize,
    /// The symbols that are known: all of them to the encoder, and only its output to the decoder.
    known: usize,
    /// The symbol that the encoder is looking at.
    cursor: Option<usize>,
    /// The run that has just come out of its pair.
    expanded: Option<usize>,
}

impl<'a> PairedTextView<'a> {
    pub fn new(runs: &'a PairedRuns, reach: Reach) -> PairedTextView<'a> {
        let length = runs.file.length;
        let cursor = match reach.work {
            Some(RunWork::Counting(run)) => Some(run.end() - 1),
            Some(RunWork::Writing(run)) if run.end() < length => Some(run.end()),
            _ => None,
        };
        let expanded = match reach.work {
            Some(RunWork::Expanding(run)) => Some(run.number),
            _ => None,
        };
        let known = match reach.direction {
            RunDirection::Encoding => length,
            RunDirection::Decoding => reach.symbols,
        };
        PairedTextView {
            runs,
            finder: RunFinder::new(&runs.file),
            done: reach.symbols,
            known,
            cursor,
            expanded,
        }
    }

    pub fn picture(self) -> MainPicture<'a> {
        let length = self.runs.file.length;
        let least_width = match self.runs.bitmap {
            Some(bitmap) => 2 * bitmap.width as i32 + 3,
            None if length <= SHORT_TEXT => 2 * length as i32,
            None => PAGE_WIDTH,
        };
        MainPicture::free(least_width, move |canvas| self.paint(canvas))
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        match self.runs.bitmap {
            Some(bitmap) if (bitmap.width as i32) < canvas.width => {
                self.paint_pixels(canvas, bitmap);
            }
            _ if self.fits_one_row(canvas.width) => self.paint_row(canvas, canvas.zoom()),
            _ => self.paint_bands(canvas),
        }
    }

    pub fn fits_one_row(&self, room: i32) -> bool {
        if self.runs.file.length > LONGEST_ROW {
            return false;
        }
        let mut width = 0;
        for &[count, symbol] in self.runs.file.pairs() {
            width += i32::from(count) * width_of(&self.runs.labels.of(symbol.into()));
        }
        width <= room
    }

    /// The place to keep in view. A text that is merely shown whole is shown from its start.
    fn focus(&self) -> usize {
        let is_at_work = self.done < self.runs.file.length || self.expanded.is_some();
        match self.cursor {
            Some(cursor) => cursor,
            None if is_at_work => self.done.saturating_sub(1),
            None => 0,
        }
    }

    /// The card that this run's symbols fly out of, if it has just been expanded.
    fn source(&self, run: LocatedRun) -> Option<Key> {
        (self.expanded == Some(run.number)).then(|| card_key(run.number))
    }

    /// Whether the encoder is at work on the run whose counted symbols end here.
    fn is_lit(&self, end: usize) -> bool {
        self.cursor.is_some() && end == self.done
    }

    fn letter(&self, position: usize, padding: i32) -> Bead {
        let run = self.finder.at(position);
        let face = if position < self.done {
            self.runs.labels.name(run.symbol)
        } else {
            Line::plain(self.runs.labels.of(run.symbol))
        };
        Bead {
            arrival: self.source(run).map(|card| (0, card)),
            ..Bead::new([face], padding, Gap::Never)
        }
    }

    /// The rows that a short text takes at this size.
    pub fn row_height(zoom: Zoom) -> i32 {
        letter_height(zoom) + AROUND_TALL_ROW + count_height(zoom) - 1
    }

    /// A short text, as wide as there is room for, with a brace and a count under each run.
    pub fn paint_row(&self, canvas: &mut Canvas<'_>, zoom: Zoom) {
        let length = self.runs.file.length;
        let used: i32 = (0..length)
            .map(|position| self.letter(position, 0).width())
            .sum();
        let padding = ((canvas.width - used) / length.max(1) as i32).min(zoom.pick(6, 10, 14));
        let tall = canvas.height >= Self::row_height(zoom);
        let height = if tall {
            Self::row_height(zoom)
        } else {
            SHORT_ROW_HEIGHT
        };
        let top = if tall { 1 } else { 0 };
        let head = match canvas.look {
            _ if !tall => 1,
            // With no colour to fill it, a taller tile only parts a letter from its brace.
            Look::Plain => letter_height(Zoom::Usual),
            Look::Rich | Look::Spaced => letter_height(zoom),
        };
        canvas.sheet(height, |canvas| {
            let ribbon = Ribbon::new(TEXT, self.known, |position| self.letter(position, padding));
            let beads = ribbon.with_heights(head, 1).line(canvas, top, 0);
            self.paint_braces(canvas, &beads[..self.done.min(beads.len())], zoom);
            if let Some((_, area)) = self.cursor.and_then(|cursor| beads.get(cursor)) {
                let arrow = Line::of(Role::Lit, "▼");
                canvas
                    .label(area.middle().x, area.y - 1, arrow)
                    .keyed(Key("reading", 0));
            }
        });
    }

    /// `beads` has the position and the area of each symbol that is done.
    fn paint_braces(&self, canvas: &mut Canvas<'_>, beads: &[(usize, Area)], zoom: Zoom) {
        let runs = beads.chunk_by(|(left, _), (right, _)| {
            self.finder.at(*left).number == self.finder.at(*right).number
        });
        for run in runs {
            let (_, first) = run[0];
            let (last_position, last) = run[run.len() - 1];
            let width = last.right() - first.x;
            let brace = if width > 1 {
                format!("╰{}╯", "─".repeat(width as usize - 2))
            } else {
                "│".into()
            };
            let is_lit = self.is_lit(last_position + 1);
            let brace_role = if is_lit { Role::Lit } else { Role::Plain };
            let count_role = if is_lit { Role::Lit } else { Role::Strong };
            canvas.text(first.x, first.bottom(), Line::of(brace_role, brace));
            let count = run.len().to_string();
            let middle = first.x + (width - 1) / 2;
            if zoom == Zoom::Usual {
                canvas.label(middle, first.bottom() + 1, Line::of(count_role, count));
                continue;
            }
            let role = if is_lit { Role::Active } else { Role::Neutral };
            let tile_width = (width - 1).min(2 * zoom.tile_height() + 1).max(1);
            let area = Area::around(middle, first.bottom() + 1, tile_width, count_height(zoom));
            canvas.tile(area, role, vec![Line::of(role, count)]);
        }
    }

    /// Under each run is a rule that ends in its count.
    fn paint_bands(&self, canvas: &mut Canvas<'_>) {
        let padding = page_padding(canvas);
        let ribbon = Ribbon::new(TEXT, self.known, |position| {
            self.ruled_letter(position, padding)
        });
        ribbon.page(canvas, self.focus());
    }

    fn ruled_letter(&self, position: usize, padding: i32) -> Bead {
        let mut bead = self.letter(position, 0);
        let width = bead.width() + padding;
        let run = self.finder.at(position);
        let end = run.end().min(self.done);
        let below = if position < end {
            let role = if self.is_lit(end) {
                Role::Lit
            } else {
                Role::Plain
            };
            Line::of(
                role,
                piece_of_rule(end - run.start, end - position - 1, width as usize),
            )
        } else if self.cursor == Some(position) {
            Line::of(Role::Lit, "▲")
        } else {
            Line::default()
        };
        bead.faces.push(below);
        bead.padding = width - bead.width();
        bead
    }

    fn paint_pixels(&self, canvas: &mut Canvas<'_>, bitmap: Bitmap) {
        const LEGEND_ROWS: i32 = 2;
        let has_legend = canvas.height > 8;
        let room = if has_legend {
            canvas.height - LEGEND_ROWS
        } else {
            canvas.height.max(1)
        };
        let stride = bitmap.stride();
        let rows = self.runs.file.length.div_ceil(stride);
        // The columns that are held back are for the line ends.
        let across = bitmap.width as i32;
        // A large pixel may be a column narrower than a square.
        let widest = (canvas.width - 3) / across;
        let slack = if widest > 2 && canvas.width >= WIDE {
            1
        } else {
            0
        };
        let tallest = (room / rows as i32).min((widest + slack) / 2);
        let pixel = PixelGrid::pixel_size(tallest, (canvas.width - 1) / across);
        let grid = PixelGrid::scrolled(canvas, pixel, room, rows, self.focus() / stride);
        let height = if canvas.is_large() {
            grid.height() + LEGEND_ROWS
        } else {
            canvas.height
        };
        let mut column = canvas.column_of(pixel.width * across + 2);
        let canvas = &mut column.sheet_of(height);

        let lines = if canvas.look == Look::Plain {
            pixel.height as usize
        } else {
            1
        };
        let end = (grid.rows.end * stride).min(self.known);
        for position in grid.rows.start * stride..end {
            let run = self.finder.at(position);
            let mut area = grid.area(position / stride, position % stride);
            if run.symbol == line_end() {
                area.width = 2;
            }
            let (role, text) = self.pixel_face(position, bitmap, &grid, canvas.look);
            canvas
                .tile(area, role, vec![Line::of(role, text); lines])
                .keyed(text_key(position))
                .arrives_from(self.source(run));
        }
        if has_legend && self.known > 0 {
            canvas.text(0, grid.height() + 1, self.legend(bitmap));
        }
    }

    fn pixel_face(
        &self,
        position: usize,
        bitmap: Bitmap,
        grid: &PixelGrid,
        look: Look,
    ) -> (Role, String) {
        let symbol = self.finder.at(position).symbol;
        let label = self.runs.labels.of(symbol);
        let is_ink = symbol == bitmap.ink;
        let is_shaded = look == Look::Plain && symbol != line_end();
        let is_cursor = self.cursor == Some(position);
        if is_cursor && is_shaded {
            let sign = if grid.pixel.width > 1 { "[]" } else { "▲" };
            (Role::Active, sign.into())
        } else if is_cursor {
            (Role::Active, label)
        } else if position >= self.done {
            (if is_ink { Role::Strong } else { Role::Faint }, label)
        } else if is_shaded {
            (Role::Plain, grid.shade(is_ink))
        } else {
            (Role::Fill(self.runs.labels.hue(symbol)), label)
        }
    }

    fn legend(&self, bitmap: Bitmap) -> Line {
        let labels = &self.runs.labels;
        Line::faint("each pixel is a symbol: ")
            .then(labels.chip(bitmap.ink, 1))
            .and(Role::Faint, " or ")
            .then(labels.chip(bitmap.paper, 1))
            .and(
                Role::Faint,
                format!(", and {} ends a line", labels.of(line_end())),
            )
    }
}

/// The rows of a tall symbol.
fn letter_height(zoom: Zoom) -> i32 {
    zoom.pick(3, 5, 7)
}

/// The rows of the count under a run.
fn count_height(zoom: Zoom) -> i32 {
    zoom.pick(1, 3, 3)
}

fn line_end() -> SymbolId {
    b'\n'.into()
}

/// The part of the rule `╰──────12` that lies under one symbol, `width` columns wide. The run has
/// `count` symbols, and `after` of them come after this one.
fn piece_of_rule(count: usize, after: usize, width: usize) -> String {
    let digits = count.to_string().into_bytes();
    let mut piece = String::new();
    // Columns are counted from the rule's right end, where the count is.
    for column in (after * width..(after + 1) * width).rev() {
        if column < digits.len() {
            piece.push(char::from(digits[digits.len() - 1 - column]));
        } else if column + 1 == count * width {
            piece.push('╰');
        } else {
            piece.push('─');
        }
    }
    piece
}
