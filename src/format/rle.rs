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

const WINDOW: u64 = 1 << 16;

fn write(input: &mut dyn Read, output: &mut dyn Write) -> Result<(), Error> {
    let (mut text, mut pairs) = (Vec::new(), Vec::new());
    loop {
        let more = input
            .take(WINDOW)
            .read_to_end(&mut text)
            .map_err(Error::Read)?
            > 0;
        pairs.resize(2 * text.len(), 0);
        let slots = pairs.as_chunks_mut::<2>().0.iter_mut();
        let count = runs(text.iter().copied(), MAX_RUN)
            .zip(slots)
            .map(|(run, slot)| *slot = [run.count as u8, run.symbol])
            .count();
        // The last run may continue in the next window, so it is not written yet.
        let finished = if more { count.saturating_sub(1) } else { count };
        output
            .write_all(&pairs[..2 * finished])
            .map_err(Error::Write)?;
        if !more {
            return Ok(());
        }
        text.drain(..text.len() - usize::from(pairs[2 * finished]));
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
    const SHORT: usize = 8;
    let (mut pairs, mut text, mut offset) = (Vec::new(), Vec::new(), 0);
    loop {
        pairs.clear();
        if input
            .take(WINDOW)
            .read_to_end(&mut pairs)
            .map_err(Error::Read)?
            == 0
        {
            return Ok(());
        }
        text.resize(
            pairs
                .iter()
                .step_by(2)
                .map(|&count| usize::from(count))
                .sum::<usize>()
                + SHORT,
            0,
        );
        let mut filled = 0;
        let outcome: Result<(), Error> = pairs.chunks(2).try_for_each(|pair| {
            let run = read_pair(pair, offset)?;
            // Most runs are short, and one store of a fixed size is quicker than a loop.
            text[filled..filled + SHORT].fill(run.symbol);
            if run.count > SHORT {
                text[filled..filled + run.count].fill(run.symbol);
            }
            filled += run.count;
            offset += 2;
            Ok(())
        });
        output.write_all(&text[..filled]).map_err(Error::Write)?;
        outcome?;
    }
}
