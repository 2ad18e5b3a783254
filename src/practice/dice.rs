//! Exercises made from a seed: the same seed always gives the same ones.

use std::hash::{BuildHasher, RandomState};

use rand_xoshiro::SplitMix64;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

use crate::codec::{Run, runs};

const ROW_WIDTH: usize = 16;
const LONGEST_RUN: usize = 6;

/// Seeded random choices. The generator is a named algorithm and the sampling is our own, so that a
/// library update cannot change what a seed gives.
pub struct Dice(SplitMix64);

impl Dice {
    pub fn new(seed: u64) -> Dice {
        Dice(SplitMix64::seed_from_u64(seed))
    }

    /// Dice of their own for one part of a sheet, so that adding other parts does not change it.
    pub fn fork(&mut self) -> Dice {
        Dice::new(self.0.next_u64())
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound.max(1) as u64) as usize
    }

    pub fn shuffled<T>(&mut self, mut items: Vec<T>) -> Vec<T> {
        for index in 0..items.len() {
            let other = index + self.below(items.len() - index);
            items.swap(index, other);
        }
        items
    }

    /// The first `count` of the items in a random order.
    pub fn pick<T>(&mut self, items: impl IntoIterator<Item = T>, count: usize) -> Vec<T> {
        let mut items = self.shuffled(items.into_iter().collect());
        items.truncate(count);
        items
    }

    /// A row of pixels, `0` for white and `1` for black.
    pub fn row(&mut self) -> Vec<Run<u8>> {
        let mut pixels = Vec::new();
        let mut pixel = b'0' + self.below(2) as u8;
        while pixels.len() < ROW_WIDTH {
            pixels.extend(std::iter::repeat_n(pixel, 1 + self.below(LONGEST_RUN)));
            pixel = if pixel == b'0' { b'1' } else { b'0' };
        }
        runs(pixels.into_iter().take(ROW_WIDTH), usize::MAX).collect()
    }
}

/// `5 0 3 1`
pub fn row_as_pairs(row: &[Run<u8>]) -> String {
    let pairs: Vec<_> = row
        .iter()
        .map(|run| format!("{} {}", run.count, char::from(run.symbol)))
        .collect();
    pairs.join(" ")
}

/// A seed short enough to write down.
pub fn random_seed() -> u64 {
    RandomState::new().hash_one(()) % 100_000
}
