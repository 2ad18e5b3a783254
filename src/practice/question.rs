//! The questions that are answered by typing, all about the student's own tree.

use super::dice::{Dice, row_as_pairs};
use super::mistakes;
use super::student_tree::StudentTree;
use super::word_list::{WordList, awkwardness, spelled};
use crate::codec::{Alphabet, Run, SymbolId};
use crate::input::WeightedText;
use crate::words::{counted, number};

const CODES_ASKED: usize = 3;
/// Of the user's own words, only those at the start of the text and of these lengths are set.
const SYMBOLS_SEARCHED: usize = 3000;
const OWN_WORD_LENGTHS: std::ops::RangeInclusive<usize> = 2..=30;
const MADE_UP_LENGTH: usize = 4;

type SymbolWord = Vec<SymbolId>;

#[derive(Clone, Debug)]
pub enum Question {
    Code(SymbolId),
    Encode(SymbolWord),
    Decode(SymbolWord),
    Saved,
    Runs(Vec<Run<u8>>),
}

impl Question {
    pub fn set(input: &WeightedText, words: &WordList, dice: &mut Dice) -> Vec<Question> {
        let symbols = dice.pick(input.weights.symbols().iter().copied(), CODES_ASKED);
        let mut questions: Vec<_> = symbols.into_iter().map(Question::Code).collect();
        let [to_encode, to_decode] = two_words(input, words, dice);
        questions.push(Question::Encode(to_encode));
        questions.push(Question::Decode(to_decode));
        questions.push(Question::Saved);
        questions.push(Question::Runs(dice.row()));
        questions
    }

    pub fn topic(&self) -> &'static str {
        match self {
            Question::Code(_) => "Read a code",
            Question::Encode(_) => "Encode a word",
            Question::Decode(_) => "Decode bits",
            Question::Saved => "Bits saved",
            Question::Runs(_) => "Runs",
        }
    }

    pub fn ask(&self, tree: &StudentTree<'_>) -> String {
        match self {
            Question::Code(symbol) => {
                format!(
                    "What is the code of {} in your tree?",
                    tree.labels().quoted(*symbol)
                )
            }
            Question::Encode(word) => format!("Encode '{}' with your tree.", tree.word(word)),
            Question::Decode(word) => format!("Decode {} with your tree.", tree.bits(word, "")),
            Question::Saved => format!(
                "At 8 bits a symbol the text takes {}. How many do your codes save?",
                counted(tree.plain_size(), "bit")
            ),
            Question::Runs(_) => String::from(
                "Another way to compress is by runs: 00011 is three 0s and two 1s, written \
                 3 0 2 1. Write this row that way.",
            ),
        }
    }

    pub fn answer(&self, tree: &StudentTree<'_>) -> String {
        match self {
            Question::Code(symbol) => tree.code(*symbol).to_string(),
            Question::Encode(word) => tree.bits(word, " "),
            Question::Decode(word) => tree.word(word),
            Question::Saved => tree.saving().to_string(),
            Question::Runs(row) => row_as_pairs(row),
        }
    }

    pub fn hint(&self, tree: &StudentTree<'_>) -> String {
        match self {
            Question::Code(symbol) => format!(
                "Start at the root, and write 0 for each step left and 1 for each step right. It \
                 takes {}.",
                counted(tree.code(*symbol).len(), "step")
            ),
            Question::Encode(word) => {
                format!(
                    "Write each symbol's code in turn. The first is {}.",
                    tree.code(word[0])
                )
            }
            Question::Decode(word) => format!(
                "Walk from the root to a leaf, then start again. The first leaf is at {}.",
                tree.code(word[0])
            ),
            Question::Saved => format!(
                "Multiply each count by its code's length, and add up. Take that from {}.",
                number(tree.plain_size())
            ),
            Question::Runs(row) => format!(
                "There are {}, and the first is {}.",
                counted(row.len(), "run"),
                row_as_pairs(&row[..1])
            ),
        }
    }

    /// What is wrong with an answer, if anything is.
    pub fn mistake(&self, typed: &str, tree: &StudentTree<'_>) -> Option<String> {
        match self {
            Question::Code(symbol) => mistakes::in_bits(typed, &[*symbol], tree),
            Question::Encode(word) => mistakes::in_bits(typed, word, tree),
            Question::Decode(word) => mistakes::in_word(typed, word, tree),
            Question::Saved => mistakes::in_saving(typed, tree),
            Question::Runs(row) => mistakes::in_runs(typed, row),
        }
    }
}

/// Listed words that the input's symbols spell, or failing those its own words. They differ if
/// they can.
fn two_words(input: &WeightedText, list: &WordList, dice: &mut Dice) -> [SymbolWord; 2] {
    let mut words = dice.shuffled(listed_words(input, list));
    words.sort_by_key(|word| awkwardness(word.len()));
    if words.len() < 2 && input.origin.has_real_message() {
        let mut own = own_words(input);
        own.retain(|word| !words.contains(word));
        own.sort_by_key(|word| awkwardness(word.len()));
        own.dedup();
        words.extend(own);
    }
    match &words[..] {
        [] => made_up_words(input),
        [only] => [only.clone(), only.clone()],
        [first, second, ..] => [first.clone(), second.clone()],
    }
}

/// A word that the input cannot spell in small letters is tried in capitals.
fn listed_words(input: &WeightedText, list: &WordList) -> Vec<SymbolWord> {
    let alphabet = &input.message.alphabet;
    let mut words = Vec::new();
    for word in list.iter() {
        let small = spelled(word, alphabet, &input.weights);
        words.extend(small.or_else(|| spelled(&word.to_uppercase(), alphabet, &input.weights)));
    }
    words
}

fn own_words(input: &WeightedText) -> Vec<SymbolWord> {
    let start: Vec<_> = input
        .message
        .symbols()
        .iter()
        .take(SYMBOLS_SEARCHED)
        .collect();
    start
        .split(|&symbol| is_blank(symbol, &input.message.alphabet))
        .filter(|word| OWN_WORD_LENGTHS.contains(&word.len()))
        .map(Vec::from)
        .collect()
}

fn is_blank(symbol: SymbolId, alphabet: &Alphabet) -> bool {
    str::from_utf8(alphabet.spelling(symbol)).is_ok_and(|text| text.trim().is_empty())
}

/// The first and the last few symbols in their own order, which cannot make a word by accident.
fn made_up_words(input: &WeightedText) -> [SymbolWord; 2] {
    let mut symbols = input.weights.symbols().to_vec();
    symbols.sort();
    let first_end = symbols.len().min(MADE_UP_LENGTH);
    // The second never starts where the first does, so the two differ.
    let second_start = symbols.len().saturating_sub(MADE_UP_LENGTH).max(1);
    [
        symbols[..first_end].to_vec(),
        symbols[second_start..].to_vec(),
    ]
}
