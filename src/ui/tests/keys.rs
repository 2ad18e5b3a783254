//! What each key and the mouse do.

use std::time::Duration;

use super::*;
use crate::picture::Point;

fn assert_each_step_is_undone(line: &str) {
    walk(line, |driver| {
        let before = driver.cells(80, 24);
        driver.press(Right);
        assert_ne!(
            driver.cells(80, 24),
            before,
            "a step of {line} changes nothing"
        );
        driver.press(Left);
        assert_eq!(driver.cells(80, 24), before, "{line}");
    });
}

#[test]
fn forward_then_back_gives_exactly_the_screen_before() {
    for line in every_variant() {
        assert_each_step_is_undone(&format!("{line} --pace full"));
        assert_each_step_is_undone(&line);
    }
}

#[test]
fn from_a_step_off_the_route_its_round_is_shown_in_full_and_the_way_back_is_exact() {
    let mut driver = open("--sample story --at build:99");
    let mut screens = vec![screen(&mut driver)];
    for _ in 0..5 {
        driver.press(Right);
        screens.push(screen(&mut driver));
    }
    let skips: Vec<_> = screens[1..]
        .iter()
        .map(|text| text.contains("Skipped"))
        .collect();
    assert!(
        screens[0].contains("merge 17 of") && skips.starts_with(&[false, false, true]),
        "{}",
        screens.concat()
    );
    for before in screens.iter().rev().skip(1) {
        driver.press(Left);
        assert_eq!(screen(&mut driver), *before);
    }
}

#[test]
fn the_flag_the_key_and_the_settings_each_give_every_step() {
    let guided = after("--sample story --at count:5", &[Right, Right]);
    assert_shows(&guided, "Skipped counting");

    let line = "--sample story --at count:8";
    let next_step = "symbol 8 of 496";
    assert_shows(&after(&format!("{line} --pace full"), &[Right]), next_step);
    assert_shows(&after(line, &[Char('a'), Right]), next_step);
    let mut driver = open(line);
    choose_setting(&mut driver, "Pace");
    press_all(&mut driver, &[Right, Esc, Right]);
    assert_shows(&screen(&mut driver), next_step);
}

fn abracadabra_at(place: &str) -> String {
    opening_screen(&format!("{ABRACADABRA} --at {place}"))
}

#[test]
fn keys_move_by_step_round_and_stage() {
    let line = "--text abracadabra --at build:7";
    let moves = [
        (&[Right, PageDown, PageUp][..], "build:8"),
        (&[Down], "build:10"),
        (&[Down, Down, Up], "build:10"),
        (&[Tab], "codes"),
        (&[BackTab], "count"),
        (&[Char('6')], "decode"),
        (&[Char('9')], "build:7"),
        (&[End, Right], "verify:end"),
        (&[Home, Left], "why"),
        (&[Char('0')], "why"),
        (&[Char('1')], "count"),
    ];
    for (keys, place) in moves {
        assert_eq!(after(line, keys), abracadabra_at(place), "{keys:?}");
    }
    for (keys, place) in [
        ("g3\n", "build:3"),
        ("g100%\n", "build:end"),
        ("gfile:4\n", "file:4"),
    ] {
        assert_eq!(typed(line, keys), abracadabra_at(place));
    }
    assert!(typed(ABRACADABRA, "g99\n").contains("there is no step 99"));
}

#[test]
fn play_steps_when_it_is_due_and_sleeps_when_it_ends() {
    let mut driver = open("--text ab --at verify:19");
    assert!(!driver.is_busy());
    driver.type_in(" ");
    assert!(screen(&mut driver).contains("on a longer text") && driver.is_busy());
    driver.wait(Duration::from_secs(1));
    assert!(screen(&mut driver).contains("That is Huffman coding"));
    driver.wait(Duration::from_secs(1));
    assert!(!driver.is_busy());
}

#[test]
fn a_setting_applies_at_once_and_keeps_the_place() {
    let changed = after(
        "--text abracadabra --at build:12",
        &[Char('s'), Down, Right, Esc],
    );
    assert_eq!(
        changed,
        opening_screen("--text abracadabra --at build:12 --ties merged-first")
    );
}

#[test]
fn a_conflict_in_the_settings_names_settings_and_not_flags() {
    let mut driver = open("--text abracadabra --canonical");
    choose_setting(&mut driver, "Digits");
    driver.press(Right);
    let text = screen(&mut driver);
    assert_shows(&text, r#""Canonical" counts in binary"#);
    assert_shows(&text, r#"it cannot take "Digits: 3""#);
}

#[test]
fn bad_input_gets_a_message_and_the_lesson_stays() {
    for (keys, message) in [
        ("ono-such-file\n", "no such file"),
        ("b012\n", "'2'"),
        ("ca=0,b=1\n", "cannot be used"),
    ] {
        let mut driver = open("--text abracadabra --at build:12");
        driver.type_in(keys);
        assert_shows(&screen(&mut driver), message);
        driver.press(Esc);
        assert_eq!(
            screen(&mut driver),
            opening_screen("--text abracadabra --at build:12")
        );
    }
}

#[test]
fn the_run_length_key_and_the_flip_key_undo_themselves() {
    assert_eq!(
        typed("--text aaab --format cse13s", "r"),
        opening_screen("--text aaab --format rle")
    );
    assert_eq!(
        typed("--text aaab --format cse13s", "rr"),
        opening_screen("--text aaab --format cse13s")
    );
    let line = "--text abracadabra --at decode:18";
    assert_eq!(
        typed(line, "f"),
        opening_screen(&format!("{line} --flip 5"))
    );
    assert_eq!(typed(line, "ff"), opening_screen(line));
}

/// Clicks where these words start.
fn click(driver: &mut Driver, words: &str) {
    let (row, column) = position(&screen(driver), words);
    driver.send(&Event::Click(Point {
        x: column as i32,
        y: row as i32,
    }));
}

#[test]
fn the_wheel_steps_when_there_is_nothing_to_scroll() {
    let mut driver = open("--text abracadabra --at build:7");
    driver.send(&Event::WheelDown);
    assert_eq!(screen(&mut driver), abracadabra_at("build:8"));
    driver.send(&Event::WheelUp);
    assert_eq!(screen(&mut driver), abracadabra_at("build:7"));
}

#[test]
fn a_click_chooses_a_stage_or_describes_a_node() {
    let mut driver = open(ABRACADABRA);
    click(&mut driver, "Codes");
    assert_eq!(
        screen(&mut driver),
        opening_screen("--text abracadabra --at codes")
    );
    click(&mut driver, "d      ");
    assert!(screen(&mut driver).contains("The leaf 'd': weight 1, code 101."));
}

#[test]
fn file_shows_hex_only_on_request_and_explains_it() {
    let line = "--text abracadabra --at file:end";
    assert!(!opening_screen(line).contains("89 48"));
    let hex = typed(line, "z");
    assert_shows(&hex, "89 48 55 46");
    assert_shows(&hex, "1000 1001 is 89");
    assert_eq!(typed(line, "zz"), opening_screen(line));
}

#[test]
fn the_command_that_export_shows_reopens_the_same_screen() {
    for line in VARIANTS.iter().copied().filter(|line| !line.contains('\t')) {
        let mut driver = open(line);
        driver.type_in("2g2\n");
        let before = screen(&mut driver);
        driver.type_in("x");
        let dialog = driver.text(200, 24);
        let command = dialog
            .lines()
            .find_map(|row| row.strip_prefix(" huffwalk "))
            .unwrap();
        assert_eq!(opening_screen(command), before);
    }
}

#[test]
fn the_command_that_export_shows_keeps_a_text_that_looks_like_it() {
    assert_shows(
        &typed("--text 'huffwalk  me'", "x"),
        "--text 'huffwalk  me'",
    );
}
