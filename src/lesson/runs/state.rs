//! What every stage of the run-length lesson draws from.

use std::sync::Arc;

use super::pictures::{NotationView, PairedTextView, bits_band, pairs_band};
use super::reach::{Reach, RunDirection};
use super::storage::notated::NotatedRuns;
use super::storage::paired::PairedRuns;
use crate::format::{Error, Fault};
use crate::input::{Progress, RunError, RunOptions, WeightedText};
use crate::picture::{Charset, Labels, Line};
use crate::scene::{Band, Caption, MainPicture, Scene};
use crate::words::number;

/// The runs of a lesson, in one of the two ways of storing them.
#[derive(Clone)]
pub enum RunsLesson {
    /// An `rle` file: a byte for each count, and a byte for each symbol.
    Paired(Arc<PairedRuns>),
    /// As schools set it: in a notation, with counts of any number of bits.
    Notated(Arc<NotatedRuns>),
}

impl RunsLesson {
    pub fn of_text(
        input: &Arc<WeightedText>,
        charset: Charset,
        progress: &Progress,
    ) -> Result<RunsLesson, Error> {
        let runs = PairedRuns::of_text(input, charset, progress)?;
        Ok(RunsLesson::Paired(Arc::new(runs)))
    }

    pub fn of_file(bytes: Arc<Vec<u8>>, charset: Charset) -> Result<RunsLesson, Error> {
        let runs = PairedRuns::of_file(bytes, charset)?;
        Ok(RunsLesson::Paired(Arc::new(runs)))
    }

    pub fn in_notation(
        input: &WeightedText,
        options: RunOptions,
        charset: Charset,
    ) -> Result<RunsLesson, RunError> {
        let runs = NotatedRuns::new(input, options, charset)?;
        Ok(RunsLesson::Notated(Arc::new(runs)))
    }

    /// False for a file that came without its text.
    pub fn has_original(&self) -> bool {
        match self {
            RunsLesson::Paired(runs) => runs.round_trip.is_some(),
            RunsLesson::Notated(_) => true,
        }
    }

    /// The compressed file. A notation has none.
    pub fn stored_file(&self) -> Option<&[u8]> {
        match self {
            RunsLesson::Paired(runs) => Some(&runs.file.bytes),
            RunsLesson::Notated(_) => None,
        }
    }

    /// What is wrong with the file, if it is damaged.
    pub(super) fn fault(&self) -> Option<&Fault> {
        match self {
            RunsLesson::Paired(runs) => runs.file.fault.as_ref(),
            RunsLesson::Notated(_) => None,
        }
    }

    pub(super) fn labels(&self) -> &Labels {
        match self {
            RunsLesson::Paired(runs) => &runs.labels,
            RunsLesson::Notated(runs) => &runs.labels,
        }
    }

    /// The reach of a step that has dealt with every run.
    pub(super) fn finished(&self, direction: RunDirection) -> Reach {
        let (symbols, runs) = match self {
            RunsLesson::Paired(runs) => (runs.file.length, runs.file.runs),
            RunsLesson::Notated(runs) => (runs.text.letters.len(), runs.placed(direction).len()),
        };
        Reach {
            direction,
            symbols,
            runs,
            work: None,
        }
    }

    /// The text, as far as a step has got.
    pub(super) fn picture(&self, reach: Reach) -> MainPicture<'_> {
        match self {
            RunsLesson::Paired(runs) => PairedTextView::new(runs, reach).picture(),
            RunsLesson::Notated(runs) => NotationView::new(runs, reach).picture(),
        }
    }

    /// A step with the text as its picture, and above it what is stored.
    pub(super) fn scene(&self, reach: Reach, caption: Caption) -> Scene<'_> {
        Scene {
            progress: self.progress(reach),
            band: Some(self.band(reach)),
            ..Scene::new(self.picture(reach), caption)
        }
    }

    fn band(&self, reach: Reach) -> Band<'_> {
        match self {
            RunsLesson::Paired(runs) => pairs_band(runs, reach),
            RunsLesson::Notated(runs) => bits_band(runs, reach),
        }
    }

    fn progress(&self, reach: Reach) -> String {
        let all = self.finished(reach.direction);
        let (noun, done, total) = match (self, reach.direction) {
            (RunsLesson::Paired(_), RunDirection::Encoding) => {
                ("symbol", reach.symbols, all.symbols)
            }
            (RunsLesson::Paired(_), RunDirection::Decoding) => ("pair", reach.runs, all.runs),
            (RunsLesson::Notated(_), _) => ("run", reach.runs, all.runs),
        };
        format!("{noun} {} of {}", number(done), number(total))
    }

    /// The note under a listing on how much has been written, or read.
    pub(super) fn size_so_far(&self, reach: Reach) -> Line {
        Line::strong(match self {
            RunsLesson::Paired(_) => format!("bytes so far: {}", number(2 * reach.runs)),
            RunsLesson::Notated(runs) => format!("bits so far: {}", number(runs.bits_at(reach))),
        })
    }
}
