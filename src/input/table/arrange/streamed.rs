//! Records of a few cells each, one after another, regardless of line ends: `m 7, n 4, o 2`.

use super::body::TableBody;
use super::variable::{brackets_opened_before, name_lengths};
use crate::input::table::candidate::{BestCandidate, Candidate};
use crate::input::table::cell::{Cell, CellRecord, SHORT_NAME};
use crate::input::table::doubt;
use crate::input::table::error::TableError;
use crate::input::table::punctuation::is_structural;
use crate::input::table::summary::is_summary;
use crate::words::quoted;

/// A symbol and its value.
const SHORTEST_RECORD: usize = 2;

/// A record may have many more cells than that, as `{"symbol": "a", "count": 5}` has.
const LONGEST_RECORD: usize = 12;

/// The sample skips the first records, which may be a header, and ends early, so that it is cheap.
const SAMPLE_START: usize = 2;
const SAMPLE_END: usize = 20;

/// With fewer records than this, the sample is too small to rule a width out.
const FEWEST_TO_RULE_OUT: usize = 6;

/// It takes this many entries to show that their extra cells are columns.
const FEWEST_WITH_EXTRA_CELLS: usize = 3;

pub fn offer<'a>(body: &TableBody<'_, 'a>, best: &mut BestCandidate<'a>) {
    let all_cells = body.cells();
    for name_length in name_lengths(&all_cells) {
        let (name, cells) = all_cells.split_at(name_length);
        for width in SHORTEST_RECORD..=LONGEST_RECORD {
            if is_worth_trying(body, name, cells, width)
                && let Some(mut candidate) = read_stream(body, cells, width)
            {
                account_for_name(body, name, &cells[0], &mut candidate);
                body.offer(candidate, best);
            }
        }
    }
}

fn is_worth_trying(
    body: &TableBody<'_, '_>,
    name: &[Cell<'_>],
    cells: &[Cell<'_>],
    width: usize,
) -> bool {
    let has_several_records = cells.len() > width;
    if name.is_empty() {
        // If each row is one record, the table has been read downwards already.
        has_several_records && body.rows().iter().any(|row| row.len() != width)
    } else {
        // After a name, one pair is enough: `counts = [(m, 7)]`.
        has_several_records || width == SHORTEST_RECORD
    }
}

/// `cells` is not empty.
fn read_stream<'a>(
    body: &TableBody<'_, 'a>,
    cells: &[Cell<'a>],
    width: usize,
) -> Option<Candidate<'a>> {
    let records: Vec<_> = cells.chunks(width).collect();
    let last_index = records.len() - 1;
    let sample = &records[SAMPLE_START.min(last_index)..SAMPLE_END.min(records.len())];
    // The sample rejects a wrong width cheaply.
    if records.len() >= FEWEST_TO_RULE_OUT && !has_column_of_numbers(sample, width) {
        return None;
    }
    let mut candidate = body.read(&records, width)?;
    if candidate.has_guessed_header && may_start_with_entry(cells, width) {
        return None;
    }

    // If the reading has no doubt, its headings or its numbers explain the other columns.
    let extra_columns = varying_columns(records[0], sample, width).saturating_sub(SHORTEST_RECORD);
    let unused = extra_columns.min(candidate.doubt);
    if unused > 0 {
        if candidate.entries.len() < FEWEST_WITH_EXTRA_CELLS {
            return None;
        }
        note_width(width, &mut candidate);
    }
    candidate.doubt += doubt_of_line_breaks(cells, width, unused);
    account_for_numbers(body, width, &mut candidate);

    // A last record of one cell is refused later, as a symbol or a value on its own.
    let last = records[last_index];
    if (SHORTEST_RECORD..width).contains(&last.len()) && !is_summary(last) {
        candidate.doubt += doubt::UNUSED;
        candidate.fail(|| TableError::ShortLastEntry {
            text: body.grid.joined(last).text.into(),
        });
    }
    Some(candidate)
}

/// Whether at least three quarters of the records have a number in the same place.
fn has_column_of_numbers(sample: &[CellRecord<'_, '_>], width: usize) -> bool {
    for index in 0..width {
        let cells = sample.iter().filter_map(|record| record.get(index));
        let numbers = cells.filter(|cell| cell.is_number()).count();
        if 4 * numbers >= 3 * sample.len() {
            return true;
        }
    }
    false
}

/// What looks like a header may be an entry that lacks its value, followed by the next symbol, as
/// in `DO RE 4 MI 2`. A true header has longer words, and ends its line.
fn may_start_with_entry(cells: &[Cell<'_>], width: usize) -> bool {
    let line_goes_on = cells
        .get(width)
        .is_some_and(|next| next.line == cells[0].line);
    let mut header = cells.iter().take(width);
    line_goes_on || header.any(|cell| cell.is_word() && cell.length() <= SHORT_NAME)
}

/// How many columns hold data, and not the same word each time as the keys of JSON objects do.
fn varying_columns(first: &[Cell<'_>], sample: &[CellRecord<'_, '_>], width: usize) -> usize {
    let mut count = 0;
    for index in 0..width {
        let first_text = text_at(first, index);
        if sample
            .iter()
            .any(|record| text_at(record, index) != first_text)
        {
            count += 1;
        }
    }
    count
}

fn text_at<'a>(record: &[Cell<'a>], index: usize) -> Option<&'a str> {
    record.get(index).map(|cell| cell.text)
}

/// Says how the cells were grouped, unless another note already tells the user to look.
fn note_width(width: usize, candidate: &mut Candidate<'_>) {
    if candidate.notes.is_empty()
        && let Some(first) = candidate.entries.first()
    {
        candidate.notes.push(format!(
            "each {width} cells are taken for one entry, so {} has the {} {}",
            quoted(first.symbol.bare()),
            candidate.values.noun(),
            first.value.bare()
        ));
    }
}

/// The doubt for records that span lines. That is normal only if a record has those lines to
/// itself, and has no `unused` cells.
fn doubt_of_line_breaks(cells: &[Cell<'_>], width: usize, unused: usize) -> usize {
    let mut total = 0;
    for (index, record) in cells.chunks_exact(width).enumerate() {
        let first_line = record[0].line;
        let last_line = record[width - 1].line;
        if first_line == last_line {
            continue;
        }
        let before = cells[..index * width].last();
        let after = cells.get((index + 1) * width);
        let shares_line = before.is_some_and(|cell| cell.line == first_line)
            || after.is_some_and(|cell| cell.line == last_line);
        total += if shares_line {
            doubt::LOST
        } else {
            doubt::LOST * unused
        };
    }
    total
}

/// Adds doubt for symbols that are numbers, so that the row `a 97 5 0` is read as one record and
/// not two.
fn account_for_numbers(body: &TableBody<'_, '_>, width: usize, candidate: &mut Candidate<'_>) {
    let Some(&first) = candidate.numeric_symbols().next() else {
        return;
    };
    let rows = body.rows();
    if rows.len() > 1 && rows.iter().any(|row| row.len() > width) {
        candidate.doubt += doubt::LOST * candidate.numeric_symbols().count();
        if candidate.notes.is_empty() {
            let note = format!("{} is taken for a symbol", quoted(first.bare()));
            candidate.notes.push(note);
        }
    }
}

/// Adds doubt for a name before the records. Before a bracket it is a variable's. Otherwise, as in
/// `Counts: m 7, n 4`, it could be a symbol with no value.
fn account_for_name<'a>(
    body: &TableBody<'_, 'a>,
    name: &[Cell<'a>],
    next: &Cell<'a>,
    candidate: &mut Candidate<'a>,
) {
    let Some(first) = name.first() else {
        return;
    };
    candidate.doubt += doubt::UNUSED * name.len();
    if brackets_opened_before(next) > 0 {
        return;
    }
    candidate.doubt += doubt::of_stray_cells(name);
    let is_like_entry = first.is_character()
        || first
            .text
            .contains(|c: char| c.is_numeric() || is_structural(c));
    if is_like_entry {
        candidate.doubt += doubt::LOST;
    }
    let title = quoted(body.grid.joined(name).text);
    candidate
        .notes
        .push(format!("{title} is left out as a title"));
}
