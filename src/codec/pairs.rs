//! Blocks of two one-byte symbols, which are looked up in a table and never stored.
//!
//! The inner loops call only `#[inline]` functions. See `[profile.release]` in `Cargo.toml`.

use std::ops::Range;

/// How many different pairs two bytes can make.
const PAIRS: usize = 1 << 16;

/// The number of each block in its alphabet.
#[derive(Debug, PartialEq, Eq)]
pub struct PairNumbers {
    of_pair: Box<[u16; PAIRS]>,
    /// The number of the block that ends a text of odd length.
    of_leftover: u16,
}

impl PairNumbers {
    /// Each of the `blocks` is a pair, or the one symbol that is left over.
    pub fn new(blocks: &[Vec<u8>], numbers: impl Iterator<Item = u16>) -> PairNumbers {
        let mut table = PairNumbers {
            of_pair: Box::new([0; PAIRS]),
            of_leftover: 0,
        };
        for (block, number) in blocks.iter().zip(numbers) {
            match block[..] {
                [first, second] => table.of_pair[slot([first, second])] = number,
                _ => table.of_leftover = number,
            }
        }
        table
    }
}

#[inline]
fn slot(pair: [u8; 2]) -> usize {
    u16::from_le_bytes(pair).into()
}

/// The different blocks of a text that is cut into pairs.
pub fn different_pairs(singles: &[u8]) -> Vec<Vec<u8>> {
    let (pairs, leftover) = singles.as_chunks::<2>();
    let mut is_seen = Box::new([false; PAIRS]);
    for &pair in pairs {
        is_seen[slot(pair)] = true;
    }
    let mut blocks = Vec::new();
    for pair in (0..=u16::MAX).map(u16::to_le_bytes) {
        if is_seen[slot(pair)] {
            blocks.push(pair.to_vec());
        }
    }
    if !leftover.is_empty() {
        blocks.push(leftover.to_vec());
    }
    blocks
}

/// A text, seen two symbols at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SymbolPairs<'a> {
    pub singles: &'a [u8],
    pub numbers: &'a PairNumbers,
}

impl<'a> SymbolPairs<'a> {
    pub fn len(self) -> usize {
        self.singles.len().div_ceil(2)
    }

    #[inline]
    pub fn get(self, index: usize) -> Option<u16> {
        match *self.singles.get(index.checked_mul(2)?..)? {
            [first, second, ..] => Some(self.numbers.of_pair[slot([first, second])]),
            [_] => Some(self.numbers.of_leftover),
            [] => None,
        }
    }

    /// The blocks in `range`, which must be within the length.
    pub fn slice(self, range: Range<usize>) -> SymbolPairs<'a> {
        let end = (2 * range.end).min(self.singles.len());
        SymbolPairs {
            singles: &self.singles[(2 * range.start).min(end)..end],
            numbers: self.numbers,
        }
    }

    /// The first place where blocks with these numbers follow each other.
    pub fn find(self, phrase: impl Iterator<Item = u16>) -> Option<usize> {
        let phrase: Vec<u16> = phrase.collect();
        (0..self.len()).find(|&start| self.has_at(start, &phrase))
    }

    #[inline]
    fn has_at(self, start: usize, phrase: &[u16]) -> bool {
        (0..phrase.len()).all(|index| self.get(start + index) == Some(phrase[index]))
    }

    /// Every block's number.
    pub fn looked_up(self) -> Vec<u16> {
        let pairs = self.singles.as_chunks::<2>().0;
        let of_pair = &*self.numbers.of_pair;
        let mut ids = vec![self.numbers.of_leftover; self.len()];
        for (index, id) in ids[..pairs.len()].iter_mut().enumerate() {
            *id = of_pair[slot(pairs[index])];
        }
        ids
    }
}
