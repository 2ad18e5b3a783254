//! What stands on the floor at one step.

use crate::picture::line::Role;
use crate::picture::tree::nodes::Id;

/// From this height on, a list and what is beside it are drawn with more space.
pub(super) const TALL: i32 = 28;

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
    /// What it is called where it is drawn alone, unless it is held.
    pub active_names: [&'static str; 2],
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

    /// The trees that are drawn beside a list: the popped ones, or else the active one. While
    /// leaves wait to be pushed, those are drawn instead.
    pub(super) fn in_hand(&self) -> Vec<Held> {
        if self.has_unpushed() {
            return Vec::new();
        }
        match self.active {
            Some(root) if self.held.is_empty() => {
                let names = self.active_names;
                vec![Held { root, names }]
            }
            _ => self.held.clone(),
        }
    }

    pub(super) fn has_unpushed(&self) -> bool {
        self.above.last().is_some_and(Option::is_some)
    }

    /// How the weight of the tree with this root is written.
    pub(super) fn weight_role(&self, root: Id) -> Role {
        if Some(root) == self.active {
            Role::Active
        } else if self.held_at(root).is_some() {
            Role::Lit
        } else if Some(root) == self.marked {
            Role::Marked
        } else {
            Role::Strong
        }
    }
}
