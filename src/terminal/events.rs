//! Reading crossterm's events, and turning them into the app's.

use std::collections::VecDeque;
use std::io;
use std::time::Duration;

use crossterm::event::{
    self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent,
    MouseEventKind,
};

use super::console_keys::ConsoleKeys;
use crate::picture::Point;
use crate::ui;

/// With crossterm's `use-dev-tty`, a poll with a zero timeout never returns a key.
pub const SHORTEST_POLL: Duration = Duration::from_millis(1);

#[derive(Default)]
pub struct EventReader {
    console: ConsoleKeys,
    /// The rest of a burst from a Windows console.
    waiting: VecDeque<Event>,
}

impl EventReader {
    /// `None` if the time ran out. With no time, it waits for as long as it takes.
    pub fn next(&mut self, time: Option<Duration>) -> io::Result<Option<Event>> {
        while self.waiting.is_empty() {
            let event = match time {
                Some(time) => read_within(time)?,
                None => Some(event::read()?),
            };
            match event {
                Some(first) if cfg!(windows) => {
                    self.waiting = self.console.burst(first, read_within)?;
                }
                _ => return Ok(event),
            }
        }
        Ok(self.waiting.pop_front())
    }
}

fn read_within(time: Duration) -> io::Result<Option<Event>> {
    if event::poll(time.max(SHORTEST_POLL))? {
        Ok(Some(event::read()?))
    } else {
        Ok(None)
    }
}

/// `None` for what the app has no use for, such as a move of the mouse.
pub fn app_event(event: Event) -> Option<ui::Event> {
    match event {
        // Windows reports the release of a key too.
        Event::Key(key) if key.kind == KeyEventKind::Release => None,
        Event::Key(key) => Some(ui::Event::Key(key_press(key))),
        Event::Paste(text) => Some(ui::Event::Paste(text)),
        Event::Mouse(mouse) => mouse_event(mouse),
        Event::Resize(..) => Some(ui::Event::Resize),
        Event::FocusGained | Event::FocusLost => None,
    }
}

fn mouse_event(mouse: MouseEvent) -> Option<ui::Event> {
    match mouse.kind {
        MouseEventKind::ScrollUp => Some(ui::Event::WheelUp),
        MouseEventKind::ScrollDown => Some(ui::Event::WheelDown),
        MouseEventKind::Down(MouseButton::Left) => Some(ui::Event::Click(Point {
            x: mouse.column.into(),
            y: mouse.row.into(),
        })),
        _ => None,
    }
}

fn key_press(key: KeyEvent) -> ui::KeyPress {
    let held = key.modifiers;
    // No command and no editing key uses these.
    if held.intersects(KeyModifiers::SUPER | KeyModifiers::HYPER) {
        return ui::KeyPress::bare(ui::KeyCode::Other);
    }
    let modifiers = ui::Modifiers {
        shift: held.contains(KeyModifiers::SHIFT),
        control: held.contains(KeyModifiers::CONTROL),
        alt: held.contains(KeyModifiers::ALT),
        meta: held.contains(KeyModifiers::META),
    };
    ui::KeyPress {
        code: key_code(key.code),
        modifiers,
    }
}

fn key_code(code: KeyCode) -> ui::KeyCode {
    match code {
        KeyCode::Char(c) => ui::KeyCode::Char(c),
        KeyCode::Enter => ui::KeyCode::Enter,
        KeyCode::Esc => ui::KeyCode::Esc,
        KeyCode::Tab => ui::KeyCode::Tab,
        KeyCode::BackTab => ui::KeyCode::BackTab,
        KeyCode::Backspace => ui::KeyCode::Backspace,
        KeyCode::Delete => ui::KeyCode::Delete,
        KeyCode::Left => ui::KeyCode::Left,
        KeyCode::Right => ui::KeyCode::Right,
        KeyCode::Up => ui::KeyCode::Up,
        KeyCode::Down => ui::KeyCode::Down,
        KeyCode::Home => ui::KeyCode::Home,
        KeyCode::End => ui::KeyCode::End,
        KeyCode::PageUp => ui::KeyCode::PageUp,
        KeyCode::PageDown => ui::KeyCode::PageDown,
        KeyCode::F(1) => ui::KeyCode::F1,
        _ => ui::KeyCode::Other,
    }
}
