//! The payload: chunks of 16,384 symbols, each after its size in bits, each on a fresh byte.
//! No chunk depends on another, so they are coded side by side and on several threads.

use std::ops::Range;

use super::varint::{read_varint, write_varint};
use crate::codec::{
    BitReader, BitWriter, FastDecoder, FastEncoder, Halt, Lane, Packing, StoredId, Stuck,
    SymbolVec, codes_of,
};
use crate::format::common::{
    BATCH, BLOCK, Batch, Contents, Error, Header, Reader, Sink, damaged, input_changed,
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
    failed: bool,
}

pub fn write(
    contents: Contents<'_>,
    emit: &mut (dyn FnMut(&[u8]) -> Result<(), Error> + Send),
) -> Result<(), Error> {
    let encoder = FastEncoder::new(&contents.codebook.codes, Packing::HighFirst);
    let encode = |job: &mut WriteJob| {
        job.bytes.clear();
        for symbols in job.block.view().chunks(BATCH) {
            job.chunk.clear();
            job.failed |= encoder.encode(symbols, &mut job.chunk).is_err();
            job.bytes.extend(write_varint(job.chunk.len()));
            job.bytes.extend_from_slice(job.chunk.bytes());
        }
    };
    pipeline(
        contents.count > BLOCK as u64,
        |job: &mut WriteJob| (contents.next_block)(&mut job.block),
        encode,
        |job| {
            if job.failed {
                Err(input_changed())
            } else {
                emit(&job.bytes)
            }
        },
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
    let longest = codes_of(&header.tree).longest();
    let decoder = FastDecoder::<I>::new(&header.tree, Packing::HighFirst);
    let mut fetched = 0;
    let fetch = |job: &mut ReadJob<I>| {
        job.bytes.clear();
        job.chunks.clear();
        while fetched < count && job.chunks.len() < BLOCK / BATCH && job.bytes.len() < JOB_BYTES {
            match fetch_chunk(reader, &mut job.bytes, fetched, count, longest) {
                Ok(chunk) => {
                    fetched += chunk.symbols as u64;
                    job.chunks.push(chunk);
                }
                // The chunks before the fault are still decoded.
                Err(fault) => (job.fault, fetched) = (Some(fault), count),
            }
        }
        Ok(!job.chunks.is_empty() || job.fault.is_some())
    };
    let finish = |job: &mut ReadJob<I>| {
        let decoded = job.batches.iter().map(|batch| batch.symbols).sum();
        sink.take(I::view(&job.symbols[..decoded]), &job.batches)?;
        job.fault.take().map_or(Ok(()), Err)
    };
    pipeline(
        count > BLOCK as u64,
        fetch,
        |job| decode(job, &decoder, count),
        finish,
    )
}

fn fetch_chunk(
    reader: &mut Reader<'_>,
    bytes: &mut Vec<u8>,
    symbols_before: u64,
    count: u64,
    longest: usize,
) -> Result<Chunk, Error> {
    let symbols = (count - symbols_before).min(BATCH as u64) as usize;
    let offset = reader.offset();
    if reader.at_end()? {
        return Err(missing_symbols(offset, count, symbols_before));
    }
    let bits = read_varint(reader, "the payload's size")?;
    if bits > (symbols * longest) as u64 {
        let expected = format!(
            "at most {} for {}",
            counted(symbols * longest, "bit"),
            counted(symbols, "symbol")
        );
        return Err(damaged(
            offset,
            expected,
            format!("a size of {}", number(bits)),
        ));
    }
    let (offset, start) = (reader.offset(), bytes.len());
    bytes.extend_from_slice(reader.window(bits.div_ceil(8) as usize)?);
    reader.skip(8 * (bytes.len() - start) as u64);
    Ok(Chunk {
        bytes: start..bytes.len(),
        offset,
        bits,
        symbols,
        symbols_before,
    })
}

fn decode<I: StoredId>(job: &mut ReadJob<I>, decoder: &FastDecoder<'_, I>, count: u64) {
    job.symbols.resize(
        job.chunks.iter().map(|chunk| chunk.symbols).sum(),
        I::default(),
    );
    let lane = |(chunk, out): (&Chunk, _)| Lane {
        bits: BitReader::new(
            &job.bytes[chunk.bytes.clone()],
            Packing::HighFirst,
            0..chunk.bits,
        ),
        out,
        decoded: 0,
    };
    let mut lanes: Vec<_> = job
        .chunks
        .iter()
        .zip(job.symbols.chunks_mut(BATCH))
        .map(lane)
        .collect();
    lanes
        .as_chunks_mut::<LANES>()
        .0
        .iter_mut()
        .for_each(|group| decoder.decode_together(group));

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
    let used = batch.end - batch.start;
    let expected = || {
        format!(
            "{} in {}",
            counted(chunk.symbols, "symbol"),
            counted(chunk.bits, "bit")
        )
    };
    Some(match stop {
        Halt::Full if used == chunk.bits => return None,
        Halt::Full => damaged(
            batch.end / 8,
            expected(),
            format!("{} left over", counted(chunk.bits - used, "bit")),
        ),
        Halt::Stuck(Stuck::NoLeaf) | Halt::End => no_leaf(batch.end / 8),
        Halt::Stuck(Stuck::OutOfBits) if batch.limit - batch.start < chunk.bits => missing_symbols(
            batch.limit / 8,
            count,
            chunk.symbols_before + batch.symbols as u64,
        ),
        Halt::Stuck(Stuck::OutOfBits) => damaged(
            batch.limit.saturating_sub(1) / 8,
            expected(),
            format!("only {}", number(batch.symbols)),
        ),
    })
}
