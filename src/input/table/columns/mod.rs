//! Finding the symbols and the values among a table's columns, by their headings and their cells.

mod column;
mod header;
mod rows;
mod shape;

pub use shape::Record;

use self::column::Column;
use self::shape::ColumnChoice;
use super::candidate::{Candidate, Form};
use super::cell::Cell;
use super::headings::Heading;
use super::parsed::Values;
use super::split::Grid;
use super::totals;

/// Wider records than this are the rows of a table that runs across.
const MOST_COLUMNS: usize = 40;

/// Reads records of which most have `width` cells. `None` if no column could hold the values.
pub fn read<'a>(
    records: &[Record<'_, 'a>],
    width: usize,
    grid: &Grid<'a>,
    values: Values,
) -> Option<Candidate<'a>> {
    let mut records: Vec<_> = records
        .iter()
        .copied()
        .filter(|record| !record.iter().all(Cell::is_empty))
        .collect();
    let has_number = |record: Record<'_, 'a>| record.iter().any(Cell::is_number);
    let header = records.first().copied().filter(|first| !has_number(first));
    if let Some(header) = header {
        records.retain(|record| {
            header
                .iter()
                .map(|cell| cell.text)
                .ne(record.iter().map(|cell| cell.text))
        });
    }

    let mut regular: Vec<_> = records
        .iter()
        .copied()
        .filter(|record| record.len() == width && has_number(record))
        .collect();
    regular.pop_if(|last| totals::is_summary(last) && !totals::is_summary(records[0]));
    if regular.is_empty() || !(2..=MOST_COLUMNS).contains(&width) {
        return None;
    }
    let column =
        |index: usize| Column::new(regular.iter().map(|record| record[index]).collect(), values);
    let mut shape = ColumnChoice {
        columns: (0..width).map(column).collect(),
        values,
        symbol: 0,
        value: 0,
    };
    let mut candidate = Candidate::new(Form::Grid(grid.separator));
    let titles = header.and_then(|header| shape.titles(header, grid.separator, &mut candidate));
    shape.read_headings(titles.as_deref());
    shape.choose()?;
    let titles = titles.filter(|titles| shape.accepts(titles, &mut candidate));
    for record in header
        .filter(|_| titles.is_none())
        .into_iter()
        .chain(records)
    {
        shape.add(record, grid, &mut candidate);
    }
    let is_titled = titles.is_some_and(|titles| Heading::is_certain(&titles[shape.value]));
    candidate.doubt += shape.doubt_of_others(is_titled)?;
    shape.check_choice(is_titled, &mut candidate);
    candidate.in_percent = shape
        .columns
        .get(shape.value + 1)
        .is_some_and(|next| next.is_layout && next.cells[0].bare() == "%");
    Some(candidate.with_own_doubt(values))
}
