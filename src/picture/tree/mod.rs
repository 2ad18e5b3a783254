//! Trees, with any number of children to a node. A node sits on its branching row, and the digits
//! sit on the stems, so that a path reads downward.
//!
//! A tree is either [hung](hang) by its root, or stands with others on a [`Floor`]. A word's tree
//! is drawn at a `TreeScale`, with a card for each leaf. One that is too large for that is `dense`.

mod commonest;
mod dense;
mod floor;
mod hung;
mod layout;
mod nodes;
mod outline;
mod paint;
mod scale;

pub use commonest::commonest_leaves;
pub use floor::{Floor, Held};
pub use hung::hang;
pub use nodes::{Face, Focus, Id, LeafDepths, Nodes};
pub use outline::Outline;
