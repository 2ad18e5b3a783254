//! Compressing a stream several bytes at a time.

use std::collections::{HashMap, HashSet};
use std::io::{Read, Seek, Write};

use super::common::{BLOCK, Error, input_changed};
use super::compress::{SymbolReader, count_and_encode};
use super::options::Options;
use super::rules_error::RulesError;
use crate::codec::{Alphabet, NoBlocks, SymbolId, SymbolKind, SymbolVec};

/// The input is read three times: to find its blocks, to count them and to encode them.
pub fn compress_blocks(
    mut input: impl Read + Seek + Send,
    output: impl Write + Send,
    options: &Options,
) -> Result<(), RulesError> {
    let start = input.stream_position().map_err(Error::Read)?;
    let size = options.block.get();
    let alphabet = alphabet_of(&mut input, size)?;
    let mut reader = ByteBlockReader::new(&alphabet, size);
    count_and_encode(input, start, &alphabet, &mut reader, output, options)
}

/// The different blocks of `size` bytes that the input has.
fn alphabet_of(input: &mut dyn Read, size: usize) -> Result<Alphabet, RulesError> {
    let mut different = HashSet::new();
    while let Some(bytes) = next_bytes(input, size)? {
        for block in bytes.chunks(size) {
            if !different.contains(block) {
                different.insert(block.to_vec());
            }
        }
        if different.len() > Alphabet::MAX_SYMBOLS {
            return Err(NoBlocks::TooManyInText(size).into());
        }
    }
    Ok(Alphabet::sorted(
        SymbolKind::ByteBlocks,
        different.into_iter().collect(),
    ))
}

/// Takes every `size` bytes as a symbol.
struct ByteBlockReader<'a> {
    alphabet: &'a Alphabet,
    size: usize,
    numbers: HashMap<&'a [u8], SymbolId>,
}

impl<'a> ByteBlockReader<'a> {
    fn new(alphabet: &'a Alphabet, size: usize) -> Self {
        let mut numbers = HashMap::new();
        for number in 0..alphabet.size() {
            let symbol = SymbolId(number as u16);
            numbers.insert(alphabet.spelling(symbol), symbol);
        }
        ByteBlockReader {
            alphabet,
            size,
            numbers,
        }
    }
}

impl SymbolReader for ByteBlockReader<'_> {
    fn next_block(&mut self, input: &mut dyn Read, symbols: &mut SymbolVec) -> Result<bool, Error> {
        let Some(bytes) = next_bytes(input, self.size)? else {
            return Ok(false);
        };
        let mut found = Vec::with_capacity(bytes.len().div_ceil(self.size));
        for block in bytes.chunks(self.size) {
            found.push(*self.numbers.get(block).ok_or_else(input_changed)?);
        }
        *symbols = SymbolVec::collect(self.alphabet, BLOCK, found.into_iter());
        Ok(true)
    }
}

/// As many blocks of `size` as a writer takes at once.
fn next_bytes(input: &mut dyn Read, size: usize) -> Result<Option<Vec<u8>>, Error> {
    let mut bytes = Vec::new();
    input
        .take((BLOCK * size) as u64)
        .read_to_end(&mut bytes)
        .map_err(Error::Read)?;
    Ok((!bytes.is_empty()).then_some(bytes))
}
