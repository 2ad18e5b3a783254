//! The `rle` format: pairs of a count from 1 to 255 and a byte.

use std::io::{Read, Write};

use super::common::{Description, Error, Holds, Method, RunLayout, Signature, damaged};
use crate::codec::{MAX_RUN, Packing, Run, runs};

pub const FORMAT: Description = Description {
    name: "rle",
    about: "run-length encoding: pairs of a count and a byte",
    extension: "rle",
    signature: Signature::None,
    holds: Holds::Bytes,
    packing: Packing::HighFirst,
    is_standard: false,
    end_shows_damage: |_, end| end.size % 2 == 1,
    method: Method::Runs(RunLayout { write, read }),
};

/// How many bytes are read at a time. It is even, so no pair is cut in two.
const WINDOW: u64 = 1 << 16;
/// Most runs are no longer than this, and one store of a fixed size is quicker than a loop.
const SHORT_RUN: usize = 8;

/// Appends the next window of the input. Returns whether there was any.
fn read_window(input: &mut dyn Read, bytes: &mut Vec<u8>) -> Result<bool, Error> {
    let read = input.take(WINDOW).read_to_end(bytes).map_err(Error::Read)?;
    Ok(read > 0)
}

fn write(input: &mut dyn Read, output: &mut dyn Write) -> Result<(), Error> {
    let mut text = Vec::new();
    let mut pairs = Vec::new();
    loop {
        let more = read_window(input, &mut text)?;
        // Room for the worst case, in which each byte is a run.
        pairs.resize(2 * text.len(), 0);
        let slots = pairs.as_chunks_mut::<2>().0;
        let mut count = 0;
        for run in runs(&text, MAX_RUN) {
            slots[count] = [run.count as u8, *run.symbol];
            count += 1;
        }
        // The last run may continue in the next window, so it is not written yet.
        let finished = if more { count.saturating_sub(1) } else { count };
        output
            .write_all(&pairs[..2 * finished])
            .map_err(Error::Write)?;
        if !more {
            return Ok(());
        }
        let last_run = usize::from(pairs[2 * finished]);
        text.drain(..text.len() - last_run);
    }
}

/// The run at `offset` in a file, from the bytes there.
fn read_pair(bytes: &[u8], offset: u64) -> Result<Run<u8>, Error> {
    match *bytes {
        [0, ..] => Err(damaged(offset, "a count from 1 to 255", "0")),
        [count, symbol, ..] => Ok(Run {
            count: count.into(),
            symbol,
        }),
        _ => Err(damaged(
            offset + 1,
            "the byte that the last count belongs to",
            "the end of the file: it is cut short",
        )),
    }
}

fn read(input: &mut dyn Read, output: &mut dyn Write) -> Result<(), Error> {
    let mut pairs = Vec::new();
    let mut text = Vec::new();
    let mut offset = 0;
    loop {
        pairs.clear();
        if !read_window(input, &mut pairs)? {
            return Ok(());
        }
        let counts = pairs.iter().step_by(2).map(|&count| usize::from(count));
        text.resize(counts.sum::<usize>() + SHORT_RUN, 0);
        let mut filled = 0;
        let outcome: Result<(), Error> = pairs.chunks(2).try_for_each(|pair| {
            let run = read_pair(pair, offset)?;
            // What this stores beyond the run's end is overwritten by the next run.
            text[filled..filled + SHORT_RUN].fill(run.symbol);
            if run.count > SHORT_RUN {
                text[filled..filled + run.count].fill(run.symbol);
            }
            filled += run.count;
            offset += 2;
            Ok(())
        });
        // The runs before a fault are still written.
        output.write_all(&text[..filled]).map_err(Error::Write)?;
        outcome?;
    }
}
