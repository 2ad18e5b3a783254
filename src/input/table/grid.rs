//! Cutting a text into rows of cells.

use super::brackets::unwrapped;
use super::cell::{Cell, MOST_CELLS, are_empty};
use super::separator::Separator;

/// A text is prose if it has more cells than this for each number, besides `CELLS_OF_TITLES`.
const MOST_CELLS_PER_NUMBER: usize = 20;

/// Room for the titles and remarks round a table.
const CELLS_OF_TITLES: usize = 200;

pub struct CellGrid<'a> {
    source: &'a str,
    pub separator: Separator,
    /// The rows that are not empty.
    pub rows: Vec<Vec<Cell<'a>>>,
}

impl<'a> CellGrid<'a> {
    fn empty(source: &'a str, separator: Separator) -> CellGrid<'a> {
        CellGrid {
            source,
            separator,
            rows: Vec::new(),
        }
    }

    /// `None` if the text has no such separator, or is too unlike a table.
    pub fn split(source: &'a str, separator: Separator) -> Option<CellGrid<'a>> {
        if !separator.may_divide(source) {
            return None;
        }
        let mut grid = CellGrid::empty(source, separator);
        let mut row = Vec::new();
        let mut line = 1;
        let mut cell_count = 0;
        let mut start = 0;
        let mut previous_end = 0;
        loop {
            let end = start + separator.cell_length(&source[start..]);
            let raw = &source[start..end];
            // Two marks have an empty cell between them. Two blanks do not.
            if separator.is_mark() || !raw.is_empty() {
                row.push(Cell {
                    separator_before: &source[previous_end..start],
                    ..Cell::new(raw, line)
                });
                previous_end = end;
                cell_count += 1;
            }
            if cell_count > MOST_CELLS {
                return None;
            }
            line += raw.matches('\n').count();
            let Some(ending) = source[end..].chars().next() else {
                break;
            };
            if ending == '\n' {
                grid.add_row(&row);
                row.clear();
                line += 1;
            }
            start = end + ending.len_utf8();
        }
        grid.add_row(&row);
        grid.is_like_table(cell_count).then_some(grid)
    }

    fn add_row(&mut self, row: &[Cell<'a>]) {
        if !are_empty(row) {
            self.rows.push(row.to_vec());
        }
    }

    /// `cell_count` includes the cells of empty rows.
    fn is_like_table(&self, cell_count: usize) -> bool {
        let numbers = self.cells().filter(|cell| cell.is_number()).count();
        let is_prose = cell_count > CELLS_OF_TITLES + MOST_CELLS_PER_NUMBER * numbers;
        let has_columns = self.rows.iter().any(|row| row.len() > 1);
        !is_prose && (has_columns || !self.separator.is_mark())
    }

    /// `[(a, 5), (b, 2)]`, with a row for each pair of brackets.
    pub fn of_tuples(source: &'a str) -> Option<CellGrid<'a>> {
        // The innermost layer runs from inside the first tuple to inside the last: `a, 5), (b, 2`.
        let layers = unwrapped(source);
        let mut rest = layers
            .into_iter()
            .rfind(|layer| !starts_value(source, layer))?;
        let start = offset(source, rest);
        let open = source[..start].chars().next_back()?;
        let close = source[start + rest.len()..].chars().next()?;

        let mut grid = CellGrid::empty(source, Separator::Mark(','));
        let mut commas = 0;
        while !rest.is_empty() {
            let (tuple, after) = split_tuple(rest, open, close);
            grid.rows.push(cells_of_tuple(tuple)?);
            commas += tuple.matches(',').count();
            if commas >= MOST_CELLS {
                return None;
            }
            rest = after;
        }
        Some(grid)
    }

    pub fn cells(&self) -> impl Iterator<Item = &Cell<'a>> {
        self.rows.iter().flatten()
    }

    /// The text from the start of the first of these cells to the end of the last, as one cell.
    pub fn joined(&self, cells: &[Cell<'a>]) -> Cell<'a> {
        let Some(last) = cells.last() else {
            return Cell::missing(0);
        };
        let first = &cells[0];
        let start = offset(self.source, first.text);
        let end = offset(self.source, last.text).saturating_add(last.text.len());
        match self.source.get(start..end) {
            Some(text) => Cell::new(text, first.line),
            None => Cell::missing(first.line),
        }
    }

    /// What stands before the cell, from the start of the text.
    pub fn before(&self, cell: &Cell<'a>) -> &'a str {
        let start = offset(self.source, cell.text);
        self.source.get(..start).unwrap_or_default()
    }

    /// What stands after the cell, to the end of the text.
    pub fn after(&self, cell: &Cell<'a>) -> &'a str {
        let end = self.before(cell).len() + cell.text.len();
        self.source.get(end..).unwrap_or_default()
    }
}

/// A bracket after a comma opens a value and not a tuple, as in `(a, [0])`.
fn starts_value(source: &str, layer: &str) -> bool {
    let before = &source[..offset(source, layer)];
    before.trim_end_matches(['[', ' ']).ends_with(',')
}

/// Splits `a, 5), (b, 2` into `a, 5` and `b, 2`. A tuple is closed only where another opens, so a
/// bracket can be a symbol.
fn split_tuple(text: &str, open: char, close: char) -> (&str, &str) {
    for (at, bracket) in text.match_indices(close) {
        let after = text[at + bracket.len()..].trim_start_matches([',', ' ', '\n']);
        if let Some(next) = after.strip_prefix(open) {
            return (&text[..at], next);
        }
    }
    (text, "")
}

fn cells_of_tuple(tuple: &str) -> Option<Vec<Cell<'_>>> {
    let mut cells = CellGrid::split(tuple, Separator::Mark(','))?.rows.concat();
    // The symbol is a line end, which a program has printed unescaped.
    if tuple.starts_with("\n,")
        && let Some(symbol) = cells.first_mut()
    {
        *symbol = Cell::new(&tuple[..1], 1);
    }
    Some(cells)
}

/// Where a slice of `source` starts in it. Any other text gives an offset that is out of range.
pub fn offset(source: &str, part: &str) -> usize {
    part.as_ptr().addr().wrapping_sub(source.as_ptr().addr())
}
