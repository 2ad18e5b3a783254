//! Animation between steps.

use std::time::Duration;

use super::*;

const FRAME: Duration = Duration::from_millis(20);

/// The rows between the tabs and the rule.
fn picture(driver: &mut Driver) -> String {
    let screen = screen(driver);
    let rows: Vec<_> = screen.lines().collect();
    rows[1..19].join("\n")
}

/// Presses a key, and gives the picture in each frame until the app is at rest.
fn film(driver: &mut Driver, key: KeyCode) -> Vec<String> {
    // Motion starts from what was last drawn.
    screen(driver);
    driver.begin(&key.into());
    let mut frames = vec![picture(driver)];
    while driver.is_busy() {
        driver.wait(FRAME);
        frames.push(picture(driver));
    }
    driver.wait(Duration::from_secs(1));
    frames.dedup();
    frames
}

#[test]
fn what_changes_place_travels_there_and_back() {
    let moves = [
        "count:4",
        "build:3",
        "build:9",
        "build:13",
        "build:17",
        "build:21",
        "build:22",
        "codes:4",
        "encode:2",
        "file:4",
        "file:6",
        "file:11",
        "file:12",
        "file:13",
        "file:15",
        "decode:13",
        "decode:16",
        "verify:6",
    ];
    for place in moves {
        let mut driver = open(&format!("--text abracadabra --at {place}"));
        let before = driver.cells(80, 24);
        let there = film(&mut driver, Right);
        let back = film(&mut driver, Left);
        assert!(there.len() >= 4, "{place}:\n{}", there.join("\n"));
        for frame in &there[1..there.len() - 1] {
            assert!(back.contains(frame), "{place}");
        }
        assert_eq!(driver.cells(80, 24), before);
    }
}

#[test]
fn the_bits_of_a_byte_start_in_the_text_and_end_in_the_file() {
    const WIDTH: u16 = 120;
    const HEIGHT: u16 = 40;
    let mut driver = open("--text abracadabra --at file:13");
    driver.text(WIDTH, HEIGHT);
    driver.begin(&Right.into());
    // The code of 'c', as wide as it is in a byte.
    let digits = "1   0   0";
    let (first_row, _) = position(&driver.text(WIDTH, HEIGHT), digits);
    driver.wait(Duration::from_secs(1));
    let at_rest = driver.text(WIDTH, HEIGHT);
    assert!(first_row < position(&at_rest, digits).0 - 1);
    assert_eq!(
        position(&at_rest, digits).0,
        position(&at_rest, "byte 2").0 - 1
    );
}

#[test]
fn every_stop_of_a_long_texts_file_moves() {
    let mut driver = open("--sample chapter --at file:1");
    let mut stops = 0;
    while !screen(&mut driver).contains("Write the checksum") {
        assert!(
            film(&mut driver, Right).len() >= 4,
            "{}",
            screen(&mut driver)
        );
        stops += 1;
    }
    assert!(stops >= 8);
}

#[test]
fn a_pop_a_jump_and_motion_off_move_nothing() {
    let still_moves = [
        ("--text abracadabra --at build:10", Right),
        ("--text abracadabra --at build:13", Tab),
        ("--text abracadabra --at build:13 --motion off", Right),
    ];
    for (line, key) in still_moves {
        assert_eq!(film(&mut open(line), key).len(), 1, "{line}");
    }
    let mut driver = open("--text abracadabra --at build:13");
    choose_setting(&mut driver, "Motion");
    press_all(&mut driver, &[Right, Esc]);
    assert_eq!(film(&mut driver, Right).len(), 1);
}

#[test]
fn a_key_ends_the_motion_at_once() {
    let mut driver = open("--text abracadabra --at build:13");
    screen(&mut driver);
    driver.begin(&Right.into());
    driver.wait(5 * FRAME);
    screen(&mut driver);
    assert!(driver.is_busy());
    driver.begin(&Right.into());
    assert_eq!(
        screen(&mut driver),
        opening_screen("--text abracadabra --at build:15")
    );
    assert!(!driver.is_busy());
}
