//! What each of a class's columns holds, and reading a student from a row.

use super::error::{ClassError, StudentRowFault};
use super::headings::symbol_headed;
use super::rows::ClassRow;
use super::shapes::{is_weights, rejoined};
use crate::input::content::Table;
use crate::input::source::Source;

pub struct Student {
    pub name: String,
    /// The row's text or weights, if it has any.
    pub question: Option<Source>,
    /// Or else why the row cannot be read.
    pub codes: Result<Table, StudentRowFault>,
}

/// Columns are given by their indices.
#[derive(Default)]
pub struct ClassColumns {
    /// Empty if the file has none.
    pub headings: Vec<String>,
    /// The parts of a name, in order.
    pub names: Vec<usize>,
    pub text: Option<usize>,
    pub weights: Option<usize>,
    /// One column of tables, or a column for each symbol.
    pub codes: Vec<usize>,
    /// Whether the separators have spaces after them, which are then no part of a text.
    pub is_padded: bool,
}

impl ClassColumns {
    pub fn has_questions(&self) -> bool {
        self.text.is_some() || self.weights.is_some()
    }

    /// Refuses a file that lacks a column which every class needs.
    pub fn check(&self) -> Result<(), ClassError> {
        let headings = self.headings.clone();
        if self.codes.is_empty() {
            Err(ClassError::NoCodesColumn { headings })
        } else if self.names.is_empty() {
            Err(ClassError::NoNamesColumn { headings })
        } else {
            Ok(())
        }
    }

    /// Headings come again where two files were joined.
    pub fn is_header(&self, row: &ClassRow) -> bool {
        without_blank_end(&row.cells) == self.headings
    }

    /// A row's cells. If there are too many, a table without quotes may have been cut up.
    pub fn cells(&self, row: &ClassRow) -> Vec<String> {
        let cells = without_blank_end(&row.cells);
        if cells.len() > self.headings.len() {
            rejoined(cells)
        } else {
            cells.to_vec()
        }
    }

    pub fn student(&self, row: &ClassRow) -> Student {
        let cells = self.cells(row);
        let codes = match row.fault {
            Some(fault) => Err(fault),
            None => self.answer_in(&cells),
        };
        Student {
            name: self.name_in(&cells, row.number),
            question: self.question_in(&cells),
            codes,
        }
    }

    fn name_in(&self, cells: &[String], row_number: usize) -> String {
        let mut parts: Vec<_> = self
            .names
            .iter()
            .map(|&column| trimmed_cell(cells, column))
            .collect();
        parts.retain(|part| !part.is_empty());
        if parts.is_empty() {
            return format!("(row {row_number})");
        }
        parts.join(" ")
    }

    fn question_in(&self, cells: &[String]) -> Option<Source> {
        if let Some(weights) = filled_cell(cells, self.weights) {
            return Some(weights_source(weights));
        }
        let text = filled_cell(cells, self.text)?;
        Some(if is_weights(text) {
            weights_source(text)
        } else if self.is_padded {
            Source::Text(text.trim().into())
        } else {
            Source::Text(text.into())
        })
    }

    fn answer_in(&self, cells: &[String]) -> Result<Table, StudentRowFault> {
        if self.has_surplus_answer(cells) {
            return Err(StudentRowFault::TooManyCells {
                cells: cells.len(),
                headings: self.headings.len(),
            });
        }
        let codes = self.codes_in(cells);
        if codes.trim().is_empty() {
            return Err(StudentRowFault::NoCodes);
        }
        Ok(Table::Typed(codes))
    }

    /// Whether the row has cells beyond the last heading that may be part of its answer.
    fn has_surplus_answer(&self, cells: &[String]) -> bool {
        let mut surplus = cells.iter().skip(self.headings.len());
        !self.headings.is_empty() && surplus.any(|cell| cell.contains(['0', '1', '=']))
    }

    /// The row's codes, as a table. A column for each symbol becomes a line of CSV for each.
    pub fn codes_in(&self, cells: &[String]) -> String {
        if let [column] = self.codes[..] {
            return trimmed_cell(cells, column).into();
        }
        let mut table = String::new();
        for &column in &self.codes {
            let code = trimmed_cell(cells, column);
            if !code.is_empty() {
                let symbol = symbol_headed(&self.headings[column]).unwrap_or_default();
                table += &format!("\"{}\",{code}\n", symbol.replace('"', "\"\""));
            }
        }
        table
    }
}

fn weights_source(table: &str) -> Source {
    Source::Weights {
        table: Table::Typed(table.trim().into()),
        message: None,
    }
}

/// Empty if the row is too short.
pub fn trimmed_cell(cells: &[String], column: usize) -> &str {
    cells.get(column).map_or("", |cell| cell.trim())
}

/// The cell as it is written, if there is such a column and the cell is not blank.
fn filled_cell(cells: &[String], column: Option<usize>) -> Option<&str> {
    let cell = cells.get(column?)?;
    (!cell.trim().is_empty()).then_some(cell)
}

pub fn without_blank_end(cells: &[String]) -> &[String] {
    match cells.iter().rposition(|cell| !cell.trim().is_empty()) {
        Some(last) => &cells[..=last],
        None => &[],
    }
}
