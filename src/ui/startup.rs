//! The screen before the app has its first lesson, while a large input is opened.

use std::time::Duration;

use ratatui::buffer::Buffer;

use super::app::Flow;
use super::draw::Screen;
use super::event::Event;
use super::host::Host;
use super::keys::{self, Action};
use super::loading::{Landing, LoadOutcome, Loading, PROGRESS_INTERVAL};
use crate::options::{Request, Theme};
use crate::picture::{Pan, Size};

const ADVICE: &str = "Keys that you press now take effect when the lesson is ready.";

pub struct Startup {
    loading: Loading,
    theme: Theme,
    outcome: Option<LoadOutcome>,
}

impl Startup {
    pub fn new(request: Request, theme: Theme, host: &dyn Host) -> Startup {
        let loading = Loading::start(request, None, Landing::Opening, host);
        Startup {
            outcome: loading.outcome(),
            loading,
            theme,
        }
    }

    pub fn theme(&self) -> Theme {
        self.theme
    }

    pub fn handle(&mut self, event: &Event) -> Flow {
        match event {
            Event::Resize => return Flow::Draw,
            Event::Key(key) => match keys::action(keys::STARTING, *key) {
                Some(Action::Quit) => return Flow::Quit,
                Some(Action::Suspend) => return Flow::Suspend,
                Some(Action::Repaint) => return Flow::Repaint,
                _ => self.loading.typed_ahead.push(event.clone()),
            },
            Event::Paste(_) => self.loading.typed_ahead.push(event.clone()),
            Event::Click(_) | Event::WheelUp | Event::WheelDown => {}
        }
        // A key that is held down must not put off the next frame.
        Flow::Draw
    }

    pub fn time_left(&self) -> Option<Duration> {
        Some(PROGRESS_INTERVAL)
    }

    pub fn tick(&mut self) {
        if self.outcome.is_none() {
            self.outcome = self.loading.outcome();
        }
    }

    pub fn has_ended(&self) -> bool {
        self.outcome.is_some()
    }

    /// `None` if the load has not ended.
    pub fn take_outcome(&mut self) -> Option<LoadOutcome> {
        self.outcome.take()
    }

    /// The keys that were pressed meanwhile, which are for the lesson.
    pub fn typed_ahead(&self) -> &[Event] {
        &self.loading.typed_ahead
    }

    pub fn draw(&self, buffer: &mut Buffer) {
        let charset = self.loading.charset;
        let size = Size::new(buffer.area.width.into(), buffer.area.height.into());
        let page = self.loading.page(keys::STARTING, ADVICE);
        let screen = Screen::of(
            &page,
            size,
            self.theme.look(charset),
            charset,
            Pan::default(),
        );
        screen.write(buffer, None, self.theme, charset);
    }
}
