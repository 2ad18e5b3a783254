//! Compressing a stream several bytes at a time.

use std::collections::{HashMap, HashSet};
use std::io::{Read, Seek, Write};

use super::common::{BLOCK, Error, input_changed};
use super::compress::count_and_encode;
use super::options::Options;
use crate::codec::{Alphabet, NoBlocks, SymbolId, SymbolKind, SymbolVec};

/// The input is read three times: to find its blocks, to count them and to encode them.
pub fn compress_blocks(
    mut input: impl Read + Seek + Send,
    output: impl Write + Send,
    options: &Options,
) -> Result<(), Error> {
    let (start, size) = (
        input.stream_position().map_err(Error::Read)?,
        options.block.get(),
    );
    let mut different = HashSet::new();
    while let Some(bytes) = next_bytes(&mut input, size)? {
        for block in bytes.chunks(size) {
            if !different.contains(block) {
                different.insert(block.to_vec());
            }
        }
        if different.len() > Alphabet::MAX_SYMBOLS {
            return Err(NoBlocks::TooManyInText(size).into());
        }
    }
    let alphabet = Alphabet::sorted(SymbolKind::ByteBlocks, different.into_iter().collect());
    let symbols = (0..=u16::MAX).take(alphabet.size()).map(SymbolId);
    let numbers: HashMap<_, _> = symbols
        .map(|symbol| (alphabet.spelling(symbol), symbol))
        .collect();

    let next_blocks = |input: &mut dyn Read, symbols: &mut SymbolVec| {
        let Some(bytes) = next_bytes(input, size)? else {
            return Ok(false);
        };
        let blocks: Option<Vec<_>> = bytes
            .chunks(size)
            .map(|block| numbers.get(block).copied())
            .collect();
        *symbols = SymbolVec::collect(
            &alphabet,
            BLOCK,
            blocks.ok_or_else(input_changed)?.into_iter(),
        );
        Ok(true)
    };
    count_and_encode(input, start, &alphabet, next_blocks, output, options)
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
