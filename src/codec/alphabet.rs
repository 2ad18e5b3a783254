//! Symbols: the alphabet that numbers them, and sequences of those numbers.

use std::ops::Range;

use super::pairs::SymbolPairs;

/// Pairs are looked up so many at a time, where a whole text of them would take too much memory.
const PAIRS_AT_ONCE: usize = 1 << 16;

/// A symbol's number in its [`Alphabet`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolId(pub u16);

impl SymbolId {
    pub fn index(self) -> usize {
        usize::from(self.0)
    }
}

impl From<u8> for SymbolId {
    fn from(byte: u8) -> Self {
        SymbolId(byte.into())
    }
}

impl From<u16> for SymbolId {
    fn from(id: u16) -> Self {
        SymbolId(id)
    }
}

/// What the symbols of an alphabet stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum SymbolKind {
    #[default]
    Bytes,
    Chars,
    /// Words from a table of weights, such as `S0`, or blocks of characters.
    Names,
    /// Blocks of bytes, which need not be text.
    ByteBlocks,
}

/// The bytes that each symbol stands for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet {
    pub kind: SymbolKind,
    /// `None` when every symbol is one byte and is numbered by it, so that a text needs no
    /// translating.
    spellings: Option<Vec<Vec<u8>>>,
    /// Each spelling padded to four bytes, with its length, for quick copying. Empty if any is
    /// longer.
    words: Vec<([u8; 4], u8)>,
}

static EVERY_BYTE: [u8; 256] = {
    let mut bytes = [0; 256];
    let mut byte = 0;
    while byte < 256 {
        bytes[byte] = byte as u8;
        byte += 1;
    }
    bytes
};

impl Alphabet {
    pub const MAX_SYMBOLS: usize = 1 << 16;

    pub fn of_bytes(kind: SymbolKind) -> Self {
        Self {
            kind,
            ..Self::default()
        }
    }

    /// Numbers the symbols by code point, which is how UTF-8 sorts.
    pub fn sorted(kind: SymbolKind, mut spellings: Vec<Vec<u8>>) -> Self {
        spellings.sort();
        spellings.dedup();
        spellings.truncate(Self::MAX_SYMBOLS);
        if spellings.iter().all(|spelling| spelling.len() == 1) {
            return Self::of_bytes(kind);
        }
        let words = spellings
            .iter()
            .map(|spelling| as_word(spelling))
            .collect::<Option<_>>()
            .unwrap_or_default();
        Self {
            kind,
            spellings: Some(spellings),
            words,
        }
    }

    pub fn is_bytewise(&self) -> bool {
        self.spellings.is_none()
    }

    /// One more than the highest symbol number that a message can hold.
    pub fn size(&self) -> usize {
        self.spellings.as_ref().map_or(256, Vec::len)
    }

    /// A symbol's bytes. The end symbol has none.
    pub fn spelling(&self, symbol: SymbolId) -> &[u8] {
        match &self.spellings {
            None => EVERY_BYTE.get(symbol.index()..=symbol.index()),
            Some(spellings) => spellings.get(symbol.index()).map(Vec::as_slice),
        }
        .unwrap_or_default()
    }

    pub fn find(&self, spelling: &[u8]) -> Option<SymbolId> {
        match (&self.spellings, spelling) {
            (None, &[byte]) => Some(byte.into()),
            (None, _) => None,
            (Some(all), _) => all
                .binary_search_by(|s| s.as_slice().cmp(spelling))
                .ok()
                .map(|id| SymbolId(id as u16)),
        }
    }

    /// Appends the bytes that `symbols` stand for.
    pub fn spell(&self, symbols: Symbols<'_>, bytes: &mut Vec<u8>) {
        match symbols {
            Symbols::Narrow(ids) if self.is_bytewise() => bytes.extend_from_slice(ids),
            _ if self.words.is_empty() => symbols
                .iter()
                .for_each(|id| bytes.extend_from_slice(self.spelling(id))),
            Symbols::Narrow(ids) => self.spell_by_words(ids, bytes),
            Symbols::Wide(ids) => self.spell_by_words(ids, bytes),
            Symbols::Pairs(pairs) => {
                for start in (0..pairs.len()).step_by(PAIRS_AT_ONCE) {
                    let some = pairs.slice(start..pairs.len().min(start + PAIRS_AT_ONCE));
                    self.spell_by_words(&some.looked_up(), bytes);
                }
            }
        }
    }

    /// Always copies four bytes and then advances by the real length, which avoids a branch for
    /// each symbol.
    fn spell_by_words<StoredId: Copy + Into<usize>>(&self, ids: &[StoredId], bytes: &mut Vec<u8>) {
        let mut block = [0; 4096];
        for ids in ids.chunks(block.len() / 4) {
            let mut filled = 0;
            for (word, length) in ids.iter().filter_map(|&id| self.words.get(id.into())) {
                if let Some(place) = block[filled..].first_chunk_mut() {
                    *place = *word;
                }
                filled += usize::from(*length);
            }
            bytes.extend_from_slice(&block[..filled]);
        }
    }
}

/// A spelling padded to four bytes, with its length, or `None` if it is longer.
fn as_word(spelling: &[u8]) -> Option<([u8; 4], u8)> {
    let mut word = [0; 4];
    word.get_mut(..spelling.len())?.copy_from_slice(spelling);
    Some((word, spelling.len() as u8))
}

/// A sequence of symbols, at one byte each where the alphabet allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbols<'a> {
    Narrow(&'a [u8]),
    Wide(&'a [u16]),
    /// Blocks of two, which take no memory beside the single symbols'.
    Pairs(SymbolPairs<'a>),
}

impl<'a> Symbols<'a> {
    pub fn len(self) -> usize {
        match self {
            Symbols::Narrow(ids) => ids.len(),
            Symbols::Wide(ids) => ids.len(),
            Symbols::Pairs(pairs) => pairs.len(),
        }
    }

    #[inline]
    pub fn get(self, index: usize) -> Option<SymbolId> {
        match self {
            Symbols::Narrow(ids) => ids.get(index).map(|&id| id.into()),
            Symbols::Wide(ids) => ids.get(index).map(|&id| id.into()),
            Symbols::Pairs(pairs) => pairs.get(index).map(SymbolId),
        }
    }

    /// The symbols in `range`, clamped to the length.
    pub fn slice(self, range: Range<usize>) -> Symbols<'a> {
        let end = range.end.min(self.len());
        let range = range.start.min(end)..end;
        match self {
            Symbols::Narrow(ids) => Symbols::Narrow(&ids[range]),
            Symbols::Wide(ids) => Symbols::Wide(&ids[range]),
            Symbols::Pairs(pairs) => Symbols::Pairs(pairs.slice(range)),
        }
    }

    /// Whether both have the same symbols, however each is stored.
    pub fn is_same_as(self, other: Symbols<'_>) -> bool {
        match (self, other) {
            (Symbols::Pairs(pairs), _) => Symbols::Wide(&pairs.looked_up()).is_same_as(other),
            (Symbols::Narrow(own), Symbols::Narrow(ids)) => own == ids,
            (Symbols::Wide(own), Symbols::Wide(ids)) => own == ids,
            _ => self.iter().eq(other.iter()),
        }
    }

    pub fn iter(self) -> impl Iterator<Item = SymbolId> + 'a {
        (0..self.len()).map_while(move |index| self.get(index))
    }

    pub fn chunks(self, size: usize) -> impl Iterator<Item = Symbols<'a>> {
        (0..self.len())
            .step_by(size)
            .map(move |start| self.slice(start..start + size))
    }
}

/// The owned form of [`Symbols`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SymbolVec {
    Narrow(Vec<u8>),
    Wide(Vec<u16>),
}

impl Default for SymbolVec {
    fn default() -> Self {
        SymbolVec::Narrow(Vec::new())
    }
}

impl SymbolVec {
    pub fn collect(
        alphabet: &Alphabet,
        count: usize,
        symbols: impl Iterator<Item = SymbolId>,
    ) -> Self {
        if alphabet.size() <= 256 {
            let mut ids = Vec::with_capacity(count);
            ids.extend(symbols.map(|symbol| symbol.0 as u8));
            SymbolVec::Narrow(ids)
        } else {
            let mut ids = Vec::with_capacity(count);
            ids.extend(symbols.map(|symbol| symbol.0));
            SymbolVec::Wide(ids)
        }
    }

    pub fn view(&self) -> Symbols<'_> {
        match self {
            SymbolVec::Narrow(ids) => Symbols::Narrow(ids),
            SymbolVec::Wide(ids) => Symbols::Wide(ids),
        }
    }

    /// Replaces the contents with `symbols`, reusing the allocation if it can.
    pub fn assign(&mut self, symbols: Symbols<'_>) {
        match (self, symbols) {
            (SymbolVec::Narrow(own), Symbols::Narrow(ids)) => ids.clone_into(own),
            (SymbolVec::Wide(own), Symbols::Wide(ids)) => ids.clone_into(own),
            (own, Symbols::Narrow(ids)) => *own = SymbolVec::Narrow(ids.to_vec()),
            (own, Symbols::Wide(ids)) => *own = SymbolVec::Wide(ids.to_vec()),
            (own, Symbols::Pairs(pairs)) => *own = SymbolVec::Wide(pairs.looked_up()),
        }
    }
}
