//! A row of trees that stand on one baseline, the floor, each above its cell of a queue. The row is
//! never wider than the finished tree, so a scale that fits the last step fits every step.

use super::layout::{Kind, Layout, Placed};
use super::nodes::{Id, Nodes};
use super::paint::TreePainter;
use super::scale::{MARGIN, Outline, TreeScale};
use crate::picture::canvas::{Canvas, Key, Look, Shape};
use crate::picture::geometry::{Area, Pan, Size, scroll};
use crate::picture::line::{Line, Role};
use crate::picture::width::width_of;
use crate::words::number;

/// When the row is too long, its trees are folded until at least this many are in view.
const LEAST_SHOWN: usize = 5;
/// The room for the note that stands for trees out of view.
const ELISION: i32 = 9;

/// A tree that has been popped. It keeps its position, and a name replaces its cell.
#[derive(Clone, Copy, Debug)]
pub struct Held {
    pub root: Id,
    /// The longest that fits is used.
    pub names: [&'static str; 2],
}

#[derive(Clone, Debug, Default)]
pub struct Floor {
    pub roots: Vec<Id>,
    pub held: Vec<Held>,
    /// On the row of cells. The longest that fits is used.
    pub titles: [&'static str; 2],
    /// Leaves that are not pushed yet, shown along the top. They do not shift as others leave.
    pub above: Vec<Option<Id>>,
    /// The tree that must be in view, and another whose cell is marked.
    pub active: Option<Id>,
    pub marked: Option<Id>,
    /// Whether the active tree has just been made.
    pub joined: bool,
}

/// What is drawn of the row.
struct RowLayout {
    scale: TreeScale,
    layout: Layout,
    /// The depth that the levels are counted from.
    depth: i32,
    left: i32,
    cell_rows: i32,
    /// Before which tree of the layout some are left out, and how many.
    elisions: Vec<(usize, usize)>,
}

impl Floor {
    /// `outline` is the finished tree's, and `tree_room` is the area that it will be drawn in. They decide
    /// the scale.
    pub fn paint(
        &self,
        canvas: &mut Canvas<'_>,
        nodes: &dyn Nodes,
        outline: &Outline,
        tree_room: Size,
    ) {
        let row_layout = self
            .whole(canvas, nodes, outline, tree_room)
            .unwrap_or_else(|| self.windowed(canvas, nodes));
        let RowLayout {
            scale,
            layout,
            depth,
            left,
            ..
        } = &row_layout;
        let tips = canvas.height - row_layout.cell_rows - scale.rows(0) + scale.node_rows / 2;
        let row = |placed: &Placed| tips - scale.drop(*depth) + scale.drop(depth - placed.height);
        let (painter, mut first) = (
            TreePainter {
                nodes,
                layout,
                scale: *scale,
                left: *left,
                row: &row,
            },
            0,
        );
        for &(root, _) in &layout.trees {
            let is_pushed = Some(layout.nodes[root].node) == self.active
                && self.held.is_empty()
                && root > first;
            canvas.hop = if is_pushed { scale.leaf_rows + 1 } else { 0 };
            painter.paint_some(canvas, &layout.nodes[first..=root]);
            first = root + 1;
        }
        canvas.hop = 0;
        self.cells(canvas, nodes, &row_layout);
        self.waiting(canvas, nodes, &row_layout, tips);
    }

    fn whole(
        &self,
        canvas: &Canvas<'_>,
        nodes: &dyn Nodes,
        outline: &Outline,
        tree_room: Size,
    ) -> Option<RowLayout> {
        let across = outline.scale(tree_room).filter(|scale| scale.weights)?;
        let mut layout = Layout::default();
        self.roots
            .iter()
            .for_each(|&root| layout.push(nodes, root, &across, &|_, _| true));
        let depth = outline.depth.max(layout.height());
        let fitting = |cell_rows: i32| {
            Some((
                across.within((canvas.height - cell_rows).min(tree_room.height), depth)?,
                cell_rows,
            ))
        };
        // When rows are short, the queue's cells shrink first, and then the tree.
        let unsqueezed = |(scale, _): &(TreeScale, i32)| scale.squeezed == 0 && scale.leaf_rows > 1;
        let (mut scale, cell_rows) = [3, 2]
            .into_iter()
            .filter_map(fitting)
            .find(unsqueezed)
            .or(fitting(2))
            .or(fitting(1))?;
        // Lower the root by one row if it would touch the band above.
        if scale.level > 2 && scale.squeezed == 0 && scale.rows(depth) + cell_rows == canvas.height
        {
            scale.squeezed = 1;
        }
        let left = (canvas.width - outline.width(&scale).max(layout.width)) / 2;
        (left >= 1).then_some(RowLayout {
            scale,
            layout,
            depth,
            left,
            cell_rows,
            elisions: Vec::new(),
        })
    }

    /// For a row that is too long: shows its front and the active tree, folded until several fit.
    fn windowed(&self, canvas: &mut Canvas<'_>, nodes: &dyn Nodes) -> RowLayout {
        let (cell_rows, level) = if canvas.height < 10 {
            (2, 1)
        } else {
            (3, if canvas.is_large() { 3 } else { 2 })
        };
        let scale = TreeScale::dense(if canvas.width >= 110 { 3 } else { 1 }, level);
        let (room, count) = (canvas.width - 2 * MARGIN, self.roots.len());
        let (first, x) = scroll(0, count.saturating_sub(1), 4, canvas.pan.x);
        canvas.overflows(Pan { x, y: 0 });
        let active = self
            .roots
            .iter()
            .position(|&root| Some(root) == self.active)
            .filter(|_| x == 0);

        // A new tree is opened one level more, so that a join leaves its two halves as they were.
        let push = |layout: &mut Layout, index: usize, levels: i32| {
            let joined = Some(index) == active && self.joined;
            let (root, open) = (self.roots[index], |_, depth| {
                depth < levels + i32::from(joined)
            });
            layout.push_wide(
                nodes,
                root,
                &scale,
                &open,
                nodes
                    .weight(root)
                    .map_or(0, |weight| width_of(&weight))
                    .max(3),
            );
        };
        let attempt = |levels: i32| {
            let mut alone = Layout::default();
            active
                .into_iter()
                .for_each(|index| push(&mut alone, index, levels));
            let (mut layout, mut elisions, mut next) = (Layout::default(), Vec::new(), first);
            if first > 0 {
                elisions.push((0, first));
                layout.skip(ELISION);
            }
            while next < count {
                let mut longer = layout.clone();
                push(&mut longer, next, levels);
                let reserved = if active.is_some_and(|active| active > next) {
                    alone.width + ELISION + scale.other_gap
                } else {
                    0
                };
                if longer.width + reserved + ELISION * i32::from(next + 1 < count) > room
                    && Some(next) != active.or(Some(first))
                {
                    break;
                }
                (layout, next) = (longer, next + 1);
            }
            if let Some(active) = active.filter(|&active| active >= next) {
                elisions.push((layout.trees.len(), active - next));
                layout.skip(ELISION);
                push(&mut layout, active, levels);
                next = active + 1;
            }
            elisions.extend((next < count).then_some((layout.trees.len(), count - next)));
            (layout, elisions)
        };
        let deepest = ((canvas.height - cell_rows - scale.rows(0)) / level - 1).min(6);
        let enough = |(layout, _): &(Layout, _)| {
            layout.trees.len() >= LEAST_SHOWN.min(count - first) && layout.width <= room
        };
        let (layout, elisions) = (1..=deepest)
            .rev()
            .map(attempt)
            .find(enough)
            .unwrap_or_else(|| attempt(0));
        if let Some(fold) = layout
            .nodes
            .iter()
            .find(|placed| placed.kind == Kind::Folded)
            .filter(|_| layout.height() <= deepest && level > 1)
        {
            canvas.text(MARGIN, 1, fold.legend(nodes, canvas.width));
        }
        RowLayout {
            scale,
            depth: layout.height(),
            layout,
            left: MARGIN,
            cell_rows,
            elisions,
        }
    }

    fn cells(&self, canvas: &mut Canvas<'_>, nodes: &dyn Nodes, row_layout: &RowLayout) {
        let RowLayout {
            layout,
            left,
            cell_rows,
            scale,
            ..
        } = row_layout;
        let (top, trees) = (canvas.height - cell_rows, &layout.trees);
        let (middle, bottom) = (top + (cell_rows - 1) / 2, canvas.height - 1);
        let root = |index: usize| trees.get(index).map(|tree| layout.nodes[tree.0].node);
        let held = |index: usize| self.held.iter().find(|held| Some(held.root) == root(index));
        let is_elided = |index: usize| row_layout.elisions.iter().any(|elision| elision.0 == index);
        // The column of the wall before each cell, and after the last.
        let margin = (scale.sibling_gap + 1) / 2;
        let wall = |index: usize, before: bool| match (index.checked_sub(1), trees.get(index)) {
            (Some(last), Some(tree)) if !is_elided(index) => {
                left + (trees[last].1.end + tree.1.start - 1) / 2
            }
            (_, Some(tree)) if before => (left + tree.1.start - margin).max(0),
            (last, _) => {
                (left + last.map_or(0, |last| trees[last].1.end) + margin - 1).min(canvas.width - 1)
            }
        };
        let walls: Vec<_> = (0..trees.len())
            .map(|index| (wall(index, true), wall(index + 1, false)))
            .collect();

        for (index, &(start, end)) in walls.iter().enumerate() {
            let placed = &layout.nodes[trees[index].0];
            let (key, x) = (nodes.face(placed.node).key.1, left + placed.x);
            let (weight, room) = (
                nodes.weight(placed.node).unwrap_or("•".into()),
                end - start - 1,
            );
            let roomy = width_of(&weight) + 2 <= room;
            // The width must not depend on highlighting, or a pop would shift the row.
            let width = width_of(&weight) + 2 * i32::from(roomy);
            let line = match held(index) {
                _ if Some(placed.node) == self.active && roomy && canvas.look == Look::Plain => {
                    Line::active(weight)
                }
                _ if Some(placed.node) == self.active => Line::of(
                    Role::Active,
                    if roomy { format!(" {weight} ") } else { weight },
                ),
                Some(_) => Line::of(Role::Lit, weight),
                None => Line::of(
                    if Some(placed.node) == self.marked {
                        Role::Marked
                    } else {
                        Role::Strong
                    },
                    weight,
                ),
            };
            if self.joined && held(index).is_some() {
                // An invisible item, so that the cell which appears at the next step is animated from here.
                canvas
                    .add(
                        Area::around(x, top, 3, *cell_rows),
                        Shape::Text(Line::default()),
                    )
                    .keyed(Key("cell", key));
            }
            match held(index) {
                Some(held) if *cell_rows > 1 => {
                    let name = held
                        .names
                        .into_iter()
                        .find(|name| width_of(name) <= room)
                        .unwrap_or("↑");
                    let left = (x - width_of(name) / 2)
                        .min(end - width_of(name))
                        .max(start + 1);
                    canvas.text(left, bottom, Line::of(Role::Lit, name));
                }
                Some(_) => {}
                None => {
                    let queued = |other: usize| other < trees.len() && held(other).is_none();
                    let joined = [
                        index > 0 && queued(index - 1) && !is_elided(index),
                        queued(index + 1) && !is_elided(index + 1),
                    ];
                    let area = Area::new(start, top, end - start + 1, *cell_rows);
                    canvas
                        .add(area, Shape::Outline { joined })
                        .keyed(Key("cell", key));
                }
            }
            let x = x.min(end - 1 - width / 2).max(start + 1 + (width - 1) / 2);
            canvas
                .tile(Area::around(x, middle, width, 1), Role::Plain, vec![line])
                .keyed(Key("cell weight", key));
        }
        for &(index, count) in row_layout.elisions.iter().filter(|elision| elision.1 > 0) {
            let x = index.checked_sub(1).map_or(0, |last| walls[last].1 + 2);
            canvas.lines(
                x,
                middle,
                [
                    Line::faint(format!("+{}", number(count))),
                    Line::faint("more"),
                ],
            );
        }

        let first = (0..trees.len()).find(|&index| held(index).is_none());
        let run_end = |first: usize| {
            (first + 1..trees.len())
                .find(|&index| is_elided(index) || held(index).is_some())
                .unwrap_or(trees.len())
        };
        let (start, end) = match first {
            Some(first) => (walls[first].0, walls[run_end(first) - 1].1),
            None if trees.is_empty() && !self.titles[0].is_empty() => {
                let area = Area::new((left - margin).max(0), top, 27, *cell_rows);
                canvas.add(area, Shape::Outline { joined: [false; 2] });
                canvas.label(area.middle().x, middle, Line::faint("empty"));
                (area.x, area.right() - 1)
            }
            None => return,
        };
        let title = self
            .titles
            .into_iter()
            .find(|title| width_of(title) + 3 <= end - start);
        match title {
            Some(title) if *cell_rows > 1 && !title.is_empty() => {
                _ = canvas.text(start + 1, bottom, Line::faint(format!(" {title} ")))
            }
            None if row_layout.elisions.is_empty()
                && self
                    .held
                    .iter()
                    .all(|held| self.roots.last() != Some(&held.root)) =>
            {
                let (x, title) = (walls[trees.len() - 1].1 + 2, self.titles[1]);
                canvas.text(
                    x,
                    middle,
                    Line::faint(if x + width_of(title) <= canvas.width {
                        title
                    } else {
                        ""
                    }),
                );
            }
            _ => {}
        }
    }

    fn waiting(
        &self,
        canvas: &mut Canvas<'_>,
        nodes: &dyn Nodes,
        row_layout: &RowLayout,
        tips: i32,
    ) {
        let RowLayout { scale, left, .. } = *row_layout;
        let y = if canvas.height < 10 {
            0
        } else {
            2 + scale.node_rows / 2
        };
        let Some(next) = self
            .above
            .iter()
            .position(Option::is_some)
            .filter(|_| y + scale.leaf_rows < tips)
        else {
            return;
        };
        let (mut layout, room) = (Layout::default(), canvas.width - left - MARGIN);
        // A short row keeps the gaps of the leaves that have left. A long row closes them.
        let gone = if row_layout.elisions.is_empty()
            && self.above.len() as i32 * (scale.leaf + scale.sibling_gap)
                <= room + scale.sibling_gap
        {
            next as i32
        } else {
            0
        };
        layout.skip(gone * (scale.leaf + scale.sibling_gap));
        for &leaf in self.above.iter().flatten() {
            let mut longer = layout.clone();
            longer.push(nodes, leaf, &scale, &|_, _| true);
            if longer.width > room {
                break;
            }
            layout = longer;
        }
        let rest = self.above.len() - next - layout.trees.len();
        let note = if rest > 0 {
            format!(" (these, and {} more)", number(rest))
        } else {
            String::new()
        };
        canvas.text(
            left,
            y - 1 - scale.node_rows / 2,
            Line::faint(format!("not in the queue yet{note}")),
        );
        TreePainter {
            nodes,
            layout: &layout,
            scale,
            left,
            row: &|_| y,
        }
        .paint(canvas);
    }
}
