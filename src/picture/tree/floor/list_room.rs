//! How much of the floor's canvas its list takes.

use super::contents::{Floor, TALL};
use crate::picture::geometry::Size;

const MOST_PERCENT: i32 = 62;
/// The usual width of one column of the list, on a short canvas and on a tall one.
const PITCH: i32 = 22;
const TALL_PITCH: i32 = 32;
/// Its lines are spaced out only if that leaves each column this wide.
const LEAST_SPACED_PITCH: i32 = 18;
/// A list of one column is this wide, for its title, unless the trees beside it need the room.
const ONE_COLUMN: i32 = 33;
const LEAST_WIDTH: i32 = 17;

#[derive(Clone, Copy)]
pub(super) struct ListRoom {
    /// It changes only when the list loses a column, or is down to one.
    pub width: i32,
    /// The row of the first line, under the title.
    pub top: i32,
    /// The rows from one line to the next.
    pub line_pitch: i32,
    pub per_column: usize,
}

impl ListRoom {
    /// `beside_hand` is the width that the trees beside the list would leave it.
    pub fn of(floor: &Floor, canvas: Size, beside_hand: i32) -> ListRoom {
        let trees = floor.roots.len() + floor.above.iter().flatten().count();
        let is_tall = canvas.height >= TALL;
        let top = if is_tall { 2 } else { 1 };
        let rows = (canvas.height - top).max(1) as usize;
        let most = canvas.width * MOST_PERCENT / 100;

        let spaced_lines = rows.div_ceil(2);
        let is_spaced = is_tall && trees <= spaced_lines * (most / LEAST_SPACED_PITCH) as usize;
        let per_column = if is_spaced { spaced_lines } else { rows };
        let wanted = match trees.div_ceil(per_column) as i32 {
            0 | 1 => ONE_COLUMN
                .max(canvas.width / 4)
                .min(beside_hand.max(LEAST_WIDTH)),
            columns if is_tall => columns * TALL_PITCH,
            columns => columns * PITCH,
        };
        ListRoom {
            width: wanted.min(most),
            top,
            line_pitch: if is_spaced { 2 } else { 1 },
            per_column,
        }
    }
}
