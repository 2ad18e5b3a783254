//! The fuzz target that uses the app at random.

use std::slice::Iter;
use std::time::Duration;

use super::driver::Driver;
use super::fuzz::lesson_of;
use crate::input::{SAMPLES, Source};
use crate::options::Request;
use crate::picture::Point;
use crate::ui::KeyCode::{BackTab, Backspace, Down, End, Enter, Esc, Home, Left, Right, Tab, Up};
use crate::ui::{Event, KeyCode, KeyPress};

/// The keys that move on are here more than once, so that a run gets deep into the lesson.
const KEYS: [KeyCode; 16] = [
    Right, Right, Right, Left, Down, Down, Up, Tab, Tab, BackTab, Enter, Enter, Esc, Home, End,
    Backspace,
];
/// No key that opens or writes a file is among these.
const LETTERS: &[u8] = b"0123456789 +-?/abcefghijklnprstuvzHJKLS:,=%";
const CONTROL_LETTERS: [char; 2] = ['n', 'u'];
const PASTES: [&str; 6] = [
    "a:1,b:2,c:2",
    "a=0,b=10,c=110,d=1110,r=1111",
    "\x1b[2J漢\u{301}\n",
    "10100101",
    "",
    "50%",
];
const WHEEL: [Event; 2] = [Event::WheelUp, Event::WheelDown];
/// Shorter than an animation, so that frames on the way are drawn too.
const BETWEEN_EVENTS: Duration = Duration::from_millis(100);

/// The first byte chooses a sample. Each of the rest is a key, a click, a paste or a new size.
pub fn fuzz_keys(data: &[u8]) {
    let mut user = RandomUser {
        bytes: data.iter(),
        width: 80,
        height: 24,
    };
    let sample = &SAMPLES[usize::from(user.number()) % SAMPLES.len()];
    let Some(lesson) = lesson_of(Request::default().with_source(Source::Sample(sample))) else {
        return;
    };
    let mut driver = Driver::on(lesson);
    while let Some(event) = user.next_event() {
        driver.begin(&event);
        driver.wait(BETWEEN_EVENTS);
        driver.cells(user.width, user.height);
    }
}

/// Does whatever the fuzzer's bytes say, in a window of some size.
struct RandomUser<'a> {
    bytes: Iter<'a, u8>,
    width: u16,
    height: u16,
}

impl RandomUser<'_> {
    /// The next byte, or 0 once they have run out.
    fn number(&mut self) -> u16 {
        self.bytes.next().map_or(0, |&byte| byte.into())
    }

    /// The size of each range of bytes sets how common its kind of event is.
    fn next_event(&mut self) -> Option<Event> {
        let byte = usize::from(*self.bytes.next()?);
        Some(match byte {
            0..128 => pick(&KEYS, byte).into(),
            128..232 => KeyCode::Char(pick(LETTERS, byte).into()).into(),
            232..238 => Event::Paste(pick(&PASTES, byte).into()),
            238..240 => Event::Key(KeyPress::control(pick(&CONTROL_LETTERS, byte))),
            240..248 => Event::Click(Point {
                x: (self.number() % 80).into(),
                y: (self.number() % 24).into(),
            }),
            248..252 => pick(&WHEEL, byte),
            _ => {
                self.width = self.number() % 140;
                self.height = self.number() % 50;
                Event::Resize
            }
        })
    }
}

fn pick<T: Clone>(choices: &[T], byte: usize) -> T {
    choices[byte % choices.len()].clone()
}
