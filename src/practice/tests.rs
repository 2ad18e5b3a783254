use super::dice::Dice;
use super::homework::Homework;
use super::question::Question;
use super::session::{Phase, Practice};
use super::sheet::{Sheet, sheets};
use super::word_list::WordList;
use crate::input::WordFile;
use crate::input::{Progress, ReadOptions, Source};
use crate::picture::Charset;
use std::collections::HashSet;

fn practice_on(text: &str) -> Practice {
    let loaded = Source::Text(text.into())
        .load(ReadOptions::default(), None, &Progress::default())
        .unwrap();
    Practice::new(
        loaded.plain().unwrap().clone(),
        &WordList::default(),
        1,
        Charset::Unicode,
    )
    .unwrap()
}

#[test]
fn a_wrong_merge_that_is_kept_costs_bits() {
    let mut practice = practice_on("aaaabbc");
    (0..2).for_each(|_| practice.confirm(""));
    assert_eq!(practice.phase, Phase::AfterWrongMerge);
    practice.undo();
    assert_eq!(practice.scene().progress, "0 of 2 merged");
    (0..5).for_each(|_| practice.confirm(""));
    assert_eq!(
        practice.scene().caption.what,
        "Your tree takes 13 bits, which is 3 bits more than Huffman's 10 bits."
    );
}

#[test]
fn a_wrong_merge_that_costs_nothing_is_called_luck() {
    let mut practice = practice_on("aabbccd");
    (0..3).for_each(|_| practice.confirm(""));
    practice.move_cursor(1);
    (0..4).for_each(|_| practice.confirm(""));
    assert!(
        practice
            .scene()
            .caption
            .what
            .ends_with("the wrong merge happened to cost nothing.")
    );
}

fn class(seed: u64, count: usize, words: &WordList) -> Vec<Sheet> {
    sheets(seed, words, &Homework::default())
        .take(count)
        .map(Result::unwrap)
        .collect()
}

#[test]
fn three_hundred_students_get_different_texts_and_only_listed_words() {
    let list = WordList::default();
    let (sheets, listed) = (class(93, 300, &list), HashSet::<_>::from_iter(list.iter()));
    assert_eq!(
        HashSet::<_>::from_iter(sheets.iter().map(|sheet| &sheet.text)).len(),
        300
    );
    for Sheet {
        text,
        word,
        secret,
        solved,
        given,
        ..
    } in &sheets
    {
        assert_eq!(
            listed
                .intersection(&[text, word, secret].map(String::as_str).into())
                .count(),
            3,
            "{text}"
        );
        assert_eq!(solved.bits(word, " ").split(' ').count(), word.len());
        assert_eq!(given.bits(secret, " ").split(' ').count(), secret.len());
    }
}

#[test]
fn the_keys_own_lengths_are_the_first_right_ones() {
    for sheet in class(5, 100, &WordList::default()) {
        let own: Vec<_> = sheet
            .solved
            .codes()
            .iter()
            .map(|code| code.len().to_string())
            .collect();
        assert_eq!(sheet.right_lengths()[0], own, "{}", sheet.text);
    }
}

#[test]
fn a_teachers_words_are_the_only_ones_and_come_round_again() {
    let own = ["größe", "sea lion", "ab"];
    let sheets = class(1, 7, &WordFile::parse(&own.join("\n")).unwrap().into());
    assert_eq!(sheets[0].text, sheets[3].text);
    for Sheet {
        text,
        word,
        secret,
        given,
        ..
    } in &sheets
    {
        assert!(
            [text, word, secret]
                .iter()
                .all(|word| own.contains(&word.as_str()))
                && secret != text
        );
        assert_eq!(
            given.bits(secret, " ").split(' ').count(),
            secret.chars().count()
        );
    }
}

fn words_asked(text: &str, seed: u64) -> Vec<String> {
    let loaded = Source::Text(text.into())
        .load(ReadOptions::default(), None, &Progress::default())
        .unwrap();
    let input = loaded.plain().unwrap();
    let word = |question| match question {
        Question::Encode(word) | Question::Decode(word) => String::from_utf8(
            word.iter()
                .flat_map(|&symbol| input.message.alphabet.spelling(symbol).to_vec())
                .collect(),
        )
        .ok(),
        _ => None,
    };
    Question::set(input, &WordList::default(), &mut Dice::new(seed))
        .into_iter()
        .filter_map(word)
        .collect()
}

#[test]
fn practice_asks_for_listed_words_or_else_the_users_own() {
    let list = WordList::default();
    for seed in 0..100 {
        let words = words_asked(&list.text(seed), seed);
        assert!(
            words[0] != words[1]
                && words
                    .iter()
                    .all(|word| list.iter().any(|listed| listed == word)),
            "{words:?}"
        );
    }
    assert_eq!(words_asked("AAAABBC", 1), ["CAB", "AAAABBC"]);
    assert_eq!(words_asked("мама мыла", 1), ["мама", "мыла"]);
    assert_eq!(words_asked(&"zyxwv".repeat(10), 1), ["vwxy", "wxyz"]);
}
