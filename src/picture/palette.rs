//! The colours of the screen and of the exports, as numbers in the terminals' table of 256.

/// One of the colours that tell symbols apart. They repeat after [`Hue::COUNT`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Hue(u8);

/// Pale, so that black text reads on them whatever the terminal's background is. The first eight
/// stay apart for a protanope and a deuteranope too: a test measures that.
const HUES: [u8; 12] = [117, 215, 114, 228, 147, 211, 87, 194, 180, 73, 218, 186];

impl Hue {
    pub const COUNT: usize = HUES.len();

    pub fn nth(rank: usize) -> Hue {
        Hue((rank % Hue::COUNT) as u8)
    }

    pub fn index(self) -> usize {
        self.0.into()
    }

    pub fn colour(self) -> Colour {
        Colour(HUES[self.index()])
    }
}

/// The six intensities of red, green or blue in the table's cube of colours.
const CUBE_LEVELS: [u8; 6] = [0, 95, 135, 175, 215, 255];

/// A colour from 16 up. The first 16 differ from one terminal to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub u8);

impl Colour {
    pub const BLACK: Colour = Colour(16);
    pub const WHITE: Colour = Colour(231);
    pub const ACCENT: Colour = Colour(163);
    pub const NODE: Colour = Colour(252);
    pub const SHADE: Colour = Colour(247);
    pub const FAULT: Colour = Colour(160);

    /// The table holds a cube of 6 × 6 × 6 colours from 16, and then 24 greys from 8 to 238.
    pub fn rgb(self) -> [u8; 3] {
        const CUBE_START: u8 = 16;
        const SIDE: u8 = 6;
        const GREYS_START: u8 = CUBE_START + SIDE * SIDE * SIDE;
        if self.0 >= GREYS_START {
            let grey = 8 + 10 * (self.0 - GREYS_START);
            return [grey; 3];
        }
        let index = self.0.saturating_sub(CUBE_START);
        let red = index / (SIDE * SIDE);
        let green = index / SIDE % SIDE;
        let blue = index % SIDE;
        [red, green, blue].map(|step| CUBE_LEVELS[usize::from(step)])
    }

    /// `#87d7ff`
    pub fn hex(self) -> String {
        let [red, green, blue] = self.rgb();
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
}
