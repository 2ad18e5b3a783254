//! One way to read a table, and the best of those that have been tried.

use super::cell::Cell;
use super::error::TableError;
use super::parsed::Values;
use super::separator::Separator;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableForm {
    /// `a:5,b:2` on one line, with nothing round it.
    TypedMap,
    /// A map in brackets, or on several lines.
    Map,
    Grid(Separator),
    /// Values with no symbols.
    List(Separator),
}

impl TableForm {
    pub fn is_map(self) -> bool {
        matches!(self, TableForm::TypedMap | TableForm::Map)
    }

    pub fn is_grid(self) -> bool {
        matches!(self, TableForm::Grid(_))
    }

    pub fn is_list(self) -> bool {
        matches!(self, TableForm::List(_))
    }

    pub fn separator(self) -> Option<Separator> {
        match self {
            TableForm::Grid(separator) | TableForm::List(separator) => Some(separator),
            TableForm::TypedMap | TableForm::Map => None,
        }
    }
}

#[derive(Clone, Copy)]
pub struct TableEntry<'a> {
    pub symbol: Cell<'a>,
    pub value: Cell<'a>,
}

/// One way to read a table.
pub struct Candidate<'a> {
    pub form: TableForm,
    pub values: Values,
    pub entries: Vec<TableEntry<'a>>,
    /// Whether a `%` stood in a cell of its own after each value.
    pub in_percent: bool,
    /// Whether the header has a word that is not a known heading.
    pub has_guessed_header: bool,
    /// The sum of its penalties, which are those of the module `doubt`.
    pub doubt: usize,
    /// What was assumed or left out.
    pub notes: Vec<String>,
    /// The index of the note, if there is one, that says that the columns were guessed.
    pub column_guess: Option<usize>,
    /// The first thing that is wrong with the table, if it is to be read this way.
    pub fault: Option<TableError>,
}

impl<'a> Candidate<'a> {
    pub fn new(form: TableForm, values: Values) -> Candidate<'a> {
        Candidate {
            form,
            values,
            entries: Vec::new(),
            in_percent: false,
            has_guessed_header: false,
            doubt: 0,
            notes: Vec::new(),
            column_guess: None,
            fault: None,
        }
    }

    /// Records a fault, unless there is one already. Only the first is reported.
    pub fn fail(&mut self, fault: impl FnOnce() -> TableError) {
        self.fault.get_or_insert_with(fault);
    }

    pub fn symbols(&self) -> impl Iterator<Item = &Cell<'a>> {
        self.entries.iter().map(|entry| &entry.symbol)
    }

    pub fn numeric_symbols(&self) -> impl Iterator<Item = &Cell<'a>> {
        self.symbols().filter(|symbol| symbol.is_number())
    }

    pub fn is_all_zero(&self) -> bool {
        self.entries.iter().all(|entry| entry.value.bare() == "0")
    }
}

/// The least doubtful candidate so far. In a tie, the first is kept.
pub struct BestCandidate<'a> {
    pub values: Values,
    candidate: Option<Candidate<'a>>,
}

impl<'a> BestCandidate<'a> {
    pub fn new(values: Values) -> BestCandidate<'a> {
        BestCandidate {
            values,
            candidate: None,
        }
    }

    pub fn would_take(&self, doubt: usize) -> bool {
        match &self.candidate {
            Some(best) => doubt < best.doubt,
            None => true,
        }
    }

    /// Whether a better candidate could still come.
    pub fn is_doubtful(&self) -> bool {
        self.would_take(0)
    }

    pub fn offer(&mut self, candidate: Candidate<'a>) {
        if self.would_take(candidate.doubt) {
            self.candidate = Some(candidate);
        }
    }

    pub fn take(self) -> Option<Candidate<'a>> {
        self.candidate
    }
}
