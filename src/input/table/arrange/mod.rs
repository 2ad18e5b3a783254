//! Grouping a grid's cells into records, one for each symbol: down, across, or one after another.

mod across;
mod body;
mod down;
mod listed;
mod margins;
mod streamed;
mod variable;

use super::candidate::BestCandidate;
use super::grid::CellGrid;

/// Offers a candidate for each way in which the grid could be a table.
pub fn offer<'a>(grid: &CellGrid<'a>, best: &mut BestCandidate<'a>) {
    // In order of preference, where several explain the grid equally well.
    let arrangements = [
        down::offer,
        across::offer,
        listed::offer,
        streamed::offer,
        across::offer_halves,
    ];
    for body in margins::bodies(grid, best.values) {
        for arrangement in arrangements {
            if best.would_take(body.margin_doubt) {
                arrangement(&body, best);
            }
        }
    }
}
