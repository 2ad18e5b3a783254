//! The three sizes that pictures come in.

use super::geometry::Size;

/// The least room for each of the larger sizes.
const LARGE: Size = Size::new(84, 27);
const HUGE: Size = Size::new(120, 32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Zoom {
    /// For a terminal of about 80×24.
    Usual,
    /// From about 100×36.
    Large,
    /// From about 160×45.
    Huge,
}

impl Zoom {
    pub fn fitting(room: Size) -> Zoom {
        for (zoom, least) in [(Zoom::Huge, HUGE), (Zoom::Large, LARGE)] {
            if room.width >= least.width && room.height >= least.height {
                return zoom;
            }
        }
        Zoom::Usual
    }

    /// The measure that goes with this size.
    pub fn pick<T>(self, usual: T, large: T, huge: T) -> T {
        match self {
            Zoom::Usual => usual,
            Zoom::Large => large,
            Zoom::Huge => huge,
        }
    }

    /// The rows of a tile or a bar. They are odd, so that a label stands in the middle.
    pub fn tile_height(self) -> i32 {
        self.pick(1, 3, 5)
    }

    /// This size, and then each smaller one.
    pub fn and_smaller(self) -> impl Iterator<Item = Zoom> {
        let all = [Zoom::Huge, Zoom::Large, Zoom::Usual];
        all.into_iter().filter(move |&zoom| zoom <= self)
    }
}
