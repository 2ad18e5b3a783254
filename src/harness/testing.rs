//! Short ways for a test to open a lesson, press keys and read the screen, at 80×24.

use super::driver::Driver;
use crate::ui::KeyCode;

/// `line` is the command line, without the program's name.
pub fn open(line: &str) -> Driver {
    let words = shlex::split(line).unwrap();
    let words: Vec<_> = words.iter().map(String::as_str).collect();
    Driver::new(&words).unwrap()
}

pub fn screen(driver: &mut Driver) -> String {
    driver.text(80, 24)
}

pub fn press_all(driver: &mut Driver, keys: &[KeyCode]) {
    for &key in keys {
        driver.press(key);
    }
}

pub fn opening_screen(line: &str) -> String {
    screen(&mut open(line))
}

/// The screen after these keys.
pub fn after(line: &str, keys: &[KeyCode]) -> String {
    let mut driver = open(line);
    press_all(&mut driver, keys);
    screen(&mut driver)
}

/// The screen after typing this text.
pub fn typed(line: &str, keys: &str) -> String {
    let mut driver = open(line);
    driver.type_in(keys);
    screen(&mut driver)
}

#[track_caller]
pub fn assert_shows(screen: &str, wanted: &str) {
    assert!(screen.contains(wanted), "no {wanted} in\n{screen}");
}

/// The row and the column at which these words first stand.
#[track_caller]
pub fn position(screen: &str, wanted: &str) -> (usize, usize) {
    for (row, line) in screen.lines().enumerate() {
        if let Some((before, _)) = line.split_once(wanted) {
            return (row, before.chars().count());
        }
    }
    panic!("no {wanted} in\n{screen}")
}

/// Shows each screen of a lesson to `look`, from the first to the one before the last.
pub fn walk(line: &str, mut look: impl FnMut(&mut Driver)) {
    let mut driver = open(line);
    driver.press(KeyCode::End);
    let last = driver.cells(80, 24);
    driver.press(KeyCode::Home);
    while driver.cells(80, 24) != last {
        look(&mut driver);
        driver.press(KeyCode::Right);
    }
}
