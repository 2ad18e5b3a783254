//! The terminal app: a key becomes an action, an action changes the state, and the state is drawn.

mod app;
mod console_keys;
mod conventions;
mod draw;
mod field;
mod frame;
mod keys;
mod loading;
mod modes;
mod navigator;
mod page;
mod player;
mod preferences;
mod repaint;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod travel;
mod update;
mod viewer;

pub use app::App;
pub use conventions::Conventions;
pub use preferences::Preferences;
pub use terminal::{restore, run};
pub use theme::Theme;
