//! Why a class's answers, or one student's, cannot be read.

use crate::words::{Explain, OptionNames, listed, quoted};

/// A message lists at most this many of the file's headings.
const MOST_HEADINGS: usize = 8;

/// `headings` are those that the file has, if any.
#[derive(Debug, thiserror::Error)]
pub enum ClassError {
    #[error("it is empty: it needs a row for each student, with a name and their codes")]
    Empty,

    #[error("no column holds the students' codes: {}", advice(.headings))]
    NoCodesColumn { headings: Vec<String> },

    #[error("no column holds the students' names: {}", advice(.headings))]
    NoNamesColumn { headings: Vec<String> },
}

impl Explain for ClassError {
    fn explain(&self, _: &dyn OptionNames) -> String {
        self.to_string()
    }
}

fn advice(headings: &[String]) -> String {
    let advice = "head the columns name, text and codes";
    if headings.is_empty() {
        return advice.into();
    }
    let names = headings.iter().map(|heading| quoted(heading.trim()));
    let found = listed(names, headings.len(), MOST_HEADINGS, "and");
    format!("{advice} (they are {found})")
}

/// What is wrong with one student's row. The other rows are still marked.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum StudentRowFault {
    #[error("a quote is opened and never closed")]
    UnclosedQuote,

    #[error(
        "the row has {cells} cells for {headings} headings: \
         a cell with a separator in it needs quotes"
    )]
    TooManyCells { cells: usize, headings: usize },

    #[error("there are no codes")]
    NoCodes,
}
