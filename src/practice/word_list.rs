//! The words that exercises are set on: the built-in list, or a teacher's.

use std::collections::BTreeSet;

use super::dice::Dice;
use crate::codec::{Alphabet, SymbolId, Weights};
use crate::input::WordFile;

/// Long enough to need several codes, and short enough for one line of bits.
const GOOD_LENGTHS: std::ops::RangeInclusive<usize> = 4..=7;

/// Never empty.
#[derive(Clone, Debug)]
pub struct WordList {
    words: Vec<String>,
    /// A teacher's words all serve as texts, however small their trees.
    is_own: bool,
}

impl Default for WordList {
    fn default() -> WordList {
        let lines = include_str!("../../assets/words.txt")
            .lines()
            .filter(|line| !line.starts_with('#'));
        WordList {
            words: lines
                .flat_map(str::split_whitespace)
                .map(String::from)
                .collect(),
            is_own: false,
        }
    }
}

impl From<WordFile> for WordList {
    fn from(file: WordFile) -> WordList {
        WordList {
            words: file.words,
            is_own: true,
        }
    }
}

pub fn letters(word: &str) -> BTreeSet<char> {
    word.chars().collect()
}

/// The word as symbols, if each of its letters has a weight.
pub fn spelled(word: &str, alphabet: &Alphabet, weights: &Weights) -> Option<Vec<SymbolId>> {
    let mut symbols = Vec::new();
    for letter in word.chars() {
        let symbol = alphabet.find(letter.encode_utf8(&mut [0; 4]).as_bytes())?;
        if weights.get(symbol) == 0 {
            return None;
        }
        symbols.push(symbol);
    }
    Some(symbols)
}

/// How far a word's length is from a good one.
pub fn awkwardness(length: usize) -> usize {
    let too_short = GOOD_LENGTHS.start().saturating_sub(length);
    let too_long = length.saturating_sub(*GOOD_LENGTHS.end());
    too_short.max(too_long)
}

/// Whether a word has enough letters for a real tree, and enough repeats to make it uneven.
fn makes_a_good_tree(word: &str) -> bool {
    let different = letters(word).len();
    let repeats = word.len() - different;
    (5..=7).contains(&different) && repeats >= 3
}

impl WordList {
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.words.iter().map(String::as_str)
    }

    /// The words that are worth building a tree for, in a random order.
    pub fn texts(&self, dice: &mut Dice) -> Vec<&str> {
        let good = self
            .iter()
            .filter(|word| self.is_own || makes_a_good_tree(word));
        dice.shuffled(good.collect())
    }

    /// A text to practise on.
    pub fn text(&self, seed: u64) -> String {
        let texts = self.texts(&mut Dice::new(seed));
        texts.first().copied().unwrap_or_default().into()
    }

    /// One of the words that `suits`, of a good length if there is one.
    pub fn one(&self, dice: &mut Dice, suits: impl Fn(&str) -> bool) -> Option<&str> {
        let words = dice.shuffled(self.iter().filter(|word| suits(word)).collect());
        words
            .into_iter()
            .min_by_key(|word| awkwardness(word.chars().count()))
    }
}
