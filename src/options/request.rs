//! Everything that decides a lesson.

use std::sync::Arc;

use super::decoder::Decoder;
use super::view::View;
use crate::codec::{Digit, SymbolKind, Traversal};
use crate::format::{Format, Options};
use crate::input::{
    Content, InputError, LoadedInput, Progress, ReadOptions, RunOptions, SAMPLES, Source, Table,
    WeightedText,
};
use crate::picture::Charset;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Request {
    /// Without one, the symbols are those of `codes`, or else of the first sample.
    pub source: Option<Source>,
    pub reading: ReadOptions,
    pub options: Options,
    /// Whether `options.format` was asked for, and is not merely the default.
    pub format_chosen: bool,
    pub traversal: Traversal,
    pub decoder: Decoder,
    pub lookup_bits: Option<u8>,
    pub codes: Option<Table>,
    pub bits: Option<Vec<Digit>>,
    /// The payload bit to flip, counted from 0.
    pub flip: Option<u64>,
    pub charset: Charset,
    pub view: View,
    /// Whether the guided route stops at the worked figures, though nothing else calls for them.
    pub figures: bool,
    /// Whether the code is put to an examiner's tests.
    pub judge: bool,
    /// These matter only in the run-length lesson.
    pub runs: RunOptions,
}

impl Request {
    /// The same settings for another input.
    pub fn with_source(&self, source: Source) -> Request {
        let reading = ReadOptions {
            symbols: self.reading.symbols,
            ..ReadOptions::default()
        };
        // Judging that was for given codes ends with them.
        let judge = self.judge && self.codes.is_none();
        Request {
            source: Some(source),
            reading,
            codes: None,
            bits: None,
            flip: None,
            judge,
            ..self.clone()
        }
    }

    /// The source, with the first sample named if that is what the lesson is on.
    pub fn source_in_use(&self) -> Option<Source> {
        self.source
            .clone()
            .or(self.codes.is_none().then_some(Source::Sample(&SAMPLES[0])))
    }

    pub fn content(&self) -> Option<&Content> {
        self.source.as_ref()?.content()
    }

    /// What the lesson is about. It may hold any character.
    pub fn title(&self) -> String {
        match &self.source {
            Some(
                Source::Content(content)
                | Source::Weights {
                    table: Table::Saved(content),
                    ..
                },
            ) => content.name(),
            Some(Source::Text(text)) => text.chars().take(40).collect(),
            Some(Source::Sample(sample)) => sample.name.into(),
            Some(Source::Weights { .. }) => "weights".into(),
            None if self.codes.is_some() => "codes".into(),
            None => SAMPLES[0].name.into(),
        }
    }

    pub fn load(&self, progress: &Progress) -> Result<LoadedInput, InputError> {
        match (&self.source, &self.codes) {
            (None, Some(codes)) => Ok(LoadedInput::Plain(Arc::new(WeightedText::of_codes(
                codes,
                self.reading.symbols,
                &self.options,
            )?))),
            (source, _) => source
                .as_ref()
                .unwrap_or(&Source::Sample(&SAMPLES[0]))
                .load(
                    self.reading,
                    // A notation takes characters as they are, where the format would need them as bytes.
                    self.chosen_format()
                        .filter(|_| !self.is_notated() || self.reading.compressed),
                    progress,
                ),
        }
    }

    /// Whether `loaded`, which was read for this request, can be reused for the other.
    pub fn loads_like(&self, other: &Request, loaded: &LoadedInput) -> bool {
        let any_format = matches!(loaded, LoadedInput::Plain(input) if input.message.alphabet.is_bytewise() && input.message.alphabet.kind == SymbolKind::Chars);
        let same_source = self.source == other.source
            && (self.source.is_some()
                || (&self.codes, self.options) == (&other.codes, other.options));
        let same_format =
            (self.options.format, self.is_notated()) == (other.options.format, other.is_notated());
        same_source && self.reading == other.reading && (any_format || same_format)
    }

    pub fn is_notated(&self) -> bool {
        self.options.format.is_runs() && self.runs.are_given()
    }

    pub fn builds_like(&self, other: &Request) -> bool {
        (self.view, self.options.algorithm) == (other.view, other.options.algorithm)
    }

    pub fn chosen_format(&self) -> Option<Format> {
        (self.format_chosen || self.options.format != Format::default())
            .then_some(self.options.format)
    }
}
