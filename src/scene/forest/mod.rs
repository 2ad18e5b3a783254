//! Trees as a scene's picture: one tree, or a row of them such as the priority queue, with a step's highlights.

mod figure;
#[cfg(test)]
mod tests;

pub use figure::TreeFigure;

use crate::codec::{Code, NodeId, Traversal, brief};
use crate::picture::tree::{Face, Floor, Focus, Id, Nodes, hang};
use crate::picture::{Canvas, Key, Line, Role, Size};

/// Which codes are written under the leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShownCodes {
    None,
    All,
    /// Those that a traversal has found, up to this one.
    Until(Code, Traversal),
    /// The ends of the codes, as far as the first `made` nodes decide them.
    Growing {
        made: usize,
    },
}

#[derive(Clone)]
pub struct Forest<'a> {
    pub figure: &'a TreeFigure,
    /// The row of trees. If `None`, the figure's whole tree is drawn.
    pub floor: Option<Floor>,
    /// Nodes numbered from here on keep their places, but are not drawn yet.
    pub known: usize,
    pub active: Option<NodeId>,
    /// The edges down to these nodes are lit.
    pub lit: Vec<NodeId>,
    pub marked: Vec<NodeId>,
    pub codes: ShownCodes,
    /// Whether inner nodes show their weights.
    pub sums: bool,
    /// The node that the step came from, along one edge.
    pub came_from: Option<NodeId>,
    /// The item that the active leaf is animated from.
    pub source: Option<Key>,
}

impl<'a> Forest<'a> {
    pub fn whole(figure: &'a TreeFigure) -> Self {
        Forest {
            figure,
            floor: None,
            known: figure.tree.len(),
            active: None,
            lit: Vec::new(),
            marked: Vec::new(),
            codes: ShownCodes::All,
            sums: true,
            came_from: None,
            source: None,
        }
    }

    /// The whole tree, with the way from the root to `node` lit.
    pub fn path_to(figure: &'a TreeFigure, node: Option<NodeId>) -> Self {
        let lit = node
            .into_iter()
            .flat_map(|node| figure.ancestry(node))
            .collect();
        Forest {
            active: node,
            lit,
            ..Forest::whole(figure)
        }
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        self.paint_to_hang_in(canvas, canvas.size());
    }

    /// `room` is the area that the finished tree will have. A row of trees is drawn at that tree's scale.
    pub fn paint_to_hang_in(&self, canvas: &mut Canvas<'_>, room: Size) {
        let figure = self.figure;
        match &self.floor {
            Some(floor) => floor.paint(canvas, self, &figure.outline, room),
            None if figure.tree.len() == 0 => {}
            None => {
                let step = |node| Some((figure.parent(node)?.1.index(), node.0));
                let mut path: Vec<_> = self
                    .active
                    .iter()
                    .flat_map(|&node| figure.ancestry(node))
                    .filter_map(step)
                    .collect();
                path.reverse();
                let walked = self
                    .came_from
                    .zip(self.active)
                    .map(|(from, to)| [from.0, to.0]);
                hang(
                    canvas,
                    self,
                    figure.tree.root.0,
                    &figure.outline,
                    &Focus { path, walked },
                );
            }
        }
    }

    fn under(&self, leaf: NodeId) -> Line {
        let figure = self.figure;
        let below_active = |node| Some(node) == self.active && figure.parent(node).is_some();
        let whole = |code: Code| match figure.ancestry(leaf).any(below_active) {
            _ if code.is_empty() => Line::default(),
            true => Line::of(Role::Lit, brief(&code)),
            false => Line::strong(brief(&code)),
        };
        match (self.codes, figure.code(leaf)) {
            (ShownCodes::All, code) => whole(code),
            (ShownCodes::Until(last, Traversal::Depth), code) if code <= last => whole(code),
            (ShownCodes::Until(last, Traversal::Breadth), code)
                if (code.len(), code) <= (last.len(), last) =>
            {
                whole(code)
            }
            (ShownCodes::None | ShownCodes::Until(..), _) => Line::default(),
            (ShownCodes::Growing { made }, _) => {
                let (top, bits) = figure.code_so_far(leaf, made);
                let is_new = !self.lit.is_empty() && Some(top) == self.active;
                let is_whole = self
                    .floor
                    .as_ref()
                    .is_none_or(|floor| floor.roots.len() == 1);
                let (front, rest) = bits.split_at(bits.len().min(usize::from(is_new)));
                Line::plain(if bits.is_empty() || is_whole {
                    ""
                } else {
                    "…"
                })
                .and(Role::Lit, front)
                .and(Role::Plain, rest)
            }
        }
    }
}

impl Nodes for Forest<'_> {
    fn children(&self, node: Id) -> Vec<Option<Id>> {
        self.figure.children(node)
    }

    fn leaves(&self, node: Id) -> usize {
        self.figure.leaves(NodeId(node))
    }

    fn label(&self, leaf: Id) -> String {
        self.figure.label(leaf)
    }

    fn weight(&self, node: Id) -> Option<String> {
        self.figure
            .shown_weight(NodeId(node))
            .filter(|_| self.sums || self.figure.tree.symbol(NodeId(node)).is_some())
    }

    fn face(&self, id: Id) -> Face {
        let (node, plain) = (NodeId(id), self.figure.face(id));
        let (is_leaf, is_active) = (
            self.figure.tree.symbol(node).is_some(),
            Some(node) == self.active,
        );
        let is_dummy = self.figure.is_dummy(node);
        Face {
            shown: node.index() < self.known,
            fill: if is_active && !is_leaf && !is_dummy {
                Role::Active
            } else {
                plain.fill
            },
            pointer: (is_active && (is_leaf || is_dummy))
                .then_some(Role::Lit)
                .or(self.marked.contains(&node).then_some(Role::Marked)),
            edge: if self.lit.contains(&node) {
                Role::Lit
            } else {
                Role::Plain
            },
            under: if is_leaf {
                self.under(node)
            } else {
                Line::default()
            },
            arrives_from: self.source.filter(|_| is_active),
            ..plain
        }
    }
}
