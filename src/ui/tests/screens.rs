use ratatui::style::Color;

use super::*;
use crate::picture::Hue;

#[test]
fn every_stage_looks_as_it_should() {
    let screens = [
        (
            "why",
            VARIANTS[0],
            &["why:1", "why:2", "why:3", "why:5", "why:6"][..],
        ),
        ("count", VARIANTS[0], &["count:5", "count:end"]),
        (
            "build",
            VARIANTS[0],
            &["build:1", "build:12", "build:17", "build:end"],
        ),
        ("codes", VARIANTS[0], &["codes:6"]),
        ("encode", VARIANTS[0], &["encode:4"]),
        (
            "file",
            VARIANTS[0],
            &["file:1", "file:7", "file:11", "file:15"],
        ),
        ("decode", VARIANTS[0], &["decode:8", "decode:19"]),
        (
            "verify",
            VARIANTS[0],
            &[
                "verify:2",
                "verify:3",
                "verify:4",
                "verify:5",
                "verify:7",
                "verify:8",
                "verify:9",
                "verify:10",
                "verify:11",
                "verify:19",
                "verify:20",
                "verify:end",
            ],
        ),
        (
            "breadth_match_heap",
            VARIANTS[1],
            &["build:12", "codes:5", "decode:19"],
        ),
        (
            "lookup_canonical_flip",
            VARIANTS[2],
            &["canonical:6", "decode:24", "verify:2"],
        ),
        ("limit", VARIANTS[3], &["limit:9", "limit:end"]),
        ("preorder", VARIANTS[4], &["file:4", "decode:5"]),
        ("cse13s", VARIANTS[5], &["file:end", "decode:12"]),
        ("algs4", VARIANTS[6], &["file:9"]),
        ("gzip", VARIANTS[7], &["file:9", "file:end"]),
        (
            "duke",
            VARIANTS[14],
            &["encode:end", "file:4", "decode:5", "decode:end"],
        ),
        (
            "stanford",
            VARIANTS[15],
            &["file:3", "decode:4", "decode:11", "decode:20", "decode:end"],
        ),
        (
            "rle",
            VARIANTS[8],
            &["why", "encode:20", "decode:5", "verify:end"],
        ),
        ("bitmap", "--sample heart --format rle", &["decode:end"]),
        ("pangram", "--sample pangram", &["build:end"]),
        ("sentence", "--sample sentence", &["build:end"]),
        (
            "folded",
            "--sample story",
            &["why", "build:100", "encode:2"],
        ),
        ("ascii", "--text abracadabra --ascii", &["decode:19"]),
        ("empty", "--text ''", &["count"]),
        (
            "columns",
            VARIANTS[16],
            &["build:6", "build:11", "verify:15"],
        ),
        ("array", VARIANTS[17], &["build:6", "build:13"]),
        (
            "ternary",
            VARIANTS[18],
            &["build:8", "build:end", "decode:3"],
        ),
        ("blocks", VARIANTS[19], &["blocks:7", "verify:22"]),
        ("products", VARIANTS[20], &["blocks:4"]),
        (
            "shannon_fano",
            VARIANTS[21],
            &["build:3", "build:end", "compare:1", "compare:end"],
        ),
        ("shannon", VARIANTS[22], &["build:11"]),
        ("padding", VARIANTS[23], &["padding:end"]),
        (
            "two_readings",
            VARIANTS[24],
            &["judge:4", "judge:6", "judge:end"],
        ),
        ("greedy", VARIANTS[25], &["judge:8", "judge:end"]),
        ("rows", VARIANTS[26], &["encode:8", "verify:2"]),
        ("flag", VARIANTS[27], &["encode:4", "verify:end"]),
    ];
    for (name, line, places) in screens {
        let each: Vec<_> = places
            .iter()
            .map(|place| after(&format!("{line} --theme mono --at {place}"), &[]))
            .collect();
        insta::assert_snapshot!(name, each.join("\n"), line);
    }
}

#[test]
fn every_dialog_looks_as_it_should() {
    let dialogs = [
        "?",
        "g",
        "ehello",
        "ca=0,b=10,c=110,d=1110,r=1111",
        "b0110",
        "s",
        "x",
        "t",
        "p",
        "z",
        "v",
    ];
    insta::assert_snapshot!(
        dialogs
            .map(|keys| typed("--text abracadabra --theme mono --at build:12", keys))
            .join("\n")
    );
}

#[test]
fn at_80_by_24_the_help_shows_every_key() {
    let help = typed("--text banana", "?");
    for binding in crate::ui::keys::LESSON {
        assert!(
            help.contains(binding.help),
            "no room for {}:\n{help}",
            binding.label
        );
    }
}

#[test]
fn at_80_by_24_every_caption_is_whole() {
    let samples = [
        "mississippi",
        "sentence",
        "story",
        "textbook",
        "polish",
        "heart --format rle",
    ]
    .map(|name| format!("--sample {name}"));
    for line in every_variant()
        .map(|line| format!("{line} --pace full"))
        .chain(samples)
    {
        walk(&line, |driver| {
            let text = screen(driver);
            let last = text
                .lines()
                .take(23)
                .filter(|row| !row.is_empty())
                .last()
                .unwrap();
            assert!(
                last.ends_with(['.', '?']) && !text.contains("i read on"),
                "{text}"
            );
        });
    }
}

#[test]
fn on_the_smallest_screen_a_key_reads_the_rest_of_a_caption() {
    let mut driver = open("--text abracadabra --at why:5");
    assert!(driver.text(40, 12).contains("i read on"));
    driver.type_in("i");
    let pages = driver.text(40, 12)
        + &{
            driver.type_in("jj");
            driver.press(Down);
            driver.text(40, 12)
        };
    assert!(
        pages.contains("These paths are") && pages.contains("leaves."),
        "{pages}"
    );
}

#[test]
fn ascii_draws_nothing_else_and_mono_has_no_colour() {
    for line in every_variant() {
        walk(&format!("{line} --ascii --theme mono"), |driver| {
            let cells = driver.cells(80, 24).content;
            assert!(
                cells.iter().all(|cell| cell.symbol().is_ascii()),
                "{}",
                screen(driver)
            );
            assert!(
                cells
                    .iter()
                    .all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset))
            );
        });
    }
}

#[test]
fn the_basic_theme_uses_only_the_sixteen_colours() {
    walk("--text abracadabra --theme basic", |driver| {
        let cells = driver.cells(80, 24).content;
        assert!(
            cells
                .iter()
                .flat_map(|cell| [cell.fg, cell.bg])
                .all(|colour| !matches!(colour, Color::Indexed(_) | Color::Rgb(..)))
        );
    });
}

#[test]
fn a_symbol_has_one_colour_on_every_screen() {
    let colour = |rank| Color::Indexed(Hue::nth(rank).colour().0);
    for format in ["huffwalk", "gzip", "rle"] {
        let mut seen = 0;
        walk(&format!("--text QQQQQJJZ --format {format}"), |driver| {
            for cell in driver
                .cells(80, 24)
                .content
                .iter()
                .filter(|cell| (0..12).any(|rank| cell.bg == colour(rank)))
            {
                if let Some(rank) = "QJZ".find(cell.symbol()) {
                    assert_eq!(cell.bg, colour(rank), "{}", screen(driver));
                    seen += 1;
                }
            }
        });
        assert!(seen > 100);
    }
}

/// Where each of these letters is in the tree, which lies below the band and left of the pseudocode.
fn leaves(text: &str, letters: &str, width: usize) -> Vec<(usize, usize)> {
    let rows = text.lines().skip(5).take(text.lines().count() - 10);
    let tree: String = rows
        .map(|row| {
            row.chars()
                .take(width)
                .chain([' ', '\n'])
                .collect::<String>()
                .replace('▶', " ")
        })
        .collect();
    letters
        .chars()
        .map(|letter| position(&tree, &format!(" {letter} ")))
        .collect()
}

#[test]
fn the_tree_takes_the_room_that_there_is() {
    for (width, height, least) in [(80, 24, 22), (120, 40, 40), (160, 45, 50)] {
        let text = open("--text abracadabra --at build:end").text(width, height);
        let [(_, c), (_, d), (_, b), (_, r)] = leaves(&text, "cdbr", usize::from(width) - 32)[..]
        else {
            panic!()
        };
        assert!(r - c >= least && d - c < b - d && r - b < b - d, "{text}");
    }
}

#[test]
fn the_finished_tree_stays_in_one_place() {
    for (input, letters) in [
        ("--text abracadabra", "acdbr"),
        ("--sample textbook", "acbfed"),
    ] {
        for (width, height) in [(80, 24), (120, 40), (160, 45)] {
            let at = |place| {
                leaves(
                    &open(&format!("{input} --at {place}")).text(width, height),
                    letters,
                    usize::from(width) - 32,
                )
            };
            for place in [
                "codes:1",
                "codes:9",
                "encode:3",
                "encode:end",
                "decode:50%",
                "decode:end",
                "verify:6",
            ] {
                assert_eq!(at(place), at("build:end"), "{input} at {place}");
            }
        }
    }
}

#[test]
fn every_leaf_of_a_pangram_is_on_screen_at_every_merge() {
    let pangrams = [
        "--sample pangram",
        "--sample pangram --ties merged-first",
        "--sample pangram --ties heap",
        "--text 'pack my box with five dozen liquor jugs'",
    ];
    for input in pangrams {
        let mut driver = open(&format!("{input} --pace full --at build:28"));
        for _ in 0..=4 * 26 {
            let text = screen(&mut driver);
            let has_all = |row: &str| ('a'..='z').chain(['␣']).all(|letter| row.contains(letter));
            assert!(text.lines().skip(5).take(14).any(has_all), "{text}");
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
        for (width, height) in (0..90)
            .step_by(3)
            .flat_map(|width| (0..26).map(move |height| (width, height)))
        {
            assert_eq!(
                driver.text(width, height).lines().count(),
                if width == 0 { 0 } else { height.into() }
            );
        }
        assert!(driver.text(39, 24).contains("More room"));
        assert_eq!(screen(&mut driver), before);
    }
}

#[test]
fn among_3000_characters_the_active_node_stays_in_view() {
    let text: String = (0..3000)
        .flat_map(|index| char::from_u32(0x4e00 + index))
        .collect();
    let mut driver = Driver::new(&["--text", &text, "--theme", "mono"]).unwrap();
    for place in [
        "build:1500",
        "build:3002",
        "build:9000",
        "build:14000",
        "codes:4000",
        "decode:70%",
    ] {
        driver.type_in(&format!("g{place}\n"));
        let text = screen(&mut driver);
        assert!(
            text.lines()
                .skip(5)
                .take(14)
                .any(|row| row.contains(['[', '▶'])),
            "{text}"
        );
    }
}
