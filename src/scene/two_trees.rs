//! Two trees to compare, each with a few words.

use super::forest::{Forest, TreeFigure};
use crate::codec::NodeId;
use crate::picture::{Area, Canvas, Line, Role, Size};

/// A canvas of this height has room for the results under trees that stand side by side.
const ROOMY_HEIGHT: i32 = 12;

pub struct TitledTree {
    pub title: &'static str,
    /// Leaves to point at.
    pub marked: Vec<NodeId>,
    pub figure: TreeFigure,
    /// The tree's result, such as its cost.
    pub result: Line,
    /// Follows the result, faintly.
    pub remark: String,
    /// Goes below the result.
    pub detail: String,
}

impl TitledTree {
    fn forest(&self) -> Forest<'_> {
        Forest {
            marked: self.marked.clone(),
            ..Forest::whole(&self.figure)
        }
    }

    /// All its words on one row, and the tree under them.
    fn paint_under_heading(&self, canvas: &mut Canvas<'_>, y: i32, tree_room: Size) {
        let heading = Line::strong(format!("{}  ", self.title))
            .then(self.result.clone())
            .and(Role::Plain, format!(", {}", self.detail));
        canvas.text(0, y, heading);
        let area = Area::new(0, y + 1, tree_room.width, tree_room.height);
        self.forest().paint(&mut canvas.part(area));
    }

    /// The title above the tree, and the result below it if there is room.
    fn paint_column(&self, canvas: &mut Canvas<'_>) {
        let Size { width, height } = canvas.size();
        canvas.label(width / 2, 0, Line::strong(self.title).cut(width));
        let mut tree_area = Area::new(0, 1, width, height - 1);
        if height >= ROOMY_HEIGHT {
            let gap = if self.remark.is_empty() { "" } else { "  " };
            let remark = format!("{gap}{}", self.remark);
            let result = self.result.clone().and(Role::Faint, remark);
            canvas.label(width / 2, height - 2, result.cut(width));
            canvas.label(width / 2, height - 1, Line::plain(&self.detail).cut(width));
            // Two rows above it, and two below.
            tree_area = Area::new(0, 2, width, height - 4);
        }
        self.forest().paint(&mut canvas.part(tree_area));
    }
}

/// Side by side, or one above the other if only that leaves them unfolded.
pub fn paint_two_trees(canvas: &mut Canvas<'_>, trees: &[TitledTree; 2]) {
    let Size { width, height } = canvas.size();
    let [first, second] = trees;
    let half_width = width / 2 - 1;
    let rows_for_words = if height >= ROOMY_HEIGHT { 4 } else { 2 };
    let room_beside = Size::new(half_width, height - rows_for_words);
    let room_stacked = Size::new(width, height / 2 - 1);
    if !both_fit(trees, room_beside) && both_fit(trees, room_stacked) {
        first.paint_under_heading(canvas, 0, room_stacked);
        second.paint_under_heading(canvas, height - height / 2, room_stacked);
    } else {
        let divider = width / 2;
        canvas.divider(divider);
        first.paint_column(&mut canvas.part(Area::new(0, 0, half_width, height)));
        second.paint_column(&mut canvas.part(Area::new(divider + 1, 0, half_width, height)));
    }
}

fn both_fit(trees: &[TitledTree; 2], room: Size) -> bool {
    trees.iter().all(|tree| tree.figure.outline.fits(room))
}
