//! The encoder's side of a lesson: a text, its code, and pictures that several stages share.

use std::sync::Arc;

use super::forest::Figure;
use super::label::{Labels, brief, pad};
use super::picture::{Line, Role, Rows, Size, tape};
use super::scene::{Panel, Strip};
use crate::codec::{Code, CodeTable, SymbolId, Weight};
use crate::format::Plan;
use crate::input::Subject;
use crate::words::{bits, counted, number};

pub struct Study {
    pub subject: Arc<Subject>,
    pub plan: Plan,
    pub labels: Labels,
    /// False when only codes were given, so that any weights would be made up.
    pub weighted: bool,
    /// Huffman's tree or the given one, and the tree that the file is written with.
    pub first: Figure,
    pub last: Figure,
}

impl Study {
    pub fn new(subject: Arc<Subject>, plan: Plan, labels: Labels, weighted: bool) -> Study {
        let weights = weighted.then_some((&plan.weights, subject.scale));
        let [first, last] =
            [&plan.first_tree, &plan.tree].map(|tree| Figure::new(tree.clone(), labels.clone(), weights));
        Study { subject, plan, labels, weighted, first, last }
    }

    pub fn show(&self, weight: Weight) -> String {
        self.subject.scale.show(weight)
    }

    /// A sum of weight × length in words: bits if the weights are counts, and else an average.
    pub fn cost(&self, cost: Weight) -> String {
        cost_in_words(&self.subject, cost, self.plan.weights.total())
    }

    /// The text, with the symbol at `cursor` picked out.
    pub fn text_strip(&self, cursor: Option<usize>) -> Strip<'_> {
        let message = &self.subject.message;
        let symbol = move |index| match cursor {
            Some(cursor) if index == cursor => Line::active(self.labels.of(message.at(index))),
            Some(cursor) if index > cursor => Line::of(Role::Faint, self.labels.running(message.at(index))),
            _ => Line::plain(self.labels.running(message.at(index))),
        };
        Strip::new("text", move |width| tape(width, message.len(), cursor.unwrap_or(0), symbol))
    }

    /// What the stages before Encode work on: the text, or the table of weights.
    pub fn subject_strip(&self) -> Strip<'_> {
        let weights = &self.subject.weights;
        if !self.subject.from_table {
            let note =
                format!("{}, {} different", counted(self.subject.message.len(), "symbol"), number(weights.len()));
            return self.text_strip(None).noting(note);
        }
        let entry = |index: usize| {
            let symbol = weights.symbols()[index];
            let weight = if self.weighted { format!(" {}  ", self.show(weights.get(symbol))) } else { " ".into() };
            Line::of(Role::Strong, self.labels.of(symbol)).and(Role::Plain, weight)
        };
        Strip::new(if self.weighted { "weights" } else { "symbols" }, move |width| tape(width, weights.len(), 0, entry))
    }
}

pub fn cost_in_words(subject: &Subject, cost: Weight, total: Weight) -> String {
    if subject.scale.is_whole() {
        counted(cost, "bit")
    } else {
        format!("{} a symbol", bits(cost as f64 / total as f64))
    }
}

/// A code table, ready to be shown.
pub struct Listed {
    pub entries: Vec<(SymbolId, Code)>,
    labels: Labels,
    label_width: usize,
    code_width: usize,
}

impl Listed {
    pub fn new(entries: Vec<(SymbolId, Code)>, labels: &Labels) -> Listed {
        let label_width = labels.widest(entries.iter().map(|entry| entry.0));
        let code_width = entries
            .iter()
            .map(|entry| entry.1.len())
            .max()
            .map_or(1, |longest| if longest == 0 { 9 } else { longest.min(20) });
        Listed { entries, labels: labels.clone(), label_width, code_width }
    }

    /// From left to right in the tree.
    pub fn by_code(table: &CodeTable, labels: &Labels) -> Listed {
        Listed::new(table.by_code(), labels)
    }

    /// The row of a code, in a table sorted by code.
    pub fn row_of(&self, code: &Code) -> Option<usize> {
        self.entries.binary_search_by_key(code, |entry| entry.1).ok()
    }

    /// The first `count` rows, with a pointer at those in `pointed`. Their first `lit` bits are lit.
    pub fn panel(&self, count: usize, pointed: std::ops::Range<usize>, lit: usize) -> Panel<'_> {
        let width = (self.label_width + self.code_width + 5).max(9);
        let rows = Rows {
            heading: None,
            count,
            focus: if pointed.is_empty() {
                count.saturating_sub(1) * usize::from(count < self.entries.len())
            } else {
                pointed.start
            },
            column_width: Some(width),
        };
        let row = move |index: usize, _| {
            let (symbol, code) = self.entries[index];
            let (here, bits) = (pointed.contains(&index), brief(&code));
            let split = if !here {
                0
            } else if lit >= code.len() {
                bits.len()
            } else if code.len() > 20 {
                lit.min(8)
            } else {
                lit
            };
            let role = if here || lit == 0 || pointed.is_empty() { Role::Bits } else { Role::Faint };
            let label = Line::of(
                if here { Role::Lit } else { Role::Strong },
                pad(&self.labels.of(symbol), self.label_width + 2),
            );
            Line::pointer(here).then(label).and(Role::Lit, &bits[..split]).and(role, &bits[split..])
        };
        Panel::text("Codes", Size::new(width, self.entries.len()), move |view| rows.clone().paint(view, &row))
    }

    /// The first `count` entries on one line, for screens with no room for the panel.
    pub fn strip(&self, count: usize, active: Option<usize>) -> Strip<'_> {
        let entry = move |index: usize| {
            let (label, code) = (self.labels.of(self.entries[index].0), brief(&self.entries[index].1));
            let line = if Some(index) == active {
                Line::active(format!("{label} {code}"))
            } else {
                Line::of(Role::Strong, label).and(Role::Bits, format!(" {code}"))
            };
            line.and(Role::Plain, "  ")
        };
        Strip::new("codes", move |width| tape(width, count, active.unwrap_or(count), entry))
    }
}
