//! Numbers and amounts as they are written in English.

use std::fmt::Display;

/// A whole number with commas between its thousands.
pub fn number(value: impl Display) -> String {
    let digits = value.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A noun and its plural. A plain `&str` stands for one whose plural adds an s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Noun<'a> {
    Regular(&'a str),
    Irregular { one: &'a str, many: &'a str },
}

impl Noun<'static> {
    pub const DUMMY: Self = Noun::Irregular {
        one: "dummy",
        many: "dummies",
    };
    pub const ENTRY: Self = Noun::Irregular {
        one: "entry",
        many: "entries",
    };
    pub const LEAF: Self = Noun::Irregular {
        one: "leaf",
        many: "leaves",
    };
}

impl<'a, T: AsRef<str> + ?Sized> From<&'a T> for Noun<'a> {
    fn from(noun: &'a T) -> Noun<'a> {
        Noun::Regular(noun.as_ref())
    }
}

impl Noun<'_> {
    /// The noun after a number that is written already.
    fn after(self, number: &str) -> String {
        match self {
            Noun::Regular(one) | Noun::Irregular { one, .. } if number == "1" => format!("1 {one}"),
            Noun::Regular(one) => format!("{number} {one}s"),
            Noun::Irregular { many, .. } => format!("{number} {many}"),
        }
    }
}

/// `1 bit`, `2 bits`, `3 leaves`.
pub fn counted<'a>(value: impl Display, noun: impl Into<Noun<'a>>) -> String {
    noun.into().after(&number(value))
}

/// `once`, `5 times`.
pub fn times(count: impl Display) -> String {
    if count.to_string() == "1" {
        "once".into()
    } else {
        counted(count, "time")
    }
}

/// Three places at most, and no zeros at the end.
pub fn rounded(value: f64) -> String {
    with_places(value, 3)
}

/// Rounded to this many places, which must be 1 or more, and with no zeros at the end.
fn with_places(value: f64, places: usize) -> String {
    let text = format!("{value:.places$}");
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// `1 bit`, `2.091 bits`.
pub fn bits(value: f64) -> String {
    measured(value, "bit")
}

/// The same for any unit.
pub fn measured(value: f64, unit: &str) -> String {
    with_unit(&rounded(value), unit)
}

/// The same for a value that is written already.
pub fn with_unit(value: &str, unit: &str) -> String {
    Noun::Regular(unit).after(value)
}

/// Four places at most, as exam answers are given. A small value gets enough for two significant
/// digits, so that it does not look like 0.
pub fn precise(value: f64) -> String {
    const USUAL_PLACES: i32 = 4;
    // Anything smaller is taken for a rounding error.
    const MOST_PLACES: i32 = 11;
    let places = (USUAL_PLACES..=MOST_PLACES)
        .find(|&places| value.abs() * 10f64.powi(places) >= 10.0)
        .unwrap_or(USUAL_PLACES);
    // Rounding errors can take a value of 0 just below it, and that sign means nothing.
    let value = if value > -1.0 { value.abs() } else { value };
    with_places(value, places as usize)
}

/// `74%`. A share that would round to 0% or 100% gets enough decimals to show that it is neither.
pub fn percent(part: f64, whole: f64) -> String {
    // An `f64` holds no more.
    const MOST_PLACES: i32 = 16;
    let share = if whole > 0.0 {
        100.0 * part / whole
    } else {
        0.0
    };
    if share.fract() == 0.0 || (1.0..99.0).contains(&share) {
        return format!("{share:.0}%");
    }
    let from_nearer_end = share.abs().min((100.0 - share).abs());
    let places = (1..MOST_PLACES)
        .find(|&places| from_nearer_end * 10f64.powi(places) > 0.5)
        .unwrap_or(MOST_PLACES);
    format!("{share:.*}%", places as usize)
}
