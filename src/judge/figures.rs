//! The figures that courses ask for, each with its working in the code's own numbers.

use std::fmt;

use crate::codec::{BuildRecord, CodeTable, Radix, SymbolId, Weight, Weights};
use crate::input::Scale;
use crate::words::{counted, number, precise, with_unit};

/// No more terms of a sum than this are written out.
pub(super) const MOST_TERMS: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Figure {
    Average,
    PerSymbol,
    Entropy,
    Efficiency,
    Redundancy,
    Variance,
    KraftSum,
    FixedLength,
    Merges,
}

impl Figure {
    pub fn name(self) -> &'static str {
        match self {
            Figure::Average => "average",
            Figure::PerSymbol => "per symbol",
            Figure::Entropy => "entropy",
            Figure::Efficiency => "efficiency",
            Figure::Redundancy => "redundancy",
            Figure::Variance => "variance",
            Figure::KraftSum => "Kraft sum",
            Figure::FixedLength => "fixed length",
            Figure::Merges => "merges",
        }
    }
}

/// With the symbol that it is for, if it is for one.
type Term = (Option<SymbolId>, String);

/// A formula, the same with numbers in it, and what they come to.
#[derive(Clone, Debug)]
pub struct Sum {
    pub figure: Figure,
    pub formula: String,
    pub terms: Vec<Term>,
    pub result: String,
}

impl Sum {
    fn of_one_term(
        figure: Figure,
        formula: impl Into<String>,
        term: String,
        result: String,
    ) -> Sum {
        Sum {
            figure,
            formula: formula.into(),
            terms: vec![(None, term)],
            result,
        }
    }

    fn over(
        figure: Figure,
        formula: String,
        symbols: &[SymbolId],
        term: impl Fn(SymbolId) -> String,
        result: String,
    ) -> Sum {
        Sum {
            figure,
            formula,
            terms: first_terms(symbols, |symbol| (Some(symbol), term(symbol))),
            result,
        }
    }

    /// `1/2 + 1/4 = 0.75`
    pub fn worked(&self) -> String {
        format!(
            "{} = {}",
            self.terms
                .iter()
                .map(|term| term.1.as_str())
                .collect::<Vec<_>>()
                .join(" + "),
            self.result
        )
    }
}

/// A term for each item, or for the first few and then one for the rest.
fn first_terms<T: Copy>(items: &[T], term: impl Fn(T) -> Term) -> Vec<Term> {
    let (shown, rest) = items.split_at(if items.len() > MOST_TERMS {
        MOST_TERMS / 2
    } else {
        items.len()
    });
    let rest = (!rest.is_empty()).then(|| (None, format!("{} more", number(rest.len()))));
    shown.iter().copied().map(term).chain(rest).collect()
}

impl fmt::Display for Sum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} = {}", self.formula, self.worked())
    }
}

/// The Kraft sum, with its terms in the order of `symbols`.
pub fn kraft(codes: &CodeTable, symbols: &[SymbolId]) -> Sum {
    let (radix, sum) = (codes.radix(), codes.kraft_sum());
    let term = |symbol| match (radix.get() as u32).checked_pow(codes.length(symbol) as u32) {
        Some(whole @ ..10_000) => format!("1/{whole}"),
        _ => format!("1/{radix}^{}", codes.length(symbol)),
    };
    // A sum that is not 1 must not be shown as 1.
    let result = Some(precise(sum))
        .filter(|shown| shown != "1" || sum == 1.0)
        .unwrap_or(sum.to_string());
    Sum::over(
        Figure::KraftSum,
        format!("sum of 1/{radix}^length"),
        symbols,
        term,
        result,
    )
}

/// A code and its weights. Lengths are in the code's own digits, and the entropy is in bits.
#[derive(Clone, Copy)]
pub struct Figures<'a> {
    pub weights: &'a Weights,
    pub codes: &'a CodeTable,
    pub scale: Scale,
    /// If Huffman's algorithm made the code.
    pub build: Option<&'a BuildRecord>,
    /// For a code of blocks: how many symbols one holds, on average.
    pub symbols_per_block: Option<f64>,
}

impl Figures<'_> {
    pub fn radix(self) -> Radix {
        self.codes.radix()
    }

    pub fn share(self, symbol: SymbolId) -> f64 {
        self.weights.get(symbol) as f64 / self.weights.total() as f64
    }

    pub fn average(self) -> f64 {
        self.codes.cost(self.weights) as f64 / self.weights.total().max(1) as f64
    }

    pub fn per_symbol(self) -> f64 {
        self.average() / self.symbols_per_block.unwrap_or(1.0)
    }

    /// The least average that any code of these digits can have.
    pub fn floor(self) -> f64 {
        self.weights.entropy() / self.radix().bits_per_digit()
    }

    /// A code of no digits wastes none.
    pub fn efficiency(self) -> f64 {
        if self.average() > 0.0 {
            (self.floor() / self.average()).min(1.0)
        } else {
            1.0
        }
    }

    pub fn variance(self) -> f64 {
        let (average, total) = (self.average(), self.weights.total() as f64);
        let spread = |(symbol, weight)| {
            weight as f64 / total * (self.codes.length(symbol) as f64 - average).powi(2)
        };
        self.weights
            .iter()
            .map(spread)
            .fold(0.0, |sum, term| sum + term)
    }

    pub fn fixed_length(self) -> usize {
        self.radix().least_length(self.weights.len())
    }

    pub fn fixed_total(self) -> Weight {
        self.weights.total() * self.fixed_length() as Weight
    }

    pub fn merges(&self) -> &[Weight] {
        self.build.map_or(&[], BuildRecord::merges)
    }

    /// What one coded symbol is called.
    pub fn noun(self) -> &'static str {
        if self.symbols_per_block.is_some() {
            "block"
        } else {
            "symbol"
        }
    }

    /// `2.2 bits a symbol`
    fn rate(value: f64, unit: &str, noun: &str) -> String {
        format!("{} a {noun}", with_unit(&precise(value), unit))
    }

    /// A weight's share of the total: as probabilities were given, as a short fraction, or else in decimals.
    pub fn probability(self, weight: Weight) -> String {
        match (self.scale, self.weights.total()) {
            _ if weight == 0 => "0".into(),
            (scale, total) if scale.is_one(total) => scale.show(weight),
            (scale, total @ ..1000) if scale.is_whole() => format!("{weight}/{total}"),
            (_, total) => precise(weight as f64 / total as f64),
        }
    }

    fn weighted(
        self,
        figure: Figure,
        of: &str,
        factor: impl Fn(SymbolId) -> String,
        result: String,
    ) -> Sum {
        let term = |symbol| {
            format!(
                "{}×{}",
                self.probability(self.weights.get(symbol)),
                factor(symbol)
            )
        };
        Sum::over(
            figure,
            format!("sum of p × {of}"),
            &self.weights.heaviest_first(),
            term,
            result,
        )
    }

    pub fn average_sum(self) -> Sum {
        let result = Figures::rate(self.average(), self.radix().unit(), self.noun());
        self.weighted(
            Figure::Average,
            "length",
            |symbol| self.codes.length(symbol).to_string(),
            result,
        )
    }

    pub fn per_symbol_sum(self) -> Option<Sum> {
        let term = format!(
            "{} ÷ {}",
            precise(self.average()),
            precise(self.symbols_per_block?)
        );
        let result = Figures::rate(self.per_symbol(), self.radix().unit(), "symbol");
        Some(Sum::of_one_term(
            Figure::PerSymbol,
            "average ÷ symbols in a block",
            term,
            result,
        ))
    }

    pub fn entropy_sum(self) -> Sum {
        let result = Figures::rate(self.weights.entropy(), "bit", self.noun());
        self.weighted(
            Figure::Entropy,
            "log2(1/p)",
            |symbol| precise((1.0 / self.share(symbol)).log2()),
            result,
        )
    }

    pub fn efficiency_sum(self) -> Sum {
        let (radix, [entropy, average]) = (
            self.radix(),
            [self.weights.entropy(), self.average()].map(precise),
        );
        let (formula, term) = match radix.is_binary() {
            true => ("entropy ÷ average".into(), format!("{entropy} ÷ {average}")),
            false => (
                format!("entropy ÷ (average × log2 {radix})"),
                format!(
                    "{entropy} ÷ ({average} × {})",
                    precise(radix.bits_per_digit())
                ),
            ),
        };
        let result = format!(
            "{}, or {:.1}%",
            precise(self.efficiency()),
            100.0 * self.efficiency()
        );
        Sum::of_one_term(Figure::Efficiency, formula, term, result)
    }

    pub fn redundancy_sum(self) -> Sum {
        let term = format!("1 − {}", precise(self.efficiency()));
        Sum::of_one_term(
            Figure::Redundancy,
            "1 − efficiency",
            term,
            precise(1.0 - self.efficiency()),
        )
    }

    pub fn variance_sum(self) -> Sum {
        let average = precise(self.average());
        let spread = |symbol| format!("({}−{average})^2", self.codes.length(symbol));
        self.weighted(
            Figure::Variance,
            "(length − average)^2",
            spread,
            precise(self.variance()),
        )
    }

    pub fn kraft_sum(self) -> Sum {
        kraft(self.codes, &self.codes.ranked(self.weights))
    }

    pub fn fixed_sum(self) -> Sum {
        let (unit, show) = (self.radix().unit(), |weight| {
            self.scale.show_grouped(weight)
        });
        let formula = format!(
            "total weight × {unit}s for {}",
            counted(self.weights.len(), self.noun())
        );
        let result = match self.scale {
            scale if scale.is_whole() => counted(self.fixed_total(), unit),
            scale if scale.is_one(self.weights.total()) => {
                Figures::rate(self.fixed_length() as f64, unit, self.noun())
            }
            _ => show(self.fixed_total()),
        };
        Sum::of_one_term(
            Figure::FixedLength,
            formula,
            format!("{} × {}", show(self.weights.total()), self.fixed_length()),
            result,
        )
    }

    /// The parents' weights add up to the cost, since each merge adds a digit to all that is below it.
    pub fn merges_sum(self) -> Option<Sum> {
        let merges = Some(self.merges()).filter(|merges| !merges.is_empty())?;
        let terms = first_terms(merges, |weight| (None, self.scale.show_grouped(weight)));
        let (formula, result) = (
            "the new weights, in order".into(),
            self.scale.show_grouped(merges.iter().sum()),
        );
        Some(Sum {
            figure: Figure::Merges,
            formula,
            terms,
            result,
        })
    }

    /// All of them, in the order that each needs the others.
    pub fn sums(self) -> Vec<Sum> {
        let rest = [
            self.entropy_sum(),
            self.efficiency_sum(),
            self.redundancy_sum(),
            self.variance_sum(),
            self.kraft_sum(),
            self.fixed_sum(),
        ];
        [self.average_sum()]
            .into_iter()
            .chain(self.per_symbol_sum())
            .chain(rest)
            .collect()
    }

    /// `1+2 = 3`
    pub fn merge(self, nth: usize) -> Option<String> {
        let record = self.build?;
        let parts: Vec<_> = record
            .popped(nth)
            .map(|part| self.scale.show(record.weights[part.index()]))
            .collect();
        Some(format!(
            "{} = {}",
            parts.join("+"),
            self.scale.show(*record.merges().get(nth)?)
        ))
    }

    /// `1+1 = 2, 2+2 = 4`, if there are any merges.
    pub fn merges_in_words(self) -> Option<String> {
        let count = self.merges().len();
        let shown = if count > 3 * MOST_TERMS {
            MOST_TERMS / 2
        } else {
            count
        };
        let rest = (count > shown).then(|| format!("and {} more", number(count - shown)));
        (count > 0).then(|| {
            (0..shown)
                .filter_map(|nth| self.merge(nth))
                .chain(rest)
                .collect::<Vec<_>>()
                .join(", ")
        })
    }
}
