//! A fast version of [`decode_symbol`]: up to four symbols a look-up, and several streams at once.
//!
//! The inner loop calls only `#[inline]` functions. See `[profile.release]` in `Cargo.toml`.

use super::alphabet::{SymbolId, Symbols};
use super::bit_stream::{BitReader, Packing};
use super::decode::{Stuck, decode_symbol};
use super::radix::Digit;
use super::tree::{NodeId, Tree};

const TABLE_BITS: u32 = 12;
const SLOTS: usize = 1 << TABLE_BITS;
/// The look-ups done after each 64-bit load, which gives at least 56 unread bits.
const ROUNDS: usize = 4;
/// The most that those look-ups can read, and the most symbols that they can store.
const MOST_BITS_READ: u64 = ROUNDS as u64 * TABLE_BITS as u64;
const MOST_STORED: usize = 4 * ROUNDS;

/// A symbol's number as the decoder stores it.
pub trait StoredId: Copy + Default + Send + Sync + TryFrom<u16> {
    fn view(ids: &[Self]) -> Symbols<'_>;
}

impl StoredId for u8 {
    fn view(ids: &[u8]) -> Symbols<'_> {
        Symbols::Narrow(ids)
    }
}

impl StoredId for u16 {
    fn view(ids: &[u16]) -> Symbols<'_> {
        Symbols::Wide(ids)
    }
}

/// Why decoding stopped. The reader is left after the last symbol that was stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    Full,
    Stuck(Stuck),
    /// The next symbol does not fit the output's type. When the output is bytes, this is the end
    /// symbol.
    End,
}

/// One stream of bits, and the buffer that its symbols go to.
pub struct Lane<'a, I> {
    pub bits: BitReader<'a>,
    pub out: &'a mut [I],
    pub decoded: usize,
}

#[derive(Clone, Copy, Default)]
struct Advance {
    bits: u8,
    symbols: u8,
}

pub struct FastDecoder<'a, I> {
    tree: &'a Tree,
    symbols: Box<[[I; 4]; SLOTS]>,
    /// How far each look-up moves on. Zero if the first code is longer than the index.
    advance: Box<[Advance; SLOTS]>,
    /// For such a code, the fork that the index leads to.
    forks: Vec<Option<NodeId>>,
}

/// Up to four codes in a row. The first bit is the lowest of `slot`.
#[derive(Clone, Copy, Default)]
struct Phrase<I> {
    slot: u16,
    ids: [I; 4],
    symbols: u8,
}

/// The part of a tree that the index reaches. In each path, the first bit is the lowest.
struct TreeTop<I> {
    /// The codes whose symbols the output can hold, as length, path and symbol.
    codes: Vec<(usize, u16, I)>,
    /// The forks at the index's full depth, each after its path.
    forks: Vec<(u16, NodeId)>,
}

impl<I: StoredId> TreeTop<I> {
    fn of(tree: &Tree) -> TreeTop<I> {
        let mut codes = Vec::new();
        let mut forks = Vec::new();
        let mut pending = vec![(tree.root, 0, 0)];
        while let Some((node, length, path)) = pending.pop() {
            if let Some(SymbolId(id)) = tree.symbol(node) {
                if let (Ok(id), 1..) = (I::try_from(id), length) {
                    codes.push((length, path, id));
                }
            } else if length == TABLE_BITS as usize {
                forks.push((path, node));
            } else {
                for (bit, child) in tree.children(node) {
                    pending.push((child, length + 1, path + (u16::from(bit.0) << length)));
                }
            }
        }
        TreeTop { codes, forks }
    }
}

/// Empty if there are no forks, so that a shallow tree costs nothing more.
fn forks_by_slot(forks: &[(u16, NodeId)], packing: Packing) -> Vec<Option<NodeId>> {
    let mut by_slot = vec![None; if forks.is_empty() { 0 } else { SLOTS }];
    for &(path, fork) in forks {
        let slot = match packing {
            Packing::LowFirst => path.into(),
            Packing::HighFirst | Packing::Text => mirror(path.into()),
        };
        by_slot[slot] = Some(fork);
    }
    by_slot
}

impl<'a, I: StoredId> FastDecoder<'a, I> {
    /// A gzip file has a new tree every few thousand symbols, so the tables must be quick to fill.
    /// They are built one index bit at a time: double the table, then add the phrases that need the
    /// new bit.
    pub fn new(tree: &'a Tree, packing: Packing) -> Self {
        let top = TreeTop::<I>::of(tree);
        let mut symbols = Box::new([[I::default(); 4]; SLOTS]);
        let mut advance = Box::new([Advance::default(); SLOTS]);
        // The phrases that have room for another symbol, by their length in bits.
        let mut open_by_length = vec![vec![Phrase::<I>::default()]];
        for width in 1..=TABLE_BITS as usize {
            let half = 1 << (width - 1);
            symbols.copy_within(..half, half);
            advance.copy_within(..half, half);
            let mut open = Vec::with_capacity(half);
            for &(length, code, id) in top.codes.iter().filter(|&&(length, ..)| length <= width) {
                for rest in &open_by_length[width - length] {
                    let [a, b, c, _] = rest.ids;
                    let phrase = Phrase {
                        slot: code + (rest.slot << length),
                        ids: [id, a, b, c],
                        symbols: rest.symbols + 1,
                    };
                    symbols[usize::from(phrase.slot)] = phrase.ids;
                    advance[usize::from(phrase.slot)] = Advance {
                        bits: width as u8,
                        symbols: phrase.symbols,
                    };
                    if phrase.symbols < 4 {
                        open.push(phrase);
                    }
                }
            }
            open_by_length.push(open);
        }
        if packing != Packing::LowFirst {
            for slot in (0..SLOTS).filter(|&slot| slot < mirror(slot)) {
                symbols.swap(slot, mirror(slot));
                advance.swap(slot, mirror(slot));
            }
        }
        Self {
            tree,
            symbols,
            advance,
            forks: forks_by_slot(&top.forks, packing),
        }
    }

    /// Decodes until the lane's output is full, or its bits run out or are invalid.
    pub fn decode(&self, lane: &mut Lane<'_, I>) -> Halt {
        // A tree that is one leaf has a code of no bits, and no table can be indexed by that.
        if let Some(Ok(id)) = self
            .tree
            .symbol(self.tree.root)
            .map(|symbol| I::try_from(symbol.0))
        {
            lane.out.fill(id);
            lane.decoded = lane.out.len();
        }
        loop {
            self.decode_by_table(std::array::from_mut(lane));
            if let Some(stop) = self.plain_step(lane) {
                return stop;
            }
        }
    }

    /// Decodes most of each lane, interleaving them so that the processor overlaps their look-ups.
    /// Call [`Self::decode`] on each lane afterwards, to finish it.
    pub fn decode_together<const N: usize>(&self, lanes: &mut [Lane<'_, I>; N]) {
        loop {
            self.decode_by_table(lanes);
            if lanes.iter_mut().any(|lane| self.plain_step(lane).is_some()) {
                return;
            }
        }
    }

    fn plain_step(&self, lane: &mut Lane<'_, I>) -> Option<Halt> {
        let Some(place) = lane.out.get_mut(lane.decoded) else {
            return Some(Halt::Full);
        };
        let mut bits = lane.bits;
        match decode_symbol(self.tree, &mut bits).map(|symbol| I::try_from(symbol.0)) {
            Ok(Ok(id)) => *place = id,
            Ok(Err(_)) => return Some(Halt::End),
            Err(stuck) => return Some(Halt::Stuck(stuck)),
        }
        lane.bits = bits;
        lane.decoded += 1;
        None
    }

    pub(super) fn decode_by_table<const N: usize>(&self, lanes: &mut [Lane<'_, I>; N]) {
        match lanes[0].bits.packing {
            Packing::HighFirst => self.run_lookups::<N, false>(lanes, load_high_first),
            Packing::LowFirst => self.run_lookups::<N, true>(lanes, load_low_first),
            Packing::Text => self.run_lookups::<N, false>(lanes, load_characters),
        }
    }

    /// The inner loop: table look-ups, until a lane is near the end of its input or output, or
    /// meets a code that needs the plain decoder.
    #[inline]
    fn run_lookups<const N: usize, const LOW: bool>(
        &self,
        lanes: &mut [Lane<'_, I>; N],
        load: impl Fn(&[u8], usize) -> Option<u64>,
    ) {
        // These are copied out of the lanes so that they can stay in registers.
        let mut positions = [0; N];
        let mut decoded = [0; N];
        for nth in 0..N {
            positions[nth] = lanes[nth].bits.position as usize;
            decoded[nth] = lanes[nth].decoded;
        }
        'lookups: loop {
            for nth in 0..N {
                let lane = &mut lanes[nth];
                if positions[nth] as u64 + MOST_BITS_READ > lane.bits.end {
                    break 'lookups;
                }
                let Some(mut word) = load(lane.bits.bytes, positions[nth]) else {
                    break 'lookups;
                };
                let unused = lane.out.get_mut(decoded[nth]..);
                let Some(out) = unused.and_then(<[I]>::first_chunk_mut::<{ MOST_STORED + 4 }>)
                else {
                    break 'lookups;
                };
                let mut stored = 0;
                let mut last = Advance::default();
                for _ in 0..ROUNDS {
                    let slot = slot_of::<LOW>(word);
                    last = self.advance[slot];
                    // `stored` is always in range. The remainder only lets the compiler drop the
                    // bounds check.
                    if let Some(place) = out[stored % MOST_STORED..].first_chunk_mut() {
                        *place = self.symbols[slot];
                    }
                    stored += usize::from(last.symbols);
                    positions[nth] += usize::from(last.bits);
                    word = if LOW {
                        word >> last.bits
                    } else {
                        word << last.bits
                    };
                }
                decoded[nth] += stored;
                // A look-up of a long code does not move on, so checking the last look-up is
                // enough to find one.
                if last.symbols == 0 {
                    let word = load(lane.bits.bytes, positions[nth]);
                    let Some((id, length)) = self.long_code::<LOW>(word) else {
                        break 'lookups;
                    };
                    if (positions[nth] + length) as u64 > lane.bits.end {
                        break 'lookups;
                    }
                    out[stored % MOST_STORED] = id;
                    decoded[nth] += 1;
                    positions[nth] += length;
                }
            }
        }
        for nth in 0..N {
            lanes[nth].bits.position = positions[nth] as u64;
            lanes[nth].decoded = decoded[nth];
        }
    }

    /// The symbol and the length of the code that `word` starts with, if it is longer than the
    /// index. `None` leaves it to the plain decoder.
    #[cold]
    fn long_code<const LOW: bool>(&self, word: Option<u64>) -> Option<(I, usize)> {
        let word = word?;
        let mut node = (*self.forks.get(slot_of::<LOW>(word))?)?;
        for place in TABLE_BITS as usize..MOST_BITS_READ as usize {
            let bit = word >> if LOW { place } else { 63 - place } & 1;
            node = self.tree.child(node, Digit(bit as u8))?;
            if let Some(SymbolId(id)) = self.tree.symbol(node) {
                return Some((I::try_from(id).ok()?, place + 1));
            }
        }
        None
    }
}

/// The slot that a word's first bits choose.
#[inline]
fn slot_of<const LOW: bool>(word: u64) -> usize {
    if LOW {
        word as usize % SLOTS
    } else {
        (word >> (64 - TABLE_BITS)) as usize
    }
}

/// The slot whose index has these bits in the other order.
#[inline]
fn mirror(slot: usize) -> usize {
    slot.reverse_bits() >> (usize::BITS - TABLE_BITS)
}

/// The bits from `at` on, with the first at the top of the word. `None` near the end of the bytes.
#[inline]
fn load_high_first(bytes: &[u8], at: usize) -> Option<u64> {
    Some(u64::from_be_bytes(*bytes.get(at / 8..)?.first_chunk()?) << (at % 8))
}

/// The same with the first bit at the bottom.
#[inline]
fn load_low_first(bytes: &[u8], at: usize) -> Option<u64> {
    Some(u64::from_le_bytes(*bytes.get(at / 8..)?.first_chunk()?) >> (at % 8))
}

/// The same for bits that are written as characters, with the first at the top.
#[inline]
fn load_characters(bytes: &[u8], at: usize) -> Option<u64> {
    let mut word = 0;
    for &eight in bytes.get(at..at + MOST_BITS_READ as usize)?.as_chunks().0 {
        // The multiplication gathers the lowest bits of eight characters in the top byte.
        let lowest_bits = u64::from_be_bytes(eight) & 0x0101_0101_0101_0101;
        word = word << 8 | lowest_bits.wrapping_mul(0x0102_0408_1020_4080) >> 56;
    }
    Some(word << (64 - MOST_BITS_READ))
}
