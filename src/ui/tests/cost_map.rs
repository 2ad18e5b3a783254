//! The cost map: as a stop on the route, and as a view of the table.

use ratatui::style::Color;

use super::real_file::chapter;
use super::*;
use crate::picture::Tint;

/// Its codes are `a` 1, `b` 2 and the line end 2 bits long.
fn three_symbols(options: &str) -> Driver {
    let text = "aaab\n".repeat(40);
    let mut driver = open(&format!("--text '{text}' {options}"));
    press_all(&mut driver, &[Char('v'), BackTab, Home]);
    driver
}

#[test]
fn the_map_is_the_stop_after_the_step_that_end_names() {
    let mut driver = open(&format!("{CHAPTER} --at encode:end"));
    assert_shows(&screen(&mut driver), "symbols is now");
    driver.press(Right);
    assert_shows(&screen(&mut driver), "that each symbol costs");
    driver.press(Enter);
    assert_shows(&screen(&mut driver), "encode and decode from here");
}

#[test]
fn a_word_has_no_stop_for_the_map() {
    assert_shows(
        &after("--text abracadabra --theme mono --at encode:end", &[Right]),
        "[File]",
    );
}

#[test]
fn each_symbol_has_the_tint_of_its_length_and_each_row_its_bits() {
    let mut driver = three_symbols("");
    let text = screen(&mut driver);
    assert_shows(&words_on(&text), "aaab↵ 7 40");
    let (row, column) = position(&text, "aaab↵");
    let cells = driver.cells(80, 24);
    for (offset, tint) in [(1, Tint::Usual), (3, Tint::Dear)] {
        let cell = &cells[((column + offset) as u16, row as u16)];
        assert_eq!(cell.bg, Color::Indexed(tint.colour().0));
    }
}

#[test]
fn a_text_that_fits_whole_has_digits_as_well_as_colours() {
    let text = "aaab\n".repeat(3);
    let mut driver = open(&format!("--text '{text}'"));
    press_all(&mut driver, &[Char('v'), BackTab]);
    let text = screen(&mut driver);
    assert_shows(&text, "colour now means bits");
    assert_eq!(text.matches("11122").count(), 3, "{text}");
}

#[test]
fn with_no_colours_the_lengths_are_digits() {
    let text = screen(&mut three_symbols("--theme mono"));
    let (row, column) = position(&text, "aaab↵");
    assert_eq!(position(&text, "11122"), (row + 1, column));
}

#[test]
fn the_cursor_reaches_both_ends_and_a_page_down_and_up_comes_back() {
    let mut driver = three_symbols("");
    let first = screen(&mut driver);
    assert_shows(&first, "line 1 of 40");
    driver.press(PageDown);
    assert_shows(&screen(&mut driver), "line 16 of 40");
    press_all(&mut driver, &[PageUp, Up, Left]);
    assert_eq!(screen(&mut driver), first);
    press_all(&mut driver, &[End, Down, Right]);
    assert_shows(&screen(&mut driver), "line 40 of 40");
}

#[test]
fn enter_encodes_and_then_decodes_from_what_was_found() {
    let (before, _) = chapter().split_at(chapter().len() * 3 / 4);
    let line = before.lines().count();
    let phrase = chapter()
        .lines()
        .skip(line)
        .find(|line| line.len() > 50)
        .unwrap();
    let phrase = phrase.trim_start_matches(|c: char| !c.is_alphabetic());
    let first = &phrase[..1];
    let number = crate::words::number(chapter().find(phrase).unwrap() + 1);

    for pace in ["guided", "full"] {
        let mut driver = open(&format!("{CHAPTER} --pace {pace}"));
        press_all(&mut driver, &[Char('v'), BackTab]);
        driver.type_in(&format!("/{phrase}\n\n"));
        let encoding = screen(&mut driver);
        assert_shows(&encoding, &format!("Symbol {number} is '{first}'"));
        press_all(&mut driver, &[Right; 6]);
        let mut presses = 6;
        while !screen(&mut driver).contains("so output") {
            driver.press(Right);
            presses += 1;
            assert!(presses < 30);
        }
        assert_shows(&screen(&mut driver), &format!("so output '{first}'"));
        press_all(&mut driver, &vec![Left; presses]);
        assert_eq!(screen(&mut driver), encoding);
    }
}

#[test]
fn a_phrase_is_found_across_blocks() {
    let mut driver = three_symbols("--block 2");
    driver.type_in("/aab");
    assert_shows(&screen(&mut driver), "'aab' is at symbol 1");
    driver.type_in("b");
    assert_shows(&screen(&mut driver), "There is no 'aabb' here.");
}
