//! Giving each different character of a text a number.

use super::alphabet::{Alphabet, SymbolKind, SymbolVec};

/// The bytes that [`scan`] looks through before it decodes the longer characters among them.
const STRIDE: usize = 4096;

/// First `note` every character that occurs, then `finish` and `translate`.
#[derive(Default)]
pub struct CharNumbers {
    seen: Vec<bool>,
    ids: Vec<Option<u16>>,
}

impl CharNumbers {
    pub fn note(&mut self, text: &str) {
        let mut bytes = [false; 256];
        scan(
            text,
            &mut bytes,
            |bytes, _, byte| bytes[usize::from(byte)] = true,
            |_, _, c| self.mark(c),
        );
        for c in '\0'..='\x7f' {
            if bytes[c as usize] {
                self.mark(c);
            }
        }
    }

    #[inline]
    fn mark(&mut self, c: char) {
        if self.seen.len() <= c as usize {
            self.seen.resize(c as usize + 1, false);
        }
        self.seen[c as usize] = true;
    }

    /// Undoes `note`, for a character that was removed from the text.
    pub fn forget(&mut self, c: char) {
        if let Some(seen) = self.seen.get_mut(c as usize) {
            *seen = false;
        }
    }

    /// Each different character, in order.
    pub fn noted(&self) -> impl Iterator<Item = char> + '_ {
        ('\0'..=char::MAX)
            .take_while(|&c| (c as usize) < self.seen.len())
            .filter(|&c| self.seen[c as usize])
    }

    /// The alphabet, or how many different characters there are if that is too many.
    pub fn finish(&mut self) -> Result<Alphabet, usize> {
        let chars: Vec<char> = self.noted().collect();
        if chars.len() > Alphabet::MAX_SYMBOLS {
            return Err(chars.len());
        }
        let spellings = chars.iter().map(|c| c.to_string().into_bytes()).collect();
        let alphabet = Alphabet::sorted(SymbolKind::Chars, spellings);
        self.ids = vec![None; self.seen.len()];
        for c in chars {
            self.ids[c as usize] = alphabet
                .find(c.to_string().as_bytes())
                .map(|symbol| symbol.0);
        }
        Ok(alphabet)
    }

    /// `None` if the text has a character that was never noted.
    pub fn translate(&self, alphabet: &Alphabet, text: &str) -> Option<SymbolVec> {
        match alphabet.size() {
            ..=256 => self.numbers(text, |id| id as u8).map(SymbolVec::Narrow),
            _ => self.numbers(text, |id| id).map(SymbolVec::Wide),
        }
    }

    fn numbers<I: Copy + Default>(&self, text: &str, narrow: impl Fn(u16) -> I) -> Option<Vec<I>> {
        // A longer character's bytes get a stand-in at first, which its own number then replaces.
        let mut of_byte = [(I::default(), true); 256];
        for ascii in 0..0x80u8 {
            of_byte[usize::from(ascii)] = self.number(ascii.into(), &narrow);
        }
        // One spare slot: the last character's continuation bytes are written just past it.
        let mut numbered = NumberedText {
            ids: vec![I::default(); text.chars().count() + 1],
            all_known: true,
        };
        scan(
            text,
            &mut numbered,
            |numbered, index, byte| numbered.put(index, of_byte[usize::from(byte)]),
            |numbered, index, c| numbered.put(index, self.number(c, &narrow)),
        );
        numbered.ids.pop();
        numbered.all_known.then_some(numbered.ids)
    }

    /// A character's number, and whether it has one. An `Option` would cost a branch for each byte.
    #[inline]
    fn number<I: Default>(&self, c: char, narrow: &impl Fn(u16) -> I) -> (I, bool) {
        match self.ids.get(c as usize) {
            Some(&Some(id)) => (narrow(id), true),
            _ => (I::default(), false),
        }
    }
}

struct NumberedText<I> {
    ids: Vec<I>,
    all_known: bool,
}

impl<I> NumberedText<I> {
    #[inline]
    fn put(&mut self, index: usize, (id, is_known): (I, bool)) {
        self.ids[index] = id;
        self.all_known &= is_known;
    }
}

/// Calls `each_byte` for every byte, and then `each_long` for every character that is not ASCII.
/// Both get the character's index in the text. This is several times as fast as `str::chars` on
/// mixed text, because it does not branch on each character's length.
#[inline]
fn scan<S>(
    text: &str,
    state: &mut S,
    each_byte: impl Fn(&mut S, usize, u8),
    mut each_long: impl FnMut(&mut S, usize, char),
) {
    let mut long = vec![(0, 0); STRIDE];
    let mut index = 0;
    for (number, stride) in text.as_bytes().chunks(STRIDE).enumerate() {
        let mut found = 0;
        for (at, &byte) in stride.iter().enumerate() {
            each_byte(state, index, byte);
            long[found] = (at, index);
            found += usize::from(byte >= 0xc0);
            index += usize::from(byte & 0xc0 != 0x80);
        }
        for &(at, index) in &long[..found] {
            if let Some(c) = text[number * STRIDE + at..].chars().next() {
                each_long(state, index, c);
            }
        }
    }
}
