//! The orders that the table's rows can be in.

use crate::words::Choice;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sort {
    #[default]
    Count,
    Symbol,
    Code,
    Bits,
}

impl Choice for Sort {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Sort::Count, "count", "commonest first"),
        (
            Sort::Symbol,
            "symbol",
            "by character number, so A to Z and then a to z",
        ),
        (Sort::Code, "code", "shortest code first"),
        (Sort::Bits, "bits used", "most bits first"),
    ];
}
