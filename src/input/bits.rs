//! Typed bits, and the digits of a code that is not binary.

use super::codes_error::{BadDigit, CodeEntryFault};
use super::error::InputError;
use crate::codec::{Code, Digit, Radix};

/// Spaces and underscores may group the digits.
pub fn parse_digits(text: &str, radix: Radix) -> Result<Vec<Digit>, InputError> {
    digits_in(text, radix).map_err(InputError::Digit)
}

pub fn parse_code(text: &str, radix: Radix) -> Result<Code, CodeEntryFault> {
    let digits = digits_in(text, radix).map_err(CodeEntryFault::Digit)?;
    if digits.is_empty() || digits.len() > Code::most_digits(radix) {
        return Err(CodeEntryFault::Length {
            digits: digits.len(),
            radix,
        });
    }
    Ok(Code::from_digits(radix, digits))
}

fn digits_in(text: &str, radix: Radix) -> Result<Vec<Digit>, BadDigit> {
    let mut digits = Vec::new();
    for (index, character) in text.chars().enumerate() {
        if character.is_whitespace() || character == '_' {
            continue;
        }
        let Some(value) = character.to_digit(radix.get() as u32) else {
            return Err(BadDigit {
                found: character,
                position: index + 1,
                radix,
            });
        };
        digits.push(Digit(value as u8));
    }
    Ok(digits)
}
