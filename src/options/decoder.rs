//! The ways to decode that the lesson can show.

use crate::codec::LookupTable;
use crate::words::Choice;

pub const MOST_LOOKUP_BITS: u8 = LookupTable::MAX_BITS as u8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Decoder {
    #[default]
    Walk,
    Match,
    Lookup,
}

impl Choice for Decoder {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Decoder::Walk, "walk", "walk down the tree, one edge a bit"),
        (
            Decoder::Match,
            "match",
            "gather bits until they equal a code in the table",
        ),
        (
            Decoder::Lookup,
            "lookup",
            "let the next few bits index a table",
        ),
    ];
}
