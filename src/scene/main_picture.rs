//! A scene's main picture: trees, anything else, or a table with a tree beside it.

use super::forest::Forest;
use crate::picture::{Area, Canvas, Grid, GridRow, Size};

pub type Painter<'a> = Box<dyn Fn(&mut Canvas<'_>) + 'a>;

pub enum MainPicture<'a> {
    Forest(Forest<'a>),
    Free {
        paint: Painter<'a>,
        /// The pseudocode is hidden if it would leave the picture less width than this.
        least_width: i32,
        /// The tree that an export of this step shows.
        forest: Option<Forest<'a>>,
    },
}

impl<'a> MainPicture<'a> {
    /// It gets a margin of two columns at each side.
    pub fn free(least_width: i32, paint: impl Fn(&mut Canvas<'_>) + 'a) -> Self {
        MainPicture::Free {
            paint: Box::new(paint),
            least_width,
            forest: None,
        }
    }

    /// A grid, with the tree beside it if that leaves room for both.
    pub fn grid(
        grid: Grid,
        row: impl Fn(usize) -> GridRow + 'a,
        forest: Option<Forest<'a>>,
    ) -> Self {
        /// The rows that a picture has at 80×24.
        const USUAL_HEIGHT: usize = 14;
        let tree = forest.clone();
        MainPicture::Free {
            least_width: grid.width_for(USUAL_HEIGHT),
            paint: Box::new(move |canvas| paint_grid_and_tree(canvas, &grid, &row, tree.as_ref())),
            forest,
        }
    }

    /// A table, with the tree beside it if there is room for both.
    pub fn table_and_tree(
        width: i32,
        paint: impl Fn(&mut Canvas<'_>) + 'a,
        forest: Forest<'a>,
    ) -> Self {
        let tree = forest.clone();
        MainPicture::Free {
            least_width: width,
            paint: Box::new(move |canvas| paint_table_and_tree(canvas, width, &paint, &tree)),
            forest: Some(forest),
        }
    }
}

fn paint_grid_and_tree(
    canvas: &mut Canvas<'_>,
    grid: &Grid,
    row: &dyn Fn(usize) -> GridRow,
    tree: Option<&Forest<'_>>,
) {
    const GAP: i32 = 2;
    /// Even a narrow grid gets this much of the width, to spread out in.
    const LEAST_PERCENT: i32 = 45;
    let needed = grid.width_for(canvas.height as usize) + GAP;
    let (left, right) = split_at(
        canvas.size(),
        needed.max(canvas.width * LEAST_PERCENT / 100),
    );
    if let Some(tree) = tree
        && tree.figure.outline.fits_comfortably(right.size())
    {
        grid.paint(&mut canvas.part(left), row);
        tree.paint(&mut canvas.part(right));
    } else {
        grid.paint(canvas, row);
    }
}

fn paint_table_and_tree(
    canvas: &mut Canvas<'_>,
    table_width: i32,
    paint_table: &dyn Fn(&mut Canvas<'_>),
    tree: &Forest<'_>,
) {
    let (left, right) = split_at(canvas.size(), table_width);
    if tree.figure.outline.fits(right.size()) {
        paint_table(&mut canvas.part(left));
        tree.paint(&mut canvas.part(right));
    } else {
        paint_table(canvas);
    }
}

/// The areas before column `x`, and from it on.
fn split_at(room: Size, x: i32) -> (Area, Area) {
    let left = Area::new(0, 0, x, room.height);
    let right = Area::new(x, 0, room.width - x, room.height);
    (left, right)
}
