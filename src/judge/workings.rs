//! Each figure's working, in the code's own numbers.

use super::figures::Figures;
use super::sum::{FIRST_TERMS, Figure, MOST_TERMS, Sum, Term, kraft, terms_for};
use crate::codec::{SymbolId, Weight};
use crate::words::{counted, number, precise, with_unit};

/// No more merges than this are written out in a sentence.
const MOST_MERGES: usize = 3 * MOST_TERMS;

/// A share of a total below this is written as a fraction.
const SHORT_TOTAL: Weight = 1000;

/// `2.2 bits a symbol`
fn rate(value: f64, unit: &str, noun: &str) -> String {
    format!("{} a {noun}", with_unit(&precise(value), unit))
}

impl Figures<'_> {
    /// All of them, in the order that each needs the others.
    pub fn sums(self) -> Vec<Sum> {
        let mut sums = vec![self.average_sum()];
        sums.extend(self.per_symbol_sum());
        sums.extend([
            self.entropy_sum(),
            self.efficiency_sum(),
            self.redundancy_sum(),
            self.variance_sum(),
            self.kraft_sum(),
            self.fixed_sum(),
        ]);
        sums
    }

    /// A weight's share of the total: as probabilities were given, as a short fraction, or else
    /// in decimals.
    pub fn probability(self, weight: Weight) -> String {
        let total = self.weights.total();
        if weight == 0 {
            "0".into()
        } else if self.scale.is_one(total) {
            self.scale.show(weight)
        } else if self.scale.is_whole() && total < SHORT_TOTAL {
            format!("{weight}/{total}")
        } else {
            precise(weight as f64 / total as f64)
        }
    }

    /// Each symbol's probability times its factor, heaviest first.
    fn weighted_terms(self, factor: &dyn Fn(SymbolId) -> String) -> Vec<Term> {
        terms_for(&self.weights.heaviest_first(), &|symbol| {
            let probability = self.probability(self.weights.get(symbol));
            (Some(symbol), format!("{probability}×{}", factor(symbol)))
        })
    }

    pub fn average_sum(self) -> Sum {
        Sum {
            figure: Figure::Average,
            formula: "sum of p × length".into(),
            terms: self.weighted_terms(&|symbol| self.codes.length(symbol).to_string()),
            result: rate(self.average(), self.codes.unit(), self.noun()),
        }
    }

    pub fn per_symbol_sum(self) -> Option<Sum> {
        let block = precise(self.symbols_per_block?);
        let average = precise(self.average());
        Some(Sum {
            figure: Figure::PerSymbol,
            formula: "average ÷ symbols in a block".into(),
            terms: vec![(None, format!("{average} ÷ {block}"))],
            result: rate(self.per_symbol(), self.codes.unit(), "symbol"),
        })
    }

    pub fn entropy_sum(self) -> Sum {
        Sum {
            figure: Figure::Entropy,
            formula: "sum of p × log2(1/p)".into(),
            terms: self.weighted_terms(&|symbol| precise((1.0 / self.share(symbol)).log2())),
            result: rate(self.weights.entropy(), "bit", self.noun()),
        }
    }

    pub fn efficiency_sum(self) -> Sum {
        let entropy = precise(self.weights.entropy());
        let average = precise(self.average());
        let efficiency = self.efficiency();
        let in_bits = Sum {
            figure: Figure::Efficiency,
            formula: "entropy ÷ average".into(),
            terms: vec![(None, format!("{entropy} ÷ {average}"))],
            result: format!("{}, or {:.1}%", precise(efficiency), 100.0 * efficiency),
        };
        if self.codes.is_binary() {
            return in_bits;
        }
        // The entropy is in bits, so the average must be turned into bits too.
        let bits_per_digit = precise(self.radix().bits_per_digit());
        Sum {
            formula: format!("entropy ÷ (average × log2 {})", self.radix()),
            terms: vec![(None, format!("{entropy} ÷ ({average} × {bits_per_digit})"))],
            ..in_bits
        }
    }

    pub fn redundancy_sum(self) -> Sum {
        Sum {
            figure: Figure::Redundancy,
            formula: "1 − efficiency".into(),
            terms: vec![(None, format!("1 − {}", precise(self.efficiency())))],
            result: precise(1.0 - self.efficiency()),
        }
    }

    pub fn variance_sum(self) -> Sum {
        let average = precise(self.average());
        let terms =
            self.weighted_terms(&|symbol| format!("({}−{average})^2", self.codes.length(symbol)));
        Sum {
            figure: Figure::Variance,
            formula: "sum of p × (length − average)^2".into(),
            terms,
            result: precise(self.variance()),
        }
    }

    pub fn kraft_sum(self) -> Sum {
        kraft(self.codes, &self.codes.ranked(self.weights))
    }

    pub fn fixed_sum(self) -> Sum {
        let unit = self.codes.unit();
        let total = self.weights.total();
        let result = if self.scale.is_whole() {
            counted(self.fixed_total(), unit)
        } else if self.scale.is_one(total) {
            rate(self.fixed_length() as f64, unit, self.noun())
        } else {
            self.scale.show_grouped(self.fixed_total())
        };
        let symbols = counted(self.weights.len(), self.noun());
        let term = format!(
            "{} × {}",
            self.scale.show_grouped(total),
            self.fixed_length()
        );
        Sum {
            figure: Figure::FixedLength,
            formula: format!("total weight × {unit}s for {symbols}"),
            terms: vec![(None, term)],
            result,
        }
    }

    /// The parents' weights add up to the cost, since each merge adds a digit to all that is
    /// below it.
    pub fn merges_sum(self) -> Option<Sum> {
        let merges = self.merges();
        if merges.is_empty() {
            return None;
        }
        Some(Sum {
            figure: Figure::Merges,
            formula: "the new weights, in order".into(),
            terms: terms_for(merges, &|weight| (None, self.scale.show_grouped(weight))),
            result: self.scale.show_grouped(merges.iter().sum()),
        })
    }

    /// `1+2 = 3`
    pub fn merge(self, nth: usize) -> Option<String> {
        self.merge_with(nth, " = ")
    }

    fn merge_with(self, nth: usize, equals: &str) -> Option<String> {
        let record = self.build?;
        let parts: Vec<_> = record
            .popped(nth)
            .map(|part| self.scale.show(record.weights[part.index()]))
            .collect();
        let parent = self.scale.show(*record.merges().get(nth)?);
        Some(format!("{}{equals}{parent}", parts.join("+")))
    }

    /// `1+1 = 2, 2+2 = 4`, if there are any merges. `equals` is the sign with its spaces.
    pub fn merges_in_words(self, equals: &str) -> Option<String> {
        let count = self.merges().len();
        if count == 0 {
            return None;
        }
        let shown = if count > MOST_MERGES {
            FIRST_TERMS
        } else {
            count
        };
        let mut merges: Vec<_> = (0..shown)
            .filter_map(|nth| self.merge_with(nth, equals))
            .collect();
        if count > shown {
            merges.push(format!("and {} more", number(count - shown)));
        }
        Some(merges.join(", "))
    }
}
