//! Why a table of weights, or the message given with it, cannot be used.

use super::amount::BadAmount;
use super::table::Pair;
use crate::words::quoted;

#[derive(Debug, thiserror::Error)]
pub enum WeightTableError {
    #[error("{place}: the symbol {} is repeated: {first_place} has it already", quoted(.symbol))]
    Repeated {
        place: String,
        symbol: String,
        first_place: String,
    },
    #[error("a symbol is repeated, once as itself and once as an escape")]
    RepeatedAsEscape,
    #[error("{place}: a symbol's name has from 1 to 255 bytes, not {bytes}")]
    NameLength { place: String, bytes: usize },
    #[error(
        "{}: the weight of {}, {}, {fault}",
        .pair.place,
        quoted(&.pair.symbol),
        quoted(&.pair.value)
    )]
    BadWeight { pair: Box<Pair>, fault: BadAmount },
    #[error("{place}: {} has no % sign, but other weights do", quoted(.value))]
    NoPercentSign { place: String, value: String },
    #[error("these weights need more than 35 digits over a common denominator: round them")]
    TooManyDigits,
    #[error("the table has more than 65,536 symbols, the most that a lesson takes")]
    TooManySymbols,
    #[error("the text has {}, which has no weight in the table", character_name(*.0))]
    Unweighted(char),
}

fn character_name(character: char) -> String {
    if character == ' ' {
        "a space".into()
    } else {
        quoted(&character.to_string())
    }
}
