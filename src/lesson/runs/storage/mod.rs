//! The two ways of storing runs, each with what the real codec made of the text.

pub mod bitmap;
pub mod notated;
pub mod paired;
pub mod run_file;
