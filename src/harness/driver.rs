//! The app without a terminal.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::Size;

use super::host::DrivenHost;
use crate::lesson::{Lesson, Place};
use crate::options::Preferences;
use crate::picture::Colour;
use crate::terminal::TerminalHost;
use crate::ui::{App, Event, KeyCode};

/// Longer than any animation.
const TIME_TO_SETTLE: Duration = Duration::from_millis(500);

/// The app without a terminal, and with a clock that moves only when it is told to.
pub struct Driver {
    app: App,
    clock: Rc<Cell<Duration>>,
}

impl Driver {
    /// Takes the lesson's command line, without the program's name.
    pub fn new(arguments: &[&str]) -> Result<Driver, String> {
        let (lesson, place, preferences) = crate::cli::opening(arguments)?;
        Ok(Driver::at(lesson, place, preferences))
    }

    pub(super) fn on(lesson: Lesson) -> Driver {
        Driver::at(lesson, Place::default(), Preferences::default())
    }

    fn at(lesson: Lesson, place: Place, preferences: Preferences) -> Driver {
        let clock = Rc::new(Cell::new(Duration::ZERO));
        let host = DrivenHost {
            clock: clock.clone(),
            computer: TerminalHost::default(),
        };
        let app = App::new(Box::new(host), lesson, place, preferences);
        Driver { app, clock }
    }

    /// Sends an event, and leaves any motion at its start.
    pub(crate) fn begin(&mut self, event: &Event) {
        self.app.handle(event);
    }

    /// Presses a key, and leaves any motion at its start. A key that types nothing is given by its
    /// sign, such as `→`.
    pub fn begin_key(&mut self, key: char) {
        let code = match key {
            '\n' => KeyCode::Enter,
            '\t' => KeyCode::Tab,
            '⎋' => KeyCode::Esc,
            '⌫' => KeyCode::Backspace,
            '←' => KeyCode::Left,
            '→' => KeyCode::Right,
            '↑' => KeyCode::Up,
            '↓' => KeyCode::Down,
            '⇱' => KeyCode::Home,
            '⇲' => KeyCode::End,
            '⇞' => KeyCode::PageUp,
            '⇟' => KeyCode::PageDown,
            letter => KeyCode::Char(letter),
        };
        self.begin(&code.into());
    }

    pub fn wait(&mut self, time: Duration) {
        self.clock.set(self.clock.get() + time);
        self.app.tick();
    }

    /// Whether the app has timed work to do, such as motion or playing.
    pub fn is_busy(&self) -> bool {
        self.app.time_left().is_some()
    }

    /// Sends an event, and waits for any motion to end.
    pub(crate) fn send(&mut self, event: &Event) {
        self.begin(event);
        self.wait(TIME_TO_SETTLE);
    }

    pub(crate) fn press(&mut self, key: KeyCode) {
        self.send(&key.into());
    }

    /// Presses the key of each character. A line end is Enter.
    pub fn type_in(&mut self, text: &str) {
        for c in text.chars() {
            match c {
                '\n' => self.press(KeyCode::Enter),
                _ => self.press(KeyCode::Char(c)),
            }
        }
    }

    pub fn cells(&mut self, width: u16, height: u16) -> Buffer {
        self.app.buffer(Size::new(width, height))
    }

    pub fn text(&mut self, width: u16, height: u16) -> String {
        self.app.frame(Size::new(width, height))
    }
}

/// One of the terminals' 256 colours, as `#rrggbb`.
pub fn indexed_colour(index: u8) -> String {
    Colour(index).hex()
}
