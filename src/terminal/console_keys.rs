//! From what a Windows console reports to what the user did. It reports the release of each key
//! too, a paste as a burst of keys, and AltGr as Ctrl with Alt.

use std::collections::VecDeque;
use std::io;
use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEventKind, KeyModifiers};

/// How long to wait for the next event of a burst. A long paste arrives in pieces, so the wait is
/// longer once a burst has several keys, but still shorter than a held key's repeat interval.
const GAP: Duration = Duration::from_millis(1);
const GAP_IN_PASTE: Duration = Duration::from_millis(10);
/// A burst with this many keys may be the start of a paste.
const SEVERAL_KEYS: usize = 3;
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
        let mut events = Vec::new();
        events.extend(self.pressed(first));
        while let Some(event) = next(gap_after(&events))? {
            events.extend(self.pressed(event));
        }
        let mut told = VecDeque::new();
        for keys in events.chunk_by(|a, b| typed(a).is_some() && typed(b).is_some()) {
            told.extend(with_paste(keys));
        }
        Ok(told)
    }

    /// `None` for a release.
    fn pressed(&mut self, event: Event) -> Option<Event> {
        let Event::Key(mut key) = event else {
            return Some(event);
        };
        let is_release = key.kind == KeyEventKind::Release;
        let KeyCode::Char(c) = key.code else {
            return if is_release { None } else { Some(event) };
        };
        if is_release {
            return self.released(c);
        }
        self.forget(c);
        self.held.push(lower_case(c));
        let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        if key.modifiers.contains(alt_gr) && !c.is_ascii_alphanumeric() {
            key.modifiers -= alt_gr;
        }
        Some(Event::Key(key))
    }

    /// A character that the keyboard lacks is sent as an Alt code, of which only the release is
    /// reported. That release is returned as a press.
    fn released(&mut self, c: char) -> Option<Event> {
        // If a modifier is let go first, a key comes up as another character than it went down as.
        let was_pressed = self.forget(c) || self.held.pop().is_some();
        if was_pressed || c.is_ascii() || DEAD_KEYS.contains(c) {
            return None;
        }
        Some(Event::Key(KeyCode::Char(c).into()))
    }

    /// Takes a character off the list of those held, and returns whether it was there.
    fn forget(&mut self, c: char) -> bool {
        let count = self.held.len();
        self.held.retain(|&held| held != lower_case(c));
        self.held.len() < count
    }
}

fn lower_case(c: char) -> char {
    c.to_lowercase().next().unwrap_or(c)
}

/// How long to wait for another event after these.
fn gap_after(events: &[Event]) -> Duration {
    let ends_in_text = events.last().and_then(typed).is_some();
    if events.len() >= SEVERAL_KEYS && ends_in_text {
        GAP_IN_PASTE
    } else {
        GAP
    }
}

/// The character that a key would be in a text.
fn typed(event: &Event) -> Option<char> {
    let Event::Key(key) = event else {
        return None;
    };
    match (key.code, key.modifiers - KeyModifiers::SHIFT) {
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
        let enters = &keys[line.chars().count()..];
        let mut events = vec![Event::Paste(line.into())];
        events.extend_from_slice(enters);
        events
    } else {
        keys.to_vec()
    }
}
