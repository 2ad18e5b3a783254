//! The run-length lesson: Why, Encode, Decode and Verify.

mod bitmap;
mod decode;
mod encode;
mod file;
mod pictures;
mod verify;
mod why;

use std::io::{self, Write};
use std::sync::Arc;

use self::bitmap::Bitmap;
use self::file::RunFile;
use super::stage::Stage;
use crate::codec::{Alphabet, Weights};
use crate::format::{self, Error, Format, Options};
use crate::input::{Progress, WeightedText};
use crate::picture::{Charset, Labels};

struct Runs {
    file: RunFile,
    labels: Labels,
    bitmap: Option<Bitmap>,
}

impl Runs {
    /// Without the text's `counts`, the file's first runs decide the colours.
    fn new(bytes: Arc<Vec<u8>>, counts: Option<&Weights>, charset: Charset) -> Result<Arc<Runs>, Error> {
        let file = RunFile::new(bytes)?;
        let sample = (0..file.runs.min(1 << 16)).map(|number| file.run(number));
        let counts =
            counts.cloned().unwrap_or_else(|| sample.map(|run| (run.symbol.into(), run.count as u128)).collect());
        let labels = Labels::new(&Alphabet::default(), charset).coloured(counts.heaviest_first());
        Ok(Arc::new(Runs { bitmap: Bitmap::of(&file), file, labels }))
    }
}

/// The stages, and the file that they show.
pub type Staged = (Vec<Box<dyn Stage>>, Arc<Vec<u8>>);

pub fn of_text(input: &Arc<WeightedText>, charset: Charset, progress: &Progress) -> Result<Staged, Error> {
    let text = input.message.bytes();
    progress.begin("Encoding", text.len() as u64)?;
    let mut huffman = 0;
    let codebook = Options::default().codebook(&input.weights)?;
    let mut measure = CallbackWriter(|bytes: &[u8]| {
        huffman += bytes.len() as u64;
        Ok(())
    });
    format::write_message(&input.message, &codebook, &Options::default(), &mut measure, &|symbols| {
        progress.advance(symbols)
    })?;

    progress.begin("Finding runs", 0)?;
    let mut file = Vec::with_capacity(2 * crate::codec::count_runs(&text) as usize);
    let mut keep = CallbackWriter(|bytes: &[u8]| {
        file.extend_from_slice(bytes);
        progress.advance(bytes.len())
    });
    format::compress(io::Cursor::new(&text), &mut keep, &Options { format: Format::FOR_RUNS, ..Options::default() })?;

    progress.begin("Decoding", text.len() as u64)?;
    let mut rest = Some(&text[..]);
    let mut compare = CallbackWriter(|bytes: &[u8]| {
        rest = rest.and_then(|rest| rest.strip_prefix(bytes));
        progress.advance(bytes.len())
    });
    format::decompress(&file[..], &mut compare, Format::FOR_RUNS)?;

    let trip = verify::RoundTrip { matches: rest.is_some_and(<[u8]>::is_empty), original: input.clone(), huffman };
    let runs = Runs::new(Arc::new(file), Some(&input.weights), charset)?;
    let bytes = runs.file.bytes.clone();
    Ok((
        vec![
            Box::new(why::WhyStage(runs.clone())),
            Box::new(encode::EncodeStage(runs.clone())),
            Box::new(decode::DecodeStage(runs.clone())),
            Box::new(verify::VerifyStage { runs, trip: Some(trip) }),
        ],
        bytes,
    ))
}

pub fn of_file(bytes: Arc<Vec<u8>>, charset: Charset) -> Result<Staged, Error> {
    let runs = Runs::new(bytes.clone(), None, charset)?;
    Ok((vec![Box::new(decode::DecodeStage(runs.clone())), Box::new(verify::VerifyStage { runs, trip: None })], bytes))
}

/// A writer that only shows the bytes to a function.
struct CallbackWriter<F>(F);

impl<F: FnMut(&[u8]) -> Result<(), Error>> Write for CallbackWriter<F> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        (self.0)(bytes).map(|()| bytes.len()).map_err(io::Error::other)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
