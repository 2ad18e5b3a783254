//! Running the real decoder on a file or on loose digits, to make a [`DecodedFile`].

use std::sync::Arc;

use super::batch::BatchCache;
use super::contents::DecodedFile;
use crate::codec::{
    BitReader, Code, CodeTable, Digit, DigitDecoder, PackedDigits, Packing, StoredId, SymbolId,
    Symbols, Tree, Weights, codes_of, decode_symbol, walk,
};
use crate::format::{BATCH, Batch, Error, Format, Header, Reader, Sink};
use crate::input::{Progress, Scale};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::sinks::CheckpointSink;
use crate::picture::{Charset, Labels};
use crate::scene::{CodeList, TreeFigure};

/// What a decoder was given: a file, or loose digits.
struct CodedBytes {
    bytes: Arc<Vec<u8>>,
    format: Option<Format>,
    packing: Packing,
    /// The position after the last bit or digit.
    end: u64,
}

impl From<PackedDigits> for CodedBytes {
    fn from(digits: PackedDigits) -> CodedBytes {
        CodedBytes {
            bytes: Arc::new(digits.bytes),
            format: None,
            packing: digits.packing,
            end: digits.count,
        }
    }
}

impl DecodedFile {
    /// Decodes the whole file, and compares it with the encoder's text if there is one. Damage is
    /// not an error here: it is what the lesson shows.
    pub fn read(
        bytes: Arc<Vec<u8>>,
        format: Format,
        encoder: Option<&EncoderState>,
        charset: Charset,
        progress: &Progress,
    ) -> Result<DecodedFile, Error> {
        let mut source = bytes.as_slice();
        let mut reader = Reader::new(&mut source, format.packing());
        let mut header = Header::default();
        let layout = format.layout()?;
        let mut outcome = layout.read_whole_header(&mut reader, &mut header);
        let original = encoder.map(|encoder| &encoder.input.message);
        let mut sink = CheckpointSink::new(&header.alphabet, original, progress);
        if outcome.is_ok() {
            progress.begin("Decoding", header.count.unwrap_or(0))?;
            outcome = (layout.read_body)(&mut reader, &mut header, &mut sink);
        }
        let fault = match outcome {
            Ok(()) => None,
            Err(Error::Damaged(fault)) => Some(fault),
            Err(error) => return Err(error),
        };
        let coded = CodedBytes {
            end: bytes.len() as u64 * format.packing().bits_per_byte(),
            bytes,
            format: Some(format),
            packing: format.packing(),
        };
        Ok(DecodedFile {
            fault,
            ..DecodedFile::assemble(coded, header, sink, encoder, charset)
        })
    }

    /// Decodes the digits that the user typed, with the encoder's tree.
    pub fn of_typed(
        digits: &[Digit],
        encoder: &EncoderState,
        progress: &Progress,
    ) -> Result<DecodedFile, Error> {
        let digits = PackedDigits {
            bytes: digits.iter().map(|digit| b'0' + digit.0).collect(),
            packing: Packing::Text,
            count: digits.len() as u64,
        };
        let header = loose_header(encoder);
        // A format's own END is decoded like any symbol here, and may lie beyond the alphabet.
        let mut sink = CheckpointSink::new(&header.alphabet, None, progress);
        sink.counts_symbols = false;
        let mut reader = BitReader::new(&digits.bytes, digits.packing, 0..digits.count);
        // A batch that is not full is the last.
        while decode_loose_batch(&header, &mut reader, &mut sink)? == BATCH {}
        let charset = encoder.labels.charset;
        Ok(DecodedFile {
            is_typed: true,
            ..DecodedFile::assemble(digits.into(), header, sink, Some(encoder), charset)
        })
    }

    /// Decodes the digits of the encoder's text, and compares the result with that text.
    pub fn of_digits(
        digits: PackedDigits,
        encoder: &EncoderState,
        progress: &Progress,
    ) -> Result<DecodedFile, Error> {
        let original = &encoder.input.message;
        let header = loose_header(encoder);
        let mut sink = CheckpointSink::new(&header.alphabet, Some(original), progress);
        progress.begin("Decoding", original.len() as u64)?;
        // An alphabet that has room for the end symbol fits in bytes, so the decoder stops at it.
        if header.alphabet.size() <= SymbolId::END.index() {
            decode_packed::<u8>(&header.tree, &digits, &mut sink)?;
        } else {
            decode_packed::<u16>(&header.tree, &digits, &mut sink)?;
        }
        let charset = encoder.labels.charset;
        Ok(DecodedFile::assemble(
            digits.into(),
            header,
            sink,
            Some(encoder),
            charset,
        ))
    }

    fn assemble(
        coded: CodedBytes,
        header: Header,
        sink: CheckpointSink<'_>,
        encoder: Option<&EncoderState>,
        charset: Charset,
    ) -> DecodedFile {
        let format = coded.format;
        let codes = if header.tree.len() == 0 {
            CodeTable::default()
        } else {
            codes_of(&header.tree)
        };
        let figure = figure_of(&header, &codes, &sink.counts, encoder, charset);
        let always_has_end = format.is_some_and(|format| format.rules().has_end_symbol);
        let mut file = DecodedFile {
            bytes: coded.bytes,
            format,
            is_typed: false,
            has_end_symbol: header.announces_end_symbol || always_has_end,
            packing: coded.packing,
            end: coded.end,
            header,
            code_list: CodeList::by_code(&codes, &figure.labels),
            figure,
            codes,
            difference: first_difference(&sink),
            checkpoints: sink.checkpoints,
            symbols: sink.symbols,
            bits: sink.bits,
            counts: sink.counts,
            tail: Code::default(),
            tail_end: None,
            fault: None,
            batches: BatchCache::default(),
        };
        file.read_tail();
        file
    }

    /// Walks on from the last whole symbol, unless the header says that the text ends there.
    fn read_tail(&mut self) {
        let Some(last) = self.checkpoints.last() else {
            return;
        };
        if self.header.count == Some(self.symbols) {
            return;
        }
        let tree = &self.header.tree;
        let mut bits = self.reader(last.batch.end..last.batch.limit);
        let mut tail = Code::empty(tree.radix());
        let end = walk(tree, tree.root, &mut bits, |digit, _| {
            tail = tail.then(digit)
        });
        let has_tail = match end {
            // A complete code here is the end symbol's. Without one, it is surplus bits that the
            // real decoder never read.
            Ok(_) => self.has_end_symbol,
            Err(_) => !tail.is_empty(),
        };
        if has_tail {
            self.tail = tail;
            self.tail_end = Some(end);
        }
    }
}

/// Loose digits have no header, so the encoder gives what one would hold.
fn loose_header(encoder: &EncoderState) -> Header {
    let mut tree = encoder.codebook.tree.clone();
    tree.lower_lone_leaf();
    Header {
        alphabet: (*encoder.labels.alphabet).clone(),
        tree,
        announces_end_symbol: encoder.options.end_symbol,
        end: Some(0),
        ..Header::default()
    }
}

/// Decodes all the digits into the sink, a batch at a time.
fn decode_packed<I: StoredId>(
    tree: &Tree,
    digits: &PackedDigits,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    let tree_in_bits = tree.in_bits();
    let mut decoder = DigitDecoder::new(&tree_in_bits, tree.radix(), digits);
    let mut out = vec![I::default(); BATCH];
    loop {
        let start = decoder.position();
        let symbols = decoder.decode(&mut out);
        let batch = Batch {
            start,
            end: decoder.position(),
            symbols,
            limit: digits.count,
        };
        sink.take(I::view(&out[..symbols]), &[batch])?;
        if symbols < BATCH {
            return Ok(());
        }
    }
}

/// Decodes a batch of typed digits into the sink. Returns how many symbols it had.
fn decode_loose_batch(
    header: &Header,
    digits: &mut BitReader<'_>,
    sink: &mut dyn Sink,
) -> Result<usize, Error> {
    let start = BitReader::position(digits);
    let mut end = start;
    let mut symbols = Vec::new();
    while symbols.len() < BATCH
        && let Ok(symbol) = decode_symbol(&header.tree, digits)
    {
        let took_no_digits = BitReader::position(digits) == end;
        let is_end = header.announces_end_symbol && symbol == SymbolId::END;
        if took_no_digits || is_end {
            break;
        }
        symbols.push(symbol.0);
        end = BitReader::position(digits);
    }
    let batch = Batch {
        start,
        end,
        symbols: symbols.len(),
        limit: digits.end(),
    };
    sink.take(Symbols::Wide(&symbols), &[batch])?;
    Ok(symbols.len())
}

/// Only the colours and the tree's position come from the encoder. Everything else is read from the
/// file.
fn figure_of(
    header: &Header,
    codes: &CodeTable,
    counts: &Weights,
    encoder: Option<&EncoderState>,
    charset: Charset,
) -> TreeFigure {
    let labels = Labels::new(&header.alphabet, charset);
    let labels = match encoder {
        Some(encoder) => labels.coloured_like(&encoder.labels),
        None => {
            let with_codes = codes.iter().map(|(symbol, _)| symbol);
            labels.coloured(counts.heaviest_first().into_iter().chain(with_codes))
        }
    };
    let tree = header.tree.clone();
    if let Some(record) = &header.build {
        return TreeFigure::new(
            tree,
            labels,
            Some((&record.leaf_weights(), Scale::default())),
        );
    }
    let figure = TreeFigure::new(tree, labels, None);
    match encoder {
        Some(encoder) => figure.placed_like(&encoder.final_tree),
        None => figure,
    }
}

/// The first symbol that differs from the original, or is missing or surplus.
fn first_difference(sink: &CheckpointSink<'_>) -> Option<u64> {
    let original_length = sink.original?.len() as u64;
    if sink.difference.is_none() && sink.symbols != original_length {
        return Some(sink.symbols.min(original_length));
    }
    sink.difference
}
