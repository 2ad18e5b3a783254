//! Values with no symbols, in one row or one column: `0.6, 0.3, 0.1`.

use super::body::{TableBody, is_evenly_joined};
use super::variable::name_lengths;
use crate::input::table::candidate::{BestCandidate, Candidate, TableEntry, TableForm};
use crate::input::table::cell::{Cell, has_number};
use crate::input::table::doubt;
use crate::input::table::headings::TableHeading;
use crate::input::table::punctuation::{OPENING, is_structural};

pub fn offer<'a>(body: &TableBody<'_, 'a>, best: &mut BestCandidate<'a>) {
    let cells = body.cells();
    let label_length = cells.iter().take_while(|cell| cell.is_word()).count();
    let figures = &cells[label_length..];
    if !is_list(body, figures) || !is_label(body, &cells, label_length) {
        return;
    }
    let mut candidate = Candidate::new(TableForm::List(body.grid.separator), body.values);
    for &value in figures {
        let symbol = Cell::missing(value.line);
        candidate.entries.push(TableEntry { symbol, value });
    }
    candidate.doubt = doubt::UNUSED * label_length;
    candidate.notes.push(format!(
        "the {} {}s have no symbols, so they are named a, b and so on",
        figures.len(),
        body.values.noun()
    ));
    body.offer(candidate, best);
}

fn is_list(body: &TableBody<'_, '_>, figures: &[Cell<'_>]) -> bool {
    if figures.len() < 2 || !figures.iter().all(|cell| cell.fits(body.values)) {
        return false;
    }
    let rows: Vec<_> = body.rows().iter().filter(|row| has_number(row)).collect();
    let is_one_column = rows.iter().all(|row| filled_count(row) == 1);
    // An array in a program may be wrapped over several lines.
    let is_array = figures[0].separator_before.contains(['[', '{']);
    (rows.len() == 1 || is_one_column || is_array)
        && !rows.iter().any(|row| has_gap(row))
        && is_punctuated_as_list(figures)
}

fn filled_count(row: &[Cell<'_>]) -> usize {
    row.iter().filter(|cell| !cell.is_empty()).count()
}

/// Whether a value is missing, as in `7,,2`. The first cell may be empty, as it is in `|7|4|`.
fn has_gap(row: &[Cell<'_>]) -> bool {
    let mut neighbours = row.windows(2).skip(1);
    neighbours.any(|pair| pair[0].is_empty() && !pair[1].is_empty())
}

/// Whether two figures or more are divided alike, and by nothing that would make pairs of them.
fn is_punctuated_as_list(figures: &[Cell<'_>]) -> bool {
    let after_first = &figures[1..];
    let before_last = &figures[..figures.len() - 1];
    // `0 5, 1 3` is two pairs, not a list of four: only some of its cells end in a comma.
    let ending = closing_mark(&figures[0]);
    let end_alike = before_last.iter().all(|cell| closing_mark(cell) == ending);
    // `12 (1)` and `12: 1` are pairs too.
    let has_bracket = after_first.iter().any(|cell| cell.text.contains(OPENING));
    let has_list_separator = figures[1]
        .marks_before()
        .chars()
        .all(|c| ",;|&".contains(c));
    end_alike && !has_bracket && has_list_separator && is_evenly_joined(after_first)
}

fn closing_mark(cell: &Cell<'_>) -> Option<char> {
    cell.text.chars().next_back().filter(|&c| is_structural(c))
}

/// Whether the `length` words before the first value are a heading or a variable's name, and no
/// symbols: `Weights: 7 4 2` and `xs = [7, 4, 2]`, but not `Rome 7 4 2`.
fn is_label(body: &TableBody<'_, '_>, cells: &[Cell<'_>], length: usize) -> bool {
    let (label, figures) = cells.split_at(length);
    let Some(last) = label.last() else {
        return true;
    };
    if label[1..].iter().any(Cell::is_symbol_like) {
        return false;
    }
    // A column's heading has a line of its own.
    let is_heading = TableHeading::of(last) == TableHeading::over(body.values)
        && (body.rows().len() == 1 || last.line < figures[0].line);
    is_heading || (!last.is_single() && name_lengths(cells).contains(&length))
}
