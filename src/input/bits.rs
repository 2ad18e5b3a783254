//! Typed bits.

use super::problem::{Problem, quoted, refuse};
use super::table::Pair;
use crate::codec::{Bit, Code};

/// Spaces may group the bits.
pub fn parse_bits(text: &str) -> Result<Vec<Bit>, Problem> {
    let bit = |(index, c): (usize, char)| match c {
        '0' => Ok(Bit::Zero),
        '1' => Ok(Bit::One),
        _ => refuse(format!("bits are 0 or 1, but character {} is {}", index + 1, quoted(&c.to_string()))),
    };
    text.chars().enumerate().filter(|&(_, c)| !c.is_whitespace() && c != '_').map(bit).collect()
}

pub fn parse_code(pair: &Pair) -> Result<Code, Problem> {
    let place = format!("{}: the code of {}", pair.place, quoted(&pair.symbol));
    match parse_bits(&pair.value).map_err(|problem| problem.within(&place))? {
        bits if (1..=Code::MAX_LEN).contains(&bits.len()) => Ok(Code::from_bits(bits)),
        bits => refuse(format!("{place} has {} bits, but must have from 1 to 255", bits.len())),
    }
}
