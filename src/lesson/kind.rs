//! The kinds of lesson. Each holds what the codec made for it, and nothing else.

use std::sync::Arc;

use super::empty::EmptyStage;
use super::huffman::{
    DecodedFile, Encoded, EncoderState, FileReading, stages_of_file, stages_of_text,
};
use super::judging::{JudgeStage, JudgedCode};
use super::notated::{self, NotatedRuns};
use super::request::Request;
use super::runs::RunsLesson;
use super::stage::Stage;
use crate::scene::Forest;

pub enum Kind {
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
    /// Runs in a notation, with counts of any width.
    Notated(Arc<NotatedRuns>),
}

impl Kind {
    pub(super) fn stages(&self, request: &Request) -> Vec<Box<dyn Stage>> {
        match self {
            Kind::Empty => vec![Box::new(EmptyStage)],
            Kind::Text(encoded) | Kind::Weights(encoded) | Kind::GivenCodes(encoded) => {
                stages_of_text(encoded, request.stage_options())
            }
            Kind::OpenedFile(reading) => stages_of_file(reading, request.stage_options()),
            Kind::Unusable(judged) => vec![Box::new(JudgeStage(judged.clone()))],
            Kind::Runs(runs) => runs.stages(),
            Kind::Notated(runs) => notated::stages(runs),
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Kind::Empty)
    }

    pub fn encoded(&self) -> Option<&Encoded> {
        match self {
            Kind::Text(encoded) | Kind::Weights(encoded) | Kind::GivenCodes(encoded) => {
                Some(encoded)
            }
            Kind::Empty
            | Kind::OpenedFile(_)
            | Kind::Unusable(_)
            | Kind::Runs(_)
            | Kind::Notated(_) => None,
        }
    }

    pub fn encoder(&self) -> Option<&Arc<EncoderState>> {
        self.encoded().map(|encoded| &encoded.encoder)
    }

    /// What Huffman's decoder read: a file, or the given bits.
    pub fn decoded(&self) -> Option<&DecodedFile> {
        match self {
            Kind::Text(encoded) | Kind::Weights(encoded) | Kind::GivenCodes(encoded) => {
                Some(encoded.decoded())
            }
            Kind::OpenedFile(reading) => Some(&reading.decoded),
            Kind::Empty | Kind::Unusable(_) | Kind::Runs(_) | Kind::Notated(_) => None,
        }
    }

    /// The compressed file on screen.
    pub fn file(&self) -> Option<&[u8]> {
        match self {
            Kind::Runs(runs) => Some(runs.file()),
            _ => self
                .decoded()
                .filter(|decoded| decoded.format.is_some())
                .map(|decoded| &decoded.bytes[..]),
        }
    }

    /// The tree that the file is written with, or was read from it.
    pub fn finished_tree(&self) -> Option<Forest<'_>> {
        if let Kind::Unusable(judged) = self {
            return judged.figure.as_ref().map(Forest::whole);
        }
        let written_with = self.encoder().map(|encoder| &encoder.final_tree);
        written_with
            .or(self.decoded().map(|file| &file.figure))
            .map(Forest::whole)
    }

    /// Whether the user came with something to decode.
    pub(super) fn opens_at_decode(&self) -> bool {
        match self {
            Kind::Text(encoded) | Kind::Weights(encoded) | Kind::GivenCodes(encoded) => {
                encoded.decoded().is_typed
            }
            Kind::OpenedFile(_) => true,
            Kind::Runs(runs) => !runs.has_original(),
            Kind::Empty | Kind::Unusable(_) | Kind::Notated(_) => false,
        }
    }
}
