//! The run-length lesson: Why, Encode, Decode and Verify.

mod bitmap;
mod decode;
mod encode;
mod file;
mod pictures;
mod state;
mod verify;
mod why;

use std::io::{self, Write};
use std::sync::Arc;

use self::state::Runs;
use self::verify::RoundTrip;
use super::stage::Stage;
use crate::codec::count_runs;
use crate::format::{self, Error, Format, Options};
use crate::input::{Progress, WeightedText};
use crate::picture::Charset;

pub struct RunsLesson {
    runs: Arc<Runs>,
    /// `None` for a file that came without its text.
    round_trip: Option<RoundTrip>,
}

impl RunsLesson {
    /// Encodes the text, decodes it again, and measures its Huffman file for comparison.
    pub fn of_text(
        input: &Arc<WeightedText>,
        charset: Charset,
        progress: &Progress,
    ) -> Result<RunsLesson, Error> {
        let text = input.message.bytes();
        progress.begin("Encoding", text.len() as u64)?;
        let mut huffman = 0;
        let codebook = Options::default().codebook(&input.weights)?;
        let mut measure = CallbackWriter(|bytes: &[u8]| {
            huffman += bytes.len() as u64;
            Ok(())
        });
        format::write_message(
            &input.message,
            &codebook,
            &Options::default(),
            &mut measure,
            &|symbols| progress.advance(symbols),
        )?;

        progress.begin("Finding runs", 0)?;
        let mut file = Vec::with_capacity(2 * count_runs(&text) as usize);
        let mut keep = CallbackWriter(|bytes: &[u8]| {
            file.extend_from_slice(bytes);
            progress.advance(bytes.len())
        });
        format::compress(
            io::Cursor::new(&text),
            &mut keep,
            &Options {
                format: Format::FOR_RUNS,
                ..Options::default()
            },
        )?;

        progress.begin("Decoding", text.len() as u64)?;
        let mut rest = Some(&text[..]);
        let mut compare = CallbackWriter(|bytes: &[u8]| {
            rest = rest.and_then(|rest| rest.strip_prefix(bytes));
            progress.advance(bytes.len())
        });
        format::decompress(&file[..], &mut compare, Format::FOR_RUNS)?;

        let trip = RoundTrip {
            matches: rest.is_some_and(<[u8]>::is_empty),
            original: input.clone(),
            huffman,
        };
        let runs = Runs::new(Arc::new(file), Some(&input.weights), charset)?;
        Ok(RunsLesson {
            runs,
            round_trip: Some(trip),
        })
    }

    pub fn of_file(bytes: Arc<Vec<u8>>, charset: Charset) -> Result<RunsLesson, Error> {
        Ok(RunsLesson {
            runs: Runs::new(bytes, None, charset)?,
            round_trip: None,
        })
    }

    pub fn has_original(&self) -> bool {
        self.round_trip.is_some()
    }

    pub fn file(&self) -> &[u8] {
        &self.runs.file.bytes
    }

    pub fn stages(&self) -> Vec<Box<dyn Stage>> {
        let (runs, mut stages) = (&self.runs, Vec::<Box<dyn Stage>>::new());
        if self.has_original() {
            stages.push(Box::new(why::WhyStage(runs.clone())));
            stages.push(Box::new(encode::EncodeStage(runs.clone())));
        }
        stages.push(Box::new(decode::DecodeStage(runs.clone())));
        stages.push(Box::new(verify::VerifyStage {
            runs: runs.clone(),
            trip: self.round_trip.clone(),
        }));
        stages
    }
}

/// A writer that passes the bytes to a function, and keeps none.
struct CallbackWriter<F>(F);

impl<F: FnMut(&[u8]) -> Result<(), Error>> Write for CallbackWriter<F> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        (self.0)(bytes)
            .map(|()| bytes.len())
            .map_err(io::Error::other)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
