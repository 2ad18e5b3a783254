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
