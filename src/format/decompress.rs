//! Decompressing a whole stream, in bounded memory.

use std::io::{BufWriter, Read, Write};

use super::common::{
    BLOCK, Batch, ByteOutput, Description, Error, FileEnd, Header, Method, Reader, Sink,
    input_changed,
};
use super::list::Format;
use crate::codec::{Alphabet, Symbols};

/// A symbol may stand for many bytes, so only this many are turned into bytes at a time.
const SPELLED_AT_ONCE: usize = 4096;

/// Decompresses `input`, which is in `format`.
///
/// Output is written as it is decoded, so most faults are found after some of it. After an error,
/// throw away whatever was written.
pub fn decompress(
    mut input: impl Read + Send,
    mut output: impl Write + Send,
    format: Format,
) -> Result<(), Error> {
    decompress_file(&mut input, None, &mut output, format)?;
    Ok(())
}

/// Like [`decompress`], and returns the header. `end` is the input's end, if that can be read
/// beforehand.
pub fn decompress_file(
    input: &mut (dyn Read + Send),
    end: Option<FileEnd>,
    output: ByteOutput<'_>,
    format: Format,
) -> Result<Header, Error> {
    let mut start = Vec::new();
    input
        .take(FileEnd::TAIL)
        .read_to_end(&mut start)
        .map_err(Error::Read)?;
    let is_whole = start.len() < FileEnd::TAIL as usize;
    let end = if is_whole {
        Some(FileEnd::of_whole(&start))
    } else {
        end
    };
    // A terminal must not be read again once it has reported its end.
    let rest = input.take(if is_whole { 0 } else { u64::MAX });
    let mut input = start.chain(rest);
    let mut reader = Reader::new(&mut input, format.packing());
    let mut header = Header::default();
    let Description {
        method,
        end_shows_damage,
        ..
    } = format.description();
    if let Method::Huffman(layout) = method {
        layout.read_whole_header(&mut reader, &mut header)?;
    }

    // A file that is known to be damaged is still decoded, to find its first fault, but nothing is
    // written.
    let is_unsound = end.is_some_and(|end| end_shows_damage(&header, &end));
    let mut nowhere = std::io::sink();
    let mut output =
        BufWriter::with_capacity(BLOCK, if is_unsound { &mut nowhere } else { output });
    match method {
        Method::Runs(layout) => (layout.read)(&mut input, &mut output)?,
        Method::Huffman(layout) => {
            let mut sink = ByteSink {
                alphabet: header.alphabet.clone(),
                filler: header.filler.into(),
                bytes: Vec::new(),
                output: &mut output,
            };
            (layout.read_body)(&mut reader, &mut header, &mut sink)?;
        }
    }
    // The decoder found no fault, so the end that was read beforehand was another.
    if is_unsound {
        return Err(input_changed());
    }
    output.flush().map_err(Error::Write)?;
    Ok(header)
}

/// Writes the bytes that decoded symbols stand for.
struct ByteSink<'a> {
    alphabet: Alphabet,
    /// This many bytes are always held back, so that the last of all are never written.
    filler: usize,
    bytes: Vec<u8>,
    output: ByteOutput<'a>,
}

impl Sink for ByteSink<'_> {
    fn take(&mut self, symbols: Symbols<'_>, _: &[Batch]) -> Result<(), Error> {
        if let Symbols::Narrow(bytes) = symbols
            && self.alphabet.is_bytewise()
            && self.filler == 0
        {
            return self.output.write_all(bytes).map_err(Error::Write);
        }
        for some in symbols.chunks(SPELLED_AT_ONCE) {
            self.alphabet.spell(some, &mut self.bytes);
            let ready = self.bytes.len().saturating_sub(self.filler);
            self.output
                .write_all(&self.bytes[..ready])
                .map_err(Error::Write)?;
            self.bytes.drain(..ready);
        }
        Ok(())
    }
}
