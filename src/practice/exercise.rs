//! A written question, with what the answer key says of it.

use super::solved::Solved;

/// A table's rows, each with its heading. An empty cell is for the student to fill.
pub type TableRows = Vec<(&'static str, Vec<String>)>;

pub struct Exercise {
    pub task: String,
    pub table: TableRows,
    /// One for each line.
    pub answer: Vec<String>,
    /// If the student builds a tree for it.
    pub solved: Option<Solved>,
}

impl Exercise {
    pub fn new(task: impl Into<String>, answer: Vec<String>) -> Exercise {
        Exercise {
            task: task.into(),
            table: Vec::new(),
            answer,
            solved: None,
        }
    }

    pub fn with_table(self, table: TableRows) -> Exercise {
        Exercise { table, ..self }
    }

    pub fn with_tree(self, solved: Solved) -> Exercise {
        Exercise {
            solved: Some(solved),
            ..self
        }
    }
}
