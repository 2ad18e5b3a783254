//! The canvas that a picture is painted on. It collects the shapes in a drawing.

use super::drawing::{Drawing, Item, Key, Look, Shape};
use super::geometry::{Area, Pan, Point, Size, scroll};
use super::line::{Line, Role};
use super::width::wrap;
use super::zoom::Zoom;

impl Drawing {
    /// A canvas that covers the whole drawing.
    pub fn canvas(&mut self, pan: Pan) -> Canvas<'_> {
        let Size { width, height } = self.size;
        Canvas {
            origin: Point::default(),
            clip: Area::new(0, 0, width, height),
            width,
            height,
            look: self.look,
            pan,
            hop: 0,
            drawing: self,
        }
    }
}

/// A window on a drawing, with its own origin. Nothing shows outside it.
pub struct Canvas<'a> {
    drawing: &'a mut Drawing,
    origin: Point,
    clip: Area,
    pub width: i32,
    pub height: i32,
    pub look: Look,
    pub pan: Pan,
    /// Given to what is painted from now on: see [`Item::hop`].
    pub(super) hop: i32,
}

impl Canvas<'_> {
    pub fn part(&mut self, area: Area) -> Canvas<'_> {
        let area = self.placed(area);
        Canvas {
            drawing: self.drawing,
            origin: Point::new(area.x, area.y),
            clip: self.clip.intersection(area),
            width: area.width.max(0),
            height: area.height.max(0),
            look: self.look,
            pan: self.pan,
            hop: self.hop,
        }
    }

    /// From this row down.
    pub fn below(&mut self, top: i32) -> Canvas<'_> {
        self.part(Area::new(0, top, self.width, self.height - top))
    }

    /// Without this many columns at each side.
    pub fn inset(&mut self, margin: i32) -> Canvas<'_> {
        self.part(Area::new(margin, 0, self.width - 2 * margin, self.height))
    }

    pub fn size(&self) -> Size {
        Size::new(self.width, self.height)
    }

    /// Whether there is room to draw things at twice their usual size.
    pub fn is_large(&self) -> bool {
        self.zoom() >= Zoom::Large
    }

    /// The largest size of picture that there is room for.
    pub fn zoom(&self) -> Zoom {
        Zoom::fitting(self.size())
    }

    /// The canvas from where something of this width starts: in the middle of a large canvas, and
    /// at the left of any other.
    pub fn column_of(&mut self, width: i32) -> Canvas<'_> {
        let spare = (self.width - width).max(0);
        let left = if self.is_large() { spare / 2 } else { 0 };
        self.part(Area::new(left, 0, self.width - left, self.height))
    }

    /// The same area in the drawing's coordinates.
    fn placed(&self, area: Area) -> Area {
        area.moved(self.origin.x, self.origin.y)
    }

    pub fn add(&mut self, area: Area, shape: Shape) -> &mut Item {
        let mut item = Item::new(self.placed(area), shape, self.clip);
        item.hop = self.hop;
        let index = self.drawing.items.len();
        self.drawing.items.push(item);
        &mut self.drawing.items[index]
    }

    /// Whether an area is on the canvas, and nothing has been painted in it.
    pub fn is_free(&self, area: Area) -> bool {
        let area = self.placed(area);
        let mut items = self.drawing.items.iter();
        area.intersection(self.clip) == area
            && items.all(|item| item.extent().intersection(area).is_empty())
    }

    /// Writes a line if there is a free column on each side of it. Returns whether there was.
    pub fn text_if_free(&mut self, x: i32, y: i32, line: Line) -> bool {
        let is_free = self.is_free(Area::new(x - 1, y, line.width() + 2, 1));
        if is_free {
            self.text(x, y, line);
        }
        is_free
    }

    /// Writes a line low on the right, on the left or else between. It may find no room.
    pub fn text_in_corner(&mut self, line: Line) {
        const ROWS_TRIED: i32 = 3;
        let right = self.width - line.width() - 1;
        for x in [right, 1, right / 2] {
            for y in (self.height - ROWS_TRIED..self.height).rev() {
                if self.text_if_free(x, y, line.clone()) {
                    return;
                }
            }
        }
    }

    /// Cut with `…` at the right edge.
    pub fn text(&mut self, x: i32, y: i32, line: Line) -> &mut Item {
        let line = if x < self.width {
            line.cut(self.width - x)
        } else {
            line
        };
        self.add(Area::new(x, y, line.width(), 1), Shape::Text(line))
    }

    /// Centred on column `x`.
    pub fn label(&mut self, x: i32, y: i32, line: Line) -> &mut Item {
        self.add(Area::around(x, y, line.width(), 1), Shape::Text(line))
    }

    pub fn text_at_right(&mut self, y: i32, line: Line) {
        self.text((self.width - line.width()).max(0), y, line);
    }

    /// Returns the row after the last.
    pub fn lines(&mut self, x: i32, mut y: i32, lines: impl IntoIterator<Item = Line>) -> i32 {
        for line in lines {
            self.text(x, y, line);
            y += 1;
        }
        y
    }

    /// Wrapped at the right edge. Returns the row after the last.
    pub fn prose(&mut self, x: i32, y: i32, role: Role, text: &str) -> i32 {
        let rows = wrap(text, self.width - x);
        self.lines(x, y, rows.into_iter().map(|row| Line::of(role, row)))
    }

    pub fn tile(&mut self, area: Area, role: Role, lines: Vec<Line>) -> &mut Item {
        self.add(area, Shape::Tile(role, lines))
    }

    /// An unseen item, for others to arrive from.
    pub fn anchor(&mut self, at: Point, key: Key) {
        let nothing = Shape::Text(Line::default());
        self.add(Area::new(at.x, at.y, 1, 1), nothing).keyed(key);
    }

    /// A faint line down column `x`.
    pub fn divider(&mut self, x: i32) {
        self.add(
            Area::new(x, 0, 1, self.height),
            Shape::Outline { joined: [false; 2] },
        );
    }

    /// Sets the path of the marker that is drawn only during the animation.
    pub fn track(&mut self, points: impl IntoIterator<Item = Point>) {
        self.drawing.track.clear();
        for Point { x, y } in points {
            let placed = Point::new(self.origin.x + x, self.origin.y + y);
            self.drawing.track.push(placed);
        }
    }

    /// Makes an area clickable. `number` says what it shows.
    pub fn spot(&mut self, area: Area, number: u32) {
        let area = self.placed(area).intersection(self.clip);
        if !area.is_empty() {
            self.drawing.spots.push((area, number));
        }
    }

    /// The `…` that stands for the part of a list that there is no room for.
    pub fn ellipsis(&mut self, x: i32, y: i32, role: Role) {
        self.drawing.is_abridged = true;
        self.text(x, y, Line::of(role, "…"));
    }

    /// Records that some of the picture is out of view, and how much of the pan was applied.
    pub fn overflows(&mut self, used: Pan) {
        self.drawing.has_more = true;
        // Several parts may scroll. The one that went furthest counts.
        let panned = &mut self.drawing.panned;
        if used.x.abs() > panned.x.abs() {
            panned.x = used.x;
        }
        if used.y.abs() > panned.y.abs() {
            panned.y = used.y;
        }
    }

    /// Paints something that needs `height` rows: a little above the middle if it fits, and
    /// scrolled by the pan if it does not.
    pub fn sheet(&mut self, height: i32, paint: impl FnOnce(&mut Canvas<'_>)) {
        paint(&mut self.sheet_of(height));
    }

    /// The canvas that [`Canvas::sheet`] paints on.
    pub fn sheet_of(&mut self, height: i32) -> Canvas<'_> {
        let spare = self.height - height;
        let top = if spare >= 0 {
            spare * 2 / 5
        } else {
            let hidden = (-spare) as usize;
            let stride = (self.height / 2) as usize;
            let (start, y) = scroll(0, hidden, stride, self.pan.y);
            self.overflows(Pan { x: 0, y });
            -(start as i32)
        };
        self.part(Area::new(0, top, self.width, height))
    }
}
