//! The few shapes that every exported picture is made of. Lengths are in pixels, and y grows
//! downward.

use crate::picture::{Area, Point, Role, width_of};

/// The size of one cell of the screen.
pub const CELL_WIDTH: f64 = 10.0;
pub const CELL_HEIGHT: f64 = 20.0;
/// The empty border round a picture.
pub const MARGIN: f64 = 8.0;

/// The width of so many cells.
pub fn across(cells: i32) -> f64 {
    f64::from(cells) * CELL_WIDTH
}

/// The height of so many rows.
pub fn down(rows: i32) -> f64 {
    f64::from(rows) * CELL_HEIGHT
}

#[derive(Clone, Copy)]
pub struct Spot {
    pub x: f64,
    pub y: f64,
}

impl Spot {
    pub fn new(x: f64, y: f64) -> Spot {
        Spot { x, y }
    }

    pub fn middle_of(cell: Point) -> Spot {
        Spot {
            x: across(cell.x) + CELL_WIDTH / 2.0,
            y: down(cell.y) + CELL_HEIGHT / 2.0,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Rectangle {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

impl Rectangle {
    pub fn covering(area: Area) -> Rectangle {
        Rectangle {
            left: across(area.x),
            top: down(area.y),
            width: across(area.width),
            height: down(area.height),
        }
    }

    pub fn top_left(self) -> Spot {
        Spot::new(self.left, self.top)
    }

    pub fn bottom_right(self) -> Spot {
        Spot::new(self.left + self.width, self.top + self.height)
    }
}

pub enum PageShape {
    Card(FilledCard),
    Outline(Rectangle),
    Elbow(Elbow),
    Stroke(Stroke),
    Lettering(Lettering),
}

/// A rectangle in its role's fill colour.
pub struct FilledCard {
    pub bounds: Rectangle,
    pub role: Role,
    pub is_rounded: bool,
}

/// An edge of a tree, which goes across and then down.
pub struct Elbow {
    pub from: Spot,
    pub to: Spot,
    pub role: Role,
}

/// A straight line.
pub struct Stroke {
    pub from: Spot,
    pub to: Spot,
    pub role: Role,
    pub width: f64,
}

pub struct Lettering {
    pub centre: Spot,
    pub text: String,
    pub role: Role,
    /// Whether the line that runs behind the text is blanked out.
    pub is_cleared: bool,
}

impl Lettering {
    pub fn width(&self) -> f64 {
        across(width_of(&self.text))
    }

    /// The height that the letters stand on, which puts their middles at the centre.
    pub fn baseline(&self) -> f64 {
        const BELOW_CENTRE: f64 = 5.5;
        self.centre.y + BELOW_CENTRE
    }

    /// The patch to blank out behind the text, if any.
    pub fn clearing(&self) -> Option<Rectangle> {
        const PADDING: f64 = 2.0;
        const HEIGHT: f64 = 18.0;
        let width = self.width() + 2.0 * PADDING;
        self.is_cleared.then_some(Rectangle {
            left: self.centre.x - width / 2.0,
            top: self.centre.y - HEIGHT / 2.0,
            width,
            height: HEIGHT,
        })
    }
}

/// A role's ink, as `#rrggbb`.
pub fn ink(role: Role) -> String {
    match role.ink_on_paper() {
        Some(colour) => colour.hex(),
        None => "#222222".into(),
    }
}

/// A role's fill, as `#rrggbb`, or nothing if it has none.
pub fn fill(role: Role) -> String {
    role.fill().map(|colour| colour.hex()).unwrap_or_default()
}

pub const THIN_LINE: f64 = 1.4;
pub const THICK_LINE: f64 = 3.4;

/// Highlighted lines are also thicker, so that they still stand out when printed in grey.
pub fn thickness(role: Role) -> f64 {
    if matches!(role, Role::Plain | Role::Faint) {
        THIN_LINE
    } else {
        THICK_LINE
    }
}
