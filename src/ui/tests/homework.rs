//! The dialogs in which a student brings their own work, and lessons on unusual homework.

use super::*;

#[test]
fn typing_or_pasting_starts_a_new_lesson() {
    assert_eq!(
        typed(ABRACADABRA, "ebanana\n"),
        opening_screen("--text banana")
    );
    assert!(typed("--sample story", "e\n").contains("2,055 bits"));
    assert_eq!(
        typed(ABRACADABRA, "opangram\n"),
        opening_screen("--sample pangram")
    );
    let mut driver = open(ABRACADABRA);
    driver.send(&Event::Paste("a\r\nb".into()));
    driver.press(Enter);
    assert_eq!(screen(&mut driver), opening_screen("--text 'a\nb'"));
}

/// Opens the editor with a key, and types in one field after another.
fn filled(line: &str, key: char, fields: &[&str]) -> Driver {
    let mut driver = open(line);
    driver.press(Char(key));
    for (index, field) in fields.iter().enumerate() {
        if index > 0 {
            driver.press(Tab);
        }
        driver.type_in(field);
    }
    driver
}

#[test]
fn the_editor_takes_weights_and_a_message() {
    let mut driver = filled(ABRACADABRA, 'e', &["", "a:5,b:2,c:1", "abacab"]);
    assert!(screen(&mut driver).contains("Your message of 6 symbols takes 9 bits."));
    driver.press(Enter);
    assert_eq!(
        screen(&mut driver),
        opening_screen("--weights a:5,b:2,c:1 --text abacab")
    );
}

#[test]
fn any_lesson_offers_to_take_a_word_to_decode_bits_and_to_check_codes() {
    let lessons = [
        ABRACADABRA,
        RUNS,
        GIVEN_BITS,
        "--text ''",
        "--compressed --format preorder --text 01a01b1n100110110",
    ];
    for line in lessons {
        // At 80 columns, a step's notes may take the place of some hints.
        let text = open(line).text(100, 24);
        let footer = text.lines().last().unwrap();
        for hint in ["e your text", "b decode", "c check codes"] {
            assert_shows(footer, hint);
        }
        let decoded = screen(&mut filled(line, 'b', &["01011", "x=0,y=10,z=11"]));
        assert_shows(&decoded, "The bits decode to: xyz.");
        let checked = screen(&mut filled(line, 'c', &["a=0,b=10,n=11", "banana"]));
        assert_shows(&checked, "Right! Optimal: it takes 9 bits");
    }
    assert!(typed("--text aaab --format rle", "b01").contains("The bits decode to: ba."));
}

#[test]
fn enter_lets_the_student_swap_leaves_and_undo_it() {
    let mut driver = open("--text abracadabra --at verify:6");
    driver.press(Enter);
    let start = screen(&mut driver);
    driver.type_in("\n\n");
    assert!(screen(&mut driver).contains("23 + 10 − 2 = 31 bits"));
    driver.type_in("u");
    driver.press(Left);
    assert_eq!(screen(&mut driver), start);
}

/// The symbols in the table's rows, from the top.
fn order(driver: &mut Driver) -> String {
    screen(driver)
        .lines()
        .filter(|row| row.contains('%') && !row.contains("saved"))
        .filter_map(|row| row.chars().nth(5))
        .collect()
}

#[test]
fn the_table_is_sorted_as_the_user_likes() {
    let mut driver = open(ABRACADABRA);
    let orders = [
        ("v", "abrcd"),
        ("s", "abcdr"),
        ("s", "acdbr"),
        ("s", "bracd"),
        ("S", "dcarb"),
        ("s", "abrcd"),
    ];
    for (key, expected) in orders {
        driver.type_in(key);
        assert_eq!(order(&mut driver), expected);
    }
}

/// The story's table, after a search.
fn found(keys: &str) -> String {
    typed("--sample story", &format!("v/{keys}"))
}

#[test]
fn the_table_finds_a_symbol_or_a_phrase_as_it_is_typed() {
    assert_shows(&found("q"), "'q' occurs once.");
    assert_shows(&found("space"), "'␣' occurs 9");
    assert_shows(&found("ships"), "'ships' is at symbol 3");
    assert_shows(&found("shipz"), "There is no 'shipz' here.");
    assert_ne!(found("the\n"), found("the\nn"));
    let tree = found("q\n\n");
    assert_shows(&tree.to_lowercase(), "the path to 'q' spells its code");
}

fn screen_after(driver: &mut Driver, key: KeyCode) -> String {
    driver.press(key);
    screen(driver)
}

#[test]
fn the_tables_text_scrolls_by_line_and_by_page_and_comes_back() {
    let mut driver = open("--sample story");
    driver.type_in("v");
    let top = screen_after(&mut driver, Tab);
    let second_line = screen_after(&mut driver, Down);
    assert_ne!(second_line, top);
    assert_ne!(screen_after(&mut driver, PageDown), second_line);
    assert_eq!(screen_after(&mut driver, PageUp), second_line);
    assert_eq!(screen_after(&mut driver, Up), top);
    assert_ne!(screen_after(&mut driver, End), top);
    assert_eq!(screen_after(&mut driver, Home), top);
}

#[test]
fn an_opened_file_has_a_table_too() {
    let table = typed(
        "--compressed --format preorder --text 01a01b1n100110110",
        "v/nan",
    );
    assert_shows(&table, "48 bits become 9");
    assert_shows(&table, "'nan' is at symbol 3, and takes 5 bits.");
}

#[test]
fn each_homework_option_is_in_the_settings() {
    let settings = [
        ("Method", "--method shannon-fano"),
        ("Build as", "--view columns"),
        ("Digits", "--arity 3"),
        ("Block size", "--block 2"),
        ("End symbol", "--eof"),
        ("Figures", "--figures"),
        ("Judge code", "--judge"),
        ("Run notation", "--notation counts"),
        ("Count bits", "--count-bits 1"),
    ];
    for (setting, flag) in settings {
        let mut flagged = open(&format!("{ABRACADABRA} {flag}"));
        let mut chosen = open(ABRACADABRA);
        choose_setting(&mut chosen, setting);
        press_all(&mut chosen, &[Right, Esc, Home]);
        for key in [Tab, Tab, Right, End, Left, Left, Left] {
            assert_eq!(
                screen_after(&mut chosen, key),
                screen_after(&mut flagged, key)
            );
        }
    }
}

#[test]
fn a_guess_about_a_pasted_table_is_said_before_it_is_confirmed() {
    let mut driver = open("--weights a:1,b:2");
    driver.send(&Event::Paste("a,5\n,9\nb,2".into()));
    assert_shows(
        &words_on(&screen(&mut driver)),
        "row 2 has no symbol, so it is taken for the space",
    );
}

#[test]
fn the_editor_judges_codes_that_have_no_symbols_or_that_clash() {
    let mut driver = filled(ABRACADABRA, 'c', &["0,01,011"]);
    assert_shows(&screen(&mut driver), "Uniquely decodable all the same");
    driver.press(Enter);
    assert_eq!(
        screen(&mut driver),
        opening_screen("--codes 0,01,011 --judge")
    );
    let mut driver = filled(ABRACADABRA, 'c', &["a=0,b=01,n=1", "banana"]);
    driver.press(Enter);
    assert_eq!(
        screen(&mut driver),
        opening_screen("--text banana --codes a=0,b=01,n=1 --judge")
    );
}

#[test]
fn turning_a_notation_off_again_returns_to_the_huffman_lesson() {
    assert_eq!(
        after(ABRACADABRA, &[Char('s'), End, Up, Right, Left, Esc]),
        opening_screen(ABRACADABRA)
    );
}

/// Twelve weights that double, so that the longest code has 11 bits.
const STEEP: &str = "--weights a:1,b:1,c:2,d:4,e:8,f:16,g:32,h:64,i:128,j:256,k:512,l:1024";

#[test]
fn a_cut_is_pointed_at_when_the_codes_are_too_long_for_a_column_each() {
    let cut = opening_screen(&format!("{STEEP} --method shannon-fano --at build:4"));
    assert!(
        cut.lines()
            .any(|row| row.trim_start().starts_with('▶') && row.contains("1,024")),
        "{cut}"
    );
}

#[test]
fn a_tall_reduction_table_follows_the_sum_to_its_place() {
    let column = opening_screen("--sample pangram --view columns --at build:4");
    assert_shows(&column, "┌→");
}

#[test]
fn a_large_total_gives_probabilities_in_decimals() {
    let average = opening_screen(&format!("{STEEP} --figures --at verify:11"));
    assert!(
        average.contains("0.5×1") && !average.contains("/2048"),
        "{average}"
    );
}

#[test]
fn a_long_kraft_sum_starts_with_its_largest_term_and_keeps_the_sign_of_the_rest() {
    let sum = opening_screen("--sample pangram --judge --at judge:4");
    assert_shows(&sum, "= 1/8 + 1/16");
    assert_shows(&sum, "+ 21 more = 1");
}

#[test]
fn padding_shows_the_end_of_a_long_text_and_its_whole_name() {
    let text = "ab".repeat(100) + "xyz";
    let padding = opening_screen(&format!("--text {text} --eof --at padding:1"));
    assert_shows(&padding, "abxyz");
    assert!(!opening_screen("--sample pangram --eof --at padding:4").contains("padi…"));
}

#[test]
fn a_long_worked_size_is_shown_whole() {
    let text = "aaaab".repeat(25_000);
    let size = opening_screen(&format!("--text {text} --notation flag --at verify:2"));
    assert_shows(
        &size,
        "25,000 runs × (8 + 8 + 8) + 25,000 symbols × 8 = 800,000 bits",
    );
}
