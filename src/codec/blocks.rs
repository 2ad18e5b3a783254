//! Blocks: several symbols in a row, coded as one.

use std::collections::HashMap;
use std::hash::Hash;
use std::num::NonZeroU8;

use super::alphabet::{Alphabet, SymbolId, SymbolKind, SymbolVec, Symbols};
use super::count::{Message, Weight, Weights};
use super::pairs::{PairNumbers, different_pairs};
use crate::words::{Explain, Flags, OptionName, OptionNames};

/// How many symbols make a block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct BlockSize(pub NonZeroU8);

impl Default for BlockSize {
    fn default() -> BlockSize {
        BlockSize(NonZeroU8::MIN)
    }
}

impl BlockSize {
    pub fn new(size: usize) -> Option<BlockSize> {
        NonZeroU8::new(size.try_into().ok()?).map(BlockSize)
    }

    pub fn get(self) -> usize {
        self.0.get().into()
    }

    pub fn is_single(self) -> bool {
        self.get() == 1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.explain(&Flags))]
pub enum NoBlocks {
    TooManyProducts { symbols: usize, size: usize },
    TooManyInText(usize),
    TooLong,
    TooHeavy,
    SameName,
}

impl Explain for NoBlocks {
    fn explain(&self, names: &dyn OptionNames) -> String {
        match self {
            NoBlocks::TooManyProducts { symbols, size } => format!(
                "{symbols} symbols make {symbols}^{size} blocks, and the limit is 65,536: \
                 use a smaller {}",
                names.of(OptionName::BLOCK)
            ),
            NoBlocks::TooManyInText(size) => format!(
                "the text has more than 65,536 different blocks of {size}, which is the limit: \
                 use a smaller {}",
                names.of(OptionName::BLOCK)
            ),
            NoBlocks::TooLong => format!(
                "a block would have more than 255 bytes, which is the limit: use a smaller {}",
                names.of(OptionName::BLOCK)
            ),
            NoBlocks::TooHeavy => format!(
                "the products of these weights need more than 35 digits: round them, \
                 or use a smaller {}",
                names.of(OptionName::BLOCK)
            ),
            NoBlocks::SameName => {
                "two blocks of these symbols would have the same name: rename the symbols".into()
            }
        }
    }
}

/// The alphabet of these blocks, and each one's number in it.
fn numbered(
    singles: SymbolKind,
    spellings: Vec<Vec<u8>>,
) -> Result<(Alphabet, Vec<SymbolId>), NoBlocks> {
    if spellings
        .iter()
        .any(|spelling| spelling.len() > u8::MAX.into())
    {
        return Err(NoBlocks::TooLong);
    }
    let kind = if singles == SymbolKind::Bytes {
        SymbolKind::ByteBlocks
    } else {
        SymbolKind::Names
    };
    let alphabet = Alphabet::sorted(kind, spellings.clone());
    if alphabet.size() < spellings.len() {
        return Err(NoBlocks::SameName);
    }
    let numbers = spellings
        .iter()
        .map(|spelling| alphabet.find(spelling).unwrap_or_default())
        .collect();
    Ok((alphabet, numbers))
}

/// A text cut into blocks. Whatever is left over at its end is a shorter block of its own.
pub fn cut_into_blocks(message: &Message, size: BlockSize) -> Result<Message, NoBlocks> {
    match message.symbols() {
        Symbols::Narrow(ids) if size.get() == 2 => cut_into_pairs(ids, message),
        Symbols::Narrow(ids) => cut(ids, &message.alphabet, size),
        Symbols::Wide(ids) => cut(ids, &message.alphabet, size),
        Symbols::Pairs(pairs) => cut(&pairs.looked_up(), &message.alphabet, size),
    }
}

/// A fast version of [`cut`] for blocks of two, which copies nothing. `ids` are the message's.
fn cut_into_pairs(ids: &[u8], message: &Message) -> Result<Message, NoBlocks> {
    let blocks = different_pairs(ids);
    if blocks.len() > Alphabet::MAX_SYMBOLS {
        return Err(NoBlocks::TooManyInText(2));
    }
    let singles = &message.alphabet;
    let spellings = blocks.iter().map(|block| spelling_of(block, singles));
    let (alphabet, numbers) = numbered(singles.kind, spellings.collect())?;
    let numbers = PairNumbers::new(&blocks, numbers.iter().map(|number| number.0));
    Ok(message.in_pairs(alphabet, numbers))
}

fn spelling_of<Id: Copy + Into<SymbolId>>(block: &[Id], singles: &Alphabet) -> Vec<u8> {
    let spellings = block.iter().map(|&id| singles.spelling(id.into()));
    spellings.flatten().copied().collect()
}

fn cut<Id: Copy + Eq + Hash + Into<SymbolId>>(
    ids: &[Id],
    singles: &Alphabet,
    size: BlockSize,
) -> Result<Message, NoBlocks> {
    let mut seen = HashMap::new();
    let mut spellings = Vec::new();
    let mut blocks = Vec::with_capacity(ids.len().div_ceil(size.get()));
    for block in ids.chunks(size.get()) {
        let nth = *seen.entry(block).or_insert_with(|| {
            spellings.push(spelling_of(block, singles));
            spellings.len() - 1
        });
        blocks.push(u16::try_from(nth).map_err(|_| NoBlocks::TooManyInText(size.get()))?);
    }
    let (alphabet, numbers) = numbered(singles.kind, spellings)?;
    let symbols = SymbolVec::collect(
        &alphabet,
        blocks.len(),
        blocks.iter().map(|&nth| numbers[usize::from(nth)]),
    );
    Ok(Message::new(alphabet, symbols))
}

/// Each block's spelling: those of its symbols, with `gap` between them.
fn names_of(blocks: &[Vec<SymbolId>], singles: &Alphabet, gap: &[u8]) -> Vec<Vec<u8>> {
    let mut names = Vec::new();
    for parts in blocks {
        let spellings: Vec<_> = parts.iter().map(|&part| singles.spelling(part)).collect();
        names.push(spellings.join(gap));
    }
    names
}

/// Every block that a table's symbols can make, each with the product of their weights.
pub struct Products {
    pub alphabet: Alphabet,
    /// In the order of counting: `aa`, `ab`, `ba`, `bb`.
    pub weights: Weights,
}

impl Products {
    pub fn of(
        singles: &Alphabet,
        weights: &Weights,
        size: BlockSize,
    ) -> Result<Products, NoBlocks> {
        let symbols = weights.len();
        let exponent = size.get() as u32;
        let count = symbols
            .checked_pow(exponent)
            .filter(|&count| count <= Alphabet::MAX_SYMBOLS);
        let count = count.ok_or(NoBlocks::TooManyProducts {
            symbols,
            size: size.get(),
        })?;
        weights
            .total()
            .checked_pow(exponent)
            .filter(|&total| total <= Weights::MAX_TOTAL)
            .ok_or(NoBlocks::TooHeavy)?;

        let blocks: Vec<_> = (0..count)
            .map(|nth| Products::parts(weights, size, nth))
            .collect();
        // Joined with nothing between them, `a` and `ba` would have the name of `ab` and `a`.
        let (alphabet, numbers) = numbered(singles.kind, names_of(&blocks, singles, b""))
            .or_else(|_| numbered(singles.kind, names_of(&blocks, singles, b"+")))?;
        let products = blocks.iter().map(|parts| {
            parts
                .iter()
                .map(|&part| weights.get(part))
                .product::<Weight>()
        });
        Ok(Products {
            alphabet,
            weights: numbers.into_iter().zip(products).collect(),
        })
    }

    /// The symbols of the `nth` block, which are the digits of `nth` in the base of the table's
    /// size.
    pub fn parts(singles: &Weights, size: BlockSize, nth: usize) -> Vec<SymbolId> {
        let places = (0..size.get() as u32)
            .rev()
            .map(|place| singles.len().pow(place));
        places
            .map(|place| singles.symbols()[nth / place % singles.len()])
            .collect()
    }

    /// A message in these blocks. A last block that is too short is filled up with `filler`.
    pub fn message(
        &self,
        text: Symbols<'_>,
        singles: &Weights,
        size: BlockSize,
        filler: SymbolId,
    ) -> Message {
        let places: HashMap<_, _> = singles.symbols().iter().zip(0..).collect();
        let blocks = text.chunks(size.get()).map(|parts| {
            let mut nth = 0;
            for part in parts
                .iter()
                .chain(std::iter::repeat(filler))
                .take(size.get())
            {
                nth = nth * singles.len() + places.get(&part).unwrap_or(&0);
            }
            self.weights.symbols()[nth]
        });
        let symbols = SymbolVec::collect(&self.alphabet, 0, blocks);
        Message::new(self.alphabet.clone(), symbols)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::codec::testing::{seeded, texts};

    const TWO: BlockSize = BlockSize(NonZeroU8::MIN.saturating_add(1));

    fn message_of(text: &[u8]) -> Message {
        Message::new(Alphabet::default(), SymbolVec::Narrow(text.to_vec()))
    }

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn pairs_that_are_looked_up_equal_those_that_are_stored(
            text in texts(),
            start in 0..40usize,
            end in 0..120usize,
        ) {
            let singles = message_of(&text);
            let plain = cut(&text, &singles.alphabet, TWO).unwrap();
            let fast = cut_into_pairs(&text, &singles).unwrap();
            prop_assert_eq!(&fast.alphabet, &plain.alphabet);
            prop_assert_eq!(&fast.counts, &plain.counts);
            prop_assert_eq!(fast.counts_before(end), plain.counts_before(end));
            prop_assert_eq!(&*fast.bytes(), &text[..]);

            let expected = plain.symbols().slice(start..end);
            let found = fast.symbols().slice(start..end);
            prop_assert!(found.iter().eq(expected.iter()));
            prop_assert!(found.is_same_as(expected));
            prop_assert_eq!(found.get(found.len()), None);
        }
    }

    #[test]
    fn pairs_are_not_the_same_as_other_symbols() {
        let pairs = cut_into_blocks(&message_of(b"abcdab"), TWO).unwrap();
        assert!(pairs.symbols().is_same_as(Symbols::Wide(&[0, 1, 0])));
        assert!(!pairs.symbols().is_same_as(Symbols::Wide(&[0, 1, 1])));
        assert!(!pairs.symbols().is_same_as(Symbols::Narrow(&[0, 1])));
    }

    #[test]
    fn every_pair_fits_an_alphabet_but_a_leftover_beside_them_does_not() {
        let mut text: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_be_bytes).collect();
        assert!(cut_into_blocks(&message_of(&text), TWO).is_ok());
        text.push(0);
        let refusal = cut_into_blocks(&message_of(&text), TWO).unwrap_err();
        assert_eq!(refusal, NoBlocks::TooManyInText(2));
    }
}
