//! Finding the symbols and the values among a table's columns, by their headings and their cells.

mod choice;
mod column;
mod extras;
mod header;
mod rows;

use self::choice::ColumnChoice;
use self::column::TableColumn;
use super::candidate::{Candidate, TableForm};
use super::cell::{Cell, CellRecord, are_empty, column_of, has_number};
use super::grid::CellGrid;
use super::headings::TableHeading;
use super::parsed::Values;
use super::summary::is_summary;

/// Wider records than this are the rows of a table that runs across.
const MOST_COLUMNS: usize = 40;

/// Reads records of which most have `width` cells. `None` if no column could hold the values.
pub fn read<'a>(
    records: &[CellRecord<'_, 'a>],
    width: usize,
    grid: &CellGrid<'a>,
    values: Values,
) -> Option<Candidate<'a>> {
    if !(2..=MOST_COLUMNS).contains(&width) {
        return None;
    }
    let mut records = records.to_vec();
    records.retain(|record| !are_empty(record));
    let header = take_header(&mut records);
    let mut columns = columns_of(&records, width, values)?;

    let mut candidate = Candidate::new(TableForm::Grid(grid.separator), values);
    let titles = header.and_then(|header| header::titles(header, &columns, &mut candidate));
    header::set_headings(&mut columns, titles.as_deref());
    let mut choice = ColumnChoice::best(&columns, grid, values)?;

    if let Some(titles) = titles
        && choice.is_header(&titles)
    {
        choice.account_for_header(&titles, &mut candidate);
        choice.has_titled_values = TableHeading::is_certain(&titles[choice.value]);
    } else if let Some(first_record) = header {
        choice.add_entry(first_record, &mut candidate);
    }
    for record in records {
        choice.add_entry(record, &mut candidate);
    }
    choice.account_for_other_columns(&mut candidate)?;
    candidate.in_percent = choice.is_in_percent();
    candidate.assess_entries();
    Some(candidate)
}

/// Removes the first record if it has no number, and so may be a header. Its copies go too, since a
/// long table repeats its header.
fn take_header<'r, 'a>(records: &mut Vec<CellRecord<'r, 'a>>) -> Option<CellRecord<'r, 'a>> {
    let header = *records.first()?;
    if has_number(header) {
        return None;
    }
    records.retain(|record| !have_same_text(record, header));
    Some(header)
}

fn have_same_text(record: &[Cell<'_>], other: &[Cell<'_>]) -> bool {
    record.len() == other.len() && record.iter().zip(other).all(|(a, b)| a.text == b.text)
}

/// The columns of the regular records: those that have `width` cells and a number. `None` if there
/// are no such records.
fn columns_of<'a>(
    records: &[CellRecord<'_, 'a>],
    width: usize,
    values: Values,
) -> Option<Vec<TableColumn<'a>>> {
    let mut regular = records.to_vec();
    regular.retain(|record| record.len() == width && has_number(record));
    // A row of totals is not typical of its columns. A word that the first row has too is no total.
    if is_summary(regular.last()?) && !is_summary(records[0]) {
        regular.pop();
    }
    if regular.is_empty() {
        return None;
    }
    let columns = (0..width).map(|index| TableColumn::new(column_of(&regular, index), values));
    Some(columns.collect())
}
