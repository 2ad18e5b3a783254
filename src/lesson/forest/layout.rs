//! Where each node goes: Reingold and Tilford's method on whole columns. Two subtrees are pushed
//! together until their outlines nearly touch, so a subtree keeps its shape through every merge.

use unicode_width::UnicodeWidthStr;

use super::Forest;
use crate::codec::{Bit, NodeId};
use crate::lesson::picture::Size;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// Two rows a level, with weights and edge labels.
    Full,
    /// One row a level below the roots, with only the symbols.
    Compact,
}

#[derive(Clone, Debug)]
pub struct Placed {
    pub node: NodeId,
    pub x: i64,
    pub row: usize,
    /// Empty for an inner node that is only a junction.
    pub label: String,
    /// The weight, under a leaf or a folded subtree.
    pub under: Option<String>,
    pub folded: bool,
    /// Places in [`Layout::nodes`], by bit.
    pub children: [Option<usize>; 2],
}

impl Placed {
    /// The row on which the edges to the children are drawn.
    pub fn edge_row(&self) -> usize {
        self.row + usize::from(!self.label.is_empty())
    }
}

#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// Parents come before their children.
    pub nodes: Vec<Placed>,
    pub size: Size,
    /// The columns that each root's tree spans.
    pub spans: Vec<std::ops::Range<i64>>,
}

/// The first and last column that a subtree uses in each of its rows, measured from its root.
type Outline = Vec<(i64, i64)>;

/// The columns of a text that is centred on column 0.
pub fn extent(text: &str) -> (i64, i64) {
    let width = text.width().max(1) as i64;
    (-(width - 1) / 2, width / 2)
}

/// Sets the trees side by side. `open` hears of each inner node and its row, and says whether to
/// draw what is below it.
pub fn lay_out(
    forest: &Forest<'_>,
    roots: &[NodeId],
    detail: Detail,
    gap: usize,
    open: &dyn Fn(NodeId, usize) -> bool,
) -> Layout {
    let mut placer = Placer { forest, detail, open, nodes: Vec::new() };
    let mut layout = Layout::default();
    for &root in roots {
        let first = placer.nodes.len();
        let outline = placer.place(root, 0);
        let (left, right) = outline.iter().fold((0, 0), |(left, right), row| (row.0.min(left), row.1.max(right)));
        let start = layout.spans.last().map_or(0, |span| span.end + gap as i64);
        placer.nodes[first].x = start - left;
        layout.spans.push(start..start + right - left + 1);
        layout.size = Size::new((start + right - left + 1) as usize, layout.size.height.max(outline.len()));
    }
    // Until now a child's x was measured from its parent.
    for parent in 0..placer.nodes.len() {
        for child in placer.nodes[parent].children.into_iter().flatten() {
            placer.nodes[child].x += placer.nodes[parent].x;
        }
    }
    Layout { nodes: placer.nodes, ..layout }
}

struct Placer<'a> {
    forest: &'a Forest<'a>,
    detail: Detail,
    open: &'a dyn Fn(NodeId, usize) -> bool,
    nodes: Vec<Placed>,
}

impl Placer<'_> {
    fn place(&mut self, node: NodeId, row: usize) -> Outline {
        let figure = self.forest.figure;
        let tall = self.detail == Detail::Full || row == 0;
        let inner = figure.tree.children(node).next().is_some();
        let folded = inner && !(self.open)(node, row);
        let weight = figure.shown_weight(node);
        let (label, under) = match (folded, inner, weight) {
            (true, _, Some(weight)) if !tall => (format!("▲{}({weight})", figure.leaves(node)), None),
            (true, _, weight) => (format!("▲{}", figure.leaves(node)), weight),
            (false, true, _) => (if tall { figure.tag(node) } else { String::new() }, None),
            (false, false, weight) => (figure.tag(node), weight.filter(|_| tall)),
        };
        let mut outline: Outline = [Some(&label).filter(|label| !label.is_empty()), under.as_ref()]
            .into_iter()
            .flatten()
            .map(|text| extent(text))
            .collect();
        let own = self.nodes.len();
        self.nodes.push(Placed { node, x: 0, row, label, under, folded, children: [None; 2] });
        if folded || !inner {
            return outline;
        }

        let [left, right] = Bit::BOTH
            .map(|bit| {
                let child = figure.tree.child(node, bit)?;
                self.nodes[own].children[bit as usize] = Some(self.nodes.len());
                Some(self.place(child, row + outline.len() + 1))
            })
            .map(Option::unwrap_or_default);
        // `┌0┴1┐` needs four columns between its corners, and `┌┴┐` two.
        let apart =
            left.iter().zip(&right).map(|(left, right)| left.1 - right.0 + 2).fold(if tall { 4 } else { 2 }, i64::max);
        let shifts = [-(apart / 2), apart - apart / 2];
        let mut edges = (0, 0);
        for (child, shift) in self.nodes[own].children.into_iter().zip(shifts) {
            if let Some(child) = child {
                self.nodes[child].x = shift;
                edges = (edges.0.min(shift), edges.1.max(shift));
            }
        }
        outline.push(edges);
        outline.extend((0..left.len().max(right.len())).map(|row| {
            let moved = |side: &Outline, shift| side.get(row).map(|&(first, last)| (first + shift, last + shift));
            let (left, right) = (moved(&left, shifts[0]), moved(&right, shifts[1]));
            (left.or(right).map_or(0, |columns| columns.0), right.or(left).map_or(0, |columns| columns.1))
        }));
        outline
    }
}
