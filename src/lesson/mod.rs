//! The lessons: what each step shows and says. Nothing here knows of terminals or keys.

mod address;
mod assemble;
mod cost_map;
mod empty;
mod error;
mod huffman;
mod judging;
mod kind;
mod overview;
mod places;
mod route;
mod runs;
mod stage;
mod table;
#[cfg(test)]
mod tests;
mod text_lines;
pub mod working;

use std::path::Path;
use std::sync::{Arc, OnceLock};

pub use address::{Address, AddressError, StepNumber};
pub use error::LessonError;
pub use huffman::{
    Decoding, Encoded, EncoderState, FileReading, FileSizes, LeafSwaps, TieComparison,
};
pub use judging::JudgedCode;
pub use kind::LessonKind;
pub use route::Place;
pub use stage::{Stage, StageName};
pub use table::{EncodingTable, NoTable, Pane};

use self::assemble::Assembly;
use crate::input::{LoadedInput, Progress, Source};
use crate::judge::Readback;
use crate::options::Request;
use crate::words::sentence;

pub struct Lesson {
    pub request: Request,
    /// The input as it was read, kept so that a change of settings need not read it again.
    pub loaded: LoadedInput,
    pub kind: LessonKind,
    /// Never empty.
    pub stages: Vec<Box<dyn Stage>>,
    /// What was adjusted, guessed or ignored.
    pub notices: Vec<String>,
    /// The codes of the user's table.
    given: Option<Arc<JudgedCode>>,
    readback: OnceLock<Readback>,
    route: OnceLock<Vec<Place>>,
}

impl Lesson {
    /// Runs the real codec on the request's input. `previous` is the lesson that this one replaces.
    pub fn new(
        request: Request,
        previous: Option<&Lesson>,
        progress: &Progress,
    ) -> Result<Lesson, LessonError> {
        let loaded = match previous {
            Some(old) if old.request.loads_like(&request, &old.loaded) => old.loaded.clone(),
            _ => request.load(progress)?,
        };
        let mut assembly = Assembly {
            request,
            loaded,
            notices: Vec::new(),
            judged: None,
            given: None,
            progress,
        };
        let kind = assembly.run()?;
        let mut stages = kind.stages(&assembly.request);
        if let Some(judged) = assembly.judged {
            let index = stages.partition_point(|stage| stage.name() < StageName::Judge);
            stages.insert(index, Box::new(judging::JudgeStage(judged)));
        }
        Ok(Lesson {
            request: assembly.request,
            loaded: assembly.loaded,
            kind,
            stages,
            notices: assembly.notices,
            given: assembly.given,
            readback: OnceLock::new(),
            route: OnceLock::new(),
        })
    }

    /// What was read from the user's tables. A sample is not one of them.
    pub fn readback(&self) -> &Readback {
        self.readback.get_or_init(|| {
            let has_weights = matches!(self.request.source, Some(Source::Weights { .. }));
            let input = self.loaded.plain().ok().filter(|_| has_weights);
            let given = self.given.as_ref().map(|judged| &judged.given);
            Readback::new(input.map(Arc::as_ref), given, self.request.charset)
        })
    }

    /// Which codes were worked out from the user's table, if any were.
    pub fn on_derivation(&self) -> Option<String> {
        self.given.as_ref()?.on_derivation()
    }

    /// What came of reading the input, in sentences: the notices, and any codes worked out.
    pub fn remarks(&self) -> Vec<String> {
        let notices = self.notices.iter().map(|notice| sentence(notice));
        notices.chain(self.on_derivation()).collect()
    }

    fn path(&self) -> Option<&Path> {
        Some(self.request.content()?.path()?)
    }

    /// A file's name without its folders.
    pub fn short_title(&self) -> String {
        match self.path().and_then(Path::file_name) {
            Some(name) => name.to_string_lossy().into(),
            None => self.request.title(),
        }
    }

    /// The title as the start of a new file's name, with nothing that a shell would trip on.
    pub fn file_stem(&self) -> String {
        const MOST_CHARS: usize = 40;
        let name = match self.path().and_then(Path::file_stem) {
            Some(stem) => stem.to_string_lossy().into(),
            None => self.request.title(),
        };
        let words: Vec<_> = name
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect();
        if words.is_empty() {
            "text".into()
        } else {
            words.join("-").chars().take(MOST_CHARS).collect()
        }
    }
}
