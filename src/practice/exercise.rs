//! A written question, with what the answer key says of it.

use super::solved::Solved;

/// A table's rows, each with its heading. An empty cell is for the student to fill.
pub type TableRows = Vec<(&'static str, Vec<String>)>;

#[derive(Default)]
pub struct Exercise {
    pub task: String,
    pub table: TableRows,
    /// One for each line.
    pub answer: Vec<String>,
    /// If the student builds a tree for it.
    pub solved: Option<Solved>,
}

impl Exercise {
    pub fn new(task: impl Into<String>, answer: impl IntoIterator<Item = String>) -> Exercise {
        Exercise {
            task: task.into(),
            answer: answer.into_iter().collect(),
            ..Exercise::default()
        }
    }
}
