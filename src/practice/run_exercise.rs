//! A worksheet's question on runs, in a course's own notation.

use super::dice::Dice;
use super::error::PracticeError;
use super::exercise::Exercise;
use crate::codec::{RunCode, RunScheme};
use crate::input::{Notation, ReadOptions, RunOptions, RunText, WeightedText};
use crate::words::counted;

/// The runs of the worked example.
const EXAMPLE: [usize; 3] = [5, 1, 2];
/// With wider counts, a run that must be split would be too long to print.
const WIDEST_SPLIT_COUNT: u8 = 4;
const USUAL_LONGEST_RUN: usize = 9;

pub fn run_exercise(options: RunOptions, mut dice: Dice) -> Result<Exercise, PracticeError> {
    // Where the counts are small enough, one run is too long for a count, and must be split.
    let longest = match options.count_bits {
        Some(bits) if bits <= WIDEST_SPLIT_COUNT => (1 << bits) + dice.below(3),
        _ => USUAL_LONGEST_RUN,
    };
    // A lone symbol, a short run, a middling one, the longest, and one more.
    let counts = vec![
        1,
        2 + dice.below(2),
        4 + dice.below(3),
        longest,
        1 + dice.below(5),
    ];
    let example = text_of(&EXAMPLE, options);
    let shown = written(&runs_of(&example, options)?);
    let text = text_of(&dice.shuffled(counts), options);
    let runs = runs_of(&text, options)?;

    let most = (1u64 << runs.code.count_bits) - 1;
    let split = if longest as u64 > most {
        format!(", so a run of more than {most} is split")
    } else {
        String::new()
    };
    let task = format!(
        "As runs, {example} is written {shown}. Write the row below in the same way. A count takes \
         {}{split}. {} How many bits does your answer take?",
        counted(runs.code.count_bits, "bit"),
        how_stored(runs.code)
    );
    let sizes = runs.worked_sizes();
    let answer = vec![
        written(&runs),
        format!("{}, against {}.", sizes.coded, sizes.plain),
    ];
    Ok(Exercise::new(task, answer).with_table(vec![("row", vec![text])]))
}

/// A text with runs of these lengths: of a picture's two colours in turn, or else of A, B and C.
fn text_of(counts: &[usize], options: RunOptions) -> String {
    let signs = if options.notation() == Notation::Rows {
        options.colours.unwrap_or_default().0.to_vec()
    } else {
        vec!['A', 'B', 'C']
    };
    let mut text = String::new();
    for (&count, &sign) in counts.iter().zip(signs.iter().cycle()) {
        text.extend(std::iter::repeat_n(sign, count));
    }
    text
}

fn runs_of(text: &str, options: RunOptions) -> Result<RunText, PracticeError> {
    let input = WeightedText::of_typed(text, ReadOptions::default(), None)?;
    Ok(RunText::new(&input.message, options)?)
}

fn written(runs: &RunText) -> String {
    let mut text = String::new();
    runs.write(|piece| text += piece);
    text
}

fn how_stored(code: RunCode) -> String {
    let symbol_bits = code.symbol_bits;
    match code.scheme {
        RunScheme::Rows { .. } => "Only the counts are stored.".into(),
        RunScheme::Flag { .. } => format!(
            "Runs of fewer than {} stay as they are. A symbol takes {symbol_bits} bits, and so \
             does the sign that starts a run.",
            code.least_paying()
        ),
        RunScheme::Pairs => format!("A symbol takes {symbol_bits} bits."),
    }
}
