//! Weights held exactly, as whole multiples of a common unit, so that 0.1 + 0.2 ties with 0.3.

use num_integer::Integer;

use crate::codec::{Weight, Weights};
use crate::words::number;

const MINUS_SIGNS: [char; 2] = ['-', '−'];

/// A decimal is shown exactly if it ends within this many places.
const MOST_PLACES: usize = 36;

/// How a weight was written, and so how sums of them are shown. Where styles are mixed, the one
/// that comes last here is used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Style {
    Percent,
    #[default]
    Decimal,
    Fraction,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Amount {
    pub numerator: Weight,
    pub denominator: Weight,
    pub style: Style,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BadAmount {
    #[error("is negative")]
    Negative,
    #[error("is not a number")]
    NotANumber,
    #[error("divides by zero")]
    ZeroDivisor,
    #[error("has too many digits to hold exactly (the limit is 35)")]
    TooLarge,
}

impl Amount {
    /// Reads `45`, `0.25`, `2.5e-3`, `25%` or `1/4`.
    pub fn parse(text: &str) -> Result<Amount, BadAmount> {
        let text = text.trim();
        if let Some(magnitude) = text.strip_prefix(MINUS_SIGNS)
            && !magnitude.starts_with(MINUS_SIGNS)
        {
            let amount = Amount::parse(magnitude)?;
            if amount.numerator > 0 {
                return Err(BadAmount::Negative);
            }
            return Ok(amount);
        }
        if let Some(percent) = text.strip_suffix('%') {
            Amount::quotient(percent, "100", Style::Percent)
        } else if let Some((top, bottom)) = text.split_once('/') {
            Amount::quotient(top, bottom, Style::Fraction)
        } else {
            Amount::quotient(text, "1", Style::Decimal)
        }
    }

    /// One decimal divided by another, in lowest terms.
    fn quotient(top: &str, bottom: &str, style: Style) -> Result<Amount, BadAmount> {
        let top = Amount::of_decimal(top.trim())?;
        let bottom = Amount::of_decimal(bottom.trim())?;
        let numerator = product(top.numerator, bottom.denominator)?;
        let denominator = product(top.denominator, bottom.numerator)?;
        if denominator == 0 {
            return Err(BadAmount::ZeroDivisor);
        }
        let common = numerator.gcd(&denominator);
        Ok(Amount {
            numerator: numerator / common,
            denominator: denominator / common,
            style,
        })
    }

    /// A decimal as a whole number over a power of ten.
    fn of_decimal(text: &str) -> Result<Amount, BadAmount> {
        let text = text.strip_prefix('+').unwrap_or(text);
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let exponent: i32 = exponent.parse().map_err(|_| BadAmount::NotANumber)?;
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(BadAmount::NotANumber);
        }
        let digits: Weight = digits.parse().map_err(|_| BadAmount::TooLarge)?;
        let power = i64::from(exponent) - fraction.len() as i64;
        Ok(Amount {
            numerator: product(digits, power_of_ten(power.max(0))?)?,
            denominator: power_of_ten((-power).max(0))?,
            style: Style::Decimal,
        })
    }
}

fn product(one: Weight, other: Weight) -> Result<Weight, BadAmount> {
    one.checked_mul(other).ok_or(BadAmount::TooLarge)
}

fn power_of_ten(power: i64) -> Result<Weight, BadAmount> {
    let power = u32::try_from(power).map_err(|_| BadAmount::TooLarge)?;
    Weight::checked_pow(10, power).ok_or(BadAmount::TooLarge)
}

/// The value of a [`Weight`]: a weight of `unit` stands for 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale {
    unit: Weight,
    style: Style,
}

impl Default for Scale {
    fn default() -> Self {
        Scale {
            unit: 1,
            style: Style::Decimal,
        }
    }
}

impl Scale {
    /// Brings the amounts to a common denominator. `None` if that would overflow.
    pub fn common(amounts: &[Amount]) -> Option<(Scale, Vec<Weight>)> {
        // The unit is the least common multiple of the denominators.
        let mut unit: Weight = 1;
        for amount in amounts {
            unit = (unit / unit.gcd(&amount.denominator)).checked_mul(amount.denominator)?;
        }
        let mut weights = Vec::new();
        let mut total: Weight = 0;
        for amount in amounts {
            let weight = amount.numerator.checked_mul(unit / amount.denominator)?;
            total = total.checked_add(weight)?;
            weights.push(weight);
        }
        if total.max(unit) > Weights::MAX_TOTAL {
            return None;
        }
        let styles = amounts.iter().map(|amount| amount.style);
        let style = styles.max().unwrap_or_default();
        Some((Scale { unit, style }, weights))
    }

    /// The scale of products of this many weights. `None` if that would overflow.
    pub fn power(self, exponent: u32) -> Option<Scale> {
        let unit = self.unit.checked_pow(exponent)?;
        (unit <= Weights::MAX_TOTAL).then_some(Scale { unit, ..self })
    }

    /// Whether this weight stands for exactly 1, as the total of probabilities does.
    pub fn is_one(self, weight: Weight) -> bool {
        weight == self.unit
    }

    /// Whether the weights are counts, so that weight × length is a number of bits.
    pub fn is_whole(self) -> bool {
        self.unit == 1
    }

    /// Like [`Scale::show`], with commas between the thousands of a large count.
    pub fn show_grouped(self, weight: Weight) -> String {
        if self.is_whole() && self.style != Style::Percent {
            number(weight)
        } else {
            self.show(weight)
        }
    }

    /// A weight, in the style that the weights were given in.
    pub fn show(self, weight: Weight) -> String {
        let common = weight.gcd(&self.unit);
        match self.style {
            Style::Fraction if common != self.unit => {
                format!("{}/{}", weight / common, self.unit / common)
            }
            Style::Percent => self.decimal(weight.saturating_mul(100)) + "%",
            _ => self.decimal(weight),
        }
    }

    /// A plain decimal: exact if it ends soon enough, and otherwise as near as a float gets.
    pub fn decimal(self, weight: Weight) -> String {
        let mut text = format!("{}.", weight / self.unit);
        let mut rest = weight % self.unit;
        for _ in 0..MOST_PLACES {
            if rest == 0 {
                return text.trim_end_matches('.').to_owned();
            }
            text += &(rest * 10 / self.unit).to_string();
            rest = rest * 10 % self.unit;
        }
        (weight as f64 / self.unit as f64).to_string()
    }
}
