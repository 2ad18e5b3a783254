use std::time::{Duration, Instant};

use crossterm::event::KeyCode::{self, BackTab, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up};
use crossterm::event::{Event, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use proptest::collection::vec;
use proptest::prelude::*;
use ratatui::layout::Size;
use ratatui::style::Color;
use unicode_width::UnicodeWidthStr;

use crate::choice::Choice;
use crate::format::{Format, Options, compress};
use crate::harness::{self, Driver};
use crate::testing::seeded;

const VARIANTS: [&str; 14] = [
    "--text abracadabra",
    "--text abracadabra --traverse breadth --decoder match --ties heap",
    "--text abracadabra --decoder lookup --lookup-bits 2 --canonical --flip 5",
    "--sample fibonacci --max-length 4",
    "--text banana --format preorder",
    "--text banana --format cse13s",
    "--text banana --format algs4",
    "--text banana --format gzip",
    "--sample runs --format rle",
    "--text e",
    "--text de --format algs4",
    "--text 'zażółć 漢字😀\t\x1b\u{301}'",
    "--weights 'S0:0.1,S1:0.2,space:0.3,x:0.4'",
    "--codes a=0,b=10 --bits 01011",
];

fn open(line: &str) -> Driver {
    let words = shlex::split(line).unwrap();
    Driver::new(&words.iter().map(String::as_str).collect::<Vec<_>>()).unwrap()
}

fn screen(driver: &mut Driver) -> String {
    driver.text(80, 24)
}

fn after(line: &str, keys: &[KeyCode]) -> String {
    let mut driver = open(line);
    keys.iter().for_each(|&key| driver.press(key));
    screen(&mut driver)
}

fn typed(line: &str, keys: &str) -> String {
    let mut driver = open(line);
    driver.type_in(keys);
    screen(&mut driver)
}

/// Shows each screen of a lesson to `look`, from the first to the last.
fn walk(line: &str, mut look: impl FnMut(&mut Driver)) {
    let mut driver = open(line);
    driver.press(End);
    let last = driver.cells(80, 24);
    driver.press(Home);
    while driver.cells(80, 24) != last {
        look(&mut driver);
        driver.press(Right);
    }
}

#[test]
fn every_stage_looks_as_it_should() {
    let screens = [
        ("count", VARIANTS[0], &["count:1", "count:5"][..]),
        ("build", VARIANTS[0], &["build:12", "build:17", "build:end"]),
        ("codes", VARIANTS[0], &["codes:6"]),
        ("encode", VARIANTS[0], &["encode:4"]),
        ("file", VARIANTS[0], &["file:7", "file:14"]),
        ("decode", VARIANTS[0], &["decode:8", "decode:19"]),
        ("verify", VARIANTS[0], &["verify:2", "verify:end"]),
        ("breadth_match_heap", VARIANTS[1], &["build:12", "codes:5", "decode:19"]),
        ("lookup_canonical_flip", VARIANTS[2], &["canonical:6", "decode:24", "verify:2"]),
        ("limit", VARIANTS[3], &["limit:9", "limit:end"]),
        ("preorder", VARIANTS[4], &["file:4", "decode:5"]),
        ("cse13s", VARIANTS[5], &["file:end", "decode:12"]),
        ("algs4", VARIANTS[6], &["file:9"]),
        ("gzip", VARIANTS[7], &["file:9", "file:end"]),
        ("rle", VARIANTS[8], &["encode:20", "decode:5", "verify:end"]),
        ("bitmap", "--sample heart --format rle", &["decode:end"]),
        ("pangram", "--sample pangram", &["build:end"]),
        ("sentence", "--sample sentence", &["build:end"]),
        ("ascii", "--text abracadabra --ascii", &["decode:19"]),
        ("empty", "--text ''", &["count"]),
    ];
    for (name, line, places) in screens {
        let each: Vec<_> = places.iter().map(|place| after(&format!("{line} --at {place}"), &[])).collect();
        insta::assert_snapshot!(name, each.join("\n"), line);
    }
}

#[test]
fn every_dialog_looks_as_it_should() {
    let dialogs = ["?", "g", "ehello", "ca=0,b=10,c=110,d=1110,r=1111", "b0110", "s", "x", "t", "p", "z"];
    insta::assert_snapshot!(dialogs.map(|keys| typed("--text abracadabra --at build:12", keys)).join("\n"));
}

#[test]
fn forward_then_back_gives_exactly_the_screen_before() {
    for line in VARIANTS {
        walk(line, |driver| {
            let before = driver.cells(80, 24);
            driver.press(Right);
            assert_ne!(driver.cells(80, 24), before, "a step of {line} changes nothing");
            driver.press(Left);
            assert_eq!(driver.cells(80, 24), before, "{line}");
        });
    }
}

#[test]
fn at_80_by_24_the_frames_line_up_and_every_caption_ends() {
    for line in VARIANTS {
        walk(line, |driver| {
            let text = screen(driver);
            let rows: Vec<_> = text.lines().collect();
            assert!(rows.iter().filter(|row| row.starts_with('│')).all(|row| row.width() == 80), "{text}");
            let last = rows[..23].iter().rfind(|row| !row.is_empty()).unwrap();
            assert!(last.ends_with(['.', '?']), "{text}");
        });
    }
}

#[test]
fn ascii_draws_nothing_else_and_mono_has_no_colour() {
    for line in VARIANTS {
        walk(&format!("{line} --ascii --theme mono"), |driver| {
            let cells = driver.cells(80, 24).content;
            assert!(cells.iter().all(|cell| cell.symbol().is_ascii()), "{}", screen(driver));
            assert!(cells.iter().all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset)));
        });
    }
}

#[test]
fn a_small_screen_asks_for_room_and_a_resize_keeps_the_place() {
    for keys in ["", "?", "e", "s", "o", "t", "p", "z"] {
        let mut driver = open("--text abracadabra --at build:12");
        driver.type_in(keys);
        let before = screen(&mut driver);
        for (width, height) in (0..90).step_by(3).flat_map(|width| (0..26).map(move |height| (width, height))) {
            assert_eq!(driver.text(width, height).lines().count(), if width == 0 { 0 } else { height.into() });
        }
        assert!(driver.text(39, 24).contains("More room"));
        assert_eq!(screen(&mut driver), before);
    }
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
        (&[Home, Left], "count"),
    ];
    for (keys, place) in moves {
        assert_eq!(after("--text abracadabra --at build:7", keys), at(place), "{keys:?}");
    }
    for (keys, place) in [("g3\n", "build:3"), ("g100%\n", "build:end"), ("gfile:4\n", "file:4")] {
        assert_eq!(typed("--text abracadabra --at build:7", keys), at(place));
    }
    assert!(typed(VARIANTS[0], "g99\n").contains("there is no step 99"));
}

#[test]
fn a_key_that_is_released_does_nothing() {
    let mut driver = open(VARIANTS[0]);
    driver.send(&Event::Key(KeyEvent::new_with_kind(Right, KeyModifiers::NONE, KeyEventKind::Release)));
    assert_eq!(screen(&mut driver), after(VARIANTS[0], &[]));
}

#[test]
fn play_steps_when_it_is_due_and_sleeps_when_it_ends() {
    let mut app = crate::cli::app(&["--text", "ab", "--at", "verify:3"]).unwrap();
    assert_eq!(app.time_left(), None);
    app.handle(&Event::Key(KeyCode::Char(' ').into()));
    let now = Instant::now();
    (0..2).for_each(|_| app.tick(now));
    assert!(app.frame(Size::new(80, 24)).contains("step 4 of 5"));
    app.tick(now + Duration::from_secs(1));
    assert!(app.frame(Size::new(80, 24)).contains("step 5 of 5"));
    assert_eq!(app.time_left(), None);
}

#[test]
fn a_setting_applies_at_once_and_keeps_the_place() {
    let changed = after("--text abracadabra --at build:12", &[KeyCode::Char('s'), Down, Right, Esc]);
    assert_eq!(changed, after("--text abracadabra --at build:12 --ties merged-first", &[]));
}

#[test]
fn typing_or_pasting_starts_a_new_lesson() {
    assert_eq!(typed(VARIANTS[0], "ebanana\n"), after("--text banana", &[]));
    assert!(typed("--sample story", "e\n").contains("496 symbols"));
    assert_eq!(typed(VARIANTS[0], "opangram\n"), after("--sample pangram", &[]));
    let mut driver = open(VARIANTS[0]);
    driver.send(&Event::Paste("a\r\nb".into()));
    driver.press(Enter);
    assert_eq!(screen(&mut driver), after("--text 'a\nb'", &[]));
}

#[test]
fn bad_input_gets_a_message_and_the_lesson_stays() {
    for (keys, message) in [("ono-such-file\n", "no such file"), ("b012\n", "'2'"), ("ca=0,b=0\n", "cannot be used")] {
        let mut driver = open("--text abracadabra --at build:12");
        driver.type_in(keys);
        assert!(screen(&mut driver).contains(message), "{}", screen(&mut driver));
        driver.press(Esc);
        assert_eq!(screen(&mut driver), after("--text abracadabra --at build:12", &[]));
    }
}

#[test]
fn the_run_length_key_and_the_flip_key_undo_themselves() {
    assert_eq!(typed("--text aaab --format cse13s", "r"), after("--text aaab --format rle", &[]));
    assert_eq!(typed("--text aaab --format cse13s", "rr"), after("--text aaab --format cse13s", &[]));
    let line = "--text abracadabra --at decode:18";
    assert_eq!(typed(line, "f"), after(&format!("{line} --flip 5"), &[]));
    assert_eq!(typed(line, "ff"), after(line, &[]));
}

#[test]
fn a_click_chooses_a_stage_or_describes_a_node() {
    let click = |driver: &mut Driver, wanted: &str| {
        let text = screen(driver);
        let (row, before) =
            text.lines().enumerate().find_map(|(row, line)| Some((row, line.split_once(wanted)?.0))).unwrap();
        let (kind, column) = (MouseEventKind::Down(MouseButton::Left), before.width() as u16);
        driver.send(&Event::Mouse(MouseEvent { kind, column, row: row as u16, modifiers: KeyModifiers::NONE }));
    };
    let mut driver = open(VARIANTS[0]);
    click(&mut driver, "Codes");
    assert_eq!(screen(&mut driver), after("--text abracadabra --at codes", &[]));
    click(&mut driver, "d b");
    assert!(screen(&mut driver).contains("The leaf 'd': weight 1, code 101."));
}

#[test]
fn the_command_that_export_shows_reopens_the_same_screen() {
    for line in VARIANTS.into_iter().filter(|line| !line.contains('\t')) {
        let mut driver = open(line);
        driver.type_in("2g2\n");
        let before = screen(&mut driver);
        driver.type_in("x");
        let dialog = driver.text(200, 24);
        let command = dialog.lines().find_map(|row| row.strip_prefix(" huffwalk ")).unwrap();
        assert_eq!(after(command, &[]), before);
    }
}

#[test]
fn among_3000_characters_the_active_node_stays_in_view() {
    let text: String = (0..3000).flat_map(|index| char::from_u32(0x4e00 + index)).collect();
    let mut driver = Driver::new(&["--text", &text]).unwrap();
    for place in ["build:1500", "build:3002", "build:9000", "build:14000", "codes:4000", "decode:70%"] {
        driver.type_in(&format!("g{place}\n"));
        let text = screen(&mut driver);
        assert!(text.lines().any(|row| row.starts_with('│') && row.contains(['[', '●'])), "{text}");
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
    fn any_table_or_place_is_taken_or_refused_without_a_panic(text in "([abé]{1,2}[:=,][01./%]{1,4}[,\n]){1,5}|(build|file):[0-9.%]{0,5}") {
        harness::fuzz_table(text.as_bytes());
        (6..10).for_each(|parser| harness::fuzz_parsers(&[&[parser], text.as_bytes()].concat()));
    }
}
