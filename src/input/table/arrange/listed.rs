//! Values with no symbols, in one row or one column.

use super::body::{OfferCandidate, TableBody, has_number, is_evenly_joined};
use super::streamed::openings;
use crate::input::table::candidate::{Candidate, Entry, Form, doubt};
use crate::input::table::cell::{Cell, CellKind};
use crate::input::table::headings::Heading;
use crate::input::table::punctuation::{OPENING, is_structural};

impl<'a> TableBody<'_, 'a> {
    pub(super) fn listed(&self, offer: OfferCandidate<'_, 'a>) {
        let cells = self.cells();
        let (label, figures) = cells.split_at(
            cells
                .iter()
                .take_while(|cell| cell.kind == CellKind::Word)
                .count(),
        );
        if !self.is_list(figures) || !self.names_list(&cells, label.len()) {
            return;
        }
        let mut candidate = Candidate::new(Form::List(self.grid.separator));
        candidate.entries = figures
            .iter()
            .map(|&value| Entry {
                symbol: Cell::missing(value.line),
                value,
            })
            .collect();
        candidate.doubt = doubt::UNUSED * label.len();
        let (count, noun) = (figures.len(), self.values.noun());
        candidate.notes.push(format!(
            "the {count} {noun}s have no symbols, so they are named a, b and so on"
        ));
        offer(candidate);
    }

    fn is_list(&self, figures: &[Cell<'a>]) -> bool {
        let [first, second, ..] = figures else {
            return false;
        };
        let rows = || self.rows().iter().filter(|row| has_number(row));
        let is_column = rows().all(|row| row.iter().filter(|cell| !cell.is_empty()).count() == 1);
        let has_gap = rows().any(|row| {
            row.windows(2)
                .skip(1)
                .any(|pair| pair[0].is_empty() && !pair[1].is_empty())
        });
        // `0 5, 1 3` is two pairs, not a list of four: only some of its cells end in a comma.
        let ending = |cell: &Cell<'_>| cell.text.chars().next_back().filter(|&c| is_structural(c));
        (rows().count() == 1 || is_column || first.separator_before.contains(['[', '{']))
            && !has_gap
            && figures.iter().all(|cell| cell.fits(self.values))
            && is_evenly_joined(figures[1..].iter().copied())
            && figures[..figures.len() - 1]
                .iter()
                .all(|cell| ending(cell) == ending(first))
            && !figures[1..].iter().any(|cell| cell.text.contains(OPENING))
            && second.marks_before().all(|c| ",;|&".contains(c))
    }

    /// Whether the words before the first value are a heading or a variable's name, and no symbols.
    fn names_list(&self, cells: &[Cell<'a>], count: usize) -> bool {
        let Some(last) = cells[..count].last() else {
            return true;
        };
        let is_heading = Heading::of(last) == Heading::Of(self.values.headed())
            && (self.rows().len() == 1 || last.line < cells[count].line);
        !cells[1..count].iter().any(Cell::is_symbol_like)
            && (is_heading || !last.is_single() && openings(cells).any(|opening| opening == count))
    }
}
