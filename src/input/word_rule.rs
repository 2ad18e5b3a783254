//! Which words make a good exercise.

use std::collections::BTreeSet;

use crate::words::is_unsafe;

/// Fewer different letters make no tree.
const FEWEST_DIFFERENT: usize = 2;
/// More do not fit across a page.
const MOST_DIFFERENT: usize = 16;
const LONGEST: usize = 30;

pub fn suits(word: &str) -> bool {
    // A reader could not count what they cannot see.
    let is_readable = !word.contains(|c| is_unsafe(c) || c == char::REPLACEMENT_CHARACTER)
        && !word.contains("  ");
    let different = BTreeSet::from_iter(word.chars()).len();
    is_readable
        && (FEWEST_DIFFERENT..=MOST_DIFFERENT).contains(&different)
        && word.chars().count() <= LONGEST
}

pub fn in_words() -> String {
    format!(
        "a word needs {FEWEST_DIFFERENT} to {MOST_DIFFERENT} different letters, \
         and at most {LONGEST} in all"
    )
}
