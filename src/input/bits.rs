//! Typed bits, and the digits of a code that is not binary.

use super::problem::{Problem, quoted, refuse};
use super::table::Pair;
use crate::codec::{Arity, Code, Digit};

/// Spaces may group the digits.
pub fn parse_digits(text: &str, arity: Arity) -> Result<Vec<Digit>, Problem> {
    let digit = |(index, c): (usize, char)| match c.to_digit(arity.get() as u32) {
        Some(digit) => Ok(Digit(digit as u8)),
        None => {
            let rule = match arity.is_binary() {
                true => "bits are 0 or 1".into(),
                false => format!(
                    "with --arity {arity} the digits are 0 to {}",
                    arity.last_digit()
                ),
            };
            refuse(format!(
                "{rule}, but character {} is {}",
                index + 1,
                quoted(&c.to_string())
            ))
        }
    };
    text.chars()
        .enumerate()
        .filter(|&(_, c)| !c.is_whitespace() && c != '_')
        .map(digit)
        .collect()
}

pub fn parse_code(pair: &Pair, arity: Arity) -> Result<Code, Problem> {
    let (place, most) = (
        format!("{}: the code of {}", pair.place, quoted(&pair.symbol)),
        Code::most_digits(arity),
    );
    match parse_digits(&pair.value, arity).map_err(|problem| problem.within(&place))? {
        digits if (1..=most).contains(&digits.len()) => Ok(Code::from_digits(arity, digits)),
        digits => refuse(format!(
            "{place} has {} {}s, but must have from 1 to {most}",
            digits.len(),
            arity.unit()
        )),
    }
}
