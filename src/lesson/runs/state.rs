//! What every stage of the run-length lesson draws from.

use std::sync::Arc;

use super::bitmap::Bitmap;
use super::file::RunFile;
use crate::codec::{Alphabet, Weights};
use crate::format::Error;
use crate::picture::{Charset, Labels};

pub struct Runs {
    pub file: RunFile,
    pub labels: Labels,
    pub bitmap: Option<Bitmap>,
}

impl Runs {
    /// Without the text's `counts`, the file's first runs decide the colours.
    pub fn new(
        bytes: Arc<Vec<u8>>,
        counts: Option<&Weights>,
        charset: Charset,
    ) -> Result<Arc<Runs>, Error> {
        let file = RunFile::new(bytes)?;
        let sample = (0..file.runs.min(1 << 16)).map(|number| file.run(number));
        let counts = counts.cloned().unwrap_or_else(|| {
            sample
                .map(|run| (run.symbol.into(), run.count as u128))
                .collect()
        });
        let labels = Labels::new(&Alphabet::default(), charset).coloured(counts.heaviest_first());
        Ok(Arc::new(Runs {
            bitmap: Bitmap::of(&file),
            file,
            labels,
        }))
    }
}
