//! What the event loop can show: the app, or the screen that comes before it.

use std::time::Duration;

use ratatui::buffer::Buffer;

use crate::options::Theme;
use crate::ui::{App, Event, Flow, Startup};

pub trait Foreground {
    fn theme(&self) -> Theme;

    fn draw(&mut self, buffer: &mut Buffer);

    fn handle(&mut self, event: &Event) -> Flow;

    /// How long it can sleep. `None` is until the next event.
    fn time_left(&self) -> Option<Duration>;

    /// Runs whatever is due.
    fn tick(&mut self);

    /// Whether it has no more to show, though the user has not quit.
    fn has_ended(&self) -> bool;
}

impl Foreground for App {
    fn theme(&self) -> Theme {
        App::theme(self)
    }

    fn draw(&mut self, buffer: &mut Buffer) {
        App::draw(self, buffer);
    }

    fn handle(&mut self, event: &Event) -> Flow {
        App::handle(self, event)
    }

    fn time_left(&self) -> Option<Duration> {
        App::time_left(self)
    }

    fn tick(&mut self) {
        App::tick(self);
    }

    fn has_ended(&self) -> bool {
        false
    }
}

impl Foreground for Startup {
    fn theme(&self) -> Theme {
        Startup::theme(self)
    }

    fn draw(&mut self, buffer: &mut Buffer) {
        Startup::draw(self, buffer);
    }

    fn handle(&mut self, event: &Event) -> Flow {
        Startup::handle(self, event)
    }

    fn time_left(&self) -> Option<Duration> {
        Startup::time_left(self)
    }

    fn tick(&mut self) {
        Startup::tick(self);
    }

    fn has_ended(&self) -> bool {
        Startup::has_ended(self)
    }
}
