//! What fits on screens of different sizes, and where it stands.

use ratatui::style::Modifier;

use super::*;
use crate::ui::keys::LESSON;

/// The columns at the right that hold the pseudocode.
const PSEUDOCODE_WIDTH: usize = 32;

#[test]
fn at_80_by_24_the_help_shows_every_key() {
    let help = typed("--text banana", "?");
    for binding in LESSON {
        if let Some((_, words)) = binding.help {
            assert_shows(&help, words);
        }
    }
}

fn assert_caption_is_whole(driver: &mut Driver) {
    let text = screen(driver);
    // Notes stand at least three columns after the caption.
    let above_footer = text
        .lines()
        .take(23)
        .filter_map(|row| row.split("   ").next());
    let last = above_footer.filter(|row| !row.is_empty()).last().unwrap();
    assert!(last.ends_with(['.', '?']), "{text}");
    assert!(!text.contains("i read on"), "{text}");
}

#[test]
fn at_80_by_24_every_caption_is_whole() {
    for line in every_variant() {
        walk(&format!("{line} --pace full"), assert_caption_is_whole);
    }
    let samples = [
        "mississippi",
        "sentence",
        "story",
        "chapter",
        "textbook",
        "polish",
        "heart --format rle",
    ];
    for sample in samples {
        walk(&format!("--sample {sample}"), assert_caption_is_whole);
    }
}

fn assert_rule_and_notes_are_whole(driver: &mut Driver) {
    const RULE_ROW: usize = 19;
    let text = screen(driver);
    let rows: Vec<_> = text.lines().collect();
    let is_whole = rows[RULE_ROW].chars().all(|c| matches!(c, '━' | '─'));
    assert!(is_whole && rows[RULE_ROW].chars().count() == 80, "{text}");
    for hint in ["←→ step", "? help", "q quit"] {
        assert_shows(rows[23], hint);
    }
    if text.contains("» Skipped") {
        let offers = ["press a for all", "swap any two", "the formula"];
        assert!(offers.iter().any(|offer| text.contains(offer)), "{text}");
    }
}

#[test]
fn at_80_by_24_notes_leave_the_progress_bar_and_the_first_keys_in_view() {
    for line in [ABRACADABRA, "--sample story", "--sample runs --format rle"] {
        walk(line, assert_rule_and_notes_are_whole);
    }
}

#[test]
fn a_tall_or_a_narrow_screen_has_a_row_for_the_notes() {
    for (width, height) in [(160, 45), (60, 20)] {
        let text = open("--text abracadabra --at file:4").text(width, height);
        let row = text.lines().nth(usize::from(height) - 2).unwrap();
        let notes = "» Skipped the label's details  press a for all steps";
        assert_eq!(row.trim(), notes);
    }
}

#[test]
fn on_the_smallest_screen_a_key_reads_the_rest_of_a_caption() {
    let mut driver = open("--text abracadabra --at why:5");
    assert_shows(&driver.text(40, 12), "i read on");
    driver.type_in("i");
    let mut pages = driver.text(40, 12);
    driver.type_in("jj");
    driver.press(Down);
    pages += &driver.text(40, 12);
    assert_shows(&pages, "These paths are");
    assert_shows(&pages, "leaves.");
}

/// The row and the column of each of these letters in the tree, on a screen of this width.
fn leaves(screen: &str, letters: &str, width: u16) -> Vec<(usize, usize)> {
    let mut tree = String::new();
    for row in tree_rows(screen) {
        tree.extend(row.chars().take(usize::from(width) - PSEUDOCODE_WIDTH));
        tree += " \n";
    }
    let tree = tree.replace('▶', " ");
    let letters = letters.chars();
    letters
        .map(|letter| position(&tree, &format!(" {letter} ")))
        .collect()
}

#[test]
fn the_tree_takes_the_room_that_there_is() {
    for (width, height, least) in [(80, 24, 22), (120, 40, 40), (160, 45, 50)] {
        let text = open("--text abracadabra --at build:end").text(width, height);
        let [(_, c), (_, d), (_, b), (_, r)] = leaves(&text, "cdbr", width)[..] else {
            unreachable!()
        };
        assert!(r - c >= least, "{text}");
        // Siblings are closer together than cousins.
        assert!(d - c < b - d && r - b < b - d, "{text}");
    }
}

/// The rows from the first to the last that has anything, under the band and above the rule.
fn rows_used(screen: &str) -> usize {
    const ABOVE: usize = 4;
    let rows = screen.lines().skip(ABOVE);
    let picture: Vec<_> = rows.take_while(|row| !row.starts_with('━')).collect();
    let first = picture.iter().position(|row| !row.is_empty()).unwrap();
    picture.iter().rposition(|row| !row.is_empty()).unwrap() + 1 - first
}

#[test]
fn pictures_other_than_trees_grow_with_the_terminal() {
    let steps = [
        "--text abracadabra --at why:1",
        "--text abracadabra --at why:2",
        "--text abracadabra --at why:5",
        "--text abracadabra --at verify:4",
        "--text abracadabra --at verify:8",
        "--text abracadabra --at verify:9",
        "--sample chapter --at why:1",
        "--sample runs --format rle --at why:2",
        "--sample runs --format rle --at verify:3",
    ];
    for step in steps {
        let mut driver = open(&format!("{step} --theme mono"));
        let sizes = [(80, 24), (120, 40), (200, 50)];
        let [usual, large, huge] =
            sizes.map(|(width, height)| rows_used(&driver.text(width, height)));
        assert!(
            usual < large && large < huge,
            "{step}: {usual}, {large}, {huge}"
        );
    }
}

#[test]
fn a_large_terminal_shows_every_code_of_a_chapter_at_the_start() {
    let text = open("--sample chapter").text(200, 50);
    assert!(text.contains(" Q ") && !text.contains('…'), "{text}");
}

#[test]
fn file_and_the_recap_show_a_long_texts_first_ordinary_line() {
    let text = format!(
        "{}{}",
        "\n".repeat(60),
        "so it goes on, and then some more of it\n".repeat(9)
    );
    for place in ["file:1", "file:end", "verify:end"] {
        let mut driver = Driver::new(&["--text", &text, "--at", place]).unwrap();
        let letters = screen(&mut driver).replace([' ', '│'], "");
        assert_shows(&letters, "so␣it␣go");
    }
}

fn assert_draws_at_each_zoom(driver: &mut Driver) {
    for (width, height) in [(88, 33), (124, 40), (157, 44), (300, 90), (41, 70)] {
        assert_eq!(
            driver.text(width, height).lines().count(),
            usize::from(height)
        );
    }
}

#[test]
fn every_stop_draws_on_screens_of_each_zoom() {
    let lessons = [
        "--text a",
        "--text abracadabra --format stanford",
        "--sample fibonacci --max-length 3 --eof",
        "--sample polish --format gzip --judge",
        "--sample runs --format rle",
    ];
    for line in lessons {
        walk(line, assert_draws_at_each_zoom);
    }
}

#[test]
fn the_finished_tree_stays_in_one_place() {
    let lessons = [(ABRACADABRA, "acdbr"), ("--sample textbook", "acbfed")];
    let places = [
        "codes:1",
        "codes:9",
        "encode:3",
        "encode:end",
        "decode:50%",
        "decode:end",
        "verify:6",
    ];
    for (input, letters) in lessons {
        for (width, height) in [(80, 24), (120, 40), (160, 45)] {
            let built = open(&format!("{input} --at build:end")).text(width, height);
            let expected = leaves(&built, letters, width);
            for place in places {
                let text = open(&format!("{input} --at {place}")).text(width, height);
                assert_eq!(
                    leaves(&text, letters, width),
                    expected,
                    "{input} at {place}"
                );
            }
        }
    }
}

fn has_whole_alphabet(row: &str) -> bool {
    row.contains('␣') && ('a'..='z').all(|letter| row.contains(letter))
}

#[test]
fn every_leaf_of_a_pangram_is_on_screen_at_every_merge() {
    const MERGES: usize = 26;
    const STEPS_IN_MERGE: usize = 4;
    let pangrams = [
        "--sample pangram",
        "--sample pangram --ties merged-first",
        "--sample pangram --ties heap",
        "--text 'pack my box with five dozen liquor jugs'",
    ];
    for input in pangrams {
        let mut driver = open(&format!("{input} --pace full --at build:28"));
        for _ in 0..=MERGES * STEPS_IN_MERGE {
            let text = screen(&mut driver);
            assert!(
                tree_rows(&text).into_iter().any(has_whole_alphabet),
                "{text}"
            );
            driver.press(Right);
        }
    }
}

#[test]
fn a_small_screen_asks_for_room_and_a_resize_keeps_the_place() {
    for keys in ["", "?", "e", "s", "o", "t", "p", "z", "v", "v/a", "i"] {
        let mut driver = open("--text abracadabra --at build:12");
        driver.type_in(keys);
        let before = screen(&mut driver);
        for width in (0..90).step_by(3) {
            for height in 0..26 {
                let rows = if width == 0 { 0 } else { usize::from(height) };
                assert_eq!(driver.text(width, height).lines().count(), rows);
            }
        }
        assert_shows(&driver.text(39, 24), "More room");
        assert_eq!(screen(&mut driver), before);
    }
}

#[test]
fn among_3000_characters_the_active_node_stays_in_view() {
    let text: String = ('\u{4e00}'..).take(3000).collect();
    let mut driver = Driver::new(&["--text", &text, "--theme", "mono"]).unwrap();
    let places = [
        "build:1500",
        "build:3002",
        "build:9000",
        "build:14000",
        "codes:4000",
        "decode:70%",
    ];
    for place in places {
        driver.type_in(&format!("g{place}\n"));
        let text = screen(&mut driver);
        let cells = driver.cells(80, 24).content;
        let mut below_band = cells[3 * 80..19 * 80].iter();
        let is_shown = below_band
            .any(|cell| cell.modifier.contains(Modifier::REVERSED) || cell.symbol() == "▶");
        assert!(is_shown, "{text}");
    }
}
