//! The questions that are answered by typing, all about the student's own tree.

use super::dice::{Dice, row_as_pairs};
use super::word_list::{WordList, awkwardness, spelled};
use crate::codec::{Code, CodeTable, Radix, Run, SymbolId, Weight, Weights};
use crate::input::{WeightedText, parse_digits};
use crate::picture::Labels;
use crate::scene::TreeFigure;
use crate::words::{counted, number};

#[derive(Clone, Debug)]
pub enum Question {
    Code(SymbolId),
    Encode(Vec<SymbolId>),
    Decode(Vec<SymbolId>),
    Saved,
    Runs(Vec<Run<u8>>),
}

/// What the questions are about.
pub struct StudentTree<'a> {
    pub figure: &'a TreeFigure,
    pub codes: &'a CodeTable,
    /// How often each symbol occurs in the text whose size is asked for.
    pub counts: &'a Weights,
}

impl StudentTree<'_> {
    fn labels(&self) -> &Labels {
        &self.figure.labels
    }

    fn code(&self, symbol: SymbolId) -> Code {
        self.codes.get(symbol).copied().unwrap_or_default()
    }

    pub fn word(&self, symbols: &[SymbolId]) -> String {
        symbols
            .iter()
            .map(|&symbol| self.labels().running(symbol))
            .collect::<String>()
            .trim_end()
            .to_owned()
    }

    pub fn bits(&self, symbols: &[SymbolId], between: &str) -> String {
        symbols
            .iter()
            .map(|&symbol| self.code(symbol).to_string())
            .collect::<Vec<_>>()
            .join(between)
    }

    fn plain_size(&self) -> Weight {
        8 * self.counts.total()
    }
}

impl Question {
    pub fn set(input: &WeightedText, words: &WordList, dice: &mut Dice) -> Vec<Question> {
        let codes = dice
            .pick(input.weights.symbols().iter().copied(), 3)
            .into_iter()
            .map(Question::Code);
        let [to_encode, to_decode] = two_words(input, words, dice);
        let rest = [
            Question::Encode(to_encode),
            Question::Decode(to_decode),
            Question::Saved,
            Question::Runs(dice.row()),
        ];
        codes.chain(rest).collect()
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
            Question::Code(symbol) => format!("What is the code of {} in your tree?", tree.labels().quoted(*symbol)),
            Question::Encode(word) => format!("Encode '{}' with your tree.", tree.word(word)),
            Question::Decode(word) => format!("Decode {} with your tree.", tree.bits(word, "")),
            Question::Saved => format!(
                "At 8 bits a symbol the text takes {}. How many do your codes save?",
                counted(tree.plain_size(), "bit")
            ),
            Question::Runs(_) => "Another way to compress is by runs: 00011 is three 0s and two 1s, written 3 0 2 1. Write this row that way.".into(),
        }
    }

    pub fn answer(&self, tree: &StudentTree<'_>) -> String {
        match self {
            Question::Code(symbol) => tree.code(*symbol).to_string(),
            Question::Encode(word) => tree.bits(word, " "),
            Question::Decode(word) => tree.word(word),
            Question::Saved => {
                (tree.plain_size() as i128 - tree.codes.cost(tree.counts) as i128).to_string()
            }
            Question::Runs(row) => row_as_pairs(row),
        }
    }

    pub fn hint(&self, tree: &StudentTree<'_>) -> String {
        match self {
            Question::Code(symbol) => format!(
                "Start at the root, and write 0 for each step left and 1 for each step right. It takes {}.",
                counted(tree.code(*symbol).len(), "step")
            ),
            Question::Encode(word) => {
                format!(
                    "Write each symbol's code in turn. The first is {}.",
                    tree.bits(&word[..1], "")
                )
            }
            Question::Decode(word) => format!(
                "Walk from the root to a leaf, then start again. The first leaf is at {}.",
                tree.bits(&word[..1], "")
            ),
            Question::Saved => format!(
                "Multiply each count by its code's length, and add up. Take that from {}.",
                number(tree.plain_size())
            ),
            Question::Runs(row) => {
                format!(
                    "There are {}, and the first is {}.",
                    counted(row.len(), "run"),
                    row_as_pairs(&row[..1])
                )
            }
        }
    }

    /// What is wrong with an answer, if anything is.
    pub fn mistake(&self, typed: &str, tree: &StudentTree<'_>) -> Option<String> {
        match self {
            Question::Code(symbol) => wrong_bits(typed, &[*symbol], tree),
            Question::Encode(word) => wrong_bits(typed, word, tree),
            Question::Decode(word) => {
                let mut rest = typed;
                for (index, &symbol) in word.iter().enumerate() {
                    let spellings = [
                        String::from_utf8_lossy(tree.labels().alphabet.spelling(symbol)).into_owned(),
                        tree.labels().of(symbol),
                    ];
                    match spellings.iter().find_map(|spelling| {
                        rest.strip_prefix(spelling).or_else(|| rest.trim_start().strip_prefix(spelling))
                    }) {
                        Some(after) => rest = after,
                        None => {
                            return Some(format!(
                                "Symbol {} is wrong or missing: its bits are {}.",
                                index + 1,
                                tree.code(symbol)
                            ));
                        }
                    }
                }
                (!rest.trim().is_empty()).then(|| format!("The bits run out after {}.", counted(word.len(), "symbol")))
            }
            Question::Saved => match typed.replace(',', "").trim().trim_end_matches("bits").trim() {
                answer if answer == self.answer(tree) => None,
                answer if answer == tree.codes.cost(tree.counts).to_string() => {
                    Some("That is how many bits your codes take. The saving is the difference.".into())
                }
                _ => Some("Add up count × code length for every symbol, and take that from the plain size.".into()),
            },
            Question::Runs(row) => {
                let numbers: Vec<_> =
                    typed.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()).collect();
                let wrong = (0..row.len()).find(|&run| {
                    numbers.get(2 * run..2 * run + 2).map(|pair| pair.join(" ")) != Some(row_as_pairs(&row[run..=run]))
                });
                let start = |run: usize| row[..run].iter().map(|run| run.count).sum::<usize>() + 1;
                let surplus =
                    (numbers.len() > 2 * row.len()).then(|| format!("The row has only {}.", counted(row.len(), "run")));
                wrong
                    .map(|run| {
                        format!(
                            "Run {}, which starts at pixel {}, is wrong or missing. Put spaces between the numbers.",
                            run + 1,
                            start(run)
                        )
                    })
                    .or(surplus)
            }
        }
    }
}

/// Listed words that the input's symbols spell, or failing those its own words. They differ if they can.
fn two_words(input: &WeightedText, list: &WordList, dice: &mut Dice) -> [Vec<SymbolId>; 2] {
    const LONGEST: usize = 30;
    let WeightedText {
        message, weights, ..
    } = input;
    let spell = |word: &str| spelled(word, &message.alphabet, weights);
    let listed = list
        .iter()
        .filter_map(|word| spell(word).or_else(|| spell(&word.to_uppercase())));
    let mut words = dice.shuffled(listed.collect());
    words.sort_by_key(|word| awkwardness(word.len()));
    if words.len() < 2 && input.origin.has_real_message() {
        let is_blank = |&symbol: &SymbolId| {
            str::from_utf8(message.alphabet.spelling(symbol))
                .is_ok_and(|text| text.trim().is_empty())
        };
        let start: Vec<_> = message.symbols().iter().take(100 * LONGEST).collect();
        let own = start
            .split(is_blank)
            .filter(|word| (2..=LONGEST).contains(&word.len()));
        let mut own: Vec<_> = own
            .filter(|&word| words.iter().all(|other| other != word))
            .map(Vec::from)
            .collect();
        own.sort_by_key(|word| awkwardness(word.len()));
        own.dedup();
        words.extend(own);
    }
    // Symbols that spell nothing are set in their own order, which cannot make a word by accident.
    let mut symbols = weights.symbols().to_vec();
    symbols.sort();
    match &words[..] {
        [] => [
            symbols.iter().copied().take(4).collect(),
            symbols[symbols.len().saturating_sub(4).max(1)..].into(),
        ],
        [only] => [only.clone(), only.clone()],
        [first, second, ..] => [first.clone(), second.clone()],
    }
}

fn wrong_bits(typed: &str, word: &[SymbolId], tree: &StudentTree<'_>) -> Option<String> {
    let Ok(bits) = parse_digits(typed, Radix::BINARY) else {
        return Some("A code has only the digits 0 and 1.".into());
    };
    let mut rest = &bits[..];
    for &symbol in word {
        let (code, name) = (tree.code(symbol), tree.labels().quoted(symbol));
        let (own, after) = rest.split_at(code.len().min(rest.len()));
        if Code::from_digits(Radix::BINARY, own.iter().copied()) != code {
            let typed = Code::from_digits(
                Radix::BINARY,
                if word.len() == 1 { &bits[..] } else { own }
                    .iter()
                    .copied(),
            );
            return Some(match tree.figure.tree.follow(&typed) {
                _ if typed.is_empty() => format!("The code of {name} is missing."),
                Some(node) => format!(
                    "{typed} leads to {}, and does not end at {name}.",
                    tree.figure.name(node)
                ),
                None => format!("{typed} runs past another leaf, and does not end at {name}."),
            });
        }
        rest = after;
    }
    (!rest.is_empty()).then(|| {
        format!(
            "That is {} too many: a code ends at its leaf.",
            counted(rest.len(), "bit")
        )
    })
}
