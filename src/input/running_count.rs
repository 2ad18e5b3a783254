//! Counting a file's symbols while it is still being read, so that there is something to show.
//!
//! How a file is read is not certain until all of it is there, so this goes by its start. The
//! lesson's own counts replace these.

use encoding_rs::{Decoder, Encoding, UTF_8};

use super::encoding::{BYTE_ORDER_MARK, ControlBytes, likely_encoding};
use super::office::OfficeKind;
use super::progress::{LoadingCounts, Progress};
use super::read_options::{ReadOptions, SymbolMode};
use crate::codec::{Alphabet, SymbolId, SymbolKind, Symbols, Weight, histogram};
use crate::format::Format;

/// The bytes that are searched for longer characters before those are decoded.
const STRIDE: usize = 4096;

pub struct RunningCount<'a> {
    symbols: Option<SymbolMode>,
    encoding: Option<&'static Encoding>,
    /// What the symbols of a text are: its characters, or their bytes in UTF-8.
    kind_of_text: SymbolKind,
    progress: &'a Progress,
    /// `None` until the file's start has been seen.
    form: Option<FileForm>,
    /// How many of the file's bytes have been counted.
    position: usize,
    /// The count of each byte: the file's own, or for a text those of its UTF-8.
    bytes: Vec<Weight>,
    /// The count of each character beyond ASCII, by its number. Empty until there is one.
    characters: Vec<u32>,
}

enum FileForm {
    Binary,
    Utf8,
    OtherText(Decoder),
    /// A compressed file or a document, whose bytes say nothing of its symbols.
    Packed,
}

impl<'a> RunningCount<'a> {
    /// `as_bytes` is the chosen format, if it holds only bytes.
    pub fn new(reading: &ReadOptions, as_bytes: Option<Format>, progress: &'a Progress) -> Self {
        RunningCount {
            symbols: reading.symbols,
            encoding: reading.encoding,
            kind_of_text: as_bytes.map_or(SymbolKind::Chars, |_| SymbolKind::Bytes),
            progress,
            form: None,
            position: 0,
            bytes: vec![0; 256],
            characters: Vec::new(),
        }
    }

    /// `read` is all of the file that has been read so far.
    pub fn catch_up(&mut self, read: &[u8]) {
        if !self.progress.wants_counts() || read.len() <= self.position {
            return;
        }
        let mut form = self.form.take().unwrap_or_else(|| self.form_of(read));
        let mut new = &read[self.position..];
        match &mut form {
            FileForm::Binary => _ = self.count_bytes(new),
            FileForm::Utf8 => {
                new = whole_characters(new);
                self.count_text(new);
            }
            FileForm::OtherText(decoder) => self.count_text(decoded(decoder, new).as_bytes()),
            FileForm::Packed => {}
        }
        self.position += new.len();
        match form {
            FileForm::Binary => self.report(SymbolKind::Bytes, self.byte_entries(256)),
            FileForm::Packed => {}
            _ => self.report(self.kind_of_text, self.text_entries()),
        }
        self.form = Some(form);
    }

    fn form_of(&self, start: &[u8]) -> FileForm {
        let controls = match self.symbols {
            Some(SymbolMode::Bytes) => return FileForm::Binary,
            Some(SymbolMode::Chars) => ControlBytes::AreText,
            None => ControlBytes::MeanBinary,
        };
        let may_be_compressed = self.symbols.is_none() && self.encoding.is_none();
        let is_compressed = may_be_compressed && Format::detect(start).is_some();
        if is_compressed || OfficeKind::may_have_text(start) {
            return FileForm::Packed;
        }
        match likely_encoding(start, self.encoding, controls) {
            Some(encoding) if encoding == UTF_8 => FileForm::Utf8,
            Some(encoding) => FileForm::OtherText(encoding.new_decoder()),
            None => FileForm::Binary,
        }
    }

    /// Returns whether they were all ASCII.
    fn count_bytes(&mut self, bytes: &[u8]) -> bool {
        let counts = histogram(Symbols::Narrow(bytes), 256);
        for (total, &count) in self.bytes.iter_mut().zip(&counts) {
            *total += Weight::from(count);
        }
        counts[0x80..].iter().all(|&count| count == 0)
    }

    fn count_text(&mut self, utf8: &[u8]) {
        let is_ascii = self.count_bytes(utf8);
        if !is_ascii && self.kind_of_text == SymbolKind::Chars {
            count_long_characters(utf8, &mut self.characters);
        }
    }

    /// The bytes below `end`, each with its count.
    fn byte_entries(&self, end: usize) -> Vec<(Vec<u8>, Weight)> {
        let counts = (0..=u8::MAX).zip(&self.bytes[..end]);
        counts.map(|(byte, &count)| (vec![byte], count)).collect()
    }

    /// Line ends are of one kind, and there is no byte-order mark, as in the lesson.
    fn text_entries(&self) -> Vec<(Vec<u8>, Weight)> {
        let is_split = self.kind_of_text == SymbolKind::Bytes;
        let mut entries = self.byte_entries(if is_split { 256 } else { 0x80 });
        let returns = std::mem::take(&mut entries[usize::from(b'\r')].1);
        let line_ends = &mut entries[usize::from(b'\n')].1;
        *line_ends = returns.max(*line_ends);
        for (number, &count) in self.characters.iter().enumerate() {
            if count > 0
                && let Some(character) = char::from_u32(number as u32)
                && character != BYTE_ORDER_MARK
            {
                entries.push((character.to_string().into_bytes(), count.into()));
            }
        }
        entries
    }

    /// `entries` are in the order of their spellings.
    fn report(&self, kind: SymbolKind, mut entries: Vec<(Vec<u8>, Weight)>) {
        entries.retain(|&(_, count)| count > 0);
        entries.truncate(Alphabet::MAX_SYMBOLS);
        let spellings = entries.iter().map(|(spelling, _)| spelling.clone());
        let alphabet = Alphabet::sorted(kind, spellings.collect());
        let mut counts: Vec<(SymbolId, Weight)> = Vec::new();
        for (spelling, count) in entries {
            counts.extend(alphabet.find(&spelling).map(|symbol| (symbol, count)));
        }
        self.progress.set_counts(LoadingCounts {
            alphabet,
            counts: counts.into_iter().collect(),
            share: self.progress.share().unwrap_or(1.0),
        });
    }
}

/// Leaves out a last character whose bytes are not all there.
fn whole_characters(utf8: &[u8]) -> &[u8] {
    let mut last_few = utf8.len().saturating_sub(char::MAX.len_utf8() - 1)..utf8.len();
    // The first byte of a longer character starts with a 1 for each of its bytes.
    let cut = last_few.find(|&at| at + utf8[at].leading_ones() as usize > utf8.len());
    &utf8[..cut.unwrap_or(utf8.len())]
}

/// The decoder keeps a character that is cut short, until its next bytes come.
fn decoded(decoder: &mut Decoder, bytes: &[u8]) -> String {
    let room = decoder.max_utf8_buffer_length(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or(0));
    _ = decoder.decode_to_string(bytes, &mut text, false);
    text
}

/// Adds to the counts of the characters beyond ASCII. It first lists where they start, which takes
/// no branch, so it is several times as fast as `str::chars` on mixed text.
fn count_long_characters(utf8: &[u8], counts: &mut Vec<u32>) {
    let mut starts = [0u16; STRIDE];
    for (number, stride) in utf8.chunks(STRIDE).enumerate() {
        let mut found = 0;
        for (at, &byte) in stride.iter().enumerate() {
            // `found` is always in range. The remainder only lets the compiler drop the bounds
            // check.
            starts[found % STRIDE] = at as u16;
            found += usize::from(byte >= 0xc0);
        }
        for &at in &starts[..found] {
            let Some(character) = first_number(&utf8[number * STRIDE + usize::from(at)..]) else {
                continue;
            };
            if counts.len() <= character {
                counts.resize(character + 1, 0);
            }
            counts[character] += 1;
        }
    }
}

/// The number of the character beyond ASCII that these bytes start with. They are not validated.
#[inline]
fn first_number(utf8: &[u8]) -> Option<usize> {
    let number = match *utf8 {
        [a @ 0xc2..=0xdf, b, ..] => followed(usize::from(a & 0x1f), b),
        [a @ 0xe0..=0xef, b, c, ..] => followed(followed(usize::from(a & 0x0f), b), c),
        [a @ 0xf0..=0xf4, b, c, d, ..] => followed(followed(followed(usize::from(a & 7), b), c), d),
        _ => return None,
    };
    (number >= 0x80).then_some(number)
}

/// Each byte of a character but its first adds six bits.
#[inline]
fn followed(number: usize, byte: u8) -> usize {
    number << 6 | usize::from(byte & 0x3f)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use proptest::collection::vec;
    use proptest::prelude::*;
    use proptest::sample::select;

    use super::*;
    use crate::codec::Weights;
    use crate::codec::testing::seeded;
    use crate::format::{Options, compress};
    use crate::input::WeightedText;
    use crate::words::Choice;

    /// Enough to tell a file's form by.
    const START: &str = "Zażółć gęślą jaźń, bo to są słowa, które łatwo rozpoznać.\r\nKoniec.\r\n";

    type SpelledCounts = BTreeMap<Vec<u8>, Weight>;

    fn spelled(alphabet: &Alphabet, counts: &Weights) -> SpelledCounts {
        let mut all = SpelledCounts::new();
        for (symbol, count) in counts.iter() {
            all.insert(alphabet.spelling(symbol).to_vec(), count);
        }
        all
    }

    /// The file comes in pieces of `piece` bytes, after a first one of `first`.
    fn running(
        file: &[u8],
        first: usize,
        piece: usize,
        as_bytes: Option<Format>,
    ) -> Option<SpelledCounts> {
        let progress = Progress::with_counts();
        let mut count = RunningCount::new(&ReadOptions::default(), as_bytes, &progress);
        for end in (first..file.len()).step_by(piece).chain([file.len()]) {
            count.catch_up(&file[..end]);
        }
        let so_far = progress.counts()?;
        Some(spelled(&so_far.alphabet, &so_far.counts))
    }

    fn of_lesson(file: &[u8], as_bytes: Option<Format>) -> Option<SpelledCounts> {
        let reading = ReadOptions::default();
        let text = WeightedText::of_bytes(file.to_vec(), reading, as_bytes, &Progress::default());
        let message = text.ok()?.message;
        Some(spelled(&message.alphabet, &message.counts))
    }

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn a_text_in_any_pieces_is_counted_as_the_lesson_counts_it(
            words in vec(select(&["a", " ", "ę", "語", "😀", "\r\n"][..]), 0..40),
            piece in 1..9usize,
            is_split: bool,
        ) {
            let text = START.to_owned() + &words.concat();
            let as_bytes = Format::values().find(|format| is_split && format.holds_only_bytes());
            let utf8 = text.as_bytes();
            prop_assert_eq!(running(utf8, 64, piece, as_bytes), of_lesson(utf8, as_bytes));
            let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            prop_assert_eq!(running(&utf16, 64, piece, as_bytes), of_lesson(&utf16, as_bytes));
        }

        #[test]
        fn a_text_that_goes_on_in_any_bytes_still_has_counts(
            bytes in vec(any::<u8>(), 0..200),
            piece in 1..9usize,
        ) {
            let file = [START.as_bytes(), &bytes].concat();
            prop_assert!(running(&file, 64, piece, None).is_some());
        }
    }

    #[test]
    fn binary_data_a_marked_text_and_a_code_page_are_counted_as_the_lesson_counts_them() {
        let binary = b"\0\x01\r\n\xc4\x99\xff".repeat(20);
        let marked = format!("{BYTE_ORDER_MARK}{START}").into_bytes();
        let polish = encoding_rs::WINDOWS_1250.encode(START).0.repeat(4);
        for file in [binary, marked, polish] {
            assert_eq!(running(&file, 128, 7, None), of_lesson(&file, None));
        }
    }

    #[test]
    fn the_bytes_of_a_compressed_file_or_a_document_are_not_counted() {
        let mut compressed = Vec::new();
        let text = std::io::Cursor::new(START);
        compress(text, &mut compressed, &Options::default()).unwrap();
        for file in [&compressed[..], b"PK\x03\x04 and so on", b"{\\rtf1 words}"] {
            assert_eq!(running(file, 64, 7, None), None);
        }
    }
}
