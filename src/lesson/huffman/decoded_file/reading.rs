//! Running the real decoder on a file or on loose digits, to make a [`DecodedFile`].

use std::sync::Arc;

use super::batch::BatchCache;
use super::contents::DecodedFile;
use crate::codec::{
    BitReader, Code, CodeTable, Digit, Message, Packing, SymbolId, Symbols, Weights, codes_of,
    decode_symbol, walk,
};
use crate::format::{BATCH, Batch, Error, Format, Header, Reader, Sink};
use crate::input::{Progress, Scale};
use crate::lesson::huffman::encoder::EncoderState;
use crate::lesson::huffman::sinks::CheckpointSink;
use crate::picture::{Charset, Labels};
use crate::scene::{CodeList, TreeFigure};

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
        Ok(DecodedFile {
            fault,
            ..DecodedFile::assemble(bytes, Some(format), header, sink, encoder, charset)
        })
    }

    /// Decodes the digits that the user typed, with the encoder's tree.
    pub fn of_typed(
        digits: &[Digit],
        encoder: &EncoderState,
        progress: &Progress,
    ) -> Result<DecodedFile, Error> {
        let text = digits.iter().map(|digit| b'0' + digit.0).collect();
        Ok(DecodedFile {
            is_typed: true,
            ..DecodedFile::of_digits(text, encoder, None, progress)?
        })
    }

    /// Decodes loose digits, one to a character, and compares them with the `original` if there is
    /// one.
    pub fn of_digits(
        digits: Vec<u8>,
        encoder: &EncoderState,
        original: Option<&Message>,
        progress: &Progress,
    ) -> Result<DecodedFile, Error> {
        let mut tree = encoder.codebook.tree.clone();
        tree.lower_lone_leaf();
        let header = Header {
            alphabet: (*encoder.labels.alphabet).clone(),
            tree,
            announces_end_symbol: encoder.options.end_symbol,
            end: Some(0),
            ..Header::default()
        };
        // A format's own END is decoded like any symbol here, and may lie beyond the alphabet.
        let mut sink = CheckpointSink::new(&header.alphabet, original, progress);
        sink.counts_symbols = false;
        let mut reader = BitReader::new(&digits, Packing::Text, 0..u64::MAX);
        // A batch that is not full is the last.
        while decode_loose_batch(&header, &mut reader, &mut sink)? == BATCH {}
        let bytes = Arc::new(digits);
        let charset = encoder.labels.charset;
        Ok(DecodedFile::assemble(
            bytes,
            None,
            header,
            sink,
            Some(encoder),
            charset,
        ))
    }

    fn assemble(
        bytes: Arc<Vec<u8>>,
        format: Option<Format>,
        header: Header,
        sink: CheckpointSink<'_>,
        encoder: Option<&EncoderState>,
        charset: Charset,
    ) -> DecodedFile {
        let codes = if header.tree.len() == 0 {
            CodeTable::default()
        } else {
            codes_of(&header.tree)
        };
        let figure = figure_of(&header, &codes, &sink.counts, encoder, charset);
        let always_has_end = format.is_some_and(|format| format.rules().has_end_symbol);
        let mut file = DecodedFile {
            bytes,
            format,
            is_typed: false,
            has_end_symbol: header.announces_end_symbol || always_has_end,
            packing: format.map_or(Packing::Text, Format::packing),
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

/// Decodes a batch of loose digits into the sink. Returns how many symbols it had.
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
