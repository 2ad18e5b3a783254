//! The app without a terminal.

use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode};
use ratatui::buffer::Buffer;
use ratatui::layout::Size;

use crate::lesson::Lesson;
use crate::options::Preferences;
use crate::picture::Colour;
use crate::ui::App;

/// The app without a terminal, and with a clock that moves only when it is told to.
pub struct Driver(App, Instant);

impl Driver {
    /// Takes the lesson's command line, without the program's name.
    pub fn new(arguments: &[&str]) -> Result<Driver, String> {
        let (lesson, place, preferences) = crate::cli::opening(arguments)?;
        Ok(Driver(App::new(lesson, place, preferences), Instant::now()))
    }

    pub(super) fn on(lesson: Lesson) -> Driver {
        Driver(
            App::new(lesson, Default::default(), Preferences::default()),
            Instant::now(),
        )
    }

    /// Sends an event, and leaves any motion at its start.
    pub fn begin(&mut self, event: &Event) {
        self.0.handle(event, self.1);
        self.0.finish_loading(Duration::from_secs(600));
    }

    // TRANSITIONAL: an outside comparison of two builds presses keys through this.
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
            letter => KeyCode::Char(letter),
        };
        self.begin(&Event::Key(code.into()));
    }

    pub fn wait(&mut self, time: Duration) {
        self.1 += time;
        self.0.tick(self.1);
    }

    /// Whether the app has timed work to do, such as motion or loading.
    pub fn is_busy(&self) -> bool {
        self.0.time_left().is_some()
    }

    /// Sends an event, and waits for any motion to end.
    pub fn send(&mut self, event: &Event) {
        self.begin(event);
        self.wait(Duration::from_millis(500));
    }

    pub fn press(&mut self, key: KeyCode) {
        self.send(&Event::Key(key.into()));
    }

    pub fn type_in(&mut self, text: &str) {
        text.chars().for_each(|c| {
            self.press(if c == '\n' {
                KeyCode::Enter
            } else {
                KeyCode::Char(c)
            })
        });
    }

    pub fn cells(&mut self, width: u16, height: u16) -> Buffer {
        self.0.buffer(Size::new(width, height))
    }

    pub fn text(&mut self, width: u16, height: u16) -> String {
        self.0.frame(Size::new(width, height))
    }
}

/// One of the terminals' 256 colours, as `#rrggbb`.
pub fn indexed_colour(index: u8) -> String {
    Colour(index).hex()
}
