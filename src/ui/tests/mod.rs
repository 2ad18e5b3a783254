//! The whole app without a terminal: what it shows, what the keys do, and how things move.

mod colours;
mod cost_map;
mod fuzzing;
mod homework;
mod host;
mod keys;
mod layout;
mod lessons;
mod long_text;
mod motion;
mod real_file;
mod screens;
mod tables;

use self::lessons::*;
use super::Event;
use super::KeyCode::{
    self, BackTab, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
};
use crate::harness::Driver;
use crate::harness::testing::*;

/// Opens the settings, and goes down to this one.
fn choose_setting(driver: &mut Driver, setting: &str) {
    const MOST_SETTINGS: usize = 30;
    driver.press(Char('s'));
    for _ in 0..MOST_SETTINGS {
        if screen(driver).contains(&format!("▶ {setting}")) {
            return;
        }
        driver.press(Down);
    }
    panic!("no setting is called {setting}");
}

/// The rows of the tree, which lies below the band and above the caption.
fn tree_rows(screen: &str) -> Vec<&str> {
    const ABOVE: usize = 5;
    const BELOW: usize = 5;
    let rows: Vec<_> = screen.lines().collect();
    rows[ABOVE..rows.len() - BELOW].to_vec()
}

/// The screen's words with the line breaks taken out.
fn words_on(screen: &str) -> String {
    screen.split_whitespace().collect::<Vec<_>>().join(" ")
}
