//! Which column holds what: by its heading, or else by what its cells look like.

use super::error::{ClassError, refuse};
use super::headings::{Heading, symbol_headed};
use super::rows::Row;
use super::shapes::{is_code, is_codes, is_weights, rejoined};
use crate::codec::Radix;
use crate::words::{listed, quoted};

/// Titles may stand above the headings, in up to this many rows.
const MOST_TITLES: usize = 10;
/// The rows that are looked at, to see what a column holds.
const SAMPLE: usize = 200;

#[derive(Clone, Copy)]
pub struct Need {
    pub radix: Radix,
    /// Whether the rows must say what text or weights the codes are for.
    pub question: bool,
}

#[derive(Default)]
pub struct Columns {
    /// Empty if the file has none.
    headings: Vec<String>,
    /// The index of the row after the headings.
    pub first_student: usize,
    pub names: Vec<usize>,
    pub text: Option<usize>,
    pub weights: Option<usize>,
    /// One column of tables, or a column for each symbol.
    codes: Vec<usize>,
    /// Whether the separators have spaces after them, which are then no part of a text.
    pub is_padded: bool,
    /// How well the file reads this way: the kinds of heading that were known, and the rows that make sense.
    pub fitness: (usize, usize),
    pub notes: Vec<String>,
}

/// How many different things the row would name, as headings.
fn kinds_named(row: &Row) -> usize {
    let kinds = [
        Heading::Name,
        Heading::PartOfName,
        Heading::Identity,
        Heading::Text,
        Heading::Weights,
        Heading::Codes,
    ];
    let headings: Vec<_> = row.cells.iter().map(|cell| Heading::of(cell)).collect();
    let symbols = headings
        .iter()
        .filter(|&&heading| heading == Heading::Symbol)
        .count();
    kinds.iter().filter(|kind| headings.contains(kind)).count() + usize::from(symbols > 1)
}

/// The headings are in a row above the first that has codes.
fn header(rows: &[Row], radix: Radix) -> Option<(usize, &Row)> {
    let has_codes = |row: &Row| row.cells.iter().any(|cell| is_codes(cell, radix));
    let above = rows
        .iter()
        .take(MOST_TITLES)
        .take_while(|row| !has_codes(row))
        .enumerate();
    let is_likely = |row: &Row| {
        let filled = row
            .cells
            .iter()
            .filter(|cell| !cell.trim().is_empty())
            .count();
        kinds_named(row) > 1 || filled > 1 && !row.cells.iter().any(|cell| cell.contains('='))
    };
    above
        .filter(|(_, row)| is_likely(row))
        .min_by_key(|(_, row)| std::cmp::Reverse(kinds_named(row)))
}

fn without_blank_end(cells: &[String]) -> &[String] {
    &cells[..cells
        .iter()
        .rposition(|cell| !cell.trim().is_empty())
        .map_or(0, |last| last + 1)]
}

impl Columns {
    pub fn find(rows: &[Row], need: Need) -> Columns {
        let header = header(rows, need.radix);
        let mut columns = Columns {
            headings: header.map_or(Vec::new(), |(_, row)| {
                without_blank_end(&row.cells).to_vec()
            }),
            first_student: header.map_or(0, |(index, _)| index + 1),
            ..Columns::default()
        };
        let sample: Vec<_> = rows[columns.first_student..]
            .iter()
            .take(SAMPLE)
            .map(|row| columns.cells(row))
            .collect();
        let guesses = columns.choose(&sample, need);
        let known = header.map_or(0, |(_, row)| kinds_named(row));
        let unsure = header
            .filter(|_| known < 2)
            .map(|(_, row)| format!("row {} is taken for headings", row.number));
        columns.notes = unsure.into_iter().chain(guesses).collect();
        let is_padded = |cells: &[String]| {
            cells
                .iter()
                .skip(1)
                .all(|cell| cell.starts_with(' ') || cell.is_empty())
        };
        let is_text_padded = |cells: &Vec<String>| {
            columns
                .text
                .and_then(|at| cells.get(at))
                .is_none_or(|text| text.starts_with(' '))
        };
        columns.is_padded = header.map_or(sample.iter().all(is_text_padded), |(_, row)| {
            is_padded(&row.cells)
        });
        let makes_sense = |cells: &&Vec<String>| {
            let is_name = |&column: &usize| {
                cells
                    .get(column)
                    .is_some_and(|name| !name.contains(['=', '\t']))
            };
            let has_stray_quote = cells.iter().any(|cell| cell.starts_with(" \""));
            columns.names.iter().any(is_name)
                && is_codes(&columns.codes_in(cells), need.radix)
                && !has_stray_quote
        };
        columns.fitness = (
            if known < 2 { 0 } else { known },
            sample.iter().filter(makes_sense).count(),
        );
        columns
    }

    /// Returns the guesses that it made, in words.
    fn choose(&mut self, sample: &[Vec<String>], need: Need) -> Vec<String> {
        let width = sample
            .iter()
            .map(Vec::len)
            .max()
            .unwrap_or(0)
            .max(self.headings.len());
        let headings: Vec<_> = (0..width)
            .map(|at| {
                self.headings
                    .get(at)
                    .map_or(Heading::Other, |cell| Heading::of(cell))
            })
            .collect();
        let headed = |kind: Heading| {
            (0..width)
                .filter(|&column| headings[column] == kind)
                .collect::<Vec<_>>()
        };
        let count = |column: usize, fits: &dyn Fn(&str) -> bool| {
            sample
                .iter()
                .filter(|cells| cells.get(column).is_some_and(|cell| fits(cell.trim())))
                .count()
        };
        let tables = |column: &usize| count(*column, &|cell| is_codes(cell, need.radix));
        let mut guesses = Vec::new();
        let mut guess = |what: &str, column: usize| {
            guesses.push(format!("column {} is taken for the {what}", column + 1));
            column
        };

        let mut symbols: Vec<_> = (0..self.headings.len())
            .filter(|&column| symbol_headed(&self.headings[column]).is_some())
            .collect();
        symbols.retain(|&column| count(column, &|cell| is_code(cell, need.radix)) > 0);
        let named = headed(Heading::Codes).into_iter().rev().max_by_key(tables);
        let unnamed = (0..width)
            .filter(|&column| headings[column] != Heading::Weights)
            .max_by_key(tables);
        self.codes = match (named, unnamed.filter(|column| tables(column) > 0)) {
            (Some(named), _) if tables(&named) > 0 => vec![named],
            _ if symbols.len() > 1 => symbols,
            (_, Some(column)) if headings[column] != Heading::Text => vec![guess("codes", column)],
            (named, _) => Vec::from_iter(named),
        };

        let is_filled =
            |column: &usize| sample.is_empty() || count(*column, &|cell| !cell.is_empty()) > 0;
        let usable = |kind| {
            headed(kind)
                .into_iter()
                .filter(|column| is_filled(column) && !self.codes.contains(column))
                .collect::<Vec<_>>()
        };
        (self.text, self.weights) = (
            usable(Heading::Text).first().copied(),
            usable(Heading::Weights).first().copied(),
        );
        let (whole, mut parts) = (usable(Heading::Name), usable(Heading::PartOfName));
        // A surname's column often has the first name's beside it, headed only "name".
        if parts.len() < 2 {
            parts.extend(whole.first());
            parts.sort_unstable();
        }
        let mut others = [usable(Heading::Other), usable(Heading::Symbol)].concat();
        let identity = usable(Heading::Identity)
            .into_iter()
            .max_by_key(|&column| count(column, &|cell| cell.contains(char::is_alphabetic)));
        self.names = if parts.is_empty() {
            Vec::from_iter(identity)
        } else {
            parts
        };

        if !self.has_questions() && others.len() > usize::from(self.names.is_empty()) {
            let fitting = |column: &usize| {
                sample
                    .iter()
                    .filter(|cells| self.could_ask(cells, *column))
                    .count()
            };
            let found = others
                .iter()
                .copied()
                .max_by_key(fitting)
                .filter(|column| 2 * fitting(column) >= sample.len().max(1));
            others.retain(|&column| Some(column) != found);
            self.text = found
                .filter(|_| need.question)
                .map(|column| guess("text or weights", column));
        }
        if self.names.is_empty() {
            let has_letters =
                |column: &&usize| count(**column, &|cell| cell.contains(char::is_alphabetic)) > 0;
            self.names.extend(
                others
                    .iter()
                    .find(has_letters)
                    .or(others.first())
                    .map(|&column| guess("names", column)),
            );
        }
        guesses
    }

    /// Whether this cell could be what the row's codes are for.
    fn could_ask(&self, cells: &[String], column: usize) -> bool {
        let (codes, text) = (
            self.codes_in(cells),
            cells.get(column).map_or("", |cell| cell.trim()),
        );
        let has_code = |c: char| !c.is_alphanumeric() || codes.contains(c);
        is_weights(text)
            || text.contains(char::is_alphabetic) && text.chars().take(SAMPLE).all(has_code)
    }

    pub fn has_questions(&self) -> bool {
        self.text.or(self.weights).is_some()
    }

    pub fn check(&self) -> Result<(), ClassError> {
        let missing = [
            (self.codes.is_empty(), "codes"),
            (self.names.is_empty(), "names"),
        ];
        let Some((_, what)) = missing.into_iter().find(|column| column.0) else {
            return Ok(());
        };
        let found = listed(
            self.headings.iter().map(|heading| quoted(heading.trim())),
            self.headings.len(),
            8,
            "and",
        );
        let found = if found.is_empty() {
            found
        } else {
            format!(" (they are {found})")
        };
        refuse(format!(
            "no column holds the students' {what}: head the columns name, text and codes{found}"
        ))
    }

    /// Headings come again where two files were joined.
    pub fn is_header(&self, row: &Row) -> bool {
        without_blank_end(&row.cells) == self.headings
    }

    pub fn cells(&self, row: &Row) -> Vec<String> {
        let cells = without_blank_end(&row.cells);
        if cells.len() > self.headings.len() {
            rejoined(cells)
        } else {
            cells.to_vec()
        }
    }

    /// What is wrong, if the row has more cells than there are headings and the rest may be part of its answer.
    pub fn surplus(&self, cells: &[String]) -> Option<String> {
        let extra = cells
            .get(self.headings.len()..)
            .filter(|_| !self.headings.is_empty())?;
        extra.iter().any(|cell| cell.contains(['0', '1', '='])).then(|| {
            let (cells, headings) = (cells.len(), self.headings.len());
            format!("the row has {cells} cells for {headings} headings: a cell with a separator in it needs quotes")
        })
    }

    /// The row's codes, as a table.
    pub fn codes_in(&self, cells: &[String]) -> String {
        let cell = |column: usize| cells.get(column).map_or("", |cell| cell.trim());
        match self.codes[..] {
            [column] => cell(column).into(),
            _ => {
                let line = |&column: &usize| {
                    let symbol = symbol_headed(&self.headings[column]).unwrap_or_default();
                    format!("\"{}\",{}\n", symbol.replace('"', "\"\""), cell(column))
                };
                self.codes
                    .iter()
                    .filter(|&&column| !cell(column).is_empty())
                    .map(line)
                    .collect()
            }
        }
    }
}
