//! The terminal as the app's host: its screen and keys, signals, and the computer's files.

#[cfg(windows)]
mod console;
#[cfg(any(windows, test))]
mod console_keys;
mod draft;
mod event_loop;
mod events;
mod files;
mod foreground;
mod host;
#[cfg(unix)]
mod key_decoder;
mod repaint;
mod screen;
mod signals;
mod sync;
#[cfg(test)]
mod tests;
#[cfg(unix)]
mod tty;
#[cfg(unix)]
mod unix;

pub use draft::{Draft, permissions};
pub use event_loop::take_over;
pub use files::{as_file, bytes_left, content_of, if_regular, mode_of, open, read_stdin};
pub use host::{TerminalHost, app};
pub use screen::usual_theme;
pub use signals::watch_signals;
pub use sync::ChangedFolders;
