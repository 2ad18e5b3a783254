//! The row of each depth.

/// With more rows to a level than this, a tree is mostly stems.
const MOST_ROWS: i32 = 4;

#[derive(Clone, Copy)]
pub(super) struct Levels {
    /// The greatest depth that has a row.
    pub deepest: i32,
    /// The rows from a node to its child.
    rows: i32,
    /// How many levels, from the top, have one row more.
    taller: i32,
}

impl Levels {
    /// A row for each level, and then more for as many as there is room for. The commonest
    /// symbols are at the top, so those levels get theirs first.
    pub fn fitting(depth: i32, height: i32) -> Levels {
        let below_root = (height - 1).max(1);
        let deepest = depth.min(below_root);
        let rows = (below_root / deepest.max(1)).min(MOST_ROWS);
        let taller = if rows < MOST_ROWS {
            below_root - rows * deepest
        } else {
            0
        };
        Levels {
            deepest,
            rows,
            taller,
        }
    }

    pub fn row_of(self, depth: i32) -> i32 {
        depth * self.rows + depth.min(self.taller)
    }

    /// Whether every edge has a stem, for its digit to sit on.
    pub fn are_stemmed(self) -> bool {
        self.rows > 1
    }
}
