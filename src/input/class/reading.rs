//! Reading the file in each likely dialect, and taking the reading that makes most sense.

use super::chooser::{ColumnChooser, QuestionSource};
use super::columns::{ClassColumns, without_blank_end};
use super::headings::ClassHeading;
use super::rows::{ClassRow, CsvDialect};
use super::shapes::is_codes;
use crate::codec::Radix;

/// Titles may stand above the headings, in up to this many rows.
const MOST_TITLES: usize = 10;

/// This many rows are looked at, to see what a column holds.
const SAMPLE_ROWS: usize = 200;

/// A row that names this many different things, such as `name` and `codes`, is surely the header.
const KINDS_IN_SURE_HEADER: usize = 2;

/// The file as one dialect reads it.
pub struct ClassReading {
    pub separator: u8,
    pub rows: Vec<ClassRow>,
    /// The index of the row after the headings.
    pub first_student: usize,
    pub columns: ClassColumns,
    /// What was assumed.
    pub notes: Vec<String>,
    fitness: ReadingFitness,
}

/// How well the file reads one way. The headings count first, and the rows settle a tie.
#[derive(PartialEq, PartialOrd)]
struct ReadingFitness {
    /// The kinds of heading that are known, if the header is sure.
    known_headings: usize,
    sensible_rows: usize,
}

impl ClassReading {
    /// In a tie, the likelier dialect wins. `None` if the file has no rows.
    pub fn best(text: &str, radix: Radix, questions: QuestionSource) -> Option<ClassReading> {
        let mut best: Option<ClassReading> = None;
        for dialect in CsvDialect::likely(text) {
            let reading = ClassReading::new(text, dialect, radix, questions);
            if best
                .as_ref()
                .is_none_or(|best| reading.fitness > best.fitness)
            {
                best = Some(reading);
            }
        }
        best.filter(|best| !best.rows.is_empty())
    }

    fn new(
        text: &str,
        dialect: CsvDialect,
        radix: Radix,
        questions: QuestionSource,
    ) -> ClassReading {
        let rows = dialect.rows(text);
        let header_index = find_header(&rows, radix);
        let header = header_index.map(|index| &rows[index]);
        let first_student = header_index.map_or(0, |index| index + 1);

        let mut columns = ClassColumns::default();
        let mut notes = Vec::new();
        let mut known_headings = 0;
        if let Some(header) = header {
            columns.headings = without_blank_end(&header.cells).to_vec();
            let kinds = kinds_named(header);
            if kinds >= KINDS_IN_SURE_HEADER {
                known_headings = kinds;
            } else {
                notes.push(format!("row {} is taken for headings", header.number));
            }
        }

        let sample_rows = rows[first_student..].iter().take(SAMPLE_ROWS);
        let sample: Vec<_> = sample_rows.map(|row| columns.cells(row)).collect();
        let guesses = ColumnChooser::new(&mut columns, &sample, radix).choose(questions);
        notes.extend(guesses);
        columns.is_padded = match header {
            Some(header) => is_header_padded(header),
            None => are_texts_padded(&sample, &columns),
        };
        let sensible = sample
            .iter()
            .filter(|cells| makes_sense(cells, &columns, radix));
        let fitness = ReadingFitness {
            known_headings,
            sensible_rows: sensible.count(),
        };
        ClassReading {
            separator: dialect.separator,
            rows,
            first_student,
            columns,
            notes,
            fitness,
        }
    }
}

/// The index of the row of headings. Of the rows above the first that has codes, it is the first
/// that names the most.
fn find_header(rows: &[ClassRow], radix: Radix) -> Option<usize> {
    let mut header = None;
    let mut most_kinds = 0;
    for (index, row) in rows.iter().take(MOST_TITLES).enumerate() {
        if row.cells.iter().any(|cell| is_codes(cell, radix)) {
            break;
        }
        let kinds = kinds_named(row);
        let is_likely = kinds >= KINDS_IN_SURE_HEADER || could_be_unknown_headings(row);
        if is_likely && (header.is_none() || kinds > most_kinds) {
            header = Some(index);
            most_kinds = kinds;
        }
    }
    header
}

/// Such as `Oppilas;Sana;Koodit`: several cells, and none like `a=0`.
fn could_be_unknown_headings(row: &ClassRow) -> bool {
    let filled = row.cells.iter().filter(|cell| !cell.trim().is_empty());
    filled.count() > 1 && !row.cells.iter().any(|cell| cell.contains('='))
}

/// How many different things the row would name, as headings.
fn kinds_named(row: &ClassRow) -> usize {
    let mut kinds = Vec::new();
    let mut symbols = 0;
    for cell in &row.cells {
        match ClassHeading::of(cell) {
            ClassHeading::Other => {}
            ClassHeading::Symbol => symbols += 1,
            kind if !kinds.contains(&kind) => kinds.push(kind),
            _ => {}
        }
    }
    // It takes two symbols to show that each has a column.
    if symbols > 1 {
        kinds.push(ClassHeading::Symbol);
    }
    kinds.len()
}

/// As in `name, text, codes`.
fn is_header_padded(header: &ClassRow) -> bool {
    let mut later_cells = header.cells.iter().skip(1);
    later_cells.all(|cell| cell.starts_with(' ') || cell.is_empty())
}

fn are_texts_padded(sample: &[Vec<String>], columns: &ClassColumns) -> bool {
    let Some(column) = columns.text else {
        return true;
    };
    let mut texts = sample.iter().filter_map(|cells| cells.get(column));
    texts.all(|text| text.starts_with(' '))
}

/// Whether a row has a name and codes, with no sign that it was cut in the wrong places.
fn makes_sense(cells: &[String], columns: &ClassColumns, radix: Radix) -> bool {
    let mut names = columns.names.iter().filter_map(|&column| cells.get(column));
    let has_name = names.any(|name| !name.contains(['=', '\t']));
    let has_stray_quote = cells.iter().any(|cell| cell.starts_with(" \""));
    has_name && !has_stray_quote && is_codes(&columns.codes_in(cells), radix)
}
