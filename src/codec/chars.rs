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
        let mut mark = |c: char| {
            if self.seen.len() <= c as usize {
                self.seen.resize(c as usize + 1, false);
            }
            self.seen[c as usize] = true;
        };
        scan(
            text,
            &mut bytes,
            |bytes, _, byte| bytes[usize::from(byte)] = true,
            |_, _, c| mark(c),
        );
        ('\0'..='\x7f')
            .filter(|&c| bytes[c as usize])
            .for_each(mark);
    }

    /// Undoes `note`, for a character that was removed from the text.
    pub fn forget(&mut self, c: char) {
        self.seen
            .get_mut(c as usize)
            .into_iter()
            .for_each(|seen| *seen = false);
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
        let spell = |c: &char| c.to_string().into_bytes();
        let alphabet = Alphabet::sorted(SymbolKind::Chars, chars.iter().map(spell).collect());
        self.ids = vec![None; self.seen.len()];
        for c in chars {
            self.ids[c as usize] = alphabet.find(&spell(&c)).map(|symbol| symbol.0);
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
        let number = |c: usize| {
            self.ids
                .get(c)
                .copied()
                .flatten()
                .map_or((I::default(), false), |id| (narrow(id), true))
        };
        let of_byte: [_; 256] = std::array::from_fn(|byte| {
            if byte < 0x80 {
                number(byte)
            } else {
                (I::default(), true)
            }
        });
        let put =
            |(ids, all_known): &mut (Vec<I>, bool), index: usize, (id, is_known): (I, bool)| {
                ids[index] = id;
                *all_known &= is_known;
            };
        // One spare slot: the last character's continuation bytes are written just past it.
        let mut state = (vec![I::default(); text.chars().count() + 1], true);
        scan(
            text,
            &mut state,
            |state, index, byte| put(state, index, of_byte[usize::from(byte)]),
            |state, index, c| put(state, index, number(c as usize)),
        );
        let (mut ids, all_known) = state;
        ids.pop();
        all_known.then_some(ids)
    }
}

/// Calls `each_byte` for every byte, and then `each_long` for every character that is not ASCII. Both
/// get the character's index in the text. This is several times as fast as `str::chars` on mixed text,
/// because it does not branch on each character's length.
fn scan<S>(
    text: &str,
    state: &mut S,
    each_byte: impl Fn(&mut S, usize, u8),
    mut each_long: impl FnMut(&mut S, usize, char),
) {
    let (mut long, mut index) = (vec![(0, 0); STRIDE], 0);
    for (number, stride) in text.as_bytes().chunks(STRIDE).enumerate() {
        let mut found = 0;
        for (at, &byte) in stride.iter().enumerate() {
            each_byte(state, index, byte);
            long[found] = (at, index);
            found += usize::from(byte >= 0xc0);
            index += usize::from(byte & 0xc0 != 0x80);
        }
        for &(at, index) in &long[..found] {
            text[number * STRIDE + at..]
                .chars()
                .next()
                .into_iter()
                .for_each(|c| each_long(state, index, c));
        }
    }
}
