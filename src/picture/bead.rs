//! A bead is one item's column of cells in a ribbon, such as a letter above its bits.

use super::canvas::Canvas;
use super::drawing::{Key, Look};
use super::geometry::Area;
use super::line::{Line, Role};
use super::palette::Hue;

/// The bits of a key that hold the number of a bead's face.
const FACE_BITS: u32 = 3;
/// The last such number is for the line before the bead.
const DIVIDER_FACE: usize = (1 << FACE_BITS) - 1;

impl Key {
    /// The key of one face of a ribbon's bead.
    pub fn bead(ribbon: &'static str, identity: u64, face: usize) -> Key {
        Key(ribbon, identity << FACE_BITS | face as u64)
    }
}

/// `110` as `1 1 0`.
pub fn spread(digits: &str) -> String {
    let mut spaced = String::new();
    for digit in digits.chars() {
        if !spaced.is_empty() {
            spaced.push(' ');
        }
        spaced.push(digit);
    }
    spaced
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

/// All that wrapping needs to know of a bead.
#[derive(Clone, Copy)]
pub struct BeadSize {
    pub width: i32,
    pub gap: Gap,
}

impl BeadSize {
    /// The empty columns between it and a neighbour.
    pub(super) fn gap_to(self, other: BeadSize, look: Look) -> i32 {
        let colours_suffice = look == Look::Rich;
        let is_parted = match (self.gap, other.gap) {
            (Gap::Always, _) | (_, Gap::Always) => true,
            (Gap::Never, Gap::Never) => false,
            (Gap::UnlessColourDiffers(own), Gap::UnlessColourDiffers(other)) if own == other => {
                true
            }
            _ => !colours_suffice,
        };
        if is_parted { 1 } else { 0 }
    }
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
        let widest_face = self.faces.iter().map(Line::width).max().unwrap_or(0);
        (widest_face + self.padding).max(1)
    }

    pub(super) fn size(&self) -> BeadSize {
        BeadSize {
            width: self.width(),
            gap: self.gap,
        }
    }

    /// Paints its faces from the top down, and returns the area that they cover.
    pub(super) fn paint(self, canvas: &mut Canvas<'_>, slot: &BeadSlot) -> Area {
        let mut area = slot.head;
        for (face, line) in self.faces.into_iter().enumerate() {
            if let Some(role) = line.first_role() {
                let tile = canvas.tile(area, role, vec![line.cut(area.width)]);
                tile.keyed(slot.key(face));
                if let Some((new_face, source)) = self.arrival
                    && new_face == face
                {
                    tile.arrives_from(source);
                }
            }
            area = Area {
                y: area.bottom(),
                height: slot.face_height,
                ..area
            };
        }
        Area {
            height: area.y - slot.head.y,
            ..slot.head
        }
    }

    /// A line in the gap before it, on its colour, beside its first two faces.
    pub(super) fn paint_divider(&self, canvas: &mut Canvas<'_>, slot: &BeadSlot, hue: Hue) {
        let role = Role::Fill(hue);
        let rows = slot.head.height + (self.faces.len().min(2) as i32 - 1) * slot.face_height;
        let area = Area::new(slot.head.x - 1, slot.head.y, 1, rows);
        let lines = vec![Line::of(role, "│"); rows as usize];
        canvas.tile(area, role, lines).keyed(slot.key(DIVIDER_FACE));
    }
}

/// Where a ribbon puts a bead, and what it calls it.
pub(super) struct BeadSlot {
    /// The area of the first face.
    pub head: Area,
    /// The rows of each other face.
    pub face_height: i32,
    pub ribbon: &'static str,
    pub identity: u64,
}

impl BeadSlot {
    fn key(&self, face: usize) -> Key {
        Key::bead(self.ribbon, self.identity, face)
    }
}

/// A row that is being filled with beads.
pub(super) struct BeadRow {
    room: i32,
    look: Look,
    /// Where the last bead starts, and its size.
    last: Option<(i32, BeadSize)>,
}

impl BeadRow {
    pub fn new(room: i32, look: Look) -> BeadRow {
        BeadRow {
            room,
            look,
            last: None,
        }
    }

    /// Where the bead starts, if it fits. The first is taken whatever its width.
    pub fn add(&mut self, size: BeadSize) -> Option<i32> {
        let x = match self.last {
            Some((x, last)) => x + last.width + last.gap_to(size, self.look),
            None => 0,
        };
        if self.last.is_some() && x + size.width > self.room {
            return None;
        }
        self.last = Some((x, size));
        Some(x)
    }
}
