//! Parsers for the values of options.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::words::{Choice, listed};

pub fn one_of<C: Choice>() -> impl TypedValueParser<Value = C> {
    PossibleValuesParser::new(C::values().map(C::name))
        .try_map(|name| C::named(&name).ok_or("no such value"))
}

/// `a, b or c`, for the help.
pub fn names<C: Choice>() -> String {
    listed(
        C::values().map(|value| value.name().into()),
        C::ALL.len(),
        usize::MAX,
        "or",
    )
}

pub fn from_one(text: &str) -> Result<u64, &'static str> {
    text.parse()
        .ok()
        .filter(|&number| number > 0)
        .ok_or("give a whole number, counting from 1")
}
