//! From what a Windows console reports to what the user did. It reports the release of each key
//! too, a paste as a burst of keys, and AltGr as Ctrl with Alt.

use std::collections::VecDeque;
use std::io;
use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

/// How long to wait for the next event of a burst. A long paste arrives in pieces, so the wait is
/// longer once a burst has several keys, but still shorter than a held key's repeat interval.
const GAP: Duration = Duration::from_millis(1);
const GAP_IN_PASTE: Duration = Duration::from_millis(10);
/// Nobody types this many characters in one burst.
const SHORTEST_PASTE: usize = 12;
/// Some layouts report the release of a dead key, and not its press.
const DEAD_KEYS: &str = "´¨¸˛ˇ˘˙˚˝°¯΄";

#[derive(Default)]
pub struct ConsoleKeys {
    /// The characters whose keys are down, in lower case.
    held: Vec<char>,
}

impl ConsoleKeys {
    /// Collects `first` and the events that follow it at once. `next` waits for each.
    pub fn burst(
        &mut self,
        first: Event,
        mut next: impl FnMut(Duration) -> io::Result<Option<Event>>,
    ) -> io::Result<VecDeque<Event>> {
        let mut events = Vec::from_iter(self.pressed(first));
        while let Some(event) = next(
            if events.len() > 2 && events.last().and_then(typed).is_some() {
                GAP_IN_PASTE
            } else {
                GAP
            },
        )? {
            events.extend(self.pressed(event));
        }
        Ok(events
            .chunk_by(|a, b| typed(a).is_some() && typed(b).is_some())
            .flat_map(with_paste)
            .collect())
    }

    /// `None` for a release.
    fn pressed(&mut self, event: Event) -> Option<Event> {
        let Event::Key(mut key) = event else {
            return Some(event);
        };
        let KeyCode::Char(c) = key.code else {
            return (key.kind != KeyEventKind::Release).then_some(event);
        };
        let lower = c.to_lowercase().next().unwrap_or(c);
        let was_held = self
            .held
            .iter()
            .position(|&held| held == lower)
            .map(|at| self.held.remove(at));
        if key.kind == KeyEventKind::Release {
            // A character that the keyboard lacks is sent as an Alt code, of which only the release is reported.
            let is_alt_code = was_held.or_else(|| self.held.pop()).is_none()
                && !c.is_ascii()
                && !DEAD_KEYS.contains(c);
            return is_alt_code.then(|| Event::Key(key.code.into()));
        }
        self.held.push(lower);
        let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        if key.modifiers.contains(alt_gr) && !c.is_ascii_alphanumeric() {
            key.modifiers -= alt_gr;
        }
        Some(Event::Key(key))
    }
}

/// The character that a key would be in a text.
fn typed(event: &Event) -> Option<char> {
    let Event::Key(KeyEvent {
        code, modifiers, ..
    }) = *event
    else {
        return None;
    };
    match (code, modifiers - KeyModifiers::SHIFT) {
        (KeyCode::Char(c), KeyModifiers::NONE) => Some(c),
        // A pasted line feed arrives as Ctrl-Enter.
        (KeyCode::Enter, KeyModifiers::NONE | KeyModifiers::CONTROL) => Some('\n'),
        (KeyCode::Tab, KeyModifiers::NONE) => Some('\t'),
        _ => None,
    }
}

/// Keys are a paste if they have a line end or a tab inside, or are many. An Enter after one line
/// is still a key, as it is when somebody types ahead.
fn with_paste(keys: &[Event]) -> Vec<Event> {
    let text: String = keys.iter().filter_map(typed).collect();
    let inner = text.trim_matches(['\n', '\t']);
    let is_one_key_held = inner.chars().all(|c| inner.starts_with(c));
    if inner.contains(['\n', '\t']) {
        vec![Event::Paste(text)]
    } else if inner.chars().count() >= SHORTEST_PASTE && !is_one_key_held {
        let line = text.trim_end_matches('\n');
        [&[Event::Paste(line.into())], &keys[line.chars().count()..]].concat()
    } else {
        keys.to_vec()
    }
}
