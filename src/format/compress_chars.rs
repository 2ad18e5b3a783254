//! Compressing a stream of UTF-8 a character at a time.

use std::io::{Read, Seek, Write};

use super::common::{BLOCK, Error, input_changed};
use super::compress::{SymbolReader, count_and_encode};
use super::options::Options;
use super::rules_error::RulesError;
use crate::codec::{Alphabet, CharNumbers, SymbolVec};

/// The text is not adjusted in any way. It is read three times: to find its characters, to count
/// them and to encode them.
pub fn compress_chars(
    mut input: impl Read + Seek + Send,
    output: impl Write + Send,
    options: &Options,
) -> Result<(), RulesError> {
    let start = input.stream_position().map_err(Error::Read)?;
    let mut numbers = CharNumbers::default();
    let mut text = TextBlocks::default();
    while let Some(block) = text.next(&mut input)? {
        numbers.note(&block);
    }
    let alphabet = numbers.finish().map_err(RulesError::TooManyCharacters)?;
    let mut reader = CharReader {
        text,
        numbers,
        alphabet: &alphabet,
    };
    count_and_encode(input, start, &alphabet, &mut reader, output, options)
}

struct CharReader<'a> {
    text: TextBlocks,
    numbers: CharNumbers,
    alphabet: &'a Alphabet,
}

impl SymbolReader for CharReader<'_> {
    fn next_block(&mut self, input: &mut dyn Read, block: &mut SymbolVec) -> Result<bool, Error> {
        let Some(chars) = self.text.next(input)? else {
            return Ok(false);
        };
        let symbols = self.numbers.translate(self.alphabet, &chars);
        *block = symbols.ok_or_else(input_changed)?;
        Ok(true)
    }
}

/// Cuts UTF-8 into blocks of [`BLOCK`] characters.
#[derive(Default)]
struct TextBlocks {
    /// What has been read, and is in no block yet.
    bytes: Vec<u8>,
}

impl TextBlocks {
    fn next(&mut self, input: &mut dyn Read) -> Result<Option<String>, RulesError> {
        // The start of one more character shows where the block ends.
        let wanted = (BLOCK + 1) * char::MAX.len_utf8() - self.bytes.len();
        input
            .take(wanted as u64)
            .read_to_end(&mut self.bytes)
            .map_err(Error::Read)?;
        let mut starts = (0..self.bytes.len()).filter(|&at| starts_a_character(self.bytes[at]));
        let end = starts.nth(BLOCK).unwrap_or(self.bytes.len());
        let bytes = self.bytes.drain(..end).collect();
        let block = String::from_utf8(bytes).map_err(|_| RulesError::NotUtf8)?;
        Ok((!block.is_empty()).then_some(block))
    }
}

/// In UTF-8, each byte of a character but its first starts with the bits 10.
fn starts_a_character(byte: u8) -> bool {
    byte & 0b1100_0000 != 0b1000_0000
}
