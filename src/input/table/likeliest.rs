//! Trying every way to read a table, and taking the least doubtful.

use super::candidate::{BestCandidate, Candidate, TableForm};
use super::cell::Cell;
use super::error::{LastRowFault, TableError};
use super::grid::CellGrid;
use super::headings::TableHeading;
use super::parsed::{ParsedTable, Values};
use super::punctuation::words;
use super::separator::SEPARATORS;
use super::{arrange, map, markup};
use crate::words::quoted;

/// If a line of more words than this gives just one entry, it was misread.
const MOST_WORDS_OF_ONE_ENTRY: usize = 4;

pub fn read(text: &str, values: Values) -> Result<ParsedTable, TableError> {
    let Some(caption) = markup::caption_of(text) else {
        return read_uncaptioned(text, values);
    };
    let mut table = read_uncaptioned(&text.replacen(caption, " ", 1), values)?;
    table.add_first_note(format!("{} is left out as a title", quoted(caption.trim())));
    Ok(table)
}

fn read_uncaptioned(text: &str, values: Values) -> Result<ParsedTable, TableError> {
    let plain = markup::without_markup(text);
    let last_row = plain.text.trim_end().lines().last().unwrap_or_default();
    let candidate = match best_candidate(text, &plain.text, values) {
        Some(candidate) if !is_misread_line(&candidate, last_row) => candidate,
        _ => {
            let cause = fault_of_last_row(last_row, values);
            return Err(TableError::NoEntries { values, cause });
        }
    };
    let mut table = candidate.finish(text)?;
    if let Some(row) = plain.summary_row {
        let note = format!("the summary from row {row} on is left out");
        table.notes.push(note);
    }
    Ok(table)
}

/// `plain` is `text` without its markup. The search stops at a candidate that leaves no doubt.
fn best_candidate<'a>(text: &'a str, plain: &'a str, values: Values) -> Option<Candidate<'a>> {
    let mut best = BestCandidate::new(values);
    // In a map, what looks like markup may be a symbol.
    map::offer(text, &mut best);
    if plain != text {
        map::offer(plain, &mut best);
    }
    for separator in SEPARATORS {
        if best.is_doubtful()
            && let Some(grid) = CellGrid::split(plain, separator)
        {
            arrange::offer(&grid, &mut best);
        }
    }
    if best.is_doubtful()
        && let Some(grid) = CellGrid::of_tuples(plain)
    {
        arrange::offer(&grid, &mut best);
    }
    best.take()
}

/// Whether it finds a lone entry in a line of prose, such as `the cat sat on 7 mats`.
fn is_misread_line(candidate: &Candidate<'_>, line: &str) -> bool {
    candidate.entries.len() <= 1
        && candidate.fault.is_none()
        && candidate.form != TableForm::TypedMap
        && words(line).count() > MOST_WORDS_OF_ONE_ENTRY
}

/// Why a text that looks like a table gives no entry. The last row is the one to ask, since it is
/// the least likely to be a title.
fn fault_of_last_row(row: &str, values: Values) -> LastRowFault {
    // A third word is enough to show that the row is no pair.
    let cells: Vec<_> = words(row).take(3).map(|word| Cell::new(word, 0)).collect();
    match &cells[..] {
        [_, _] if cells.iter().all(TableHeading::is_certain) => LastRowFault::OnlyHeadings,
        [symbol] if symbol.is_single() && !symbol.is_number() => LastRowFault::NoValue {
            symbol: symbol.text.into(),
        },
        [symbol, value] if (symbol.is_single() || value.is_number()) && !value.fits(values) => {
            LastRowFault::BadValue {
                symbol: symbol.text.into(),
                value: value.text.into(),
            }
        }
        _ => LastRowFault::Unclear,
    }
}
