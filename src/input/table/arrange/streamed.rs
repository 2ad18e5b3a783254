//! Records of a few cells each, one after another, regardless of line ends.

use super::body::{OfferCandidate, TableBody};
use crate::input::table::candidate::{Candidate, doubt, unexplained};
use crate::input::table::cell::{Cell, CellKind};
use crate::input::table::columns::Record;
use crate::input::table::punctuation::{CLOSING, OPENING, is_structural};
use crate::input::table::totals::is_summary;
use crate::words::quoted;

/// The most cells in a record, as in `{"symbol": "a", "count": 5}`, or in a variable's name before the records.
const LONGEST_RECORD: usize = 12;
const LONGEST_NAME: usize = 8;

impl<'a> TableBody<'_, 'a> {
    pub(super) fn streamed(&self, offer: OfferCandidate<'_, 'a>) {
        let all = self.cells();
        for (name, cells) in openings(&all).map(|count| all.split_at(count)) {
            let is_down =
                |width: usize| name.is_empty() && self.rows().iter().all(|row| row.len() == width);
            let fits = |&width: &usize| {
                (cells.len() > width || !name.is_empty() && width == 2) && !is_down(width)
            };
            for mut candidate in (2..=LONGEST_RECORD)
                .filter(fits)
                .filter_map(|width| self.read_stream(cells, width))
            {
                self.account_for_name(name, &cells[0], &mut candidate);
                offer(candidate);
            }
        }
    }

    fn read_stream(&self, cells: &[Cell<'a>], width: usize) -> Option<Candidate<'a>> {
        let records: Vec<_> = cells.chunks(width).collect();
        // Try a few records first, to reject a wrong width cheaply. The first two may be a header.
        let sample = &records[records.len().min(3) - 1..records.len().min(20)];
        let numbers_at = |index| {
            sample
                .iter()
                .filter(|record| record.get(index).is_some_and(Cell::is_number))
                .count()
        };
        let has_column =
            records.len() < 6 || (0..width).any(|index| 4 * numbers_at(index) >= 3 * sample.len());
        let mut candidate = has_column.then(|| self.read(&records, width))??;

        // What looks like a header may be an entry that lacks its value, followed by the next symbol.
        let may_be_entry = cells
            .get(width)
            .is_some_and(|next| next.line == cells[0].line)
            || records[0]
                .iter()
                .any(|cell| cell.kind == CellKind::Word && cell.length() <= 3);
        if candidate.has_guessed_header && may_be_entry {
            return None;
        }
        let text = |record: Record<'_, 'a>, index: usize| record.get(index).map(|cell| cell.text);
        let varies = |&index: &usize| {
            sample
                .iter()
                .any(|record| text(record, index) != text(records[0], index))
        };
        let unused = (0..width)
            .filter(varies)
            .count()
            .saturating_sub(2)
            .min(candidate.doubt);
        if unused > 0 {
            // Two records are too few to show that their extra cells are columns.
            let [first, _, _, ..] = candidate.entries[..] else {
                return None;
            };
            let (symbol, value) = (quoted(first.symbol.bare()), first.value.bare());
            let note = format!(
                "each {width} cells are taken for one entry, so {symbol} has the {} {value}",
                self.values.noun()
            );
            candidate
                .notes
                .extend(candidate.notes.is_empty().then_some(note));
        }
        candidate.doubt += doubt_of_lines(cells, width, unused);
        self.account_for_numbers(width, &mut candidate);
        if let Some([first, .., last]) = records
            .last()
            .filter(|last| last.len() < width && !is_summary(last))
        {
            let end = quoted(self.grid.joined(first, last).text);
            candidate.fail(doubt::UNUSED, || {
                format!("the last entry, {end}, has fewer cells than the others")
            });
        }
        Some(candidate)
    }

    /// Adds doubt for symbols that are numbers, so that the row `a 97 5 0` is read as one record and not two.
    fn account_for_numbers(&self, width: usize, candidate: &mut Candidate<'a>) {
        let Some(first) = candidate.numbered().next().map(|entry| entry.symbol) else {
            return;
        };
        if self.rows().len() > 1 && self.rows().iter().any(|row| row.len() > width) {
            candidate.doubt += doubt::LOST * candidate.numbered().count();
            if candidate.notes.is_empty() {
                candidate
                    .notes
                    .push(format!("{} is taken for a symbol", quoted(first.bare())));
            }
        }
    }

    /// Adds doubt for a name before the records. Before a bracket it is a variable's, but otherwise it
    /// could be a symbol with no value.
    fn account_for_name(&self, name: &[Cell<'a>], next: &Cell<'a>, candidate: &mut Candidate<'a>) {
        candidate.doubt += doubt::UNUSED * name.len();
        if let (Some(first), Some(last), 0) =
            (name.first(), name.last(), count_before(next, OPENING))
        {
            let is_odd = first.is_character()
                || first
                    .text
                    .contains(|c: char| c.is_numeric() || is_structural(c));
            candidate.doubt += unexplained(name) + usize::from(is_odd) * doubt::LOST;
            candidate.notes.push(format!(
                "{} is left out as a title",
                quoted(self.grid.joined(first, last).text)
            ));
        }
    }
}

/// Adds doubt for records that span lines. That is normal only if the record has those lines to itself,
/// and has no `unused` cells.
fn doubt_of_lines(cells: &[Cell<'_>], width: usize, unused: usize) -> usize {
    let line_of = |index: usize| cells.get(index).map(|cell| cell.line);
    let is_broken =
        |&at: &usize| line_of(at + width - 1).is_some_and(|last| last != cells[at].line);
    let is_ragged = |at: usize| {
        at > 0 && line_of(at - 1) == line_of(at) || line_of(at + width) == line_of(at + width - 1)
    };
    let broken = (0..cells.len()).step_by(width).filter(is_broken);
    doubt::LOST
        * broken
            .map(|at| if is_ragged(at) { 1 } else { unused })
            .sum::<usize>()
}

fn count_before(cell: &Cell<'_>, marks: [char; 3]) -> usize {
    cell.marks_before().filter(|c| marks.contains(c)).count()
}

/// How many cells at the start may name the whole, as in `freq = Counter([` or `Map(3) {`.
pub fn openings(cells: &[Cell<'_>]) -> impl Iterator<Item = usize> {
    let is_size = |cell: &Cell<'_>| cell.separator_before.ends_with(['(', '[']);
    let most = cells
        .iter()
        .take(LONGEST_NAME)
        .take_while(|cell| !cell.is_number() || is_size(cell))
        .count();
    (0..=most).filter(|&count| count == 0 || is_name_of_whole(cells, count))
}

fn is_name_of_whole(cells: &[Cell<'_>], count: usize) -> bool {
    let (name @ [first, others @ ..], [next, after @ ..]) = cells.split_at(count) else {
        return false;
    };
    let is_opened = next
        .marks_before()
        .last()
        .is_some_and(|c| OPENING.contains(&c))
        || matches!(next.marks_before().collect::<Vec<_>>()[..], [':' | '=']);
    // The bracket of `DO(5) RE(2)` is the first entry's own.
    let stays_open = after
        .first()
        .is_none_or(|after| count_before(after, CLOSING) < count_before(next, OPENING).max(1));
    let is_variable = first.kind == CellKind::Word
        && first.separator_before.trim().is_empty()
        && (!first.is_single() || cells[1].separator_before.contains('='));
    let is_type = |cell: &Cell<'_>| {
        cell.is_number() || !cell.is_symbol_like() && !cell.separator_before.contains(OPENING)
    };
    let sizes = usize::from(!first.is_single() && next.separator_before.contains('{'));
    is_opened
        && stays_open
        && is_variable
        && others.iter().all(is_type)
        && name.iter().filter(|cell| cell.is_number()).count() <= sizes
}
