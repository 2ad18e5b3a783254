//! The terminal app: a key becomes an action, an action changes the state, and the state is drawn.

mod app;
pub mod console_keys;
mod conventions;
mod draw;
mod error;
mod field;
mod frame;
mod keys;
mod loading;
mod modes;
mod navigator;
mod page;
mod player;
pub mod repaint;
#[cfg(test)]
mod tests;
mod theme;
mod travel;
mod update;
mod viewer;

pub use app::{App, Flow};
pub use conventions::Conventions;
