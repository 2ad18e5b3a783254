//! Pictures of trees: one tree, or a row of them such as the priority queue.

mod figure;
mod fit;
mod layout;
mod paint;
#[cfg(test)]
mod tests;

pub use figure::Figure;
pub use layout::{Detail, Layout, Placed};

use super::picture::{Role, Size};
use crate::codec::NodeId;

/// The least width of the tray, and the room around the line that ends it.
const TRAY_WIDTH: i64 = 9;
const TRAY_MARGIN: i64 = 2;

pub struct Forest<'a> {
    pub figure: &'a Figure,
    pub roots: Vec<NodeId>,
    pub tray: Option<Tray>,
    /// Nodes numbered from here on keep their places, but are not drawn yet.
    pub known: usize,
    pub active: Option<NodeId>,
    /// The edges down to these nodes are lit.
    pub lit: Vec<NodeId>,
    pub marked: Vec<NodeId>,
    /// Whether the stage shows rows of trees at some point, and so wants room for them throughout.
    pub wide: bool,
}

/// A place left of the roots for the trees that are being worked on.
pub struct Tray {
    pub roots: Vec<NodeId>,
    pub headings: [&'static str; 2],
}

impl<'a> Forest<'a> {
    pub fn whole(figure: &'a Figure) -> Self {
        let roots = Vec::from_iter((figure.tree.len() > 0).then_some(figure.tree.root));
        Forest {
            figure,
            roots,
            tray: None,
            known: usize::MAX,
            active: None,
            lit: Vec::new(),
            marked: Vec::new(),
            wide: false,
        }
    }

    /// The whole tree, with the way from the root to `node` lit.
    pub fn path_to(figure: &'a Figure, node: Option<NodeId>) -> Self {
        Forest {
            active: node,
            lit: node.into_iter().flat_map(|node| figure.ancestry(node)).collect(),
            ..Forest::whole(figure)
        }
    }

    pub fn wanted(&self) -> Vec<Size> {
        let sizes = |detail| {
            let Size { width, height } = self.figure.size(detail);
            let roomy = self.wide.then(|| Size::new(width + (TRAY_WIDTH + 2 * TRAY_MARGIN) as usize, height + 1));
            roomy.into_iter().chain([Size::new(width + 1, height)])
        };
        [Detail::Full, Detail::Compact].into_iter().flat_map(sizes).collect()
    }

    pub fn is_known(&self, node: NodeId) -> bool {
        node.index() < self.known
    }

    pub fn role(&self, node: NodeId) -> Role {
        if Some(node) == self.active {
            Role::Active
        } else if self.marked.contains(&node) {
            Role::Marked
        } else if self.lit.contains(&node) {
            Role::Lit
        } else if self.figure.tree.symbol(node).is_some() {
            Role::Strong
        } else {
            Role::Plain
        }
    }

    fn taken(&self) -> &[NodeId] {
        self.tray.as_ref().map_or(&[], |tray| &tray.roots)
    }

    /// The column of the line after the tray, and how far the other trees must move to clear it.
    fn tray_line(&self, layout: &Layout) -> Option<(i64, i64)> {
        let taken = self.tray.as_ref()?.roots.len();
        let line = layout.spans[..taken].last().map_or(0, |span| span.end).max(TRAY_WIDTH) + TRAY_MARGIN - 1;
        Some((line, layout.spans.get(taken).map_or(0, |first| line + TRAY_MARGIN + 1 - first.start)))
    }

    fn tray_padding(&self, layout: &Layout) -> usize {
        self.tray_line(layout).map_or(0, |(_, shift)| shift.max(0) as usize + 2)
    }

    /// Moves the waiting trees clear of the tray, and gives the column of the line between them.
    pub fn make_tray(&self, layout: &mut Layout) -> Option<i64> {
        let (line, shift) = self.tray_line(layout)?;
        if let Some(first) = layout.spans.get(self.taken().len()).map(|span| span.start) {
            layout.nodes.iter_mut().filter(|placed| placed.x >= first).for_each(|placed| placed.x += shift);
            layout.size.width = layout.size.width.saturating_add_signed(shift as isize);
        }
        Some(line)
    }
}
