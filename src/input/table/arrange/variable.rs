//! The name that a program prints before a whole table, as in `freq = Counter([` or `Map(3) {`.

use crate::input::table::cell::Cell;
use crate::input::table::punctuation::{CLOSING, OPENING};

/// The most cells in a name, with its type: `std::map<char, int> table` has five.
const LONGEST_NAME: usize = 8;

/// Each number of cells at the start that could be such a name. The first is 0, for no name.
pub fn name_lengths(cells: &[Cell<'_>]) -> Vec<usize> {
    let mut lengths = vec![0];
    for (index, cell) in cells.iter().take(LONGEST_NAME).enumerate() {
        // The only number that a name can have is a size, as in `Map(3)` or `counts[26]`.
        if cell.is_number() && !cell.separator_before.ends_with(['(', '[']) {
            break;
        }
        if is_name(cells, index + 1) {
            lengths.push(index + 1);
        }
    }
    lengths
}

/// Whether the first `length` cells, of which there is at least one, name the rest.
fn is_name(cells: &[Cell<'_>], length: usize) -> bool {
    let (name, table) = cells.split_at(length);
    let Some(next) = table.first() else {
        return false;
    };
    let first = &cells[0];
    // One letter is a symbol, unless something is assigned to it: `f = Map(`.
    let is_variable = first.is_word()
        && first.separator_before.trim().is_empty()
        && (!first.is_single() || cells[1].separator_before.contains('='));
    let may_have_size = !first.is_single() && next.separator_before.contains('{');
    let most_numbers = if may_have_size { 1 } else { 0 };
    is_variable
        && name[1..].iter().all(is_part_of_type)
        && name.iter().filter(|cell| cell.is_number()).count() <= most_numbers
        && is_opening(&next.marks_before())
        && !is_closed_at_once(table)
}

fn is_part_of_type(cell: &Cell<'_>) -> bool {
    cell.is_number() || (!cell.is_symbol_like() && !cell.separator_before.contains(OPENING))
}

/// Whether this punctuation could stand between a name and its table.
fn is_opening(marks: &str) -> bool {
    marks.ends_with(OPENING) || marks == ":" || marks == "="
}

/// The bracket of `DO(5) RE(2)` is the first entry's own, and `DO` is no name.
fn is_closed_at_once(table: &[Cell<'_>]) -> bool {
    let [first, second, ..] = table else {
        return false;
    };
    let closed = second.marks_before().matches(CLOSING).count();
    closed > 0 && closed >= brackets_opened_before(first)
}

pub fn brackets_opened_before(cell: &Cell<'_>) -> usize {
    cell.marks_before().matches(OPENING).count()
}
