//! A long sequence drawn as a ribbon of beads. A bead is one item's column of cells, such as a letter
//! above its bits. Only the beads in view are built.

use super::canvas::{Canvas, Key, Look};
use super::geometry::{Area, Pan, scroll};
use super::line::{Line, Role};
use super::palette::Hue;
use crate::words::number;

/// `110` as `1 1 0`.
pub fn spread(digits: &str) -> String {
    digits
        .chars()
        .flat_map(|digit| [' ', digit])
        .skip(1)
        .collect()
}

/// The padding for the letters on a page of a long text: they grow with the room.
pub fn page_padding(canvas: &Canvas<'_>) -> i32 {
    if canvas.is_large() { 2 } else { 0 }
}

/// Whether a bead has an empty column between it and its neighbours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Gap {
    #[default]
    Never,
    /// Only if its colour does not already set it apart from its neighbour.
    UnlessColourDiffers(Hue),
    Always,
}

#[derive(Clone, Debug, Default)]
pub struct Bead {
    /// The bead's rows. Each has the background of its first span.
    pub faces: Vec<Line>,
    /// The width beyond its widest face's.
    pub padding: i32,
    pub gap: Gap,
    /// A row that is new at this step, and the item that it is animated from.
    pub arrival: Option<(usize, Key)>,
    /// Identifies it between steps, if its index in the ribbon can change.
    pub identity: Option<u64>,
}

impl Bead {
    pub fn new(faces: impl Into<Vec<Line>>, padding: i32, gap: Gap) -> Bead {
        Bead {
            faces: faces.into(),
            padding,
            gap,
            arrival: None,
            identity: None,
        }
    }

    pub fn width(&self) -> i32 {
        (self.faces.iter().map(Line::width).max().unwrap_or(0) + self.padding).max(1)
    }

    fn gap_to(&self, other: &Bead, look: Look) -> i32 {
        i32::from(match (self.gap, other.gap) {
            (Gap::Always, _) | (_, Gap::Always) => true,
            (Gap::UnlessColourDiffers(own), Gap::UnlessColourDiffers(other)) => {
                own == other || look != Look::Rich
            }
            (Gap::Never, Gap::Never) => false,
            _ => look != Look::Rich,
        })
    }
}

pub struct Ribbon<F> {
    /// Part of its beads' keys, so that animation never mixes up two ribbons.
    name: &'static str,
    count: usize,
    bead: F,
    /// The rows that the first face takes.
    head: i32,
}

impl Key {
    /// The key of one face of a ribbon's bead.
    pub fn bead(ribbon: &'static str, identity: u64, face: usize) -> Key {
        Key(ribbon, identity << 3 | face as u64)
    }
}

impl<F: Fn(usize) -> Bead> Ribbon<F> {
    pub fn new(name: &'static str, count: usize, bead: F) -> Self {
        Ribbon {
            name,
            count,
            bead,
            head: 1,
        }
    }

    pub fn tall(self, tall: bool) -> Self {
        Ribbon {
            head: if tall { 3 } else { 1 },
            ..self
        }
    }

    /// The rows that one row of beads takes.
    pub fn height(&self) -> i32 {
        if self.count == 0 {
            1
        } else {
            (self.bead)(0).faces.len() as i32 + self.head - 1
        }
    }

    /// As many beads as fit in `room`, with where each starts. The first is taken whatever its width.
    fn fitting(
        &self,
        indices: impl Iterator<Item = usize>,
        room: i32,
        look: Look,
    ) -> Vec<(i32, Bead)> {
        let mut row: Vec<(i32, Bead)> = Vec::new();
        for bead in indices.map(&self.bead) {
            let x = row
                .last()
                .map_or(0, |(x, last)| x + last.width() + last.gap_to(&bead, look));
            if !row.is_empty() && x + bead.width() > room {
                break;
            }
            row.push((x, bead));
        }
        row
    }

    /// The index after a row that starts at `start`.
    pub fn row_end(&self, start: usize, room: i32, look: Look) -> usize {
        start + self.fitting(start..self.count, room, look).len()
    }

    /// The start of a row that ends before `end`.
    pub fn row_start(&self, end: usize, room: i32, look: Look) -> usize {
        end - self.fitting((0..end).rev(), room, look).len()
    }

    /// Returns the area of each bead.
    fn paint_row(
        &self,
        canvas: &mut Canvas<'_>,
        x: i32,
        y: i32,
        start: usize,
        room: i32,
    ) -> Vec<(usize, Area)> {
        let beads = self.fitting(start..self.count, room, canvas.look);
        let mut last = Gap::Never;
        let paint = |(index, (offset, bead)): (usize, (i32, Bead))| {
            // Two beads of one colour are divided by a line. A gap would look like a space in the text.
            if let Gap::UnlessColourDiffers(hue) = bead.gap
                && last == bead.gap
                && canvas.look == Look::Rich
            {
                let (role, rows) = (
                    Role::Fill(hue),
                    self.head + bead.faces.len().min(2) as i32 - 1,
                );
                let key = Key::bead(self.name, bead.identity.unwrap_or(index as u64), 7);
                canvas
                    .tile(
                        Area::new(x + offset - 1, y, 1, rows),
                        role,
                        vec![Line::of(role, "│"); rows as usize],
                    )
                    .keyed(key);
            }
            last = bead.gap;
            let (width, mut top) = (bead.width().min(room), y);
            for (face, line) in bead.faces.into_iter().enumerate() {
                let area = Area::new(
                    x + offset,
                    top,
                    width,
                    if face == 0 { self.head } else { 1 },
                );
                let source = bead
                    .arrival
                    .filter(|arrival| arrival.0 == face)
                    .map(|arrival| arrival.1);
                if let Some(role) = line.0.first().map(|span| span.role) {
                    let key = Key::bead(self.name, bead.identity.unwrap_or(index as u64), face);
                    canvas
                        .tile(area, role, vec![line.cut(width)])
                        .keyed(key)
                        .arrives_from(source);
                }
                top = area.bottom();
            }
            (index, Area::new(x + offset, y, width, top - y))
        };
        (start..).zip(beads).map(paint).collect()
    }

    /// One row around `focus`, with `…` at an end that has more. Returns the area of each bead.
    pub fn line(&self, canvas: &mut Canvas<'_>, y: i32, focus: usize) -> Vec<(usize, Area)> {
        let (width, look) = (canvas.width, canvas.look);
        if self.row_end(0, width, look) == self.count {
            return self.paint_row(canvas, 0, y, 0, width);
        }
        let room = width - 2;
        let start = self.row_start(focus.min(self.count - 1) + 1, room * 3 / 4, look);
        let start = start.min(self.row_start(self.count, room, look));
        let beads = self.paint_row(canvas, i32::from(start > 0), y, start, room);
        let end = beads
            .last()
            .filter(|last| last.0 + 1 < self.count)
            .map(|last| last.1.right());
        for x in (start > 0).then_some(0).into_iter().chain(end) {
            canvas.ellipsis(x, y + self.head / 2, Role::Faint);
        }
        beads
    }

    /// How many rows the whole ribbon wraps to, if that is no more than `most`.
    pub fn rows(&self, room: i32, look: Look, most: i32) -> Option<i32> {
        let starts = std::iter::successors(Some(0), |&start| Some(self.row_end(start, room, look)));
        starts
            .take(most.max(0) as usize + 1)
            .position(|start| start == self.count)
            .map(|rows| rows as i32)
    }

    /// Row after row from `start`, with `between` empty rows between them. Returns the index after the last.
    pub fn wrapped(&self, canvas: &mut Canvas<'_>, mut start: usize, between: i32) -> usize {
        let (height, mut y) = (self.height(), 0);
        while start < self.count && (y == 0 || y + height <= canvas.height) {
            start += self.paint_row(canvas, 0, y, start, canvas.width).len();
            y += height + between;
        }
        start
    }

    /// All of it with tall beads, in the middle of the canvas. If it is too long for that, a [page](Self::page).
    pub fn centred_page(self, canvas: &mut Canvas<'_>, focus: usize) {
        let ribbon = self.tall(true);
        let pitch = ribbon.height() + 1;
        match ribbon.rows(canvas.width, canvas.look, (canvas.height + 1) / pitch) {
            Some(rows) => canvas.sheet(pitch * rows - 1, |canvas| _ = ribbon.wrapped(canvas, 0, 1)),
            None => ribbon.tall(false).page(canvas, focus),
        }
    }

    /// The page of wrapped rows that holds `focus`, and on its last row how much is left.
    pub fn page(&self, canvas: &mut Canvas<'_>, focus: usize) {
        // Wrapping starts afresh at each multiple of this, so a page costs the same anywhere in a book.
        const SECTION: usize = 512;
        // More beads than this on a page are unreadable, and slow to draw.
        const MOST_BEADS: i32 = 450;
        let (width, look, pitch) = (canvas.width, canvas.look, self.height() + 1);
        if self.count <= MOST_BEADS as usize
            && self
                .rows(width, look, (canvas.height + 1) / pitch)
                .is_some()
        {
            self.wrapped(canvas, 0, 1);
            return;
        }
        let across = self.row_end(0, width, look).max(1) as i32;
        let rows = (canvas.height / pitch).min(MOST_BEADS / across).max(1);
        let (focus, y) = scroll(
            focus,
            self.count.saturating_sub(1),
            (across * rows / 2) as usize,
            canvas.pan.y,
        );
        let first = focus / SECTION * SECTION;
        let starts = std::iter::successors(Some(first), |&start| {
            Some(self.row_end(start, width, look)).filter(|&next| next <= focus && next > start)
        });
        let start = starts.step_by(rows as usize).last().unwrap_or(first);
        let end = self.wrapped(
            &mut canvas.part(Area::new(0, 0, width, rows * pitch - 1)),
            start,
            1,
        );
        canvas.text(0, rows * pitch - 1, hidden(start, self.count - end));
        canvas.overflows(Pan { x: 0, y });
    }
}

/// `↑ 3 more  ↓ 64 more`
pub(super) fn hidden(before: usize, after: usize) -> Line {
    let note = |(arrow, count)| Line::of(Role::Faint, format!("{arrow} {} more  ", number(count)));
    [("↑", before), ("↓", after)]
        .into_iter()
        .filter(|&(_, count)| count > 0)
        .map(note)
        .collect()
}
