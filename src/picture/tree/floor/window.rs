//! A row that is too long for the canvas. It shows its front and the active tree, folded until
//! several trees fit.
//!
//! ```text
//!    q   z   ▲2            ▲5
//!  ┌───┬───┬───┐         ┌────┐
//!  │ 1 │ 1 │ 2 │ +12     │ 17 │ +30
//!  └───┴───┴───┘ more    └────┘ more
//!    the front           active
//! ```

use super::contents::Floor;
use super::row::{BOXED_CELL, Elision, FloorRow, LIDLESS_CELL, SHORT_CANVAS};
use crate::picture::canvas::Canvas;
use crate::picture::geometry::{Pan, scroll};
use crate::picture::tree::layout::{NodeForm, Opened, TreeLayout};
use crate::picture::tree::nodes::Nodes;
use crate::picture::tree::scale::{MARGIN, TreeScale};
use crate::picture::width::width_of;

/// The trees are folded until at least this many are in view.
const LEAST_SHOWN: usize = 5;
/// The most levels of a tree that are opened.
const MOST_LEVELS: i32 = 6;
/// The columns for the note that stands for trees out of view.
const ELISION_WIDTH: i32 = 9;
/// The least room between a cell's walls.
const LEAST_CELL_WIDTH: i32 = 3;
const TREES_PER_PAN: usize = 4;

/// Also records the overflow on the canvas, and writes there what a folded branch is.
pub(super) fn windowed_row(floor: &Floor, canvas: &mut Canvas<'_>, nodes: &dyn Nodes) -> FloorRow {
    let is_short = canvas.height < SHORT_CANVAS;
    let cell_rows = if is_short { LIDLESS_CELL } else { BOXED_CELL };
    let rows_per_level = if is_short {
        1
    } else if canvas.is_large() {
        3
    } else {
        2
    };
    let scale = TreeScale::dense_for(canvas.width, rows_per_level);

    let last = floor.roots.len().saturating_sub(1);
    let (first, panned) = scroll(0, last, TREES_PER_PAN, canvas.pan.x);
    canvas.overflows(Pan { x: panned, y: 0 });
    // Once the user has panned, the view does not follow the active tree.
    let followed = if panned == 0 { floor.active } else { None };
    let window = FloorWindow {
        floor,
        nodes,
        scale,
        room: canvas.width - 2 * MARGIN,
        first,
        active: floor.roots.iter().position(|&root| Some(root) == followed),
    };

    // One level is kept free, for the new tree that is opened further than the others.
    let levels_that_fit = (canvas.height - cell_rows - scale.height(0)) / rows_per_level;
    let deepest = (levels_that_fit - 1).min(MOST_LEVELS);
    let TreesInView { layout, elisions } = window.least_folded(deepest);

    let has_room_for_legend = layout.height() <= deepest && !is_short;
    let fold = layout
        .nodes
        .iter()
        .find(|node| node.form == NodeForm::Folded);
    if has_room_for_legend && let Some(fold) = fold {
        canvas.text(MARGIN, 1, fold.legend(nodes, canvas.width));
    }
    FloorRow {
        scale,
        depth: layout.height(),
        layout,
        left: MARGIN,
        cell_rows,
        elisions,
    }
}

/// Chooses the trees to show. A tree is named by its index in [`Floor::roots`].
struct FloorWindow<'a> {
    floor: &'a Floor,
    nodes: &'a dyn Nodes,
    scale: TreeScale,
    /// The columns to fill.
    room: i32,
    /// The tree that the view starts at.
    first: usize,
    active: Option<usize>,
}

#[derive(Default)]
struct TreesInView {
    layout: TreeLayout,
    elisions: Vec<Elision>,
}

impl TreesInView {
    /// Notes that this many trees are left out here, and keeps room for the note.
    fn elide(&mut self, trees: usize) {
        if trees > 0 {
            let before = self.layout.trees.len();
            self.elisions.push(Elision { before, trees });
            self.layout.skip(ELISION_WIDTH);
        }
    }
}

impl FloorWindow<'_> {
    /// Opens as many levels as it can, up to `deepest`, with enough trees left in view.
    fn least_folded(&self, deepest: i32) -> TreesInView {
        let wanted = LEAST_SHOWN.min(self.floor.roots.len() - self.first);
        for levels in (1..=deepest).rev() {
            let view = self.opened_to(levels);
            if view.layout.trees.len() >= wanted && view.layout.width <= self.room {
                return view;
            }
        }
        self.opened_to(0)
    }

    /// The trees that fit if each is opened to this many levels.
    fn opened_to(&self, levels: i32) -> TreesInView {
        let mut view = TreesInView::default();
        view.elide(self.first);
        let mut next = self.push_front(&mut view.layout, levels);
        if let Some(active) = self.active
            && active >= next
        {
            view.elide(active - next);
            self.push(&mut view.layout, active, levels);
            next = active + 1;
        }
        // The last note follows the layout, and does not count in its width.
        let count = self.floor.roots.len();
        if next < count {
            view.elisions.push(Elision {
                before: view.layout.trees.len(),
                trees: count - next,
            });
        }
        view
    }

    /// Adds trees from the first, while they leave room for what must follow them. Returns the
    /// first tree that it did not add.
    fn push_front(&self, layout: &mut TreeLayout, levels: i32) -> usize {
        let mut active_alone = TreeLayout::default();
        if let Some(active) = self.active {
            self.push(&mut active_alone, active, levels);
        }
        let always_shown = self.active.unwrap_or(self.first);
        let count = self.floor.roots.len();
        for tree in self.first..count {
            let mut longer = layout.clone();
            self.push(&mut longer, tree, levels);
            let mut needed = longer.width;
            if self.active.is_some_and(|active| active > tree) {
                needed += ELISION_WIDTH + self.scale.other_gap + active_alone.width;
            }
            if tree + 1 < count {
                needed += ELISION_WIDTH;
            }
            if needed > self.room && tree != always_shown {
                return tree;
            }
            *layout = longer;
        }
        count
    }

    /// Adds one tree, with enough columns for its weight in the cell below.
    fn push(&self, layout: &mut TreeLayout, tree: usize, levels: i32) {
        // A new tree is opened one level more, so that a join leaves its two halves as they were.
        let is_new = self.floor.joined && Some(tree) == self.active;
        let opened = Opened::Levels(if is_new { levels + 1 } else { levels });
        let root = self.floor.roots[tree];
        let weight = self.nodes.weight(root).unwrap_or_default();
        let least_width = width_of(&weight).max(LEAST_CELL_WIDTH);
        layout.push_wide(self.nodes, root, &self.scale, opened, least_width);
    }
}
