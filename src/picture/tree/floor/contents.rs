//! What stands on the floor at one step.

use crate::picture::tree::nodes::Id;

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
    /// The tree that must be in view.
    pub active: Option<Id>,
    /// Another tree, whose cell is marked.
    pub marked: Option<Id>,
    /// Whether the active tree has just been made.
    pub joined: bool,
}

impl Floor {
    /// The popped tree with this root, or `None` if it is in the queue.
    pub(super) fn held_at(&self, root: Id) -> Option<Held> {
        self.held.iter().find(|held| held.root == root).copied()
    }
}
