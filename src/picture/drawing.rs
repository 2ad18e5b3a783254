//! The shapes that pictures are made of, and the drawing that holds them.

use super::geometry::{Area, Pan, Point, Size};
use super::line::{Line, Role};
use super::palette::Hue;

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

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    Text(Line),
    /// Words that stand on a line, such as an edge, and hide it.
    Label(Role, String),
    /// A filled card, with its lines in the middle.
    Tile(Role, Vec<Line>),
    /// A filled length, with a label if there is room. It is hatched where there is no colour.
    Bar(Role, String),
    /// A column of a histogram. Its top row is filled only to so many eighths, from 1 to 8.
    Column(Hue, i32),
    /// A box, or a line if it is one column wide.
    Outline {
        /// Whether its left and its right side are shared with a neighbour.
        joined: [bool; 2],
    },
    /// From the area's origin along its top, the arm, and then down the stem to its far corner.
    /// Its width may be negative.
    ///
    /// ```text
    ///   origin ───╮
    ///             1
    ///             │
    /// ```
    Edge {
        role: Role,
        digit: Option<char>,
        /// How far below the top the digit is. At 0 it is on the arm, since there is no stem.
        digit_row: i32,
        /// Whether the arm goes on to a sibling further out.
        forks: bool,
    },
}

impl Shape {
    /// The parts of a row that a column is measured in.
    pub const EIGHTHS: i32 = 8;
    /// An edge's arm of this length has room for the digit beside its corner.
    pub(super) const LONG_ARM: i32 = 3;
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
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
    /// A new item that nothing animates.
    pub(super) fn new(area: Area, shape: Shape, clip: Area) -> Item {
        Item {
            area,
            shape,
            clip,
            key: None,
            source: None,
            hop: 0,
        }
    }

    /// The cells that it covers. An edge may run leftwards, and its stem is one column past its width.
    pub(super) fn extent(&self) -> Area {
        let area = self.area;
        let left = area.x.min(area.right());
        let is_edge = matches!(self.shape, Shape::Edge { .. });
        let width = area.width.abs() + i32::from(is_edge);
        Area::new(left, area.y, width.max(1), area.height.max(1))
    }

    pub fn is_in_view(&self) -> bool {
        !self.extent().intersection(self.clip).is_empty()
    }

    /// Whether some of it is out of view, or was left off to make it fit.
    pub fn is_cut(&self) -> bool {
        match &self.shape {
            Shape::Text(line) if line.width() == 0 => false,
            Shape::Text(line) if line.is_cut() => true,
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

    /// For an item that is new at this step: it is animated from the item with this key.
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
}
