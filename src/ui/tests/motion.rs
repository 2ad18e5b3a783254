use std::time::Duration;

use super::*;

const FRAME: Duration = Duration::from_millis(20);

/// Presses a key, and gives the picture's rows in each frame until the app is at rest.
fn film(driver: &mut Driver, key: KeyCode) -> Vec<String> {
    let picture = |driver: &mut Driver| {
        screen(driver)
            .lines()
            .skip(1)
            .take(18)
            .collect::<Vec<_>>()
            .join("\n")
    };
    picture(driver);
    driver.begin(&Event::Key(key.into()));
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
        let (there, back) = (film(&mut driver, Right), film(&mut driver, Left));
        assert!(there.len() >= 4, "{place}:\n{}", there.join("\n"));
        assert!(
            there[1..there.len() - 1]
                .iter()
                .all(|frame| back.contains(frame)),
            "{place}"
        );
        assert_eq!(driver.cells(80, 24), before);
    }
}

#[test]
fn a_pop_a_jump_and_motion_off_move_nothing() {
    assert_eq!(
        film(&mut open("--text abracadabra --at build:10"), Right).len(),
        1
    );
    assert_eq!(
        film(&mut open("--text abracadabra --at build:13"), Tab).len(),
        1
    );
    assert_eq!(
        film(
            &mut open("--text abracadabra --at build:13 --motion off"),
            Right
        )
        .len(),
        1
    );
    let mut driver = open("--text abracadabra --at build:13");
    choosing("--text abracadabra", "Motion")
        .into_iter()
        .chain([Right, Esc])
        .for_each(|key| driver.press(key));
    assert_eq!(film(&mut driver, Right).len(), 1);
}

#[test]
fn a_key_ends_the_motion_at_once() {
    let mut driver = open("--text abracadabra --at build:13");
    screen(&mut driver);
    driver.begin(&Event::Key(Right.into()));
    driver.wait(5 * FRAME);
    screen(&mut driver);
    assert!(driver.is_busy());
    driver.begin(&Event::Key(Right.into()));
    assert_eq!(
        screen(&mut driver),
        after("--text abracadabra --at build:15", &[])
    );
    assert!(!driver.is_busy());
}
