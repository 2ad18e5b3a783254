//! The app: a key becomes an action, an action changes the state, and the state is drawn.
//!
//! It takes an [`Event`] and fills a ratatui buffer. The clock and the files come from a [`Host`],
//! so nothing here depends on a terminal or an operating system.

mod app;
mod conventions;
mod draw;
mod error;
mod event;
mod field;
mod frame;
mod host;
mod keys;
mod loading;
mod loading_scene;
mod modes;
mod navigator;
mod page;
mod player;
mod startup;
#[cfg(all(test, feature = "app"))]
mod tests;
mod theme;
mod travel;
mod update;
mod viewer;

pub use app::{App, Flow};
pub use conventions::Conventions;
pub use event::{Event, KeyCode, KeyPress, Modifiers};
pub use frame::{buffer_rows, visible_cells};
pub use host::{Host, LongTask, PathFacts, PathKind};
pub use loading::LoadOutcome;
pub use startup::Startup;
