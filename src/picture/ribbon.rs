//! A long sequence drawn as a ribbon of beads, on one row or wrapped. Only the beads in view are
//! built.

use super::bead::{Bead, BeadRow, BeadSize, BeadSlot, Gap};
use super::canvas::Canvas;
use super::drawing::Look;
use super::geometry::{Area, Pan, Point, scroll};
use super::line::Role;
use super::rows::hidden;
use super::zoom::Zoom;

/// The rows of a tall bead's first face, and the most that it has on a huge canvas.
const TALL_HEAD: i32 = 3;
const TALLEST_HEAD: i32 = 7;

pub struct Ribbon<F> {
    /// Part of its beads' keys, so that animation never mixes up two ribbons.
    name: &'static str,
    count: usize,
    /// Makes the bead with a given index.
    bead: F,
    /// The rows that the first face takes.
    head: i32,
    /// The rows that each other face takes.
    face_height: i32,
}

impl<F: Fn(usize) -> Bead> Ribbon<F> {
    pub fn new(name: &'static str, count: usize, bead: F) -> Self {
        Ribbon {
            name,
            count,
            bead,
            head: 1,
            face_height: 1,
        }
    }

    pub fn tall(self, tall: bool) -> Self {
        Ribbon {
            head: if tall { TALL_HEAD } else { 1 },
            ..self
        }
    }

    /// With a first face of `head` rows, and `face_height` rows for each of the others.
    pub fn with_heights(self, head: i32, face_height: i32) -> Self {
        Ribbon {
            head,
            face_height,
            ..self
        }
    }

    /// With the first face as tall as a tile of this size.
    pub fn zoomed(self, zoom: Zoom) -> Self {
        self.with_heights(zoom.tile_height(), 1)
    }

    /// The rows that one row of beads takes.
    pub fn height(&self) -> i32 {
        self.view().height()
    }

    /// The index after a row that starts at `start`.
    pub fn row_end(&self, start: usize, room: i32, look: Look) -> usize {
        self.view().row_end(start, room, look)
    }

    /// The start of a row that ends before `end`.
    pub fn row_start(&self, end: usize, room: i32, look: Look) -> usize {
        self.view().row_start(end, room, look)
    }

    /// The columns that it takes, if it fits on one row of `room`. Otherwise that is all of them.
    pub fn width_within(&self, room: i32, look: Look) -> i32 {
        self.view().width_within(room, look)
    }

    /// How many rows the whole ribbon wraps to, if that is no more than `most`.
    pub fn rows(&self, room: i32, look: Look, most: i32) -> Option<i32> {
        self.view().rows(room, look, most)
    }

    /// One row around `focus`, with `…` at an end that has more. Returns the index and the area of
    /// each bead.
    pub fn line(&self, canvas: &mut Canvas<'_>, y: i32, focus: usize) -> Vec<(usize, Area)> {
        self.view().line(canvas, y, 0, focus)
    }

    /// The same on the top row, with no bead before `first` in view.
    pub fn line_from(
        &self,
        canvas: &mut Canvas<'_>,
        first: usize,
        focus: usize,
    ) -> Vec<(usize, Area)> {
        self.view().line(canvas, 0, first, focus)
    }

    /// One full row from the first bead, with no `…`. Returns how many beads it has.
    pub fn row(&self, canvas: &mut Canvas<'_>, y: i32) -> usize {
        let view = self.view();
        view.paint_row(canvas, Point::new(0, y), 0, canvas.width)
            .len()
    }

    /// Row after row from `start`, with `between` empty rows between them. Returns the index after
    /// the last.
    pub fn wrapped(&self, canvas: &mut Canvas<'_>, start: usize, between: i32) -> usize {
        self.view().wrapped(canvas, start, between)
    }

    /// The page of wrapped rows that holds `focus`, and on its last row how much is left.
    pub fn page(&self, canvas: &mut Canvas<'_>, focus: usize) {
        self.view().page(canvas, focus);
    }

    /// All of it with tall beads, in the middle of the canvas. If it is too long for that, a
    /// [page](Self::page).
    pub fn centred_page(self, canvas: &mut Canvas<'_>, focus: usize) {
        self.view().centred_page(canvas, focus);
    }

    /// The same, quicker. Finding a page measures several times as many beads as it shows, and
    /// `size` does that without making them.
    pub fn centred_page_sized(
        self,
        canvas: &mut Canvas<'_>,
        focus: usize,
        size: &dyn Fn(usize) -> BeadSize,
    ) {
        let view = RibbonView {
            size: Some(size),
            ..self.view()
        };
        view.centred_page(canvas, focus);
    }

    fn view(&self) -> RibbonView<'_> {
        RibbonView {
            name: self.name,
            count: self.count,
            bead: &self.bead,
            size: None,
            head: self.head,
            face_height: self.face_height,
        }
    }
}

/// A [`Ribbon`] without its closure's type, so that the work is compiled once and not for each
/// ribbon.
#[derive(Clone, Copy)]
struct RibbonView<'a> {
    name: &'static str,
    count: usize,
    bead: &'a dyn Fn(usize) -> Bead,
    /// Without this, a bead is made in order to measure it.
    size: Option<&'a dyn Fn(usize) -> BeadSize>,
    head: i32,
    face_height: i32,
}

impl RibbonView<'_> {
    fn height(self) -> i32 {
        if self.count == 0 {
            return 1;
        }
        let faces = (self.bead)(0).faces.len() as i32;
        self.head + (faces - 1) * self.face_height
    }

    fn size(self, index: usize) -> BeadSize {
        match self.size {
            Some(size) => size(index),
            None => (self.bead)(index).size(),
        }
    }

    /// How many of these beads fit in `room`.
    fn fitting(self, indices: impl Iterator<Item = usize>, room: i32, look: Look) -> usize {
        let mut row = BeadRow::new(room, look);
        indices.map_while(|index| row.add(self.size(index))).count()
    }

    fn row_end(self, start: usize, room: i32, look: Look) -> usize {
        start + self.fitting(start..self.count, room, look)
    }

    fn row_start(self, end: usize, room: i32, look: Look) -> usize {
        end - self.fitting((0..end).rev(), room, look)
    }

    fn width_within(self, room: i32, look: Look) -> i32 {
        let mut row = BeadRow::new(room, look);
        let mut width = 0;
        for index in 0..self.count {
            let size = self.size(index);
            match row.add(size) {
                Some(x) => width = x + size.width,
                None => return room,
            }
        }
        width.min(room)
    }

    fn rows(self, room: i32, look: Look, most: i32) -> Option<i32> {
        let mut rows = 0;
        let mut start = 0;
        while start < self.count {
            if rows >= most {
                return None;
            }
            start = self.row_end(start, room, look);
            rows += 1;
        }
        Some(rows)
    }

    /// How many rows it wraps to, if they all fit on the canvas with an empty row between them.
    fn spaced_rows(self, canvas: &Canvas<'_>) -> Option<i32> {
        let most = (canvas.height + 1) / (self.height() + 1);
        self.rows(canvas.width, canvas.look, most)
    }

    /// Paints the beads from `start` that fit in `room`. Returns the index and the area of each.
    fn paint_row(
        self,
        canvas: &mut Canvas<'_>,
        at: Point,
        start: usize,
        room: i32,
    ) -> Vec<(usize, Area)> {
        let mut row = BeadRow::new(room, canvas.look);
        let mut areas = Vec::new();
        let mut previous_gap = Gap::Never;
        for index in start..self.count {
            let bead = (self.bead)(index);
            let Some(offset) = row.add(bead.size()) else {
                break;
            };
            let slot = BeadSlot {
                head: Area::new(at.x + offset, at.y, bead.width().min(room), self.head),
                face_height: self.face_height,
                ribbon: self.name,
                identity: bead.identity.unwrap_or(index as u64),
            };
            // Two beads of one colour are divided by a line. A gap would look like a space in the
            // text.
            if let Gap::UnlessColourDiffers(hue) = bead.gap
                && previous_gap == bead.gap
                && canvas.look == Look::Rich
            {
                bead.paint_divider(canvas, &slot, hue);
            }
            previous_gap = bead.gap;
            areas.push((index, bead.paint(canvas, &slot)));
        }
        areas
    }

    fn line(
        self,
        canvas: &mut Canvas<'_>,
        y: i32,
        first: usize,
        focus: usize,
    ) -> Vec<(usize, Area)> {
        let look = canvas.look;
        if self.row_end(0, canvas.width, look) == self.count {
            return self.paint_row(canvas, Point::new(0, y), 0, canvas.width);
        }
        // A column at each end is kept for the `…`.
        let room = canvas.width - 2;
        // The focus is three quarters of the way along, unless that would leave the row short.
        let after_focus = focus.min(self.count - 1) + 1;
        let last_start = self.row_start(self.count, room, look);
        let start = self
            .row_start(after_focus, room * 3 / 4, look)
            .min(last_start)
            .max(first);

        let x = if start > 0 { 1 } else { 0 };
        let areas = self.paint_row(canvas, Point::new(x, y), start, room);
        let middle = y + self.head / 2;
        if start > 0 {
            canvas.ellipsis(0, middle, Role::Faint);
        }
        if let Some(&(last, area)) = areas.last()
            && last + 1 < self.count
        {
            canvas.ellipsis(area.right(), middle, Role::Faint);
        }
        areas
    }

    fn wrapped(self, canvas: &mut Canvas<'_>, mut start: usize, between: i32) -> usize {
        let height = self.height();
        let mut y = 0;
        // The first row is painted even if it is cut off.
        while start < self.count && (y == 0 || y + height <= canvas.height) {
            start += self
                .paint_row(canvas, Point::new(0, y), start, canvas.width)
                .len();
            y += height + between;
        }
        start
    }

    fn centred_page(self, canvas: &mut Canvas<'_>, focus: usize) {
        let tallest = canvas.zoom().pick(TALL_HEAD, TALL_HEAD, TALLEST_HEAD);
        for head in (TALL_HEAD..=tallest).rev().step_by(2) {
            let tall = RibbonView { head, ..self };
            if let Some(rows) = tall.spaced_rows(canvas) {
                let height = rows * (tall.height() + 1) - 1;
                let mut column = canvas.column_of(self.width_within(canvas.width, canvas.look));
                tall.wrapped(&mut column.sheet_of(height), 0, 1);
                return;
            }
        }
        RibbonView { head: 1, ..self }.page(canvas, focus);
    }

    fn page(self, canvas: &mut Canvas<'_>, focus: usize) {
        /// More beads than this on a page are unreadable, and slow to draw.
        const MOST_BEADS: i32 = 450;
        if self.count <= MOST_BEADS as usize && self.spaced_rows(canvas).is_some() {
            self.wrapped(canvas, 0, 1);
            return;
        }
        let pitch = self.height() + 1;
        let per_row = self.row_end(0, canvas.width, canvas.look).max(1) as i32;
        let rows = (canvas.height / pitch).min(MOST_BEADS / per_row).max(1);
        let half_page = (per_row * rows / 2) as usize;
        let last = self.count.saturating_sub(1);
        let (focus, panned) = scroll(focus, last, half_page, canvas.pan.y);

        let start = self.page_start(canvas, focus, rows);
        let height = rows * pitch - 1;
        let page = Area::new(0, 0, canvas.width, height);
        let end = self.wrapped(&mut canvas.part(page), start, 1);
        canvas.text(0, height, hidden(start, self.count - end));
        canvas.overflows(Pan { x: 0, y: panned });
    }

    /// The first bead of the page that holds `focus`, where a page has this many rows.
    fn page_start(self, canvas: &Canvas<'_>, focus: usize, rows: i32) -> usize {
        /// Wrapping starts afresh at each multiple of this, so that a page costs the same anywhere
        /// in a book.
        const SECTION: usize = 512;
        let mut page_start = focus / SECTION * SECTION;
        let mut row_start = page_start;
        let mut rows_passed = 0;
        loop {
            let next = self.row_end(row_start, canvas.width, canvas.look);
            if next > focus || next == row_start {
                return page_start;
            }
            row_start = next;
            rows_passed += 1;
            if rows_passed % rows == 0 {
                page_start = row_start;
            }
        }
    }
}
