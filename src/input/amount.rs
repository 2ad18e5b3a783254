//! Weights held exactly, as whole multiples of a common unit, so that 0.1 + 0.2 ties with 0.3.

use num_integer::Integer;

use crate::codec::{Weight, Weights};
use crate::words::number;

/// How a weight was written, and so how sums of them are shown.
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
        if let Some(magnitude) = text
            .strip_prefix(['-', '−'])
            .filter(|rest| !rest.starts_with(['-', '−']))
        {
            return Amount::parse(magnitude).and_then(|amount| {
                if amount.numerator == 0 {
                    Ok(amount)
                } else {
                    Err(BadAmount::Negative)
                }
            });
        }
        let (top, bottom, style) = match (text.strip_suffix('%'), text.split_once('/')) {
            (Some(percent), _) => (percent, "100", Style::Percent),
            (None, Some((top, bottom))) => (top, bottom, Style::Fraction),
            (None, None) => (text, "1", Style::Decimal),
        };
        let ((a, b), (c, d)) = (decimal(top.trim())?, decimal(bottom.trim())?);
        let (numerator, denominator) = a
            .checked_mul(d)
            .zip(b.checked_mul(c))
            .ok_or(BadAmount::TooLarge)?;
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
}

/// A decimal as a numerator and a power of ten.
fn decimal(text: &str) -> Result<(Weight, Weight), BadAmount> {
    let text = text.strip_prefix('+').unwrap_or(text);
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = [whole, fraction].concat();
    let (Ok(exponent), false) = (
        exponent.parse::<i32>(),
        digits.is_empty() || digits.contains(|c: char| !c.is_ascii_digit()),
    ) else {
        return Err(BadAmount::NotANumber);
    };
    let power = i64::from(exponent) - fraction.len() as i64;
    let tens = |power: i64| (10 as Weight).checked_pow(u32::try_from(power.max(0)).ok()?);
    let numerator = digits
        .parse::<Weight>()
        .ok()
        .zip(tens(power))
        .and_then(|(digits, tens)| digits.checked_mul(tens));
    numerator.zip(tens(-power)).ok_or(BadAmount::TooLarge)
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
        let lcm = |unit: Weight, amount: &Amount| {
            (unit / unit.gcd(&amount.denominator)).checked_mul(amount.denominator)
        };
        let unit = amounts.iter().try_fold(1, lcm)?;
        let weights: Vec<_> = amounts
            .iter()
            .map(|amount| amount.numerator.checked_mul(unit / amount.denominator))
            .collect::<Option<_>>()?;
        let total = weights
            .iter()
            .try_fold(0, |total: Weight, &weight| total.checked_add(weight))?;
        let style = amounts
            .iter()
            .map(|amount| amount.style)
            .max()
            .unwrap_or_default();
        (total.max(unit) <= Weights::MAX_TOTAL).then_some((Scale { unit, style }, weights))
    }

    /// The scale of products of this many weights. `None` if that would overflow.
    pub fn power(self, exponent: u32) -> Option<Scale> {
        let unit = self
            .unit
            .checked_pow(exponent)
            .filter(|&unit| unit <= Weights::MAX_TOTAL)?;
        Some(Scale { unit, ..self })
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
        Some(self.show(weight))
            .filter(|shown| !self.is_whole() || *shown != weight.to_string())
            .unwrap_or(number(weight))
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

    /// A plain decimal: exact if it ends within 36 places, and otherwise as near as a float gets.
    pub fn decimal(self, weight: Weight) -> String {
        let mut text = format!("{}.", weight / self.unit);
        let mut rest = weight % self.unit;
        for _ in 0..36 {
            if rest == 0 {
                return text.trim_end_matches('.').to_owned();
            }
            text += &(rest * 10 / self.unit).to_string();
            rest = rest * 10 % self.unit;
        }
        (weight as f64 / self.unit as f64).to_string()
    }
}
