//! Places and sizes, in cells. They are signed, since much of a large picture lies outside the view.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Point {
    pub x: i32,
    pub y: i32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub width: i32,
    pub height: i32,
}

impl Size {
    pub const fn new(width: i32, height: i32) -> Size {
        Size { width, height }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Area {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Area {
    pub fn new(x: i32, y: i32, width: i32, height: i32) -> Area {
        Area {
            x,
            y,
            width,
            height,
        }
    }

    /// An area whose middle column is `x`.
    pub fn around(x: i32, y: i32, width: i32, height: i32) -> Area {
        Area::new(x - (width - 1) / 2, y, width, height)
    }

    pub fn right(self) -> i32 {
        self.x + self.width
    }

    pub fn bottom(self) -> i32 {
        self.y + self.height
    }

    pub fn middle(self) -> Point {
        Point {
            x: self.x + (self.width - 1) / 2,
            y: self.y + (self.height - 1) / 2,
        }
    }

    pub fn moved(self, x: i32, y: i32) -> Area {
        Area {
            x: self.x + x,
            y: self.y + y,
            ..self
        }
    }

    pub fn contains(self, point: Point) -> bool {
        (self.x..self.right()).contains(&point.x) && (self.y..self.bottom()).contains(&point.y)
    }

    /// The intersection of two areas.
    pub fn intersection(self, other: Area) -> Area {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        Area::new(
            x,
            y,
            (self.right().min(other.right()) - x).max(0),
            (self.bottom().min(other.bottom()) - y).max(0),
        )
    }
}

/// How far the user has scrolled from the step's own focus. The unit is half the view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Pan {
    pub x: i64,
    pub y: i64,
}

/// Moves `start` by `presses` strides, clamped to `0..=last`. Also returns how many presses had an effect.
pub fn scroll(start: usize, last: usize, stride: usize, presses: i64) -> (usize, i64) {
    let (start, stride) = (start.min(last), stride.max(1));
    let moved = (start as i64)
        .saturating_add(presses.saturating_mul(stride as i64))
        .clamp(0, last as i64) as usize;
    (
        moved,
        moved.abs_diff(start).div_ceil(stride) as i64 * presses.signum(),
    )
}
