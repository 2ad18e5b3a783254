//! A teacher's list of words, as it is typed or saved from a spreadsheet.

use std::collections::HashSet;

use unicode_normalization::UnicodeNormalization;

use super::content::Content;
use super::error::InputError;
use super::saved_text::SavedText;
use super::word_rule::{self, suits};
use crate::words::{listed, quoted};

const BETWEEN_CELLS: [char; 3] = [',', ';', '\t'];

/// The most words that a notice names.
const MOST_NAMED: usize = 4;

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
        let mut seen = HashSet::new();
        let mut words = Vec::new();
        let mut unfit = Vec::new();
        for entry in entries(&text) {
            if !seen.insert(entry) {
                continue;
            }
            if suits(entry) {
                words.push(entry.to_owned());
            } else {
                unfit.push(quoted(entry));
            }
        }
        if words.is_empty() {
            return Err(InputError::NoUsableWord);
        }
        let mut notices = Vec::new();
        if !unfit.is_empty() {
            let count = unfit.len();
            let names = listed(unfit, count, MOST_NAMED, "and");
            notices.push(format!("left out {names}: {}", word_rule::in_words()));
        }
        Ok(WordFile { words, notices })
    }
}

/// The words and phrases. A cell is split into words if it is the only one, or makes no phrase.
fn entries(text: &str) -> Vec<&str> {
    let cells = cells(text);
    let mut entries = Vec::new();
    for &cell in &cells {
        if cells.len() > 1 && suits(cell) {
            entries.push(cell);
        } else {
            entries.extend(cell.split_whitespace());
        }
    }
    entries
}

/// Leaves out comments, a spreadsheet's `sep=` line and a heading.
fn cells(text: &str) -> Vec<&str> {
    let mut cells = Vec::new();
    for line in text.lines().map(str::trim) {
        if !line.starts_with('#') && !line.starts_with("sep=") {
            cells.extend(line.split(BETWEEN_CELLS).filter_map(bare));
        }
    }
    if cells.len() > 1 && matches!(cells[0].to_lowercase().as_str(), "word" | "words") {
        cells.remove(0);
    }
    cells
}

/// A cell without its quotes, its bullet or its number. `None` if nothing else is in it.
fn bare(cell: &str) -> Option<&str> {
    let mut cell = cell.trim();
    if let Some(rest) = cell.strip_prefix('"') {
        cell = rest.trim_end_matches('"').trim();
    }
    if let Some((first, rest)) = cell.split_once(' ')
        && is_list_mark(first)
    {
        cell = rest.trim();
    }
    if is_list_mark(cell) || cell.chars().all(|c| c.is_ascii_digit()) {
        return None;
    }
    Some(cell)
}

/// A bullet, or a number such as `1.` or `2)`.
fn is_list_mark(text: &str) -> bool {
    let sign = text.trim_start_matches(|c: char| c.is_ascii_digit());
    matches!(sign, "-" | "*" | "•" | "." | ")")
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
