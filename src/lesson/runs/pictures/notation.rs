//! Runs above their notation, or a picture beside its rows' counts.

use std::ops::Range;

use super::pixel_grid::PixelGrid;
use crate::codec::{Letter, RunForm, RunScheme};
use crate::lesson::runs::reach::{Reach, RunDirection};
use crate::lesson::runs::storage::notated::{NotatedRuns, PlacedRun};
use crate::picture::{Bead, BeadSize, Canvas, Gap, Key, Line, Look, Ribbon, Role, tape, width_of};
use crate::scene::MainPicture;

const RIBBON: &str = "runs";
const LETTERS_FACE: usize = 0;
const NOTATION_FACE: usize = 1;

/// A longer run is drawn with its middle left out.
const LONGEST_DRAWN: usize = 16;
const DRAWN_AT_EACH_END: usize = LONGEST_DRAWN / 2 - 1;
const LEFT_OUT: &str = "…";
/// The width that a page of runs asks for.
const PAGE_WIDTH: i32 = 40;
/// A picture asks for room for at most this many pixels across.
const MOST_PIXELS_ASKED: usize = 100;
/// The least columns beside a picture, for its counts.
const LEAST_COUNTS_WIDTH: i32 = 12;

pub struct NotationView<'a> {
    runs: &'a NotatedRuns,
    direction: RunDirection,
    placed: &'a [PlacedRun],
    /// The runs whose symbols are drawn.
    expanded: usize,
    /// The runs whose notation is drawn.
    noted: usize,
    active: Option<usize>,
}

impl<'a> NotationView<'a> {
    pub fn new(runs: &'a NotatedRuns, reach: Reach) -> NotationView<'a> {
        let mut view = NotationView::symbols_only(runs, reach.direction);
        view.active = reach.active().map(|run| run.number);
        match reach.direction {
            RunDirection::Encoding => view.noted = reach.runs,
            RunDirection::Decoding => {
                view.noted = view.placed.len();
                view.expanded = reach.runs;
            }
        }
        view
    }

    /// The whole of the encoder's input, or of the decoder's output, with no notation.
    pub fn symbols_only(runs: &'a NotatedRuns, direction: RunDirection) -> NotationView<'a> {
        let placed = runs.placed(direction);
        NotationView {
            runs,
            direction,
            placed,
            expanded: placed.len(),
            noted: 0,
            active: None,
        }
    }

    pub fn picture(self) -> MainPicture<'a> {
        let least_width = match self.runs.text.code.scheme {
            RunScheme::Rows { width, .. } => {
                2 * width.min(MOST_PIXELS_ASKED) as i32 + self.counts_width()
            }
            RunScheme::Pairs | RunScheme::Flag { .. } => PAGE_WIDTH,
        };
        MainPicture::free(least_width, move |canvas| self.paint(canvas))
    }

    /// The columns that a picture leaves for the counts beside it.
    fn counts_width(&self) -> i32 {
        const MOST: usize = 40;
        const MARGIN: i32 = 6;
        self.runs.widest_row.min(MOST) as i32 + MARGIN
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        if let RunScheme::Rows { width, colours } = self.runs.text.code.scheme
            && width as i32 + LEAST_COUNTS_WIDTH <= canvas.width
        {
            self.paint_rows(canvas, width, colours[0], self.counts_width());
        } else {
            self.paint_runs(canvas);
        }
    }

    fn notation(&self, number: usize, look: Look) -> Line {
        let run = self.placed[number].run;
        let text = &self.runs.shown(self.placed[number]).notation;
        let is_active = self.active == Some(number);
        if is_active && look == Look::Plain {
            Line::active(text)
        } else if is_active {
            Line::of(Role::Active, text)
        } else if run.form == RunForm::Literal {
            Line::plain(text)
        } else {
            Line::strong(text)
        }
    }

    fn paint_runs(&self, canvas: &mut Canvas<'_>) {
        let spaces = self.letter_spacing(canvas);
        let look = canvas.look;
        let ribbon = Ribbon::new(RIBBON, self.placed.len(), |number| {
            self.bead(number, spaces, look)
        });
        let focus = self.active.unwrap_or(0);
        ribbon.centred_page_sized(canvas, focus, &|number| {
            self.bead_size(number, spaces, look)
        });
    }

    /// The spaces after each letter: as many as leave one row, or else one if several rows have
    /// room for it.
    fn letter_spacing(&self, canvas: &Canvas<'_>) -> i32 {
        const MEASURED_RUNS: usize = 100;
        const ROW_PITCH: i32 = 5;
        let mut columns = 0;
        for placed in self.placed.iter().take(MEASURED_RUNS) {
            columns += placed.run.count.clamp(2, LONGEST_DRAWN) as i32 + 1;
        }
        // A space doubles the columns, and wrapped rows are taken to be three quarters full.
        let page = canvas.width * (canvas.height / ROW_PITCH);
        let fits_spaced = 8 * columns <= 3 * page;
        let least = if fits_spaced { 1 } else { 0 };
        (canvas.width / columns.max(1) - 1).clamp(least, canvas.zoom().pick(4, 6, 8))
    }

    /// A bead is as wide before its faces are drawn as after, so that nothing moves.
    fn bead_size(&self, number: usize, spaces: i32, look: Look) -> BeadSize {
        let placed = self.placed[number];
        let shown = self.runs.shown(placed);
        let pitch = shown.label_width + spaces;
        let letters = match placed.run.count {
            count @ ..=LONGEST_DRAWN => count as i32 * pitch - spaces,
            _ => 2 * DRAWN_AT_EACH_END as i32 * pitch + width_of(LEFT_OUT) - spaces,
        };
        let brackets = if look == Look::Plain { 2 } else { 0 };
        let even_margin = spaces + spaces % 2;
        BeadSize {
            width: letters.max(shown.notation_width + brackets) + even_margin,
            gap: Gap::Always,
        }
    }

    /// A run's letters, with `spaces` between them.
    fn letters(&self, number: usize, spaces: i32) -> Line {
        let placed = self.placed[number];
        let shown = self.runs.shown(placed);
        let mut letters = String::new();
        if placed.run.count <= LONGEST_DRAWN {
            push_spaced(&mut letters, &shown.label, placed.run.count, spaces);
        } else {
            push_spaced(&mut letters, &shown.label, DRAWN_AT_EACH_END, spaces);
            letters += LEFT_OUT;
            push_spaced(&mut letters, &shown.label, DRAWN_AT_EACH_END, spaces);
        }
        letters.truncate(letters.trim_end().len());
        Line::of(Role::Name(shown.hue), letters)
    }

    /// A run's letters above its notation.
    fn bead(&self, number: usize, spaces: i32, look: Look) -> Bead {
        let mut faces = [Line::default(), Line::default()];
        faces[LETTERS_FACE] = if number < self.expanded {
            self.letters(number, spaces)
        } else {
            Line::faint("·")
        };
        if number < self.noted {
            faces[NOTATION_FACE] = self.notation(number, look);
        }
        let size = self.bead_size(number, spaces, look);
        let mut bead = Bead::new(faces, 0, size.gap);
        bead.padding = size.width - bead.width();
        if self.active == Some(number) {
            let (new, old) = match self.direction {
                RunDirection::Encoding => (NOTATION_FACE, LETTERS_FACE),
                RunDirection::Decoding => (LETTERS_FACE, NOTATION_FACE),
            };
            bead.arrival = Some((new, Key::bead(RIBBON, number as u64, old)));
        }
        bead
    }

    /// A picture `width` pixels across, which leaves `beside` columns for the counts.
    pub fn paint_rows(&self, canvas: &mut Canvas<'_>, width: usize, paper: Letter, beside: i32) {
        let stride = width + 1;
        let rows = self.runs.text.letters.len().div_ceil(stride);
        let room = canvas.height;
        let widest = (canvas.width - beside) / width as i32;
        let pixel = PixelGrid::pixel_size((room / rows as i32).min((widest + 1) / 2), widest);
        let focus = self
            .active
            .map_or(0, |number| self.placed[number].start / stride);
        let grid = PixelGrid::scrolled(canvas, pixel, room, rows, focus);
        canvas.sheet(grid.height(), |canvas| {
            for row in grid.rows.clone() {
                let numbers = self.runs_before(row * stride)..self.runs_before((row + 1) * stride);
                for number in numbers.clone() {
                    let column = self.placed[number].start % stride;
                    self.paint_pixels(canvas, &grid, number, (row, column), paper);
                }
                let after = grid.area(row, width);
                self.paint_counts(
                    canvas,
                    after.x + 2,
                    after.y + (pixel.height - 1) / 2,
                    numbers,
                );
            }
        });
    }

    /// How many runs start before this place in the text.
    fn runs_before(&self, position: usize) -> usize {
        self.placed.partition_point(|run| run.start < position)
    }

    /// The pixels of one run, which starts at this row and column.
    fn paint_pixels(
        &self,
        canvas: &mut Canvas<'_>,
        grid: &PixelGrid,
        number: usize,
        (row, first_column): (usize, usize),
        paper: Letter,
    ) {
        let run = self.placed[number].run;
        let symbol = self.runs.symbol(run.symbol);
        let labels = &self.runs.labels;
        let (role, text) = if number >= self.expanded {
            (Role::Faint, "·".into())
        } else if self.active == Some(number) {
            (Role::Active, labels.of(symbol))
        } else if canvas.look == Look::Plain {
            (Role::Plain, grid.shade(run.symbol != paper))
        } else {
            (Role::Fill(labels.hue(symbol)), labels.of(symbol))
        };
        let line = Line::of(role, text).cut(grid.pixel.width);
        // A shade has no background to fill its tile with, so it is repeated on every row.
        let lines = if role == Role::Plain {
            grid.pixel.height as usize
        } else {
            1
        };
        for column in first_column..first_column + run.count {
            canvas.tile(grid.area(row, column), role, vec![line.clone(); lines]);
        }
    }

    /// The counts of one row, whose runs have these numbers.
    fn paint_counts(&self, canvas: &mut Canvas<'_>, x: i32, y: i32, numbers: Range<usize>) {
        let look = canvas.look;
        let noted = numbers.end.min(self.noted).saturating_sub(numbers.start);
        let focus = match self.active {
            Some(active) if numbers.contains(&active) => active - numbers.start,
            _ => 0,
        };
        let counts = tape(canvas.width - x, noted, focus, |nth| {
            let comma = if nth > 0 { "," } else { "" };
            Line::faint(comma).then(self.notation(numbers.start + nth, look))
        });
        canvas.text(x, y, counts);
    }
}

fn push_spaced(text: &mut String, label: &str, count: usize, spaces: i32) {
    for _ in 0..count {
        text.push_str(label);
        text.extend(std::iter::repeat_n(' ', spaces as usize));
    }
}
