//! Trees as a scene's picture: one tree, or a row of them such as the priority queue, with a step's
//! highlights.

mod figure;
#[cfg(test)]
mod tests;

pub use figure::TreeFigure;

use crate::codec::{Code, NodeId, Traversal, brief};
use crate::picture::tree::{Face, Floor, Focus, Id, LeafDepths, Nodes, hang};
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
        let lit = match node {
            Some(node) => figure.ancestry(node).collect(),
            None => Vec::new(),
        };
        Forest {
            active: node,
            lit,
            ..Forest::whole(figure)
        }
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        self.paint_to_hang_in(canvas, canvas.size());
    }

    /// `room` is the area that the finished tree will have. A row of trees is drawn at that tree's
    /// scale.
    pub fn paint_to_hang_in(&self, canvas: &mut Canvas<'_>, room: Size) {
        let TreeFigure { tree, outline, .. } = self.figure;
        if let Some(floor) = &self.floor {
            floor.paint(canvas, self, outline, room);
        } else if tree.len() > 0 {
            hang(canvas, self, tree.root.0, outline, &self.focus());
        }
    }

    /// The way down to the active node, and the edge that led to it.
    fn focus(&self) -> Focus {
        let Some(active) = self.active else {
            return Focus::default();
        };
        let mut path = Vec::new();
        for node in self.figure.ancestry(active) {
            if let Some((_, digit)) = self.figure.parent(node) {
                path.push((digit.index(), node.0));
            }
        }
        path.reverse();
        Focus {
            path,
            walked: self.came_from.map(|from| [from.0, active.0]),
        }
    }

    /// What is written under a leaf.
    fn under(&self, leaf: NodeId) -> Line {
        match self.codes {
            ShownCodes::None => Line::default(),
            ShownCodes::All => self.whole_code(leaf),
            ShownCodes::Until(last, traversal) => {
                if is_found_by(self.figure.code(leaf), last, traversal) {
                    self.whole_code(leaf)
                } else {
                    Line::default()
                }
            }
            ShownCodes::Growing { made } => self.growing_code(leaf, made),
        }
    }

    /// It is lit if the leaf is at or below the active node, unless that is the root.
    fn whole_code(&self, leaf: NodeId) -> Line {
        let code = self.figure.code(leaf);
        if code.is_empty() {
            return Line::default();
        }
        let is_lit = self.active.is_some_and(|active| {
            let is_root = self.figure.parent(active).is_none();
            !is_root && self.figure.ancestry(leaf).any(|node| node == active)
        });
        let role = if is_lit { Role::Lit } else { Role::Strong };
        Line::of(role, brief(&code))
    }

    /// `…01`: the end of a code. The first digit is lit if this step's join has just added it.
    fn growing_code(&self, leaf: NodeId, made: usize) -> Line {
        let (top, digits) = self.figure.code_so_far(leaf, made);
        let is_new = !self.lit.is_empty() && Some(top) == self.active;
        let new_digits = if is_new && !digits.is_empty() { 1 } else { 0 };
        let (new, old) = digits.split_at(new_digits);
        let is_finished = self
            .floor
            .as_ref()
            .is_none_or(|floor| floor.roots.len() == 1);
        let dots = if digits.is_empty() || is_finished {
            ""
        } else {
            "…"
        };
        Line::plain(dots).and(Role::Lit, new).and(Role::Plain, old)
    }
}

/// Whether a traversal has found `code` by the time that it finds `last`.
fn is_found_by(code: Code, last: Code, traversal: Traversal) -> bool {
    match traversal {
        Traversal::Depth => code <= last,
        Traversal::Breadth => (code.len(), code) <= (last.len(), last),
    }
}

impl Nodes for Forest<'_> {
    fn children(&self, node: Id) -> Vec<Option<Id>> {
        self.figure.children(node)
    }

    fn leaves(&self, node: Id) -> usize {
        self.figure.leaves(NodeId(node))
    }

    fn leaf_depths(&self, node: Id) -> LeafDepths {
        self.figure.leaf_depths(node)
    }

    fn label(&self, leaf: Id) -> String {
        self.figure.label(leaf)
    }

    fn weight(&self, node: Id) -> Option<String> {
        let node = NodeId(node);
        if self.sums || self.figure.has_symbol(node) {
            self.figure.shown_weight(node)
        } else {
            None
        }
    }

    fn face(&self, id: Id) -> Face {
        let node = NodeId(id);
        let mut face = self.figure.face(id);
        face.shown = node.index() < self.known;
        if self.lit.contains(&node) {
            face.edge = Role::Lit;
        }
        if self.figure.has_symbol(node) {
            face.under = self.under(node);
        }
        if self.marked.contains(&node) {
            face.pointer = Some(Role::Marked);
        }
        if Some(node) == self.active {
            face.arrives_from = self.source;
            // A leaf keeps its own colour, and gets a pointer instead.
            if self.figure.has_symbol(node) || self.figure.is_dummy(node) {
                face.pointer = Some(Role::Lit);
            } else {
                face.fill = Role::Active;
            }
        }
        face
    }
}
