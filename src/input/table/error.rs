//! Why a table cannot be read.

use super::parsed::Values;
use crate::words::{Explain, OptionNames, quoted};

/// For `a,0,5`, where the comma is a decimal mark too.
const QUOTES_HINT: &str = "put quotes round a value that holds the separator";

/// For a name that is suspect only because it is the first or the last.
const MOVE_HINT: &str = "remove it, or put it between two others if it is a symbol";

/// A `row` counts from 1. A `place` is that of the [`Pair`](super::parsed::Pair) at fault.
#[derive(Debug, thiserror::Error)]
pub enum TableError {
    #[error("no row has a symbol and a {}: {}", .values.noun(), .cause.explain(*.values))]
    NoEntries { values: Values, cause: LastRowFault },

    #[error("its header names no column of {}s", .values.noun())]
    NoColumn { values: Values },

    #[error("row {row}: it has more cells than the header: {QUOTES_HINT}")]
    WiderThanHeader { row: usize },

    #[error("row {row}: every weight is 0: {QUOTES_HINT}")]
    AllZero { row: usize },

    #[error("row {row}: {} has more cells than the other rows", quoted(.text))]
    LongRow { row: usize, text: String },

    #[error("row {row}: {} has fewer cells than the other rows", quoted(.text))]
    ShortRow { row: usize, text: String },

    #[error("the last entry, {}, has fewer cells than the others", quoted(.text))]
    ShortLastEntry { text: String },

    #[error("row {row}: {} looks like a title or a remark: {MOVE_HINT}", quoted(.name))]
    LikeTitle { row: usize, name: String },

    #[error("{place}: {} has no symbol", quoted(.value))]
    NoSymbol { place: String, value: String },

    #[error("{place}: {} has no {}", quoted(.symbol), .values.noun())]
    NoValue {
        place: String,
        symbol: String,
        values: Values,
    },

    /// The same in a map typed on one line, whose user may not know how to write one.
    #[error(
        "{place}: {} has no {noun}: write symbol:{noun}, with commas between entries",
        quoted(.symbol),
        noun = .values.noun()
    )]
    NoTypedValue {
        place: String,
        symbol: String,
        values: Values,
    },

    /// Such as `1,234`.
    #[error(
        "{place}: {} could be read two ways: write {} for thousands, or {}0 for a decimal",
        quoted(.value),
        .value.replace(['.', ','], ""),
        .value.replace(',', ".")
    )]
    AmbiguousNumber { place: String, value: String },

    #[error(
        "{place}: {} is not a number in a table whose decimal mark is '{mark}'",
        quoted(.value)
    )]
    OtherDecimalMark {
        place: String,
        value: String,
        mark: char,
    },

    #[error("{place}: the total is {total}, but the weights add up to {sum}")]
    WrongTotal {
        place: String,
        total: String,
        sum: String,
    },

    /// A row that is named as a total stands among the symbols.
    #[error("{place}: {} looks like a total, not a symbol: remove it", quoted(.name))]
    Subtotal { place: String, name: String },

    /// The last weight is the sum of the others, and its name is no known word for a total.
    #[error("{place}: {} looks like a total: {MOVE_HINT}", quoted(.name))]
    LikeTotal { place: String, name: String },

    #[error(
        "{place}: {value} has no symbol, and is the sum of the others: \
         write `total` or `space` before it"
    )]
    UnnamedTotal { place: String, value: String },
}

impl Explain for TableError {
    fn explain(&self, _: &dyn OptionNames) -> String {
        self.to_string()
    }
}

/// What the last row shows of why a table has no entries.
#[derive(Debug)]
pub enum LastRowFault {
    OnlyHeadings,
    NoValue { symbol: String },
    BadValue { symbol: String, value: String },
    Unclear,
}

impl LastRowFault {
    fn explain(&self, values: Values) -> String {
        match self {
            Self::OnlyHeadings => "there is nothing below the headings".into(),
            Self::NoValue { symbol } => format!("{} has none", quoted(symbol)),
            Self::BadValue { symbol, value } => {
                let wanted = match values {
                    Values::Weights => "a number",
                    Values::Codes => "made of 0s and 1s alone",
                    Values::DigitCodes => "made of digits alone",
                };
                format!(
                    "{}, beside {}, is not {wanted}",
                    quoted(value),
                    quoted(symbol)
                )
            }
            Self::Unclear => format!("write one `symbol,{}` a line", values.noun()),
        }
    }
}
