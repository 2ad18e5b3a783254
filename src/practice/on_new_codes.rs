//! A worksheet's further questions on weights or codes that are made up for them.

use super::dice::Dice;
use super::error::PracticeError;
use super::exercise::Exercise;
use super::solved::Solved;
use crate::codec::{
    Algorithm, Alphabet, Bit, BlockSize, Code, CodeTable, Radix, SymbolId, SymbolKind,
};
use crate::format::Options;
use crate::judge::CodeProperties;
use crate::picture::{Charset, Labels};
use crate::words::{Noun, counted, precise};

const USUAL_SYMBOLS: usize = 6;
const HEAVIEST: usize = 20;

/// No two are equal.
fn random_weights(count: usize, dice: &mut Dice) -> Vec<usize> {
    dice.pick(1..=HEAVIEST, count)
}

/// A question that gives weights and asks for codes. Its answer is the codes, and then `remarks`.
fn from_weights(task: String, remarks: Vec<String>, solved: Solved) -> Exercise {
    let table = vec![
        ("symbol", solved.letters()),
        ("weight", solved.counts()),
        ("code", solved.blanks()),
    ];
    let mut answer = vec![solved.codes_in_words() + "."];
    answer.extend(remarks);
    Exercise::new(task, answer)
        .with_table(table)
        .with_tree(solved)
}

pub fn from_lengths(usual: Options, mut dice: Dice) -> Result<Exercise, PracticeError> {
    let weights = random_weights(USUAL_SYMBOLS, &mut dice);
    let solved = Solved::weights(
        &weights,
        Options {
            canonical: true,
            ..usual
        },
    )?;
    let lengths = solved.row(|symbol| solved.encoder.code(symbol).len().to_string());
    let table = vec![
        ("symbol", solved.letters()),
        ("length", lengths),
        ("code", solved.blanks()),
    ];
    let task = "Give the canonical codes for these lengths. They count up from all 0s: shorter \
                codes first, and codes of one length in the order of the alphabet.";
    let answer = format!("{}. No other answer is right.", solved.codes_in_words());
    Ok(Exercise::new(task, vec![answer]).with_table(table))
}

/// Shannon's or Fano's codes, beside Huffman's.
pub fn by_method(algorithm: Algorithm, mut dice: Dice) -> Result<Exercise, PracticeError> {
    let weights = random_weights(USUAL_SYMBOLS, &mut dice);
    let solved = Solved::weights(
        &weights,
        Options {
            algorithm,
            ..Options::default()
        },
    )?;
    let huffmans = Solved::weights(&weights, Options::default())?;
    let task = format!(
        "Find the {} codes for these weights. How many bits do they take in all, and how many do \
         Huffman's?",
        solved.encoder.method()
    );
    let totals = format!(
        "They take {}, and Huffman's take {}.",
        counted(solved.total(), "bit"),
        huffmans.total()
    );
    let others = if algorithm == Algorithm::Shannon {
        "No other answer is right."
    } else {
        "Either part of a cut may get the 0. Of two cuts that are equally even either is right, \
         and the total may differ."
    };
    Ok(from_weights(task, vec![totals, others.into()], solved))
}

pub fn with_digits(
    radix: Radix,
    usual: Options,
    mut dice: Dice,
) -> Result<Exercise, PracticeError> {
    // A few more symbols than one fork holds.
    let count = radix.get() + 2 + dice.below(2);
    let solved = Solved::weights(
        &random_weights(count, &mut dice),
        Options { radix, ..usual },
    )?;
    let task = format!(
        "Build a Huffman code with the {radix} digits 0 to {} for these weights. How many dummies \
         of weight 0 does it need, and how many digits do the codes take in all?",
        radix.last_digit()
    );
    let dummies = counted(radix.dummies(count), Noun::DUMMY);
    let remarks = vec![
        format!("{dummies}. Merges: {}.", solved.merges()),
        format!(
            "Every right tree takes {}.",
            counted(solved.total(), "digit")
        ),
    ];
    Ok(from_weights(task, remarks, solved))
}

pub fn in_blocks(
    block: BlockSize,
    usual: Options,
    mut dice: Dice,
) -> Result<Exercise, PracticeError> {
    // From 0.6 to 0.9: blocks gain most when one symbol is far likelier than the other.
    let tenths = 6 + dice.below(4);
    let often = format!("0.{tenths}");
    let seldom = format!("0.{}", 10 - tenths);
    let solved = Solved::weights(&[&often, &seldom], Options { block, ..usual })?;
    let task = format!(
        "A source sends a with probability {often} and b with probability {seldom}. Build a \
         Huffman code for its blocks of {} symbols. How many bits does one symbol take, on \
         average?",
        block.get()
    );
    let figures = solved.encoder.figures();
    let answer = vec![
        format!("Merges: {}.", solved.merges()),
        format!("{}.", solved.codes_in_words()),
        format!(
            "Every right tree takes {} bits a block, which is {} a symbol.",
            precise(figures.average()),
            precise(figures.per_symbol())
        ),
    ];
    Ok(Exercise::new(task, answer).with_tree(solved))
}

/// The bits after a number's leading 1. So 2 to 15 stand for all the codes of one to three bits.
fn code_numbered(number: u8) -> Code {
    let places = (0..number.ilog2()).rev();
    Code::from_bits(places.map(|place| {
        if number >> place & 1 == 1 {
            Bit::One
        } else {
            Bit::Zero
        }
    }))
}

/// Four short codes at random, which may or may not be a prefix code.
pub fn to_judge(mut dice: Dice) -> Exercise {
    let mut numbers = dice.pick(2..=15, 4);
    numbers.sort_unstable();
    let labels = Labels::new(&Alphabet::of_bytes(SymbolKind::Chars), Charset::Unicode);
    let mut codes = CodeTable::default();
    let mut letters = Vec::new();
    let mut written = Vec::new();
    for (letter, number) in (b'a'..).zip(numbers) {
        let symbol = SymbolId(letter.into());
        let code = code_numbered(number);
        codes.set(symbol, code);
        letters.push(labels.of(symbol));
        written.push(code.to_string());
    }

    let properties = CodeProperties::of(&codes);
    let mut answer = vec![
        properties.on_prefixes(&labels),
        properties.on_decoding(&labels),
    ];
    if !properties.search.is_uniquely_decodable() {
        answer.push("Any bits with two readings are right.".into());
    }
    answer.push(format!("The Kraft sum is {}.", precise(codes.kraft_sum())));
    let task = "Is this code prefix-free? Is it uniquely decodable? Give your reasons, and work \
                out its Kraft sum.";
    Exercise::new(task, answer).with_table(vec![("symbol", letters), ("code", written)])
}

/// Weights whose Huffman tree is one chain. Each is more than the one before it, and more than all
/// the earlier ones together.
fn chain_of_weights(count: usize, dice: &mut Dice) -> Vec<usize> {
    let mut weights = vec![1, 2];
    let mut last = 2;
    let mut sum_of_earlier = 1;
    while weights.len() < count {
        let next = usize::max(last, sum_of_earlier) + 1 + dice.below(3);
        weights.push(next);
        sum_of_earlier += last;
        last = next;
    }
    weights
}

pub fn within_limit(limit: u8, usual: Options, mut dice: Dice) -> Result<Exercise, PracticeError> {
    // A chain of so many leaves is one level too deep.
    let weights = chain_of_weights(usize::from(limit) + 2, &mut dice);
    let options = Options {
        max_length: Some(limit),
        ..usual
    };
    let solved = Solved::weights(&dice.shuffled(weights), options)?;
    let task = format!(
        "Huffman's tree for these weights has codes of {} bits. Find the best prefix code that has \
         none of more than {limit}. How many bits does it take in all, and how many does \
         Huffman's?",
        limit + 1
    );
    let totals = format!(
        "Every right code takes {}, against {} with no limit.",
        counted(solved.total(), "bit"),
        solved.encoder.first_cost()
    );
    Ok(from_weights(task, vec![totals], solved))
}
