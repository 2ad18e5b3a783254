//! The question that adds a letter to the given table, with a code that makes some bits ambiguous.

use super::dice::Dice;
use super::exercise::Exercise;
use super::solved::Solved;
use crate::codec::{Code, SymbolId};
use crate::picture::Labels;

/// The new letter is the first of these that the table lacks.
const RARE_LETTERS: &str = "zxqjvkwyfbghmpudc";

struct Ambiguity {
    new_code: String,
    bits: String,
    /// The two ways to read the bits, in words.
    readings: String,
}

pub fn clash_exercise(given: &Solved, dice: &mut Dice) -> Exercise {
    let codes = dice.shuffled(given.encoder.codebook.codes.by_code());
    let labels = &given.encoder.labels;
    let letter = RARE_LETTERS
        .chars()
        .find(|&letter| !given.has_letter(letter))
        .unwrap_or('?');
    // The first kind is harder to spot, but not every table allows it.
    let Ambiguity {
        new_code,
        bits,
        readings,
    } = start_of_an_old_code(letter, &codes, labels)
        .unwrap_or_else(|| two_old_codes_together(letter, &codes, labels));
    let task = format!(
        "Someone adds the letter {letter} to the table in question 6, with the code {new_code}. \
         Find some bits that can now be read in two ways, and give both. Which rule has been \
         broken?"
    );
    let answer = format!(
        "{bits} is {readings}. Any bits with two readings are right. No code may be the start of \
         another."
    );
    Exercise::new(task, vec![answer])
}

/// If one code ends with another, as 110 does with 0, the new letter gets the rest of it: 11.
fn start_of_an_old_code(
    letter: char,
    codes: &[(SymbolId, Code)],
    labels: &Labels,
) -> Option<Ambiguity> {
    for &(whole, long) in codes {
        for &(end, short) in codes {
            let start = long.len().saturating_sub(short.len());
            if start > 0 && long.after(start) == short {
                let whole = labels.quoted(whole);
                let end = labels.quoted(end);
                return Some(Ambiguity {
                    new_code: long.prefix(start).to_string(),
                    bits: long.to_string(),
                    readings: format!("{whole}, or '{letter}' and then {end}"),
                });
            }
        }
    }
    None
}

fn two_old_codes_together(letter: char, codes: &[(SymbolId, Code)], labels: &Labels) -> Ambiguity {
    let [(first, one), (second, other)] = codes.first_chunk().copied().unwrap_or_default();
    let first = labels.quoted(first);
    let second = labels.quoted(second);
    Ambiguity {
        new_code: format!("{one}{other}"),
        bits: format!("{one}{other}"),
        readings: format!("'{letter}', or {first} and then {second}"),
    }
}
