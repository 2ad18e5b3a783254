//! The payload: chunks of 16,384 symbols, each after its size in bits, each on a fresh byte.
//! No chunk depends on another, so they are coded side by side and on several threads.

use std::ops::Range;

use super::varint::{read_varint, write_varint};
use crate::codec::{
    BitReader, BitWriter, FastDecoder, FastEncoder, Halt, Lane, Packing, StoredId, Stuck,
    SymbolVec, codes_of,
};
use crate::format::common::{
    BATCH, BLOCK, Batch, ByteOutput, Contents, Error, Header, Reader, Sink, damaged, input_changed,
    missing_symbols, no_leaf, pipeline,
};
use crate::words::{counted, number};

/// How many chunks one thread decodes at once, interleaved.
const LANES: usize = 4;
/// A job takes no further chunk once it holds this many bytes.
const JOB_BYTES: usize = 1 << 20;

#[derive(Default)]
struct WriteJob {
    block: SymbolVec,
    chunk: BitWriter,
    bytes: Vec<u8>,
    /// Whether the block has a symbol with no code.
    failed: bool,
}

impl WriteJob {
    /// Fills `bytes` with the block's chunks, each after its size.
    fn encode(&mut self, encoder: &FastEncoder<'_>) {
        self.bytes.clear();
        for symbols in self.block.view().chunks(BATCH) {
            self.chunk.clear();
            self.failed |= encoder.encode(symbols, &mut self.chunk).is_err();
            self.bytes.extend(write_varint(self.chunk.len()));
            self.bytes.extend_from_slice(self.chunk.bytes());
        }
    }

    fn finish(&self, output: ByteOutput<'_>) -> Result<(), Error> {
        if self.failed {
            return Err(input_changed());
        }
        output.write_all(&self.bytes).map_err(Error::Write)
    }
}

pub fn write(contents: Contents<'_>, output: ByteOutput<'_>) -> Result<(), Error> {
    let encoder = FastEncoder::new(&contents.codebook.codes, Packing::HighFirst);
    pipeline(
        contents.count > BLOCK as u64,
        |job: &mut WriteJob| (contents.next_block)(&mut job.block),
        |job| job.encode(&encoder),
        |job| job.finish(output),
    )
}

struct Chunk {
    /// Where its bytes are in the job, and where the first of them is in the file.
    bytes: Range<usize>,
    offset: u64,
    bits: u64,
    symbols: usize,
    symbols_before: u64,
}

#[derive(Default)]
struct ReadJob<I> {
    bytes: Vec<u8>,
    chunks: Vec<Chunk>,
    symbols: Vec<I>,
    /// The chunks that were decoded, up to the first fault.
    batches: Vec<Batch>,
    fault: Option<Error>,
}

pub fn read<I: StoredId>(
    reader: &mut Reader<'_>,
    header: &Header,
    sink: &mut dyn Sink,
) -> Result<(), Error> {
    let count = header.count.unwrap_or(0);
    let decoder = FastDecoder::<I>::new(&header.tree, Packing::HighFirst);
    let mut source = ChunkSource {
        reader,
        count,
        fetched: 0,
        longest_code: codes_of(&header.tree).longest(),
    };
    pipeline(
        count > BLOCK as u64,
        |job: &mut ReadJob<I>| Ok(source.fill(job)),
        |job| decode(job, &decoder, count),
        |job| hand_over(job, sink),
    )
}

/// Reads the chunks from the file in order, without decoding them.
struct ChunkSource<'a, 'b> {
    reader: &'a mut Reader<'b>,
    /// The symbols of the whole text, and of the chunks that have been read.
    count: u64,
    fetched: u64,
    longest_code: usize,
}

impl ChunkSource<'_, '_> {
    /// Returns whether the job got any chunks, or a fault.
    fn fill<I>(&mut self, job: &mut ReadJob<I>) -> bool {
        job.bytes.clear();
        job.chunks.clear();
        while self.fetched < self.count
            && job.chunks.len() < BLOCK / BATCH
            && job.bytes.len() < JOB_BYTES
        {
            match self.next_chunk(&mut job.bytes) {
                Ok(chunk) => {
                    self.fetched += chunk.symbols as u64;
                    job.chunks.push(chunk);
                }
                // The chunks before the fault are still decoded, but none after it is read.
                Err(fault) => {
                    job.fault = Some(fault);
                    self.fetched = self.count;
                }
            }
        }
        !job.chunks.is_empty() || job.fault.is_some()
    }

    /// Appends the chunk's bytes to `bytes`.
    fn next_chunk(&mut self, bytes: &mut Vec<u8>) -> Result<Chunk, Error> {
        let reader = &mut *self.reader;
        let symbols = (self.count - self.fetched).min(BATCH as u64) as usize;
        let offset = reader.offset();
        if reader.at_end()? {
            return Err(missing_symbols(offset, self.count, self.fetched));
        }
        let most_bits = symbols * self.longest_code;
        let bits = read_varint(reader, "the payload's size")?;
        if bits > most_bits as u64 {
            let expected = format!(
                "at most {} for {}",
                counted(most_bits, "bit"),
                counted(symbols, "symbol")
            );
            return Err(damaged(
                offset,
                expected,
                format!("a size of {}", number(bits)),
            ));
        }
        let offset = reader.offset();
        let start = bytes.len();
        bytes.extend_from_slice(reader.window(bits.div_ceil(8) as usize)?);
        reader.skip(8 * (bytes.len() - start) as u64);
        Ok(Chunk {
            bytes: start..bytes.len(),
            offset,
            bits,
            symbols,
            symbols_before: self.fetched,
        })
    }
}

/// Gives the sink what was decoded, and then reports any fault.
fn hand_over<I: StoredId>(job: &mut ReadJob<I>, sink: &mut dyn Sink) -> Result<(), Error> {
    let decoded = job.batches.iter().map(|batch| batch.symbols).sum();
    sink.take(I::view(&job.symbols[..decoded]), &job.batches)?;
    match job.fault.take() {
        Some(fault) => Err(fault),
        None => Ok(()),
    }
}

fn decode<I: StoredId>(job: &mut ReadJob<I>, decoder: &FastDecoder<'_, I>, count: u64) {
    let symbols = job.chunks.iter().map(|chunk| chunk.symbols).sum();
    job.symbols.resize(symbols, I::default());
    let mut lanes = Vec::with_capacity(job.chunks.len());
    for (chunk, out) in job.chunks.iter().zip(job.symbols.chunks_mut(BATCH)) {
        let bytes = &job.bytes[chunk.bytes.clone()];
        lanes.push(Lane {
            bits: BitReader::new(bytes, Packing::HighFirst, 0..chunk.bits),
            out,
            decoded: 0,
        });
    }
    // Whole groups get most of the way together. Each lane is then finished on its own.
    let (groups, _) = lanes.as_chunks_mut::<LANES>();
    for group in groups {
        decoder.decode_together(group);
    }

    job.batches.clear();
    for (chunk, lane) in job.chunks.iter().zip(&mut lanes) {
        let stop = decoder.decode(lane);
        let start = chunk.offset * 8;
        let batch = Batch {
            symbols: lane.decoded,
            start,
            end: start + lane.bits.position(),
            limit: start + lane.bits.end(),
        };
        job.batches.push(batch);
        if let Some(fault) = fault_in(chunk, batch, stop, count) {
            job.fault = Some(fault);
            return;
        }
    }
}

/// A chunk's symbols must use up exactly its bits.
fn fault_in(chunk: &Chunk, batch: Batch, stop: Halt, count: u64) -> Option<Error> {
    let is_cut_short = batch.limit - batch.start < chunk.bits;
    let fault = match stop {
        Halt::Full if batch.bits() == chunk.bits => return None,
        Halt::Full => {
            let found = format!("{} left over", counted(chunk.bits - batch.bits(), "bit"));
            damaged(batch.end / 8, promised(chunk), found)
        }
        Halt::Stuck(Stuck::NoLeaf) | Halt::End => no_leaf(batch.end / 8),
        Halt::Stuck(Stuck::OutOfBits) if is_cut_short => {
            let done = chunk.symbols_before + batch.symbols as u64;
            missing_symbols(batch.limit / 8, count, done)
        }
        Halt::Stuck(Stuck::OutOfBits) => {
            let found = format!("only {}", number(batch.symbols));
            damaged(batch.limit.saturating_sub(1) / 8, promised(chunk), found)
        }
    };
    Some(fault)
}

/// What the file says that the chunk holds.
fn promised(chunk: &Chunk) -> String {
    let symbols = counted(chunk.symbols, "symbol");
    format!("{symbols} in {}", counted(chunk.bits, "bit"))
}
