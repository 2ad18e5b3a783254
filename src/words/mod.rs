//! English for messages and captions: numbers, lists, sentences, and the names of an option's values.

mod choice;
mod numbers;
mod sentences;

pub use choice::Choice;
pub use numbers::{bits, counted, measured, number, percent, precise, rounded, times, with_unit};
pub use sentences::{cause, is_unsafe, listed, sentence};
