//! Runs as the byte pairs of an `rle` file. Nothing is kept for each run, so the text may be large.

use std::io::{self, Write};
use std::sync::Arc;

use super::bitmap::Bitmap;
use super::run_file::RunFile;
use crate::codec::{Alphabet, Weights, count_runs};
use crate::format::{self, Error, Format, Options};
use crate::input::{Progress, WeightedText};
use crate::picture::{Charset, Labels};

/// Without the text's own counts, so many of a file's first runs decide the colours.
const SAMPLED_RUNS: usize = 1 << 16;

pub struct PairedRuns {
    pub file: RunFile,
    pub labels: Labels,
    pub bitmap: Option<Bitmap>,
    /// `None` for a file that came without its text.
    pub round_trip: Option<PairedRoundTrip>,
}

pub struct PairedRoundTrip {
    pub original: Arc<WeightedText>,
    /// Whether the file decodes to the original.
    pub matches: bool,
    /// The size of the same text's Huffman file.
    pub huffman_bytes: u64,
}

impl PairedRuns {
    /// Encodes the text, decodes it again, and measures its Huffman file for comparison.
    pub fn of_text(
        input: &Arc<WeightedText>,
        charset: Charset,
        progress: &Progress,
    ) -> Result<PairedRuns, Error> {
        let text = input.message.bytes();
        progress.begin("Encoding", text.len() as u64)?;
        let huffman_bytes = huffman_file_size(input, progress)?;
        progress.begin("Finding runs", 0)?;
        let bytes = write_pairs(&text, progress)?;
        progress.begin("Decoding", text.len() as u64)?;
        let matches = decodes_to(&bytes, &text, progress)?;

        let file = RunFile::new(Arc::new(bytes))?;
        Ok(PairedRuns {
            round_trip: Some(PairedRoundTrip {
                original: input.clone(),
                matches,
                huffman_bytes,
            }),
            ..PairedRuns::new(file, &input.weights, charset)
        })
    }

    pub fn of_file(bytes: Arc<Vec<u8>>, charset: Charset) -> Result<PairedRuns, Error> {
        let file = RunFile::new(bytes)?;
        let sample = file.pairs().iter().take(SAMPLED_RUNS);
        let counts: Weights = sample
            .map(|&[count, symbol]| (symbol.into(), u128::from(count)))
            .collect();
        Ok(PairedRuns::new(file, &counts, charset))
    }

    fn new(file: RunFile, counts: &Weights, charset: Charset) -> PairedRuns {
        PairedRuns {
            labels: Labels::new(&Alphabet::default(), charset).coloured(counts.heaviest_first()),
            bitmap: Bitmap::of(&file),
            file,
            round_trip: None,
        }
    }

    pub fn average_run(&self) -> f64 {
        self.file.length as f64 / self.file.runs.max(1) as f64
    }
}

fn huffman_file_size(input: &WeightedText, progress: &Progress) -> Result<u64, Error> {
    let options = Options::default();
    let codebook = options.codebook(&input.weights)?;
    let mut size = 0;
    let mut counter = CallbackWriter(|bytes: &[u8]| {
        size += bytes.len() as u64;
        Ok(())
    });
    format::write_message(
        &input.message,
        &codebook,
        &options,
        &mut counter,
        &|symbols| progress.advance(symbols),
    )?;
    Ok(size)
}

fn write_pairs(text: &[u8], progress: &Progress) -> Result<Vec<u8>, Error> {
    let mut file = Vec::with_capacity(2 * count_runs(text) as usize);
    let mut keeper = CallbackWriter(|bytes: &[u8]| {
        file.extend_from_slice(bytes);
        progress.advance(bytes.len())
    });
    let options = Options {
        format: Format::FOR_RUNS,
        ..Options::default()
    };
    format::compress(io::Cursor::new(text), &mut keeper, &options)?;
    Ok(file)
}

fn decodes_to(file: &[u8], text: &[u8], progress: &Progress) -> Result<bool, Error> {
    // The part of the text that is still to come, or `None` once the output has differed.
    let mut rest = Some(text);
    let mut comparer = CallbackWriter(|bytes: &[u8]| {
        rest = rest.and_then(|rest| rest.strip_prefix(bytes));
        progress.advance(bytes.len())
    });
    format::decompress(file, &mut comparer, Format::FOR_RUNS)?;
    Ok(rest.is_some_and(|rest| rest.is_empty()))
}

/// A writer that passes the bytes to a function, and keeps none.
struct CallbackWriter<F>(F);

impl<F: FnMut(&[u8]) -> Result<(), Error>> Write for CallbackWriter<F> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        (self.0)(bytes).map_err(io::Error::other)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
