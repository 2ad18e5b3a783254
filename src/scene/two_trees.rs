//! Two trees to compare, each with a few words.

use super::forest::{Forest, TreeFigure};
use crate::codec::NodeId;
use crate::picture::{Area, Canvas, Line, Role, Size};

pub struct TitledTree {
    pub title: &'static str,
    /// Leaves to point at.
    pub marked: Vec<NodeId>,
    pub figure: TreeFigure,
    /// The tree's result, such as its cost. A faint remark follows it, and a line of detail goes below.
    pub result: Line,
    pub remark: String,
    pub detail: String,
}

impl TitledTree {
    fn forest(&self) -> Forest<'_> {
        Forest {
            marked: self.marked.clone(),
            ..Forest::whole(&self.figure)
        }
    }
}

/// Side by side, or one above the other if only that leaves them unfolded.
pub fn paint_two_trees(canvas: &mut Canvas<'_>, sides: &[TitledTree; 2]) {
    let (width, height, roomy) = (canvas.width, canvas.height, i32::from(canvas.height >= 12));
    let fit = |room: Size| sides.iter().all(|side| side.figure.outline.fits(room));
    if !fit(Size::new(width / 2 - 1, height - 2 - 2 * roomy))
        && fit(Size::new(width, height / 2 - 1))
    {
        for (side, y) in sides.iter().zip([0, height - height / 2]) {
            let heading = Line::strong(format!("{}  ", side.title)).then(side.result.clone());
            canvas.text(0, y, heading.and(Role::Plain, format!(", {}", side.detail)));
            side.forest()
                .paint(&mut canvas.part(Area::new(0, y + 1, width, height / 2 - 1)));
        }
        return;
    }
    let (half, bottom) = (width / 2 - 1, height - 1);
    canvas.divider(half + 1);
    for (side, x) in sides.iter().zip([0, half + 2]) {
        let mut canvas = canvas.part(Area::new(x, 0, half, height));
        canvas.label(half / 2, 0, Line::strong(side.title).cut(half));
        if roomy > 0 {
            let gap = if side.remark.is_empty() { "" } else { "  " };
            let result = side
                .result
                .clone()
                .and(Role::Faint, format!("{gap}{}", side.remark));
            canvas.label(half / 2, bottom - 1, result.cut(half));
            canvas.label(half / 2, bottom, Line::plain(&side.detail).cut(half));
        }
        side.forest()
            .paint(&mut canvas.part(Area::new(0, 1 + roomy, half, bottom - 3 * roomy)));
    }
}
