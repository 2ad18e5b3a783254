//! What Why, File and Verify show of a long text, and the notes beside their captions.

use super::*;

/// 40,000 symbols, whose codes have 1, 2, 3 and 3 bits. Its file has three chunks.
fn chunked_text() -> String {
    format!("--text {}", "aaaaabbbcd".repeat(4000))
}

/// The first screen of the guided route that has these words.
fn screen_with(line: &str, wanted: &str) -> String {
    let mut screens = Vec::new();
    walk(line, |driver| screens.push(screen(driver)));
    let found = screens.into_iter().find(|screen| screen.contains(wanted));
    found.expect(wanted)
}

#[test]
fn the_first_screen_has_a_title_and_accounts_for_the_fixed_length() {
    let screen = opening_screen(CHAPTER);
    assert_shows(&screen, "This text has 6,792 symbols, of 69 kinds.");
    assert_shows(&screen, "7 bits each, as 6 give only 64 codes");
}

#[test]
fn the_first_screen_keeps_every_key_in_its_footer() {
    for line in [ABRACADABRA, CHAPTER] {
        let screen = opening_screen(line);
        assert_shows(screen.lines().last().unwrap(), "c check codes  v table");
        assert_shows(&screen, "→ start the lesson");
    }
}

#[test]
fn a_long_texts_notice_follows_the_caption() {
    let text = "Snow fell on the harbour all night.\r\n".repeat(20) + "The end.";
    let screen = opening_screen(&format!("--text '{text}'"));
    let rows: Vec<_> = screen.lines().collect();
    assert_shows(rows[19], "Nothing is lost.");
    assert_shows(rows[22], "Note: each line end is read as one symbol.");
}

#[test]
fn the_key_for_all_steps_never_comes_before_what_was_skipped() {
    for line in [ABRACADABRA, CHAPTER] {
        walk(line, |driver| {
            let screen = screen(driver);
            if let Some(offer) = screen.find("press a for all") {
                assert_shows(&screen[..offer], "» Skipped");
            }
        });
    }
}

#[test]
fn the_costs_of_the_two_trees_are_worked_out() {
    let screen = opening_screen(&format!("{} --at why:6", chunked_text()));
    assert_shows(&screen, "20,000×1 + 12,000×2 + 4,000×2");
    assert_shows(&screen, "= 52,000 bits");
}

#[test]
fn a_sum_of_cards_that_are_out_of_view_says_how_many_there_are() {
    assert_shows(
        &screen_with(CHAPTER, "Write all the other"),
        "all 69: 248 bytes",
    );
}

#[test]
fn the_chunks_are_drawn_with_their_bit_counts() {
    let screen = words_on(&opening_screen(&format!("{} --at file:13", chunked_text())));
    assert_shows(&screen, "stored in chunks");
    assert_shows(&screen, "chunk 1 chunk 2 chunk 3");
    assert_shows(&screen, "27,850 bits 27,853 bits 12,297 bits = 8 bytes");
}

#[test]
fn the_last_byte_accounts_for_the_padding_of_the_chunks() {
    let screen = words_on(&screen_with(
        &chunked_text(),
        "The last bits go in byte 8,502",
    ));
    assert_shows(&screen, "That adds 2 bytes to the 8,500 that the bits need");
}

#[test]
fn only_the_eight_bits_of_a_byte_are_highlighted() {
    let screen = screen_with(&format!("{CHAPTER} --theme mono"), "cut into eights");
    assert_shows(&screen, "0[0011] [1001]1000 ");
}

#[test]
fn the_swap_is_with_a_letter_in_view_and_is_multiplied_out() {
    let challenge = opening_screen(&format!("{CHAPTER} --at verify:6"));
    assert_shows(&words_on(&challenge), "'A' occurs 8 times, at depth 9.");
    assert_shows(&challenge.lines().take(19).collect::<String>(), "A");
    let outcome = words_on(&opening_screen(&format!("{CHAPTER} --at verify:7")));
    assert_shows(&outcome, "'␣' costs 1,194 × 6 = 7,164 bits more");
    assert_shows(&outcome, "'A' saves only 8 × 6 = 48.");
}

#[test]
fn a_deeper_letter_is_swapped_before_one_on_the_other_side() {
    let screen = opening_screen("--sample sentence --at verify:7");
    assert_shows(&screen, "147 bits instead of 135");
}

#[test]
fn the_entropy_is_shown_as_ideal_lengths() {
    let screen = words_on(&opening_screen(&format!(
        "{} --at verify:8",
        chunked_text()
    )));
    assert_shows(&screen, "how common 1 in 2 1 in 3.3 1 in 10 1 in 10");
    assert_shows(&screen, "ideal length 1 bit 1.7 bits 3.3 bits 3.3 bits");
    assert_shows(&screen, "real code 1 bit 2 bits 3 bits 3 bits");
}

#[test]
fn the_recap_names_every_stage_and_draws_the_top_of_the_tree() {
    let screen = opening_screen(&format!("{CHAPTER} --at verify:end"));
    for wanted in [
        "Codes   each leaf's path",
        "File    add what",
        "= 4,049 bytes",
    ] {
        assert_shows(&screen, wanted);
    }
    assert_shows(&screen, "─6,792─");
}
