//! The lessons: what each step shows and says. Nothing here knows of terminals or keys.

mod address;
mod assemble;
mod empty;
mod error;
mod huffman;
mod judging;
mod kind;
mod notated;
mod overview;
mod places;
mod route;
mod runs;
mod stage;
mod table;
#[cfg(test)]
mod tests;
pub mod working;

pub use error::LessonError;
use std::sync::OnceLock;

pub use address::{Address, StepNumber};
pub use huffman::{
    Decoding, Encoded, EncoderState, FileReading, FileSizes, LeafSwaps, TieComparison,
};
pub use judging::JudgedCode;
pub use kind::LessonKind;
pub use route::Place;
pub use stage::{Stage, StageName};
pub use table::{EncodingTable, NoTable, Pane};

use self::assemble::Assembly;
use crate::input::{LoadedInput, Progress};
use crate::options::Request;

pub struct Lesson {
    pub request: Request,
    /// The input as it was read, kept so that a change of settings need not read it again.
    pub loaded: LoadedInput,
    pub kind: LessonKind,
    /// Never empty.
    pub stages: Vec<Box<dyn Stage>>,
    /// What was adjusted, guessed or ignored.
    pub notices: Vec<String>,
    route: OnceLock<Vec<Place>>,
}

impl Lesson {
    /// Runs the real codec on the request's input. `previous` is the lesson that this one replaces.
    pub fn new(
        request: Request,
        previous: Option<&Lesson>,
        progress: &Progress,
    ) -> Result<Lesson, LessonError> {
        let loaded = match previous
            .filter(|previous| previous.request.loads_like(&request, &previous.loaded))
        {
            Some(previous) => previous.loaded.clone(),
            None => request.load(progress)?,
        };
        let mut assembly = Assembly {
            request,
            loaded,
            notices: Vec::new(),
            judged: None,
            progress,
        };
        let kind = assembly.run()?;
        let Assembly {
            request,
            loaded,
            notices,
            judged,
            ..
        } = assembly;
        let mut stages = kind.stages(&request);
        if let Some(judged) = judged {
            stages.insert(
                stages.partition_point(|stage| stage.name() < StageName::Judge),
                Box::new(judging::JudgeStage(judged)),
            );
        }
        Ok(Lesson {
            stages,
            request,
            loaded,
            kind,
            notices,
            route: OnceLock::new(),
        })
    }

    /// A file's name without its folders.
    pub fn short_title(&self) -> String {
        let name = self
            .request
            .content()
            .and_then(|content| content.path()?.file_name());
        name.map_or_else(
            || self.request.title(),
            |name| name.to_string_lossy().into(),
        )
    }

    /// The title as the start of a new file's name, with nothing that a shell would trip on.
    pub fn file_stem(&self) -> String {
        let path = self
            .request
            .content()
            .and_then(|content| content.path()?.file_stem());
        let name = path.map_or_else(
            || self.request.title(),
            |stem| stem.to_string_lossy().into(),
        );
        let words: Vec<_> = name
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect();
        if words.is_empty() {
            "text".into()
        } else {
            words.join("-").chars().take(40).collect()
        }
    }
}
