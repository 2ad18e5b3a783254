//! The lesson on a text of real length: its histogram, its queue, its tree and its passage.

use std::collections::{BTreeSet, HashMap};

use ratatui::style::Color;

use super::*;
use crate::input::SAMPLES;
use crate::picture::{Charset, Colour, Hue};

pub fn chapter() -> &'static str {
    let mut samples = SAMPLES.iter();
    samples
        .find(|sample| sample.name == "chapter")
        .unwrap()
        .content
}

fn labels_of(text: &str) -> BTreeSet<String> {
    text.chars().map(|c| Charset::Unicode.label(c)).collect()
}

/// A book's alphabet: 73 symbols of one column, whose counts fall so steeply that the tree is 16
/// deep.
fn book_weights() -> String {
    let mut entries = Vec::new();
    for (rank, symbol) in ('\u{100}'..).take(73).enumerate() {
        let count = (15_000.0 * 0.885_f64.powi(rank as i32)).ceil();
        entries.push(format!("{symbol}:{count}"));
    }
    format!("--weights {}", entries.join(","))
}

/// How many of that alphabet's symbols these rows name.
fn named_in(rows: &[&str]) -> usize {
    let rows = rows.concat();
    ('\u{100}'..)
        .take(73)
        .filter(|&symbol| rows.contains(symbol))
        .count()
}

#[test]
fn count_ends_on_a_histogram_that_names_every_symbol() {
    let screen = opening_screen(&format!("{CHAPTER} --at count:end"));
    let names = screen.lines().nth(18).unwrap();
    let named: BTreeSet<_> = names.trim().chars().map(String::from).collect();
    assert_eq!(named, labels_of(chapter()), "{screen}");
}

#[test]
fn a_histogram_that_does_not_fit_counts_the_rest() {
    let text: String = ('\u{4e00}'..).take(100).collect();
    let screen = opening_screen(&format!("--text {text} --at count:end"));
    assert_shows(&screen, "63 more, 63% of the text");
}

#[test]
fn the_whole_queue_is_listed_at_every_step_of_a_books_build() {
    let mut driver = open(&format!("{} --pace full --at build:74", book_weights()));
    while screen(&mut driver).contains("│ queue") {
        let screen = screen(&mut driver);
        let (_, title) = screen.split_once("│ queue").unwrap();
        let (_, count) = title.split_once(": ").unwrap();
        let trees: usize = count.split(' ').next().unwrap().parse().unwrap();
        let (_, divider) = position(&screen, "│ queue");
        let mut listed = 0;
        for row in screen.lines().take(19).skip(3) {
            let (_, list) = row.split_at(row.char_indices().nth(divider).unwrap().0);
            let words = list.split([' ', '▶', '│']);
            listed += words
                .filter(|word| word.starts_with(|c: char| c.is_ascii_digit()))
                .count();
        }
        assert_eq!(listed, trees, "{screen}");
        driver.press(Right);
    }
    // The finished tree takes the whole width.
    assert_shows(&screen(&mut driver), "merge 72 of 72");
    assert_shows(&screen(&mut driver), "queue: 0 trees");
    driver.press(Right);
    assert_shows(&screen(&mut driver), "queue: 1 tree");
}

#[test]
fn a_queue_too_long_to_list_shows_its_front_and_the_new_trees_place() {
    let text: String = ('\u{4e00}'..).take(1000).collect();
    let screen = opening_screen(&format!("--text {text} --theme mono --at build:1005"));
    for wanted in ["new tree weighs 2", "999 trees", "1 丂", " more", "▶2 一丁"] {
        assert_shows(&screen, wanted);
    }
}

#[test]
fn a_books_tree_names_nearly_every_leaf_and_with_room_all_of_them() {
    let mut driver = open(&format!("{} --at codes:1", book_weights()));
    let small = driver.text(80, 24);
    assert!(
        named_in(&Vec::from_iter(small.lines().take(19))) >= 65,
        "{small}"
    );
    let large = driver.text(160, 45);
    assert_eq!(named_in(&tree_rows(&large)), 73, "{large}");
    assert_shows(&large, "15,000");
}

#[test]
fn codes_ends_on_the_commonest_symbols() {
    let counted = opening_screen(&format!("{CHAPTER} --at count:end"));
    let commonest = counted.lines().nth(18).unwrap().trim();
    let screen = opening_screen(&format!("{CHAPTER} --at codes:end"));
    let band = screen.lines().nth(position(&screen, "symbol").0).unwrap();
    let listed: String = band.split_whitespace().skip(1).take(10).collect();
    assert_eq!(listed, String::from_iter(commonest.chars().take(10)));
}

/// Where each letter of the tree is, below the band. The words on and beside it are left out.
fn letters_in_tree(driver: &mut Driver, width: u16, height: u16) -> Vec<(usize, String)> {
    let cells = driver.cells(width, height).content;
    let tree = usize::from(4 * width)..usize::from((height - 5) * width);
    let mut letters = Vec::new();
    let screen = driver.text(width, height);
    let root_row = screen.lines().position(|row| row.contains("─ root "));
    for index in tree.filter(|index| Some(index / usize::from(width)) != root_row) {
        let cell = &cells[index];
        if cell.bg != Color::Reset && cell.symbol().chars().all(char::is_alphabetic) {
            letters.push((index, cell.symbol().into()));
        }
    }
    letters
}

#[test]
fn a_large_tree_keeps_its_place_from_codes_to_decode() {
    for (width, height) in [(80, 24), (120, 40), (160, 45), (200, 50)] {
        let mut driver = open(&format!("{CHAPTER} --at build:end"));
        let built = letters_in_tree(&mut driver, width, height);
        assert!(built.len() >= 40);
        for place in [
            "codes:1",
            "codes:50%",
            "encode:50%",
            "encode:end",
            "decode:end",
        ] {
            driver.type_in(&format!("g{place}\n"));
            assert_eq!(
                letters_in_tree(&mut driver, width, height),
                built,
                "{place}"
            );
        }
    }
}

#[test]
fn a_colour_means_one_symbol_and_the_rarer_ones_are_grey() {
    let mut symbols: HashMap<Color, BTreeSet<String>> = HashMap::new();
    for place in [
        "count:end",
        "build:100",
        "codes:end",
        "decode:50%",
        "verify:2",
    ] {
        for cell in open(&format!("{CHAPTER} --at {place}"))
            .cells(80, 24)
            .content
        {
            if cell.symbol().chars().all(char::is_alphabetic) {
                symbols
                    .entry(cell.bg)
                    .or_default()
                    .insert(cell.symbol().into());
            }
        }
    }
    for rank in 0..Hue::COUNT {
        let on_colour = symbols.get(&Color::Indexed(Hue::nth(rank).colour().0));
        assert!(
            on_colour.is_none_or(|letters| letters.len() == 1),
            "{on_colour:?}"
        );
    }
    assert!(symbols[&Color::Indexed(Hue::GREY.colour().0)].len() > Hue::COUNT);
}

const LINE: &str = "Snow fell on the harbour all night, and the boats lay still in it.\n";

#[test]
fn the_route_encodes_decodes_and_compares_the_first_ordinary_line() {
    let text = format!(
        "\n\n      A TITLE IN CAPITALS, AND A LONG ONE\n\n  {}",
        LINE.repeat(20)
    );
    let mut screens = Vec::new();
    walk(&format!("--text '{text}'"), |driver| {
        screens.push(screen(driver))
    });
    for wanted in [
        "is 'S', so write its code",
        "so output 'S'",
        "went in  Snow␣fell",
    ] {
        let found = screens.iter().find(|screen| screen.contains(wanted));
        assert_shows(found.expect(wanted), "line 5 of 24");
    }
    assert!(!screens.concat().contains("Symbol 1 is"));
    // The steps before the passage keep their places.
    assert_shows(
        &opening_screen(&format!("--text '{text}' --at encode:2")),
        "Symbol 1 is '↵'",
    );
}

#[test]
fn a_large_alphabet_is_drawn_at_any_size_and_in_any_variant() {
    let variants = [
        "--theme mono --ascii",
        "--arity 3 --eof",
        "--block 2",
        "--format cse13s --flip 900",
        "--format stanford",
        "--ties heap --traverse breadth",
    ];
    for variant in variants {
        walk(&format!("{CHAPTER} {variant}"), |driver| {
            for (width, height) in [(40, 12), (57, 15), (130, 37)] {
                assert_eq!(
                    driver.text(width, height).lines().count(),
                    usize::from(height)
                );
            }
            assert!(!screen(driver).contains("i read on"), "{}", screen(driver));
        });
    }
}

#[test]
fn the_route_shows_a_merge_of_two_trees_step_by_step() {
    let mut screens = Vec::new();
    walk(CHAPTER, |driver| screens.push(screen(driver)));
    let pops_two_trees = screens.windows(3).any(|steps| {
        let pops_tree = ["Pop the tree of", "Pop a tree of"].map(|words| steps[1].contains(words));
        pops_tree.contains(&true) && steps[1].contains("second") && steps[2].contains("Join them")
    });
    assert!(pops_two_trees);
}

#[test]
fn grey_leaves_that_touch_have_different_shades() {
    let cells = open(&format!("{CHAPTER} --at codes:1"))
        .cells(80, 24)
        .content;
    let shades = [Colour::RARE, Colour::SHADE].map(|colour| Color::Indexed(colour.0));
    let mut touching = 0;
    for pair in cells[3 * 80..19 * 80].windows(2) {
        if pair.iter().all(|cell| shades.contains(&cell.bg)) {
            assert_ne!(pair[0].bg, pair[1].bg);
            touching += 1;
        }
    }
    assert!(touching > 5);
}

#[test]
fn the_passage_does_not_start_in_the_middle_of_a_paragraph() {
    let paragraph = LINE.repeat(10);
    let text = format!("FIRST COMES A LINE THAT IS ALL IN CAPITALS,\n{paragraph}\n{paragraph}");
    let screen = opening_screen(&format!("--text '{text}' --at verify:2"));
    assert_shows(&screen, "line 13 of 22");
}
