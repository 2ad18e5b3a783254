//! Shows a sum of weight × length: as bits if the weights are counts, and otherwise as an average.

use crate::codec::{CodeTable, Weight};
use crate::input::WeightedText;
use crate::words::{number, rounded, with_unit};

/// The decimal places of an average, unless a difference needs more.
const USUAL_PLACES: usize = 3;

#[derive(Clone, Copy)]
pub struct Costs {
    is_whole: bool,
    total: Weight,
    places: usize,
    /// What a length is counted in, and what an average is over.
    unit: &'static str,
    noun: &'static str,
}

impl Costs {
    pub fn of(input: &WeightedText, codes: &CodeTable) -> Costs {
        Costs {
            is_whole: input.scale.is_whole(),
            total: input.weights.total().max(1),
            places: USUAL_PLACES,
            unit: codes.unit(),
            noun: input.noun(),
        }
    }

    /// Adds decimal places until these two costs look different, if they are.
    pub fn distinguishing(self, one: Weight, other: Weight) -> Costs {
        let mut gap = one.abs_diff(other);
        let mut places = 0;
        while gap > 0 && gap < self.total {
            gap = gap.saturating_mul(10);
            places += 1;
        }
        Costs {
            places: self.places.max(places),
            ..self
        }
    }

    /// `18 bits`, `2.091 bits a symbol`.
    pub fn in_words(self, cost: Weight) -> String {
        let amount = with_unit(&self.amount(cost), self.unit);
        if self.is_whole {
            amount
        } else {
            format!("{amount} a {}", self.noun)
        }
    }

    /// The same, with no unit.
    pub fn amount(self, cost: Weight) -> String {
        if self.is_whole {
            return number(cost);
        }
        // A tiny cost must not look like 0.
        match self.distinguishing(cost, 0).places {
            USUAL_PLACES => rounded(cost as f64 / self.total as f64),
            places => quotient(cost, self.total, places),
        }
    }
}

/// By long division, since weights may have more digits than an `f64` holds.
fn quotient(dividend: Weight, divisor: Weight, places: usize) -> String {
    let mut scaled = dividend / divisor;
    let mut rest = dividend % divisor;
    for _ in 0..places {
        scaled = 10 * scaled + 10 * rest / divisor;
        rest = 10 * rest % divisor;
    }
    let rounds_up = 2 * rest >= divisor;
    if rounds_up {
        scaled += 1;
    }
    let digits = format!("{scaled:0width$}", width = places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    match fraction.trim_end_matches('0') {
        "" => whole.into(),
        fraction => format!("{whole}.{fraction}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codec::Weights;

    fn shares_of(total: Weight) -> Costs {
        Costs {
            is_whole: false,
            total,
            places: USUAL_PLACES,
            unit: "bit",
            noun: "symbol",
        }
    }

    /// Two costs and their difference.
    fn shown(total: Weight, one: Weight, other: Weight) -> [String; 3] {
        let costs = shares_of(total).distinguishing(one, other);
        [one, other, one - other].map(|cost| costs.amount(cost))
    }

    #[test]
    fn two_costs_get_the_places_that_their_difference_needs() {
        assert_eq!(shown(3, 5, 4), ["1.667", "1.333", "0.333"]);
        assert_eq!(
            shown(119_998, 199_997, 199_995),
            ["1.66667", "1.66665", "0.00002"]
        );
        assert_eq!(shown(30_000, 60_000, 59_999), ["2", "1.99997", "0.00003"]);
        assert_eq!(shown(3, 5, 5), ["1.667", "1.667", "0"]);
        assert_eq!(shares_of(100_000).in_words(1), "0.00001 bits a symbol");
        assert_eq!(shares_of(4).in_words(4), "1 bit a symbol");
    }

    #[test]
    fn counts_give_bits_and_not_an_average() {
        let costs = Costs {
            is_whole: true,
            ..shares_of(7)
        };
        assert_eq!(
            [costs.amount(18), costs.in_words(18), costs.in_words(1)],
            ["18", "18 bits", "1 bit"]
        );
    }

    #[test]
    fn the_largest_weights_and_the_longest_codes_are_still_told_apart() {
        let cost = 255 * Weights::MAX_TOTAL;
        let costs = shares_of(Weights::MAX_TOTAL).distinguishing(cost, cost - 1);
        assert_eq!(costs.amount(cost), "255");
        assert_eq!(costs.amount(cost - 1), format!("254.{}8", "9".repeat(35)));
    }
}
