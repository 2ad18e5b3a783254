//! Trees, with any number of children to a node. Each leaf has a column of its own, a node sits on
//! its branching row, and the digits sit on the stems, so that a path reads downward.
//!
//! A tree is either [hung](hang) by its root, or stands with others on a [`Floor`].

mod floor;
mod hung;
mod layout;
mod nodes;
mod outline;
mod paint;
mod scale;

pub use floor::{Floor, Held};
pub use hung::{Focus, hang};
pub use nodes::{Face, Id, Nodes};
pub use outline::Outline;
