//! The terminal as the app's host: its screen and keys, signals, and the computer's files.

mod draft;
mod files;
mod screen;
mod signals;

pub use draft::{Draft, permissions, save_new};
pub use files::{content_of, file_content, if_regular, mode_of, open, read_start, read_stdin};
pub use screen::{app, run, usual_theme};
pub use signals::watch_signals;
