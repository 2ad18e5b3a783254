//! The signs that a user can choose: a picture's two colours, and the marker of a run.

use std::str::FromStr;

use crate::codec::Letter;
use crate::words::is_unsafe;

/// A picture's first and second colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colours(pub [char; 2]);

impl Colours {
    pub fn letters(self) -> [Letter; 2] {
        self.0.map(Letter::of)
    }
}

impl Default for Colours {
    fn default() -> Colours {
        Colours(['0', '1'])
    }
}

impl FromStr for Colours {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Colours, Self::Err> {
        let characters: Vec<char> = text.chars().collect();
        match characters[..] {
            [first, second] if first != second && !text.contains(is_unsafe) => {
                Ok(Colours([first, second]))
            }
            _ => Err(
                "give two different characters, the first colour and the second, as in 01 or WB",
            ),
        }
    }
}

/// The sign that starts a run in the flag notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Marker(pub char);

impl Default for Marker {
    fn default() -> Marker {
        Marker('*')
    }
}

impl FromStr for Marker {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Marker, Self::Err> {
        match *text.as_bytes() {
            [sign] if can_mark(sign) => Ok(Marker(sign.into())),
            _ => Err("give one ASCII letter or sign, other than a colon or a backslash"),
        }
    }
}

/// Digits, the colon and the backslash have meanings of their own in the flag notation.
fn can_mark(sign: u8) -> bool {
    sign.is_ascii_graphic() && !matches!(sign, b'0'..=b'9' | b':' | b'\\')
}
