use super::*;

#[test]
fn typing_or_pasting_starts_a_new_lesson() {
    assert_eq!(typed(VARIANTS[0], "ebanana\n"), after("--text banana", &[]));
    assert!(typed("--sample story", "e\n").contains("2,055 bits"));
    assert_eq!(
        typed(VARIANTS[0], "opangram\n"),
        after("--sample pangram", &[])
    );
    let mut driver = open(VARIANTS[0]);
    driver.send(&Event::Paste("a\r\nb".into()));
    driver.press(Enter);
    assert_eq!(screen(&mut driver), after("--text 'a\nb'", &[]));
}

fn filled(line: &str, key: char, fields: &[&str]) -> Driver {
    let mut driver = open(line);
    driver.press(KeyCode::Char(key));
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
    let mut driver = filled(VARIANTS[0], 'e', &["", "a:5,b:2,c:1", "abacab"]);
    assert!(screen(&mut driver).contains("Your message of 6 symbols takes 9 bits."));
    driver.press(Enter);
    assert_eq!(
        screen(&mut driver),
        after("--weights a:5,b:2,c:1 --text abacab", &[])
    );
}

#[test]
fn any_lesson_offers_to_take_a_word_to_decode_bits_and_to_check_codes() {
    let lessons = [
        VARIANTS[0],
        VARIANTS[8],
        VARIANTS[13],
        "--text ''",
        "--compressed --format preorder --text 01a01b1n100110110",
    ];
    for line in lessons {
        let footer = after(line, &[]).lines().last().unwrap().to_owned();
        assert!(
            ["e your text", "b decode", "c check codes"]
                .iter()
                .all(|hint| footer.contains(hint)),
            "{footer}"
        );
        let decoded = screen(&mut filled(line, 'b', &["01011", "x=0,y=10,z=11"]));
        assert!(decoded.contains("The bits decode to: xyz."), "{decoded}");
        let checked = screen(&mut filled(line, 'c', &["a=0,b=10,n=11", "banana"]));
        assert!(
            checked.contains("Right! Optimal: it takes 9 bits"),
            "{checked}"
        );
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
    let mut driver = open("--text abracadabra");
    let orders = ["v", "s", "s", "s", "S", "s"].map(|key| {
        driver.type_in(key);
        order(&mut driver)
    });
    assert_eq!(
        orders,
        ["abrcd", "abcdr", "acdbr", "bracd", "dcarb", "abrcd"]
    );
}

#[test]
fn the_table_finds_a_symbol_or_a_phrase_as_it_is_typed() {
    let found = |keys: &str| typed("--sample story", &format!("v/{keys}"));
    assert!(found("q").contains("'q' occurs once.") && found("space").contains("'␣' occurs 9"));
    assert!(
        found("ships").contains("'ships' is at symbol 3")
            && found("shipz").contains("There is no 'shipz' here.")
    );
    assert_ne!(found("the\n"), found("the\nn"));
    let tree = found("q\n\n");
    assert!(
        tree.to_lowercase()
            .contains("the path to 'q' spells its code"),
        "{tree}"
    );
}

#[test]
fn the_tables_text_scrolls_by_line_and_by_page_and_comes_back() {
    let mut driver = open("--sample story");
    driver.type_in("v");
    driver.press(Tab);
    let mut places = vec![screen(&mut driver)];
    for key in [Down, PageDown, PageUp, Up, End, Home] {
        driver.press(key);
        places.push(screen(&mut driver));
    }
    assert!(places[0] != places[1] && places[1] != places[2] && places[5] != places[0]);
    assert_eq!(
        [&places[3], &places[4], &places[6]],
        [&places[1], &places[0], &places[0]]
    );
}

#[test]
fn an_opened_file_has_a_table_too() {
    let table = typed(
        "--compressed --format preorder --text 01a01b1n100110110",
        "v/nan",
    );
    assert!(
        table.contains("48 bits become 9")
            && table.contains("'nan' is at symbol 3, and takes 5 bits."),
        "{table}"
    );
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
        let mut drivers = [open(VARIANTS[0]), open(&format!("{} {flag}", VARIANTS[0]))];
        choosing(VARIANTS[0], setting)
            .into_iter()
            .chain([Right, Esc, Home])
            .for_each(|key| drivers[0].press(key));
        for key in [Tab, Tab, Right, End, Left, Left, Left] {
            drivers.iter_mut().for_each(|driver| driver.press(key));
            let [chosen, flagged] = drivers.each_mut().map(screen);
            assert_eq!(chosen, flagged);
        }
    }
}

#[test]
fn the_editor_judges_codes_that_have_no_symbols_or_that_clash() {
    let mut driver = filled(VARIANTS[0], 'c', &["0,01,011"]);
    assert!(
        screen(&mut driver).contains("Uniquely decodable all the same"),
        "{}",
        screen(&mut driver)
    );
    driver.press(Enter);
    assert_eq!(screen(&mut driver), after("--codes 0,01,011 --judge", &[]));
    let mut driver = filled(VARIANTS[0], 'c', &["a=0,b=01,n=1", "banana"]);
    driver.press(Enter);
    assert_eq!(
        screen(&mut driver),
        after("--text banana --codes a=0,b=01,n=1 --judge", &[])
    );
}

#[test]
fn turning_a_notation_off_again_returns_to_the_huffman_lesson() {
    assert_eq!(
        after(
            VARIANTS[0],
            &[KeyCode::Char('s'), End, Up, Right, Left, Esc]
        ),
        after(VARIANTS[0], &[])
    );
}

/// Twelve weights that double, so that the longest code has 11 bits.
const STEEP: &str = "--weights a:1,b:1,c:2,d:4,e:8,f:16,g:32,h:64,i:128,j:256,k:512,l:1024";

#[test]
fn a_cut_is_pointed_at_when_the_codes_are_too_long_for_a_column_each() {
    let cut = after(&format!("{STEEP} --method shannon-fano --at build:4"), &[]);
    assert!(
        cut.lines()
            .any(|row| row.trim_start().starts_with('▶') && row.contains("1,024")),
        "{cut}"
    );
}

#[test]
fn a_tall_reduction_table_follows_the_sum_to_its_place() {
    let column = after("--sample pangram --view columns --at build:4", &[]);
    assert!(column.contains("┌→"), "{column}");
}

#[test]
fn a_large_total_gives_probabilities_in_decimals() {
    let average = after(&format!("{STEEP} --figures --at verify:11"), &[]);
    assert!(
        average.contains("0.5×1") && !average.contains("/2048"),
        "{average}"
    );
}

#[test]
fn a_long_kraft_sum_starts_with_its_largest_term_and_keeps_the_sign_of_the_rest() {
    let sum = after("--sample pangram --judge --at judge:4", &[]);
    assert!(
        sum.contains("= 1/8 + 1/16") && sum.contains("+ 21 more = 1"),
        "{sum}"
    );
}

#[test]
fn padding_shows_the_end_of_a_long_text_and_its_whole_name() {
    let padding = after(
        &format!("--text {}xyz --eof --at padding:1", "ab".repeat(100)),
        &[],
    );
    assert!(padding.contains("abxyz"), "{padding}");
    assert!(!after("--sample pangram --eof --at padding:4", &[]).contains("padi…"));
}

#[test]
fn a_long_worked_size_is_shown_whole() {
    let size = after(
        &format!(
            "--text {} --notation flag --at verify:2",
            "aaaab".repeat(25_000)
        ),
        &[],
    );
    assert!(
        size.contains("25,000 runs × (8 + 8 + 8) + 25,000 symbols × 8 = 800,000 bits"),
        "{size}"
    );
}
