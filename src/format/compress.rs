//! Compressing a whole stream, in bounded memory.

use std::io::{Read, Seek, SeekFrom, Write};

use super::common::{BLOCK, Contents, Error, Method, NextBlock, Output, input_changed, pipeline};

use super::options::Options;
use crate::codec::{Alphabet, CharNumbers, Codebook, Message, SymbolVec, Weights, histogram};
use crate::words::{Choice, number};

/// Compresses `input`, from its current position to its end, byte by byte.
///
/// The input is read twice, once to count and once to encode, so it must be able to seek.
pub fn compress(
    mut input: impl Read + Seek + Send,
    mut output: impl Write + Send,
    options: &Options,
) -> Result<(), Error> {
    if let Method::Runs(layout) = &options.format.description().method {
        (layout.write)(&mut input, &mut output)?;
        return output.flush().map_err(Error::Write);
    }
    let start = input.stream_position().map_err(Error::Read)?;
    count_and_encode(
        input,
        start,
        &Alphabet::default(),
        next_bytes,
        output,
        options,
    )
}

/// Compresses UTF-8 with its characters as the symbols. The text is not adjusted in any way.
pub fn compress_chars(
    mut input: impl Read + Seek + Send,
    output: impl Write + Send,
    options: &Options,
) -> Result<(), Error> {
    let start = input.stream_position().map_err(Error::Read)?;
    let mut numbers = CharNumbers::default();
    let mut text = TextBlocks::default();
    while let Some(block) = text.next(&mut input)? {
        numbers.note(&block);
    }
    let alphabet = numbers.finish().map_err(|different| {
        Error::Unsupported(format!(
            "the text has {} different characters, and the limit is 65,536: use --symbols bytes",
            number(different)
        ))
    })?;

    let next_chars = |input: &mut dyn Read, block: &mut SymbolVec| {
        let Some(chars) = text.next(input)? else {
            return Ok(false);
        };
        *block = numbers
            .translate(&alphabet, &chars)
            .ok_or_else(input_changed)?;
        Ok(true)
    };
    count_and_encode(input, start, &alphabet, next_chars, output, options)
}

/// Reads the input from `start` twice. `next_block` turns its bytes into symbols of the `alphabet`.
pub(super) fn count_and_encode(
    mut input: impl Read + Seek + Send,
    start: u64,
    alphabet: &Alphabet,
    mut next_block: impl FnMut(&mut dyn Read, &mut SymbolVec) -> Result<bool, Error> + Send,
    mut output: impl Write + Send,
    options: &Options,
) -> Result<(), Error> {
    input.seek(SeekFrom::Start(start)).map_err(Error::Read)?;
    let counts = count(alphabet, &mut |block| next_block(&mut input, block))?;
    input.seek(SeekFrom::Start(start)).map_err(Error::Read)?;
    encode(
        &counts,
        alphabet,
        &mut |block| next_block(&mut input, block),
        &mut output,
        options,
    )?;
    output.flush().map_err(Error::Write)
}

fn next_bytes(input: &mut dyn Read, block: &mut SymbolVec) -> Result<bool, Error> {
    let mut bytes = match std::mem::take(block) {
        SymbolVec::Narrow(bytes) => bytes,
        SymbolVec::Wide(_) => Vec::new(),
    };
    bytes.resize(BLOCK, 0);
    let mut filled = 0;
    while filled < BLOCK {
        match input.read(&mut bytes[filled..]) {
            Ok(0) => break,
            Ok(more) => filled += more,
            Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
            Err(error) => return Err(Error::Read(error)),
        }
    }
    bytes.truncate(filled);
    *block = SymbolVec::Narrow(bytes);
    Ok(filled > 0)
}

/// Cuts UTF-8 into blocks of [`BLOCK`] characters.
#[derive(Default)]
struct TextBlocks {
    bytes: Vec<u8>,
}

impl TextBlocks {
    fn next(&mut self, input: &mut dyn Read) -> Result<Option<String>, Error> {
        let wanted = (BLOCK + 1) * char::MAX.len_utf8() - self.bytes.len();
        input
            .take(wanted as u64)
            .read_to_end(&mut self.bytes)
            .map_err(Error::Read)?;
        let mut starts = (0..self.bytes.len()).filter(|&at| self.bytes[at] & 0xc0 != 0x80);
        let end = starts.nth(BLOCK).unwrap_or(self.bytes.len());
        let block = String::from_utf8(self.bytes.drain(..end).collect()).map_err(|_| {
            Error::Unsupported(
                "--symbols chars needs UTF-8, and this is not: use --symbols bytes".into(),
            )
        })?;
        Ok((!block.is_empty()).then_some(block))
    }
}

fn count(alphabet: &Alphabet, next_block: &mut NextBlock<'_>) -> Result<Weights, Error> {
    let mut counts = Weights::default();
    pipeline(
        true,
        |(block, _): &mut (SymbolVec, Vec<u32>)| next_block(block),
        |(block, in_block)| *in_block = histogram(block.view(), alphabet.size()),
        |(block, in_block)| {
            counts.add_block(block.view(), in_block);
            Ok(())
        },
    )?;
    Ok(counts)
}

fn encode(
    counts: &Weights,
    alphabet: &Alphabet,
    next_block: &mut NextBlock<'_>,
    output: Output<'_>,
    options: &Options,
) -> Result<(), Error> {
    let codebook = options.codebook(counts)?;
    let count = counts.total() as u64;
    let mut seen = 0;
    let next_block = &mut |block: &mut SymbolVec| {
        let more = next_block(block)?;
        seen += if more { block.view().len() as u64 } else { 0 };
        if seen > count || (!more && seen < count) {
            Err(input_changed())
        } else {
            Ok(more)
        }
    };
    let Options {
        magic,
        mode,
        filler,
        ..
    } = *options;
    write(
        options,
        Contents {
            codebook: &codebook,
            alphabet,
            count,
            next_block,
            magic,
            mode,
            filler,
        },
        output,
    )
}

/// Writes a message that is in memory, with codes that were made for it. `on_block` is called with
/// the size of each block; returning an error cancels.
pub fn write_message(
    message: &Message,
    codebook: &Codebook,
    options: &Options,
    output: Output<'_>,
    on_block: &(dyn Fn(usize) -> Result<(), Error> + Sync),
) -> Result<(), Error> {
    let mut blocks = message.symbols().chunks(BLOCK);
    let next_block = &mut |block: &mut SymbolVec| {
        let Some(symbols) = blocks.next() else {
            return Ok(false);
        };
        block.assign(symbols);
        on_block(symbols.len()).map(|()| true)
    };
    let (
        Options {
            magic,
            mode,
            filler,
            ..
        },
        alphabet,
        count,
    ) = (*options, &message.alphabet, message.len() as u64);
    write(
        options,
        Contents {
            codebook,
            alphabet,
            count,
            next_block,
            magic,
            mode,
            filler,
        },
        output,
    )
}

fn write(options: &Options, contents: Contents<'_>, output: Output<'_>) -> Result<(), Error> {
    options.check_alphabet(contents.alphabet)?;
    let (format, layout) = (options.format, options.layout()?);
    let why = match contents.count {
        count if layout.text_lengths.contains(&count) => return (layout.write)(contents, output),
        0 => "has no encoding for empty input: its tree needs a leaf".into(),
        count => format!(
            "can store a length of at most {}, and this text's is {}",
            number(*layout.text_lengths.end()),
            number(count)
        ),
    };
    Err(Error::Unsupported(format!(
        "{} {why}. Choose another --format",
        format.name()
    )))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::Format;

    #[test]
    fn a_text_that_is_too_long_for_its_format_is_refused_before_anything_is_written() {
        let (options, alphabet) = (
            Options {
                format: Format::Algs4,
                ..Options::default()
            },
            Alphabet::default(),
        );
        let (mut counts, mut file) = (Weights::default(), Vec::new());
        counts.add(crate::codec::SymbolId(0), 1 << 32);
        let error = encode(&counts, &alphabet, &mut |_| Ok(false), &mut file, &options)
            .unwrap_err()
            .to_string();
        assert!(
            error.contains("at most 4,294,967,295, and this text's is 4,294,967,296")
                && file.is_empty(),
            "{error}"
        );
    }
}
