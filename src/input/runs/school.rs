//! The two notations that are not pairs: a picture's rows as counts, and marked runs among plain symbols.

use std::str::FromStr;

use super::error::{RunError, refuse};
use super::escapes::{escaped, unescaped};
use crate::codec::Run;
use crate::words::{is_unsafe, quoted};

/// A picture's first and second colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colours(pub [char; 2]);

impl Default for Colours {
    fn default() -> Colours {
        Colours(['0', '1'])
    }
}

impl FromStr for Colours {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Colours, Self::Err> {
        match text.chars().collect::<Vec<_>>()[..] {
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
            [sign]
                if sign.is_ascii_graphic() && !sign.is_ascii_digit() && !b":\\".contains(&sign) =>
            {
                Ok(Marker(sign.into()))
            }
            _ => Err("give one ASCII letter or sign, other than a colon or a backslash"),
        }
    }
}

impl Marker {
    /// A colon keeps a digit apart from the count, and so a colon needs one too.
    pub(super) fn run(self, count: usize, symbol: &[u8]) -> String {
        let colon = if matches!(symbol, [b'0'..=b'9' | b':']) {
            ":"
        } else {
            ""
        };
        format!("{}{count}{colon}{}", self.0, escaped(symbol))
    }
}

/// A row is a line, or ends at a semicolon or a slash. Among commas, a space ends one too: `2,2 0,3,1`.
fn rows_of(text: &str) -> Vec<String> {
    let rows = |line: &str| match line.contains(',') {
        true => line
            .split(',')
            .map(str::trim)
            .collect::<Vec<_>>()
            .join(",")
            .split_whitespace()
            .map(String::from)
            .collect(),
        false => Vec::from_iter((!line.trim().is_empty()).then(|| line.to_owned())),
    };
    text.split(['\n', ';', '/']).flat_map(rows).collect()
}

/// Each row ends in a run of one line end.
pub fn read_rows(text: &str, Colours(colours): Colours) -> Result<Vec<Run<Vec<u8>>>, RunError> {
    let mut runs = Vec::new();
    for (row, number) in rows_of(text).iter().zip(1..) {
        let words = row
            .split(|c: char| c == ',' || c.is_whitespace())
            .filter(|word| !word.is_empty());
        for (word, colour) in words.zip(colours.into_iter().cycle()) {
            let Some(count) = word.parse().ok().filter(|_| !word.starts_with('+')) else {
                return refuse(format!(
                    "in row {number}: expected a count, found {}",
                    quoted(word)
                ));
            };
            runs.push(Run {
                count,
                symbol: colour.to_string().into(),
            });
        }
        runs.push(Run {
            count: 1,
            symbol: b"\n".into(),
        });
    }
    Ok(runs)
}

pub fn read_flagged(text: &str, Marker(marker): Marker) -> Result<Vec<Run<Vec<u8>>>, RunError> {
    let (mut runs, mut rest) = (Vec::new(), text);
    while !rest.is_empty() {
        let at = || {
            format!(
                "at character {}",
                text[..text.len() - rest.len()].chars().count() + 1
            )
        };
        let (count, after) = match rest.strip_prefix(marker) {
            None => (1, rest),
            Some(marked) => {
                let (digits, after) = marked.split_at(
                    marked
                        .find(|c: char| !c.is_ascii_digit())
                        .unwrap_or(marked.len()),
                );
                let Ok(count @ 1..) = digits.parse() else {
                    return refuse(format!(
                        "{}: expected a count of 1 or more after the marker (the marker itself is {marker}1{marker})",
                        at()
                    ));
                };
                (count, after.strip_prefix(':').unwrap_or(after))
            }
        };
        let Some((symbol, after)) = unescaped(after) else {
            return refuse(format!(
                "{}: expected one symbol after the count {count}",
                at()
            ));
        };
        runs.push(Run { count, symbol });
        rest = after;
    }
    Ok(runs)
}
