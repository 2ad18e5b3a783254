//! The colours of the screen and of the exports, as numbers in the terminals' table of 256.

/// A symbol's colour. The commonest symbols each have their own, and all the others share grey, so
/// that a colour never means two symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Hue(u8);

/// Pale, so that black text reads on them whatever the terminal's background is. The first eight
/// stay apart for a protanope and a deuteranope too: a test measures that.
const HUES: [u8; 12] = [117, 215, 114, 228, 147, 211, 87, 194, 180, 73, 218, 186];

impl Hue {
    /// How many symbols have a colour of their own.
    pub const COUNT: usize = HUES.len();
    pub const GREY: Hue = Hue(Hue::COUNT as u8);

    /// The colour of the symbol that has this many commoner ones.
    pub fn nth(rank: usize) -> Hue {
        Hue(rank.min(Hue::COUNT) as u8)
    }

    pub fn index(self) -> usize {
        self.0.into()
    }

    pub fn colour(self) -> Colour {
        match HUES.get(self.index()) {
            Some(&number) => Colour(number),
            None => Colour::RARE,
        }
    }
}

/// A step on the scale from a cheap symbol to a dear one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tint {
    Cheapest,
    Cheap,
    Usual,
    Dear,
    Dearer,
    Dearest,
}

impl Tint {
    /// From cool to hot. After the first two they also grow darker, for eyes that see no red.
    pub fn colour(self) -> Colour {
        Colour(match self {
            Tint::Cheapest => 153,
            Tint::Cheap => 151,
            Tint::Usual => 187,
            Tint::Dear => 221,
            Tint::Dearer => 208,
            Tint::Dearest => 203,
        })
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
    pub const RARE: Colour = Colour(251);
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
