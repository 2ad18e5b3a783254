//! The pictures of the run-length lesson.

mod cards;
mod comparison;
mod fields;
mod notation;
mod paired_text;
mod pixel_grid;

pub use cards::{CardState, pair_card, pairs_band};
pub use comparison::{paint_notated_comparison, paint_paired_comparison};
pub use fields::bits_band;
pub use notation::NotationView;
pub use paired_text::PairedTextView;
