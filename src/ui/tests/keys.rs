use std::time::Duration;

use crossterm::event::{
    KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::codec::testing::seeded;
use crate::format::{Format, Options, compress};
use crate::harness;
use crate::words::Choice;

#[test]
fn forward_then_back_gives_exactly_the_screen_before() {
    for line in every_variant().flat_map(|line| [format!("{line} --pace full"), line]) {
        walk(&line, |driver| {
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
    let (line, next) = ("--sample story --at count:8", |text: String| {
        position(&text, "symbol 8 of 496")
    });
    assert!(after("--sample story --at count:5", &[Right, Right]).contains("Skipped counting"));
    next(after(&format!("{line} --pace full"), &[Right]));
    next(after(line, &[KeyCode::Char('a'), Right]));
    next(after(
        line,
        &[&choosing(line, "Pace")[..], &[Right, Esc, Right]].concat(),
    ));
}

#[test]
fn keys_move_by_step_round_and_stage() {
    let at = |place: &str| after(&format!("{} --at {place}", VARIANTS[0]), &[]);
    let moves = [
        (&[Right, PageDown, PageUp][..], "build:8"),
        (&[Down], "build:10"),
        (&[Down, Down, Up], "build:10"),
        (&[Tab], "codes"),
        (&[BackTab], "count"),
        (&[KeyCode::Char('6')], "decode"),
        (&[KeyCode::Char('9')], "build:7"),
        (&[End, Right], "verify:end"),
        (&[Home, Left], "why"),
        (&[KeyCode::Char('0')], "why"),
        (&[KeyCode::Char('1')], "count"),
    ];
    for (keys, place) in moves {
        assert_eq!(
            after("--text abracadabra --at build:7", keys),
            at(place),
            "{keys:?}"
        );
    }
    for (keys, place) in [
        ("g3\n", "build:3"),
        ("g100%\n", "build:end"),
        ("gfile:4\n", "file:4"),
    ] {
        assert_eq!(typed("--text abracadabra --at build:7", keys), at(place));
    }
    assert!(typed(VARIANTS[0], "g99\n").contains("there is no step 99"));
}

#[test]
fn a_key_that_is_released_does_nothing() {
    let mut driver = open(VARIANTS[0]);
    driver.send(&Event::Key(KeyEvent::new_with_kind(
        Right,
        KeyModifiers::NONE,
        KeyEventKind::Release,
    )));
    assert_eq!(screen(&mut driver), after(VARIANTS[0], &[]));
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
        &[KeyCode::Char('s'), Down, Right, Esc],
    );
    assert_eq!(
        changed,
        after("--text abracadabra --at build:12 --ties merged-first", &[])
    );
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
        assert!(
            screen(&mut driver).contains(message),
            "{}",
            screen(&mut driver)
        );
        driver.press(Esc);
        assert_eq!(
            screen(&mut driver),
            after("--text abracadabra --at build:12", &[])
        );
    }
}

#[test]
fn the_run_length_key_and_the_flip_key_undo_themselves() {
    assert_eq!(
        typed("--text aaab --format cse13s", "r"),
        after("--text aaab --format rle", &[])
    );
    assert_eq!(
        typed("--text aaab --format cse13s", "rr"),
        after("--text aaab --format cse13s", &[])
    );
    let line = "--text abracadabra --at decode:18";
    assert_eq!(typed(line, "f"), after(&format!("{line} --flip 5"), &[]));
    assert_eq!(typed(line, "ff"), after(line, &[]));
}

#[test]
fn a_click_chooses_a_stage_or_describes_a_node() {
    let click = |driver: &mut Driver, wanted: &str| {
        let (row, column) = position(&screen(driver), wanted);
        let (kind, column) = (MouseEventKind::Down(MouseButton::Left), column as u16);
        driver.send(&Event::Mouse(MouseEvent {
            kind,
            column,
            row: row as u16,
            modifiers: KeyModifiers::NONE,
        }));
    };
    let mut driver = open(VARIANTS[0]);
    click(&mut driver, "Codes");
    assert_eq!(
        screen(&mut driver),
        after("--text abracadabra --at codes", &[])
    );
    click(&mut driver, "d      ");
    assert!(screen(&mut driver).contains("The leaf 'd': weight 1, code 101."));
}

#[test]
fn file_shows_hex_only_on_request_and_explains_it() {
    let line = "--text abracadabra --at file:end";
    assert!(!after(line, &[]).contains("89 48"));
    assert!(
        typed(line, "z").contains("89 48 55 46") && typed(line, "z").contains("1000 1001 is 89")
    );
    assert_eq!(typed(line, "zz"), after(line, &[]));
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
        assert_eq!(after(command, &[]), before);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_sequence_of_keys_panics(keys in vec(any::<u8>(), 0..150)) {
        harness::fuzz_keys(&keys);
    }

    #[test]
    fn a_mutated_file_is_shown_without_a_panic(choice in 0..24u8, changes in vec((any::<prop::sample::Index>(), any::<u8>()), 1..3)) {
        let options = Options { format: Format::default().turned(isize::from(choice & 7)), ..Options::default() };
        let mut file = Vec::new();
        compress(std::io::Cursor::new("abracadabra"), &mut file, &options).unwrap();
        changes.into_iter().for_each(|(at, byte)| *at.get_mut(&mut file) = byte);
        harness::fuzz_file(&[&[choice], &file[..]].concat());
    }

    #[test]
    fn given_codes_are_refused_or_make_the_round_trip(data in vec(any::<u8>(), 4..12)) {
        harness::fuzz_codes(&data);
    }

    #[test]
    fn any_table_or_place_is_taken_or_refused_without_a_panic(text in "([abé]{1,2}[:=,][01./%]{1,4}[,\n]){1,5}|(build|file):[0-9.%]{0,5}") {
        harness::fuzz_table(text.as_bytes());
        harness::fuzz_reader(text.as_bytes());
        (6..10).for_each(|parser| harness::fuzz_parsers(&[&[parser], text.as_bytes()].concat()));
    }
}
