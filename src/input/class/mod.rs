//! A class's answers, as a spreadsheet or a form saves them: one row a student.
//!
//! The file is cut into rows in each likely dialect of CSV (`rows`), its columns are picked by
//! their headings or their cells (`chooser`), and the `reading` that makes most sense is taken.

mod chooser;
mod columns;
mod error;
mod headings;
mod reading;
mod rows;
mod shapes;
#[cfg(test)]
mod tests;

pub use columns::Student;
pub use error::{ClassError, StudentRowFault};

use self::chooser::QuestionSource;
use self::reading::ClassReading;
use crate::codec::Radix;

pub struct Class {
    pub students: Vec<Student>,
    pub separator: u8,
    /// Whether a column gives each student a text or weights.
    pub has_questions: bool,
    /// What was assumed.
    pub notes: Vec<String>,
}

impl Class {
    /// `text` has `\n` for every line end. If the question is `shared`, no column is searched for
    /// one.
    pub fn read(text: &str, radix: Radix, shared: bool) -> Result<Class, ClassError> {
        let questions = if shared {
            QuestionSource::Shared
        } else {
            QuestionSource::EachRow
        };
        let reading = ClassReading::best(text, radix, questions).ok_or(ClassError::Empty)?;
        let columns = &reading.columns;
        columns.check()?;
        let mut students = Vec::new();
        for row in &reading.rows[reading.first_student..] {
            if !columns.is_header(row) {
                students.push(columns.student(row));
            }
        }
        Ok(Class {
            students,
            separator: reading.separator,
            has_questions: columns.has_questions(),
            notes: reading.notes,
        })
    }
}
