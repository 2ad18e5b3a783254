//! The decoder's side of a lesson: all that can be learned from a file's bytes alone.

use std::sync::{Arc, Mutex, PoisonError};

use super::encoder::EncoderState;
use super::sinks::{Checkpoint, CheckpointSink, SymbolSink};
use crate::codec::{
    BitReader, Code, CodeTable, Digit, Message, Packing, Radix, Stuck, SymbolId, SymbolVec,
    Symbols, Weights, codes_of, decode_symbol, walk,
};
use crate::format::{
    BATCH, Batch, Error, Explanation, Fault, Field, FilePart, Format, Header, HuffmanLayout,
    NamedValue, Reader, Sink, StoredTree,
};
use crate::input::{Progress, Scale};
use crate::picture::{Charset, Labels};
use crate::scene::{CodeList, TreeFigure};

pub struct DecodedFile {
    pub bytes: Arc<Vec<u8>>,
    /// `None` for loose digits, which come with a tree and no header.
    pub format: Option<Format>,
    /// Whether the user typed the digits.
    pub is_typed: bool,
    pub has_end_symbol: bool,
    pub packing: Packing,
    pub header: Header,
    pub figure: TreeFigure,
    pub codes: CodeTable,
    pub code_list: CodeList,
    /// One for each batch of symbols. The decoded text is not kept: a batch is decoded again when a
    /// step needs it.
    pub checkpoints: Vec<Checkpoint>,
    pub symbols: u64,
    /// The bits of all whole symbols.
    pub bits: u64,
    /// The bits read after the last symbol, and where they led: to the end symbol, or to an error.
    pub tail: Code,
    pub tail_end: Option<Result<SymbolId, Stuck>>,
    pub fault: Option<Fault>,
    /// The decoded symbols' counts, if there was no original to compare them with.
    pub counts: Weights,
    /// The first symbol that differs from the original, or is missing or surplus.
    pub difference: Option<u64>,
    cached: Mutex<Vec<Arc<DecodedBatch>>>,
}

/// One batch, decoded again by the plain decoder.
#[derive(Debug, Default)]
pub struct DecodedBatch {
    pub checkpoint: Checkpoint,
    number: usize,
    pub symbols: Vec<SymbolId>,
    /// Where each symbol's bits end, from the start of the batch.
    pub ends: Vec<u32>,
}

impl DecodedBatch {
    /// A symbol beyond the last starts where that one ends.
    pub fn start_of(&self, index: usize) -> u64 {
        self.ends[..index.min(self.ends.len())]
            .last()
            .map_or(0, |&end| end.into())
    }

    /// The index of the symbol whose code holds this bit. A bit after the last symbol gives the number
    /// of symbols.
    pub fn owner(&self, bit: u64) -> usize {
        self.ends.partition_point(|&end| u64::from(end) <= bit)
    }
}

impl DecodedFile {
    /// Decodes the whole file, and compares it with the encoder's text if there is one. Damage is not
    /// an error here: it is what the lesson shows.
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
        let mut sink = CheckpointSink::new(
            &header.alphabet,
            encoder.map(|encoder| &encoder.input.message),
            progress,
        );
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

    /// Decodes loose digits, one to a character, and compares them with the `original` if there is one.
    pub fn of_digits(
        digits: Vec<u8>,
        encoder: &EncoderState,
        original: Option<&Message>,
        progress: &Progress,
    ) -> Result<DecodedFile, Error> {
        let (labels, mut tree) = (&encoder.labels, encoder.codebook.tree.clone());
        tree.lower_lone_leaf();
        let (alphabet, announces_end_symbol) =
            ((*labels.alphabet).clone(), encoder.options.end_symbol);
        let header = Header {
            alphabet,
            tree,
            announces_end_symbol,
            end: Some(0),
            ..Header::default()
        };
        // A format's own END is decoded like any symbol here, and may lie beyond the alphabet.
        let mut sink = CheckpointSink::new(&header.alphabet, original, progress);
        sink.counts_symbols = false;
        let mut reader = BitReader::new(&digits, Packing::Text, 0..u64::MAX);
        loop {
            let (start, mut symbols) = (reader.position(), Vec::new());
            let mut end = start;
            while symbols.len() < BATCH
                && let Ok(symbol) = decode_symbol(&header.tree, &mut reader)
                && reader.position() > end
                && !(announces_end_symbol && symbol == SymbolId::END)
            {
                symbols.push(symbol.0);
                end = reader.position();
            }
            sink.take(
                Symbols::Wide(&symbols),
                &[Batch {
                    start,
                    end,
                    symbols: symbols.len(),
                    limit: reader.end(),
                }],
            )?;
            if symbols.len() < BATCH {
                return Ok(DecodedFile::assemble(
                    Arc::new(digits),
                    None,
                    header,
                    sink,
                    Some(encoder),
                    labels.charset,
                ));
            }
        }
    }

    fn assemble(
        bytes: Arc<Vec<u8>>,
        format: Option<Format>,
        header: Header,
        sink: CheckpointSink<'_>,
        encoder: Option<&EncoderState>,
        charset: Charset,
    ) -> DecodedFile {
        let packing = format.map_or(Packing::Text, Format::packing);
        let codes = if header.tree.len() == 0 {
            CodeTable::default()
        } else {
            codes_of(&header.tree)
        };
        // Only the colours and the tree's position come from the encoder. Everything else is read from
        // the file.
        let labels = Labels::new(&header.alphabet, charset);
        let labels = match encoder {
            Some(encoder) => labels.coloured_like(&encoder.labels),
            None => labels.coloured(
                sink.counts
                    .heaviest_first()
                    .into_iter()
                    .chain(codes.iter().map(|entry| entry.0)),
            ),
        };
        let figure = match (&header.build, encoder) {
            (Some(record), _) => TreeFigure::new(
                header.tree.clone(),
                labels,
                Some((&record.leaf_weights(), Scale::default())),
            ),
            (None, Some(encoder)) => {
                TreeFigure::new(header.tree.clone(), labels, None).placed_like(&encoder.final_tree)
            }
            (None, None) => TreeFigure::new(header.tree.clone(), labels, None),
        };

        let mut tail = Code::empty(header.tree.radix());
        let last = sink
            .checkpoints
            .last()
            .filter(|_| header.count != Some(sink.symbols));
        let tail_end = last.map(|last| {
            let mut bits = BitReader::new(&bytes, packing, last.batch.end..last.batch.limit);
            walk(&header.tree, header.tree.root, &mut bits, |bit, _| {
                tail = tail.then(bit)
            })
        });
        // A complete code here is the end symbol's. Without one, it is surplus bits that the real
        // decoder never read.
        let has_end_symbol = header.announces_end_symbol
            || format.is_some_and(|format| format.rules().has_end_symbol);
        let tail_end = tail_end.filter(|end| {
            if end.is_ok() {
                has_end_symbol
            } else {
                !tail.is_empty()
            }
        });

        let shorter = sink
            .original
            .filter(|original| original.len() as u64 != sink.symbols)
            .map(|original| sink.symbols.min(original.len() as u64));
        DecodedFile {
            code_list: CodeList::by_code(&codes, &figure.labels),
            figure,
            tail: tail_end.map_or(Code::default(), |_| tail),
            difference: sink.difference.or(shorter),
            checkpoints: sink.checkpoints,
            symbols: sink.symbols,
            bits: sink.bits,
            counts: sink.counts,
            fault: None,
            is_typed: false,
            has_end_symbol,
            cached: Mutex::default(),
            bytes,
            format,
            packing,
            header,
            codes,
            tail_end,
        }
    }

    /// `None` for loose bits.
    pub fn layout(&self) -> Option<&'static HuffmanLayout> {
        Some(
            self.format?
                .layout()
                .ok()?
                .variant(self.header.announces_end_symbol),
        )
    }

    pub fn radix(&self) -> Radix {
        self.header.tree.radix()
    }

    pub fn is_binary(&self) -> bool {
        self.radix().is_binary()
    }

    /// `bit`, or `digit` if the code is not binary.
    pub fn unit(&self) -> &'static str {
        self.radix().unit()
    }

    pub fn units(&self) -> &'static str {
        self.radix().units()
    }

    pub fn stored_tree(&self) -> Option<StoredTree> {
        self.layout().map(|layout| layout.tree)
    }

    /// The part from which the reader gets the tree.
    pub fn tree_part(&self) -> FilePart {
        if self.stored_tree() == Some(StoredTree::Counts) {
            FilePart::Counts
        } else {
            FilePart::Codes
        }
    }

    pub fn is_chunked(&self) -> bool {
        self.layout().is_some_and(HuffmanLayout::is_chunked)
    }

    /// What the format says of one of the file's fields.
    pub fn explain(&self, field: &Field) -> Explanation {
        let (value, symbol, labels) = (
            field.value,
            field.value.symbol().unwrap_or_default(),
            self.labels(),
        );
        (field.kind.explain)(&NamedValue {
            value,
            label: labels.of(symbol),
            quoted: labels.quoted(symbol),
        })
    }

    /// Whether it has no fault, and matches the original if there is one.
    pub fn is_sound(&self) -> bool {
        self.difference.is_none() && self.fault.is_none()
    }

    /// The end symbol's code, if the decoder came to it.
    pub fn end_code(&self) -> Option<Code> {
        (self.tail_end == Some(Ok(SymbolId::END))).then_some(self.tail)
    }

    pub fn has_checksum(&self) -> bool {
        self.header
            .fields
            .iter()
            .rev()
            .any(|field| field.kind.part == FilePart::Checksum)
    }

    pub fn labels(&self) -> &Labels {
        &self.figure.labels
    }

    pub fn reader(&self, range: std::ops::Range<u64>) -> BitReader<'_> {
        BitReader::new(&self.bytes, self.packing, range)
    }

    /// The last batch whose checkpoint is `reached`, or else the first. Neighbouring steps nearly
    /// always want the same batch, so the latest few are kept.
    pub fn last_batch(&self, reached: impl Fn(&Checkpoint) -> bool) -> Arc<DecodedBatch> {
        let number = self.checkpoints.partition_point(reached).saturating_sub(1);
        let mut cached = self.cached.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(decoded) = cached.iter().find(|decoded| decoded.number == number) {
            return decoded.clone();
        }
        let checkpoint = self.checkpoints.get(number).copied().unwrap_or_default();
        let mut bits = self.reader(checkpoint.batch.start..checkpoint.batch.end);
        let next = |_| {
            decode_symbol(&self.header.tree, &mut bits)
                .ok()
                .map(|symbol| (symbol, (bits.position() - checkpoint.batch.start) as u32))
        };
        let (symbols, ends) = (0..checkpoint.batch.symbols).map_while(next).unzip();
        cached.truncate(2);
        cached.insert(
            0,
            Arc::new(DecodedBatch {
                checkpoint,
                number,
                symbols,
                ends,
            }),
        );
        cached[0].clone()
    }

    pub fn symbol(&self, index: u64) -> Option<SymbolId> {
        let decoded = self.last_batch(|checkpoint| checkpoint.symbols_before <= index);
        decoded
            .symbols
            .get((index - decoded.checkpoint.symbols_before) as usize)
            .copied()
    }

    /// The bits of all the symbols before this one.
    pub fn bits_before(&self, index: u64) -> u64 {
        let decoded = self.last_batch(|checkpoint| checkpoint.symbols_before <= index);
        let within = (index - decoded.checkpoint.symbols_before) as usize;
        decoded.checkpoint.bits_before + decoded.start_of(within)
    }

    /// How many symbols are complete once this many bits are read.
    pub fn symbols_within(&self, bits: u64) -> u64 {
        let decoded = self.last_batch(|checkpoint| checkpoint.bits_before <= bits);
        decoded.checkpoint.symbols_before
            + decoded.owner(bits - decoded.checkpoint.bits_before) as u64
    }

    /// A digit of the payload, counted from its first.
    pub fn digit(&self, number: u64) -> Option<Digit> {
        let after = self
            .checkpoints
            .partition_point(|checkpoint| checkpoint.bits_before <= number);
        let Checkpoint {
            batch, bits_before, ..
        } = self.checkpoints.get(after.checked_sub(1)?)?;
        self.reader(batch.start + number - bits_before..u64::MAX)
            .next_digit(self.radix())
    }

    /// A symbol's bits, as they lie in the file.
    pub fn code_at(&self, index: u64) -> Code {
        Code::from_digits(
            self.radix(),
            (self.bits_before(index)..self.bits_before(index + 1))
                .filter_map(|number| self.digit(number)),
        )
    }

    /// The whole text, by the quick decoder. Damage ends it early.
    pub fn text(&self) -> SymbolVec {
        let mut text = SymbolSink(SymbolVec::collect(
            &self.header.alphabet,
            self.symbols as usize,
            std::iter::empty(),
        ));
        if let Some(layout) = self.layout() {
            let (mut source, mut header) = (self.bytes.as_slice(), Header::default());
            let mut reader = Reader::new(&mut source, self.packing);
            _ = (layout.read_header)(&mut reader, &mut header)
                .and_then(|()| (layout.read_body)(&mut reader, &mut header, &mut text));
        }
        text.0
    }

    pub fn decoded(&self) -> impl Iterator<Item = SymbolId> + '_ {
        (0..self.symbols).map_while(|index| self.symbol(index))
    }

    /// The position after the last bit that was read: in bits, or in characters if the bits are written
    /// as text.
    pub fn payload_end(&self) -> Option<u64> {
        self.checkpoints
            .last()
            .map(|last| last.batch.end + self.tail.len() as u64)
    }
}
