//! Running the real codec for a lesson: writing the file into memory, and reading it back.

use std::sync::Arc;

use super::decoded_file::DecodedFile;
use super::encoder::EncoderState;
use super::error::{CodingError, refuse};
use super::flip::Flip;
use super::stages::FileSizes;
use crate::codec::{Algorithm, NoCode, SymbolId, encode_as_text};
use crate::format::{Error, Format, HuffmanLayout, Options, write_message};
use crate::input::{LIMIT, Progress, too_large};
use crate::picture::Charset;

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
        Some(self.decoded())
            .filter(|decoded| !decoded.is_typed)
            .map(|decoded| decoded.is_sound())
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
        let (message, codes) = (&encoder.input.message, &encoder.codebook.codes);
        if codes.cost(&message.counts) > 4 * LIMIT as u128 {
            return refuse(
                "the digits would take over 1 GiB, too many for a lesson: use a shorter text",
            );
        }
        progress.begin("Encoding", message.len() as u64)?;
        let (end, mut digits) = (
            encoder.options.end_symbol.then_some(SymbolId::END),
            Vec::new(),
        );
        if let Err(NoCode(symbol)) =
            encode_as_text(message.symbols().iter().chain(end), codes, &mut digits)
        {
            return refuse(format!(
                "there is no code for {}",
                encoder.labels.quoted(symbol)
            ));
        }
        Ok(Decoding::Digits(Arc::new(DecodedFile::of_digits(
            digits,
            encoder,
            Some(message),
            progress,
        )?)))
    }
}

impl FileReading {
    /// Writes the encoder's text as a file, and decodes that.
    pub fn of_text(
        encoder: &EncoderState,
        options: &Options,
        progress: &Progress,
    ) -> Result<FileReading, CodingError> {
        let (
            EncoderState {
                input,
                codebook,
                labels,
                ..
            },
            format,
        ) = (encoder, options.format);
        let payload = codebook.codes.cost(&input.message.counts)
            / u128::from(format.packing().bits_per_byte());
        if payload > 8 * LIMIT as u128 {
            return refuse(
                "the encoded file would be over 2 GiB, too large for a lesson: use `huffwalk compress`",
            );
        }
        progress.begin("Encoding", input.message.len() as u64)?;
        let mut bytes = Vec::with_capacity(payload as usize + payload as usize / 256 + 4096);
        write_message(&input.message, codebook, options, &mut bytes, &|symbols| {
            progress.advance(symbols)
        })?;
        let file = DecodedFile::read(
            Arc::new(bytes),
            format,
            Some(encoder),
            labels.charset,
            progress,
        )?;
        let mut reading = FileReading::of(
            file,
            format,
            input.stored,
            input.message.byte_len() - u64::from(options.filler),
        )?;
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
        let size =
            |(symbol, count)| count as u64 * file.header.alphabet.spelling(symbol).len() as u64;
        let text_bytes = file
            .counts
            .iter()
            .map(size)
            .sum::<u64>()
            .saturating_sub(file.header.filler.into());
        if text_bytes > LIMIT as u64 {
            Err(too_large())
        } else {
            FileReading::of(file, format, text_bytes, text_bytes)
        }
    }

    fn of(
        file: DecodedFile,
        format: Format,
        stored_bytes: u64,
        text_bytes: u64,
    ) -> Result<FileReading, Error> {
        let (sizes, written) = (
            FileSizes::new(&file, stored_bytes, text_bytes),
            Arc::new(file),
        );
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
