//! A class's answers, as a spreadsheet or a form saves them: one row a student.

mod columns;
mod error;
mod headings;
mod rows;
mod shapes;
#[cfg(test)]
mod tests;

use self::columns::{Columns, Need};
use self::error::refuse;
use self::rows::{Dialect, Row};
use super::content::Table;
use super::source::Source;
use crate::codec::Radix;
pub use error::ClassError;

pub struct Class {
    pub students: Vec<Student>,
    pub separator: u8,
    /// Whether a column gives each student a text or weights.
    pub has_questions: bool,
    /// What was assumed.
    pub notes: Vec<String>,
}

pub struct Student {
    pub name: String,
    /// The row's text or weights, if it has any.
    pub question: Option<Source>,
    /// Or else why the row cannot be read.
    pub codes: Result<Table, String>,
}

impl Class {
    /// `text` has `\n` for every line end. If the question is `shared`, no column is searched for one.
    pub fn read(text: &str, radix: Radix, shared: bool) -> Result<Class, ClassError> {
        let reading = |dialect: Dialect| {
            let rows = dialect.rows(text);
            (
                Columns::find(
                    &rows,
                    Need {
                        radix,
                        question: !shared,
                    },
                ),
                rows,
                dialect,
            )
        };
        let best = Dialect::likely(text)
            .into_iter()
            .rev()
            .map(reading)
            .max_by_key(|reading| reading.0.fitness);
        let Some((columns, rows, dialect)) = best.filter(|reading| !reading.1.is_empty()) else {
            return refuse(
                "it is empty: it needs a row for each student, with a name and their codes",
            );
        };
        columns.check()?;
        let students = rows[columns.first_student..]
            .iter()
            .filter(|row| !columns.is_header(row));
        Ok(Class {
            students: students.map(|row| columns.student(row)).collect(),
            separator: dialect.separator,
            has_questions: columns.has_questions(),
            notes: columns.notes,
        })
    }
}

impl Columns {
    fn student(&self, row: &Row) -> Student {
        let cells = self.cells(row);
        let cell = |column: usize| cells.get(column).map_or("", |cell| cell.trim());
        let filled = |column: &usize| !cell(*column).is_empty();
        let name = self
            .names
            .iter()
            .copied()
            .filter(filled)
            .map(cell)
            .collect::<Vec<_>>()
            .join(" ");
        let weights = |column| Source::Weights {
            table: Table::Typed(cell(column).into()),
            message: None,
        };
        let text = |column: usize| match &cells[column] {
            text if shapes::is_weights(text) => weights(column),
            text => Source::Text(if self.is_padded { text.trim() } else { text }.into()),
        };
        let codes = match (&row.fault, self.surplus(&cells), self.codes_in(&cells)) {
            (Some(fault), ..) => Err(fault.to_string()),
            (_, Some(surplus), _) => Err(surplus),
            (_, _, codes) if codes.trim().is_empty() => Err("there are no codes".into()),
            (_, _, codes) => Ok(Table::Typed(codes)),
        };
        Student {
            name: if name.is_empty() {
                format!("(row {})", row.number)
            } else {
                name
            },
            question: self
                .weights
                .filter(filled)
                .map(weights)
                .or_else(|| self.text.filter(filled).map(text)),
            codes,
        }
    }
}
