//! Which column holds what: by its heading, or else by what its cells look like.

use std::cmp::Reverse;

use super::columns::{ClassColumns, trimmed_cell};
use super::headings::{ClassHeading, symbol_headed};
use super::shapes::{is_code, is_codes, is_weights};
use crate::codec::Radix;

/// This many characters of a text are looked for among its row's codes.
const SAMPLE_CHARS: usize = 200;

/// What says which text or weights the codes are for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum QuestionSource {
    /// The user has given one question for the whole class.
    Shared,
    EachRow,
}

/// Fills in a `ClassColumns` that has only its headings.
pub struct ColumnChooser<'a> {
    columns: &'a mut ClassColumns,
    /// The cells of the first students' rows.
    sample: &'a [Vec<String>],
    /// What each column's heading says.
    kinds: Vec<ClassHeading>,
    radix: Radix,
    guesses: Vec<String>,
}

impl<'a> ColumnChooser<'a> {
    pub fn new(
        columns: &'a mut ClassColumns,
        sample: &'a [Vec<String>],
        radix: Radix,
    ) -> ColumnChooser<'a> {
        let mut kinds: Vec<_> = columns
            .headings
            .iter()
            .map(|cell| ClassHeading::of(cell))
            .collect();
        let widest_row = sample.iter().map(Vec::len).max().unwrap_or(0);
        kinds.resize(widest_row.max(kinds.len()), ClassHeading::Other);
        ColumnChooser {
            columns,
            sample,
            kinds,
            radix,
            guesses: Vec::new(),
        }
    }

    /// Returns the guesses that it made, in words.
    pub fn choose(mut self, questions: QuestionSource) -> Vec<String> {
        self.columns.codes = self.choose_codes();
        self.columns.text = self.usable(ClassHeading::Text).first().copied();
        self.columns.weights = self.usable(ClassHeading::Weights).first().copied();
        self.columns.names = self.headed_names();

        // What no heading has named is looked for among the other columns.
        let mut spare = self.usable(ClassHeading::Other);
        spare.extend(self.usable(ClassHeading::Symbol));
        let needs_names = self.columns.names.is_empty();
        let is_kept_for_names = needs_names && spare.len() == 1;
        if !self.columns.has_questions()
            && !is_kept_for_names
            && let Some(column) = self.likeliest_questions(&spare)
        {
            // Even if they are not needed, the questions must not be taken for the names.
            spare.retain(|&other| other != column);
            if questions == QuestionSource::EachRow {
                self.columns.text = Some(column);
                self.note_guess(column, "text or weights");
            }
        }
        if needs_names && let Some(column) = self.likeliest_names(&spare) {
            self.columns.names = vec![column];
            self.note_guess(column, "names");
        }
        self.guesses
    }

    fn note_guess(&mut self, column: usize, what: &str) {
        self.guesses
            .push(format!("column {} is taken for the {what}", column + 1));
    }

    /// One column of tables such as `a=0,b=1`, or a column for each symbol.
    fn choose_codes(&mut self) -> Vec<usize> {
        // Of those with the most tables, the first.
        let headed = self.headed(ClassHeading::Codes).into_iter();
        let headed = headed.min_by_key(|&column| Reverse(self.tables_in(column)));
        if let Some(column) = headed
            && self.tables_in(column) > 0
        {
            return vec![column];
        }
        let of_symbols = self.columns_of_symbols();
        if of_symbols.len() > 1 {
            return of_symbols;
        }
        if let Some(column) = self.likeliest_codes() {
            self.note_guess(column, "codes");
            return vec![column];
        }
        Vec::from_iter(headed)
    }

    /// The columns that are headed with a symbol, and have a code below it.
    fn columns_of_symbols(&self) -> Vec<usize> {
        let mut found = Vec::new();
        for (column, heading) in self.columns.headings.iter().enumerate() {
            if symbol_headed(heading).is_some()
                && self.cells_in(column).any(|cell| is_code(cell, self.radix))
            {
                found.push(column);
            }
        }
        found
    }

    /// The last of the columns with the most tables: weights such as `a:1,b:10` look like codes
    /// too, and come before them.
    fn likeliest_codes(&self) -> Option<usize> {
        let column = (0..self.kinds.len())
            .filter(|&column| self.kinds[column] != ClassHeading::Weights)
            .max_by_key(|&column| self.tables_in(column))?;
        let has_codes = self.tables_in(column) > 0 && self.kinds[column] != ClassHeading::Text;
        has_codes.then_some(column)
    }

    /// The columns whose headings say that they make up a name, or else one that can serve for it.
    fn headed_names(&self) -> Vec<usize> {
        let mut parts = self.usable(ClassHeading::PartOfName);
        // A surname's column often has the first name's beside it, headed only "name".
        if parts.len() < 2 {
            parts.extend(self.usable(ClassHeading::Name).first());
            parts.sort_unstable();
        }
        if !parts.is_empty() {
            return parts;
        }
        // An address says more than a number does.
        let identities = self.usable(ClassHeading::Identity).into_iter();
        Vec::from_iter(identities.max_by_key(|&column| self.cells_with_letters(column)))
    }

    /// The column that most often suits its row's codes, if it does in at least half of the rows.
    fn likeliest_questions(&self, spare: &[usize]) -> Option<usize> {
        let column = *spare
            .iter()
            .max_by_key(|&&column| self.questions_in(column))?;
        let count = self.questions_in(column);
        (count > 0 && 2 * count >= self.sample.len()).then_some(column)
    }

    /// The first column with letters, or else the first.
    fn likeliest_names(&self, spare: &[usize]) -> Option<usize> {
        let lettered = spare
            .iter()
            .find(|&&column| self.cells_with_letters(column) > 0);
        lettered.or(spare.first()).copied()
    }

    fn headed(&self, kind: ClassHeading) -> Vec<usize> {
        (0..self.kinds.len())
            .filter(|&column| self.kinds[column] == kind)
            .collect()
    }

    /// The columns with this heading that hold something, and not the codes.
    fn usable(&self, kind: ClassHeading) -> Vec<usize> {
        let mut usable = self.headed(kind);
        usable.retain(|&column| self.is_filled(column) && !self.columns.codes.contains(&column));
        usable
    }

    /// With no students yet, the headings are believed.
    fn is_filled(&self, column: usize) -> bool {
        self.sample.is_empty() || self.cells_in(column).any(|cell| !cell.is_empty())
    }

    fn cells_in(&self, column: usize) -> impl Iterator<Item = &str> {
        self.sample
            .iter()
            .map(move |cells| trimmed_cell(cells, column))
    }

    fn tables_in(&self, column: usize) -> usize {
        self.cells_in(column)
            .filter(|cell| is_codes(cell, self.radix))
            .count()
    }

    fn cells_with_letters(&self, column: usize) -> usize {
        self.cells_in(column)
            .filter(|cell| cell.contains(char::is_alphabetic))
            .count()
    }

    fn questions_in(&self, column: usize) -> usize {
        let mut count = 0;
        for cells in self.sample {
            if could_be_question(trimmed_cell(cells, column), &self.columns.codes_in(cells)) {
                count += 1;
            }
        }
        count
    }
}

/// Whether a cell could be what the `codes` are for: weights, or a text whose letters they name.
/// `banana` suits `a=0,b=10,n=11`, and `Ann Lee` does not.
fn could_be_question(cell: &str, codes: &str) -> bool {
    if is_weights(cell) {
        return true;
    }
    let mut sample = cell.chars().take(SAMPLE_CHARS);
    cell.contains(char::is_alphabetic) && sample.all(|c| !c.is_alphanumeric() || codes.contains(c))
}
