//! Decompressing a whole stream, in bounded memory.

use std::io::{BufWriter, Read, Write};

use super::common::{
    BLOCK, Batch, Description, Error, FileEnd, Header, Method, Output, Reader, Sink, input_changed,
};
use super::list::Format;
use crate::codec::{Alphabet, Symbols};

/// Decompresses `input`, which is in `format`.
///
/// Output is written as it is decoded, so most faults are found after some of it. After an error,
/// throw away whatever was written.
pub fn decompress(
    mut input: impl Read + Send,
    mut output: impl Write + Send,
    format: Format,
) -> Result<(), Error> {
    decompress_file(&mut input, None, &mut output, format).map(|_| ())
}

/// Like [`decompress`], and returns the header. `end` is the input's end, if that can be read
/// beforehand.
pub fn decompress_file(
    input: &mut (dyn Read + Send),
    end: Option<FileEnd>,
    output: Output<'_>,
    format: Format,
) -> Result<Header, Error> {
    let mut start = Vec::new();
    let is_whole = input
        .take(FileEnd::TAIL)
        .read_to_end(&mut start)
        .map_err(Error::Read)?
        < FileEnd::TAIL as usize;
    let end = if is_whole {
        Some(FileEnd::of_whole(&start))
    } else {
        end
    };
    // A terminal must not be read again once it has reported its end.
    let mut input = start.chain(input.take(if is_whole { 0 } else { u64::MAX }));
    let (mut reader, mut header) = (Reader::new(&mut input, format.packing()), Header::default());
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
            let (alphabet, filler) = (header.alphabet.clone(), header.filler.into());
            let mut sink = ByteSink {
                alphabet,
                filler,
                bytes: Vec::new(),
                output: &mut output,
            };
            (layout.read_body)(&mut reader, &mut header, &mut sink)?;
        }
    }
    if is_unsound {
        Err(input_changed())
    } else {
        output.flush().map(|()| header).map_err(Error::Write)
    }
}

/// Writes the bytes that decoded symbols stand for.
struct ByteSink<'a> {
    alphabet: Alphabet,
    /// This many bytes are always held back, so that the last of all are never written.
    filler: usize,
    bytes: Vec<u8>,
    output: &'a mut (dyn Write + Send),
}

impl Sink for ByteSink<'_> {
    fn take(&mut self, symbols: Symbols<'_>, _: &[Batch]) -> Result<(), Error> {
        match symbols {
            Symbols::Narrow(bytes) if self.alphabet.is_bytewise() && self.filler == 0 => {
                self.output.write_all(bytes)
            }
            _ => symbols.chunks(4096).try_for_each(|some| {
                self.alphabet.spell(some, &mut self.bytes);
                let ready = self.bytes.len().saturating_sub(self.filler);
                self.output.write_all(self.bytes.drain(..ready).as_slice())
            }),
        }
        .map_err(Error::Write)
    }
}
