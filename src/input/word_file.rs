//! A teacher's list of words, as it is typed or saved from a spreadsheet.

use std::collections::{BTreeSet, HashSet};
use std::ops::RangeInclusive;

use unicode_normalization::UnicodeNormalization;

use super::content::Content;
use super::error::{InputError, refuse};
use super::saved_text::SavedText;
use crate::words::{is_unsafe, listed, quoted};

/// Fewer different letters make no tree, and more do not fit across a page.
const DIFFERENT: RangeInclusive<usize> = 2..=16;
const LONGEST: usize = 30;
const BETWEEN_CELLS: [char; 3] = [',', ';', '\t'];

pub struct WordFile {
    /// Never empty, and with none twice. A short phrase counts as one.
    pub words: Vec<String>,
    /// What was guessed or left out.
    pub notices: Vec<String>,
}

impl WordFile {
    pub fn read(content: &Content) -> Result<WordFile, InputError> {
        let SavedText { text, guess } = SavedText::read(content, None, "plain text or CSV")?;
        let mut file = WordFile::parse(&text).map_err(|problem| problem.within(content.name()))?;
        file.notices.extend(guess);
        Ok(file)
    }

    pub fn parse(text: &str) -> Result<WordFile, InputError> {
        let text: String = text.nfc().collect();
        let lines = text
            .lines()
            .map(str::trim)
            .filter(|line| !line.starts_with('#') && !line.starts_with("sep="));
        let mut cells: Vec<_> = lines
            .flat_map(|line| line.split(BETWEEN_CELLS))
            .filter_map(bare)
            .collect();
        if cells.len() > 1 && ["word", "words"].contains(&&cells[0].to_lowercase()[..]) {
            cells.remove(0);
        }
        let is_one_line = cells.len() == 1;
        let entries = cells
            .into_iter()
            .flat_map(|cell| match suits(cell) && !is_one_line {
                true => vec![cell],
                false => cell.split_whitespace().collect(),
            });
        let mut seen = HashSet::new();
        let (words, unfit): (Vec<_>, Vec<_>) = entries
            .filter(|&word| seen.insert(word))
            .partition(|word| suits(word));
        let rule = format!(
            "a word needs {} to {} different letters, and at most {LONGEST} in all",
            DIFFERENT.start(),
            DIFFERENT.end()
        );
        if words.is_empty() {
            return refuse(format!("there is no word to use: {rule}"));
        }
        let names = listed(unfit.iter().map(|word| quoted(word)), unfit.len(), 4, "and");
        Ok(WordFile {
            words: words.into_iter().map(String::from).collect(),
            notices: Vec::from_iter(
                (!unfit.is_empty()).then(|| format!("left out {names}: {rule}")),
            ),
        })
    }
}

/// A cell without its quotes, its bullet or its number. `None` if nothing else is in it.
fn bare(cell: &str) -> Option<&str> {
    let cell = cell.trim();
    let cell = cell
        .strip_prefix('"')
        .map_or(cell, |rest| rest.trim_end_matches('"').trim());
    let is_mark = |mark: &str| {
        ["-", "*", "•", ".", ")"].contains(&mark.trim_start_matches(|c: char| c.is_ascii_digit()))
    };
    let cell = cell
        .split_once(' ')
        .filter(|(mark, _)| is_mark(mark))
        .map_or(cell, |(_, rest)| rest.trim());
    Some(cell).filter(|cell| !is_mark(cell) && !cell.chars().all(|c| c.is_ascii_digit()))
}

fn suits(word: &str) -> bool {
    // A reader could not count what they cannot see.
    let is_readable = !word.contains(|c| is_unsafe(c) || c == char::REPLACEMENT_CHARACTER)
        && !word.contains("  ");
    is_readable
        && DIFFERENT.contains(&BTreeSet::from_iter(word.chars()).len())
        && word.chars().count() <= LONGEST
}

#[test]
fn a_list_is_read_in_every_usual_layout() {
    let layouts = [
        "otter\nsea lion\n",
        "# Week 3\n\n otter \nsea lion\notter",
        "Word\n\"otter\"\n\"sea lion\"",
        "otter, sea lion",
        "1;otter\n2;sea lion",
        "1. otter\n2) sea lion",
        "•\totter\n- sea lion",
    ];
    for layout in layouts {
        assert_eq!(
            WordFile::parse(layout).unwrap().words,
            ["otter", "sea lion"],
            "{layout}"
        );
    }
    assert_eq!(
        WordFile::parse("otter seal").unwrap().words,
        ["otter", "seal"]
    );
    assert_eq!(WordFile::parse("cafe\u{301}").unwrap().words, ["café"]);
}

#[test]
fn a_word_that_makes_no_exercise_is_named() {
    let file = WordFile::parse("aaa\notter\nb\u{202e}ad").unwrap();
    assert_eq!(file.words, ["otter"]);
    assert!(file.notices[0].starts_with("left out 'aaa' and 'b"));
    assert!(
        WordFile::parse("# none\naaa")
            .is_err_and(|problem| problem.to_string().contains("no word to use"))
    );
}
