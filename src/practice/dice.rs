//! Exercises made from a seed: the same seed always gives the same ones.

use std::collections::BTreeSet;
use std::hash::{BuildHasher, RandomState};

use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

use crate::codec::{Run, SymbolId, runs};

/// Words with repeated letters. Changing this list changes every seed's worksheet.
#[rustfmt::skip]
const WORDS: [&str; 56] = [
    "banana", "cocoa", "pepper", "coffee", "toffee", "cheese", "kayak", "llama", "puppy", "bubble", "letter",
    "tattoo", "papaya", "rococo", "assess", "settee", "mammal", "little", "needle", "teepee", "cannon", "pepperoni",
    "balloon", "tomato", "potato", "rattle", "noodle", "riddle", "kettle", "seesaw", "tennis", "onion", "radar",
    "level", "salsa", "geese", "sheep", "otter", "parrot", "rabbit", "beetle", "cotton", "ribbon", "mirror",
    "carrot", "apple", "teeth", "street", "doodle", "paddle", "indeed", "sense", "titan", "totem", "eleven",
    "seventeen",
];
const ROW_WIDTH: usize = 16;

/// Seeded random choices. The generator is a named algorithm and the sampling is our own, so that a
/// library update cannot change what a seed gives.
pub struct Dice(SplitMix64);

impl Dice {
    pub fn new(seed: u64) -> Dice {
        Dice(SplitMix64::seed_from_u64(seed))
    }

    fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound.max(1) as u64) as usize
    }

    /// The first `count` of the items in a random order.
    pub fn pick<T>(&mut self, mut items: Vec<T>, count: usize) -> Vec<T> {
        for index in 0..items.len() {
            let other = index + self.below(items.len() - index);
            items.swap(index, other);
        }
        items.truncate(count);
        items
    }

    /// Texts of two words and five to seven different letters, no two with the same letter counts.
    pub fn texts(&mut self, count: usize) -> Vec<String> {
        let pairs = WORDS
            .iter()
            .enumerate()
            .flat_map(|(index, first)| WORDS[index + 1..].iter().map(move |second| format!("{first}{second}")));
        let mut seen = BTreeSet::new();
        let fits = |text: &String| {
            let mut letters: Vec<_> = text.chars().collect();
            letters.sort_unstable();
            (5..=7).contains(&runs(&letters, usize::MAX).count()) && seen.insert(letters)
        };
        self.pick(pairs.filter(fits).collect(), count)
    }

    /// A few symbols, with no symbol twice unless there are too few.
    pub fn word(&mut self, symbols: &[SymbolId], length: usize) -> Vec<SymbolId> {
        self.pick(symbols.repeat(length.div_ceil(symbols.len().max(1))), length)
    }

    /// A row of pixels, `0` for white and `1` for black.
    pub fn row(&mut self) -> Vec<Run<u8>> {
        let mut pixels = Vec::new();
        let mut pixel = b'0' + self.below(2) as u8;
        while pixels.len() < ROW_WIDTH {
            pixels.extend(std::iter::repeat_n(pixel, 1 + self.below(6)));
            pixel ^= 1;
        }
        runs(pixels.into_iter().take(ROW_WIDTH), usize::MAX).collect()
    }
}

/// `5 0 3 1`
pub fn row_as_pairs(row: &[Run<u8>]) -> String {
    row.iter().map(|run| format!("{} {}", run.count, char::from(run.symbol))).collect::<Vec<_>>().join(" ")
}

/// A text to practise on.
pub fn seeded_text(seed: u64) -> String {
    Dice::new(seed).texts(1).concat()
}

/// A seed short enough to write down.
pub fn random_seed() -> u64 {
    RandomState::new().hash_one(()) % 100_000
}
