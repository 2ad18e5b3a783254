//! The ways that courses write runs on paper: `3W1B2W`, `2AB3C`, `5 0 3 1`, `a3b2c`, `0,3,1` and
//! `AB*5C`.

use crate::words::{Choice, OptionName, OptionNames};

/// How the pairs notation writes a space, since there spaces stand between counts and symbols.
pub const SPACE_NAME: &str = "space";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Counts,
    Short,
    Pairs,
    SymbolFirst,
    Rows,
    Flag,
}

impl Choice for Notation {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (
            Notation::Counts,
            "counts",
            "every run has its count: 3W1B2W",
        ),
        (Notation::Short, "short", "a count of 1 is left out: 2AB3C"),
        (
            Notation::Pairs,
            "pairs",
            "count and symbol, with spaces between: 5 0 3 1",
        ),
        (
            Notation::SymbolFirst,
            "symbol-first",
            "the count comes after its symbol, unless it is 1: a3b2c",
        ),
        (
            Notation::Rows,
            "rows",
            "each row of a two-colour picture as counts alone: 0,3,1",
        ),
        (
            Notation::Flag,
            "flag",
            "only runs that pay are marked: AB*5C",
        ),
    ];
}

impl Notation {
    /// Whether every run is a count and a symbol.
    pub fn is_paired(self) -> bool {
        !matches!(self, Notation::Rows | Notation::Flag)
    }

    /// Whether nothing stands between a count and the symbols round it.
    pub(super) fn is_terse(self) -> bool {
        self.is_paired() && self != Notation::Pairs
    }

    pub(super) fn omits_count_of_one(self) -> bool {
        matches!(self, Notation::Short | Notation::SymbolFirst)
    }

    /// The option that asks for this notation, as a message spells it.
    pub(super) fn as_option(self, names: &dyn OptionNames) -> String {
        names.with(OptionName::NOTATION, &self.name())
    }
}
