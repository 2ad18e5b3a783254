//! Grouping a grid's cells into records, one for each symbol: down, across, or one after another.

mod across;
mod body;
mod listed;
mod margins;
mod streamed;

use self::body::TableBody;
use super::candidate::BestCandidate;
use super::split::Grid;

pub fn offer<'a>(grid: &Grid<'a>, best: &mut BestCandidate<'a>) {
    for (range, left_out) in margins::bodies(&grid.rows) {
        let body = TableBody {
            grid,
            range,
            values: best.values,
        };
        for arrangement in [
            TableBody::down,
            TableBody::across,
            TableBody::listed,
            TableBody::streamed,
            TableBody::halved,
        ] {
            if best.would_take(left_out) {
                arrangement(&body, &mut |candidate| {
                    body.with_notes(candidate, left_out)
                        .into_iter()
                        .for_each(|candidate| best.offer(candidate))
                });
            }
        }
    }
}
