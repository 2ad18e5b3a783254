//! What one screen shows and says, and the pictures of symbols, codes and files that it is made of.
//! Lessons and practice make scenes; the terminal and the exports draw them.

mod band;
mod beads;
mod captions;
mod checks;
mod code_list;
mod comparison;
mod forest;
pub mod hex_dump;
mod histogram;
mod layout;
mod main_picture;
mod pseudocode;
mod two_trees;
mod worked_sum;

pub use band::Band;
pub use beads::Beads;
pub use captions::{Caption, caption};
pub use checks::{Check, checklist, compare_sizes, fault_caption, fault_view, verdict_band};
pub use code_list::CodeList;
pub use comparison::compare;
pub use forest::{Forest, ShownCodes, TreeFigure};
pub use histogram::Histogram;
pub use layout::{CloseUp, Invitation, Scene};
pub use main_picture::MainPicture;
pub use pseudocode::Pseudocode;
pub use two_trees::{TitledTree, paint_two_trees};
pub use worked_sum::paint_sum;
