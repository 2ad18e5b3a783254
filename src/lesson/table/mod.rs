//! The whole encoding at a glance: every symbol's figures, and the text with its bits beneath it.

mod error;
mod symbols;
mod text_pane;

use self::error::refuse;
use self::text_pane::{Text, TextPane};
use super::huffman::{EncoderState, FileReading};
use super::kind::LessonKind;
use crate::codec::{CodeTable, SymbolId, Weight, Weights, brief};
use crate::input::{Scale, symbol_named};
use crate::picture::{Area, Canvas, Labels, Line, Role};
use crate::scene::{Caption, MainPicture, Scene, caption};
use crate::words::{Choice, counted, measured, number, percent, quoted, times};
pub use error::NoTable;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sort {
    #[default]
    Count,
    Symbol,
    Code,
    Bits,
}

impl Choice for Sort {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Sort::Count, "count", "commonest first"),
        (
            Sort::Symbol,
            "symbol",
            "by character number, so A to Z and then a to z",
        ),
        (Sort::Code, "code", "shortest code first"),
        (Sort::Bits, "bits used", "most bits first"),
    ];
}

/// The half of the screen that the keys move in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Symbols,
    Text,
}

pub struct EncodingTable {
    labels: Labels,
    codes: CodeTable,

    weights: Weights,
    scale: Scale,
    from_table: bool,
    /// What is said of the round trip.
    verdict: &'static str,
    rows: Vec<SymbolId>,
    row: usize,
    sort: Sort,
    reversed: bool,
    pub pane: Pane,
    reader: TextPane,
    /// The result of the last search, shown until the user moves.
    found: Option<String>,
}

impl EncodingTable {
    pub fn of(kind: &LessonKind) -> Result<EncodingTable, NoTable> {
        let (labels, codes, weights, text, verdict) = match kind {
            LessonKind::Text(encoded)
            | LessonKind::Weights(encoded)
            | LessonKind::GivenCodes(encoded) => {
                let EncoderState {
                    labels,
                    codebook,
                    input,
                    ..
                } = &*encoded.encoder;
                let verdict = match encoded.round_trip() {
                    None => "",
                    Some(true) => " Round trip verified.",
                    Some(false) => " Round trip failed.",
                };
                (
                    labels,
                    &codebook.codes,
                    &input.weights,
                    Text::Original(input.clone()),
                    verdict,
                )
            }
            LessonKind::OpenedFile(FileReading { decoded: file, .. })
                if !file.code_list.entries.is_empty() =>
            {
                let verdict = if file.is_sound() {
                    ""
                } else {
                    " The file is damaged."
                };
                (
                    file.labels(),
                    &file.codes,
                    &file.counts,
                    Text::Decoded(file.text()),
                    verdict,
                )
            }
            LessonKind::Runs(_) | LessonKind::Notated(_) => {
                return refuse("run-length encoding has no codes to list");
            }
            LessonKind::OpenedFile(_) | LessonKind::Empty => {
                return refuse("there are no codes to list");
            }
            LessonKind::Unusable(_) => {
                return refuse("these codes cannot encode a text, so there is no encoding to list");
            }
        };
        let input = kind.encoder().map(|encoder| &encoder.input);
        let unused = codes
            .iter()
            .map(|entry| entry.0)
            .filter(|&symbol| weights.get(symbol) == 0);
        Ok(EncodingTable {
            rows: weights.heaviest_first().into_iter().chain(unused).collect(),
            labels: labels.clone(),
            codes: codes.clone(),

            weights: weights.clone(),
            scale: input.map(|input| input.scale).unwrap_or_default(),
            from_table: input.is_some_and(|input| input.origin.is_table()),
            verdict,
            row: 0,
            sort: Sort::default(),
            reversed: false,
            pane: Pane::Symbols,
            reader: TextPane::new(text),
            found: None,
        })
    }

    pub fn chosen(&self) -> SymbolId {
        self.rows[self.row]
    }

    fn choose(&mut self, symbol: SymbolId) {
        self.row = self
            .rows
            .iter()
            .position(|&other| other == symbol)
            .unwrap_or(self.row);
    }

    fn used(&self, symbol: SymbolId) -> Weight {
        self.weights.get(symbol) * self.codes.length(symbol) as Weight
    }

    /// Moves by rows in the table. The text moves by a line if `by` is 1 or -1, and otherwise by a page.
    pub fn scroll(&mut self, by: isize) {
        self.found = None;
        match self.pane {
            Pane::Symbols => {
                self.row = self.row.saturating_add_signed(by).min(self.rows.len() - 1);
                self.reader.forget_match();
            }
            Pane::Text => self.reader.scroll(by, &self.labels, &self.codes),
        }
    }

    pub fn jump(&mut self, to_end: bool) {
        self.found = None;
        match self.pane {
            Pane::Symbols => self.row = if to_end { self.rows.len() - 1 } else { 0 },
            Pane::Text => self.reader.jump(to_end, &self.labels, &self.codes),
        }
    }

    pub fn switch_pane(&mut self) {
        (self.pane, self.found) = (
            if self.pane == Pane::Symbols {
                Pane::Text
            } else {
                Pane::Symbols
            },
            None,
        );
    }

    /// Sorts by the next column, or reverses the current order.
    pub fn sort(&mut self, reverse: bool) {
        (self.sort, self.reversed) = if reverse {
            (self.sort, !self.reversed)
        } else {
            (self.sort.turned(1), false)
        };
        let mut rows = std::mem::take(&mut self.rows);
        rows.sort_by_key(|&symbol| self.labels.rank(symbol));
        match self.sort {
            Sort::Count => {}
            Sort::Symbol => rows.sort(),
            Sort::Code => rows.sort_by_key(|&symbol| {
                (self.codes.length(symbol), self.codes.get(symbol).copied())
            }),
            Sort::Bits => rows.sort_by_key(|&symbol| std::cmp::Reverse(self.used(symbol))),
        }
        if self.reversed {
            rows.reverse();
        }
        let turned = if self.reversed {
            ", the other way round"
        } else {
            ""
        };
        self.found = Some(format!(
            "Sorted by {}: {}{turned}.",
            self.sort.name(),
            self.sort.meaning()
        ));
        (self.rows, self.row, self.pane) = (rows, 0, Pane::Symbols);
    }

    /// Searches the table for a symbol, by its name or its label, and the text for that symbol or a
    /// longer phrase. With `again`, the search continues after the last match.
    pub fn find(&mut self, typed: &str, again: bool) {
        let alphabet = &self.labels.alphabet;
        let coded = |spelling: &[u8]| {
            alphabet
                .find(spelling)
                .filter(|&symbol| self.codes.get(symbol).is_some())
        };
        let labelled = || {
            self.rows
                .iter()
                .copied()
                .find(|&symbol| self.labels.of(symbol) == typed)
        };
        let named = || coded(symbol_named(typed).as_bytes());
        let phrase: Option<Vec<_>> = match coded(typed.as_bytes()).or_else(labelled).or_else(named)
        {
            Some(symbol) => Some(vec![symbol]),
            None if alphabet.is_bytewise() => typed.bytes().map(|byte| coded(&[byte])).collect(),
            None => typed
                .chars()
                .map(|c| coded(c.to_string().as_bytes()))
                .collect(),
        };
        let at = phrase
            .as_ref()
            .and_then(|phrase| self.reader.find(phrase, again));
        self.found = match (phrase.as_deref(), at) {
            _ if typed.is_empty() => None,
            (Some(&[symbol]), _) => {
                self.choose(symbol);
                None
            }
            (Some(phrase), Some(at)) => {
                let length: usize = phrase.iter().map(|&symbol| self.codes.length(symbol)).sum();
                Some(format!(
                    "{} is at symbol {}, and takes {}.",
                    quoted(typed),
                    number(at + 1),
                    counted(length, self.codes.unit())
                ))
            }
            _ => Some(format!("There is no {} here.", quoted(typed))),
        };
    }

    fn caption(&self) -> Caption {
        let (symbol, total) = (self.chosen(), self.weights.total().max(1) as f64);
        let length = |symbol| {
            (self.codes.radix().byte_length() * self.labels.alphabet.spelling(symbol).len())
                as Weight
        };
        let plain = self
            .weights
            .iter()
            .map(|(symbol, weight)| weight.saturating_mul(length(symbol)))
            .fold(0, Weight::saturating_add);
        let coded = self.codes.cost(&self.weights);
        let sizes = match self.scale.is_whole() {
            true => format!(
                "{} become {}",
                counted(plain, self.codes.unit()),
                number(coded)
            ),
            false => format!(
                "{} a symbol become {}",
                measured(plain as f64 / total, self.codes.unit()),
                measured(coded as f64 / total, self.codes.unit())
            ),
        };
        let saved = if coded < plain {
            format!(": {} saved", percent((plain - coded) as f64, plain as f64))
        } else {
            String::new()
        };
        let (name, weight, code) = (
            self.labels.quoted(symbol),
            self.weights.get(symbol),
            self.codes.get(symbol).copied().unwrap_or_default(),
        );
        let often = if self.from_table {
            format!("weighs {}", self.scale.show(weight))
        } else {
            format!("occurs {}", times(weight))
        };
        let about = match self.pane {
            Pane::Symbols => format!(
                "{name} {often}. Its code, {}, has {}, so it uses {}.",
                brief(&code),
                counted(code.len(), self.codes.unit()),
                self.amount(self.used(symbol))
            ),
            Pane::Text => self.reader.position(),
        };
        caption(
            format!("{sizes}{saved}.{}", self.verdict),
            self.found.clone().unwrap_or(about),
        )
    }

    fn amount(&self, weight: Weight) -> String {
        if self.scale.is_whole() {
            number(weight)
        } else {
            self.scale.show(weight)
        }
    }

    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (in_text, wanted) = (
            self.pane == Pane::Text,
            self.rows.len().min(1000) as i32 + 1,
        );
        let table = match canvas.height {
            ..10 if in_text => 0,
            ..10 => canvas.height,
            height if in_text => wanted.min(height / 3),
            height => wanted.min(height - 6).min((height * 2 / 3).max(11)),
        };
        self.paint_symbols(&mut canvas.part(Area::new(0, 0, canvas.width, table)));
        let top = table + i32::from(table > 0 && canvas.height - table > 6);
        let legend = self.labels.legend(|symbol| self.weights.get(symbol) > 0);
        let title = Line::of(
            if in_text { Role::Lit } else { Role::Faint },
            format!("the text, and its {}", self.codes.units()),
        );
        canvas.text(
            0,
            top,
            Line::pointer(in_text)
                .then(title)
                .and(Role::Faint, format!("   {legend}")),
        );
        self.reader.paint(
            &mut canvas.below(top + 1),
            &self.labels,
            &self.codes,
            self.chosen(),
        );
    }

    pub fn scene(&self) -> Scene<'_> {
        Scene::new(
            MainPicture::free(0, |canvas| self.paint(canvas)),
            self.caption(),
        )
    }
}
