//! The kinds of lesson. Each holds what the codec made for it, and nothing else.

use std::sync::Arc;

use super::empty::EmptyStage;
use super::huffman::{
    DecodedFile, Encoded, EncoderState, FileReading, StageOptions, stages_of_file, stages_of_text,
};
use super::judging::{JudgeStage, JudgedCode};
use super::runs::RunsLesson;
use super::stage::Stage;
use crate::codec::Algorithm;
use crate::options::{Request, View};
use crate::scene::Forest;

pub enum LessonKind {
    /// The input has no symbols.
    Empty,
    /// Huffman's code for a text's own counts.
    Text(Encoded),
    /// Huffman's code for a table of weights.
    Weights(Encoded),
    /// The user's own codes, so no tree is built.
    GivenCodes(Encoded),
    /// A Huffman-coded file with no original, so there is only the decoder's side.
    OpenedFile(FileReading),
    /// Given codes that the lesson cannot encode with, so that they are only judged.
    Unusable(Arc<JudgedCode>),
    Runs(RunsLesson),
}

impl LessonKind {
    pub(super) fn stages(&self, request: &Request) -> Vec<Box<dyn Stage>> {
        match self {
            LessonKind::Empty => vec![Box::new(EmptyStage)],
            LessonKind::Text(encoded)
            | LessonKind::Weights(encoded)
            | LessonKind::GivenCodes(encoded) => {
                stages_of_text(encoded, file_name(request), stage_options(request))
            }
            LessonKind::OpenedFile(reading) => stages_of_file(reading, stage_options(request)),
            LessonKind::Unusable(judged) => vec![Box::new(JudgeStage(judged.clone()))],
            LessonKind::Runs(runs) => runs.stages(),
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, LessonKind::Empty)
    }

    pub fn encoded(&self) -> Option<&Encoded> {
        match self {
            LessonKind::Text(encoded)
            | LessonKind::Weights(encoded)
            | LessonKind::GivenCodes(encoded) => Some(encoded),
            LessonKind::Empty
            | LessonKind::OpenedFile(_)
            | LessonKind::Unusable(_)
            | LessonKind::Runs(_) => None,
        }
    }

    pub fn encoder(&self) -> Option<&Arc<EncoderState>> {
        self.encoded().map(|encoded| &encoded.encoder)
    }

    /// What Huffman's decoder read: a file, or the given bits.
    pub fn decoded(&self) -> Option<&DecodedFile> {
        match self {
            LessonKind::Text(encoded)
            | LessonKind::Weights(encoded)
            | LessonKind::GivenCodes(encoded) => Some(encoded.decoded()),
            LessonKind::OpenedFile(reading) => Some(&reading.decoded),
            LessonKind::Empty | LessonKind::Unusable(_) | LessonKind::Runs(_) => None,
        }
    }

    /// The compressed file on screen.
    pub fn file(&self) -> Option<&[u8]> {
        if let LessonKind::Runs(runs) = self {
            return runs.stored_file();
        }
        let decoded = self.decoded()?;
        decoded.format.is_some().then_some(&decoded.bytes[..])
    }

    /// The tree that the file is written with, or was read from it.
    pub fn finished_tree(&self) -> Option<Forest<'_>> {
        if let LessonKind::Unusable(judged) = self {
            return judged.figure.as_ref().map(Forest::whole);
        }
        match self.encoder() {
            Some(encoder) => Some(Forest::whole(&encoder.final_tree)),
            None => Some(Forest::whole(&self.decoded()?.figure)),
        }
    }

    /// Whether the user came with something to decode.
    pub(super) fn opens_at_decode(&self) -> bool {
        match self {
            LessonKind::Text(encoded)
            | LessonKind::Weights(encoded)
            | LessonKind::GivenCodes(encoded) => encoded.decoded().is_typed,
            LessonKind::OpenedFile(_) => true,
            LessonKind::Runs(runs) => !runs.has_original(),
            LessonKind::Empty | LessonKind::Unusable(_) => false,
        }
    }
}

fn stage_options(request: &Request) -> StageOptions {
    let Request {
        traversal,
        decoder,
        lookup_bits,
        view,
        options,
        ..
    } = *request;
    // These come from information theory, whose questions go on to ask for the figures.
    let is_theory = view == View::Columns
        || options.algorithm != Algorithm::Huffman
        || !options.radix.is_binary()
        || !options.block.is_single();
    StageOptions {
        traversal,
        decoder,
        lookup_bits,
        view,
        asks_for_limit: options.max_length.is_some(),
        shows_figures: request.figures || is_theory,
    }
}

/// The name of the file that the text came from, without its folders and safe to draw.
fn file_name(request: &Request) -> Option<String> {
    let name = request.content()?.path()?.file_name()?;
    Some(request.charset.clean(&name.to_string_lossy()).to_string())
}
