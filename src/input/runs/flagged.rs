//! A fast version of [`RunText::write`](super::RunText::write) for the flag notation. It works on
//! the message's own symbols, and makes no copy of the text.

use std::io::{self, Write};

use super::notation::Notation;
use super::options::RunOptions;
use super::padded_text::PaddedText;
use super::signs::Marker;
use super::text::{different_letters, paired_code};
use super::writing::WRITTEN_AT_ONCE;
use crate::codec::{Message, RunCode, SymbolId, SymbolKind, Symbols};

pub struct FlaggedText<'a> {
    message: &'a Message,
    code: RunCode,
    marker: Marker,
}

impl<'a> FlaggedText<'a> {
    /// `None` for another notation, or if a symbol may be several letters.
    pub fn of(message: &'a Message, options: RunOptions) -> Option<FlaggedText<'a>> {
        let has_letters = matches!(message.alphabet.kind, SymbolKind::Bytes | SymbolKind::Chars);
        (has_letters && options.notation() == Notation::Flag).then(|| FlaggedText {
            message,
            code: paired_code(options, &different_letters(message)),
            marker: options.marker.unwrap_or_default(),
        })
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        match self.message.symbols() {
            Symbols::Narrow(ids) => self.write_ids(ids, out),
            Symbols::Wide(ids) => self.write_ids(ids, out),
            Symbols::Pairs(pairs) => self.write_ids(&pairs.looked_up(), out),
        }
    }

    fn write_ids<Id: Copy + Eq + Into<usize>>(
        &self,
        mut ids: &[Id],
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let alphabet = &self.message.alphabet;
        let marker = alphabet.find(&[self.marker.0 as u8]).map(SymbolId::index);
        let longest = self.code.longest();
        let least_paying = self.code.least_paying();
        let literals = Notation::Flag.symbol_texts(self.message);
        let room = literals.iter().map(PaddedText::room).max().unwrap_or(0);
        let mut line = vec![0; WRITTEN_AT_ONCE + room];
        let mut end = 0;
        while let Some(&id) = ids.first() {
            let count = run_length(ids, longest);
            if count >= least_paying || Some(id.into()) == marker {
                let spelling = alphabet.spelling(SymbolId(id.into() as u16));
                out.write_all(&line[..end])?;
                out.write_all(self.marker.run(count, spelling).as_bytes())?;
                end = 0;
                ids = &ids[count..];
            } else {
                // What is left of a run that does not pay is too short to pay either.
                end += literals[id.into()].copy_to(&mut line[end..]);
                ids = &ids[1..];
            }
            if end >= WRITTEN_AT_ONCE {
                out.write_all(&line[..end])?;
                end = 0;
            }
        }
        out.write_all(&line[..end])
    }
}

/// How many of the first symbols are equal, up to `longest`.
#[inline]
fn run_length<Id: Eq>(ids: &[Id], longest: usize) -> usize {
    let mut count = 1;
    while count < ids.len() && ids[count] == ids[0] && count < longest {
        count += 1;
    }
    count
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::select;

    use super::*;
    use crate::codec::testing::seeded;
    use crate::input::{ReadOptions, RunText, SymbolMode, WeightedText};

    proptest! {
        #![proptest_config(seeded(256))]

        #[test]
        fn the_fast_writer_equals_the_plain_one(
            runs in vec(
                (
                    select(&['a', '1', ':', '*', '#', ' ', '\n', '\\', 'ę', '😀'][..]),
                    prop_oneof![1..6usize, 250..260usize],
                ),
                0..20,
            ),
            is_wide: bool,
            as_bytes: bool,
            marker in select(&['*', '#', 'z'][..]),
            count_bits in proptest::option::of(1..12u8),
        ) {
            let mut text = String::from_iter(('一'..).take(if is_wide { 300 } else { 0 }));
            for (letter, count) in runs {
                text.extend(std::iter::repeat_n(letter, count));
            }
            let reading = ReadOptions {
                symbols: as_bytes.then_some(SymbolMode::Bytes),
                ..ReadOptions::default()
            };
            let message = WeightedText::of_typed(&text, reading, None).unwrap().message;
            let options = RunOptions {
                notation: Some(Notation::Flag),
                marker: Some(Marker(marker)),
                count_bits,
                colours: None,
            };
            let mut plain = String::new();
            RunText::new(&message, options).unwrap().write(|piece| plain += piece);
            let mut fast = Vec::new();
            FlaggedText::of(&message, options).unwrap().write(&mut fast).unwrap();
            prop_assert_eq!(String::from_utf8(fast).unwrap(), plain);
        }
    }
}
