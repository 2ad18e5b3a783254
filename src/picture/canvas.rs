//! The shapes that pictures are made of, and the canvas that collects them.

use super::geometry::{Area, Pan, Point, Size};
use super::line::{Line, Role};
use super::width::wrap;

/// How much colour the screen has. With less, pictures use gaps and brackets in its place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Look {
    #[default]
    Rich,
    /// There are colours, but too few to tell neighbours apart.
    Spaced,
    Plain,
}

/// Identifies an item in two drawings, so that it can be animated from one position to the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key(pub &'static str, pub u64);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    Text(Line),
    /// A filled card, with its lines in the middle.
    Tile(Role, Vec<Line>),
    /// A filled length, with a label if there is room. It is hatched where there is no colour.
    Bar(Role, String),
    /// A box, or a line if it is one column wide. A side that is `joined` is shared with a neighbour.
    Outline {
        joined: [bool; 2],
    },
    /// From the area's origin along its top, and then down to its far corner. Its width may be negative.
    Edge {
        role: Role,
        digit: Option<char>,
        /// How far below the top the digit is. At 0 it is on the arm, since there is no stem.
        digit_row: i32,
        /// Whether the arm goes on to a sibling further out.
        forks: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    pub area: Area,
    pub shape: Shape,
    pub(super) clip: Area,
    pub(super) key: Option<Key>,
    pub(super) source: Option<Key>,
    /// How many rows it rises halfway through a sideways move, to clear the items between.
    pub(super) hop: i32,
}

impl Item {
    /// An edge may run leftwards, and has no width if it runs straight down.
    fn extent(&self) -> Area {
        let Area {
            x,
            y,
            width,
            height,
        } = self.area;
        Area::new(x.min(x + width), y, width.abs().max(1), height.max(1))
    }

    pub fn is_in_view(&self) -> bool {
        let seen = self.extent().intersection(self.clip);
        seen.width > 0 && seen.height > 0
    }

    /// Whether some of it is out of view, or was left off to make it fit.
    pub fn is_cut(&self) -> bool {
        match &self.shape {
            Shape::Text(line) if line.width() == 0 => false,
            Shape::Text(line)
                if line.width() > 1
                    && line.0.last().is_some_and(|span| span.text.ends_with('…')) =>
            {
                true
            }
            _ => self.extent().intersection(self.clip) != self.extent(),
        }
    }

    /// What it is known by in the next drawing, and the item that it comes out of in this one.
    pub fn keys(&self) -> [Option<Key>; 2] {
        [self.key, self.source]
    }

    pub fn keyed(&mut self, key: impl Into<Option<Key>>) -> &mut Item {
        self.key = key.into();
        self
    }

    /// For an item that is new at this step: it is animated from the position of the item with this key.
    pub fn arrives_from(&mut self, key: impl Into<Option<Key>>) -> &mut Item {
        self.source = key.into();
        self
    }
}

#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub size: Size,
    pub look: Look,
    /// Later ones lie on top.
    pub items: Vec<Item>,
    /// The path of a marker that is drawn only during the animation.
    pub(super) track: Vec<Point>,
    /// The clickable areas, each with the number of what it shows.
    pub spots: Vec<(Area, u32)>,
    /// Whether something is out of view or folded away.
    pub has_more: bool,
    /// Whether a list shows `…` for what it has no room for. No pan brings that into view.
    pub is_abridged: bool,
    /// The part of the requested pan that was applied, after clamping at the edges.
    pub panned: Pan,
}

impl Drawing {
    pub fn new(size: Size, look: Look) -> Drawing {
        Drawing {
            size,
            look,
            ..Drawing::default()
        }
    }

    pub fn canvas(&mut self, pan: Pan) -> Canvas<'_> {
        let (Size { width, height }, look) = (self.size, self.look);
        Canvas {
            clip: Area::new(0, 0, width, height),
            origin: Point::default(),
            drawing: self,
            width,
            height,
            look,
            pan,
            hop: 0,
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
            origin: Point {
                x: area.x,
                y: area.y,
            },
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
        self.width >= 84 && self.height >= 27
    }

    fn placed(&self, area: Area) -> Area {
        area.moved(self.origin.x, self.origin.y)
    }

    pub fn add(&mut self, area: Area, shape: Shape) -> &mut Item {
        let item = Item {
            area: self.placed(area),
            shape,
            clip: self.clip,
            key: None,
            source: None,
            hop: self.hop,
        };
        let index = self.drawing.items.len();
        self.drawing.items.push(item);
        &mut self.drawing.items[index]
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
    pub fn lines(&mut self, x: i32, y: i32, lines: impl IntoIterator<Item = Line>) -> i32 {
        lines.into_iter().fold(y, |y, line| {
            self.text(x, y, line);
            y + 1
        })
    }

    /// Wrapped at the right edge. Returns the row after the last.
    pub fn prose(&mut self, x: i32, y: i32, role: Role, text: &str) -> i32 {
        self.lines(
            x,
            y,
            wrap(text, self.width - x)
                .into_iter()
                .map(|line| Line::of(role, line)),
        )
    }

    pub fn tile(&mut self, area: Area, role: Role, lines: Vec<Line>) -> &mut Item {
        self.add(area, Shape::Tile(role, lines))
    }

    /// A faint line down column `x`.
    pub fn divider(&mut self, x: i32) {
        self.add(
            Area::new(x, 0, 1, self.height),
            Shape::Outline { joined: [false; 2] },
        );
    }

    pub fn track(&mut self, points: impl IntoIterator<Item = Point>) {
        let Point { x, y } = self.origin;
        self.drawing.track = points
            .into_iter()
            .map(|point| Point {
                x: point.x + x,
                y: point.y + y,
            })
            .collect();
    }

    pub fn spot(&mut self, area: Area, number: u32) {
        let area = self.placed(area).intersection(self.clip);
        if area.width > 0 && area.height > 0 {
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
        let further = |a: i64, b: i64| if b.abs() > a.abs() { b } else { a };
        let Pan { x, y } = self.drawing.panned;
        (self.drawing.has_more, self.drawing.panned) = (
            true,
            Pan {
                x: further(x, used.x),
                y: further(y, used.y),
            },
        );
    }

    /// Paints something that needs `height` rows: a little above the middle if it fits, and
    /// scrolled by the pan if it does not.
    pub fn sheet(&mut self, height: i32, paint: impl FnOnce(&mut Canvas<'_>)) {
        let mut top = (self.height - height) * 2 / 5;
        if height > self.height {
            let (hidden, stride) = ((height - self.height) as usize, (self.height / 2) as usize);
            let (start, y) = super::geometry::scroll(0, hidden, stride, self.pan.y);
            self.overflows(Pan { x: 0, y });
            top = -(start as i32);
        }
        paint(&mut self.part(Area::new(0, top, self.width, height)));
    }
}
