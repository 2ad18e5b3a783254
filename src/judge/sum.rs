//! A figure's working: its formula, the terms of its sum, and what they come to.

use std::fmt;

use crate::codec::{CodeTable, SymbolId};
use crate::words::{number, precise};

/// No more terms of a sum than this are written out.
pub(super) const MOST_TERMS: usize = 12;

/// The terms that are written out of a sum that has too many.
pub(super) const FIRST_TERMS: usize = MOST_TERMS / 2;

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
pub(super) type Term = (Option<SymbolId>, String);

/// A formula, the same with numbers in it, and what they come to.
#[derive(Clone, Debug)]
pub struct Sum {
    pub figure: Figure,
    pub formula: String,
    pub terms: Vec<Term>,
    pub result: String,
}

impl Sum {
    /// `1/2 + 1/4 = 0.75`
    pub fn worked(&self) -> String {
        let terms: Vec<_> = self.terms.iter().map(|(_, term)| term.as_str()).collect();
        format!("{} = {}", terms.join(" + "), self.result)
    }
}

impl fmt::Display for Sum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} = {}", self.formula, self.worked())
    }
}

/// A term for each item, or for the first few and then one for the rest.
pub(super) fn terms_for<T: Copy>(items: &[T], term: &dyn Fn(T) -> Term) -> Vec<Term> {
    if items.len() <= MOST_TERMS {
        return items.iter().copied().map(term).collect();
    }
    let (shown, rest) = items.split_at(FIRST_TERMS);
    let mut terms: Vec<_> = shown.iter().copied().map(term).collect();
    terms.push((None, format!("{} more", number(rest.len()))));
    terms
}

/// The Kraft sum, with its terms in the order of `symbols`.
pub fn kraft(codes: &CodeTable, symbols: &[SymbolId]) -> Sum {
    let sum = codes.kraft_sum();
    let mut result = precise(sum);
    // A sum that is not 1 must not be shown as 1.
    if result == precise(1.0) && sum != 1.0 {
        result = sum.to_string();
    }
    Sum {
        figure: Figure::KraftSum,
        formula: format!("sum of 1/{}^length", codes.radix()),
        terms: terms_for(symbols, &|symbol| (Some(symbol), kraft_term(codes, symbol))),
        result,
    }
}

/// `1/8`, or `1/2^20` where the number would be hard to read.
fn kraft_term(codes: &CodeTable, symbol: SymbolId) -> String {
    const TOO_LONG_TO_READ: u32 = 10_000;
    let radix = codes.radix();
    let length = codes.length(symbol);
    match (radix.get() as u32).checked_pow(length as u32) {
        Some(power) if power < TOO_LONG_TO_READ => format!("1/{power}"),
        _ => format!("1/{radix}^{length}"),
    }
}
