//! Running the real codec for a lesson: writing the file into memory, and reading it back.

use std::sync::Arc;

use super::decoded_file::DecodedFile;
use super::encoder::EncoderState;
use super::error::CodingError;
use super::flip::Flip;
use super::stages::FileSizes;
use crate::codec::{Algorithm, DigitEncoder, NoCode, SymbolId, Symbols, Weight};
use crate::format::{Error, Format, HuffmanLayout, Options, write_message};
use crate::input::{LIMIT, Progress, too_large};
use crate::picture::Charset;

/// A lesson keeps the encoded text in memory. These limits are at most 512 MiB, and 2 GiB.
const MOST_DIGITS: Weight = 4 * LIMIT as Weight;
const MOST_PAYLOAD_BYTES: Weight = 8 * LIMIT as Weight;

/// Digits are written for so many symbols between two reports of progress.
const SYMBOLS_AT_ONCE: usize = 1 << 21;

/// A text with its code, and what the decoder was given.
pub struct Encoded {
    pub encoder: Arc<EncoderState>,
    pub decoding: Decoding,
}

pub enum Decoding {
    /// The text's own file.
    RoundTrip(FileReading),
    /// The text in a code that is not binary. A file holds bits, so there is none.
    Digits(Arc<DecodedFile>),
    /// Bits that the user gave, which have no file.
    GivenBits(Arc<DecodedFile>),
}

/// A compressed file, and what came out of it.
pub struct FileReading {
    pub layout: &'static HuffmanLayout,
    /// The file as it was written.
    pub written: Arc<DecodedFile>,
    pub sizes: FileSizes,
    /// The same file, or a copy with one bit flipped.
    pub decoded: Arc<DecodedFile>,
    pub flip: Option<Flip>,
}

impl Encoded {
    pub fn file(&self) -> Option<&FileReading> {
        match &self.decoding {
            Decoding::RoundTrip(reading) => Some(reading),
            Decoding::Digits(_) | Decoding::GivenBits(_) => None,
        }
    }

    /// Whether the text came back whole. `None` for given bits, which have no original.
    pub fn round_trip(&self) -> Option<bool> {
        let decoded = self.decoded();
        if decoded.is_typed {
            None
        } else {
            Some(decoded.is_sound())
        }
    }

    pub fn decoded(&self) -> &Arc<DecodedFile> {
        match &self.decoding {
            Decoding::RoundTrip(FileReading { decoded, .. })
            | Decoding::Digits(decoded)
            | Decoding::GivenBits(decoded) => decoded,
        }
    }
}

impl Decoding {
    /// Writes the encoder's text as digits, and decodes those.
    pub fn of_digits(encoder: &EncoderState, progress: &Progress) -> Result<Decoding, CodingError> {
        let message = &encoder.input.message;
        let codes = &encoder.codebook.codes;
        if codes.cost(&message.counts) > MOST_DIGITS {
            return Err(CodingError::TooManyDigits);
        }
        progress.begin("Encoding", message.len() as u64)?;
        let has_end = encoder.options.end_symbol;
        let end = has_end.then_some(Symbols::Wide(&[SymbolId::END.0]));
        let mut digits = DigitEncoder::new(codes);
        for symbols in message.symbols().chunks(SYMBOLS_AT_ONCE).chain(end) {
            if let Err(NoCode(symbol)) = digits.encode(symbols) {
                let label = encoder.labels.quoted(symbol);
                return Err(CodingError::NoCode { label });
            }
            progress.advance(symbols.len())?;
        }
        let decoded = DecodedFile::of_digits(digits.finish(), encoder, progress)?;
        Ok(Decoding::Digits(Arc::new(decoded)))
    }
}

impl FileReading {
    /// Writes the encoder's text as a file, and decodes that.
    pub fn of_text(
        encoder: &EncoderState,
        options: &Options,
        progress: &Progress,
    ) -> Result<FileReading, CodingError> {
        let input = &encoder.input;
        let format = options.format;
        let bytes = Arc::new(write_to_memory(encoder, options, progress)?);
        let charset = encoder.labels.charset;
        let file = DecodedFile::read(bytes, format, Some(encoder), charset, progress)?;
        let text_bytes = input.message.byte_len() - u64::from(options.filler);
        let mut reading = FileReading::of(file, format, input.stored, text_bytes)?;
        if options.algorithm != Algorithm::Huffman {
            reading.sizes.name = "coded file";
        }
        Ok(reading)
    }

    /// Decodes a file that came without its text.
    pub fn open(
        bytes: Arc<Vec<u8>>,
        format: Format,
        charset: Charset,
        progress: &Progress,
    ) -> Result<FileReading, Error> {
        let file = DecodedFile::read(bytes, format, None, charset, progress)?;
        let text_bytes = text_size(&file);
        if text_bytes > LIMIT as u64 {
            return Err(too_large());
        }
        FileReading::of(file, format, text_bytes, text_bytes)
    }

    fn of(
        file: DecodedFile,
        format: Format,
        stored_bytes: u64,
        text_bytes: u64,
    ) -> Result<FileReading, Error> {
        let sizes = FileSizes::new(&file, stored_bytes, text_bytes);
        let written = Arc::new(file);
        let layout = format
            .layout()?
            .variant(written.header.announces_end_symbol);
        Ok(FileReading {
            layout,
            decoded: written.clone(),
            written,
            sizes,
            flip: None,
        })
    }

    /// Decodes the file again with this bit of its payload flipped, if there is one.
    pub fn flipping(
        self,
        bit: Option<u64>,
        encoder: Option<&EncoderState>,
        progress: &Progress,
    ) -> Result<FileReading, CodingError> {
        let Some((bit, format)) = bit.zip(self.written.format) else {
            return Ok(self);
        };
        let (damaged, flip) = Flip::apply(self.written.clone(), format, bit, encoder, progress)?;
        Ok(FileReading {
            decoded: Arc::new(damaged),
            flip: Some(flip),
            ..self
        })
    }
}

/// The bytes of the encoder's text as a compressed file.
fn write_to_memory(
    encoder: &EncoderState,
    options: &Options,
    progress: &Progress,
) -> Result<Vec<u8>, CodingError> {
    let message = &encoder.input.message;
    let payload_bits = encoder.codebook.codes.cost(&message.counts);
    let payload_bytes = payload_bits / Weight::from(options.format.packing().bits_per_byte());
    if payload_bytes > MOST_PAYLOAD_BYTES {
        return Err(CodingError::FileTooLarge);
    }
    progress.begin("Encoding", message.len() as u64)?;
    // A generous guess at the header and any framing, so that a large file is not copied to grow.
    let overhead = payload_bytes as usize / 256 + 4096;
    let mut bytes = Vec::with_capacity(payload_bytes as usize + overhead);
    write_message(
        message,
        &encoder.codebook,
        options,
        &mut bytes,
        &|symbols| progress.advance(symbols),
    )?;
    Ok(bytes)
}

/// The bytes that a file's symbols spell, without the filler of a last block.
fn text_size(file: &DecodedFile) -> u64 {
    let mut bytes: u64 = 0;
    for (symbol, count) in file.counts.iter() {
        bytes += count as u64 * file.header.alphabet.spelling(symbol).len() as u64;
    }
    bytes.saturating_sub(file.header.filler.into())
}
