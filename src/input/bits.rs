//! Typed bits, and the digits of a code that is not binary.

use super::error::{InputError, refuse};
use super::table::Pair;
use crate::codec::{Code, Digit, Radix};
use crate::words::quoted;

/// Spaces may group the digits.
pub fn parse_digits(text: &str, radix: Radix) -> Result<Vec<Digit>, InputError> {
    let digit = |(index, c): (usize, char)| match c.to_digit(radix.get() as u32) {
        Some(digit) => Ok(Digit(digit as u8)),
        None => {
            let rule = match radix.is_binary() {
                true => "bits are 0 or 1".into(),
                false => format!(
                    "with --arity {radix} the digits are 0 to {}",
                    radix.last_digit()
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

pub fn parse_code(pair: &Pair, radix: Radix) -> Result<Code, InputError> {
    let (place, most) = (
        format!("{}: the code of {}", pair.place, quoted(&pair.symbol)),
        Code::most_digits(radix),
    );
    match parse_digits(&pair.value, radix).map_err(|problem| problem.within(&place))? {
        digits if (1..=most).contains(&digits.len()) => Ok(Code::from_digits(radix, digits)),
        digits => refuse(format!(
            "{place} has {} {}s, but must have from 1 to {most}",
            digits.len(),
            radix.unit()
        )),
    }
}
