//! Words for the branches of a fork, which are left and right only in a binary tree.

use crate::codec::{Digit, Radix};
use crate::words::{Noun, counted, number};

/// The words after "go": `left`, `down branch 2`.
pub fn way(radix: Radix, digit: Digit) -> String {
    if radix.is_binary() {
        side(digit).into()
    } else {
        format!("down branch {digit}")
    }
}

/// The side of a binary fork that a bit leads to.
pub fn side(digit: Digit) -> &'static str {
    if digit == Digit(0) { "left" } else { "right" }
}

/// Which digit goes with which branch.
pub fn numbering(radix: Radix) -> String {
    if radix.is_binary() {
        "0 on the left, 1 on the right".into()
    } else {
        format!("0 to {}, from the left", radix.last_digit())
    }
}

/// How many nodes one merge joins: `two`, `3`.
pub fn merge_size(radix: Radix) -> String {
    if radix.is_binary() {
        "two".into()
    } else {
        radix.to_string()
    }
}

/// Why this many symbols need as many dummies as they do.
pub fn dummies_needed(radix: Radix, symbols: usize) -> String {
    let dummies = radix.dummies(symbols);
    let fewer = radix.get() - 1;
    let leaves = match dummies {
        0 => number(symbols),
        _ => format!("{} + {dummies}", number(symbols)),
    };
    let needed = match dummies {
        0 => "no dummy".into(),
        _ => counted(dummies, Noun::DUMMY),
    };
    format!(
        "Each merge leaves {fewer} fewer trees, so it takes {leaves} leaves to end at just one: \
         {needed}."
    )
}
