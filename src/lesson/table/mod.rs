//! The whole encoding at a glance: every symbol's figures, the text with its bits beneath it, and
//! the cost map.

mod error;
mod matching;
mod screen;
mod search;
mod sort;
mod symbols;
mod text_pane;

use std::cmp::Reverse;
use std::sync::Arc;

pub use error::NoTable;

use self::sort::Sort;
use self::text_pane::TextPane;
use super::cost_map::CostMap;
use super::huffman::{Encoded, FileReading, passage_of_file};
use super::kind::LessonKind;
use crate::codec::{CodeTable, Message, SymbolId, Weight, Weights};
use crate::input::{Scale, WeightedText};
use crate::picture::Labels;
use crate::words::{Choice, number};

/// The view that the keys move in. The first two share a screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Symbols,
    Text,
    Costs,
}

impl Choice for Pane {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Pane::Symbols, "symbols", "Table"),
        (Pane::Text, "text", "Text"),
        (Pane::Costs, "costs", "Cost map"),
    ];
}

pub struct EncodingTable {
    labels: Labels,
    codes: CodeTable,
    weights: Weights,
    scale: Scale,
    /// Whether the user gave the weights, which were otherwise counted in the text.
    from_table: bool,
    /// What is said of the round trip, if anything.
    verdict: Option<&'static str>,
    rows: Vec<SymbolId>,
    /// The index in `rows` of the chosen symbol.
    row: usize,
    sort: Sort,
    reversed: bool,
    pub pane: Pane,
    text: TextPane,
    pub map: CostMap,
    /// The result of the last search or sort, shown until the user moves.
    notice: Option<String>,
}

impl EncodingTable {
    pub fn of(kind: &LessonKind) -> Result<EncodingTable, NoTable> {
        match kind {
            LessonKind::Text(encoded)
            | LessonKind::Weights(encoded)
            | LessonKind::GivenCodes(encoded) => Ok(EncodingTable::of_encoded(encoded)),
            LessonKind::OpenedFile(reading) => EncodingTable::of_file(reading),
            LessonKind::Runs(_) => Err(NoTable::RunLength),
            LessonKind::Empty => Err(NoTable::NoCodes),
            LessonKind::Unusable(_) => Err(NoTable::UnusableCodes),
        }
    }

    fn of_encoded(encoded: &Encoded) -> EncodingTable {
        let encoder = &encoded.encoder;
        let input = &encoder.input;
        let verdict = match encoded.round_trip() {
            Some(true) => Some("Round trip verified."),
            Some(false) => Some("Round trip failed."),
            None => None,
        };
        EncodingTable {
            scale: input.scale,
            from_table: input.origin.is_table(),
            verdict,
            ..EncodingTable::new(
                &encoder.labels,
                &encoder.codebook.codes,
                input.clone(),
                encoder.passage.start,
            )
        }
    }

    fn of_file(reading: &FileReading) -> Result<EncodingTable, NoTable> {
        let file = &reading.decoded;
        if file.code_list.entries.is_empty() {
            return Err(NoTable::NoCodes);
        }
        let text = WeightedText {
            message: Message::new(file.header.alphabet.clone(), file.text()),
            weights: file.counts.clone(),
            ..WeightedText::default()
        };
        let first = passage_of_file(file).start;
        let mut table = EncodingTable::new(file.labels(), &file.codes, Arc::new(text), first);
        if !file.is_sound() {
            table.verdict = Some("The file is damaged.");
        }
        Ok(table)
    }

    /// The commonest symbol is first, and those that have a code but never occur are last. The
    /// text is shown from its symbol at `first`.
    fn new(
        labels: &Labels,
        codes: &CodeTable,
        text: Arc<WeightedText>,
        first: usize,
    ) -> EncodingTable {
        let counts = &text.weights;
        let mut rows = counts.heaviest_first();
        for (symbol, _) in codes.iter() {
            if counts.get(symbol) == 0 {
                rows.push(symbol);
            }
        }
        EncodingTable {
            labels: labels.clone(),
            codes: codes.clone(),
            weights: counts.clone(),
            scale: Scale::default(),
            from_table: false,
            verdict: None,
            rows,
            row: 0,
            sort: Sort::default(),
            reversed: false,
            pane: Pane::Symbols,
            map: CostMap::new(text.clone(), labels, codes, first),
            text: TextPane::new(text, first),
            notice: None,
        }
    }

    pub fn chosen(&self) -> SymbolId {
        self.rows[self.row]
    }

    /// The bits that all of a symbol's occurrences take together.
    fn used(&self, symbol: SymbolId) -> Weight {
        self.weights.get(symbol) * self.codes.length(symbol) as Weight
    }

    /// A weight, or a multiple of one, as it is shown.
    fn amount(&self, weight: Weight) -> String {
        if self.scale.is_whole() {
            number(weight)
        } else {
            self.scale.show(weight)
        }
    }

    /// Moves by rows in the table. The text moves by a line if `by` is 1 or -1, and otherwise by a
    /// page.
    pub fn scroll(&mut self, by: isize) {
        self.notice = None;
        match self.pane {
            Pane::Symbols => {
                self.row = self.row.saturating_add_signed(by).min(self.rows.len() - 1);
                self.text.forget_match();
            }
            Pane::Text => self.text.scroll(by, &self.labels, &self.codes),
            Pane::Costs => self.map.move_down(by),
        }
    }

    /// Moves the cost map's cursor.
    pub fn move_across(&mut self, by: isize) {
        self.notice = None;
        self.map.move_across(by);
    }

    pub fn jump(&mut self, to_end: bool) {
        self.notice = None;
        match self.pane {
            Pane::Symbols if to_end => self.row = self.rows.len() - 1,
            Pane::Symbols => self.row = 0,
            Pane::Text if to_end => self.text.jump_to_end(&self.labels, &self.codes),
            Pane::Text => self.text.jump_to(0),
            Pane::Costs => self.map.move_to(if to_end { usize::MAX } else { 0 }),
        }
    }

    pub fn show(&mut self, pane: Pane) {
        self.notice = None;
        self.pane = pane;
    }

    /// Sorts by the next column, or reverses the current order.
    pub fn sort(&mut self, reverse: bool) {
        if reverse {
            self.reversed = !self.reversed;
        } else {
            self.sort = self.sort.turned(1);
            self.reversed = false;
        }
        self.rows = self.sorted_rows();
        self.row = 0;
        self.pane = Pane::Symbols;

        let name = self.sort.name();
        let meaning = self.sort.meaning();
        let turned = if self.reversed {
            ", the other way round"
        } else {
            ""
        };
        self.notice = Some(format!("Sorted by {name}: {meaning}{turned}."));
    }

    fn sorted_rows(&self) -> Vec<SymbolId> {
        let mut rows = self.rows.clone();
        // The second sort is stable, so its ties stay in the order of their counts.
        rows.sort_by_key(|&symbol| self.labels.rank(symbol));
        match self.sort {
            Sort::Count => {}
            Sort::Symbol => rows.sort(),
            Sort::Code => rows.sort_by_key(|&symbol| {
                (self.codes.length(symbol), self.codes.get(symbol).copied())
            }),
            Sort::Bits => rows.sort_by_key(|&symbol| Reverse(self.used(symbol))),
        }
        if self.reversed {
            rows.reverse();
        }
        rows
    }
}
