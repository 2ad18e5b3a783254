//! The whole app without a terminal: what it shows, what the keys do, and how things move.

mod homework;
mod keys;
mod motion;
mod screens;
mod systems;

use crossterm::event::Event;
use crossterm::event::KeyCode::{
    self, BackTab, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
};

use crate::format::Format;
use crate::harness::Driver;
use crate::words::Choice;

/// Tests refer to these by index, so a new one goes last.
const VARIANTS: &[&str] = &[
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
    "--text banana --format duke",
    "--text 'ab ab cab' --format stanford",
    "--weights s1:0.05,s2:0.4,s3:0.1,s4:0.25,s5:0.2 --view columns",
    "--text abracadabra --view array",
    "--weights 2,3,4,5,6,7 --arity 3 --traverse breadth",
    "--text mississippi --block 2",
    "--weights a:.9,b:.1 --block 3 --text aaba",
    "--weights A:15,B:7,C:6,D:6,E:5 --method shannon-fano",
    "--text abracadabra --method shannon",
    "--text 'ab ab cab' --eof",
    "--codes 0,100,11,110 --judge",
    "--text rococosheep --codes c=000,h=001,e=010,p=011,o=10,r=110,s=111 --judge",
    "--sample heart --notation rows",
    "--text 'AAAAAAB*CC77777' --notation flag",
    "--sample runs --count-bits 3",
    "--text abracadabra --arity 4 --eof --decoder match",
];

/// The variants, and a lesson in each format that they leave out.
fn every_variant() -> impl Iterator<Item = String> {
    let flags = Format::values().map(|format| format!("--format {}", format.name()));
    let missing = flags.filter(|flag| !VARIANTS.iter().any(|line| line.ends_with(flag)));
    VARIANTS
        .iter()
        .map(|&line| line.into())
        .chain(missing.map(|flag| format!("--text banana {flag}")))
}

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

/// The keys that open the settings, and go down to this one.
fn choosing(line: &str, setting: &str) -> Vec<KeyCode> {
    let keys = |downs| [vec![KeyCode::Char('s')], vec![Down; downs]].concat();
    (0..30)
        .map(keys)
        .find(|keys| after(line, keys).contains(&format!("▶ {setting}")))
        .unwrap()
}

/// The row and the column at which these words first stand.
#[track_caller]
fn position(text: &str, wanted: &str) -> (usize, usize) {
    let found = text
        .lines()
        .enumerate()
        .find_map(|(row, line)| Some((row, line.split_once(wanted)?.0.chars().count())));
    found.unwrap_or_else(|| panic!("no {wanted} in\n{text}"))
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
