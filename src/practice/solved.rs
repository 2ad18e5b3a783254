//! A question's tree, built by the real codec, and what an answer key says of it.

use std::sync::Arc;

use super::error::{PracticeError, refuse};
use super::question::StudentTree;
use super::word_list::spelled;
use crate::codec::{NodeId, SymbolId, Weight};
use crate::input::{Progress, Source, Table};
use crate::lesson::{EncoderState, Lesson, TieComparison};
use crate::options::{Request, quote};
use crate::words::listed;

pub struct Solved {
    lesson: Lesson,
    pub encoder: Arc<EncoderState>,
}

impl Solved {
    pub fn text(text: &str, settings: &Request) -> Result<Solved, PracticeError> {
        Solved::of(settings.with_source(Source::Text(text.into())))
    }

    /// The symbols are named a, b, c and so on.
    pub fn weights(weights: &[impl ToString], settings: &Request) -> Result<Solved, PracticeError> {
        let entries = ('a'..)
            .zip(weights)
            .map(|(name, weight)| format!("{name}:{}", weight.to_string()));
        let table = Table::Typed(entries.collect::<Vec<_>>().join(","));
        Solved::of(settings.with_source(Source::Weights {
            table,
            message: None,
        }))
    }

    fn of(request: Request) -> Result<Solved, PracticeError> {
        let lesson = Lesson::new(request, None, &Progress::default())?;
        let Some(encoder) = lesson.kind.encoder().cloned() else {
            return refuse("an exercise needs a text");
        };
        Ok(Solved { lesson, encoder })
    }

    /// One cell for each symbol, in the order of the alphabet.
    pub fn row(&self, cell: impl Fn(SymbolId) -> String) -> Vec<String> {
        self.encoder
            .codebook
            .codes
            .iter()
            .map(|(symbol, _)| cell(symbol))
            .collect()
    }

    pub fn letters(&self) -> Vec<String> {
        self.row(|symbol| self.encoder.labels.of(symbol))
    }

    pub fn counts(&self) -> Vec<String> {
        self.row(|symbol| self.encoder.show(self.encoder.codebook.weights.get(symbol)))
    }

    pub fn codes(&self) -> Vec<String> {
        self.row(|symbol| self.encoder.code(symbol).to_string())
    }

    /// `a = 0, b = 10`
    pub fn codes_in_words(&self) -> String {
        let pairs = self
            .letters()
            .into_iter()
            .zip(self.codes())
            .map(|(letter, code)| format!("{letter}\u{a0}=\u{a0}{code}"));
        pairs.collect::<Vec<_>>().join(", ")
    }

    pub fn total(&self) -> Weight {
        self.encoder
            .codebook
            .codes
            .cost(&self.encoder.codebook.weights)
    }

    pub fn merges(&self) -> String {
        self.encoder
            .figures()
            .merges_in_words()
            .unwrap_or_default()
            .replace(" = ", "\u{a0}=\u{a0}")
    }

    /// The word's codes. It must have only this tree's letters.
    pub fn bits(&self, word: &str, between: &str) -> String {
        let EncoderState {
            final_tree,
            codebook,
            labels,
            ..
        } = &*self.encoder;
        let tree = StudentTree {
            figure: final_tree,
            codes: &codebook.codes,
            counts: &codebook.weights,
        };
        tree.bits(
            &spelled(word, &labels.alphabet, &codebook.weights).unwrap_or_default(),
            between,
        )
    }

    /// What ties decide in this tree.
    pub fn ties(&self) -> String {
        let Some(scene) = self
            .lesson
            .places()
            .map(|place| self.lesson.scene(place))
            .find(|scene| scene.tie)
        else {
            return match TieComparison::new(&self.encoder) {
                Some(_) => "Ties decide only which of two nodes goes left.".into(),
                None => "No tie decides anything, so only left and right can differ.".into(),
            };
        };
        let rivals = scene.forest().and_then(|forest| {
            Some((
                forest.figure.name(forest.active?),
                forest.figure.name(NodeId(forest.floor.as_ref()?.marked?)),
            ))
        });
        let first = rivals
            .map(|(taken, left)| format!(" At {}, {taken} ties with {left}.", scene.progress));
        format!("Ties allow other trees.{}", first.unwrap_or_default())
    }

    /// The groups of letters that have one count: `'b' and 'r'; 'c' and 'd'`.
    pub fn equals(&self) -> String {
        let EncoderState {
            ranked,
            codebook,
            labels,
            ..
        } = &*self.encoder;
        let groups = ranked
            .chunk_by(|&one, &other| codebook.weights.get(one) == codebook.weights.get(other));
        let named = groups.filter(|group| group.len() > 1).map(|group| {
            let mut names: Vec<_> = group.iter().map(|&symbol| labels.quoted(symbol)).collect();
            names.sort();
            listed(names, group.len(), usize::MAX, "and")
        });
        named.collect::<Vec<_>>().join("; ")
    }

    /// The command that judges these codes, so that a student's can be put in their place.
    pub fn check_command(&self) -> String {
        let EncoderState {
            labels, options, ..
        } = &*self.encoder;
        let name = |symbol| match labels.alphabet.spelling(symbol) {
            b" " => "space".into(),
            &[sign] if !sign.is_ascii_alphanumeric() => format!("{sign:#04x}"),
            _ => labels.whole(symbol),
        };
        let pairs = self.row(|symbol| format!("{}={}", name(symbol), self.encoder.code(symbol)));
        // `check` passes every right tree, so it has no use for the conventions.
        let options = crate::format::Options {
            first_bit: Default::default(),
            ties: None,
            order: Default::default(),
            ..*options
        };
        let request = Request {
            source: self.lesson.request.source.clone(),
            options,
            ..Request::default()
        };
        format!(
            "huffwalk check {} --codes {}",
            request.arguments().join(" "),
            quote(&pairs.join(","))
        )
    }
}
