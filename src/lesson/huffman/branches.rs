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

/// Why this many symbols need as many dummies as they do.
pub fn dummies_needed(radix: Radix, symbols: usize) -> String {
    let (dummies, fewer) = (radix.dummies(symbols), radix.get() - 1);
    let leaves = if dummies == 0 {
        number(symbols)
    } else {
        format!("{} + {dummies}", number(symbols))
    };
    let needed = if dummies == 0 {
        "no dummy".into()
    } else {
        counted(dummies, Noun::DUMMY)
    };
    format!(
        "Each merge leaves {fewer} fewer trees, so it takes {leaves} leaves to end at just one: {needed}."
    )
}
