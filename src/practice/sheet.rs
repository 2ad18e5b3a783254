//! One student's worksheet: a text, its questions, and the answers for the teacher.

use super::dice::{Dice, row_as_pairs};
use super::error::PracticeError;
use super::exercise::Exercise;
use super::homework::Homework;
use super::right_lengths::right_lengths;
use super::solved::Solved;
use super::word_list::{WordList, letters};
use crate::codec::{Code, Run, SymbolId};
use crate::options::Request;
use crate::words::counted;

/// A table of given codes has no more letters than this, unless its word needs more.
const MOST_GIVEN: usize = 7;

pub struct Sheet {
    pub text: String,
    pub solved: Solved,
    /// To encode.
    pub word: String,
    /// Decoding has its own table, so that its answer does not depend on the student's tree.
    pub given: Solved,
    pub secret: String,
    pub row: Vec<Run<u8>>,
    /// The two questions that end every sheet.
    pub challenges: [Exercise; 2],
    /// One for each homework option.
    pub extras: Vec<Exercise>,
}

/// The sheets of one seed, without end. The texts come round again when all have been used.
pub fn sheets<'a>(
    seed: u64,
    words: &'a WordList,
    homework: &'a Homework,
) -> impl Iterator<Item = Result<Sheet, PracticeError>> + 'a {
    let mut dice = Dice::new(seed);
    words
        .texts(&mut dice)
        .into_iter()
        .cycle()
        .map(move |text| Sheet::new(text, words, homework, dice.fork()))
}

impl Sheet {
    fn new(
        text: &str,
        words: &WordList,
        homework: &Homework,
        mut dice: Dice,
    ) -> Result<Sheet, PracticeError> {
        let own = letters(text);
        let word = words
            .one(&mut dice, |word| {
                word != text && word.chars().all(|c| own.contains(&c))
            })
            .unwrap_or(text);
        let secret = words.one(&mut dice, |other| other != text && other != word);
        let secret = secret
            .or_else(|| words.one(&mut dice, |other| other != text))
            .unwrap_or(text);
        // A second word's letters keep the table from being an anagram of the answer.
        let is_decoy = |word: &str| {
            let together = letters(&format!("{secret}{word}")).len();
            together > letters(secret).len()
                && together <= MOST_GIVEN.max(letters(secret).len() + 1)
        };
        let table_text = format!(
            "{secret}{}",
            words.one(&mut dice, is_decoy).unwrap_or_default()
        );
        let settings = Request {
            options: homework.conventions(),
            ..Request::default()
        };
        let (solved, given) = (
            Solved::text(text, &settings)?,
            Solved::text(&table_text, &settings)?,
        );
        Ok(Sheet {
            row: dice.row(),
            challenges: [fixed_length(&solved), clash(&given, &mut dice)],
            extras: homework.exercises(text, &solved, &mut dice)?,
            text: text.into(),
            word: word.into(),
            secret: secret.into(),
            solved,
            given,
        })
    }

    /// At 8 bits a letter.
    pub fn plain_bits(&self) -> u128 {
        8 * self.solved.encoder.codebook.weights.total()
    }

    pub fn runs(&self) -> String {
        row_as_pairs(&self.row)
    }

    /// The lengths that a right code can have, as rows of the sheet's table. Those of the key's own tree are first.
    pub fn right_lengths(&self) -> Vec<Vec<String>> {
        let codebook = &self.solved.encoder.codebook;
        let (mut ranked, mut sets) = (
            codebook.weights.heaviest_first(),
            right_lengths(&codebook.weights),
        );
        // Among equal weights, the shorter code is first.
        ranked.sort_by_key(|&symbol| codebook.codes.length(symbol));
        let own: Vec<_> = ranked
            .iter()
            .map(|&symbol| codebook.codes.length(symbol))
            .collect();
        sets.sort_by_key(|lengths| *lengths != own);
        let row = |lengths: &Vec<usize>| {
            let length = |symbol| {
                ranked
                    .iter()
                    .zip(lengths)
                    .find(|pair| *pair.0 == symbol)
                    .map(|pair| pair.1.to_string())
            };
            self.solved.row(|symbol| length(symbol).unwrap_or_default())
        };
        sets.iter().map(row).collect()
    }
}

fn fixed_length(solved: &Solved) -> Exercise {
    let figures = solved.encoder.figures();
    let (letters, length, total) = (
        figures.weights.len(),
        figures.fixed_length(),
        figures.fixed_total(),
    );
    Exercise::new(
        format!(
            "Give your {letters} different letters codes of one length, as short as possible. \
             How many bits does your text take then? How many fewer did your tree need?"
        ),
        [format!(
            "{letters} letters need {} each, and {} × {length} = {}. Huffman's codes save {} of those.",
            counted(length, "bit"),
            figures.weights.total(),
            counted(total, "bit"),
            total - solved.total()
        )],
    )
}

/// A letter is added to the given table, with a code that makes some bits ambiguous.
fn clash(given: &Solved, dice: &mut Dice) -> Exercise {
    let (codes, labels) = (
        dice.shuffled(given.encoder.codebook.codes.by_code()),
        &given.encoder.labels,
    );
    let letter = "zxqjvkwyfbghmpudc"
        .chars()
        .find(|c| !given.letters().contains(&c.to_string()))
        .unwrap_or('?');
    let pairs = || {
        codes
            .iter()
            .flat_map(|one| codes.iter().map(move |other| (*one, *other)))
    };
    let ends_with = |((_, long), (_, short)): &((SymbolId, Code), (SymbolId, Code))| {
        long.len() > short.len() && long.after(long.len() - short.len()) == *short
    };
    // Harder to spot is a new code that starts an old one. Failing that, it is two old ones together.
    let (code, bits, readings) = match (pairs().find(ends_with), pairs().nth(1).unwrap_or_default())
    {
        (Some(((whole, long), (end, short))), _) => (
            long.prefix(long.len() - short.len()).to_string(),
            long.to_string(),
            format!(
                "{}, or '{letter}' and then {}",
                labels.quoted(whole),
                labels.quoted(end)
            ),
        ),
        (None, ((first, one), (second, other))) => (
            format!("{one}{other}"),
            format!("{one}{other}"),
            format!(
                "'{letter}', or {} and then {}",
                labels.quoted(first),
                labels.quoted(second)
            ),
        ),
    };
    Exercise::new(
        format!(
            "Someone adds the letter {letter} to the table in question 6, with the code {code}. \
             Find some bits that can now be read in two ways, and give both. Which rule has been broken?"
        ),
        [format!(
            "{bits} is {readings}. Any bits with two readings are right. No code may be the start of another."
        )],
    )
}
